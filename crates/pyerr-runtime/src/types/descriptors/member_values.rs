//! Converting between a member's C field and an object, for each `Py_T_` kind.

#![allow(non_upper_case_globals, reason = "the kinds have CPython's names")]

use core::ops::RangeInclusive;

use crate::abi::*;
use crate::hooks;
use crate::prelude::*;
use crate::types::documentation::{optional_c_str, text_or_none};

fn integer(value: impl Into<i64>) -> PyResult<Owned> {
    Ok(Int::new(value.into())?.into_object())
}

/// The size of a field that is narrower than `long`, the values that fit without a warning, and its
/// C name.
fn narrow_integer(kind: c_int) -> Option<(usize, RangeInclusive<i64>, &'static str)> {
    Some(match kind {
        Py_T_BYTE => (1, i8::MIN.into()..=i8::MAX.into(), "char"),
        Py_T_UBYTE => (1, 0..=u8::MAX.into(), "unsigned char"),
        Py_T_SHORT => (2, i16::MIN.into()..=i16::MAX.into(), "short"),
        Py_T_USHORT => (2, 0..=u16::MAX.into(), "unsigned short"),
        Py_T_INT => (4, i32::MIN.into()..=i32::MAX.into(), "int"),
        _ => return None,
    })
}

/// What to store in a field: its size, the bits, and the warning to give after storing them.
type Converted = (usize, u64, Option<Owned<Str>>);

/// `None` if the kind is not an integer's.
fn to_bits(kind: c_int, value: &Object) -> PyResult<Option<Converted>> {
    let truncation = |is_cut: bool, name: &str| {
        is_cut.then(|| text!("Truncation of value to {}", name)).transpose()
    };
    if let Some((size, range, name)) = narrow_integer(kind) {
        let number = value.to_c_long()?;
        return Ok(Some((
            size,
            number.cast_unsigned(),
            truncation(!range.contains(&number), name)?,
        )));
    }
    let size = if kind == Py_T_UINT { 4 } else { 8 };
    let (bits, warning) = match kind {
        Py_T_LONG => (value.to_c_long()?.cast_unsigned(), None),
        Py_T_LONGLONG => (
            value
                .index()?
                .to_i64()
                .ok_or_else(|| raise!(OverflowError, "int too big to convert"))?
                .cast_unsigned(),
            None,
        ),
        Py_T_PYSSIZET => {
            let number: &Int =
                value.downcast().ok_or_else(|| raise!(TypeError, "an integer is required"))?;
            (
                number
                    .to_i64()
                    .ok_or_else(|| {
                        raise!(OverflowError, "Python int too large to convert to C ssize_t")
                    })?
                    .cast_unsigned(),
                None,
            )
        }
        Py_T_UINT | Py_T_ULONG | Py_T_ULONGLONG => {
            let number = value.index()?;
            if number.as_object().to_isize(None)? < 0 {
                (
                    number.as_object().to_c_long()?.cast_unsigned(),
                    Some(name!("Writing negative value into unsigned field").owned()),
                )
            } else {
                let bits = (number.bit_length() <= 64).then(|| number.low_bits()).ok_or_else(
                    || match kind {
                        Py_T_ULONGLONG => raise!(OverflowError, "int too big to convert"),
                        _ => raise!(
                            OverflowError,
                            "Python int too large to convert to C unsigned long"
                        ),
                    },
                )?;
                (bits, truncation(kind == Py_T_UINT && bits > u32::MAX.into(), "unsigned int")?)
            }
        }
        _ => return Ok(None),
    };
    Ok(Some((size, bits, warning)))
}

impl Member {
    pub(super) fn check_absolute(&self, function: &str) -> PyResult<()> {
        if self.is_relative() {
            Err(raise!(SystemError, "{} used with Py_RELATIVE_OFFSET", function))
        } else {
            Ok(())
        }
    }

    /// As `PyMember_GetOne`.
    ///
    /// # Safety
    /// `object` points to an object that has this member.
    pub unsafe fn read(&self, object: *const u8) -> PyResult<Owned> {
        self.check_absolute("PyMember_GetOne")?;
        let field = object.wrapping_offset(self.0.offset);
        macro_rules! load {
            ($kind:ty) => {
                field.cast::<$kind>().read_unaligned()
            };
        }
        // SAFETY: the member's kind is the field's type.
        unsafe {
            let reference = || Field::<Object>::at(field.cast_mut().cast()).get();
            match self.0.r#type {
                _Py_T_OBJECT => Ok(reference().unwrap_or_else(none)),
                Py_T_OBJECT_EX => reference().ok_or_else(|| {
                    let class = (*object.cast::<Object>()).class().fully_qualified_name();
                    class.map_or(Raised, |class| {
                        raise!(
                            AttributeError,
                            "'{}' object has no attribute '{}'",
                            class,
                            self.name()
                        )
                    })
                }),
                _Py_T_NONE => Ok(none()),
                Py_T_BOOL => Ok(boolean(load!(u8) != 0)),
                Py_T_BYTE => integer(load!(i8)),
                Py_T_UBYTE => integer(load!(u8)),
                Py_T_SHORT => integer(load!(i16)),
                Py_T_USHORT => integer(load!(u16)),
                Py_T_INT => integer(load!(i32)),
                Py_T_UINT => integer(load!(u32)),
                Py_T_LONG | Py_T_LONGLONG | Py_T_PYSSIZET => integer(load!(i64)),
                Py_T_ULONG | Py_T_ULONGLONG => Ok(Int::from_u64(load!(u64))?.into_object()),
                Py_T_FLOAT => Ok(Float::new(load!(f32).into())?.into_object()),
                Py_T_DOUBLE => Ok(Float::new(load!(f64))?.into_object()),
                Py_T_CHAR => text_or_none(Some(&[load!(u8)])),
                Py_T_STRING => {
                    text_or_none(optional_c_str(load!(*const c_char)).map(CStr::to_bytes))
                }
                Py_T_STRING_INPLACE => text_or_none(Some(CStr::from_ptr(field.cast()).to_bytes())),
                _ => Err(raise!(SystemError, "bad memberdescr type")),
            }
        }
    }

    /// As `PyMember_SetOne`. No value deletes.
    ///
    /// # Safety
    /// `object` points to an object that has this member.
    pub unsafe fn write(&self, object: *mut u8, value: Option<&Object>) -> PyResult<()> {
        self.check_absolute("PyMember_SetOne")?;
        if self.is_read_only() {
            return Err(raise!(AttributeError, "readonly attribute"));
        }
        let (field, kind) = (object.wrapping_offset(self.0.offset), self.0.r#type);
        if matches!(kind, _Py_T_OBJECT | Py_T_OBJECT_EX) {
            // SAFETY: a member of either kind is a reference that the object owns.
            let field: &Field = unsafe { Field::at(field.cast()) };
            if kind == Py_T_OBJECT_EX && value.is_none() && !field.is_set() {
                return Err(raise!(AttributeError, "{}", self.name()));
            }
            field.set(value.map(Object::owned));
            return Ok(());
        }
        let value =
            value.ok_or_else(|| raise!(TypeError, "can't delete numeric/char attribute"))?;
        let spoil = |raised: Raised| {
            let bits = match kind {
                _ if versions::FAILED_ASSIGNMENTS_KEEP_MEMBERS => return raised,
                Py_T_LONG | Py_T_LONGLONG | Py_T_PYSSIZET => u64::MAX,
                Py_T_DOUBLE => (-1.0_f64).to_bits(),
                _ => return raised,
            };
            // SAFETY: a member of those kinds has 64 bits.
            unsafe { field.cast::<u64>().write_unaligned(bits) };
            raised
        };
        let (size, bits, warning) = match kind {
            Py_T_BOOL if value.is_exactly(boolean(true).class()) => {
                (1, value.is_true()?.into(), None)
            }
            Py_T_BOOL => return Err(raise!(TypeError, "attribute value type must be bool")),
            Py_T_FLOAT => (4, (value.to_f64()? as f32).to_bits().into(), None),
            Py_T_DOUBLE => (8, value.to_f64().map_err(spoil)?.to_bits(), None),
            Py_T_CHAR => match value
                .downcast::<Str>()
                .filter(|text| text.len() == 1)
                .and_then(|text| text.code_point(0))
            {
                Some(ascii @ ..0x80) => (1, ascii.into(), None),
                _ => return Err(indicator::bad_argument()),
            },
            Py_T_STRING | Py_T_STRING_INPLACE => {
                return Err(raise!(TypeError, "readonly attribute"));
            }
            _ => to_bits(kind, value)
                .map_err(spoil)?
                .ok_or_else(|| raise!(SystemError, "bad memberdescr type for {}", self.name()))?,
        };
        // SAFETY: the field has that size, and the platform is little-endian.
        unsafe { field.copy_from_nonoverlapping(u64::to_le_bytes(bits).as_ptr(), size) };
        warning.map_or(Ok(()), |message| hooks::warn(&exc::RuntimeWarning, &message))
    }
}
