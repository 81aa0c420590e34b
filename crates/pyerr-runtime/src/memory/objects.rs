//! The block that an object lives in, with the hidden words that may precede its header.
//!
//! ```text
//! [weak references, dict]  if the class manages either
//! [next, previous]         if the collector knows the class
//! [count, class, ...]      the object
//! ```

use core::ptr::NonNull;

use crate::abi::{PyObject, PyVarObject};
use crate::gc;
use crate::prelude::*;

const MANAGED_WORDS_SIZE: usize = 2 * size_of::<usize>();

#[inline]
fn prefix_size(class: &Type) -> usize {
    let is_managed = class.has_flag(abi::Py_TPFLAGS_MANAGED_DICT | abi::Py_TPFLAGS_MANAGED_WEAKREF);
    usize::from(class.has_flag(abi::Py_TPFLAGS_HAVE_GC)) * size_of::<gc::Link>()
        + usize::from(is_managed) * MANAGED_WORDS_SIZE
}

/// An untracked object of `size` bytes, of which only the header is written.
///
/// # Safety
/// `size` suits `class`, and the caller fills in the rest before the object is used or released.
#[inline]
pub unsafe fn allocate_object(class: &Type, size: usize) -> PyResult<Owned> {
    let prefix = prefix_size(class);
    let block = super::allocate(size.saturating_add(prefix))?;
    // SAFETY: the block holds the prefix, which is one or two 16-byte parts, and then the object.
    unsafe {
        let object = block.add(prefix);
        if prefix != 0 {
            block.cast::<[usize; 2]>().write([0; 2]);
            object.cast::<[usize; 2]>().sub(1).write([0; 2]);
        }
        Ok(Object::initialize(object.cast(), class))
    }
}

/// As [`allocate_object`], for a built-in collected class, which manages nothing and is immortal.
///
/// # Safety
/// The class is such a one, and as for `allocate_object`.
#[inline(always)]
pub unsafe fn allocate_container(class: &Type, size: usize) -> PyResult<Owned> {
    let link = super::allocate(size.saturating_add(size_of::<gc::Link>()))?.cast::<gc::Link>();
    // SAFETY: the block holds the link and then the object.
    unsafe {
        link.write(gc::Link::unlinked());
        core::hint::assert_unchecked(class.is_immortal());
        Ok(Object::initialize(link.add(1).cast(), class))
    }
}

/// An untracked instance with room for `items` items, all zero but for its header and its size.
#[inline]
pub fn allocate_zeroed_object(class: &Type, items: usize) -> PyResult<Owned> {
    // One spare item, as C code may keep a sentinel after the last.
    let size = class.instance_size(items.saturating_add(1));
    // SAFETY: the size is the class's own, and every deallocator accepts zeroed fields.
    unsafe {
        let object = allocate_object(class, size)?;
        object.as_ptr().add(1).cast::<u8>().write_bytes(0, size - size_of::<PyObject>());
        if class.item_size() != 0 {
            (*object.as_ptr().cast::<PyVarObject>()).ob_size = items.cast_signed();
        }
        Ok(object)
    }
}

/// Moves an object to a block of `size` bytes. A failure leaves it where it was.
///
/// # Safety
/// The object is untracked, came from this module, and has no other reference.
pub unsafe fn resize_object(object: NonNull<PyObject>, size: usize) -> PyResult<NonNull<PyObject>> {
    // SAFETY: the caller's promise.
    unsafe {
        let prefix = prefix_size(object.cast::<Object>().as_ref().class());
        let block = super::reallocate(
            object.as_ptr().cast::<u8>().sub(prefix),
            size.saturating_add(prefix),
        )?;
        Ok(block.add(prefix).cast())
    }
}

/// Frees an object's block. The reference to its class is for its deallocator to release.
///
/// # Safety
/// The object is dead and untracked, and came from this module.
#[inline]
pub unsafe fn free_object(object: &Object) {
    // SAFETY: the caller's promise.
    unsafe { super::free(object.as_ptr().cast::<u8>().sub(prefix_size(object.class()))) }
}

/// As [`free_object`], for an instance of a built-in collected class.
///
/// # Safety
/// The class is such a one, and as for `free_object`.
#[inline(always)]
pub unsafe fn free_container(object: &Object) {
    // SAFETY: the block starts with the link.
    unsafe { super::free(object.as_ptr().cast::<gc::Link>().sub(1).cast()) }
}

/// Calls a dead object's `tp_free`, or does its work in place if it is one of the usual two.
///
/// # Safety
/// The object is dead and untracked.
#[inline(always)]
pub unsafe fn free_instance(object: &Object) {
    let Some(free) = object.class().slots().tp_free else { return };
    let is = |usual: unsafe extern "C" fn(*mut c_void)| core::ptr::fn_addr_eq(free, usual);
    // SAFETY: the caller's promise.
    unsafe {
        if is(PyObject_GC_Del) && object.class().has_flag(abi::_Py_TPFLAGS_STATIC_BUILTIN) {
            free_container(object);
        } else if is(PyObject_Free) {
            super::free(object.as_ptr().cast());
        } else {
            free(object.as_ptr().cast());
        }
    }
}

impl Object {
    /// The hidden field that holds the `__dict__` of an instance whose class manages it.
    pub fn managed_dict(&self) -> Option<&Field> {
        let is_managed = self.class().has_flag(abi::Py_TPFLAGS_MANAGED_DICT);
        // SAFETY: a managing class is also a collected one, so the dict is the word before the link.
        is_managed.then(|| unsafe { Field::at(self.as_ptr().cast::<*mut PyObject>().sub(3)) })
    }
}

/// Frees a block from `PyObject_Malloc`, or an object that the collector does not know. NULL is ignored.
#[export]
unsafe fn PyObject_Free(block: *mut c_void) {
    // SAFETY: the C caller's promise.
    unsafe { super::free(block.cast()) }
}

/// Frees an object of a collected class, untracking it if need be.
#[export]
unsafe fn PyObject_GC_Del(object: *mut c_void) {
    // SAFETY: the C caller passes a dead object that has a link.
    unsafe {
        let object = &*object.cast::<Object>();
        gc::untrack(object);
        free_object(object);
    }
}
