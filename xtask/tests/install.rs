//! An installed copy serves a program by each route: pkg-config, the archive and the drop-in.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::Result;
use pyerr_toolchain::{Abi, Language, Reference, Run, SONAME, workspace};

/// Builds the example with flags that a shell expands, as a makefile's would be.
fn build(program: &Path, prefix: &Path, flags: &str) -> Result<()> {
    let compiler = Language::C.compiler();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!(r#"eval '"$@"' "{flags}""#), "sh"]);
    shell
        .arg(compiler.get_program())
        .args(compiler.get_args())
        .args(["-std=c11", "-o"])
        .arg(program);
    shell.arg(workspace::root().join("examples/raise_and_fetch.c"));
    shell.env("PKG_CONFIG", env::var_os("PKG_CONFIG").unwrap_or_else(|| "pkg-config".into()));
    shell.env("PKG_CONFIG_PATH", prefix.join("lib/pkgconfig")).read().map(drop)
}

/// Checks what a program prints, and returns the loader's list of the libraries it runs on.
fn check(program: &mut Command, expected: &str) -> Result<String> {
    assert_eq!(program.read()?, expected);
    program.env("LD_TRACE_LOADED_OBJECTS", "1").read()
}

#[test]
fn a_staged_installation_works_once_it_is_moved_to_its_prefix() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let (stage, prefix) = (scratch.path().join("stage"), scratch.path().join("a prefix"));
    // The second time replaces the first.
    for _ in 0..2 {
        Command::new(env!("CARGO_BIN_EXE_xtask"))
            .args(["install", "--prefix"])
            .arg(&prefix)
            .env("DESTDIR", &stage)
            .read()?;
    }
    assert!(!prefix.exists());
    fs::rename(stage.join(prefix.strip_prefix("/")?), &prefix)?;
    let lib = prefix.join("lib");

    let reference = Reference::find(Abi::DEFAULT)?;
    let program = scratch.path().join("program");
    let mut compiler = Language::C.compiler();
    compiler
        .args(reference.include_flags())
        .arg(workspace::root().join("examples/raise_and_fetch.c"));
    compiler
        .arg(&reference.library)
        .args(["-Wl,--allow-shlib-undefined", "-o"])
        .arg(&program)
        .read()?;
    let expected = reference.command(&program).read()?;
    assert!(expected.contains("ValueError"), "{expected}");

    let drop_in = lib.join("pyerr/3.14");
    let loaded =
        check(Command::new(&program).env_clear().env("LD_LIBRARY_PATH", &drop_in), &expected)?;
    assert!(loaded.contains(&format!("{}/libpython3.14.so.1.0", drop_in.display())), "{loaded}");

    build(&program, &prefix, "$($PKG_CONFIG --cflags --libs pyerr)")?;
    let loaded = check(Command::new(&program).env_clear(), &expected)?;
    assert!(loaded.contains(&format!("{SONAME} => {}", lib.join(SONAME).display())), "{loaded}");

    // With the shared library gone, the linker takes the archive.
    fs::remove_file(lib.join("libpyerr.so"))?;
    build(&program, &prefix, "$($PKG_CONFIG --static --cflags --libs pyerr)")?;
    let loaded = check(Command::new(&program).env_clear(), &expected)?;
    assert!(!loaded.contains("libpy"), "{loaded}");
    Ok(())
}
