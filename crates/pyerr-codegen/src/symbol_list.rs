//! The list of every symbol that has been exported, which only grows.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};
use pyerr_toolchain::Abi;

pub const FILE: &str = "crates/pyerr-capi/exports.txt";
const HEAD: &str = "\
# Every symbol that libpyerr has exported. Programs rely on them, so none may go.
# `cargo xtask codegen` adds to this list, and fails if the library lacks an entry.
# A name stands alone if every ABI has it. Otherwise the ABIs that do follow it.
";

/// Names, and the minor versions that export each.
pub type Symbols = BTreeMap<String, BTreeSet<u8>>;

/// The list that has all of `exported`. Fails if the `old` one has a symbol that is gone.
pub fn extend(old: &str, exported: &Symbols) -> Result<String> {
    let mut dropped = Vec::new();
    for line in old.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let mut words = line.split(' ');
        let name = words.next().unwrap_or_default();
        let named = words.map(str::parse).collect::<Result<Vec<Abi>>>()?;
        let promised = if named.is_empty() { Abi::SUPPORTED } else { &named };
        let is_gone = |abi: &&Abi| exported.get(name).is_none_or(|has| !has.contains(&abi.minor));
        dropped.extend(promised.iter().filter(is_gone).map(|abi| format!("{name} ({abi})")));
    }
    ensure!(dropped.is_empty(), "{FILE} lists exports that are gone: {}", dropped.join(", "));

    let mut list = HEAD.to_owned();
    for (name, minors) in exported {
        list += name;
        if minors.len() < Abi::SUPPORTED.len() {
            list.extend(minors.iter().map(|&minor| format!(" {}", Abi { minor })));
        }
        list.push('\n');
    }
    Ok(list)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exported() -> Symbols {
        [("Everywhere".into(), [13, 14, 15].into()), ("Newer".into(), [14, 15].into())].into()
    }

    #[test]
    fn new_names_and_versions_are_added() {
        let list = extend("Newer 3.15\n", &exported()).unwrap();
        assert_eq!(list.strip_prefix(HEAD), Some("Everywhere\nNewer 3.14 3.15\n"));
        assert_eq!(extend(&list, &exported()).unwrap(), list);
    }

    #[test]
    fn no_abi_may_lose_a_name() {
        let error = extend("Gone 3.14\nNewer\n", &exported()).unwrap_err();
        assert!(error.to_string().ends_with("gone: Gone (3.14), Newer (3.13)"), "{error}");
    }
}
