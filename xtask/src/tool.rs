//! The commands that are crates of their own: `conformance`, `bench` and `codegen`.

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::process::Command;

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::workspace;

pub const BENCH: &str = "pyerr-bench";
pub const CODEGEN: &str = "pyerr-codegen";
pub const CONFORMANCE: &str = "pyerr-conformance";

/// Arguments that the tool reads for itself, `--help` among them.
#[derive(Args)]
#[command(disable_help_flag = true)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    arguments: Vec<OsString>,
}

/// A command that builds and runs a tool.
pub fn command(package: &str) -> Command {
    let mut cargo = workspace::cargo("run");
    cargo.args(["--package", package, "--"]);
    cargo
}

/// Replaces this process with a tool.
pub fn hand_over(package: &str, Arguments { arguments }: &Arguments) -> Result<()> {
    Err(command(package).args(arguments).exec()).context("cannot start cargo")
}
