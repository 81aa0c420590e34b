//! Memoryviews, and the items of a view. An `order` is 'C', 'F' for Fortran, or 'A' for either.

use core::slice;

use pyerr_modules::memory_view::{MemoryView, record_size};
use pyerr_runtime::abi::{Py_buffer, Py_ssize_t};
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{Order, Strided, fill_view, with_view};

/// `memoryview(exporter)`.
#[export]
fn PyMemoryView_FromObject(exporter: &Object) -> PyResult<Owned<MemoryView>> {
    MemoryView::of(exporter)
}

/// A memoryview of bytes that outlive it. `access` is `PyBUF_READ` or `PyBUF_WRITE`.
#[export]
unsafe fn PyMemoryView_FromMemory(
    memory: *mut c_char,
    size: Py_ssize_t,
    access: c_int,
) -> PyResult<Owned<MemoryView>> {
    let (mut view, readonly) = (Py_buffer::ZERO, c_int::from(access != abi::PyBUF_WRITE));
    // SAFETY: the view is a local, and C keeps the memory alive.
    unsafe {
        fill_view(&raw mut view, None, (memory.cast(), size), readonly, abi::PyBUF_FULL_RO)?;
        MemoryView::of_unowned(Strided::new(&raw const view))
    }
}

/// A memoryview of what `view` describes. The memory and the format must outlive it.
#[export]
unsafe fn PyMemoryView_FromBuffer(view: *const Py_buffer) -> PyResult<Owned<MemoryView>> {
    fatal::forbid_null(view, "view");
    // SAFETY: C passes a filled view.
    let view = unsafe { Strided::new(view) };
    if view.buf.is_null() {
        return Err(raise!(ValueError, "PyMemoryView_FromBuffer(): info->buf must not be NULL"));
    }
    // SAFETY: C keeps the memory alive.
    unsafe { MemoryView::of_unowned(view) }
}

/// A memoryview with no gaps in that order. For `PyBUF_READ`, it is of a copy if need be.
#[export]
fn PyMemoryView_GetContiguous(
    exporter: &Object,
    access: c_int,
    order: c_char,
) -> PyResult<Owned<MemoryView>> {
    MemoryView::contiguous(exporter, access == abi::PyBUF_WRITE, order.cast_unsigned())
}

/// Whether the items follow each other in that order with no gaps.
#[export]
unsafe fn PyBuffer_IsContiguous(view: *const Py_buffer, order: c_char) -> bool {
    fatal::forbid_null(view, "view");
    // SAFETY: C passes a filled view.
    let (view, order) = (unsafe { Strided::new(view) }, order.cast_unsigned());
    b"CFA".contains(&order) && view.is_contiguous(view.order_for(order))
}

/// The address of an item, given an index for each dimension.
#[export]
unsafe fn PyBuffer_GetPointer(view: *const Py_buffer, indices: *const Py_ssize_t) -> *mut c_void {
    fatal::forbid_null(view, "view");
    // SAFETY: C passes a filled view, and indices within it.
    unsafe { Strided::new(view).address(|dimension| *indices.add(dimension)).cast() }
}

/// Copies the items to `size` bytes of memory, which must be the view's own length.
#[export]
unsafe fn PyBuffer_ToContiguous(
    memory: *mut c_void,
    view: *const Py_buffer,
    size: Py_ssize_t,
    order: c_char,
) -> PyResult<()> {
    fatal::forbid_null(view, "view");
    // SAFETY: C passes a filled view.
    let view = unsafe { Strided::new(view) };
    if size != view.len {
        return Err(raise!(ValueError, "PyBuffer_ToContiguous: len != view->len"));
    }
    let bytes = view.to_bytes(view.order_for(order.cast_unsigned()))?;
    // SAFETY: C passes that much memory.
    unsafe { memory.cast::<u8>().copy_from_nonoverlapping(bytes.data(), bytes.len()) };
    Ok(())
}

/// Overwrites the items with as many as `size` bytes of memory hold.
#[export]
unsafe fn PyBuffer_FromContiguous(
    view: *const Py_buffer,
    memory: *const c_void,
    size: Py_ssize_t,
    order: c_char,
) -> PyResult<()> {
    fatal::forbid_null(view, "view");
    // SAFETY: C passes a writable view, and that much memory.
    unsafe {
        let view = Strided::new(view);
        view.overwrite(view.order_for(order.cast_unsigned()), super::array(memory.cast(), size)?);
    }
    Ok(())
}

/// Writes the strides of an array that has no gaps.
#[export]
unsafe fn PyBuffer_FillContiguousStrides(
    dimensions: c_int,
    shape: *mut Py_ssize_t,
    strides: *mut Py_ssize_t,
    item_size: c_int,
    order: c_char,
) {
    let order = if order.cast_unsigned() == b'F' { Order::Fortran } else { Order::C };
    if let Ok(count @ 1..) = usize::try_from(dimensions) {
        // SAFETY: C passes two arrays of that length.
        let (shape, strides) = unsafe {
            (slice::from_raw_parts(shape, count), slice::from_raw_parts_mut(strides, count))
        };
        order.fill_strides(shape, strides, item_size as isize);
    }
}

/// Copies the items of one exporter over the first items of another.
#[export]
fn PyObject_CopyData(target: &Object, source: &Object) -> PyResult<()> {
    if !target.has_buffer() || !source.has_buffer() {
        return Err(raise!(TypeError, "both destination and source must be bytes-like objects"));
    }
    with_view(target, abi::PyBUF_FULL, |target| {
        with_view(source, abi::PyBUF_FULL_RO, |source| {
            if target.len < source.len {
                return Err(raise!(
                    BufferError,
                    "destination is too small to receive data from source"
                ));
            }
            let order = if source.is_contiguous(Order::Fortran) {
                target.order_for(b'A')
            } else {
                Order::C
            };
            // SAFETY: the target agreed to be written.
            unsafe { target.overwrite(order, source.to_bytes(order)?.as_bytes()) };
            Ok(())
        })
    })
}

/// The size of an item in that format: `struct.calcsize(format)`.
#[export]
fn PyBuffer_SizeFromFormat(format: &CStr) -> PyResult<Py_ssize_t> {
    record_size(format.to_bytes())
}
