//! Python's exceptions for safe Rust: classes, chains, tracebacks and warnings, as CPython prints them.
//!
//! ```
//! use pyerr::Builtin;
//!
//! let report = pyerr::with_gil(|gil| {
//!     let error = gil.error(Builtin::KeyError, "port");
//!     assert!(error.is(Builtin::LookupError));
//!     error.with_note("see settings.toml").report()
//! });
//! assert_eq!(report, "KeyError: 'port'\nsee settings.toml\n");
//! ```
//!
//! Objects are bound to the GIL, so none can leave the closure:
//!
//! ```compile_fail
//! let error = pyerr::with_gil(|gil| gil.error(pyerr::Builtin::KeyError, "port"));
//! ```
//!
//! Nor can another thread have one:
//!
//! ```compile_fail,E0277
//! pyerr::with_gil(|gil| {
//!     let error = gil.error(pyerr::Builtin::KeyError, "port");
//!     std::thread::scope(|scope| _ = scope.spawn(|| error.print()));
//! });
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod class;
mod error;
mod gil;

pub use class::{Class, IntoClass};
pub use error::Error;
pub use gil::{Gil, with_gil};
pub use pyerr_runtime::exceptions::classes::Builtin;
