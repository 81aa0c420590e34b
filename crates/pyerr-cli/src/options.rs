//! The command line.

use std::ffi::OsString;
use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, ValueEnum};
use pyerr_records::{Injection, Statement};

use crate::launch::Abi;
use crate::script;

const EXIT_STATUS: &str =
    "Exit status: 0 when clean, 1 on findings, 2 when the check could not be made.";

/// Finds error-path bugs in C that uses the Python API, and names the line
#[derive(Parser)]
#[command(name = "pyerr", version, after_help = EXIT_STATUS)]
pub enum Command {
    /// Run a program once, and report leaks, uses of freed objects and mishandled errors
    #[command(after_help = EXIT_STATUS)]
    Check(Check),
    /// Make each API call fail in turn with MemoryError, and check every run
    #[command(after_help = EXIT_STATUS)]
    Sweep(Sweep),
    /// Be the process that `--module` is loaded into
    #[command(hide = true)]
    Host { library: PathBuf },
}

#[derive(Args)]
pub struct Check {
    /// Make the Nth failure point fail, as a sweep does; N+ fails it and all later ones
    #[arg(long, value_name = "N[+]")]
    pub fail: Option<Injection>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Sweep {
    /// How many runs to make at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZero<usize>>,
    /// Fail only the first N calls from each call stack, to shorten the sweep of a loop
    #[arg(long, value_name = "N")]
    pub per_site: Option<NonZero<u64>>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Common {
    /// Import this extension module, instead of running a program
    #[arg(long, value_name = "FILE.so", conflicts_with = "program")]
    pub module: Option<PathBuf>,
    /// A call to make in the module, such as 'name(1, "text", key=b"x")'; may be repeated
    #[arg(long, value_name = "CALL", requires = "module", conflicts_with = "program", value_parser = script::parse)]
    pub call: Vec<Statement>,
    /// The form of the report: text goes to stderr, the others to stdout
    #[arg(long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
    /// Write the report to this file
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Leave out known findings, listed one a line as KIND PLACE; may be repeated
    #[arg(long, value_name = "FILE")]
    pub suppressions: Vec<PathBuf>,
    /// Exit with 1 on warnings too
    #[arg(long)]
    pub deny_warnings: bool,
    /// Report a hang when a run takes longer [default: none; in a sweep, 20 times the first run and at least 5]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// The version of CPython to stand in for, where the program or the module does not tell [default: 3.14]
    #[arg(long, value_name = "3.N")]
    pub abi: Option<Abi>,
    /// The checked build of libpyerr [default: the one installed with this command]
    #[arg(long, value_name = "FILE", env = "PYERR_CHECKED_LIBRARY", hide_env_values = true)]
    pub library: Option<PathBuf>,
    /// A program linked to libpyerr or to libpython, and its arguments
    #[arg(value_name = "PROGRAM", trailing_var_arg = true, required_unless_present = "module")]
    pub program: Vec<OsString>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Sarif,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text.parse::<f64>().ok().filter(|seconds| (0.001..1e9).contains(seconds));
    number
        .map(Duration::from_secs_f64)
        .ok_or("expected a positive number of seconds, such as 30 or 0.5")
}
