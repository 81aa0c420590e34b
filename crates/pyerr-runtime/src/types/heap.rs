//! A class that was made at run time: what it owns beyond a static one, and how it is freed.

use core::cell::{Cell, UnsafeCell};
use core::ops::ControlFlow;
use core::ptr;

use crate::abi::PyHeapTypeObject;
use crate::memory;
use crate::prelude::*;

/// The slot suites, which the class's `tp_as_` fields point into.
type Suites = (
    abi::PyAsyncMethods,
    abi::PyNumberMethods,
    abi::PyMappingMethods,
    abi::PySequenceMethods,
    abi::PyBufferProcs,
);

/// Its member definitions follow it, after whatever its metaclass adds.
#[repr(C)]
pub struct HeapType {
    class: Type,
    suites: UnsafeCell<[u8; size_of::<Suites>()]>,
    pub(super) name: Field<Str>,
    /// The names in `__slots__` that became members.
    pub(super) declared_slots: Field<Tuple>,
    pub(super) qualified_name: Field<Str>,
    _cached_keys: *mut c_void,
    pub module: Field,
    /// The copy of a spec's name.
    c_name: Cell<*mut c_char>,
    /// Stays NULL in a version that has no tokens.
    pub token: Cell<*mut c_void>,
}

view!(HeapType: Type, |object| object.downcast::<Type>().is_some_and(|class| class.has_flag(abi::Py_TPFLAGS_HEAPTYPE)));
same_layout!(
    HeapType,
    PyHeapTypeObject,
    suites = as_async,
    name = ht_name,
    qualified_name = ht_qualname,
    module = ht_module,
    c_name = _ht_tpname
);

impl Type {
    #[inline]
    pub fn as_heap(&self) -> Option<&HeapType> {
        // SAFETY: the flag promises the larger layout.
        self.has_flag(abi::Py_TPFLAGS_HEAPTYPE).then(|| unsafe { self.cast() })
    }
}

fn copy_of(text: &[u8]) -> PyResult<*mut c_char> {
    let copy = memory::allocate(text.len() + 1)?.as_ptr();
    // SAFETY: the block holds the text and a terminator.
    unsafe {
        copy.copy_from_nonoverlapping(text.as_ptr(), text.len());
        copy.add(text.len()).write(0);
    }
    Ok(copy.cast())
}

impl HeapType {
    /// A class that is not yet ready, with a copy of `members` and no slots.
    pub(super) fn new(
        metaclass: &Type,
        name: &Str,
        bases: &Tuple,
        base: &Type,
        members: &[Member],
    ) -> PyResult<Owned<Self>> {
        let class: Owned<Type> = metaclass.allocate(members.len())?;
        class.add_flags(abi::Py_TPFLAGS_HEAPTYPE);
        let whole = class.as_type_ptr().cast::<PyHeapTypeObject>();
        // SAFETY: a metaclass allocates a heap type, with room for the members and a zeroed row to
        // end them.
        let class: Owned<Self> = unsafe {
            (*whole).ht_type.tp_as_async = &raw mut (*whole).as_async;
            (*whole).ht_type.tp_as_number = &raw mut (*whole).as_number;
            (*whole).ht_type.tp_as_mapping = &raw mut (*whole).as_mapping;
            (*whole).ht_type.tp_as_sequence = &raw mut (*whole).as_sequence;
            (*whole).ht_type.tp_as_buffer = &raw mut (*whole).as_buffer;
            let table = whole.byte_offset(metaclass.slots().tp_basicsize).cast::<Member>();
            table.copy_from_nonoverlapping(members.as_ptr(), members.len());
            (*whole).ht_type.tp_members = table.cast();
            class.cast_into()
        };
        class.rename(name)?;
        class.qualified_name.set(name.owned());
        class.bases_field().set(bases.owned());
        class.base_field().set(base.owned());
        Ok(class)
    }

    /// Sets `__name__`, whose UTF-8 then serves as `tp_name`.
    pub(super) fn rename(&self, name: &Str) -> PyResult<()> {
        let text = name.as_utf8()?;
        if text.contains('\0') {
            return Err(raise!(ValueError, "type name must not contain null characters"));
        }
        self.edit(|slots| slots.tp_name = text.as_ptr().cast());
        self.name.set(name.owned());
        Ok(())
    }

    /// Sets `tp_name` to a copy of `name`, once.
    pub(super) fn keep_c_name(&self, name: &CStr) -> PyResult<()> {
        let copy = copy_of(name.to_bytes())?;
        self.c_name.set(copy);
        self.edit(|slots| slots.tp_name = copy);
        Ok(())
    }

    /// Sets `tp_doc` to a copy of `doc`, once.
    pub(super) fn keep_doc(&self, doc: &[u8]) -> PyResult<()> {
        let copy = copy_of(doc)?;
        self.edit(|slots| slots.tp_doc = copy);
        Ok(())
    }
}

impl Container for HeapType {
    fn traverse(&self, visitor: Visitor) -> Visit {
        // C code can traverse a static type by hand.
        if self.as_heap().is_none() {
            return ControlFlow::Continue(());
        }
        visitor.field(self.own_dict())?;
        visitor.field(self.mro_field())?;
        visitor.field(self.bases_field())?;
        visitor.field(self.base_field())?;
        visitor.field(&self.module)
    }

    /// The bases stay, as instances that are freed later need their deallocators.
    fn clear(&self) {
        if let Some(dict) = self.own_dict().get() {
            dict.remove_all();
        }
        self.module.clear();
        self.mro_field().clear();
    }

    fn destroy(&self) {
        crate::weak::clear_references(self);
        self.leave_bases();
        self.base_field().clear();
        self.own_dict().clear();
        self.bases_field().clear();
        self.mro_field().clear();
        self.forget_subclasses();
        self.name.clear();
        self.qualified_name.clear();
        self.declared_slots.clear();
        self.module.clear();
        // SAFETY: both are NULL or copies that the class owns, and it is not used again.
        unsafe {
            memory::free(self.slots().tp_doc.cast_mut().cast());
            memory::free(self.c_name.replace(ptr::null_mut()).cast());
        }
    }
}
