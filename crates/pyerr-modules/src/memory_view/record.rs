//! The size of a record in any format of `struct`.

use pyerr_runtime::prelude::*;
use pyerr_runtime::types::TYPE_TYPE;

use super::element::Element;

static ERROR_CLASS: Root = Root::empty();

/// Raises `struct.error`.
fn fail(message: &str) -> Raised {
    let create = || {
        let namespace = Dict::new()?;
        namespace.set(name!("__module__"), name!("struct"))?;
        TYPE_TYPE.call(&[name!("error"), &*Tuple::new(&[&exc::Exception])?, &namespace])
    };
    ERROR_CLASS.get_or_create(create).map_or(Raised, |class| indicator::set_str(&class, message))
}

/// The size of a field, and its alignment. Standard sizes are those of a 32-bit machine, unaligned.
fn measure(letter: u8, is_native: bool) -> Option<(isize, isize)> {
    let (size, parts) = match letter {
        b'x' | b's' | b'p' => (1, 1),
        b'F' | b'D' if versions::STRUCT_HAS_COMPLEX_FIELDS => {
            (Element::parse(&[letter.to_ascii_lowercase()])?.size, 2)
        }
        b'l' | b'L' if !is_native => (4, 1),
        b'n' | b'N' | b'P' if !is_native => return None,
        _ => (Element::parse(&[letter])?.size, 1),
    };
    Some((size.cast_signed() * parts, if is_native { size.cast_signed() } else { 1 }))
}

/// `struct.calcsize(format)`.
pub fn record_size(format: &[u8]) -> PyResult<isize> {
    let format = Str::from_utf8(format)?;
    if wording::OF_3_15 && !format.is_ascii() {
        return Err(raise!(ValueError, "non-ASCII character in struct format"));
    }
    let ascii = format.encode("ascii", "strict")?;
    let (is_native, mut rest) = match ascii.as_bytes() {
        [order @ (b'@' | b'=' | b'<' | b'>' | b'!'), rest @ ..] => (*order == b'@', rest),
        all => (true, all),
    };
    let (mut total, too_long) = (0isize, || fail("total struct size too long"));
    while let Some(start) = rest.iter().position(|byte| !matches!(byte, b' ' | b'\t'..=b'\r')) {
        let (digits, field) = rest[start..]
            .split_at(rest[start..].iter().take_while(|byte| byte.is_ascii_digit()).count());
        let append =
            |count: isize, digit: &u8| count.checked_mul(10)?.checked_add((digit - b'0').into());
        let count =
            digits.iter().try_fold(digits.is_empty().into(), append).ok_or_else(too_long)?;
        let (&letter, later) = field
            .split_first()
            .ok_or_else(|| fail("repeat count given without format specifier"))?;
        let (size, alignment) =
            measure(letter, is_native).ok_or_else(|| fail("bad char in struct format"))?;
        let end = || {
            total.checked_add((-total).rem_euclid(alignment))?.checked_add(count.checked_mul(size)?)
        };
        (total, rest) = (end().ok_or_else(too_long)?, later);
    }
    Ok(total)
}
