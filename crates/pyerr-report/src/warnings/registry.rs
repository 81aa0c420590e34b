//! Registries: the dicts that remember which warnings were shown under the present filters.

use core::cell::Cell;

use pyerr_runtime::lifecycle;
use pyerr_runtime::prelude::*;

/// Counts the changes to the filters. A registry that bears another number is stale.
static VERSION: Global<Cell<i64>> = Global::new(Cell::new(0));

/// Makes every registry stale.
pub fn filters_changed() {
    if VERSION.replace(VERSION.get() + 1) == 0 {
        lifecycle::on_stop(|| VERSION.set(0));
    }
}

#[derive(Clone, Copy)]
pub struct Registry<'a> {
    entries: &'a Dict,
    was_stale: bool,
}

impl<'a> Registry<'a> {
    /// Empties `entries` if they are stale.
    pub fn open(entries: &'a Dict) -> PyResult<Self> {
        let key = name!("version");
        let version = entries.get(key)?.and_then(|version| version.downcast::<Int>()?.to_i64());
        let was_stale = version != Some(VERSION.get());
        if was_stale {
            entries.remove_all();
            entries.set(key, &*Int::new(VERSION.get())?)?;
        }
        Ok(Self { entries, was_stale })
    }

    /// Whether a search is worth its key. One in a blank registry still hashes the key, which can be
    /// noticed unless the key `is_plain`.
    pub fn needs_search(self, is_plain: bool) -> bool {
        !self.was_stale && (self.entries.len() > 1 || !is_plain)
    }

    pub fn contains(self, key: &Tuple) -> PyResult<bool> {
        self.entries.get(key)?.map_or(Ok(false), |mark| mark.is_true())
    }

    pub fn add(self, key: &Tuple) -> PyResult<()> {
        self.entries.set(key, &boolean(true))
    }

    /// Returns whether the key is new.
    pub fn add_if_absent(self, key: &Tuple) -> PyResult<bool> {
        if self.contains(key)? { Ok(false) } else { self.add(key).map(|()| true) }
    }
}
