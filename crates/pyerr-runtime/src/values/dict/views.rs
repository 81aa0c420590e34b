//! The live views of a dict's keys, values and items, and the iterators over them.

use core::cell::Cell;

use super::table::Pair;
use crate::prelude::*;
use crate::recursion;
use crate::types::{Definition, slots};
use crate::values::iterators::iterator_class;
use crate::values::not_implemented;

/// What a view or an iterator shows of each entry.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Keys,
    Values,
    Items,
}

impl Part {
    const ALL: [Part; 3] = [Part::Keys, Part::Values, Part::Items];

    pub(super) fn of(self, pair: Pair) -> PyResult<Owned> {
        match self {
            Part::Keys => Ok(pair.key),
            Part::Values => Ok(pair.value),
            Part::Items => Tuple::from_owned([pair.key, pair.value]).map(Owned::into_object),
        }
    }

    fn view_class(self) -> &'static Type {
        [&KEYS_TYPE, &VALUES_TYPE, &ITEMS_TYPE][self as usize]
    }

    fn iterator_class(self) -> &'static Type {
        [&KEY_ITERATOR_TYPE, &VALUE_ITERATOR_TYPE, &ITEM_ITERATOR_TYPE][self as usize]
    }

    pub(super) fn view(self, dict: &Dict) -> PyResult<Owned> {
        let view = self.view_class().allocate::<DictView>(0)?;
        view.dict.set(dict.owned());
        Ok(view.into_object())
    }

    pub(super) fn iterator(self, dict: &Dict) -> PyResult<Owned> {
        let iterator = self.iterator_class().allocate::<DictIterator>(0)?;
        iterator.dict.set(dict.owned());
        iterator.length.set(dict.len());
        iterator.remaining.set(dict.len());
        Ok(iterator.into_object())
    }
}

#[repr(C)]
struct DictView {
    header: Object,
    /// Empty only once the collector has broken a cycle here.
    dict: Field<Dict>,
}

view!(DictView: Object, |object| Part::ALL.iter().any(|part| object.is_exactly(part.view_class())));
container!(DictView { dict });

const fn view_class(name: &'static CStr) -> Definition {
    Type::define(name).size_of::<DictView>().container::<DictView>().repr(|view: &DictView| {
        recursion::guarded_repr(view, name!("..."), || {
            text!("{}({})", view.class(), ReprOf(&*view.to_list()?))
        })
    })
}

const fn view_sequence(sq_contains: abi::objobjproc) -> abi::PySequenceMethods {
    let sq_length = slots::size(|view: &DictView| view.dict().map(|dict| dict.len().cast_signed()));
    abi::PySequenceMethods { sq_length, sq_contains, ..abi::PySequenceMethods::ZERO }
}

#[unsafe(export_name = "PyDictKeys_Type")]
pub static KEYS_TYPE: Type = view_class(c"dict_keys")
    .iter(|view: &DictView| Part::Keys.iterator(&*view.dict()?))
    .sequence(&KEYS_SEQUENCE)
    .compare(DictView::compare_as_sets)
    .without_hash()
    .build();

#[unsafe(export_name = "PyDictValues_Type")]
pub static VALUES_TYPE: Type = view_class(c"dict_values")
    .iter(|view: &DictView| Part::Values.iterator(&*view.dict()?))
    .sequence(&VALUES_SEQUENCE)
    .build();

#[unsafe(export_name = "PyDictItems_Type")]
pub static ITEMS_TYPE: Type = view_class(c"dict_items")
    .iter(|view: &DictView| Part::Items.iterator(&*view.dict()?))
    .sequence(&ITEMS_SEQUENCE)
    .compare(DictView::compare_as_sets)
    .without_hash()
    .build();

static KEYS_SEQUENCE: abi::PySequenceMethods =
    view_sequence(slots::contains(|view: &DictView, key| view.dict()?.contains_key(key)));
static VALUES_SEQUENCE: abi::PySequenceMethods = view_sequence(None);
static ITEMS_SEQUENCE: abi::PySequenceMethods =
    view_sequence(slots::contains(DictView::contains_item));

impl DictView {
    fn dict(&self) -> PyResult<Owned<Dict>> {
        self.dict.get().map_or_else(Dict::new, Ok)
    }

    fn contains_item(&self, item: &Object) -> PyResult<bool> {
        let Some([key, value]) = item.downcast().map(Tuple::as_slice) else { return Ok(false) };
        self.dict()?.get(key)?.map_or(Ok(false), |found| found.equals(value))
    }

    fn compare_as_sets(&self, other: &Object, operator: c_int) -> PyResult<Owned> {
        let Some(other) =
            other.downcast::<DictView>().filter(|other| !other.is_exactly(&VALUES_TYPE))
        else {
            return Ok(not_implemented());
        };
        let (inner, outer) =
            if matches!(operator, abi::Py_GT | abi::Py_GE) { (other, self) } else { (self, other) };
        let sizes = inner.length()?.cmp(&outer.length()?);
        let sizes_allow = match operator {
            abi::Py_EQ | abi::Py_NE => sizes.is_eq(),
            abi::Py_LT | abi::Py_GT => sizes.is_lt(),
            _ => sizes.is_le(),
        };
        Ok(boolean((sizes_allow && inner.is_within(outer)?) != (operator == abi::Py_NE)))
    }

    fn is_within(&self, other: &Object) -> PyResult<bool> {
        for item in self.iterate()? {
            if !other.has_item(&*item?)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

#[repr(C)]
struct DictIterator {
    header: Object,
    /// Released at the end.
    dict: Field<Dict>,
    /// The length that the dict must keep.
    length: Cell<usize>,
    position: Cell<usize>,
    remaining: Cell<usize>,
}

view!(DictIterator: Object, |object| Part::ALL.iter().any(|part| object.is_exactly(part.iterator_class())));
container!(DictIterator { dict });

#[unsafe(export_name = "PyDictIterKey_Type")]
pub static KEY_ITERATOR_TYPE: Type = DictIterator::class(c"dict_keyiterator")
    .next(|iterator: &DictIterator| iterator.advance(Part::Keys))
    .build();

#[unsafe(export_name = "PyDictIterValue_Type")]
pub static VALUE_ITERATOR_TYPE: Type = DictIterator::class(c"dict_valueiterator")
    .next(|iterator: &DictIterator| iterator.advance(Part::Values))
    .build();

#[unsafe(export_name = "PyDictIterItem_Type")]
pub static ITEM_ITERATOR_TYPE: Type = DictIterator::class(c"dict_itemiterator")
    .next(|iterator: &DictIterator| iterator.advance(Part::Items))
    .build();

static ITERATOR_METHODS: [Method; 2] = [
    Method::no_arguments(c"__length_hint__", |iterator: &DictIterator| {
        let is_usable = iterator.dict.get().is_some_and(|dict| dict.len() == iterator.length.get());
        Int::from_usize(if is_usable { iterator.remaining.get() } else { 0 })
    }),
    Method::END,
];

impl DictIterator {
    const fn class(name: &'static CStr) -> Definition {
        iterator_class::<Self>(name).methods(&ITERATOR_METHODS)
    }

    fn advance(&self, part: Part) -> PyResult<Option<Owned>> {
        let Some(dict) = self.dict.get() else { return Ok(None) };
        if dict.len() != self.length.get() {
            // The iterator stays broken even if the dict returns to its old size.
            self.length.set(usize::MAX);
            return Err(raise!(RuntimeError, "dictionary changed size during iteration"));
        }
        let mut position = self.position.get();
        let Some(pair) = dict.table.next(&mut position) else {
            self.dict.clear();
            return Ok(None);
        };
        let Some(remaining) = self.remaining.get().checked_sub(1) else {
            self.dict.clear();
            return Err(raise!(RuntimeError, "dictionary keys changed during iteration"));
        };
        self.position.set(position);
        self.remaining.set(remaining);
        part.of(pair).map(Some)
    }
}
