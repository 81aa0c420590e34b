//! The policies for what a codec cannot convert.

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Handler<'a> {
    Strict,
    Ignore,
    Replace,
    SurrogateEscape,
    SurrogatePass,
    BackslashReplace,
    XmlCharRefReplace,
    /// An error only once something has to be handled.
    Unknown(&'a [u8]),
}

/// `surrogateescape` shows a byte as the code point at this distance.
pub(super) const ESCAPE_OFFSET: u32 = 0xDC00;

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
            _ => Self::Unknown(name),
        }
    }

    /// NULL means `strict`.
    pub fn from_c(name: Option<&'a CStr>) -> Self {
        name.map_or(Self::Strict, |name| Self::named(name.to_bytes()))
    }
}

pub(super) fn raise_unknown(name: &[u8]) -> Raised {
    raise!(LookupError, "unknown error handler name '{}'", Clipped(name, 400))
}
