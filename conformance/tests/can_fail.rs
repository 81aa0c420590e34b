//! The suite can fail. Each test hands it a faulty case or library, and expects the right complaint.

use std::fs;
use std::sync::LazyLock;
use std::time::Duration;

use pyerr_conformance::{Case, Outcome, Suite, unused_exports};
use pyerr_toolchain::{Abi, Library, Profile, Reference, workspace};

static REFERENCE: LazyLock<Reference> = LazyLock::new(|| Reference::find(Abi::DEFAULT).unwrap());
static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::build(Profile::Dev).unwrap());
const PATIENCE: Duration = Duration::from_secs(60);

/// Judges a case whose `main` has this body.
fn judge_with(library: &Library, timeout: Duration, name: &str, body: &str) -> Outcome {
    let dir = tempfile::tempdir().unwrap();
    let case = Case { name: format!("can_fail/{name}.c"), source: dir.path().join("case.c") };
    let includes =
        "#include <Python.h>\n#include <dlfcn.h>\n#include <signal.h>\n#include <unistd.h>";
    fs::write(&case.source, format!("{includes}\nint main(void) {{\n{body}\n}}\n")).unwrap();
    Suite::new(&REFERENCE, library, timeout).unwrap().judge(&case)
}

fn judge(name: &str, body: &str) -> Outcome {
    judge_with(&LIBRARY, PATIENCE, name, body)
}

#[track_caller]
fn assert_complains(outcome: Outcome, complaint: &str) {
    let message = format!("{:#}", outcome.verdict.expect_err("the case should fail"));
    assert!(message.contains(complaint), "{message}");
}

/// True only on libpython, since libpyerr never runs Python source.
const ON_LIBPYTHON: &str = r#"(dlsym(RTLD_DEFAULT, "PyRun_SimpleString") != NULL)"#;

#[test]
fn a_case_that_differs_only_in_addresses_passes() {
    let body = r#"void *block = malloc(1); printf("%p\n", block); free(block);"#;
    judge("addresses", body).verdict.unwrap();
}

#[test]
fn a_difference_in_stdout_stderr_or_status_fails() {
    for (name, body) in [
        ("stdout", format!("putchar(0xfe + {ON_LIBPYTHON});")),
        ("stderr", format!("fputc(0xfe + {ON_LIBPYTHON}, stderr);")),
        ("status", format!("putchar('a'); return {ON_LIBPYTHON};")),
    ] {
        assert_complains(judge(name, &body), "as PIE with CPython 3.14's headers: it differs");
    }
}

#[test]
fn a_difference_in_one_build_alone_fails() {
    let body = format!("putchar('a');\n#ifndef __PIE__\nreturn {ON_LIBPYTHON};\n#endif");
    assert_complains(judge("no_pie", &body), "as non-PIE with CPython 3.14's headers: it differs");
    let body = "putchar('a');\n#ifndef HAVE_GETPWENT\nreturn 1;\n#endif";
    assert_complains(judge("own_headers", body), "with pyerr's headers: it differs");
}

#[test]
fn a_case_that_proves_nothing_fails_though_both_libraries_agree() {
    assert_complains(judge("silent", ""), "it printed nothing");
    assert_complains(judge("broken", "putchar('a'); return 99;"), "its set-up failed");
    assert_complains(judge("crash", "putchar('a'); raise(SIGSEGV);"), "it crashed");
    assert_complains(judge("typo", "no_such_function();"), "does not build");
}

#[test]
fn a_case_that_hangs_fails() {
    let outcome = judge_with(&LIBRARY, Duration::from_millis(200), "hang", "pause();");
    assert_complains(outcome, "still running after 200ms");
}

#[test]
fn running_on_the_wrong_library_fails() {
    let impostor =
        Library { path: REFERENCE.library.clone(), ..Library::build(Profile::Dev).unwrap() };
    assert_complains(
        judge_with(&impostor, PATIENCE, "impostor", "putchar('a');"),
        "libpyerr.so instead of",
    );
}

#[test]
fn editing_a_case_voids_its_stored_transcript() {
    judge("edited", "putchar('a');").verdict.unwrap();
    judge("edited", "putchar('b');").verdict.unwrap();
    let stored = workspace::target_dir()
        .join("conformance/cpython-3.14/pie/can_fail/edited.c/linked/libpython");
    assert_eq!(fs::read(stored.join("stdout")).unwrap(), b"b");
}

#[test]
fn an_export_that_no_case_uses_is_found() {
    let outcome = judge("coverage", "Py_Initialize(); PyErr_Clear(); putchar('a');");
    let unused = unused_exports(&LIBRARY.path, &outcome.symbols).unwrap();
    assert!(
        unused.contains(&"PyErr_Occurred".to_owned())
            && !unused.contains(&"PyErr_Clear".to_owned())
    );
}
