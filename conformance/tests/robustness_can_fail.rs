//! The checks of memory can fail. Each test hands one a faulty program, and expects the right complaint.

use std::fs;
use std::sync::LazyLock;

use anyhow::Result;
use pyerr_conformance::Case;
use pyerr_conformance::robustness::{Allocations, Check, Strain, Tally, Valgrind};
use pyerr_toolchain::{Library, Profile};

static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::build(Profile::Dev).unwrap());

/// Judges a case that prints `running` and then runs `body`, and that is expected to do no more.
fn judge(check: Result<impl Check>, name: &str, body: &str) -> Result<Tally> {
    let dir = tempfile::tempdir()?;
    let source = dir.path().join("case.c");
    fs::write(
        &source,
        format!("#include \"case.h\"\nvoid run(void) {{ puts(\"running\"); {body} }}"),
    )?;
    fs::write(source.with_extension("txt"), "running\n--- exit status 0\n")?;
    check?.judge(&Case { name: format!("can_fail/{name}.c"), source })
}

#[track_caller]
fn assert_complains(verdict: Result<Tally>, complaint: &str) {
    let message = format!("{:#}", verdict.expect_err("the case should fail"));
    assert!(message.contains(complaint), "{message}");
}

#[test]
fn valgrind_sees_an_object_that_is_left_or_used_after_its_release() {
    let judge = |name, body| judge(Valgrind::new(&LIBRARY), name, body);
    assert_complains(judge("left", "PyFloat_FromDouble(0.5);"), "in loss record");
    let stale = "PyObject *number = build(\"d\", 0.5); Py_DECREF(number); REFS(number);";
    assert_complains(judge("stale", stale), "Invalid read");
}

#[test]
fn the_sweep_sees_faults_that_only_a_failed_allocation_brings_out() {
    let judge = |name, body| judge(Allocations::new(&LIBRARY, 1), name, body);
    judge("sound", "PyMem_Free(PyMem_Malloc(8));").unwrap();
    let lost = "PyMem_Free(PyMem_Realloc(PyMem_Malloc(8), 99));";
    assert_complains(judge("lost", lost), "fails, it leaks");
    let wild = "char *text = PyMem_Calloc(9, 1); Py_XDECREF(PyBytes_FromString(text + 1)); PyMem_Free(text);";
    assert_complains(judge("wild", wild), ", it crashes");
}

#[test]
fn a_strain_program_must_print_what_is_expected() {
    let judge = |name, body| judge(Strain::new(&LIBRARY), name, body);
    judge("as_expected", "").unwrap();
    assert_complains(judge("talkative", "puts(\"more\");"), "it differs");
}
