//! Clients that see only symbols, and the guard against another Python's capturing them.

use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use pyerr_toolchain::{Abi, Reference};

use crate::sandbox::{Printed, Sandbox};
use crate::tools::TOOLS;

/// The JVM's own launcher, since `java` may be a script.
fn java_launcher(sandbox: &Sandbox) -> Result<PathBuf> {
    let settings = sandbox.shell("java -XshowSettings:properties -version")?.stderr;
    let home = settings.lines().find_map(|line| line.trim().strip_prefix("java.home = "));
    Ok(Path::new(home.context("java does not say where it is")?).join("bin/java"))
}

#[test]
fn java_prints_the_same_through_jna_on_both_libraries() -> Result<()> {
    let (sandbox, reference) = (Sandbox::installed()?, Reference::find(Abi::DEFAULT)?);
    let run = |mut java: Command, library: &Path| {
        java.arg("-cp").arg(&TOOLS.jna);
        Printed::by(java.arg("examples/java/Errors.java").arg(library))
    };
    let java = java_launcher(&sandbox)?;
    let expected = run(sandbox.confine(&reference.command(&java)), &reference.library)?;
    assert!(expected.stdout.contains("cause: KeyError('port')"), "{expected:?}");
    assert!(expected.stderr.contains("UserWarning: using port 80"), "{expected:?}");
    assert_eq!(run(sandbox.command(&java), &sandbox.prefix.join("lib/libpyerr.so"))?, expected);
    Ok(())
}

fn python(sandbox: &Sandbox) -> Result<Command> {
    Ok(sandbox.confine(&Reference::find(Abi::DEFAULT)?.interpreter()))
}

#[test]
fn ctypes_works_with_deep_binding() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    let library = sandbox.prefix.join("lib/libpyerr.so");
    let printed = Printed::by(python(&sandbox)?.arg("examples/ctypes/errors.py").arg(library))?;
    let stdout = "is a LookupError: 1\nraised: KeyError('port')\ncause: None\n\
                  is this interpreter's None: False\n";
    assert_eq!(printed, Printed { stdout: stdout.into(), stderr: String::new() });
    Ok(())
}

/// The message with which a program aborts.
fn last_words(program: &mut Command) -> Result<String> {
    let output = program.output()?;
    let stderr = String::from_utf8(output.stderr)?;
    assert_eq!(output.status.signal(), Some(libc::SIGABRT), "{stderr}");
    Ok(stderr)
}

#[track_caller]
fn assert_reports_capture(message: &str, captor: &str) {
    let start = "pyerr: fatal error: loading the library: another Python in this process (";
    let rest = message.strip_prefix(start).and_then(|rest| rest.split_once(") has captured"));
    let is_complete =
        |(file, cure): (&str, &str)| file.contains(captor) && cure.contains("RTLD_DEEPBIND");
    assert!(rest.is_some_and(is_complete), "{message}");
}

#[test]
fn ctypes_without_deep_binding_is_stopped_before_any_call() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    for opener in
        ["CDLL(sys.argv[1])", "CDLL(sys.argv[1], ctypes.RTLD_GLOBAL)", "PyDLL(sys.argv[1])"]
    {
        let (mut python, script) =
            (python(&sandbox)?, format!("import ctypes, sys; ctypes.{opener}"));
        let message = last_words(python.args(["-c", &script]).arg(sandbox.library(Abi::DEFAULT)))?;
        assert_reports_capture(&message, "python3.14");
    }
    Ok(())
}

#[test]
fn a_program_that_embeds_libpython_needs_deep_binding_too() -> Result<()> {
    let (sandbox, reference) = (Sandbox::installed()?, Reference::find(Abi::DEFAULT)?);
    let program = sandbox.build_on_libpython("programs/embeds_libpython.c")?;
    let opening = |mode| {
        let mut host = sandbox.confine(&reference.command(&program));
        host.arg(sandbox.library(Abi::DEFAULT)).arg(mode);
        host
    };
    assert_reports_capture(&last_words(&mut opening("plain"))?, "libpython3.14.so");
    assert_eq!(Printed::by(&mut opening("deep"))?.stderr, "");
    Ok(())
}

#[test]
fn an_executables_own_relocations_are_no_capture() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    sandbox.shell(
        "cc -fno-pie -no-pie programs/copies_symbols.c $(pkg-config --cflags --libs pyerr)",
    )?;
    let relocations = sandbox.shell("readelf --relocs --wide a.out")?.stdout;
    let is_copy = |line: &str| line.contains("R_X86_64_COPY") && line.contains("PyType_Type");
    assert!(relocations.lines().any(is_copy), "{relocations}");

    assert_eq!(sandbox.shell("./a.out")?.stdout, "1 1\n");
    Ok(())
}
