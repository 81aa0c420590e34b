//! Formatting, comparing and reading C strings, whatever the locale.

use pyerr_modules::formatting::double::{self, Style};
use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::errno;
use pyerr_runtime::prelude::*;

use crate::system::vsnprintf;

/// What libpython gives for a buffer whose size an `int` cannot hold.
const BUFFER_TOO_LARGE: c_int = -666;

/// # Safety
/// `buffer` has `size` bytes, and the arguments are those that the format names.
unsafe fn print(buffer: *mut c_char, size: usize, format: &CStr, arguments: &mut VaList) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        let fits = size < c_int::MAX as usize;
        let length = if fits {
            vsnprintf(buffer, size, format.as_ptr(), arguments)
        } else {
            BUFFER_TOO_LARGE
        };
        if size > 0 {
            buffer.add(size - 1).write(0);
        }
        length
    }
}

/// As C's `snprintf`, and the last byte of the buffer is always NUL.
#[export]
unsafe fn PyOS_snprintf(
    buffer: *mut c_char,
    size: usize,
    format: &CStr,
    arguments: Variadic,
) -> c_int {
    // SAFETY: the C caller's promise.
    unsafe { print(buffer, size, format, arguments) }
}

/// As `PyOS_snprintf`, from a `va_list`.
#[export]
unsafe fn PyOS_vsnprintf(
    buffer: *mut c_char,
    size: usize,
    format: &CStr,
    arguments: &mut VaList,
) -> c_int {
    // SAFETY: the C caller's promise.
    unsafe { print(buffer, size, format, arguments) }
}

/// # Safety
/// Each string has a NUL, or `limit` bytes.
unsafe fn compare_folded(left: *const c_char, right: *const c_char, limit: isize) -> c_int {
    let folded = |text: *const c_char, at| {
        // SAFETY: the search ends at the first NUL, or at the limit.
        c_int::from(unsafe { text.offset(at).cast::<u8>().read() }.to_ascii_lowercase())
    };
    (0..limit)
        .map(|at| (folded(left, at), folded(right, at)))
        .find(|&(left, right)| left != right || left == 0)
        .map_or(0, |(left, right)| left - right)
}

/// As `strcmp`, ignoring the case of ASCII letters.
#[export]
fn PyOS_mystricmp(left: &CStr, right: &CStr) -> c_int {
    // SAFETY: both are terminated.
    unsafe { compare_folded(left.as_ptr(), right.as_ptr(), isize::MAX) }
}

/// As `strncmp`, ignoring the case of ASCII letters.
#[export]
unsafe fn PyOS_mystrnicmp(left: *const c_char, right: *const c_char, limit: Py_ssize_t) -> c_int {
    // SAFETY: the C caller's promise.
    unsafe { compare_folded(left, right, if limit == 0 { 0 } else { limit.max(1) }) }
}

/// Writes a double as one of "eEfFgG", or as its repr for 'r'. `PyMem_Free` frees the result.
#[export]
fn PyOS_double_to_string(
    value: f64,
    letter: c_char,
    precision: c_int,
    flags: c_int,
    kind: Option<Out<c_int>>,
) -> PyResult<*mut c_char> {
    let letter = letter.cast_unsigned();
    let style = Style::from_letter(letter, precision.try_into().unwrap_or(0), flags)
        .filter(|_| letter != b'r' || precision == 0);
    let Some(style) = style else { return Err(indicator::bad_internal_call()) };
    if let Some(kind) = kind {
        kind.write(match value.abs() {
            f64::INFINITY => abi::Py_DTST_INFINITE,
            size if size.is_nan() => abi::Py_DTST_NAN,
            _ => abi::Py_DTST_FINITE,
        });
    }
    super::copy_for_c(style.write(value)?.as_bytes()).map(<*mut u8>::cast)
}

/// Reads a double, which must be the whole text unless `end` is given. A value too large for a
/// double raises `overflow`, or is infinite if that is NULL.
#[export]
fn PyOS_string_to_double(
    text: &CStr,
    end: Option<Out<*mut c_char>>,
    overflow: Option<&Object>,
) -> PyResult<f64> {
    let bytes = text.to_bytes();
    let found =
        double::read_prefix(bytes).filter(|&(_, length)| end.is_some() || length == bytes.len());
    if let Some(end) = end {
        end.write(text.as_ptr().wrapping_add(found.map_or(0, |(_, length)| length)).cast_mut());
    }
    let shown = Clipped(text, 200);
    let (value, length) = found
        .ok_or_else(|| raise!(ValueError, "could not convert string to float: '{}'", shown))?;
    let is_too_large = value.is_infinite() && !bytes[length - 1].is_ascii_alphabetic();
    errno::set(if is_too_large { libc::ERANGE } else { 0 });
    match overflow.filter(|_| is_too_large) {
        Some(class) => Err(indicator::set_template(
            class,
            "value too large to convert to float: '{}'",
            &[&shown],
        )),
        None => Ok(value),
    }
}

/// The number that starts `text` (`None` if it overflows), and the text after it.
fn read_unsigned(text: &[u8], base: u32) -> (Option<c_ulong>, &[u8]) {
    let digit = |byte: &u8, base| char::from(*byte).to_digit(base);
    let prefix = match text {
        [b'0', letter, ..] => {
            [(b'x', 16), (b'o', 8), (b'b', 2)].into_iter().find(|&(mark, meant)| {
                mark == letter.to_ascii_lowercase() && (base == 0 || base == meant)
            })
        }
        _ => None,
    };
    let (base, digits) = match (prefix, base) {
        (Some((_, base)), _) if text.get(2).and_then(|byte| digit(byte, base)).is_some() => {
            (base, &text[2..])
        }
        (Some(_), _) => return (Some(0), &text[1..]),
        // Python allows no other digit after a leading zero.
        (None, 0) if text.starts_with(b"0") => {
            return (
                Some(0),
                skip_spaces(&text[text.iter().take_while(|&&byte| byte == b'0').count()..]),
            );
        }
        (None, 0) => (10, text),
        (None, 2..=36) => (base, text),
        _ => return (Some(0), text),
    };
    let mut values = digits.iter().map_while(|byte| digit(byte, base));
    let rest = &digits[values.clone().count()..];
    (
        values.try_fold(0, |sum: c_ulong, value| {
            sum.checked_mul(base.into())?.checked_add(value.into())
        }),
        rest,
    )
}

fn skip_spaces(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| matches!(byte, b' ' | b'\t'..=b'\r')).count()..]
}

fn conclude<T>(value: Option<T>, greatest: T, rest: &[u8], end: Option<Out<*mut c_char>>) -> T {
    if let Some(end) = end {
        end.write(rest.as_ptr().cast_mut().cast());
    }
    value.unwrap_or_else(|| {
        errno::set(libc::ERANGE);
        greatest
    })
}

/// As `strtoul`, with Python's prefixes and no sign.
#[export]
fn PyOS_strtoul(text: &CStr, end: Option<Out<*mut c_char>>, base: c_int) -> c_ulong {
    let (value, rest) = read_unsigned(skip_spaces(text.to_bytes()), base.cast_unsigned());
    conclude(value, c_ulong::MAX, rest, end)
}

/// As `strtol`, with Python's prefixes. Overflow in either direction gives `LONG_MAX`.
#[export]
fn PyOS_strtol(text: &CStr, end: Option<Out<*mut c_char>>, base: c_int) -> c_long {
    let (sign, digits) = match skip_spaces(text.to_bytes()) {
        [b'-', digits @ ..] => (-1, digits),
        [b'+', digits @ ..] | digits => (1, digits),
    };
    let (size, rest) = read_unsigned(skip_spaces(digits), base.cast_unsigned());
    conclude(
        size.and_then(|size| (sign * i128::from(size)).try_into().ok()),
        c_long::MAX,
        rest,
        end,
    )
}
