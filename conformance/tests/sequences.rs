//! Generated sequences agree on both libraries, and the search finds and shrinks a planted fault.

use std::fs;
use std::sync::LazyLock;
use std::time::Duration;

use pyerr_conformance::{Case, Fault, Fuzzer, Interposer, Mutant, Place, Suite};
use pyerr_toolchain::{Abi, Library, Profile, Reference, workspace};

static REFERENCE: LazyLock<Reference> = LazyLock::new(|| Reference::find(Abi::DEFAULT).unwrap());
static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::build(Profile::Dev).unwrap());
const SEED: u64 = 1;
const COUNT: usize = 10_000;

#[test]
fn generated_sequences_agree() {
    let mut fuzzer = Fuzzer::new(&REFERENCE, &LIBRARY, &[]).unwrap();
    let mut agreed = 0;
    let go_on = |so_far| {
        agreed = so_far;
        true
    };
    if let Some(difference) = fuzzer.search(SEED, COUNT, go_on).unwrap() {
        panic!("{}\n{}", difference.sequence.program(), difference.diff);
    }
    assert_eq!(agreed, COUNT);
}

/// Plants a fault, and returns the steps that it shrinks to. Their program must fail as a case
/// with the fault, and pass without.
fn shrunk_steps(function: &str, place: Place, fault: Fault) -> Vec<String> {
    let mutant = Mutant { function: function.to_owned(), place, fault };
    let interposer = Interposer::build(std::slice::from_ref(&mutant)).unwrap();
    let faulty = interposer.environment(Some(&mutant));
    let mut fuzzer = Fuzzer::new(&REFERENCE, &LIBRARY, &faulty).unwrap();
    let found = fuzzer.search(SEED, COUNT, |_| true).unwrap().expect("the fault is found");

    let dir = tempfile::tempdir().unwrap();
    for file in fs::read_dir(workspace::root().join("conformance/cases/sequences")).unwrap() {
        let file = file.unwrap();
        fs::copy(file.path(), dir.path().join(file.file_name())).unwrap();
    }
    let case = Case { name: format!("sequences/{function}.c"), source: dir.path().join("case.c") };
    fs::write(&case.source, found.sequence.program()).unwrap();
    let suite = Suite::new(&REFERENCE, &LIBRARY, Duration::from_secs(60)).unwrap();
    suite.judge(&case).verdict.unwrap();
    suite.judge_under(&case, &faulty).expect_err("the program shows the fault");
    found.sequence.statements()
}

#[test]
fn a_planted_leak_shrinks_to_the_two_steps_that_show_it() {
    let steps = shrunk_steps("PyErr_GetExcInfo", Place::Stored(1), Fault::Leak);
    assert_eq!(steps.len(), 2, "{steps:?}");
    assert!(steps[0].contains("error_a"), "{steps:?}");
    assert_eq!(steps[1], "fill_triple(PyErr_GetExcInfo);");
}

#[test]
fn a_planted_over_release_shrinks_though_it_corrupts_the_driver() {
    let steps = shrunk_steps("PyException_SetContext", Place::Argument(1), Fault::OverRelease);
    assert_eq!(steps, ["PyException_SetContext(error_a, Py_XNewRef(error_a));"]);
}
