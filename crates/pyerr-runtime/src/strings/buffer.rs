//! The buffer protocol, through which an object lends its memory.

use core::mem::zeroed;
use core::ops::Deref;
use core::ptr::null_mut;
use core::slice;

use super::{Order, Strided};
use crate::abi::{Py_buffer, PyBufferProcs};
use crate::prelude::*;

/// The bytes of any object that exports them, held until this is dropped.
pub struct Buffer(Py_buffer);

impl Buffer {
    pub fn of(object: &Object) -> PyResult<Self> {
        // SAFETY: a view is all numbers and nullable pointers.
        let mut view = unsafe { zeroed() };
        // SAFETY: the view is ours, and a simple one does not point into itself, so it may move.
        unsafe { request_view(object, &raw mut view, abi::PyBUF_SIMPLE) }?;
        Ok(Self(view))
    }
}

impl Deref for Buffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        if self.0.len > 0 {
            // SAFETY: the exporter keeps the memory until the view is released.
            unsafe { slice::from_raw_parts(self.0.buf.cast(), self.0.len.cast_unsigned()) }
        } else {
            &[]
        }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // SAFETY: the view was filled, and is released only here.
        unsafe { release_view(&raw mut self.0) }
    }
}

/// Looks at what an object exports, in the detail that `flags` asks for.
pub fn with_view<T>(
    object: &Object,
    flags: c_int,
    look: impl FnOnce(Strided) -> PyResult<T>,
) -> PyResult<T> {
    let mut view = Py_buffer::ZERO;
    // SAFETY: the view is ours, and stays filled and in place until it is released.
    unsafe {
        request_view(object, &raw mut view, flags)?;
        let result = look(Strided::new(&raw const view));
        release_view(&raw mut view);
        result
    }
}

/// A copy of what an object exports, item after item, however that is strided.
pub(super) fn copy_contents(object: &Object) -> PyResult<Owned<Bytes>> {
    with_view(object, abi::PyBUF_FULL_RO, |view| view.to_bytes(Order::C))
}

impl Object {
    fn buffer_slots(&self) -> Option<&PyBufferProcs> {
        // SAFETY: a class's suite is NULL, or lives as long as the class.
        unsafe { self.class().slots().tp_as_buffer.as_ref() }
    }

    pub fn has_buffer(&self) -> bool {
        self.buffer_slots().is_some_and(|slots| slots.bf_getbuffer.is_some())
    }
}

/// Asks an object to fill a view, as `PyObject_GetBuffer` does.
///
/// # Safety
/// `view` is writable.
pub unsafe fn request_view(object: &Object, view: *mut Py_buffer, flags: c_int) -> PyResult<()> {
    check_request(flags)?;
    let Some(get) = object.buffer_slots().and_then(|slots| slots.bf_getbuffer) else {
        return Err(raise!(
            TypeError,
            "a bytes-like object is required, not '{}'",
            Clipped(object.class(), 100)
        ));
    };
    // SAFETY: the slot gets an instance of its class, and the caller's view.
    Raised::check(unsafe { get(object.as_ptr(), view, flags) }).map(drop)
}

/// # Safety
/// `view` was filled by an exporter, or has been released already.
pub unsafe fn release_view(view: *mut Py_buffer) {
    // SAFETY: a filled view owns a reference to its exporter, whose slot expects the view.
    unsafe {
        let owner = Field::<Object>::at(&raw mut (*view).obj);
        if let Some(release) =
            owner.peek().and_then(Object::buffer_slots).and_then(|slots| slots.bf_releasebuffer)
        {
            release(owner.as_ptr(), view);
        }
        owner.clear();
    }
}

/// Describes a run of bytes that `owner` holds, in as much detail as `flags` asks for.
///
/// # Safety
/// `view` is NULL or writable.
pub unsafe fn fill_view(
    view: *mut Py_buffer,
    owner: Option<&Object>,
    (buf, len): (*mut c_void, isize),
    readonly: c_int,
    flags: c_int,
) -> PyResult<()> {
    let wants = |flag| flags & flag == flag;
    if view.is_null() {
        return Err(raise!(BufferError, "PyBuffer_FillInfo: view==NULL argument is obsolete"));
    }
    check_request(flags)?;
    if wants(abi::PyBUF_WRITABLE) && readonly == 1 {
        return Err(raise!(BufferError, "Object is not writable."));
    }
    // SAFETY: the caller's promise.
    unsafe {
        view.write(Py_buffer {
            buf,
            obj: owner.map_or(null_mut(), |owner| owner.owned().into_ptr()),
            len,
            itemsize: 1,
            readonly,
            ndim: 1,
            format: if wants(abi::PyBUF_FORMAT) { c"B".as_ptr().cast_mut() } else { null_mut() },
            shape: if wants(abi::PyBUF_ND) { &raw mut (*view).len } else { null_mut() },
            strides: if wants(abi::PyBUF_STRIDES) { &raw mut (*view).itemsize } else { null_mut() },
            suboffsets: null_mut(),
            internal: null_mut(),
        });
    }
    Ok(())
}

/// These two flags are for making a memoryview, and are easily mistaken for requests.
fn check_request(flags: c_int) -> PyResult<()> {
    match flags {
        abi::PyBUF_READ | abi::PyBUF_WRITE => Err(indicator::bad_internal_call()),
        _ => Ok(()),
    }
}
