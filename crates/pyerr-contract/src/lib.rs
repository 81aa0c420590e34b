//! Reads an export's C signature and ownership from its Rust signature.
//!
//! `#[export]` builds the C entry point from a [`Contract`], and the header and the API page state
//! the same contract, so the three cannot disagree. Types are recognised by their names.
//!
//! | parameter | in C |
//! | --- | --- |
//! | `&Object`, `&Str`, any other view | a borrowed `PyObject *` |
//! | `&Type`, `&Frame`, `&Code` | a borrowed `PyTypeObject *`, `PyFrameObject *`, `PyCodeObject *` |
//! | `Stolen` | a `PyObject *` whose reference the function takes over |
//! | `&CStr` | `const char *` |
//! | `Out<Owned>`, `Out<Borrowed>` | a `PyObject **` that receives a new or a borrowed reference |
//! | `Out<S>` | `S *` |
//! | `InOut` | a `PyObject **` whose reference is replaced |
//! | `Option` of any of these | the same, and it may be NULL |
//! | `bool` | `int` |
//! | `&mut VaList`, `Variadic` | `va_list`, `...` |
//!
//! | result | in C |
//! | --- | --- |
//! | `Owned<T>`, `Borrowed<T>` | a new or a borrowed reference |
//! | `Constant<T>` | an immortal object, which has no count to keep |
//! | `&CStr` | `const char *` |
//! | `Option` of any of these | the same, or NULL |
//! | `bool` | `int` |
//! | `PyResult<X>` | as `X`, with NULL or -1 on failure; `PyResult<()>` is 0 or -1 |
//! | `Raised` | a `PyObject *` that is always NULL |
//! | `Succeeded` | 1, or 0 on failure |
//!
//! Scalars, raw pointers and the typedefs of `pyerr-abi` pass through unchanged.

mod ownership;
mod parameter;
mod result;
mod shape;
mod versions;

use proc_macro2::TokenStream;
use syn::parse::Parser;
use syn::{Error, Ident, ItemFn, LitStr, Type};

pub use parameter::{C_TYPE_ATTRIBUTE, Parameter, Passing};
pub use result::{Failure, Outcome, Returning};
pub use versions::Versions;

/// How a value crosses the boundary.
pub struct Lowering {
    /// The type in the C signature.
    pub c_type: Type,
    /// The type that `FromC` or `IntoC` works on, unless the value passes through unchanged.
    /// It differs from `c_type` where an attribute overrides that.
    pub converted_as: Option<Type>,
}

/// What a C caller must know of one export.
pub struct Contract {
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    pub outcome: Outcome,
    /// A remark on ownership that the types cannot express.
    pub note: Option<String>,
    pub versions: Versions,
}

impl Contract {
    /// Reads `function`, given the tokens between the parentheses of its `#[export(...)]`.
    pub fn read(options: TokenStream, function: &ItemFn) -> syn::Result<Self> {
        let (mut returns, mut note) = (None, None);
        let mut versions = Versions::default();
        syn::meta::parser(|option| {
            if option.path.is_ident("returns") {
                returns = Some(option.value()?.parse()?);
            } else if option.path.is_ident("note") {
                note = Some(option.value()?.parse::<LitStr>()?.value());
            } else if !versions.read_option(&option)? {
                return Err(option.error("expected `returns`, `note`, `since` or `before`"));
            }
            Ok(())
        })
        .parse2(options)?;

        let signature = &function.sig;
        let parameters: Vec<_> =
            signature.inputs.iter().map(Parameter::read).collect::<syn::Result<_>>()?;
        if let Some(early) = parameters.iter().rev().skip(1).find(|p| p.is_variadic()) {
            return Err(Error::new(early.name.span(), "`Variadic` must be the last parameter"));
        }
        let outcome = Outcome::read(&signature.output, returns)?;
        Ok(Self { name: signature.ident.clone(), parameters, outcome, note, versions })
    }

    /// Whether the C signature ends with `...`.
    pub fn is_variadic(&self) -> bool {
        self.parameters.last().is_some_and(Parameter::is_variadic)
    }

    /// The parameters that the C signature names.
    pub fn fixed_parameters(&self) -> &[Parameter] {
        &self.parameters[..self.parameters.len() - usize::from(self.is_variadic())]
    }
}

impl Lowering {
    fn unchanged(c_type: &Type) -> Self {
        Self { c_type: c_type.clone(), converted_as: None }
    }

    fn converted(c_type: Type) -> Self {
        Self { converted_as: Some(c_type.clone()), c_type }
    }

    fn overridden(self, c_type: Option<Type>) -> syn::Result<Self> {
        match c_type {
            None => Ok(self),
            Some(c_type) if self.converted_as.is_some() => Ok(Self { c_type, ..self }),
            Some(c_type) => Err(Error::new_spanned(
                c_type,
                "this value passes through unchanged: write its C type in the signature",
            )),
        }
    }
}
