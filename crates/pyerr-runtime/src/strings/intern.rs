//! The table of interned strings. It owns none of them: a str leaves it when it dies.

use core::cell::RefCell;
use core::ptr::NonNull;

use hashbrown::HashTable;

use super::STR_TYPE;
use crate::memory;
use crate::prelude::*;

/// The values of `PyUnicode_CHECK_INTERNED`.
const NOT_INTERNED: u32 = 0;
const MORTAL: u32 = 1;
const IMMORTAL: u32 = 2;
pub(super) const STATIC: u32 = 3;

static TABLE: Global<RefCell<HashTable<Entry>>> = Global::new(RefCell::new(HashTable::new()));

struct Entry(NonNull<Str>);

impl Entry {
    fn text(&self) -> &Str {
        // SAFETY: a str removes its entry before it is freed.
        unsafe { self.0.as_ref() }
    }

    fn hash(&self) -> u64 {
        table_hash(self.text())
    }
}

fn table_hash(text: &Str) -> u64 {
    text.text_hash() as u64
}

impl Str {
    pub fn intern(text: &str) -> PyResult<Owned<Self>> {
        Ok(Self::new(text)?.interned())
    }

    /// The interned str with this text. That is the str itself if it is the first, if it is an
    /// instance of a subclass, or if the table cannot grow.
    pub fn interned(&self) -> Owned<Self> {
        if !self.is_exactly(&STR_TYPE) {
            return self.owned();
        }
        if let (1, Some(Ok(character))) = (self.len(), self.code_point(0).map(u8::try_from)) {
            return Self::of_latin1(character).owned();
        }
        if self.is_empty() {
            return Self::empty().owned();
        }
        if self.interning() != NOT_INTERNED {
            return self.owned();
        }
        let mut table = TABLE.borrow_mut();
        if let Some(entry) = table.find(table_hash(self), |entry| entry.text().same_text(self)) {
            return entry.text().owned();
        }
        if table.try_reserve(1, Entry::hash).is_ok() {
            table.insert_unique(table_hash(self), Entry(self.into()), Entry::hash);
            self.set_interning(if self.is_static() { STATIC } else { MORTAL });
        }
        self.owned()
    }

    /// As [`Self::interned`], and the result then lives until the runtime stops.
    pub fn interned_forever(&self) -> Owned<Self> {
        let interned = self.interned();
        if interned.interning() == MORTAL {
            interned.set_interning(IMMORTAL);
            interned.make_immortal();
        }
        interned
    }
}

#[cold]
pub(super) fn forget(dying: &Str) {
    if let Ok(entry) =
        TABLE.borrow_mut().find_entry(table_hash(dying), |entry| entry.text().is(dying))
    {
        entry.remove();
    }
}

pub(super) fn free_table() {
    for entry in TABLE.take() {
        let text = entry.text();
        text.set_interning(NOT_INTERNED);
        if text.is_immortal() && !text.is_static() {
            text.release_parts();
            // SAFETY: an immortal str ends with the runtime, which has released everything else.
            unsafe { memory::free_object(text) }
        }
    }
}
