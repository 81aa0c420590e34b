//! Generates `include/pyerr.h`, `docs/api.md` and the list of exports from the source, the library and the cases.

mod api_page;
mod conditions;
mod exports;
mod header;
mod layouts;
mod source;
mod symbol_list;
mod translate;
mod usage;
mod wheels;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use pyerr_contract::Contract;
use pyerr_toolchain::{Abi, Library, Profile};

/// Brings the generated files of the workspace at `root` up to date. With `check` it writes
/// nothing, and fails if one is stale. Either way it fails if an export has no case, if one is gone,
/// or if the library for `abi` does not export just what the header declares for it.
pub fn run(root: &Path, abi: Abi, check: bool) -> Result<()> {
    let built = pyerr_conformance::exports(&Library::build_for(abi, Profile::Dev)?.path)?
        .into_keys()
        .collect();
    let topics = exports::read(root, &built)?;
    update(root, "include/pyerr.h", &header::generate(root, &topics)?, check)?;

    let mut symbols = symbol_list::Symbols::new();
    for export in topics.iter().flat_map(|topic| &topic.exports) {
        let minors = Abi::SUPPORTED.iter().map(|abi| abi.minor);
        let minors = minors.filter(|&minor| export.versions.contains(minor));
        symbols.entry(export.name.clone()).or_default().extend(minors);
    }
    let declared = symbols.iter().filter(|(_, minors)| minors.contains(&abi.minor));
    ensure_same(&declared.map(|(name, _)| name.clone()).collect(), &built)?;
    let list = symbol_list::extend(&source::read(&root.join(symbol_list::FILE))?, &symbols)?;
    update(root, symbol_list::FILE, &list, check)?;

    let usage = usage::Usage::survey(root, &symbols)?;
    update(
        root,
        "docs/api.md",
        &api_page::generate(&topics, &usage, &wheels::Wheels::survey()?),
        check,
    )?;

    let names = symbols.keys().map(String::as_str).chain(api_page::MACROS.map(|(name, _)| name));
    let unused: Vec<_> = names.filter(|name| usage.cases_of(name).is_empty()).collect();
    ensure!(unused.is_empty(), "add a case under conformance/cases for: {}", unused.join(", "));
    Ok(())
}

/// The contract of every function that the source at `root` exports.
pub fn contracts(root: &Path) -> Result<Vec<Contract>> {
    let exports =
        exports::read(root, &BTreeSet::new())?.into_iter().flat_map(|topic| topic.exports);
    Ok(exports.filter_map(|export| export.contract).collect())
}

/// Fails unless the header declares exactly what the library exports.
fn ensure_same(declared: &BTreeSet<String>, built: &BTreeSet<String>) -> Result<()> {
    let missing: Vec<_> = declared.difference(built).collect();
    ensure!(missing.is_empty(), "in the source but not in the library: {missing:?}");
    let hidden: Vec<_> = built.difference(declared).collect();
    ensure!(
        hidden.is_empty(),
        "exported but not found in the source: {hidden:?}. Write `#[export]` or \
         `#[unsafe(export_name = \"...\")]` on each item itself, outside any macro"
    );
    Ok(())
}

fn update(root: &Path, file: &str, text: &str, check: bool) -> Result<()> {
    let path = root.join(file);
    if fs::read_to_string(&path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    ensure!(!check, "{file} is stale: run `cargo xtask codegen` and commit the result");
    fs::write(&path, text).with_context(|| format!("cannot write {file}"))?;
    println!("updated {file}");
    Ok(())
}
