//! Which of the wheels' extension modules need which names.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use pyerr_conformance::{Extensions, WHEEL_ABI};

pub struct Wheels {
    /// For each module by its full name, what it takes from the C API.
    needs: BTreeMap<String, BTreeSet<String>>,
}

impl Wheels {
    /// Reads the pinned wheels, which are downloaded if need be.
    pub fn survey() -> Result<Self> {
        Ok(Self { needs: Extensions::wheels()?.symbols_by_module()? })
    }

    /// The packages that have a module which needs `name`.
    pub fn needing(&self, name: &str) -> Vec<&str> {
        let modules = self.needs.iter().filter(|(_, needs)| needs.contains(name));
        let packages = modules.filter_map(|(module, _)| module.split('.').next());
        BTreeSet::from_iter(packages).into_iter().collect()
    }

    /// A section that lists each module with all that it needs.
    pub fn section(&self) -> String {
        let mut text = format!(
            "\n## What the extension modules need\n\n\
             The C API names that each module of the pinned CPython {WHEEL_ABI} wheels imports.\n\n\
             | module | names | which |\n| --- | ---: | --- |\n"
        );
        for (module, needs) in &self.needs {
            let names: Vec<_> = needs.iter().map(|name| format!("`{name}`")).collect();
            text += &format!("| `{module}` | {} | {} |\n", names.len(), names.join(" "));
        }
        text
    }
}
