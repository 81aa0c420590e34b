//! The names of error handlers, and the registry that says what each name does.

use super::policies::{self, Policy};
use crate::prelude::*;

/// The names that some codecs know without asking the registry, and any other.
#[derive(Clone, Copy, PartialEq)]
pub enum Handler<'a> {
    Strict,
    Ignore,
    Replace,
    SurrogateEscape,
    SurrogatePass,
    BackslashReplace,
    XmlCharRefReplace,
    /// Looked up only once something has to be handled.
    Other(&'a [u8]),
}

/// `surrogateescape` shows a byte as the code point at this distance.
pub(super) const ESCAPE_OFFSET: u32 = 0xDC00;

/// The handlers that C has registered or asked for, by name.
static REGISTRY: Root<Dict> = Root::empty();

impl<'a> Handler<'a> {
    pub fn named(name: &'a [u8]) -> Self {
        match name {
            b"strict" => Self::Strict,
            b"ignore" => Self::Ignore,
            b"replace" => Self::Replace,
            b"surrogateescape" => Self::SurrogateEscape,
            b"surrogatepass" => Self::SurrogatePass,
            b"backslashreplace" => Self::BackslashReplace,
            b"xmlcharrefreplace" => Self::XmlCharRefReplace,
            _ => Self::Other(name),
        }
    }

    /// NULL means `strict`.
    pub fn from_c(name: Option<&'a CStr>) -> Self {
        name.map_or(Self::Strict, |name| Self::named(name.to_bytes()))
    }

    pub(super) fn name(self) -> &'a [u8] {
        match self {
            Self::Strict => b"strict",
            Self::Ignore => b"ignore",
            Self::Replace => b"replace",
            Self::SurrogateEscape => b"surrogateescape",
            Self::SurrogatePass => b"surrogatepass",
            Self::BackslashReplace => b"backslashreplace",
            Self::XmlCharRefReplace => b"xmlcharrefreplace",
            Self::Other(name) => name,
        }
    }

    pub(super) fn look_up(self) -> PyResult<Callback> {
        if let Self::Other(name) = self {
            Str::from_utf8(name)?;
        }
        if let Some(registry) = REGISTRY.get()
            && let Some(function) = registry.get(&*Str::from_utf8(self.name())?)?
        {
            return Ok(Callback::Registered(function));
        }
        let policy = policies::named(self.name());
        policy.map(Callback::BuiltIn).ok_or_else(|| {
            raise!(LookupError, "unknown error handler name '{}'", Clipped(self.name(), 400))
        })
    }
}

pub fn register_handler(name: &[u8], function: &Object) -> PyResult<()> {
    if !function.is_callable() {
        return Err(raise!(TypeError, "handler must be callable"));
    }
    REGISTRY.get_or_create(Dict::new)?.set(&*Str::from_utf8(name)?, function)
}

/// A built-in handler becomes an object when it is first asked for.
pub fn find_handler(handler: Handler) -> PyResult<Owned> {
    match handler.look_up()? {
        Callback::Registered(function) => Ok(function),
        Callback::BuiltIn(policy) => {
            let function = policy.to_function()?;
            register_handler(handler.name(), &function).map(|()| function)
        }
    }
}

pub(super) enum Callback {
    BuiltIn(Policy),
    Registered(Owned),
}

impl Callback {
    /// Hands over an error, and gives back a replacement and where to go on, as yet unchecked.
    pub(super) fn ask(
        &self,
        error: &Object,
        misfit: impl Fn() -> Raised,
        fits: fn(&Object) -> bool,
    ) -> PyResult<(Owned, isize)> {
        let answer = match self {
            Self::BuiltIn(policy) => policy.apply(error),
            Self::Registered(function) => function.call(&[error]),
        }?;
        match answer.downcast::<Tuple>().map(Tuple::as_slice) {
            Some([replacement, position]) if fits(replacement) => {
                Ok((replacement.owned_object(), position.index()?.to_c("ssize_t")?))
            }
            _ => Err(misfit()),
        }
    }
}

/// A handler's position in an input of some length. A negative one counts from the end.
pub(super) fn resume_at(position: isize, length: usize) -> PyResult<usize> {
    let position = if position < 0 { position + length.cast_signed() } else { position };
    usize::try_from(position)
        .ok()
        .filter(|&position| position <= length)
        .ok_or_else(|| raise!(IndexError, "position {} from error handler out of bounds", position))
}
