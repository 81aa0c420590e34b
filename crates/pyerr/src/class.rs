//! Exception classes: naming one, making one, and warning with one.

use std::fmt;

use pyerr_report::warnings;
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::TYPE_TYPE;

use crate::{Builtin, Error, Gil};

/// An exception class. A clone is the same class.
#[derive(Clone)]
pub struct Class<'gil> {
    pub(crate) class: Owned<Type>,
    pub(crate) _gil: Gil<'gil>,
}

/// What can name a class: a [`Builtin`], or a reference to a [`Class`].
pub trait IntoClass<'gil> {
    /// The class that this names.
    fn into_class(self, gil: Gil<'gil>) -> Class<'gil>;
}

impl<'gil> IntoClass<'gil> for Builtin {
    fn into_class(self, gil: Gil<'gil>) -> Class<'gil> {
        Class { class: <&Type>::from(self).owned(), _gil: gil }
    }
}

impl<'gil> IntoClass<'gil> for &Class<'gil> {
    fn into_class(self, _: Gil<'gil>) -> Class<'gil> {
        self.clone()
    }
}

impl<'gil> Gil<'gil> {
    /// Makes a subclass of `base`. `name` is `module.Class`.
    pub fn new_class(
        self,
        name: &str,
        base: impl IntoClass<'gil>,
    ) -> Result<Class<'gil>, Error<'gil>> {
        self.catching(|| {
            let (module, name) = name
                .rsplit_once('.')
                .ok_or_else(|| raise!(ValueError, "the name of a class must be module.Class"))?;
            let (bases, attributes) = (Tuple::new(&[&base.into_class(self).class])?, Dict::new()?);
            attributes.set(name!("__module__"), Str::new(module)?.as_object())?;
            let class = TYPE_TYPE.call(&[Str::new(name)?.as_object(), &bases, &attributes])?;
            let class = class.downcast_into().map_err(|_| indicator::bad_internal_call())?;
            Ok(Class { class, _gil: self })
        })
    }

    /// Issues a warning. It fails if a filter, such as one in `PYTHONWARNINGS`, makes it an error.
    pub fn warn(self, category: impl IntoClass<'gil>, message: &str) -> Result<(), Error<'gil>> {
        self.catching(|| warnings::warn(&category.into_class(self).class, &*Str::new(message)?))
    }
}

/// The class's own name, without its module.
impl fmt::Debug for Class<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.class.c_name().to_string_lossy())
    }
}
