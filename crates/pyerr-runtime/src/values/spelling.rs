//! The ASCII text of a number, out of a str or a bytes-like object.

use crate::memory::TryGrow;
use crate::prelude::*;
use crate::strings::{Buffer, characters};

/// `None` for an object that is neither.
pub(super) fn of(source: &Object) -> PyResult<Option<Vec<u8>>> {
    let mut ascii = Vec::new();
    if let Some(text) = source.downcast::<Str>() {
        ascii.try_grow(text.len())?;
        ascii.extend(text.code_points().map(to_ascii));
    } else if source.has_buffer() {
        let Ok(bytes) = Buffer::of(source).map_err(Raised::ignore) else { return Ok(None) };
        ascii.try_grow(bytes.len())?;
        ascii.extend_from_slice(&bytes);
    } else {
        return Ok(None);
    }
    Ok(Some(ascii))
}

/// Digits and spaces of any script count. Anything else becomes a byte that no number has.
fn to_ascii(code_point: u32) -> u8 {
    if code_point < 0x80 {
        return code_point as u8;
    }
    if characters::is_space(code_point) {
        return b' ';
    }
    characters::decimal_value(code_point).map_or(b'?', |value| b'0' + value)
}
