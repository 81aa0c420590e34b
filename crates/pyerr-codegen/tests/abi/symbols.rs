//! The library exports the whole exception API, and nothing that libpython would not.

use std::collections::BTreeMap;

use pyerr_conformance::exports;
use pyerr_toolchain::{Abi, Language, Library, Profile, Run};

use crate::{reference, test_each_abi};

/// Each export, with its size if it is data.
fn our_exports(abi: Abi) -> BTreeMap<String, u64> {
    exports(&Library::build_for(abi, Profile::Dev).unwrap().path).unwrap()
}

test_each_abi!(the_whole_exception_api_is_there);
fn the_whole_exception_api_is_there(abi: Abi) {
    let (ours, libpython) = (our_exports(abi), exports(&reference(abi).library).unwrap());
    let python_h = abi.include_dir().unwrap().join("Python.h");
    let macros = Language::C.compiler().args(["-E", "-dM"]).arg(python_h).read().unwrap();

    let lines = include_str!("exception-api.txt").lines().filter(|line| !line.starts_with('#'));
    let api: Vec<_> = lines.map(|line| line.split_once(' ').unwrap()).collect();
    assert_eq!(api.len(), 175);
    let is_there = |kind, name| match kind {
        "macro" => macros.contains(&format!("#define {name}(")),
        // A private helper need not be in every version.
        "extra" if abi != Abi::DEFAULT && !libpython.contains_key(name) => true,
        _ => ours.contains_key(name),
    };
    let missing: Vec<_> = api.iter().filter(|(kind, name)| !is_there(*kind, *name)).collect();
    assert!(missing.is_empty(), "missing: {missing:?}");
}

test_each_abi!(every_export_is_libpythons_and_has_its_size);
fn every_export_is_libpythons_and_has_its_size(abi: Abi) {
    let libpython = exports(&reference(abi).library).unwrap();
    let differences: Vec<_> = our_exports(abi)
        .iter()
        .filter(|(name, size)| !name.starts_with("pyerr_") && libpython.get(*name) != Some(size))
        .map(|(name, size)| match libpython.get(name) {
            Some(wanted) => format!("{name} has {size} bytes of data, and {wanted} in libpython"),
            None => format!(
                "{name} is not in libpython {abi}: give its versions, or rename it pyerr_..."
            ),
        })
        .collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}
