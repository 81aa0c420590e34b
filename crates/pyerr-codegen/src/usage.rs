//! Finds which cases use which names.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::Path;

use anyhow::Result;
use pyerr_conformance::{Headers, symbols_by_case};
use pyerr_toolchain::Abi;

use crate::source;
use crate::symbol_list::Symbols;

pub struct Usage {
    cases: Vec<Case>,
    /// The exports that the cases are compiled with. Any other name is looked for in their text.
    symbols: BTreeSet<String>,
}

struct Case {
    /// Relative to the workspace.
    path: String,
    text: String,
    /// What the compiled case needs from the library.
    symbols: BTreeSet<String>,
}

impl Usage {
    /// Compiles every case against `include/`.
    pub fn survey(root: &Path, exports: &Symbols) -> Result<Self> {
        let cases =
            symbols_by_case(Headers::Pyerr(Abi::DEFAULT))?.into_iter().map(|(path, symbols)| {
                Ok(Case { text: source::read(&root.join(&path))?, path, symbols })
            });
        let symbols = exports.iter().filter(|(_, minors)| minors.contains(&Abi::DEFAULT.minor));
        let symbols = symbols.map(|(name, _)| name.clone()).collect();
        Ok(Self { cases: cases.collect::<Result<_>>()?, symbols })
    }

    /// The cases that use `name`, starting with those that mention it most.
    pub fn cases_of(&self, name: &str) -> Vec<&str> {
        let is_symbol = self.symbols.contains(name);
        let uses = |case: &&Case| {
            if is_symbol { case.symbols.contains(name) } else { case.mentions(name) > 0 }
        };
        let mut cases: Vec<_> = self.cases.iter().filter(uses).collect();
        cases.sort_by_cached_key(|case| Reverse(case.mentions(name)));
        cases.into_iter().map(|case| case.path.as_str()).collect()
    }
}

impl Case {
    fn mentions(&self, name: &str) -> usize {
        let continues_name = |character: char| character.is_alphanumeric() || character == '_';
        let ends = self.text.match_indices(name).map(|(start, _)| start + name.len());
        ends.filter(|&end| !self.text[end..].starts_with(continues_name)).count()
    }
}
