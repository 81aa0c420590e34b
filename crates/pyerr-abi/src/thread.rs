//! The state of a thread.

use core::ffi::{c_int, c_uint, c_ulong};

use crate::*;

/// Whether a thread held the lock before `PyGILState_Ensure`.
pub type PyGILState_STATE = c_uint;
pub const PyGILState_LOCKED: PyGILState_STATE = 0;
pub const PyGILState_UNLOCKED: PyGILState_STATE = 1;

pub type Py_tracefunc =
    Option<unsafe extern "C" fn(*mut PyObject, *mut PyFrameObject, c_int, *mut PyObject) -> c_int>;
pub type PyOS_sighandler_t = Option<unsafe extern "C" fn(c_int)>;

/// What the threads share.
#[repr(C)]
pub struct PyInterpreterState {
    _opaque: [u8; 0],
}

/// A frame that runs bytecode.
#[repr(C)]
pub struct _PyInterpreterFrame {
    _opaque: [u8; 0],
}

/// Storage for frames that run bytecode.
#[repr(C)]
pub struct _PyStackChunk {
    _opaque: [u8; 0],
}

/// An exception that is being handled.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct _PyErr_StackItem {
    pub exc_value: *mut PyObject,
    pub previous_item: *mut _PyErr_StackItem,
}

/// Where compiled bytecode would have left off.
#[cfg(since = "3.15")]
#[repr(C)]
pub struct _PyExitData {
    _opaque: [u8; 0],
}

/// What would keep an interpreter from stopping.
#[cfg(since = "3.15")]
#[repr(C)]
pub struct PyInterpreterGuard {
    _opaque: [u8; 0],
}

/// Room that `PyThreadState_Ensure` would use.
#[cfg(since = "3.15")]
#[repr(C)]
#[derive(Clone, Copy)]
pub struct _PyThreadState_ensure {
    pub counter: Py_ssize_t,
    pub delete_on_release: c_int,
    pub owned_guard: *mut PyInterpreterGuard,
}

/// Room that an interpreter would use.
#[cfg(since = "3.14")]
#[repr(C)]
#[derive(Clone, Copy)]
pub struct _PyRemoteDebuggerSupport {
    pub debugger_pending_call: i32,
    pub debugger_script_path: [core::ffi::c_char; 512],
}

/// A thread. Most fields serve an interpreter, and only keep the others at their offsets.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyThreadState {
    pub prev: *mut PyThreadState,
    pub next: *mut PyThreadState,
    pub interp: *mut PyInterpreterState,
    pub eval_breaker: usize,
    pub _status: u32,
    #[cfg(since = "3.14")]
    pub holds_gil: c_int,
    #[cfg(since = "3.15")]
    pub gil_requested: c_int,
    pub _whence: c_int,
    pub state: c_int,
    pub py_recursion_remaining: c_int,
    pub py_recursion_limit: c_int,
    #[cfg(before = "3.14")]
    pub c_recursion_remaining: c_int,
    pub recursion_headroom: c_int,
    pub tracing: c_int,
    pub what_event: c_int,
    pub current_frame: *mut _PyInterpreterFrame,
    #[cfg(since = "3.15")]
    pub base_frame: *mut _PyInterpreterFrame,
    #[cfg(since = "3.15")]
    pub last_profiled_frame: *mut _PyInterpreterFrame,
    #[cfg(since = "3.15")]
    pub last_profiled_frame_seq: usize,
    pub c_profilefunc: Py_tracefunc,
    pub c_tracefunc: Py_tracefunc,
    pub c_profileobj: *mut PyObject,
    pub c_traceobj: *mut PyObject,
    /// The error indicator.
    pub current_exception: *mut PyObject,
    /// The handled exception. It points to `exc_state`.
    pub exc_info: *mut _PyErr_StackItem,
    pub dict: *mut PyObject,
    pub gilstate_counter: c_int,
    pub async_exc: *mut PyObject,
    pub thread_id: c_ulong,
    pub native_thread_id: c_ulong,
    pub delete_later: *mut PyObject,
    pub critical_section: usize,
    pub coroutine_origin_tracking_depth: c_int,
    pub async_gen_firstiter: *mut PyObject,
    pub async_gen_finalizer: *mut PyObject,
    pub context: *mut PyObject,
    pub context_ver: u64,
    pub id: u64,
    pub datastack_chunk: *mut _PyStackChunk,
    pub datastack_top: *mut *mut PyObject,
    pub datastack_limit: *mut *mut PyObject,
    #[cfg(since = "3.15")]
    pub datastack_cached_chunk: *mut _PyStackChunk,
    pub exc_state: _PyErr_StackItem,
    #[cfg(before = "3.14")]
    pub previous_executor: *mut PyObject,
    #[cfg(since = "3.14")]
    pub current_executor: *mut PyObject,
    #[cfg(since = "3.15")]
    pub jit_exit: *mut _PyExitData,
    pub dict_global_version: u64,
    pub threading_local_key: *mut PyObject,
    pub threading_local_sentinel: *mut PyObject,
    #[cfg(since = "3.14")]
    pub remote_debugger_support: _PyRemoteDebuggerSupport,
    #[cfg(since = "3.15")]
    pub ensure: _PyThreadState_ensure,
    #[cfg(before = "3.15")]
    pub datastack_cached_chunk: *mut _PyStackChunk,
}
