//! Lowers a function's result.

use syn::{Error, ReturnType, Type, parse_quote};

use crate::Lowering;
use crate::shape::{Shape, c_int, c_string, handle_pointer, peel, view_pointer};

/// What a caller gets from a call that succeeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Returning {
    /// No reference is involved, or none that the type tells of.
    Value,
    New,
    Borrowed,
    Immortal,
}

/// How a call reports that it has set an exception.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Null,
    AlwaysNull,
    MinusOne,
    Zero,
}

pub struct Outcome {
    pub lowering: Lowering,
    pub returning: Returning,
    /// Whether NULL can be the result of a call that succeeds.
    pub may_be_null: bool,
    pub failure: Option<Failure>,
}

impl Outcome {
    pub(crate) fn read(output: &ReturnType, c_type: Option<Type>) -> syn::Result<Self> {
        let ty = match output {
            ReturnType::Default => &parse_quote!(()),
            ReturnType::Type(_, ty) => &**ty,
        };
        let outcome = Self::lower(ty).ok_or_else(|| {
            Error::new_spanned(
                ty,
                "this type has no C form: expected `Owned`, `Borrowed`, `&CStr`, an `Option` of \
                 one, `bool`, a C scalar, a raw pointer, a `PyResult` of any of these, `Raised` \
                 or `Succeeded`",
            )
        })?;
        Ok(Self { lowering: outcome.lowering.overridden(c_type)?, ..outcome })
    }

    fn lower(ty: &Type) -> Option<Self> {
        let (ty, fallible) = peel("PyResult", ty);
        let (ty, may_be_null) = peel("Option", ty);
        let mut failure = None;
        let (returning, c_type) = match Shape::of(ty) {
            Shape::Plain | Shape::Unit if !fallible && !may_be_null => {
                let lowering = Lowering::unchanged(ty);
                return Some(Self { lowering, returning: Returning::Value, may_be_null, failure });
            }
            Shape::Plain => (Returning::Value, ty.clone()),
            Shape::Unit => (Returning::Value, c_int()),
            Shape::Reference { name, mutable: false } => match name.as_str() {
                "CStr" => (Returning::Value, c_string()),
                view => (Returning::Borrowed, view_pointer(view)),
            },
            Shape::Named { name, argument } => match name.as_str() {
                "bool" => (Returning::Value, c_int()),
                "Owned" => (Returning::New, handle_pointer(argument)),
                "Borrowed" => (Returning::Borrowed, handle_pointer(argument)),
                "Constant" => (Returning::Immortal, handle_pointer(argument)),
                "Raised" => {
                    failure = Some(Failure::AlwaysNull);
                    (Returning::Value, handle_pointer(None))
                }
                "Succeeded" => {
                    failure = Some(Failure::Zero);
                    (Returning::Value, c_int())
                }
                _ => return None,
            },
            _ => return None,
        };
        let is_pointer = matches!(c_type, Type::Ptr(_));
        if may_be_null && !is_pointer {
            return None;
        }
        if fallible {
            failure = Some(if is_pointer { Failure::Null } else { Failure::MinusOne });
        }
        Some(Self { lowering: Lowering::converted(c_type), returning, may_be_null, failure })
    }
}
