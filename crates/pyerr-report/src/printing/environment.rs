//! The environment variables that affect printing, as they were at start-up.

use std::cell::Cell;
use std::env;

use pyerr_runtime::prelude::*;

#[derive(Clone, Copy)]
struct Settings {
    /// `None` leaves it to whether the stream is a terminal.
    colour: Option<bool>,
    inspect: bool,
}

static SETTINGS: Global<Cell<Settings>> =
    Global::new(Cell::new(Settings { colour: None, inspect: false }));

/// Notes the variables. Like libpython, we do not see later changes to them.
pub fn read_environment() {
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    let is = |name, expected| env::var_os(name).is_some_and(|value| value == expected);
    let verdicts = [
        (is("PYTHON_COLORS", "0"), false),
        (is("PYTHON_COLORS", "1"), true),
        (is_set("NO_COLOR"), false),
        (is_set("FORCE_COLOR"), true),
        (is("TERM", "dumb"), false),
    ];
    let colour = verdicts.into_iter().find_map(|(applies, verdict)| applies.then_some(verdict));
    SETTINGS.set(Settings { colour, inspect: is_set("PYTHONINSPECT") });
}

/// Whether `PYTHONINSPECT` asks that SystemExit not end the process.
pub fn is_inspecting() -> bool {
    SETTINGS.get().inspect
}

pub fn wants_colour(file: &Object) -> PyResult<bool> {
    if let Some(verdict) = SETTINGS.get().colour {
        return Ok(verdict);
    }
    let Some(fileno) = file.optional_attribute(name!("fileno"))? else { return Ok(false) };
    match fileno.call(&[]).and_then(|descriptor| descriptor.to_c_int()) {
        // SAFETY: `isatty` accepts any number.
        Ok(descriptor) => Ok(unsafe { libc::isatty(descriptor) } == 1),
        Err(raised) => {
            raised.catch(&exc::OSError)?;
            file.optional_attribute(name!("isatty"))?
                .map_or(Ok(false), |isatty| isatty.call(&[])?.is_true())
        }
    }
}
