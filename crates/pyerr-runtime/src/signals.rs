//! Signals.

use crate::prelude::*;

/// As `PyErr_CheckSignals`.
pub fn check() -> PyResult<()> {
    Ok(())
}
