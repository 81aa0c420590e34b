//! `object` and `type`.

use super::Definition;
use crate::prelude::*;
use crate::{gc, memory};

#[unsafe(export_name = "PyBaseObject_Type")]
pub static OBJECT_TYPE: Type = {
    let mut slots = Definition::root(c"object").size_of::<Object>().subclassable().0;
    slots.tp_alloc = Some(PyType_GenericAlloc);
    slots.tp_free = Some(memory::PyObject_Free);
    slots.tp_dealloc = super::slots::deallocator(|_: &Object| {});
    Definition(slots).build()
};

#[unsafe(export_name = "PyType_Type")]
pub static TYPE_TYPE: Type = Type::define(c"type")
    .size_of::<abi::PyHeapTypeObject>()
    .flags(abi::Py_TPFLAGS_TYPE_SUBCLASS)
    .subclassable()
    .build();

/// Allocates a zeroed instance with room for `items` items: the default `tp_alloc`.
#[export]
fn PyType_GenericAlloc(class: &Type, items: isize) -> PyResult<Owned> {
    let instance = memory::allocate_zeroed_object(class, items.cast_unsigned())?;
    if class.has_flag(abi::Py_TPFLAGS_HAVE_GC) {
        // SAFETY: the class is a collected one, and a traversal skips NULL fields.
        unsafe { gc::track(&instance) };
    }
    Ok(instance)
}
