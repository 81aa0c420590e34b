//! The pointer to the running thread's state.
//!
//! A `thread_local!` in a shared library costs a call to `__tls_get_addr`. This slot uses the
//! initial-exec model instead: two loads. One word still fits the reserve that `dlopen` draws on.

use core::arch::{asm, global_asm};
use core::ptr;

use super::ThreadState;
use crate::fatal;

global_asm!(
    ".pushsection .tbss.pyerr_thread_state,\"awT\",@nobits",
    ".globl pyerr_thread_state",
    ".hidden pyerr_thread_state",
    ".type pyerr_thread_state,@object",
    ".p2align 3",
    "pyerr_thread_state:",
    ".zero 8",
    ".size pyerr_thread_state,8",
    ".popsection",
);

/// The state of this thread, if it holds the GIL.
#[inline(always)]
pub fn try_current() -> Option<&'static ThreadState> {
    let state: *const ThreadState;
    // SAFETY: reads this thread's slot, which is NULL or a state that lives while it is attached.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + pyerr_thread_state@gottpoff]",
            "mov {0}, qword ptr fs:[{0}]",
            out(reg) state,
            options(pure, readonly, nostack, preserves_flags),
        );
        state.as_ref()
    }
}

#[inline(always)]
pub fn current() -> &'static ThreadState {
    try_current().unwrap_or_else(|| missing_state())
}

pub(super) fn set_current(state: Option<&'static ThreadState>) {
    // SAFETY: writes this thread's slot.
    unsafe {
        asm!(
            "mov {offset}, qword ptr [rip + pyerr_thread_state@gottpoff]",
            "mov qword ptr fs:[{offset}], {state}",
            offset = out(reg) _,
            state = in(reg) state.map_or(ptr::null(), ptr::from_ref),
            options(nostack, preserves_flags),
        );
    }
}

/// Stops the process, naming the API function that was called without the GIL.
#[cold]
#[inline(never)]
pub fn missing_state() -> ! {
    let rule = "it must be called after Py_Initialize, by a thread that holds the GIL (see PyGILState_Ensure)";
    fatal::misuse(
        fatal::function_called().unwrap_or("a Python API function"),
        format_args!("{rule}"),
    )
}
