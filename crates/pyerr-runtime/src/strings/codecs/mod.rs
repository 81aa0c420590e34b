//! Encodings, and the handlers of what they cannot convert.

pub mod charmap;
mod code_page;
mod decoding;
mod encoding;
pub mod escapes;
mod handler;
mod locale;
mod names;
mod plain;
pub mod policies;
pub mod utf7;
mod wide;

pub use code_page::CodePage;
pub use handler::{Handler, find_handler, register_handler};
pub use locale::{decode_locale, encode_locale};
pub use names::Encoding;
pub use plain::{ASCII, Codec, LATIN_1, UTF_8};
pub use wide::Wide;

use super::Buffer;
use crate::prelude::*;

/// No encoding means UTF-8. Nothing is looked up for empty input.
pub fn decode(bytes: &[u8], encoding: Option<&[u8]>, handler: Handler) -> PyResult<Owned<Str>> {
    if bytes.is_empty() {
        return Ok(Str::empty().owned());
    }
    with_encoding(encoding, "decoding", |encoding| encoding.decode(bytes, handler))
}

/// Decodes any object that has a buffer.
pub fn decode_object(
    object: &Object,
    encoding: Option<&[u8]>,
    handler: Handler,
) -> PyResult<Owned<Str>> {
    if Str::is_instance(object) {
        return Err(raise!(TypeError, "decoding str is not supported"));
    }
    let buffer = Buffer::of(object).map_err(|_| {
        raise!(
            TypeError,
            "decoding to str: need a bytes-like object, {} found",
            Clipped(object.class(), 80)
        )
    })?;
    decode(&buffer, encoding, handler)
}

/// No encoding means UTF-8.
pub fn encode(text: &Str, encoding: Option<&[u8]>, handler: Handler) -> PyResult<Owned<Bytes>> {
    with_encoding(encoding, "encoding", |encoding| encoding.encode(text, handler))
}

/// libpython goes straight to a codec that has one of its usual names.
fn with_encoding<T>(
    name: Option<&[u8]>,
    action: &str,
    work: impl FnOnce(Encoding) -> PyResult<T>,
) -> PyResult<T> {
    let Some(name) = name else { return work(Encoding::Plain(&UTF_8)) };
    match Encoding::by_usual_name(name) {
        Some(encoding) => work(encoding),
        None => with_registered(name, action, work),
    }
}

/// As Python's registry of codecs does it: a failure gains a note that names the codec.
pub fn with_registered<T>(
    name: &[u8],
    action: &str,
    work: impl FnOnce(Encoding) -> PyResult<T>,
) -> PyResult<T> {
    if versions::CODEC_NAMES_ARE_DECODED_FIRST && !name.is_ascii() {
        Str::from_utf8(name)?;
    }
    let encoding =
        Encoding::named(name).ok_or_else(|| raise!(LookupError, "unknown encoding: {}", name))?;
    work(encoding)
        .map_err(|raised| raised.with_note(|| text!("{} with '{}' codec failed", action, name)))
}

impl Str {
    /// `errors` names a handler, such as "replace".
    pub fn decode(bytes: &[u8], encoding: &str, errors: &str) -> PyResult<Owned<Self>> {
        decode(bytes, Some(encoding.as_bytes()), Handler::named(errors.as_bytes()))
    }

    pub fn encode(&self, encoding: &str, errors: &str) -> PyResult<Owned<Bytes>> {
        encode(self, Some(encoding.as_bytes()), Handler::named(errors.as_bytes()))
    }
}
