//! What a library exports, and which of those names each case uses.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use object::{File, Object, ObjectSymbol, SymbolKind};

use crate::{Builder, Case, Flavour, Headers, map_on_all_cores};

/// The names that a shared library exports, with the size of each datum. A function's size is 0.
pub fn exports(library: &Path) -> Result<BTreeMap<String, u64>> {
    read_elf(library, |file| {
        let defined =
            file.dynamic_symbols().filter(|symbol| symbol.is_global() && !symbol.is_undefined());
        defined
            .map(|symbol| {
                let size = if symbol.kind() == SymbolKind::Data { symbol.size() } else { 0 };
                Ok((symbol.name()?.to_owned(), size))
            })
            .collect()
    })
}

/// The names that an object file leaves for the linker to find.
pub(crate) fn imports(object: &Path) -> Result<BTreeSet<String>> {
    read_elf(object, |file| {
        let undefined = file.symbols().filter(|symbol| symbol.is_undefined());
        undefined.map(|symbol| Ok(symbol.name()?.to_owned())).collect()
    })
}

/// The names that a shared library leaves for the loader to find.
pub(crate) fn dynamic_imports(library: &Path) -> Result<BTreeSet<String>> {
    read_elf(library, |file| {
        let undefined = file.dynamic_symbols().filter(|symbol| symbol.is_undefined());
        undefined.map(|symbol| Ok(symbol.name()?.to_owned())).collect()
    })
}

/// Whether an object file defines `main`.
pub(crate) fn defines_main(object: &Path) -> Result<bool> {
    read_elf(object, |file| {
        Ok(file.symbol_by_name("main").is_some_and(|main| main.is_definition()))
    })
}

fn read_elf<T>(path: &Path, read: impl FnOnce(File) -> object::Result<T>) -> Result<T> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    File::parse(&*bytes)
        .and_then(read)
        .with_context(|| format!("{} is not valid ELF", path.display()))
}

/// For each case by name, the external names that its own code uses. The harness's do not count.
pub fn symbols_by_case(headers: Headers) -> Result<BTreeMap<String, BTreeSet<String>>> {
    let builder = Builder::new(headers, Flavour::Pie)?;
    let symbols_of = |case: &Case| {
        let (object, _) =
            builder.compile(case).with_context(|| format!("cannot compile {}", case.name))?;
        Ok((case.name.clone(), imports(&object)?))
    };
    map_on_all_cores(&Case::matching(&[])?, symbols_of, |_, _| ()).into_iter().collect()
}

/// The exports of `library` that are not among the names `used`.
pub fn unused_exports(library: &Path, used: &BTreeSet<String>) -> Result<Vec<String>> {
    Ok(exports(library)?.into_keys().filter(|name| !used.contains(name)).collect())
}
