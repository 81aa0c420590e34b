//! Defining a built-in class as static data, with its slots inherited at compile time.
//!
//! ```text
//! pub static LIST_TYPE: Type = Type::define(c"list").size_of::<List>().container::<List>().repr(List::repr).build();
//! ```

use core::ptr::{self, null, null_mut};

use super::{OBJECT_TYPE, TYPE_TYPE, slots};
use crate::abi::PyTypeObject;
use crate::boundary::IntoC;
use crate::memory;
use crate::prelude::*;
use crate::types::Slot;

/// A special method that a built-in class has in its own dict, although the slot is its base's. These
/// bits are kept in `tp_versions_used`, which only an interpreter needs.
#[derive(Clone, Copy)]
pub enum Restated {
    New = 1,
    Init = 2,
    Str = 4,
    GetAttribute = 8,
}

/// A class under construction. The field is public for the slots that have no method here.
pub struct Definition(pub PyTypeObject);

impl Type {
    /// Starts a subclass of `object` that cannot be called, until it is given a `new`.
    pub const fn define(name: &'static CStr) -> Definition {
        let mut definition = Self::extend(&OBJECT_TYPE, name);
        definition.0.tp_new = None;
        definition.flags(abi::Py_TPFLAGS_DISALLOW_INSTANTIATION)
    }

    /// Starts a subclass that has the slots, layout and flags of `base`, but is not subclassable.
    pub const fn extend(base: &'static Type, name: &'static CStr) -> Definition {
        let mut slots = *base.slots();
        slots.tp_name = name.as_ptr();
        slots.tp_base = base.as_type_ptr();
        slots.tp_flags &= !abi::Py_TPFLAGS_BASETYPE;
        (slots.tp_doc, slots.tp_vectorcall, slots.tp_versions_used) = (null(), None, 0);
        (slots.tp_methods, slots.tp_members, slots.tp_getset) =
            (null_mut(), null_mut(), null_mut());
        Definition(slots)
    }

    pub(super) fn restates(&self, slot: Slot) -> bool {
        let method = match slot {
            Slot::NEW => Restated::New,
            Slot::INIT => Restated::Init,
            Slot::STR => Restated::Str,
            Slot::GET_ATTRIBUTE => Restated::GetAttribute,
            _ => return false,
        };
        self.slots().tp_versions_used & method as u16 != 0
    }
}

macro_rules! slot_setters {
    ($($name:ident: $slot:ident = $adapter:ident($($argument:ty),*) -> $result:ty;)*) => {$(
        pub const fn $name<T: View, R: IntoC<$result>>(mut self, function: impl Fn($($argument),*) -> R + Copy) -> Self {
            self.0.$slot = slots::$adapter(function);
            self
        }
    )*};
}

macro_rules! suite_setters {
    ($($name:ident: $slot:ident = $suite:ident;)*) => {$(
        pub const fn $name(mut self, suite: &'static abi::$suite) -> Self {
            self.0.$slot = ptr::from_ref(suite).cast_mut();
            self
        }
    )*};
}

macro_rules! table_setters {
    ($($name:ident: $slot:ident = $entry:ident;)*) => {$(
        /// The table ends with `END`.
        pub const fn $name(mut self, table: &'static [$entry]) -> Self {
            self.0.$slot = table.as_ptr().cast_mut().cast();
            self
        }
    )*};
}

impl Definition {
    pub(super) const fn root(name: &'static CStr) -> Self {
        // SAFETY: a type is all numbers and nullable pointers.
        let mut slots: PyTypeObject = unsafe { core::mem::zeroed() };
        slots.ob_base.ob_base = Object::immortal_header(&TYPE_TYPE);
        slots.tp_name = name.as_ptr();
        slots.tp_flags =
            abi::_Py_TPFLAGS_STATIC_BUILTIN | abi::Py_TPFLAGS_IMMUTABLETYPE | abi::Py_TPFLAGS_READY;
        Self(slots)
    }

    pub const fn build(self) -> Type {
        Type::from_slots(self.0)
    }

    pub const fn doc(mut self, doc: &'static CStr) -> Self {
        self.0.tp_doc = doc.as_ptr();
        self
    }

    pub const fn size_of<T>(self) -> Self {
        self.sizes(size_of::<T>(), 0)
    }

    pub const fn sizes(mut self, basic: usize, item: usize) -> Self {
        (self.0.tp_basicsize, self.0.tp_itemsize) = (basic.cast_signed(), item.cast_signed());
        self
    }

    pub const fn dict_at(mut self, offset: usize) -> Self {
        self.0.tp_dictoffset = offset.cast_signed();
        self
    }

    pub const fn weak_list_at(mut self, offset: usize) -> Self {
        self.0.tp_weaklistoffset = offset.cast_signed();
        self
    }

    pub const fn vectorcall_at(mut self, offset: usize) -> Self {
        self.0.tp_vectorcall_offset = offset.cast_signed();
        self.flags(abi::Py_TPFLAGS_HAVE_VECTORCALL)
    }

    /// `__hash__` is `None`.
    pub const fn without_hash(mut self) -> Self {
        self.0.tp_hash = Some(crate::protocol::PyObject_HashNotImplemented);
        self
    }

    pub const fn restate(mut self, method: Restated) -> Self {
        self.0.tp_versions_used |= method as u16;
        self
    }

    pub const fn flags(mut self, flags: c_ulong) -> Self {
        self.0.tp_flags |= flags;
        self
    }

    pub const fn subclassable(self) -> Self {
        self.flags(abi::Py_TPFLAGS_BASETYPE)
    }

    /// Makes the class a collected one, with the traversal, clearing and deallocator of `T`.
    pub const fn container<T: Container>(mut self) -> Self {
        self.0.tp_traverse = slots::traverse::<T>();
        self.0.tp_clear = slots::inquiry(T::clear);
        self.0.tp_free = Some(memory::PyObject_GC_Del);
        self.flags(abi::Py_TPFLAGS_HAVE_GC).destroy(T::destroy)
    }

    /// What to release before the memory of an instance is freed.
    pub const fn destroy<T: View>(mut self, function: impl Fn(&T) + Copy) -> Self {
        self.0.tp_dealloc = slots::deallocator(function);
        self
    }

    /// `tp_new`.
    pub const fn construct<R: IntoC<slots::Raw>>(
        mut self,
        function: impl Fn(&Type, &Tuple, Option<&Dict>) -> R + Copy,
    ) -> Self {
        self.0.tp_new = slots::new(function);
        self.0.tp_flags &= !abi::Py_TPFLAGS_DISALLOW_INSTANTIATION;
        self
    }

    slot_setters! {
        repr: tp_repr = unary(&T) -> slots::Raw;
        str: tp_str = unary(&T) -> slots::Raw;
        iter: tp_iter = unary(&T) -> slots::Raw;
        next: tp_iternext = unary(&T) -> slots::Raw;
        hash: tp_hash = size(&T) -> isize;
        compare: tp_richcompare = compare(&T, &Object, c_int) -> slots::Raw;
        call: tp_call = call(&T, &Tuple, Option<&Dict>) -> slots::Raw;
        init: tp_init = init(&T, &Tuple, Option<&Dict>) -> c_int;
        get_attribute: tp_getattro = binary(&T, &Object) -> slots::Raw;
        set_attribute: tp_setattro = assign(&T, &Object, Option<&Object>) -> c_int;
        descriptor_get: tp_descr_get = descriptor_get(&T, Option<&Object>, Option<&Object>) -> slots::Raw;
        descriptor_set: tp_descr_set = assign(&T, &Object, Option<&Object>) -> c_int;
    }

    suite_setters! {
        number: tp_as_number = PyNumberMethods;
        sequence: tp_as_sequence = PySequenceMethods;
        mapping: tp_as_mapping = PyMappingMethods;
        buffer: tp_as_buffer = PyBufferProcs;
    }

    table_setters! {
        methods: tp_methods = Method;
        members: tp_members = Member;
        getsets: tp_getset = GetSet;
    }
}
