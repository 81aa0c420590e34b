//! Encodings, found by name. A new one is a [`Codec`] and a row in `table`.

mod decoding;
mod encoding;
mod handler;
mod locale;
mod table;

pub use handler::Handler;
pub use locale::decode_locale;
pub use table::{ASCII, Codec, LATIN_1, UTF_8};

use super::Buffer;
use crate::prelude::*;

/// No encoding means UTF-8. Nothing is looked up for empty input.
pub fn decode(bytes: &[u8], encoding: Option<&[u8]>, handler: Handler) -> PyResult<Owned<Str>> {
    if bytes.is_empty() {
        return Ok(Str::empty().owned());
    }
    with_codec(encoding, "decoding", |codec| codec.decode(bytes, handler))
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
    with_codec(encoding, "encoding", |codec| codec.encode(text, handler))
}

/// A failure gains a note that names the codec, unless the name is one of its usual ones.
fn with_codec<T>(
    name: Option<&[u8]>,
    action: &str,
    work: impl FnOnce(&Codec) -> PyResult<T>,
) -> PyResult<T> {
    let Some(name) = name else { return work(&UTF_8) };
    let (codec, is_usual) =
        table::find(name).ok_or_else(|| raise!(LookupError, "unknown encoding: {}", name))?;
    work(codec).map_err(|raised| {
        if is_usual {
            raised
        } else {
            raised.with_note(|| text!("{} with '{}' codec failed", action, name))
        }
    })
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
