//! Each faulty program is caught at its marked lines, and each sound one comes out clean.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use pretty_assertions::assert_eq;
use pyerr_records::Kind;
use pyerr_toolchain::workspace;

use crate::{Bench, program};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|path| path.extension().is_some_and(|extension| extension == "c")).collect()
}

fn faulty_programs() -> Vec<PathBuf> {
    sources(program("").parent().unwrap())
}

/// The kind and the line of each comment such as `/* sweep: leak */` for one command.
fn marks(source: &Path, command: &str) -> Vec<(String, u64)> {
    let text = fs::read_to_string(source).unwrap();
    let mark = |(line, number): (&str, u64)| {
        Some((
            line.split_once(&format!("/* {command}: "))?.1.strip_suffix(" */")?.to_owned(),
            number,
        ))
    };
    let mut marks: Vec<_> = text.lines().zip(1..).filter_map(mark).collect();
    marks.sort();
    marks
}

#[test]
fn a_fault_is_named_at_its_line_and_nothing_else_is() {
    let mut kinds_seen = BTreeSet::new();
    for source in faulty_programs() {
        let bench = Bench::new();
        bench.compile(&source, &["-g", "-O0"]);
        for command in ["check", "sweep"] {
            let expected = marks(&source, command);
            // A fault that only a sweep finds must not show in a plain run.
            if command == "check" || !expected.is_empty() {
                let outcome =
                    bench.pyerr(&[command, "--format=json", "--deny-warnings", "--", "./program"]);
                assert_eq!(
                    outcome.findings(),
                    expected,
                    "{command} {}: {}",
                    source.display(),
                    outcome.stdout
                );
                outcome.assert((!expected.is_empty()).into(), &[]);
            }
            kinds_seen.extend(expected.into_iter().map(|(kind, _)| kind));
        }
    }
    assert_eq!(kinds_seen, Kind::ALL.iter().map(|kind| kind.name().to_owned()).collect());
}

#[test]
fn optimised_code_shows_the_same_kinds() {
    let kinds = |findings: Vec<(String, u64)>| {
        findings.into_iter().map(|(kind, _)| kind).collect::<BTreeSet<_>>()
    };
    for source in faulty_programs() {
        let expected = kinds([marks(&source, "check"), marks(&source, "sweep")].concat());
        if !expected.contains("hang") {
            let bench = Bench::new();
            bench.compile(&source, &["-g", "-O2"]);
            let found = kinds(bench.pyerr(&["sweep", "--format=json", "./program"]).findings());
            assert!(found.is_superset(&expected), "{}: {found:?}", source.display());
        }
    }
}

#[track_caller]
fn assert_clean(source: &Path, flags: &[&str]) {
    let bench = Bench::new();
    bench.compile(source, flags);
    let outcome = bench.pyerr(&["sweep", "--deny-warnings", "--", "./program"]);
    assert!(
        outcome.status == 0 && outcome.stderr.contains("no findings"),
        "{} {flags:?}: {}",
        source.display(),
        outcome.stderr
    );
}

#[test]
fn a_mended_program_is_clean() {
    for source in faulty_programs() {
        assert_clean(&source, &["-g", "-O0", "-DMENDED"]);
        assert_clean(&source, &["-g", "-O2", "-DMENDED"]);
    }
}

#[test]
fn every_example_is_clean_but_the_one_of_slips() {
    let mut examples = sources(&workspace::root().join("examples"));
    let slips = examples.extract_if(.., |path| path.ends_with("classic_slips.c")).next().unwrap();
    assert!(!examples.is_empty());
    examples.push(workspace::root().join("examples/cpp/bridge.cpp"));
    examples.iter().for_each(|example| assert_clean(example, &["-g"]));

    let bench = Bench::new();
    bench.compile(&slips, &["-g"]);
    let findings = bench.pyerr(&["check", "--format=json", "./program"]).findings();
    let kinds: Vec<_> = findings.into_iter().map(|(kind, _)| kind).collect();
    assert_eq!(kinds, ["null-without-error", "result-with-error", "result-with-error"]);
}
