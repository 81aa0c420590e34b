//! An exporter's buffer slots as its methods `__buffer__` and `__release_buffer__`.

use pyerr_runtime::prelude::*;

use super::MemoryView;

pub fn lend_view(exporter: &Object, flags: c_int, lend: abi::getbufferproc) -> PyResult<Owned> {
    let lend = lend.ok_or_else(|| indicator::bad_internal_call())?;
    // SAFETY: the slot is of the exporter's class, and is given an empty view.
    let fill = |view| Raised::check(unsafe { lend(exporter.as_ptr(), view, flags) }).map(drop);
    MemoryView::filled_by(fill).map(Owned::into_object)
}

pub fn return_view(exporter: &Object, view: &Object) -> PyResult<()> {
    let view: &MemoryView =
        view.downcast().ok_or_else(|| raise!(TypeError, "expected a memoryview object"))?;
    // SAFETY: the view does not change once the memoryview is made. The address is only compared.
    let owner = unsafe { (*view.view.get()).obj };
    if owner.is_null() {
        Ok(())
    } else if owner != exporter.as_ptr() {
        Err(raise!(ValueError, "memoryview's buffer is not this object"))
    } else if !view.loan.is_set() {
        Err(raise!(ValueError, "memoryview's buffer has already been released"))
    } else {
        view.release()
    }
}
