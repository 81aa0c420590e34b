//! The printf-like formats of `PyErr_Format` and `PyUnicode_FromFormat`.

mod bytes;
mod common;
mod field;
pub mod parser;

pub use bytes::format_bytes;

use self::field::Layout;
use self::parser::{Conversion, Kind, Malformed, Token};
use super::MAX_CODE_POINT;
use crate::prelude::*;

/// What `PyErr_FormatV` does.
///
/// # Safety
/// `format` is terminated, and the arguments are those that it names.
#[inline(never)]
pub unsafe fn raise_c_format(class: &Object, format: *const c_char, arguments: &VaList) -> Raised {
    // SAFETY: the caller's promise; `common::write` writes the ASCII that it counts.
    unsafe {
        indicator::set_written_lazily(class, |output| {
            common::write(output, format, arguments.clone())
        })
        .unwrap_or_else(|| raise_any_format(class, CStr::from_ptr(format), &mut arguments.clone()))
    }
}

/// Converting an argument may run code, so any error that is set goes first.
#[inline(never)]
unsafe fn raise_any_format(class: &Object, format: &CStr, arguments: &mut VaList) -> Raised {
    // The error that is being replaced may hold the last reference to the class.
    let _kept_alive = indicator::is_set().then(|| {
        let class = class.owned();
        indicator::clear();
        class
    });
    let mut message = Text::new();
    // SAFETY: the caller's promise.
    match unsafe { interpret(&mut message, format.to_bytes(), arguments) } {
        Ok(None) => indicator::set_text(class, &message),
        Ok(Some(whole)) => indicator::set_object(class, Some(&whole)),
        Err(raised) => raised,
    }
}

/// What `PyUnicode_FromFormatV` does.
///
/// # Safety
/// The arguments are those that the format names.
pub unsafe fn str_from_c_format(format: &CStr, arguments: &mut VaList) -> PyResult<Owned<Str>> {
    let mut text = Text::new();
    // SAFETY: the caller's promise.
    unsafe { interpret(&mut text, format.to_bytes(), arguments) }?.map_or_else(|| text.finish(), Ok)
}

/// Appends what `PyUnicode_FromFormatV` would make.
///
/// # Safety
/// The arguments are those that the format names.
pub unsafe fn write_c_format(
    text: &mut Text,
    format: &CStr,
    arguments: &mut VaList,
) -> PyResult<()> {
    // SAFETY: the caller's promise.
    if let Some(whole) = unsafe { interpret(text, format.to_bytes(), arguments) }? {
        whole.append_to(text);
    }
    Ok(())
}

/// Appends the result, unless all of it is an existing str: that is returned instead.
unsafe fn interpret(
    text: &mut Text,
    mut format: &[u8],
    arguments: &mut VaList,
) -> PyResult<Option<Owned<Str>>> {
    if versions::FORMATS_MIND_UTF_8 && !format.is_ascii() {
        return Err(raise_not_ascii(format));
    }
    while !format.is_empty() {
        let (token, rest) =
            parser::next_token(format).map_err(|fault| raise_malformed(fault, format))?;
        match token {
            Token::Literal(literal) if !versions::FORMATS_MIND_UTF_8 && !literal.is_ascii() => {
                return Err(raise_not_ascii(literal));
            }
            Token::Literal(literal) => text.push_bytes(literal),
            Token::Conversion(conversion) => {
                // SAFETY: the arguments are those that the conversion names.
                let (layout, object_text) = unsafe {
                    let layout = Layout::resolve(conversion, arguments);
                    (layout, convert(text, conversion, layout, arguments, format)?)
                };
                match object_text {
                    Some(whole)
                        if text.is_empty() && rest.is_empty() && layout.leaves_alone(&whole) =>
                    {
                        return Ok(Some(whole));
                    }
                    Some(part) => layout.write_str(text, &part)?,
                    None => {}
                }
            }
        }
        format = rest;
    }
    Ok(None)
}

/// Appends a C value. For an object, returns its text, which has yet to be laid out.
#[inline(always)]
unsafe fn convert(
    text: &mut Text,
    Conversion { kind, is_long, .. }: Conversion,
    layout: Layout,
    arguments: &mut VaList,
    format: &[u8],
) -> PyResult<Option<Owned<Str>>> {
    // SAFETY: each arm reads the arguments of its own conversion.
    unsafe {
        match kind {
            Kind::Signed => {
                let value: i64 =
                    if is_long { arguments.next() } else { arguments.next::<c_int>().into() };
                layout.write_integer(
                    text,
                    value < 0,
                    itoa::Buffer::new().format(value.unsigned_abs()).as_bytes(),
                );
            }
            Kind::Unsigned | Kind::Octal | Kind::LowerHex | Kind::UpperHex => {
                let value =
                    if is_long { arguments.next() } else { arguments.next::<c_uint>().into() };
                layout.write_unsigned(text, value, kind);
            }
            Kind::Character | Kind::Pointer if layout.has_size() => {
                return Err(raise_malformed(Malformed::Conversion, format));
            }
            Kind::Character => match arguments.next() {
                code_point @ ..=MAX_CODE_POINT => text.push_code_point(code_point),
                _ => {
                    return Err(raise!(OverflowError, "character argument not in range(0x110000)"));
                }
            },
            Kind::Pointer => write_pointer(text, arguments.next()),
            Kind::CString => layout.write_c_string(text, arguments.next(), is_long)?,
            Kind::StrOrCString => match (Object::from_ptr(arguments.next()), arguments.next()) {
                (None, fallback) => layout.write_c_string(text, fallback, is_long)?,
                (object, _) => return text_of(object, Kind::Str, false).map(Some),
            },
            _ => {
                return text_of(Object::from_ptr(arguments.next()), kind, layout.flags.alternate)
                    .map(Some);
            }
        }
    }
    Ok(None)
}

fn text_of(object: Option<&Object>, kind: Kind, is_alternate: bool) -> PyResult<Owned<Str>> {
    match (kind, object) {
        (Kind::StrOf | Kind::ReprOf | Kind::AsciiOf, None) => Str::new("<NULL>"),
        (Kind::StrOf, Some(object)) => object.str(),
        (Kind::ReprOf, Some(object)) => object.repr(),
        (Kind::AsciiOf, Some(object)) => object.ascii(),
        (Kind::NameOfClass, Some(object)) => type_name(object.class(), is_alternate),
        (Kind::NameOfType, Some(object)) => type_name(
            object.downcast().ok_or_else(|| raise!(TypeError, "%N argument must be a type"))?,
            is_alternate,
        ),
        (Kind::NameOfClass | Kind::NameOfType, None) => {
            Err(raise!(SystemError, "%T and %N arguments must not be NULL"))
        }
        _ => {
            let text = object.and_then(Object::downcast).map(Str::owned);
            text.ok_or_else(|| raise!(SystemError, "%U and %V arguments must be str objects"))
        }
    }
}

/// The alternate form has a colon after the module, where a heap type has one to show.
fn type_name(class: &Type, is_alternate: bool) -> PyResult<Owned<Str>> {
    let full = class.fully_qualified_name()?;
    if !is_alternate || !class.has_flag(abi::Py_TPFLAGS_HEAPTYPE) {
        return Ok(full);
    }
    let name = class.qualified_name()?;
    match full.len().checked_sub(name.len() + 1) {
        Some(module_length) => text!("{}:{}", Clipped(&full, module_length), name),
        None => Ok(full),
    }
}

fn write_pointer(text: &mut Text, address: usize) {
    text.push_str("0x");
    if address == 0 {
        text.push_str("(nil)")
    } else {
        Layout::default().write_unsigned(text, address as u64, Kind::LowerHex)
    }
}

#[cold]
fn raise_malformed(fault: Malformed, rest_of_format: &[u8]) -> Raised {
    match fault {
        Malformed::Conversion => raise!(SystemError, "invalid format string: {}", rest_of_format),
        Malformed::WidthTooBig => raise!(ValueError, "width too big"),
        Malformed::PrecisionTooBig => raise!(ValueError, "precision too big"),
    }
}

#[cold]
fn raise_not_ascii(format: &[u8]) -> Raised {
    let byte = format.iter().find(|byte| !byte.is_ascii()).unwrap_or(&0);
    raise!(
        ValueError,
        "PyUnicode_FromFormatV() expects an ASCII-encoded format string, got a non-ASCII byte: {}",
        format_args!("{byte:#04x}")
    )
}

impl Raised {
    /// Adds a note to the error. If that fails, the failure is raised, with the error as its context.
    pub fn with_note(self, note: impl FnOnce() -> PyResult<Owned<Str>>) -> Self {
        let error = self.into_exception();
        _ = note().and_then(|note| error.add_note(&note));
        indicator::chain_after(error.into_object());
        Self
    }
}
