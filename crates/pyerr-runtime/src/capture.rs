//! Noticing that another Python in the process has captured this library's symbols.
//!
//! The loader binds each exported name to its first definition. If a real libpython came first,
//! this library's own `None` and `type` mean libpython's objects, and using them would corrupt both.
//!
//! An address cannot tell, since an executable's COPY relocation moves an object too. But a copy
//! has our contents, so the test is where `PyType_Type.tp_name` points.

use core::ffi::{CStr, c_char};

use crate::fatal;
use crate::types::TYPE_TYPE;

/// A static, since only that is sure to have one address.
static NAME_BYTES: [u8; 5] = *b"type\0";

pub(crate) const METATYPE_NAME: &CStr = match CStr::from_bytes_with_nul(&NAME_BYTES) {
    Ok(name) => name,
    Err(_) => panic!("a C string ends at its only NUL"),
};

/// Stops the process if the symbols are captured. This cannot wait for `Py_Initialize`: a client
/// inside a running Python may well not call that.
#[inline]
pub fn refuse() {
    // SAFETY: every CPython 3 has the field here. The read is volatile because the compiler takes
    // the object for the one that it initialised.
    let name = unsafe { (&raw const (*TYPE_TYPE.as_type_ptr()).tp_name).read_volatile() };
    if name != NAME_BYTES.as_ptr().cast() {
        stop(name);
    }
}

#[cold]
#[inline(never)]
fn stop(foreign_name: *const c_char) -> ! {
    // SAFETY: `dladdr` fills in the struct or leaves it zero, and its file name outlives this call.
    let file = unsafe {
        let mut owner: libc::Dl_info = core::mem::zeroed();
        libc::dladdr(foreign_name.cast(), &raw mut owner);
        (!owner.dli_fname.is_null()).then(|| CStr::from_ptr(owner.dli_fname))
    };
    let file = file.unwrap_or(c"unknown").to_string_lossy();
    fatal::misuse(
        "loading the library",
        format_args!(
            "another Python in this process ({file}) has captured libpyerr's symbols. \
             Open libpyerr with RTLD_DEEPBIND, as in ctypes.CDLL(path, mode=os.RTLD_DEEPBIND), \
             or link only one of the two"
        ),
    )
}
