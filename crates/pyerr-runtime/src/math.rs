//! The C math library, opened on first use. Linking it would add a tenth to every program's
//! start-up time and memory, and error paths almost never need it.

use std::sync::OnceLock;

use crate::fatal;
use crate::prelude::*;

/// Opens libm for the whole process. Extension modules count on libpython having done so.
pub fn open() -> *mut c_void {
    static LIBRARY: OnceLock<usize> = OnceLock::new();
    // SAFETY: the name is terminated, and libm runs no code of consequence as it loads.
    let load =
        || unsafe { libc::dlopen(c"libm.so.6".as_ptr(), libc::RTLD_NOW | libc::RTLD_GLOBAL) };
    core::ptr::with_exposed_provenance_mut(*LIBRARY.get_or_init(|| load().expose_provenance()))
}

fn find(name: &CStr) -> usize {
    // SAFETY: the name is terminated, and the handle is libm's, or NULL for the whole process.
    let function = unsafe { libc::dlsym(open(), name.as_ptr()) };
    if function.is_null() {
        fatal::misuse(&name.to_string_lossy(), format_args!("libm.so.6 could not be loaded"));
    }
    function.expose_provenance()
}

macro_rules! from_libm {
    ($($name:ident($($argument:ident),+) = $symbol:literal;)*) => {$(
        pub fn $name($($argument: f64),+) -> f64 {
            type Function = extern "C" fn($($argument: f64),+) -> f64;
            static ADDRESS: OnceLock<usize> = OnceLock::new();
            let address = core::ptr::with_exposed_provenance::<()>(*ADDRESS.get_or_init(|| find($symbol)));
            // SAFETY: C gives the function this signature.
            let function = unsafe { core::mem::transmute::<*const (), Function>(address) };
            function($($argument),+)
        }
    )*};
}

from_libm! {
    pow(base, exponent) = c"pow";
    exp2(exponent) = c"exp2";
    exp(exponent) = c"exp";
    log(value) = c"log";
    sin(angle) = c"sin";
    cos(angle) = c"cos";
    atan2(y, x) = c"atan2";
    hypot(x, y) = c"hypot";
}
