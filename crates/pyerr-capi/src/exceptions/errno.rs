//! Raising from errno.

use pyerr_runtime::exceptions::{raise_errno, raise_errno_for_path};
use pyerr_runtime::prelude::*;

#[inline(always)]
fn errno() -> c_int {
    // SAFETY: the address is that of this thread's `errno`.
    unsafe { *libc::__errno_location() }
}

/// Raises `class(errno, strerror(errno))`. OSError picks its subclass from `errno`. With EINTR, the
/// error of a signal that is waiting is raised instead.
#[export]
fn PyErr_SetFromErrno(class: &Object) -> Raised {
    raise_errno_for_path(class, errno(), None)
}

/// As `PyErr_SetFromErrno`, with a file name in the file system's encoding as a third argument.
#[export]
fn PyErr_SetFromErrnoWithFilename(class: &Object, filename: Option<&CStr>) -> Raised {
    raise_errno_for_path(class, errno(), filename.map(CStr::to_bytes))
}

/// As `PyErr_SetFromErrno`, with a file name as a third argument.
#[export]
fn PyErr_SetFromErrnoWithFilenameObject(class: &Object, filename: Option<&Object>) -> Raised {
    raise_errno(class, errno(), filename, None)
}

/// As `PyErr_SetFromErrno`, for a call that takes two files. `filename2` needs a `filename`.
#[export]
fn PyErr_SetFromErrnoWithFilenameObjects(
    class: &Object,
    filename: Option<&Object>,
    filename2: Option<&Object>,
) -> Raised {
    raise_errno(class, errno(), filename, filename2)
}
