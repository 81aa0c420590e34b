//! Filling a dict from another, from a mapping, or from pairs.

use super::DICT_TYPE;
use crate::prelude::*;

/// Which value stays when a key is on both sides.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnConflict {
    Keep,
    Replace,
}

impl Dict {
    /// A plain dict with the same items.
    pub fn copy(&self) -> PyResult<Owned<Dict>> {
        let copy = Dict::new()?;
        if !self.is_empty() {
            copy.merge(self, OnConflict::Replace)?;
        }
        Ok(copy)
    }

    /// Takes the items of a dict, or of anything with `keys()` and subscripts.
    pub fn merge(&self, source: &Object, on_conflict: OnConflict) -> PyResult<()> {
        let iterate = |class: &Type| class.slots().tp_iter.map(|slot| slot as usize);
        if let Some(source) = source.downcast::<Dict>()
            && iterate(source.class()) == iterate(&DICT_TYPE)
        {
            return self.merge_dict(source, on_conflict);
        }
        for key in source.mapping_keys()?.iter() {
            if on_conflict == OnConflict::Replace || !self.contains_key(&key)? {
                self.set(&key, &*source.item(&key)?)?;
            }
        }
        Ok(())
    }

    fn merge_dict(&self, source: &Dict, on_conflict: OnConflict) -> PyResult<()> {
        let length = source.len();
        if self.is_empty() {
            // The keys are known to differ, so none is compared.
            self.table.reserve(length)?;
            return source.pairs().try_for_each(|pair| self.table.append(pair));
        }
        for pair in source.pairs() {
            if on_conflict == OnConflict::Replace
                || self.table.find(&pair.key, pair.hash)?.is_none()
            {
                self.store(pair)?;
            }
            if source.len() != length {
                return Err(raise!(RuntimeError, "dict mutated during update"));
            }
        }
        Ok(())
    }

    /// Takes the items of an iterable of two-item iterables.
    pub fn merge_pairs(&self, source: &Object, on_conflict: OnConflict) -> PyResult<()> {
        for (nth, element) in source.iterate()?.enumerate() {
            let pair = element?
                .to_list_or_tuple(&"object is not iterable")
                .map_err(|failure| note_element(nth, failure))?;
            let pair = pair.to_tuple()?;
            let [key, value] = pair.as_slice() else {
                let length = pair.len();
                return Err(raise!(
                    ValueError,
                    "dictionary update sequence element #{} has length {}; 2 is required",
                    nth,
                    length
                ));
            };
            match on_conflict {
                OnConflict::Keep => drop(self.set_if_absent(key, value)?),
                OnConflict::Replace => self.set(key, value)?,
            }
        }
        Ok(())
    }

    /// Python's `update`, which takes a mapping or pairs.
    pub fn update(&self, source: &Object) -> PyResult<()> {
        if source.is_exactly(&DICT_TYPE) || source.optional_attribute(name!("keys"))?.is_some() {
            self.merge(source, OnConflict::Replace)
        } else {
            self.merge_pairs(source, OnConflict::Replace)
        }
    }
}

#[cold]
fn note_element(nth: usize, failure: Raised) -> Raised {
    if !indicator::matches(&exc::TypeError) {
        return failure;
    }
    if !wording::OF_3_14 {
        return raise!(
            TypeError,
            "cannot convert dictionary update sequence element #{} to a sequence",
            nth
        );
    }
    let error = failure.into_exception();
    text!("Cannot convert dictionary update sequence element #{} to a sequence", nth)
        .and_then(|note| error.add_note(&note))
        .map_or(Raised, |()| indicator::reraise(error))
}
