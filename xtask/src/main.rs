//! The project's commands. Heavy tools are crates of their own, built only when they are asked for.

mod archive;
mod check;
mod dist;
mod install;
mod package;
mod prerequisites;
mod run;
mod test;
mod tool;

use std::process::ExitCode;

use clap::builder::FalseyValueParser;
use clap::{Args, Parser};
use pyerr_toolchain::Profile;

/// Builds, tests and installs pyerr
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Compile a C or C++ program, link it to libpyerr and run it
    Run(run::Options),
    /// Compile a C or C++ program and run `pyerr check` on it
    Check(check::Options),
    /// Compile a C or C++ program and run `pyerr sweep` on it
    Sweep(check::Options),
    /// Build the pyerr command and run it
    Pyerr(check::Passed),
    /// Run every test, conformance included
    Test(Build),
    /// Run the C cases on libpython and on libpyerr, and compare
    Conformance(tool::Arguments),
    /// Time C workloads on libpyerr and on libpython, and print the ratios
    Bench(tool::Arguments),
    /// Regenerate the header and the generated pages, or check them with --check
    Codegen(tool::Arguments),
    /// Install the libraries, the drop-in, the headers, the package files and the command
    Install(install::Options),
    /// Pack what `install` installs as a relocatable tarball and a .deb
    Dist(dist::Options),
}

#[derive(Args)]
struct Build {
    /// Use the unoptimised library, which builds faster
    #[arg(long, env = "PYERR_DEV", value_parser = FalseyValueParser::new())]
    dev: bool,
}

impl Build {
    fn profile(&self) -> Profile {
        Profile::from_dev_flag(self.dev)
    }
}

fn main() -> ExitCode {
    let result = match Task::parse() {
        Task::Run(options) => run::run(&options),
        Task::Check(options) => check::compile_and("check", &options),
        Task::Sweep(options) => check::compile_and("sweep", &options),
        Task::Pyerr(passed) => check::pyerr(&passed),
        Task::Test(build) => test::test(&build),
        Task::Conformance(arguments) => tool::hand_over(tool::CONFORMANCE, &arguments),
        Task::Bench(arguments) => tool::hand_over(tool::BENCH, &arguments),
        Task::Codegen(arguments) => tool::hand_over(tool::CODEGEN, &arguments),
        Task::Install(options) => install::install(&options),
        Task::Dist(options) => dist::dist(&options),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
