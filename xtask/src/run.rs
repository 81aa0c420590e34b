//! `cargo xtask run`: one C or C++ file, compiled and run on libpyerr.

use std::ffi::OsString;
use std::fs;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::{Language, Library, Run, cache, workspace};

use crate::Build;

#[derive(Args)]
pub struct Options {
    /// A .c or .cpp file that includes <Python.h> and defines main
    file: PathBuf,
    #[command(flatten)]
    build: Build,
    /// Arguments for the program
    #[arg(last = true)]
    args: Vec<OsString>,
}

/// Replaces this process with the program, whose exit status thus becomes the command's.
pub fn run(Options { file, build, args }: &Options) -> Result<()> {
    let name = file.display();
    let source = file.canonicalize().with_context(|| format!("cannot open {name}"))?;
    let (language, stem) = Language::of(file)
        .zip(file.file_stem())
        .with_context(|| format!("{name} is not a .c or .cpp file"))?;
    let library = Library::build(build.profile())?;

    let dir = workspace::target_dir().join(format!("run/{:016x}", cache::digest(source)));
    fs::create_dir_all(&dir)?;
    // Renaming lets several runs of one file overlap.
    let (partial, program) = (dir.join(format!(".{}", std::process::id())), dir.join(stem));
    let mut compiler = language.compiler();
    compiler.args(["-g", "-O1", "-Wall", "-I"]).arg(workspace::include_dir()).arg(file);
    compiler.args(library.link_flags()).args(["-pthread", "-lm", "-o"]).arg(&partial);
    compiler.run().with_context(|| format!("cannot build {name}"))?;
    fs::rename(partial, &program)?;

    Err(Command::new(&program).args(args).exec())
        .with_context(|| format!("cannot start {}", program.display()))
}
