//! `cargo xtask pyerr`, `check` and `sweep`: the `pyerr` command, straight from a checkout.

use std::ffi::OsString;
use std::fs;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{self, Command};

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::{Abi, Checker, Language, Run, cache, workspace};

use crate::Build;

#[derive(Args)]
#[command(disable_help_flag = true)]
pub struct Passed {
    #[command(flatten)]
    build: Build,
    /// The version of CPython whose ABI to build the checked library for
    #[arg(long, default_value_t = Abi::DEFAULT)]
    abi: Abi,
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    arguments: Vec<OsString>,
}

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    build: Build,
    /// A .c or .cpp file that includes <Python.h> and defines main; then options for the pyerr
    /// command; then -- and arguments for the program
    #[arg(
        value_name = "FILE",
        required = true,
        allow_hyphen_values = true,
        trailing_var_arg = true
    )]
    words: Vec<OsString>,
}

/// Replaces this process with the command.
pub fn pyerr(Passed { build, abi, arguments }: &Passed) -> Result<()> {
    Err(Command::new(nearby(&Checker::build(*abi, build.profile())?.command))
        .args(arguments)
        .exec())
    .context("cannot start pyerr")
}

/// Compiles a program, and replaces this process with `pyerr check` or `pyerr sweep` on it.
pub fn compile_and(subcommand: &str, Options { build, words }: &Options) -> Result<()> {
    let (file, rest) = words.split_first().context("a file is needed")?;
    let mut parts = rest.splitn(2, |word| word == "--");
    let (options, arguments) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    let (checker, program) = compile(Path::new(file), build)?;
    let mut pyerr = Command::new(nearby(&checker.command));
    pyerr.arg(subcommand).args(options).arg("--").arg(nearby(&program)).args(arguments);
    Err(pyerr.exec()).context("cannot start pyerr")
}

fn compile(file: &Path, build: &Build) -> Result<(Checker, PathBuf)> {
    let name = file.display();
    let (language, stem) = Language::of(file).zip(file.file_stem()).with_context(|| {
        format!("{name} is not a .c or .cpp file; for a built program or a module, use `cargo xtask pyerr`")
    })?;
    let source = file.canonicalize().with_context(|| format!("cannot open {name}"))?;
    let checker = Checker::build(Abi::DEFAULT, build.profile())?;

    let dir = workspace::target_dir().join(format!("checked/{:016x}", cache::digest(source)));
    fs::create_dir_all(&dir)?;
    let (partial, program) = (dir.join(format!(".{}", process::id())), dir.join(stem));
    let mut compiler = language.compiler();
    // Without optimisation, every call keeps its own line and its own frame.
    compiler
        .args(["-g", "-O0", "-Wall", "-I"])
        .arg(workspace::include_dir())
        .arg(file)
        .arg(&checker.library);
    compiler.args(["-pthread", "-lm", "-o"]).arg(&partial);
    compiler.run().with_context(|| format!("cannot build {name}"))?;
    fs::rename(partial, &program)?;
    Ok((checker, program))
}

/// Keeps the command that replays a failure short.
fn nearby(path: &Path) -> &Path {
    let here = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(here).ok().filter(|rest| rest.components().count() > 1).unwrap_or(path)
}
