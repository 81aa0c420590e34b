//! A short cut for the commonest messages: ASCII, with plain `%s`, `%.200s`, `%d`, `%R` of a str
//! and their kin.
//!
//! It has no effect but on its output, so it can give up at any point and leave the whole format
//! to the general engine.

use core::mem::MaybeUninit;

use super::field::bytes_of;
use crate::prelude::*;
use crate::signals;
use crate::strings::STR_TYPE;
use crate::strings::repr::needs_no_escape;
use crate::text::{copy_if_ascii, keep_loop_rolled};

/// A sign and the twenty digits of the largest integer.
const LONGEST_NUMBER: usize = 21;

const DIGIT_PAIRS: [[u8; 2]; 100] = {
    let (mut pairs, mut value) = ([[0; 2]; 100], 0);
    while value < 100 {
        pairs[value as usize] = [b'0' + value / 10, b'0' + value % 10];
        value += 1;
    }
    pairs
};

/// Returns how many bytes it wrote, or `None` if the message is not of this kind, or does not fit.
///
/// # Safety
/// `format` is terminated, and the arguments are those that it names.
#[inline(always)]
pub(super) unsafe fn write(
    output: &mut [MaybeUninit<u8>],
    format: *const c_char,
    mut arguments: VaList,
) -> Option<usize> {
    let (mut format, mut length) = (format.cast::<u8>(), 0);
    // SAFETY: every arm that meets the terminator returns, so nothing after it is read.
    let mut next = || unsafe {
        format = format.add(1);
        format.sub(1).read()
    };
    loop {
        let mut byte = next();
        while byte != b'%' {
            if byte.cast_signed() <= 0 {
                return (byte == 0).then_some(length);
            }
            output.get_mut(length)?.write(byte);
            (length, byte) = (length + 1, next());
        }
        let room = output.get_mut(length..)?;
        // SAFETY: each arm reads the argument of its own conversion.
        length += unsafe {
            match next() {
                b's' => write_string(room, arguments.next(), None)?,
                b'd' | b'i' => write_signed(room, arguments.next::<c_int>().into())?,
                b'u' => write_number(room, false, arguments.next::<c_uint>().into())?,
                b'l' | b'z' => match next() {
                    b'd' | b'i' => write_signed(room, arguments.next())?,
                    b'u' => write_number(room, false, arguments.next())?,
                    _ => return None,
                },
                b'R' => write_quoted(room, Object::from_ptr(arguments.next())?)?,
                b'.' => {
                    let mut limit = 0;
                    loop {
                        match next() {
                            digit @ b'0'..=b'9' if limit < 10_000 => {
                                limit = limit * 10 + usize::from(digit - b'0')
                            }
                            b's' if limit > 0 => {
                                break write_string(room, arguments.next(), Some(limit))?;
                            }
                            _ => return None,
                        }
                    }
                }
                _ => return None,
            }
        };
    }
}

#[inline(always)]
unsafe fn write_string(
    room: &mut [MaybeUninit<u8>],
    string: *const c_char,
    limit: Option<usize>,
) -> Option<usize> {
    if string.is_null() {
        return None;
    }
    // SAFETY: the caller knows that the string is terminated, or as long as the limit.
    let bytes = unsafe { bytes_of(string, limit) };
    copy_if_ascii(bytes, room.get_mut(..bytes.len())?).then_some(bytes.len())
}

#[inline(always)]
fn write_quoted(room: &mut [MaybeUninit<u8>], object: &Object) -> Option<usize> {
    // A repr is a point at which signals are raised.
    let text = object
        .downcast::<Str>()
        .filter(|text| text.is_exactly(&STR_TYPE) && signals::is_quiet())?;
    let ascii = text.ascii_bytes().filter(|ascii| needs_no_escape(ascii))?;
    let [open, inside @ .., close] = room.get_mut(..ascii.len() + 2)? else { return None };
    open.write(b'\'');
    close.write(b'\'');
    copy_if_ascii(ascii, inside);
    Some(ascii.len() + 2)
}

#[inline(always)]
fn write_signed(room: &mut [MaybeUninit<u8>], value: i64) -> Option<usize> {
    write_number(room, value < 0, value.unsigned_abs())
}

/// Writes the digits where they belong. Copying them from a buffer would wait for each store.
#[inline(always)]
fn write_number(
    room: &mut [MaybeUninit<u8>],
    is_negative: bool,
    mut magnitude: u64,
) -> Option<usize> {
    let room = room.first_chunk_mut::<LONGEST_NUMBER>()?;
    room[0].write(b'-');
    let start = usize::from(is_negative);
    let end = start + count_digits(magnitude);
    let (first, pairs) = room.get_mut(start..end)?.as_rchunks_mut::<2>();
    for pair in pairs.iter_mut().rev() {
        pair.write_copy_of_slice(&DIGIT_PAIRS[(magnitude % 100) as usize]);
        magnitude /= 100;
        keep_loop_rolled();
    }
    if let [first] = first {
        first.write(b'0' + magnitude as u8);
    }
    Some(end)
}

/// The bit length gives the count to within one, and one comparison settles it.
#[inline(always)]
fn count_digits(magnitude: u64) -> usize {
    const POWERS_OF_TEN: [u64; 20] = {
        let (mut powers, mut index) = ([1; 20], 1);
        while index < powers.len() {
            powers[index] = powers[index - 1] * 10;
            index += 1;
        }
        powers
    };
    // 1233 / 4096 is just under log10(2).
    let estimate = ((magnitude | 1).ilog2() as usize + 1) * 1233 / 4096;
    estimate + usize::from(magnitude | 1 >= POWERS_OF_TEN[estimate])
}

#[cfg(test)]
mod tests {
    #[test]
    fn digits_are_counted_on_both_sides_of_every_boundary() {
        let boundaries =
            (0..20).map(|power| 10_u64.pow(power)).chain((0..64).map(|power| 1 << power));
        for value in boundaries.flat_map(|boundary| [boundary - 1, boundary]).chain([u64::MAX]) {
            assert_eq!(super::count_digits(value), value.to_string().len(), "{value}");
        }
    }
}
