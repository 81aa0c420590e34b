//! Making the static library that rustc wrote fit to install.
//!
//! rustc's archive exports Rust's standard library, which would clash with any other Rust library
//! in the program. Ours is one object, with the exports of the shared library and no others.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use pyerr_toolchain::{Library, Run, cache};

/// Returns the path of the new archive.
pub fn seal(library: &Library) -> Result<PathBuf> {
    let folder = library.archive.with_file_name("sealed");
    let key = cache::digest((library.archive.metadata()?.modified()?, include_str!("archive.rs")));
    cache::refresh(&folder, key, || {
        let tool = |line: &str| {
            let mut words = line.split_whitespace();
            let mut tool = Command::new(words.next().unwrap_or_default());
            tool.args(words).current_dir(&folder);
            tool
        };
        let listing =
            tool("nm --dynamic --defined-only --portability").arg(&library.path).read()?;
        let exports: Vec<_> = listing.lines().filter_map(|line| line.split(' ').next()).collect();
        fs::write(folder.join("exports"), exports.join("\n") + "\n")?;

        // Groups are dissolved, since a later link would discard ours for another library's.
        tool("ld --relocatable --force-group-allocation --gc-sections --strip-debug -o pyerr.o")
            .args(exports.iter().map(|name| format!("--require-defined={name}")))
            .arg("--whole-archive")
            .arg(&library.archive)
            .read()?;
        tool("objcopy --keep-global-symbols=exports --remove-section=.llvm* pyerr.o").read()?;
        tool("ar rcsD libpyerr.a pyerr.o").read().map(drop)
    })
    .context("cannot make the static library")?;
    Ok(folder.join("libpyerr.a"))
}
