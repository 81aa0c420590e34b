//! One item of a memoryview, in any of the native formats of `struct`.

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::Strided;
use pyerr_runtime::values::FloatFormat;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Signed,
    Unsigned,
    Pointer,
    Real,
    Truth,
    Character,
}

#[derive(Clone, Copy)]
pub(super) struct Element {
    /// A letter, which may follow an `@`.
    pub format: &'static CStr,
    pub size: usize,
    kind: Kind,
}

#[rustfmt::skip]
static FORMATS: [(&CStr, usize, Kind); 18] = [
    (c"@b", 1, Kind::Signed), (c"@B", 1, Kind::Unsigned),
    (c"@h", 2, Kind::Signed), (c"@H", 2, Kind::Unsigned),
    (c"@i", 4, Kind::Signed), (c"@I", 4, Kind::Unsigned),
    (c"@l", 8, Kind::Signed), (c"@L", 8, Kind::Unsigned),
    (c"@q", 8, Kind::Signed), (c"@Q", 8, Kind::Unsigned),
    (c"@n", 8, Kind::Signed), (c"@N", 8, Kind::Unsigned),
    (c"@e", 2, Kind::Real), (c"@f", 4, Kind::Real), (c"@d", 8, Kind::Real),
    (c"@P", 8, Kind::Pointer), (c"@?", 1, Kind::Truth), (c"@c", 1, Kind::Character),
];

/// A format without the `@` that changes nothing.
pub(super) fn bare(format: &CStr) -> &[u8] {
    format.to_bytes().strip_prefix(b"@").unwrap_or(format.to_bytes())
}

impl Element {
    pub fn parse(wanted: &[u8]) -> Option<Self> {
        FORMATS.iter().find_map(|&(format, size, kind)| {
            let format =
                [format, &format[1..]].into_iter().find(|format| format.to_bytes() == wanted)?;
            Some(Self { format, size, kind })
        })
    }

    pub fn single_letter(view: Strided<'_>) -> PyResult<&[u8]> {
        Some(bare(view.format())).filter(|letter| letter.len() == 1).ok_or_else(|| {
            raise!(NotImplementedError, "memoryview: unsupported format {}", view.format())
        })
    }

    pub fn of(view: Strided) -> PyResult<Self> {
        let letter = Self::single_letter(view)?;
        Self::parse(letter)
            .filter(|element| element.size.cast_signed() <= view.itemsize)
            .ok_or_else(|| {
                raise!(NotImplementedError, "memoryview: format {} not supported", letter)
            })
    }

    pub fn is_byte(self) -> bool {
        self.size == 1 && self.kind != Kind::Truth
    }

    fn unused_bits(self) -> usize {
        64 - 8 * self.size
    }

    pub fn unpack(self, bytes: &[u8]) -> PyResult<Owned> {
        let bits = bytes[..self.size].iter().rfold(0, |bits, &byte| bits << 8 | u64::from(byte));
        let real = |value| Float::new(value).map(Owned::into_object);
        match (self.kind, self.size) {
            (Kind::Signed, _) => {
                Int::new((bits << self.unused_bits()).cast_signed() >> self.unused_bits())
                    .map(Owned::into_object)
            }
            (Kind::Unsigned | Kind::Pointer, _) => Int::from_u64(bits).map(Owned::into_object),
            (Kind::Real, 2) => real(FloatFormat::HALF.unpack(bits)),
            (Kind::Real, 4) => real(f32::from_bits(bits as u32).into()),
            (Kind::Real, _) => real(f64::from_bits(bits)),
            (Kind::Truth, _) => Ok(boolean(bits != 0)),
            (Kind::Character, _) => Bytes::new(&bytes[..1]).map(Owned::into_object),
        }
    }

    /// The item is the first `size` bytes of the result.
    pub fn pack(self, value: &Object) -> PyResult<[u8; 8]> {
        let invalid_value =
            || raise!(ValueError, "memoryview: invalid value for format '{}'", bare(self.format));
        match self.bits_of(value) {
            Ok(Some(bits)) => Ok(bits.to_le_bytes()),
            Ok(None) => Err(invalid_value()),
            Err(raised) if self.kind == Kind::Truth => Err(raised),
            Err(_) if indicator::matches(&exc::TypeError) => Err(raise!(
                TypeError,
                "memoryview: invalid type for format '{}'",
                bare(self.format)
            )),
            Err(raised) => {
                raised
                    .catch(&exc::OverflowError)
                    .or_else(|raised| raised.catch(&exc::ValueError))?;
                Err(invalid_value())
            }
        }
    }

    /// `None` if the value is out of range.
    fn bits_of(self, value: &Object) -> PyResult<Option<u64>> {
        let unused = self.unused_bits();
        Ok(match (self.kind, self.size) {
            (Kind::Signed, _) => value
                .index()?
                .to_i64()
                .filter(|&number| number << unused >> unused == number)
                .map(i64::cast_unsigned),
            (Kind::Unsigned, _) => {
                value.index()?.fit().filter(|&number| number <= u64::MAX >> unused)
            }
            (Kind::Pointer, _) => {
                let number = value.downcast::<Int>().ok_or_else(indicator::bad_argument)?;
                number.fit().or_else(|| number.to_i64().map(i64::cast_unsigned))
            }
            (Kind::Real, 2) => FloatFormat::HALF.pack(value.to_f64()?),
            (Kind::Real, 4) => Some((value.to_f64()? as f32).to_bits().into()),
            (Kind::Real, _) => Some(value.to_f64()?.to_bits()),
            (Kind::Truth, _) => Some(value.is_true()?.into()),
            (Kind::Character, _) => {
                match *value.downcast::<Bytes>().ok_or_else(indicator::bad_argument)?.as_bytes() {
                    [byte] => Some(byte.into()),
                    _ => None,
                }
            }
        })
    }
}
