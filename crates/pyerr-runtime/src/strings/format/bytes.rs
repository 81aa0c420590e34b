//! The smaller and more forgiving format of `PyBytes_FromFormat`.

use super::field::{Layout, bytes_of};
use super::parser::Kind;
use super::write_pointer;
use crate::prelude::*;

/// An unknown conversion ends the formatting: the rest of the format is copied as it is.
///
/// # Safety
/// The arguments are those that the format names.
pub unsafe fn format_bytes(format: &CStr, arguments: &mut VaList) -> PyResult<Owned<Bytes>> {
    // Only the bytes of this are ever read, so they need not be text.
    let (mut output, mut format) = (Text::new(), format.to_bytes());
    while let Some(percent) = memchr::memchr(b'%', format) {
        output.push_bytes(&format[..percent]);
        format = &format[percent..];
        let (precision, rest) = skip_modifiers(&format[1..]);
        let (is_long, letter, rest) = match rest {
            [b'l' | b'z', letter @ (b'd' | b'u'), rest @ ..] => (true, letter, rest),
            [letter, rest @ ..] if b"diuxcps%".contains(letter) => (false, letter, rest),
            _ => break,
        };
        // SAFETY: the caller's promise.
        unsafe { convert(&mut output, *letter, is_long, precision, arguments) }?;
        format = rest;
    }
    output.push_bytes(format);
    Bytes::new(output.bytes()?)
}

/// Skips to the next letter. Only a precision that is not zero and directly follows the width counts.
fn skip_modifiers(format: &[u8]) -> (Option<usize>, &[u8]) {
    let after_width = &format[format.iter().take_while(|byte| byte.is_ascii_digit()).count()..];
    let digits = after_width
        .strip_prefix(b".")
        .unwrap_or_default()
        .iter()
        .take_while(|byte| byte.is_ascii_digit());
    let precision = digits.fold(0_usize, |value, digit| {
        value.saturating_mul(10).saturating_add((digit - b'0').into())
    });
    let skipped =
        format.iter().take_while(|&&byte| byte != b'%' && !byte.is_ascii_alphabetic()).count();
    ((precision > 0).then_some(precision), &format[skipped..])
}

unsafe fn convert(
    output: &mut Text,
    letter: u8,
    is_long: bool,
    precision: Option<usize>,
    arguments: &mut VaList,
) -> PyResult<()> {
    // SAFETY: each arm reads the argument of its own conversion.
    unsafe {
        match letter {
            b'd' if is_long => output.write(&arguments.next::<c_long>())?,
            b'u' if is_long => output.write(&arguments.next::<c_ulong>())?,
            b'd' | b'i' => output.write(&arguments.next::<c_int>())?,
            b'u' => output.write(&arguments.next::<c_uint>())?,
            b'x' => Layout::default().write_unsigned(
                output,
                arguments.next::<c_uint>().into(),
                Kind::LowerHex,
            ),
            b'p' => write_pointer(output, arguments.next()),
            b'c' => output.push_bytes(&[arguments.next::<c_int>().try_into().map_err(|_| {
                raise!(
                    OverflowError,
                    "PyBytes_FromFormatV(): %c format expects an integer in range [0; 255]"
                )
            })?]),
            b's' => match arguments.next::<*const c_char>() {
                string if string.is_null() => {
                    return Err(raise!(SystemError, "the string for %s must not be NULL"));
                }
                string => output.push_bytes(bytes_of(string, precision)),
            },
            _ => output.push_char('%'),
        }
    }
    Ok(())
}
