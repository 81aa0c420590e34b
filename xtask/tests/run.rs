//! `cargo xtask run`, as a user meets it.

use std::fs;
use std::process::{Command, Output};

fn run(name: &str, source: Option<&str>, args: &[&str]) -> (Output, String) {
    let dir = tempfile::tempdir().unwrap();
    if let Some(source) = source {
        fs::write(dir.path().join(name), source).unwrap();
    }
    let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
    let output = xtask.current_dir(&dir).args(["run", name, "--"]).args(args).output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    (output, stderr)
}

#[test]
fn arguments_go_in_and_the_exit_status_comes_out() {
    let source = "#include <Python.h>
        int main(int argc, char **argv) {
            Py_Initialize();
            PyErr_SetString(PyExc_KeyError, argv[2]);
            printf(\"%s %s\", argv[1], PyExceptionClass_Name(PyErr_Occurred()));
            return argc;
        }";
    for name in ["a program.c", "program.cpp"] {
        let (output, stderr) = run(name, Some(source), &["--help", "key"]);
        assert_eq!(output.status.code(), Some(3), "{stderr}");
        assert_eq!(output.stdout, b"--help KeyError");
    }
}

#[test]
fn a_file_that_cannot_be_built_gets_a_clear_error() {
    for (name, source, message) in [
        ("absent.c", None, "error: cannot open absent.c"),
        ("script.py", Some(""), "error: script.py is not a .c or .cpp file"),
        ("broken.c", Some("int main("), "error: cannot build broken.c"),
    ] {
        let (output, stderr) = run(name, source, &[]);
        assert!(!output.status.success() && stderr.contains(message), "{stderr}");
    }
}
