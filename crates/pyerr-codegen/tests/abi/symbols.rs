//! The library exports the whole exception API, and nothing that libpython would not.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use pyerr_conformance::exports;
use pyerr_toolchain::{Language, Library, Profile, Run, workspace};

use crate::reference;

/// Each export, with its size if it is data.
static EXPORTS: LazyLock<BTreeMap<String, u64>> =
    LazyLock::new(|| exports(&Library::build(Profile::Dev).unwrap().path).unwrap());

#[test]
fn the_whole_exception_api_is_there() {
    let python_h = workspace::include_dir().join("Python.h");
    let macros = Language::C.compiler().args(["-E", "-dM"]).arg(python_h).read().unwrap();

    let lines = include_str!("exception-api.txt").lines().filter(|line| !line.starts_with('#'));
    let api: Vec<_> = lines.map(|line| line.split_once(' ').unwrap()).collect();
    assert_eq!(api.len(), 175);
    let is_there = |kind, name| match kind {
        "macro" => macros.contains(&format!("#define {name}(")),
        _ => EXPORTS.contains_key(name),
    };
    let missing: Vec<_> = api.iter().filter(|(kind, name)| !is_there(*kind, *name)).collect();
    assert!(missing.is_empty(), "missing: {missing:?}");
}

#[test]
fn every_export_is_libpythons_and_has_its_size() {
    let libpython = exports(&reference().library).unwrap();
    let differences: Vec<_> = EXPORTS
        .iter()
        .filter(|(name, size)| !name.starts_with("pyerr_") && libpython.get(*name) != Some(size))
        .map(|(name, size)| match libpython.get(name) {
            Some(wanted) => format!("{name} has {size} bytes of data, and {wanted} in libpython"),
            None => format!("{name} is not in libpython: rename it pyerr_..."),
        })
        .collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}
