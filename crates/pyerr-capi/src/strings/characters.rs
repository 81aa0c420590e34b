//! The classes and cases of characters: what the `Py_IS` and `Py_UNICODE_` macros read and call.

use core::ffi::c_uchar;

use pyerr_modules::characters as extra;
use pyerr_runtime::abi::Py_UCS4;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::characters;

/// An array with an entry for each of the first bytes.
macro_rules! by_byte {
    ($length:literal, |$byte:ident| $entry:expr) => {{
        let (mut table, mut index) = ([0; $length], 0);
        while index < $length {
            let $byte = index as u8;
            table[index] = $entry;
            index += 1;
        }
        table
    }};
}

/// The `PY_CTF_` classes of each byte, whatever the locale.
#[unsafe(export_name = "_Py_ctype_table")]
static CLASSES: [c_uint; 256] = by_byte!(256, |byte| match byte {
    b'a'..=b'f' => abi::PY_CTF_LOWER | abi::PY_CTF_XDIGIT,
    b'g'..=b'z' => abi::PY_CTF_LOWER,
    b'A'..=b'F' => abi::PY_CTF_UPPER | abi::PY_CTF_XDIGIT,
    b'G'..=b'Z' => abi::PY_CTF_UPPER,
    b'0'..=b'9' => abi::PY_CTF_DIGIT | abi::PY_CTF_XDIGIT,
    b' ' | b'\t'..=b'\r' => abi::PY_CTF_SPACE,
    _ => 0,
});

/// Each byte, with ASCII letters in lower case.
#[unsafe(export_name = "_Py_ctype_tolower")]
static LOWER_CASE: [c_uchar; 256] = by_byte!(256, |byte| byte.to_ascii_lowercase());

/// Each byte, with ASCII letters in upper case.
#[unsafe(export_name = "_Py_ctype_toupper")]
static UPPER_CASE: [c_uchar; 256] = by_byte!(256, |byte| byte.to_ascii_uppercase());

/// Whether a str counts each ASCII character as white space.
#[unsafe(export_name = "_Py_ascii_whitespace")]
static WHITE_SPACE: [c_uchar; 128] =
    by_byte!(128, |byte| matches!(byte, b'\t'..=b'\r' | 0x1C..=b' ') as u8);

/// As `str.isspace`.
#[export]
fn _PyUnicode_IsWhitespace(character: Py_UCS4) -> bool {
    characters::is_space(character)
}

/// Whether `str.splitlines` splits at it.
#[export]
fn _PyUnicode_IsLinebreak(character: Py_UCS4) -> bool {
    characters::is_line_break(character)
}

/// As `str.isprintable`.
#[export]
fn _PyUnicode_IsPrintable(character: Py_UCS4) -> bool {
    characters::is_printable(character)
}

/// As `str.isalpha`.
#[export]
fn _PyUnicode_IsAlpha(character: Py_UCS4) -> bool {
    extra::is_letter(character)
}

/// As `str.islower`.
#[export]
fn _PyUnicode_IsLowercase(character: Py_UCS4) -> bool {
    extra::is_lower_case(character)
}

/// As `str.isupper`.
#[export]
fn _PyUnicode_IsUppercase(character: Py_UCS4) -> bool {
    extra::is_upper_case(character)
}

/// Whether it is a title-case letter that is not also an upper-case one.
#[export]
fn _PyUnicode_IsTitlecase(character: Py_UCS4) -> bool {
    extra::is_title_case(character)
}

/// As `str.isdecimal`.
#[export]
fn _PyUnicode_IsDecimalDigit(character: Py_UCS4) -> bool {
    characters::decimal_value(character).is_some()
}

/// As `str.isdigit`.
#[export]
fn _PyUnicode_IsDigit(character: Py_UCS4) -> bool {
    extra::digit_value(character).is_some()
}

/// As `str.isnumeric`.
#[export]
fn _PyUnicode_IsNumeric(character: Py_UCS4) -> bool {
    extra::is_numeric(character)
}

/// The value of a decimal digit of any script, or -1.
#[export]
fn _PyUnicode_ToDecimalDigit(character: Py_UCS4) -> c_int {
    characters::decimal_value(character).map_or(-1, c_int::from)
}

/// The value of any digit, or -1.
#[export]
fn _PyUnicode_ToDigit(character: Py_UCS4) -> c_int {
    extra::digit_value(character).map_or(-1, c_int::from)
}

/// The first character of its lower case.
#[export]
fn _PyUnicode_ToLowercase(character: Py_UCS4) -> Py_UCS4 {
    extra::to_lower_case(character)
}

/// The first character of its upper case.
#[export]
fn _PyUnicode_ToUppercase(character: Py_UCS4) -> Py_UCS4 {
    extra::to_upper_case(character)
}

/// The first character of its title case.
#[export]
fn _PyUnicode_ToTitlecase(character: Py_UCS4) -> Py_UCS4 {
    extra::to_title_case(character)
}

/// The sixteen digits, in lower case.
#[unsafe(export_name = "Py_hexdigits")]
static HEXADECIMAL_DIGITS: Global<*const c_char> = Global::new(c"0123456789abcdef".as_ptr());
