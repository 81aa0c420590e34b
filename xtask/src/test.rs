//! `cargo xtask test`: every check that the project has.

use anyhow::{Result, ensure};
use pyerr_toolchain::{Abi, Reference, Run, workspace};

use crate::{Build, prerequisites, tool};

/// Runs all the steps, even after one has failed.
pub fn test(build: &Build) -> Result<()> {
    // Downloads come first, so that a machine which cannot make them fails at once.
    let reference = Reference::find(Abi::DEFAULT)?;
    let mut rust_tests = workspace::cargo("test");
    prerequisites::provide(rust_tests.args(["--workspace", "--no-fail-fast"]))?;
    let mut codegen = tool::command(tool::CODEGEN);
    codegen.arg("--check");
    let mut workloads = tool::command(tool::BENCH);
    workloads.arg("--check");
    let check = |name| {
        let mut runner = tool::command(tool::CONFORMANCE);
        runner.args(["--check", name]);
        runner
    };

    let steps = [
        ("Rust tests", rust_tests),
        ("generated files", codegen),
        ("conformance", tool::command(tool::CONFORMANCE)),
        ("strain", check("strain")),
        ("valgrind", check("valgrind")),
        ("failed allocations", check("allocations")),
        ("benchmark workloads", workloads),
    ];
    let mut failed = Vec::new();
    for (name, mut command) in steps {
        eprintln!("\n== {name}");
        command.env(Reference::VARIABLE, &reference.home).env("PYERR_DEV", build.dev.to_string());
        if command.run().is_err() {
            failed.push(name);
        }
    }
    ensure!(failed.is_empty(), "these failed: {}", failed.join(", "));
    eprintln!("\nAll tests passed.");
    Ok(())
}
