//! Lowers one parameter.

use syn::ext::IdentExt;
use syn::{Error, FnArg, Ident, Pat, Type, parse_quote};

use crate::Lowering;
use crate::shape::{Shape, c_int, c_string, handle_pointer, peel, view_pointer};

/// The attribute that overrides a parameter's C type.
pub const C_TYPE_ATTRIBUTE: &str = "c_type";

/// What a function does with an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    /// No reference is involved, or none that the type tells of.
    Value,
    Borrowed,
    Stolen,
    ReceivesNew,
    ReceivesBorrowed,
    Replaced,
    VaList,
    Variadic,
}

pub struct Parameter {
    pub name: Ident,
    pub lowering: Lowering,
    pub passing: Passing,
    pub may_be_null: bool,
}

impl Parameter {
    pub(crate) fn read(argument: &FnArg) -> syn::Result<Self> {
        let unnamed = || Error::new_spanned(argument, "each parameter of an export needs a name");
        let FnArg::Typed(typed) = argument else { return Err(unnamed()) };
        let Pat::Ident(pattern) = &*typed.pat else { return Err(unnamed()) };

        let (ty, may_be_null) = peel("Option", &typed.ty);
        let (passing, lowering) = lower(ty)
            .filter(|(_, lowering)| {
                !may_be_null || matches!(lowering.converted_as, Some(Type::Ptr(_)))
            })
            .ok_or_else(|| {
                Error::new_spanned(
                    &typed.ty,
                    "this type has no C form: expected `&View`, `Stolen`, `&CStr`, `Out<..>`, \
                     `InOut`, an `Option` of one, `bool`, `&mut VaList`, `Variadic`, a C scalar \
                     or a raw pointer",
                )
            })?;
        let attribute = typed.attrs.iter().find(|a| a.path().is_ident(C_TYPE_ATTRIBUTE));
        let lowering = lowering.overridden(attribute.map(|a| a.parse_args()).transpose()?)?;
        Ok(Self { name: pattern.ident.clone(), lowering, passing, may_be_null })
    }

    /// The name that messages and documents use.
    pub fn public_name(&self) -> String {
        self.name.unraw().to_string().trim_matches('_').to_owned()
    }

    pub fn is_variadic(&self) -> bool {
        self.passing == Passing::Variadic
    }
}

fn lower(ty: &Type) -> Option<(Passing, Lowering)> {
    let va_list = || parse_quote!(*mut ::pyerr_runtime::boundary::VaList);
    let (passing, c_type) = match Shape::of(ty) {
        Shape::Plain => return Some((Passing::Value, Lowering::unchanged(ty))),
        Shape::Reference { name, mutable } => match (name.as_str(), mutable) {
            ("VaList", true) => (Passing::VaList, va_list()),
            ("CStr", false) => (Passing::Value, c_string()),
            (view, false) => (Passing::Borrowed, view_pointer(view)),
            (_, true) => return None,
        },
        Shape::Named { name, argument } => match name.as_str() {
            "bool" => (Passing::Value, c_int()),
            "Stolen" => (Passing::Stolen, handle_pointer(argument)),
            "Variadic" => (Passing::Variadic, va_list()),
            "InOut" => (Passing::Replaced, pointer_to(&handle_pointer(argument))),
            "Out" => lower_out(argument?)?,
            _ => return None,
        },
        Shape::Unit | Shape::Unknown => return None,
    };
    Some((passing, Lowering::converted(c_type)))
}

/// Lowers `Out<target>`.
fn lower_out(target: &Type) -> Option<(Passing, Type)> {
    let (passing, pointee) = match Shape::of(peel("Option", target).0) {
        Shape::Plain => (Passing::Value, target.clone()),
        Shape::Named { name, argument } => match name.as_str() {
            "bool" => (Passing::Value, c_int()),
            "Owned" => (Passing::ReceivesNew, handle_pointer(argument)),
            "Borrowed" => (Passing::ReceivesBorrowed, handle_pointer(argument)),
            _ => return None,
        },
        _ => return None,
    };
    Some((passing, pointer_to(&pointee)))
}

fn pointer_to(pointee: &Type) -> Type {
    parse_quote!(*mut #pointee)
}
