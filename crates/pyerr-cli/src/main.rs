//! The `pyerr` command: runs a program on the checked build of libpyerr, and reports what that finds.

mod findings;
mod launch;
mod options;
mod render;
mod script;
mod session;
mod suppressions;
mod sweep;
mod symbols;
mod text_file;

use std::process::ExitCode;

use clap::Parser;

use crate::options::Command;

const FINDINGS: u8 = 1;
const USAGE_ERROR: u8 = 2;

fn main() -> ExitCode {
    let status = match Command::parse() {
        Command::Check(options) => session::check(&options).map(status_of),
        Command::Sweep(options) => session::sweep(&options).map(status_of),
        Command::Host { library } => script::host(&library),
    };
    ExitCode::from(status.unwrap_or_else(|error| {
        eprintln!("error: {}", render::printable(&format!("{error:#}")));
        USAGE_ERROR
    }))
}

fn status_of(verdict: session::Verdict) -> u8 {
    match verdict {
        session::Verdict::Clean => 0,
        session::Verdict::Faulty => FINDINGS,
        session::Verdict::Interrupted => 128 + libc::SIGINT as u8,
    }
}
