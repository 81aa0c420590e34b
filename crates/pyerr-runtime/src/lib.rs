//! The object model under CPython's exception API: handles, types, built-in objects, thread state,
//! the error indicator and the exception classes.
//!
//! Every function here expects its thread to hold the GIL, unless it says otherwise.

extern crate self as pyerr_runtime;

pub use pyerr_abi as abi;

pub mod boundary;
mod call_stack;
pub mod capture;
pub mod errno;
pub mod exceptions;
pub mod fatal;
pub mod frames;
pub mod gc;
pub mod handle;
pub mod hooks;
pub mod indicator;
pub mod lifecycle;
pub mod math;
pub mod memory;
pub mod prelude;
pub mod protocol;
pub mod recursion;
pub mod signals;
pub mod spelling;
pub mod strings;
pub mod system;
pub mod text;
pub mod thread;
pub mod types;
pub mod values;
pub mod watch;
pub mod weak;
