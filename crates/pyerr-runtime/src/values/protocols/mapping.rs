//! Subscripts, and the mapping protocol.

use super::slot_calls::{self as call, mapping, sequence};
use super::unsupported;
use crate::prelude::*;
use crate::values::{DICT_TYPE, LIST_TYPE};

fn sequence_index(key: &Object) -> PyResult<isize> {
    if !key.is_index() {
        return Err(raise!(
            TypeError,
            "sequence index must be integer, not '{}'",
            Clipped(key.class(), 200)
        ));
    }
    key.to_isize(Some(&exc::IndexError))
}

impl Object {
    pub fn is_mapping(&self) -> bool {
        mapping(self).mp_subscript.is_some()
    }

    pub fn mapping_length(&self) -> PyResult<usize> {
        call::length(mapping(self).mp_length, self).unwrap_or_else(|| {
            if self.has_length() { Err(self.not_a("mapping")) } else { self.length() }
        })
    }

    /// Python's `object[key]`.
    pub fn item(&self, key: &Object) -> PyResult<Owned> {
        if let Some(item) = call::binary(mapping(self).mp_subscript, self, key) {
            return item;
        }
        if sequence(self).sq_item.is_some() {
            return self.item_at(sequence_index(key)?);
        }
        let Some(class) = self.downcast::<Type>() else {
            return Err(unsupported(self, "is not subscriptable"));
        };
        match self.optional_attribute(name!("__class_getitem__"))? {
            Some(method) if !method.is_none() => method.call(&[key]),
            _ => Err(raise!(TypeError, "type '{}' is not subscriptable", Clipped(class, 200))),
        }
    }

    /// As [`Self::item`], with `None` in place of KeyError.
    pub fn optional_item(&self, key: &Object) -> PyResult<Option<Owned>> {
        match self.as_plain_dict() {
            Some(dict) => dict.get(key),
            None => self
                .item(key)
                .map(Some)
                .or_else(|failure| failure.catch(&exc::KeyError).map(|()| None)),
        }
    }

    /// Python's `object[key] = value`. No value deletes.
    pub fn set_item(&self, key: &Object, value: Option<&Object>) -> PyResult<()> {
        if let Some(status) = call::assign(mapping(self).mp_ass_subscript, self, key, value) {
            return status.map(drop);
        }
        let has_sequence_suite = !self.class().slots().tp_as_sequence.is_null();
        if has_sequence_suite && (key.is_index() || sequence(self).sq_ass_item.is_some()) {
            return self.set_item_at(sequence_index(key)?, value);
        }
        Err(unsupported(
            self,
            if value.is_some() {
                "does not support item assignment"
            } else {
                "does not support item deletion"
            },
        ))
    }

    pub fn mapping_keys(&self) -> PyResult<Owned<List>> {
        self.as_plain_dict().map_or_else(|| self.list_from_method(name!("keys")), Dict::keys)
    }

    pub fn mapping_values(&self) -> PyResult<Owned<List>> {
        self.as_plain_dict().map_or_else(|| self.list_from_method(name!("values")), Dict::values)
    }

    pub fn mapping_items(&self) -> PyResult<Owned<List>> {
        self.as_plain_dict().map_or_else(|| self.list_from_method(name!("items")), Dict::items)
    }

    fn as_plain_dict(&self) -> Option<&Dict> {
        self.downcast().filter(|_| self.is_exactly(&DICT_TYPE))
    }

    fn list_from_method(&self, method: &Str) -> PyResult<Owned<List>> {
        let result = self.call_method(method, &[])?;
        if let Some(list) = result.downcast::<List>().filter(|list| list.is_exactly(&LIST_TYPE)) {
            return Ok(list.owned());
        }
        let (class, found) = (Clipped(self.class(), 200), Clipped(result.class(), 200));
        result
            .iterate_or(|| {
                if versions::BAD_RESULTS_NAME_THE_CLASS {
                    return crate::protocol::bad_result(self, method, "an iterable", &result);
                }
                raise!(TypeError, "{}.{}() returned a non-iterable (type {})", class, method, found)
            })?
            .0
            .to_list()
    }
}
