//! The version of CPython whose ABI this is.

use core::ffi::c_int;

pub const PY_RELEASE_LEVEL_ALPHA: c_int = 0xA;
pub const PY_RELEASE_LEVEL_BETA: c_int = 0xB;
pub const PY_RELEASE_LEVEL_GAMMA: c_int = 0xC;
pub const PY_RELEASE_LEVEL_FINAL: c_int = 0xF;

pub const PY_MAJOR_VERSION: c_int = 3;
#[cfg(abi = "3.13")]
pub const PY_MINOR_VERSION: c_int = 13;
#[cfg(abi = "3.14")]
pub const PY_MINOR_VERSION: c_int = 14;
#[cfg(abi = "3.15")]
pub const PY_MINOR_VERSION: c_int = 15;
#[cfg(abi = "3.13")]
pub const PY_MICRO_VERSION: c_int = 15;
#[cfg(abi = "3.14")]
pub const PY_MICRO_VERSION: c_int = 8;
#[cfg(abi = "3.15")]
pub const PY_MICRO_VERSION: c_int = 0;
pub const PY_RELEASE_LEVEL: c_int = PY_RELEASE_LEVEL_FINAL;
pub const PY_RELEASE_SERIAL: c_int = 0;
pub const PY_VERSION_HEX: c_int = (PY_MAJOR_VERSION << 24)
    | (PY_MINOR_VERSION << 16)
    | (PY_MICRO_VERSION << 8)
    | (PY_RELEASE_LEVEL << 4)
    | PY_RELEASE_SERIAL;

#[cfg(abi = "3.13")]
pub const PY_VERSION: &str = "3.13.15";
#[cfg(abi = "3.14")]
pub const PY_VERSION: &str = "3.14.8";
#[cfg(abi = "3.15")]
pub const PY_VERSION: &str = "3.15.0";

/// What `PyModule_Create` passes to `PyModule_Create2`.
pub const PYTHON_API_VERSION: c_int = 1013;
pub const PYTHON_ABI_VERSION: c_int = 3;
