//! Slices.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::{Bounds, Slice};

fn store(bounds: Bounds, start: Out<Py_ssize_t>, stop: Out<Py_ssize_t>, step: Out<Py_ssize_t>) {
    start.write(bounds.start);
    stop.write(bounds.stop);
    step.write(bounds.step);
}

/// A slice. NULL stands for `None`.
#[export]
fn PySlice_New(
    start: Option<&Object>,
    stop: Option<&Object>,
    step: Option<&Object>,
) -> PyResult<Owned<Slice>> {
    Slice::new(start, stop, step)
}

/// Stores a slice's parts as numbers, clamped to the range of `Py_ssize_t`.
#[export]
fn PySlice_Unpack(
    slice: &Slice,
    start: Out<Py_ssize_t>,
    stop: Out<Py_ssize_t>,
    step: Out<Py_ssize_t>,
) -> PyResult<()> {
    slice.bounds().map(|bounds| store(bounds, start, stop, step))
}

/// Fits what `PySlice_Unpack` stored to a sequence, and returns how many items it selects.
#[export]
unsafe fn PySlice_AdjustIndices(
    length: Py_ssize_t,
    start: *mut Py_ssize_t,
    stop: *mut Py_ssize_t,
    step: Py_ssize_t,
) -> Py_ssize_t {
    if step == 0 {
        fatal::misuse("PySlice_AdjustIndices", format_args!("`step` must not be zero"));
    }
    let length = length.max(0).cast_unsigned();
    // SAFETY: the C caller passes the addresses of its two variables.
    unsafe {
        let bounds = Bounds { start: *start, stop: *stop, step };
        Bounds { start: *start, stop: *stop, .. } = bounds.within(length);
        bounds.select(length).count.cast_signed()
    }
}

/// `PySlice_Unpack` and then `PySlice_AdjustIndices`, whose result goes to `count`.
#[export]
fn PySlice_GetIndicesEx(
    slice: &Slice,
    length: Py_ssize_t,
    start: Out<Py_ssize_t>,
    stop: Out<Py_ssize_t>,
    step: Out<Py_ssize_t>,
    count: Out<Py_ssize_t>,
) -> PyResult<()> {
    let (bounds, length) = (slice.bounds()?, length.max(0).cast_unsigned());
    store(bounds.within(length), start, stop, step);
    count.write(bounds.select(length).count.cast_signed());
    Ok(())
}

/// The older form, which takes only ints and does not clamp. It may return -1 with no error set.
#[export]
fn PySlice_GetIndices(
    slice: &Slice,
    length: Py_ssize_t,
    start: Out<Py_ssize_t>,
    stop: Out<Py_ssize_t>,
    step: Out<Py_ssize_t>,
) -> c_int {
    let read = |part: &Object, default: isize, end: isize| {
        if part.is_none() {
            return Some(default);
        }
        let value: isize = part.downcast::<Int>()?.to_c("ssize_t").unwrap_or(-1);
        Some(if value < 0 { value.saturating_add(end) } else { value })
    };
    let [first, last, stride] = slice.parts();
    let bounds = read(&stride, 1, 0).and_then(|step| {
        let (from, to) = if step < 0 { (length - 1, -1) } else { (0, length) };
        Some(Bounds { start: read(&first, from, length)?, stop: read(&last, to, length)?, step })
    });
    let Some(bounds) = bounds else { return -1 };
    store(bounds, start, stop, step);
    -c_int::from(bounds.stop > length || bounds.start >= length || bounds.step == 0)
}
