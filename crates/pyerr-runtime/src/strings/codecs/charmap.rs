//! Encodings that are given as a mapping between bytes and characters.

use super::Handler;
use super::decoding::{Decoder, Fault};
use super::encoding::{Encoder, Family};
use super::handler::resume_at;
use crate::exceptions::{Conversion, UnicodeError};
use crate::prelude::*;
use crate::strings::{MAX_CODE_POINT, STR_TYPE};

const NAME: &str = "charmap";
const UNDEFINED: &str = "character maps to <undefined>";
/// What a table has for a byte that stands for nothing.
const GAP: u32 = 0xFFFE;

/// `append` adds the text of a byte, and says whether it has any.
pub(super) fn decode_by(
    bytes: &[u8],
    handler: Handler,
    append: impl Fn(u8, &mut Text) -> PyResult<bool>,
) -> PyResult<Owned<Str>> {
    let read = |rest: &[u8], text: &mut Text| {
        for (at, &byte) in rest.iter().enumerate() {
            if !append(byte, text)? {
                return Ok(Some(Fault::new(at, 1, UNDEFINED)));
            }
        }
        Ok(None)
    };
    Ok(Decoder::new(NAME, handler).decode(bytes, 0, read)?.0)
}

/// `write` adds the bytes of a code point, and says whether it has any.
pub(super) fn encode_by(
    text: &Str,
    handler: Handler,
    write: impl Fn(u32, &mut Text) -> PyResult<bool>,
) -> PyResult<Owned<Bytes>> {
    Encoder { name: NAME, reason: UNDEFINED, family: Family::Charmap, handler, write }
        .encode(text, &[])
}

/// A missing key and `None` both mean that there is no entry.
fn entry(mapping: &Object, key: u32) -> PyResult<Option<Owned>> {
    match mapping.item(&*Int::new(key.into())?) {
        Ok(value) => Ok(Some(value).filter(|value| !value.is_none())),
        Err(raised) => raised.catch(&exc::LookupError).map(|()| None),
    }
}

/// `mapping` takes a byte's value to a code point or a str.
pub fn decode(bytes: &[u8], mapping: &Object, handler: Handler) -> PyResult<Owned<Str>> {
    let append_one = |code_point: Option<u32>, text: &mut Text| {
        Ok(code_point
            .filter(|&code_point| code_point != GAP)
            .map(|code_point| text.push_code_point(code_point))
            .is_some())
    };
    if let Some(table) = mapping.downcast::<Str>().filter(|table| table.is_exactly(&STR_TYPE)) {
        return decode_by(bytes, handler, |byte, text| {
            append_one(table.code_point(byte.into()), text)
        });
    }
    decode_by(bytes, handler, |byte, text| {
        let Some(value) = entry(mapping, byte.into())? else { return Ok(false) };
        match (value.downcast::<Int>().map(Int::fit), value.downcast::<Str>()) {
            (Some(Some(code_point @ ..=MAX_CODE_POINT)), _) => append_one(Some(code_point), text),
            (Some(_), _) => Err(raise!(TypeError, "character mapping must be in range(0x110000)")),
            (_, Some(single)) if single.len() == 1 => append_one(single.code_point(0), text),
            (_, Some(several)) => text.write(several).map(|()| true),
            _ => Err(raise!(TypeError, "character mapping must return integer, None or str")),
        }
    })
}

/// `mapping` takes a code point to a byte's value or a bytes.
pub fn encode(text: &Str, mapping: &Object, handler: Handler) -> PyResult<Owned<Bytes>> {
    encode_by(text, handler, |code_point, output| {
        let Some(value) = entry(mapping, code_point)? else { return Ok(false) };
        match (value.downcast::<Int>().map(Int::fit), value.downcast::<Bytes>()) {
            (Some(Some(byte)), _) => output.push_bytes(&[byte]),
            (Some(None), _) => {
                return Err(raise!(TypeError, "character mapping must be in range(256)"));
            }
            (_, Some(bytes)) => output.push_bytes(bytes.as_bytes()),
            _ => {
                let found = Clipped(value.class(), 400);
                return Err(raise!(
                    TypeError,
                    "character mapping must return integer, bytes or None, not {}",
                    found
                ));
            }
        }
        Ok(true)
    })
}

/// What `table` makes of a code point, which is itself if it has no entry.
fn translation(table: &Object, code_point: u32) -> PyResult<Option<Owned<Str>>> {
    let value = match table.item(&*Int::new(code_point.into())?) {
        Ok(value) if value.is_none() => return Ok(None),
        Ok(value) => value,
        Err(raised) => {
            return raised
                .catch(&exc::LookupError)
                .and_then(|()| Str::from_code_point(code_point))
                .map(Some);
        }
    };
    match value.downcast::<Int>().map(Int::fit) {
        Some(Some(code_point @ ..=MAX_CODE_POINT)) => Str::from_code_point(code_point),
        Some(_) => Err(raise!(ValueError, "character mapping must be in range(0x110000)")),
        None => value
            .downcast_into()
            .map_err(|_| raise!(TypeError, "character mapping must return integer, None or str")),
    }
    .map(Some)
}

pub fn translate(text: &Str, table: &Object, handler: Handler) -> PyResult<Owned<Str>> {
    let (mut output, mut index, mut error) = (Text::new(), 0, None::<Owned<UnicodeError>>);
    while let Some(code_point) = text.code_point(index) {
        let start = index;
        index += 1;
        if let Some(replacement) = translation(table, code_point)? {
            replacement.append_to(&mut output);
        } else if handler != Handler::Ignore {
            while let Some(next) = text.code_point(index)
                && translation(table, next)?.is_none()
            {
                index += 1;
            }
            let callback = handler.look_up()?;
            let error = match &error {
                Some(earlier) => earlier.move_to(start..index, UNDEFINED).map(|()| earlier)?,
                None => error.insert(Conversion::Translate.new_error(
                    NAME,
                    text,
                    start..index,
                    UNDEFINED,
                )?),
            };
            let misfit =
                || raise!(TypeError, "translating error handler must return (str, int) tuple");
            let (replacement, position) = callback.ask(error, misfit, Str::is_instance)?;
            index = resume_at(position, text.len())?;
            Str::require(&replacement)?.append_to(&mut output);
        }
    }
    output.finish()
}
