//! Where the checkout and its build products are.

use std::env;
use std::path::{self, Path, PathBuf};
use std::process::Command;

/// The top of the checkout.
pub fn root() -> PathBuf {
    // Cargo sets this at run time too, and that value stays right after a checkout is moved.
    let running = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
    let mut folders = running.ancestors().chain(Path::new(env!("CARGO_MANIFEST_DIR")).ancestors());
    let root = folders.find(|dir| dir.is_absolute() && dir.join("crates/pyerr-toolchain").is_dir());
    root.expect("pyerr's tools run from a checkout").to_owned()
}

/// The folder that everything built or downloaded goes under.
pub fn target_dir() -> PathBuf {
    let chosen = env::var_os("CARGO_TARGET_DIR").and_then(|dir| path::absolute(dir).ok());
    chosen.unwrap_or_else(|| root().join("target"))
}

/// The folder of `pyerr.h` and the `Python.h` over it.
pub fn include_dir() -> PathBuf {
    root().join("include")
}

/// A cargo subcommand on this workspace. It keeps the caller's working directory.
pub fn cargo(subcommand: &str) -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.arg(subcommand).arg("--manifest-path").arg(root().join("Cargo.toml"));
    cargo.env("CARGO_TARGET_DIR", target_dir());
    cargo
}
