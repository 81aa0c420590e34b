//! Stopping the process, for the misuses that libpython answers with a crash.

use core::fmt::Arguments;
use std::io::Write;

/// Says which rule a call to `function` broke, and aborts.
#[cold]
#[inline(never)]
pub fn misuse(function: &str, rule: Arguments<'_>) -> ! {
    crate::watch::tell(|watcher| watcher.misused(function, rule));
    // A closed stderr must not prevent the abort.
    let _ = writeln!(std::io::stderr(), "pyerr: fatal error: {function}: {rule}");
    std::process::abort()
}

#[cold]
#[inline(never)]
pub fn null_argument(function: &str, argument: &str) -> ! {
    misuse(function, format_args!("`{argument}` must not be NULL"))
}

/// The innermost API function on the stack. Finding it here spares every call from passing its name.
pub fn function_called() -> Option<&'static str> {
    let mut frames = [core::ptr::null_mut(); 64];
    // SAFETY: the buffer has the length given.
    let depth = unsafe { libc::backtrace(frames.as_mut_ptr(), frames.len() as libc::c_int) };
    frames.iter().take(depth.try_into().ok()?).find_map(|return_address| {
        // SAFETY: `dladdr` fills in the struct, whose name lives as long as the code that it names.
        let name = unsafe {
            let mut symbol: libc::Dl_info = core::mem::zeroed();
            // A call that never returns may be its function's last instruction.
            libc::dladdr(return_address.wrapping_byte_sub(1), &raw mut symbol);
            core::ffi::CStr::from_ptr(symbol.dli_sname.as_ref()?).to_str().ok()?
        };
        name.trim_start_matches('_').starts_with("Py").then_some(name)
    })
}
