//! `Py_BuildValue`: objects made from C values, as a format describes them.

pub mod spec;

use core::slice;

use pyerr_runtime::prelude::*;
use pyerr_runtime::recursion;
use pyerr_runtime::strings::CodePoints;
use pyerr_runtime::values::complex::Complex;
use spec::{Characters, Group, Spec, Unit};

type Converter = unsafe extern "C" fn(*mut c_void) -> *mut abi::PyObject;

/// # Safety
/// The arguments are those that the format names.
pub unsafe fn build(format: &CStr, arguments: &mut VaList) -> PyResult<Owned> {
    let mut builder = Builder { spec: Spec::new(format.to_bytes()), arguments };
    match builder.count(None)? {
        0 => Ok(none()),
        1 => builder.value(),
        count => builder.group(None, count),
    }
}

/// Made only by [`build`], whose caller vouches that the arguments match the format.
struct Builder<'a> {
    spec: Spec<'a>,
    arguments: &'a mut VaList,
}

impl Builder<'_> {
    fn count(&self, group: Option<Group>) -> PyResult<usize> {
        self.spec.count(group).ok_or_else(|| raise!(SystemError, "unmatched paren in format"))
    }

    /// The argument of the unit that was just read.
    fn argument<T: Copy>(&mut self) -> T {
        // SAFETY: each unit asks for the type that it documents.
        unsafe { self.arguments.next() }
    }

    fn value(&mut self) -> PyResult<Owned> {
        let unit = self.spec.next_unit();
        self.value_of(unit)
    }

    /// Steps over the rest of a group without recursion. Its values are still built and dropped,
    /// which releases what `N` was given.
    #[cold]
    fn discard_group(&mut self) {
        let mut depth = 1_usize;
        while depth > 0 && !self.spec.close(None) {
            if [Group::Tuple, Group::List, Group::Dict]
                .into_iter()
                .any(|group| self.spec.close(Some(group)))
            {
                depth -= 1;
                continue;
            }
            match self.spec.next_unit() {
                Unit::Open(_) => depth += 1,
                unit => indicator::preserving(|| drop(self.value_of(unit))),
            }
        }
    }

    #[inline(always)]
    fn value_of(&mut self, unit: Unit) -> PyResult<Owned> {
        Ok(match unit {
            Unit::Open(group) => {
                recursion::check_stack(" while building a value")
                    .inspect_err(|_| self.discard_group())?;
                self.group(Some(group), self.count(Some(group))?)?
            }
            Unit::Int => Int::new(self.argument::<c_int>().into())?.into_object(),
            Unit::UnsignedInt => Int::new(self.argument::<c_uint>().into())?.into_object(),
            Unit::Long => Int::new(self.argument())?.into_object(),
            Unit::UnsignedLong => Int::from_u64(self.argument())?.into_object(),
            Unit::Bool => boolean(self.argument::<c_int>() != 0),
            Unit::Byte => Bytes::new(&[self.argument::<c_int>() as u8])?.into_object(),
            Unit::CodePoint => match self.argument::<u32>() {
                code_point @ ..=0x10_ffff => Str::from_code_point(code_point)?.into_object(),
                _ => return Err(raise!(ValueError, "chr() arg not in range(0x110000)")),
            },
            // SAFETY: the unit takes a double.
            Unit::Double => Float::new(unsafe { self.arguments.next_double() })?.into_object(),
            Unit::Complex => {
                // SAFETY: the unit takes a pointer to a value.
                let value = unsafe { self.arguments.next::<*const abi::Py_complex>().as_ref() };
                Complex::new(*value.ok_or_else(|| indicator::bad_internal_call())?)?.into_object()
            }
            Unit::String { characters, sized } => self.string(characters, sized)?,
            Unit::Borrowed => {
                // SAFETY: the unit takes NULL or an object.
                unsafe { Object::from_ptr(self.argument()) }.ok_or_else(null_object)?.owned()
            }
            // SAFETY: the unit takes NULL or a reference that the caller gives away.
            Unit::Stolen => unsafe { Owned::from_ptr(self.argument()) }.ok_or_else(null_object)?,
            Unit::Converter => {
                let (convert, data) = (self.argument::<Option<Converter>>(), self.argument());
                // SAFETY: a converter takes the pointer that follows it, and returns a new reference.
                unsafe { Owned::from_result(convert.ok_or_else(null_object)?(data)) }?
            }
            Unit::Unknown => {
                return Err(raise!(SystemError, "bad format char passed to Py_BuildValue"));
            }
        })
    }

    fn string(&mut self, characters: Characters, sized: bool) -> PyResult<Owned> {
        let start = self.argument::<*const c_char>();
        let length =
            sized.then(|| self.argument::<isize>()).and_then(|length| usize::try_from(length).ok());
        if start.is_null() {
            return Ok(none());
        }
        // SAFETY: the string has the length given, or else a terminator.
        unsafe {
            let narrow = || {
                slice::from_raw_parts(start.cast(), length.unwrap_or_else(|| libc::strlen(start)))
            };
            let wide = || {
                slice::from_raw_parts(
                    start.cast(),
                    length.unwrap_or_else(|| libc::wcslen(start.cast())),
                )
            };
            match characters {
                Characters::Utf8 => Str::from_utf8(narrow()).map(Owned::into_object),
                Characters::Wide => {
                    Str::from_code_points(CodePoints::Ucs4(wide())).map(Owned::into_object)
                }
                Characters::Bytes => Bytes::new(narrow()).map(Owned::into_object),
            }
        }
    }

    /// The next `count` values as a container. Values outside any brackets make a tuple.
    fn group(&mut self, group: Option<Group>, count: usize) -> PyResult<Owned> {
        let mut remaining = count;
        let container = fill(group.unwrap_or(Group::Tuple), count, || {
            remaining -= 1;
            self.value()
        });
        // After a failure the rest is still built and dropped, which releases what `N` was given.
        for _ in 0..remaining {
            indicator::preserving(|| drop(self.value()));
        }
        if self.spec.close(group) {
            container
        } else {
            Err(raise!(SystemError, "Unmatched paren in format"))
        }
    }
}

fn fill(group: Group, count: usize, mut value: impl FnMut() -> PyResult<Owned>) -> PyResult<Owned> {
    match group {
        Group::Tuple => {
            let tuple = Tuple::unfilled(count)?;
            tuple.items().iter().try_for_each(|field| value().map(|item| field.set(item)))?;
            Ok(tuple.into_object())
        }
        Group::List => {
            let list = List::unfilled(count)?;
            (0..count).try_for_each(|index| list.set(index, Some(value()?)))?;
            Ok(list.into_object())
        }
        Group::Dict if !count.is_multiple_of(2) => Err(raise!(SystemError, "Bad dict format")),
        Group::Dict => {
            let dict = Dict::new()?;
            (0..count / 2).try_for_each(|_| dict.set(&*value()?, &*value()?))?;
            Ok(dict.into_object())
        }
    }
}

/// NULL usually comes from a call that failed, whose error is the one to keep.
fn null_object() -> Raised {
    indicator::check()
        .err()
        .unwrap_or_else(|| raise!(SystemError, "NULL object passed to Py_BuildValue"))
}
