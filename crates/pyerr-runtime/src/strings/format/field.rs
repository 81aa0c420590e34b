//! Laying one value out to its width and precision.

use core::slice;

use super::parser::{Conversion, Flags, Kind, Size};
use crate::prelude::*;
use crate::strings::codecs::{Handler, UTF_8};
use crate::strings::construct::check_code_point;

/// A conversion's flags and sizes, once those given by `*` are known.
#[derive(Clone, Copy, Default)]
pub(super) struct Layout {
    pub flags: Flags,
    width: Option<usize>,
    /// Negative only if an argument made it so.
    precision: Option<isize>,
}

impl Layout {
    /// # Safety
    /// An `int` is next for each `*` in the conversion.
    #[inline(always)]
    pub unsafe fn resolve(conversion: Conversion, arguments: &mut VaList) -> Self {
        let mut resolve = |size| match size {
            Size::Unset => None,
            Size::Given(size) => Some(size.cast_signed()),
            // SAFETY: the caller's promise.
            Size::FromArgument => Some(unsafe { arguments.next::<c_int>() } as isize),
        };
        let (width, precision) = (resolve(conversion.width), resolve(conversion.precision));
        let align_left = conversion.flags.align_left || width.is_some_and(isize::is_negative);
        Self {
            flags: Flags { align_left, ..conversion.flags },
            width: width.map(isize::unsigned_abs),
            precision,
        }
    }

    #[inline]
    pub fn has_size(self) -> bool {
        self.width.is_some() || self.precision.is_some_and(|precision| precision >= 0)
    }

    /// Whether the text needs neither cutting nor padding.
    pub fn leaves_alone(self, text: &Str) -> bool {
        !text.is_empty()
            && self.width.unwrap_or(0) <= text.len()
            && self.limit().is_none_or(|limit| limit >= text.len())
    }

    #[inline]
    fn limit(self) -> Option<usize> {
        self.precision.map(|precision| precision.max(0).cast_unsigned())
    }

    /// Pads what was written from the byte offset `start` on, whose width counts code points.
    #[inline]
    fn pad(self, text: &mut Text, start: usize) {
        if let Some(width) = self.width {
            let missing = width.saturating_sub(text.clip(start, usize::MAX));
            text.insert_repeated(
                if self.flags.align_left { text.len() } else { start },
                b' ',
                missing,
            );
        }
    }

    #[inline(always)]
    pub fn write_integer(self, text: &mut Text, is_negative: bool, digits: &[u8]) {
        let start = text.len();
        if is_negative {
            text.push_bytes(b"-");
        }
        if self.has_size() {
            let filled = self.width.filter(|_| self.flags.pad_with_zeros && !self.flags.align_left);
            let least_digits = filled
                .unwrap_or(0)
                .saturating_sub(is_negative.into())
                .max(self.limit().unwrap_or(0));
            text.push_repeated(b'0', least_digits.saturating_sub(digits.len()));
        }
        text.push_bytes(digits);
        self.pad(text, start);
    }

    pub fn write_unsigned(self, text: &mut Text, value: u64, kind: Kind) {
        let (bits, symbols) = match kind {
            Kind::Octal => (3, b"0123456789abcdef"),
            Kind::LowerHex => (4, b"0123456789abcdef"),
            Kind::UpperHex => (4, b"0123456789ABCDEF"),
            _ => {
                return self.write_integer(
                    text,
                    false,
                    itoa::Buffer::new().format(value).as_bytes(),
                );
            }
        };
        let mut space = [0; u64::BITS.div_ceil(3) as usize];
        let digits = &mut space[..=(value.max(1).ilog2() / bits) as usize];
        for (digit, place) in digits.iter_mut().rev().zip(0..) {
            *digit = symbols[(value >> (place * bits)) as usize % (1 << bits)];
        }
        self.write_integer(text, false, digits);
    }

    pub fn write_str(self, text: &mut Text, value: &Str) -> PyResult<()> {
        if self.precision.is_some_and(isize::is_negative) {
            return Err(raise!(
                SystemError,
                "the precision of an object's conversion must not be negative"
            ));
        }
        let start = text.len();
        match self.limit() {
            Some(limit) if limit < value.len() => {
                value.code_points().take(limit).for_each(|code| text.push_code_point(code))
            }
            _ => value.append_to(text),
        }
        self.pad(text, start);
        Ok(())
    }

    /// # Safety
    /// `string` is NULL, or a string of `char` or `wchar_t` that is terminated or as long as the precision.
    #[inline(always)]
    pub unsafe fn write_c_string(
        self,
        text: &mut Text,
        string: *const c_void,
        is_wide: bool,
    ) -> PyResult<()> {
        if string.is_null() && self.limit() != Some(0) {
            return Err(raise!(SystemError, "the string for %s or %V must not be NULL"));
        }
        let start = text.len();
        if is_wide {
            // SAFETY: the caller's promise.
            unsafe { self.write_wide(text, string.cast()) }?;
        } else {
            // SAFETY: the caller's promise.
            let bytes = unsafe { bytes_of(string.cast(), self.limit()) };
            if bytes.is_ascii() {
                text.push_bytes(bytes);
            } else {
                // A character that the precision cuts in two is dropped, not replaced.
                UTF_8.decode_into(
                    text,
                    bytes,
                    Handler::Replace,
                    !versions::FORMATS_MIND_UTF_8 || self.limit() != Some(bytes.len()),
                )?;
            }
        }
        self.pad(text, start);
        Ok(())
    }

    #[cold]
    unsafe fn write_wide(self, text: &mut Text, string: *const u32) -> PyResult<()> {
        // SAFETY: reading stops at the terminator or the precision.
        let characters = (0..self.limit().unwrap_or(usize::MAX))
            .map(|index| unsafe { string.add(index).read() });
        for code_point in characters.take_while(|&code_point| code_point != 0) {
            check_code_point(code_point)?;
            text.push_code_point(code_point);
        }
        Ok(())
    }
}

/// # Safety
/// For `'a`, `string` is terminated or has `limit` bytes.
#[inline(always)]
pub(super) unsafe fn bytes_of<'a>(string: *const c_char, limit: Option<usize>) -> &'a [u8] {
    // SAFETY: the caller's promise.
    unsafe {
        match limit {
            None => CStr::from_ptr(string).to_bytes(),
            Some(0) => &[],
            Some(limit) => slice::from_raw_parts(string.cast(), libc::strnlen(string, limit)),
        }
    }
}
