//! Codecs by name, and error handlers. A handler takes a Unicode error, and raises or returns a
//! tuple of a replacement and the position at which to go on.

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::Buffer;
use pyerr_runtime::strings::codecs::{self, Encoding, Handler, policies};

/// Whether there is an encoding of that name.
#[export]
fn PyCodec_KnownEncoding(encoding: Option<&CStr>) -> bool {
    encoding.is_some_and(|name| Encoding::named(name.to_bytes()).is_some())
}

/// `codecs.encode(text, encoding, errors)`.
#[export]
fn PyCodec_Encode(
    text: &Object,
    encoding: Option<&CStr>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Bytes>> {
    codecs::with_registered(
        encoding.ok_or_else(indicator::bad_argument)?.to_bytes(),
        "encoding",
        |encoding| {
            let text = text.downcast().ok_or_else(|| {
                let found: &dyn Piece = if text.is_none() { &"None" } else { text.class() };
                raise!(
                    TypeError,
                    "{}_encode() argument 1 must be str, not {}",
                    encoding.function_prefix(),
                    Clipped(found, 50)
                )
            })?;
            encoding.encode(text, Handler::from_c(errors))
        },
    )
}

/// `codecs.decode(bytes, encoding, errors)`, for any object that has a buffer.
#[export]
fn PyCodec_Decode(
    bytes: &Object,
    encoding: Option<&CStr>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    codecs::with_registered(
        encoding.ok_or_else(indicator::bad_argument)?.to_bytes(),
        "decoding",
        |encoding| match (encoding, bytes.downcast::<Str>()) {
            (Encoding::Escaped(escapes), Some(text)) => {
                escapes.decode(text.as_utf8()?.as_bytes(), Handler::from_c(errors))
            }
            _ => encoding.decode(&Buffer::of(bytes)?, Handler::from_c(errors)),
        },
    )
}

/// Makes a callable the handler of that name, in place of any other.
#[export]
fn PyCodec_RegisterError(name: &CStr, handler: &Object) -> PyResult<()> {
    codecs::register_handler(name.to_bytes(), handler)
}

/// The handler of that name. NULL means "strict".
#[export]
fn PyCodec_LookupError(name: Option<&CStr>) -> PyResult<Owned> {
    codecs::find_handler(Handler::from_c(name))
}

/// "strict": raises the error.
#[export]
fn PyCodec_StrictErrors(error: &Object) -> Raised {
    policies::strict(error)
}

/// "ignore": skips what is faulty.
#[export]
fn PyCodec_IgnoreErrors(error: &Object) -> PyResult<Owned> {
    policies::ignore(error)
}

/// "replace": gives `?` when encoding, and U+FFFD otherwise.
#[export]
fn PyCodec_ReplaceErrors(error: &Object) -> PyResult<Owned> {
    policies::replace(error)
}

/// "xmlcharrefreplace": gives `&#8364;` and the like.
#[export]
fn PyCodec_XMLCharRefReplaceErrors(error: &Object) -> PyResult<Owned> {
    policies::replace_with_references(error)
}

/// "backslashreplace": gives `u20ac` and the like.
#[export]
fn PyCodec_BackslashReplaceErrors(error: &Object) -> PyResult<Owned> {
    policies::replace_with_escapes(error)
}

/// "namereplace": gives `N{EURO SIGN}` and the like.
#[export]
fn PyCodec_NameReplaceErrors(error: &Object) -> PyResult<Owned> {
    policies::replace_with_names(error)
}
