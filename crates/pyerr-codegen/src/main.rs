//! The `cargo xtask codegen` command.

use std::process::ExitCode;

use clap::Parser;
use pyerr_toolchain::{Abi, workspace};

/// Regenerates the header, the API page and the list of exports
#[derive(Parser)]
#[command(bin_name = "cargo xtask codegen")]
struct Options {
    /// Write nothing, and fail if a file is stale
    #[arg(long)]
    check: bool,
    /// The build of the library to hold them against. The files serve every ABI
    #[arg(long, default_value_t = Abi::DEFAULT)]
    abi: Abi,
}

fn main() -> ExitCode {
    let Options { check, abi } = Options::parse();
    match pyerr_codegen::run(&workspace::root(), abi, check) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
