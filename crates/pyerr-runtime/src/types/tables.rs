//! The rows of a class's method, member and getset tables, made from safe Rust functions.

use core::cell::Cell;
use core::mem::{transmute, zeroed};
use core::ptr::{null, null_mut};

use super::documentation::optional_c_str;
use super::slots::{self, Raw, SlotArgument, conjure};
use crate::abi::{PyGetSetDef, PyMemberDef, PyMethodDef};
use crate::boundary::IntoC;
use crate::prelude::*;

/// The rows of a C table, up to the one that ends it.
///
/// # Safety
/// `table` is NULL, or has such a row, and lasts for `'a`.
pub(super) unsafe fn rows<'a, T: 'a>(
    table: *const T,
    is_end: impl Fn(&T) -> bool,
) -> impl Iterator<Item = &'a T> {
    (0..).map_while(move |index| {
        // SAFETY: the caller's promise, and no row is read after the last.
        (!table.is_null()).then(|| unsafe { &*table.add(index) }).filter(|row| !is_end(row))
    })
}

/// An object's pointer to the row that defines it, which its constructor sets before anything reads it.
#[repr(transparent)]
pub(super) struct RowField<Row>(Cell<*const Row>);

impl<Row: 'static> RowField<Row> {
    #[inline]
    pub fn set(&self, row: &'static Row) {
        self.0.set(row);
    }

    #[inline]
    pub fn get(&self) -> &'static Row {
        // SAFETY: it was set from a static reference.
        unsafe { &*self.0.get() }
    }
}

macro_rules! row_types {
    ($($row:ident($c_struct:ty) { $name:ident, $doc:ident } in $table:ident = $slot:ident;)*) => {$(
        /// C code promises that its rows outlast whatever is made from them, so they count as static.
        #[repr(transparent)]
        pub struct $row(pub $c_struct);

        // SAFETY: a row points only to static data, and is never written.
        unsafe impl Sync for $row {}

        impl $row {
            /// The row that ends a table.
            // SAFETY: a row is all numbers and nullable pointers.
            pub const END: Self = unsafe { zeroed() };

            /// # Safety
            /// `table` is NULL, or a table that outlasts all that is made from its rows.
            pub unsafe fn table(table: *const $c_struct) -> impl Iterator<Item = &'static Self> {
                // SAFETY: the caller's promise.
                unsafe { rows(table.cast(), Self::is_end) }
            }

            pub const fn doc(mut self, doc: &'static CStr) -> Self {
                self.0.$doc = doc.as_ptr();
                self
            }

            pub fn is_end(&self) -> bool {
                self.0.$name.is_null()
            }

            pub fn name(&self) -> &CStr {
                // SAFETY: a row's strings last as long as it does.
                unsafe { optional_c_str(self.0.$name) }.unwrap_or_default()
            }

            pub(super) fn c_doc(&self) -> Option<&CStr> {
                // SAFETY: a row's strings last as long as it does.
                unsafe { optional_c_str(self.0.$doc) }
            }
        }

        impl Type {
            pub(super) fn $table(&self) -> impl Iterator<Item = &'static $row> + use<> {
                // SAFETY: the table lasts as long as the class, which its descriptors keep alive.
                unsafe { $row::table(self.slots().$slot) }
            }
        }
    )*};
}

row_types! {
    Method(PyMethodDef) { ml_name, ml_doc } in method_table = tp_methods;
    Member(PyMemberDef) { name, doc } in member_table = tp_members;
    GetSet(PyGetSetDef) { name, doc } in getset_table = tp_getset;
}

impl Method {
    /// The `__format__` that str, int and float share.
    pub(crate) const FORMAT: Self = Self::one_argument(c"__format__", |this, specifier| {
        (crate::hooks::get().format)(this, specifier)
    });

    /// Whether any of `flags` is set.
    #[inline]
    pub fn has_flag(&self, flags: c_int) -> bool {
        self.0.ml_flags & flags != 0
    }

    /// Makes it a class method, whose receiver is a [`Type`].
    pub const fn of_class(mut self) -> Self {
        self.0.ml_flags |= abi::METH_CLASS;
        self
    }

    const fn new(name: &'static CStr, ml_meth: abi::binaryfunc, ml_flags: c_int) -> Self {
        Self(PyMethodDef { ml_name: name.as_ptr(), ml_meth, ml_flags, ml_doc: null() })
    }

    pub const fn no_arguments<T: View, R: IntoC<Raw>, F: Fn(&T) -> R + Copy>(
        name: &'static CStr,
        _: F,
    ) -> Self {
        unsafe extern "C" fn method<T: View, R: IntoC<Raw>, F: Fn(&T) -> R + Copy>(
            this: Raw,
            _: Raw,
        ) -> Raw {
            // SAFETY: the caller checked the receiver's class.
            conjure::<F>()(unsafe { SlotArgument::from_slot(this) }).into_c()
        }
        Self::new(name, Some(method::<T, R, F>), abi::METH_NOARGS)
    }

    pub const fn one_argument<T: View, R: IntoC<Raw>>(
        name: &'static CStr,
        function: impl Fn(&T, &Object) -> R + Copy,
    ) -> Self {
        Self::new(name, slots::binary(function), abi::METH_O)
    }

    /// Any number of positional arguments.
    pub const fn positional<T: View, R: IntoC<Raw>, F: Fn(&T, &[&Object]) -> R + Copy>(
        name: &'static CStr,
        _: F,
    ) -> Self {
        type Fast = unsafe extern "C" fn(Raw, *const Raw, isize) -> Raw;
        unsafe extern "C" fn method<T: View, R: IntoC<Raw>, F: Fn(&T, &[&Object]) -> R + Copy>(
            this: Raw,
            items: *const Raw,
            count: isize,
        ) -> Raw {
            // SAFETY: the caller checked the receiver's class, and lends `count` objects.
            unsafe {
                let arguments = if count == 0 {
                    &[]
                } else {
                    core::slice::from_raw_parts(items.cast(), count.cast_unsigned())
                };
                conjure::<F>()(SlotArgument::from_slot(this), arguments).into_c()
            }
        }
        // SAFETY: the flag tells the caller the real signature.
        Self::new(
            name,
            unsafe { transmute::<Fast, abi::binaryfunc>(method::<T, R, F>) },
            abi::METH_FASTCALL,
        )
    }

    /// Positional and keyword arguments, for `bind_arguments`.
    pub const fn keywords<T: View, R: IntoC<Raw>>(
        name: &'static CStr,
        function: impl Fn(&T, &Tuple, Option<&Dict>) -> R + Copy,
    ) -> Self {
        // SAFETY: the flags tell the caller the real signature.
        let function =
            unsafe { transmute::<abi::ternaryfunc, abi::binaryfunc>(slots::call(function)) };
        Self::new(name, function, abi::METH_VARARGS | abi::METH_KEYWORDS)
    }
}

impl Member {
    pub(super) fn is_read_only(&self) -> bool {
        self.0.flags & abi::Py_READONLY != 0
    }

    pub(super) fn is_relative(&self) -> bool {
        self.0.flags & abi::Py_RELATIVE_OFFSET != 0
    }

    /// A field of a `Py_T_` kind.
    pub const fn new(name: &'static CStr, kind: c_int, offset: usize) -> Self {
        Self(PyMemberDef {
            name: name.as_ptr(),
            r#type: kind,
            offset: offset.cast_signed(),
            flags: 0,
            doc: null(),
        })
    }

    /// A [`Field`], which reads as `None` while it is empty.
    pub const fn object(name: &'static CStr, offset: usize) -> Self {
        Self::new(name, abi::_Py_T_OBJECT, offset)
    }

    pub const fn read_only(mut self) -> Self {
        self.0.flags |= abi::Py_READONLY;
        self
    }
}

impl GetSet {
    pub const fn getter<T: View, R: IntoC<Raw>, F: Fn(&T) -> R + Copy>(
        name: &'static CStr,
        _: F,
    ) -> Self {
        unsafe extern "C" fn get<T: View, R: IntoC<Raw>, F: Fn(&T) -> R + Copy>(
            this: Raw,
            _: *mut c_void,
        ) -> Raw {
            // SAFETY: the descriptor checked the receiver's class.
            conjure::<F>()(unsafe { SlotArgument::from_slot(this) }).into_c()
        }
        Self(PyGetSetDef {
            name: name.as_ptr(),
            get: Some(get::<T, R, F>),
            set: None,
            doc: null(),
            closure: null_mut(),
        })
    }

    /// No value deletes.
    pub const fn setter<T: View, F: Fn(&T, Option<&Object>) -> PyResult<()> + Copy>(
        mut self,
        _: F,
    ) -> Self {
        unsafe extern "C" fn set<T: View, F: Fn(&T, Option<&Object>) -> PyResult<()> + Copy>(
            this: Raw,
            value: Raw,
            _: *mut c_void,
        ) -> c_int {
            // SAFETY: the descriptor checked the receiver's class, and lends the value.
            unsafe {
                conjure::<F>()(SlotArgument::from_slot(this), SlotArgument::from_slot(value))
                    .into_c()
            }
        }
        self.0.set = Some(set::<T, F>);
        self
    }
}
