//! Looking up, adding and removing a dict's items.

mod class;
mod merge;
mod table;
pub(super) mod views;

pub use class::DICT_TYPE;
pub use merge::OnConflict;
use table::{Pair, Table};

use crate::prelude::*;
use crate::strings::STR_TYPE;

/// Only `ma_used` is public in C. The table takes the place of the private fields after it.
#[repr(C)]
pub struct Dict {
    header: Object,
    table: Table,
}

view!(Dict: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_DICT_SUBCLASS));
same_layout!(Dict, abi::PyDictObject, table = ma_used);
const _: () = assert!(size_of::<Dict>() == size_of::<abi::PyDictObject>());

/// A str that no subclass has given another hash or equality.
#[inline]
fn plain_str(object: &Object) -> Option<&Str> {
    object.is_exactly(&STR_TYPE).then(|| object.downcast())?
}

/// The hash of a key, or a TypeError that says why it cannot play that role.
#[inline]
pub fn hash_as(key: &Object, role: &str) -> PyResult<isize> {
    key.hash().map_err(|failure| explain_unhashable(key, role, failure))
}

#[cold]
fn explain_unhashable(key: &Object, role: &str, failure: Raised) -> Raised {
    if !wording::OF_3_14 || indicator::with_class(|class| class.is(&exc::TypeError)) != Some(true) {
        return failure;
    }
    let reason = failure.into_exception();
    key.class().fully_qualified_name().map_or(Raised, |class| {
        raise!(TypeError, "cannot use '{}' as a {} ({})", class, role, StrOf(&reason))
    })
}

impl Dict {
    /// The hash of a key, or a TypeError that says why it cannot be one.
    #[inline]
    pub fn hash_of(key: &Object) -> PyResult<isize> {
        match plain_str(key) {
            Some(text) => Ok(text.text_hash()),
            None => hash_as(key, "dict key"),
        }
    }

    pub fn new() -> PyResult<Owned<Dict>> {
        DICT_TYPE.allocate(0)
    }

    pub fn with_capacity(capacity: usize) -> PyResult<Owned<Dict>> {
        let dict = Self::new()?;
        dict.table.reserve(capacity)?;
        Ok(dict)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.table.len()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, key: &Object) -> PyResult<Option<Owned>> {
        self.get_hashed(key, Self::hash_of(key)?)
    }

    /// For a key whose hash is known.
    #[inline]
    pub fn get_hashed(&self, key: &Object, hash: isize) -> PyResult<Option<Owned>> {
        Ok(self.table.find(key, hash)?.and_then(|position| self.table.value(position)))
    }

    pub fn contains_key(&self, key: &Object) -> PyResult<bool> {
        Ok(self.table.find(key, Self::hash_of(key)?)?.is_some())
    }

    pub fn set(&self, key: &Object, value: &Object) -> PyResult<()> {
        self.store(Pair { key: key.owned(), value: value.owned(), hash: Self::hash_of(key)? })
    }

    fn store(&self, pair: Pair) -> PyResult<()> {
        match self.table.find(&pair.key, pair.hash)? {
            Some(position) => drop(self.table.replace_value(position, pair.value)),
            None => self.table.append(pair)?,
        }
        Ok(())
    }

    /// Returns the value that the key already has, or else gives it `value`.
    pub fn set_if_absent(&self, key: &Object, value: &Object) -> PyResult<Option<Owned>> {
        let hash = Self::hash_of(key)?;
        let present = self.get_hashed(key, hash)?;
        if present.is_none() {
            self.table.append(Pair { hash, key: key.owned(), value: value.owned() })?;
        }
        Ok(present)
    }

    /// An empty dict does not look at the key, which may then be unhashable.
    pub fn remove(&self, key: &Object) -> PyResult<Option<Owned>> {
        if self.is_empty() { Ok(None) } else { self.remove_hashed(key, Self::hash_of(key)?) }
    }

    /// Python's `del dict[key]`.
    pub fn delete(&self, key: &Object) -> PyResult<()> {
        self.remove_hashed(key, Self::hash_of(key)?)?
            .map(drop)
            .ok_or_else(|| indicator::set_key_error(key))
    }

    fn remove_hashed(&self, key: &Object, hash: isize) -> PyResult<Option<Owned>> {
        Ok(self
            .table
            .find(key, hash)?
            .and_then(|position| self.table.remove(position))
            .map(|pair| pair.value))
    }

    pub fn remove_all(&self) {
        self.table.clear();
    }

    /// The first key and value at or after `position`, which is moved past them.
    pub fn next_item(&self, position: &mut usize) -> Option<(Owned, Owned)> {
        self.table.next(position).map(|pair| (pair.key, pair.value))
    }

    fn pairs(&self) -> impl Iterator<Item = Pair> {
        let mut position = 0;
        core::iter::from_fn(move || self.table.next(&mut position))
    }

    /// Keys and values in order. Safe against the dict changing on the way.
    pub fn iter(&self) -> impl Iterator<Item = (Owned, Owned)> {
        self.pairs().map(|pair| (pair.key, pair.value))
    }

    pub fn keys(&self) -> PyResult<Owned<List>> {
        self.list_of(views::Part::Keys)
    }

    pub fn values(&self) -> PyResult<Owned<List>> {
        self.list_of(views::Part::Values)
    }

    pub fn items(&self) -> PyResult<Owned<List>> {
        self.list_of(views::Part::Items)
    }

    fn list_of(&self, part: views::Part) -> PyResult<Owned<List>> {
        let list = List::new()?;
        self.pairs().try_for_each(|pair| list.push(&*part.of(pair)?))?;
        Ok(list)
    }
}

impl Container for Dict {
    fn traverse(&self, visitor: Visitor) -> Visit {
        self.table.traverse(visitor)
    }

    fn clear(&self) {
        self.remove_all();
    }
}
