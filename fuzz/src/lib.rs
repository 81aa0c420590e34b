//! What the fuzz targets share: a running library, and C's variable arguments made at run time.

use std::ffi::CString;
use std::sync::Once;

use pyerr_runtime::lifecycle;
use pyerr_runtime::prelude::*;

/// Starts the library on the first call.
pub fn start() {
    static STARTED: Once = Once::new();
    STARTED.call_once(|| lifecycle::start(&pyerr_hooks::HOOKS));
}

/// The input up to its first NUL, as C would read it.
pub fn c_string(input: &[u8]) -> CString {
    CString::new(input.split(|&byte| byte == 0).next().unwrap_or_default()).expect("it has no NUL")
}

/// The value of a step that is not under test.
pub fn must<T>(result: PyResult<T>) -> T {
    result.unwrap_or_else(|_| panic!("a step that cannot fail raised an error"))
}

/// A call's value or its error. Panics unless an error is set exactly when the call failed.
pub fn outcome<T>(result: PyResult<T>) -> Result<T, Owned<Exception>> {
    assert_eq!(result.is_err(), indicator::is_set(), "the result belies the error indicator");
    result.map_err(Raised::into_exception)
}

/// The variable arguments of one call.
#[derive(Default)]
pub struct Arguments(Vec<u64>);

impl Arguments {
    pub fn push(&mut self, bits: u64) {
        self.0.push(bits);
    }

    pub fn push_pointer<T>(&mut self, pointer: *const T) {
        self.push(pointer.expose_provenance() as u64);
    }

    /// Lends them as a `va_list`. Panics if `call` reads more than there are.
    pub fn lend<R>(&self, call: impl FnOnce(&mut VaList) -> R) -> R {
        /// The System V layout.
        #[repr(C)]
        struct Fields {
            register_offsets: [u32; 2],
            stack: *const u64,
            registers: *const u8,
        }
        // Offsets past the saved registers send every read to the stack.
        let (register_offsets, stack) = ([48, 176], self.0.as_ptr_range());
        let mut list = Fields { register_offsets, stack: stack.start, registers: std::ptr::null() };
        // SAFETY: `VaList` has this layout.
        let result = call(unsafe { &mut *(&raw mut list).cast() });
        assert!(list.stack <= stack.end, "the call read an argument that its format does not name");
        result
    }
}
