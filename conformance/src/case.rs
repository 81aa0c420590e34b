//! Finding the cases, and the files that each is made from.

use std::collections::btree_map::{BTreeMap, Entry};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use pyerr_toolchain::{cache, workspace};

/// Bounds the walk through fixtures that include each other.
const DEEPEST_FIXTURE: usize = 8;

/// A C program that shows one behaviour.
#[derive(Clone, Debug)]
pub struct Case {
    /// Its path from the top of the checkout.
    pub name: String,
    pub source: PathBuf,
}

impl Case {
    /// The cases whose names contain any of `filters`, in order. With no filter, all of them.
    pub fn matching(filters: &[String]) -> Result<Vec<Self>> {
        Self::under(&["conformance/cases", "examples"], filters)
    }

    /// As [`Self::matching`], for the programs in other folders of the checkout.
    pub(crate) fn under(folders: &[&str], filters: &[String]) -> Result<Vec<Self>> {
        let root = workspace::root();
        let mut cases = Vec::new();
        for folder in folders {
            for source in files_under(&root.join(folder), "c")? {
                cases
                    .push(Self { name: source.strip_prefix(&root)?.display().to_string(), source });
            }
        }
        for filter in filters {
            ensure!(
                cases.iter().any(|case| case.name.contains(filter)),
                "no case has `{filter}` in its path"
            );
        }
        cases.retain(|case| {
            filters.is_empty() || filters.iter().any(|filter| case.name.contains(filter))
        });
        Ok(cases)
    }

    /// Whether it is also an example, which users may copy into C++.
    pub fn is_example(&self) -> bool {
        self.name.starts_with("examples/")
    }

    pub(crate) fn digest(&self) -> Result<u64> {
        Ok(cache::digest(self.files()?))
    }

    /// The contents of its source, and of the fixtures that it includes directly or not.
    pub(crate) fn files(&self) -> Result<BTreeMap<PathBuf, Vec<u8>>> {
        let mut contents = BTreeMap::new();
        let mut pending = vec![self.source.clone()];
        while let Some(file) = pending.pop() {
            if let Entry::Vacant(entry) = contents.entry(file.clone()) {
                let bytes =
                    fs::read(&file).with_context(|| format!("cannot read {}", file.display()))?;
                let text = String::from_utf8_lossy(&bytes);
                let included = text.lines().filter_map(quoted_include);
                pending.extend(included.flat_map(|name| file.with_file_name(name).canonicalize()));
                entry.insert(bytes);
            }
        }
        Ok(contents)
    }

    /// Whether `case.h` is the first thing that it includes, through fixtures or not, with no
    /// macro set beforehand that could change what that header means.
    pub(crate) fn opens_with_harness(&self) -> bool {
        let mut file = self.source.clone();
        for _ in 0..DEEPEST_FIXTURE {
            let text = fs::read_to_string(&file).unwrap_or_default();
            let is_guard = |line: &str| line == "#pragma once" || line.ends_with("_H");
            let first =
                text.lines().map(str::trim).find(|line| line.starts_with('#') && !is_guard(line));
            match first.and_then(quoted_include) {
                Some("case.h") => return true,
                Some(fixture) => file.set_file_name(fixture),
                None => break,
            }
        }
        false
    }
}

fn quoted_include(line: &str) -> Option<&str> {
    let operand = line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?;
    operand.trim_start().strip_prefix('"')?.split('"').next()
}

/// Every file below `dir` that has this extension, in order.
pub fn files_under(dir: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(dir).with_context(|| format!("cannot list {}", dir.display()))? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_under(&path, extension)?);
        } else if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_filter_that_matches_nothing_is_an_error() {
        let error = Case::matching(&["examples/".into(), "no such case".into()]).unwrap_err();
        assert_eq!(error.to_string(), "no case has `no such case` in its path");
    }

    #[test]
    fn a_macro_set_before_the_harness_rules_out_its_precompiled_form() {
        let dir = tempfile::tempdir().unwrap();
        let case = Case { name: "case.c".into(), source: dir.path().join("case.c") };
        fs::write(
            dir.path().join("shared.h"),
            "#ifndef SHARED_H\n#define SHARED_H\n#include \"case.h\"",
        )
        .unwrap();
        for (source, opens) in [
            ("/* A case. */\n#include \"shared.h\"", true),
            ("#define Py_LIMITED_API 3\n#include \"shared.h\"", false),
            ("#include <Python.h>", false),
        ] {
            fs::write(&case.source, source).unwrap();
            assert_eq!(case.opens_with_harness(), opens, "{source}");
        }
    }

    #[test]
    fn editing_a_fixture_of_a_fixture_changes_the_digest() {
        let dir = tempfile::tempdir().unwrap();
        let write = |name, text| fs::write(dir.path().join(name), text).unwrap();
        write("case.c", "#include \"case.h\"\n#include \"outer.h\"");
        write("outer.h", "#  include \"inner.h\"");
        write("inner.h", "#include \"outer.h\"");
        let case = Case { name: "case.c".into(), source: dir.path().join("case.c") };
        let before = case.digest().unwrap();
        write("inner.h", "int changed;");
        assert_ne!(case.digest().unwrap(), before);
    }
}
