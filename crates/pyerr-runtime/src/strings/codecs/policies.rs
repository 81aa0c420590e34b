//! The built-in error handlers. Each takes a Unicode error, and raises or gives a replacement and
//! the position at which to go on.

use core::ops::Range;
use core::ptr::null;

use super::Wide;
use super::handler::ESCAPE_OFFSET;
use crate::boundary::IntoC;
use crate::exceptions::Conversion::{self, Decode, Encode, Translate};
use crate::prelude::*;
use crate::strings::repr::write_escape;
use crate::strings::{CodePoints, characters, utf8};
use crate::types::new_function;
use crate::types::slots::Raw;
use crate::values::ByteOrder::{Big, Little};

#[derive(Clone, Copy)]
pub(super) struct Policy {
    apply: fn(&Object) -> PyResult<Owned>,
    method: &'static Method,
}

macro_rules! policy {
    ($function_name:literal, $apply:expr) => {{
        const APPLY: fn(&Object) -> PyResult<Owned> = $apply;
        unsafe extern "C" fn call(_: Raw, error: Raw) -> Raw {
            // SAFETY: a `METH_O` function is lent one object.
            APPLY(unsafe { &*error.cast() }).into_c()
        }
        static METHOD: Method = Method(abi::PyMethodDef {
            ml_name: $function_name.as_ptr(),
            ml_meth: Some(call),
            ml_flags: abi::METH_O,
            ml_doc: null(),
        });
        Policy { apply: APPLY, method: &METHOD }
    }};
}

pub(super) fn named(name: &[u8]) -> Option<Policy> {
    Some(match name {
        b"strict" => policy!(c"strict_errors", |error| Err(strict(error))),
        b"ignore" => policy!(c"ignore_errors", ignore),
        b"replace" => policy!(c"replace_errors", replace),
        b"xmlcharrefreplace" => policy!(c"xmlcharrefreplace_errors", replace_with_references),
        b"backslashreplace" => policy!(c"backslashreplace_errors", replace_with_escapes),
        b"namereplace" => policy!(c"namereplace_errors", replace_with_names),
        b"surrogatepass" => policy!(c"surrogatepass", pass_surrogates),
        b"surrogateescape" => policy!(c"surrogateescape", escape_with_surrogates),
        _ => return None,
    })
}

impl Policy {
    pub fn apply(self, error: &Object) -> PyResult<Owned> {
        (self.apply)(error)
    }

    pub fn to_function(self) -> PyResult<Owned> {
        new_function(self.method, None, None)
    }
}

/// The bytes or characters that an error is about.
struct Culprits {
    conversion: Conversion,
    input: Owned,
    range: Range<usize>,
}

impl Culprits {
    fn of(error: &Object, known: &[Conversion]) -> PyResult<Self> {
        let Some(&conversion) = known.iter().find(|conversion| error.is_a(conversion.class()))
        else {
            let class = error.class().fully_qualified_name()?;
            return Err(raise!(TypeError, "don't know how to handle {} in error callback", class));
        };
        let range =
            conversion.start(error)?.cast_unsigned()..conversion.end(error)?.cast_unsigned();
        Ok(Self { conversion, input: conversion.object(error)?, range })
    }

    /// From the first culprit to the end of the input, if that is bytes.
    fn rest(&self) -> &[u8] {
        self.input.downcast::<Bytes>().map_or(&[], |bytes| &bytes.as_bytes()[self.range.start..])
    }

    fn iter(&self) -> impl Iterator<Item = u32> {
        let rest = self
            .input
            .downcast::<Str>()
            .map_or(CodePoints::Latin1(self.rest()), |text| text.contents().skip(self.range.start));
        rest.iter().take(self.range.len())
    }

    fn replace_each(&self, write: impl Fn(&mut Text, u32)) -> PyResult<Owned> {
        let mut text = Text::new();
        self.iter().for_each(|culprit| write(&mut text, culprit));
        answer(&*text.finish()?, self.range.end)
    }
}

fn answer(replacement: &Object, position: usize) -> PyResult<Owned> {
    Ok(Tuple::new(&[replacement, &*Int::from_usize(position)?])?.into_object())
}

pub fn strict(error: &Object) -> Raised {
    if Exception::is_instance(error) {
        indicator::set_object(error.class(), Some(error))
    } else {
        raise!(TypeError, "codec must pass exception instance")
    }
}

pub fn ignore(error: &Object) -> PyResult<Owned> {
    Culprits::of(error, &[Encode, Translate, Decode])?.replace_each(|_, _| {})
}

pub fn replace(error: &Object) -> PyResult<Owned> {
    let culprits = Culprits::of(error, &[Encode, Decode, Translate])?;
    match culprits.conversion {
        Encode => culprits.replace_each(|text, _| text.push_char('?')),
        Translate => culprits.replace_each(|text, _| text.push_char(char::REPLACEMENT_CHARACTER)),
        Decode => {
            answer(&*Str::from_code_point(char::REPLACEMENT_CHARACTER.into())?, culprits.range.end)
        }
    }
}

pub(super) fn write_character_reference(text: &mut Text, code_point: u32) {
    // Writing a number cannot fail.
    _ = write_text!(text, "&#{};", code_point);
}

pub fn replace_with_references(error: &Object) -> PyResult<Owned> {
    Culprits::of(error, &[Encode])?.replace_each(write_character_reference)
}

pub fn replace_with_escapes(error: &Object) -> PyResult<Owned> {
    Culprits::of(error, &[Decode, Encode, Translate])?.replace_each(write_escape)
}

pub fn replace_with_names(error: &Object) -> PyResult<Owned> {
    let mut culprits = Culprits::of(error, &[Encode])?;
    culprits.range.end = culprits.range.end.max(culprits.range.start);
    culprits.replace_each(|text, code_point| match characters::name_of(code_point) {
        Some(name) => ["\\N{", &name, "}"].into_iter().for_each(|part| text.push_str(part)),
        None => write_escape(text, code_point),
    })
}

fn escape_with_surrogates(error: &Object) -> PyResult<Owned> {
    let (culprits, mut output) = (Culprits::of(error, &[Encode, Decode])?, Text::new());
    if culprits.conversion == Encode {
        for code_point in culprits.iter() {
            let byte = u8::try_from(code_point.wrapping_sub(ESCAPE_OFFSET))
                .ok()
                .filter(|byte| !byte.is_ascii());
            output.push_bytes(&[byte.ok_or_else(|| strict(error))?]);
        }
        return answer(&*Bytes::new(output.bytes()?)?, culprits.range.end);
    }
    // No character of any encoding takes more than four bytes.
    let escaped = culprits.iter().take(4).take_while(|&byte| byte >= 0x80);
    match escaped.map(|byte| output.push_code_point(ESCAPE_OFFSET + byte)).count() {
        0 => Err(strict(error)),
        count => answer(&*output.finish()?, culprits.range.start + count),
    }
}

/// The encodings in which a surrogate can be written as if it were a character.
enum Transformation {
    Utf8,
    Wide(Wide),
}

impl Transformation {
    fn named(name: &str) -> Option<Self> {
        fn after_dash(text: &str) -> &str {
            text.strip_prefix(['-', '_']).unwrap_or(text)
        }
        let lower = if name == "cp65001" { "utf8".into() } else { name.to_ascii_lowercase() };
        let size = after_dash(lower.strip_prefix("utf")?);
        let (wide, order) = match size.split_at_checked(2) {
            Some(("16", order)) => (Wide::UTF_16, order),
            Some(("32", order)) => (Wide::UTF_32, order),
            _ => return (size == "8").then_some(Self::Utf8),
        };
        match after_dash(order) {
            "be" => Some(Self::Wide(wide.ordered(Big))),
            rest => (rest == "le" || order.is_empty()).then_some(Self::Wide(wide.ordered(Little))),
        }
    }
}

fn pass_surrogates(error: &Object) -> PyResult<Owned> {
    let culprits = Culprits::of(error, &[Encode, Decode])?;
    let name = culprits.conversion.view(error)?.checked_encoding()?;
    let encoding = Transformation::named(name.as_utf8()?).ok_or_else(|| strict(error))?;
    if culprits.conversion == Decode {
        let (unit, length) = match (encoding, culprits.rest()) {
            (Transformation::Wide(wide), rest) => (wide.unit_at(rest, 0), wide.unit_size),
            (Transformation::Utf8, rest @ [0xED, 0x80..=0xBF, 0x80..=0xBF, ..]) => {
                (utf8::code_points(&rest[..3]).next(), 3)
            }
            (Transformation::Utf8, _) => (None, 0),
        };
        let surrogate =
            unit.filter(|&unit| characters::is_surrogate(unit)).ok_or_else(|| strict(error))?;
        return answer(&*Str::from_code_point(surrogate)?, culprits.range.start + length);
    }
    let mut output = Text::new();
    for code_point in culprits.iter() {
        match encoding {
            _ if !characters::is_surrogate(code_point) => return Err(strict(error)),
            Transformation::Utf8 => output.push_code_point(code_point),
            Transformation::Wide(wide) => wide.write_unit(code_point, &mut output),
        }
    }
    answer(&*Bytes::new(output.bytes()?)?, culprits.range.end)
}
