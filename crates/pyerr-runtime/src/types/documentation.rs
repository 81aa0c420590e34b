//! A doc string in C, which may start with a signature: `name(a, b)\n--\n\nText`.

use memchr::memmem;

use crate::prelude::*;

const END_OF_SIGNATURE: &[u8] = b")\n--\n\n";

/// What follows the last dot.
pub(super) fn last_component(name: &[u8]) -> &[u8] {
    memchr::memrchr(b'.', name).map_or(name, |dot| &name[dot + 1..])
}

/// # Safety
/// `text` is NULL, or a C string that lasts for `'a`.
pub(super) unsafe fn optional_c_str<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller's promise.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) })
}

pub(super) fn text_or_none(text: Option<&[u8]>) -> PyResult<Owned> {
    text.map_or_else(|| Ok(none()), |text| Ok(Str::from_utf8(text)?.into_object()))
}

pub(super) struct Documentation<'a> {
    pub signature: Option<&'a [u8]>,
    pub text: Option<&'a [u8]>,
}

impl<'a> Documentation<'a> {
    pub fn parse(name: &CStr, doc: Option<&'a CStr>) -> Self {
        let doc = doc.map(CStr::to_bytes);
        let split = || {
            let rest = doc?
                .strip_prefix(last_component(name.to_bytes()))
                .filter(|rest| rest.starts_with(b"("))?;
            let end = memmem::find(rest, END_OF_SIGNATURE)
                .filter(|&end| memmem::find(&rest[..end], b"\n\n").is_none())?;
            Some(Self {
                signature: Some(&rest[..=end]),
                text: Some(&rest[end + END_OF_SIGNATURE.len()..]),
            })
        };
        split().unwrap_or(Self { signature: None, text: doc })
    }

    /// `__doc__`.
    pub fn doc(&self) -> PyResult<Owned> {
        text_or_none(self.text.filter(|text| !text.is_empty()))
    }
}

impl Type {
    pub(super) fn documentation(&self) -> Documentation<'_> {
        // SAFETY: the doc lasts as long as the class.
        Documentation::parse(self.c_name(), unsafe { optional_c_str(self.slots().tp_doc) })
    }
}
