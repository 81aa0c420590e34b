//! Recognises a type by its syntax.

use syn::{GenericArgument, PathArguments, Type, parse_quote};

/// The outermost layer of a type.
pub enum Shape<'a> {
    /// A type that C and Rust spell alike.
    Plain,
    /// `&Name` or `&mut Name`.
    Reference {
        name: String,
        mutable: bool,
    },
    /// `Name` or `Name<Argument>`, lifetimes aside.
    Named {
        name: String,
        argument: Option<&'a Type>,
    },
    Unit,
    Unknown,
}

impl<'a> Shape<'a> {
    pub fn of(ty: &'a Type) -> Self {
        match ty {
            Type::Group(group) => Self::of(&group.elem),
            Type::Ptr(_) | Type::BareFn(_) | Type::Never(_) => Self::Plain,
            Type::Tuple(tuple) if tuple.elems.is_empty() => Self::Unit,
            Type::Reference(reference) => match Self::of(&reference.elem) {
                Self::Named { name, .. } if name != "str" => {
                    Self::Reference { name, mutable: reference.mutability.is_some() }
                }
                _ => Self::Unknown,
            },
            Type::Path(path) => path.path.segments.last().map_or(Self::Unknown, |last| {
                Self::named(last.ident.to_string(), type_argument(&last.arguments))
            }),
            _ => Self::Unknown,
        }
    }

    fn named(name: String, argument: Option<&'a Type>) -> Self {
        match argument {
            None if is_c_name(&name) => Self::Plain,
            Some(Type::BareFn(_)) if name == "Option" => Self::Plain,
            _ => Self::Named { name, argument },
        }
    }
}

fn type_argument(arguments: &PathArguments) -> Option<&Type> {
    let PathArguments::AngleBracketed(bracketed) = arguments else { return None };
    bracketed.args.iter().find_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    })
}

/// Whether `name` is a scalar, or a typedef of C or of `pyerr-abi`.
fn is_c_name(name: &str) -> bool {
    const SCALARS: &str = "i8 i16 i32 i64 isize u8 u16 u32 u64 usize f32 f64";
    const TYPEDEFS: &str = "destructor digit getter inquiry setter";
    SCALARS.split(' ').chain(TYPEDEFS.split(' ')).any(|known| known == name)
        || ["c_", "Py", "_Py"].iter().any(|prefix| name.starts_with(prefix))
        || ["_t", "func", "proc"].iter().any(|suffix| name.ends_with(suffix))
}

/// The `T` of `Wrapper<T>`, and whether `ty` had that wrapper at all.
pub fn peel<'a>(wrapper: &str, ty: &'a Type) -> (&'a Type, bool) {
    match Shape::of(ty) {
        Shape::Named { name, argument: Some(inner) } if name == wrapper => (inner, true),
        _ => (ty, false),
    }
}

/// The C type of a pointer to the view called `name`.
pub fn view_pointer(name: &str) -> Type {
    match name {
        "Type" => parse_quote!(*mut ::pyerr_runtime::abi::PyTypeObject),
        "Frame" => parse_quote!(*mut ::pyerr_runtime::abi::PyFrameObject),
        "Code" => parse_quote!(*mut ::pyerr_runtime::abi::PyCodeObject),
        _ => parse_quote!(*mut ::pyerr_runtime::abi::PyObject),
    }
}

/// The C type of a handle such as `Owned<View>`, given its `View`.
pub fn handle_pointer(view: Option<&Type>) -> Type {
    match view.map(Shape::of) {
        Some(Shape::Named { name, .. }) => view_pointer(&name),
        _ => view_pointer("Object"),
    }
}

pub fn c_int() -> Type {
    parse_quote!(::core::ffi::c_int)
}

pub fn c_string() -> Type {
    parse_quote!(*const ::core::ffi::c_char)
}
