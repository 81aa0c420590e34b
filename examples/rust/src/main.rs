//! Python's exceptions in safe Rust: make a class, chain two errors, match them and print them.

#![forbid(unsafe_code)]

use std::fs;
use std::path::Path;

use pyerr::{Builtin, Error, Gil};

fn read_settings<'gil>(gil: Gil<'gil>, path: &Path) -> Result<String, Error<'gil>> {
    fs::read_to_string(path).map_err(|error| gil.io_error(&error, Some(path)))
}

fn start(gil: Gil<'_>) -> Result<(), Error<'_>> {
    let settings_error = gil.new_class("app.SettingsError", Builtin::RuntimeError)?;
    gil.warn(Builtin::UserWarning, "no settings were named")?;
    let settings = read_settings(gil, Path::new("absent.toml"))
        .map_err(|cause| gil.error(&settings_error, "cannot start").with_cause(cause))?;
    print!("{settings}");
    Ok(())
}

fn main() {
    pyerr::with_gil(|gil| {
        if let Err(error) = start(gil) {
            println!("{error}");
            if error.cause().is_some_and(|cause| cause.is(Builtin::FileNotFoundError)) {
                error.with_note("create the file, then try again").print();
            }
        }
    });
}
