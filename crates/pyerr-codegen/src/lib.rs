//! Generates `include/pyerr.h` and `docs/api.md` from the source, the library and the cases.

mod api_page;
mod exports;
mod header;
mod layouts;
mod source;
mod translate;
mod usage;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use pyerr_toolchain::{Library, Profile};

/// Brings the generated files of the workspace at `root` up to date. With `check` it writes
/// nothing, and fails if one is stale. Either way it fails if an export has no case.
pub fn run(root: &Path, check: bool) -> Result<()> {
    let built =
        pyerr_conformance::exports(&Library::build(Profile::Dev)?.path)?.into_keys().collect();
    let topics = exports::read(root, &built)?;
    update(root, "include/pyerr.h", &header::generate(root, &topics)?, check)?;

    let declared = topics.iter().flat_map(|topic| &topic.exports);
    let declared = declared.map(|export| export.name.clone()).collect();
    ensure_same(&declared, &built)?;

    let usage = usage::Usage::survey(root)?;
    update(root, "docs/api.md", &api_page::generate(&topics, &usage), check)?;

    let names = built.iter().map(String::as_str).chain(api_page::MACROS.map(|(name, _)| name));
    let unused: Vec<_> = names.filter(|name| usage.cases_of(name).is_empty()).collect();
    ensure!(unused.is_empty(), "add a case under conformance/cases for: {}", unused.join(", "));
    Ok(())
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
