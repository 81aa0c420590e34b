//! `cargo xtask test`: every check that the project has.

use std::env;
use std::process::Command;

use anyhow::{Result, ensure};
use pyerr_toolchain::{Abi, Reference, Run, workspace};

use crate::{Build, prerequisites, tool};

/// Runs all the steps, even after one has failed.
pub fn test(build: &Build) -> Result<()> {
    // Downloads come first, so that a machine which cannot make them fails at once.
    let versions = Abi::SUPPORTED.iter().chain([&Abi::BEFORE_IMMORTALITY]);
    let homes = versions.map(|&abi| Ok(Reference::find(abi)?.home)).collect::<Result<Vec<_>>>()?;
    let homes = env::join_paths(homes)?;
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
    let named = |(name, command): (&str, Command)| (name.to_owned(), command);
    let mut failed = Vec::new();
    for (name, mut command) in steps.into_iter().map(named).chain(abi_steps()) {
        eprintln!("\n== {name}");
        command.env(Reference::VARIABLE, &homes).env("PYERR_DEV", build.dev.to_string());
        if command.run().is_err() {
            failed.push(name);
        }
    }
    ensure!(failed.is_empty(), "these failed: {}", failed.join(", "));
    eprintln!("\nAll tests passed.");
    Ok(())
}

/// Old programs of the stable ABI on every version, and the whole suite on all but the default.
fn abi_steps() -> Vec<(String, Command)> {
    let mut steps = Vec::new();
    for &abi in Abi::SUPPORTED {
        let mut add = |name: &str, tool, arguments: &[&str]| {
            let mut command = tool::command(tool);
            command.args(["--abi", &abi.to_string()]).args(arguments);
            steps.push((format!("{name} on {abi}"), command));
        };
        if abi != Abi::DEFAULT {
            add("exports", tool::CODEGEN, &["--check"]);
            add("conformance", tool::CONFORMANCE, &[]);
        }
        add("stable ABI", tool::CONFORMANCE, &["--stable-abi"]);
    }
    steps
}
