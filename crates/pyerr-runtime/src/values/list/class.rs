//! The class `list`: its slots and methods.

use super::{assignment_out_of_range, items_to_assign};
use crate::prelude::*;
use crate::types::{Slot, bind_arguments, check_argument_count, reject_keywords, slots};
use crate::values::iterators::LIST_ITERATOR_TYPE;
use crate::values::positional::{self, Positional, Subscript};
use crate::values::{Cursor, Slice, sole_argument};

#[unsafe(export_name = "PyList_Type")]
pub static LIST_TYPE: Type = Type::define(c"list")
    .doc(c"A mutable sequence of objects.")
    .size_of::<List>()
    .flags(abi::Py_TPFLAGS_LIST_SUBCLASS | abi::Py_TPFLAGS_SEQUENCE | abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .container::<List>()
    .construct(|class, _, _| class.allocate::<List>(0))
    .init(initialize)
    .repr(|list: &List| positional::repr(list, "[", "]", name!("[...]")))
    .without_hash()
    .compare(compare)
    .iter(|list: &List| Cursor::new(&LIST_ITERATOR_TYPE, list))
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .methods(&METHODS)
    .build();

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(|list: &List| list.len().cast_signed()),
    sq_concat: slots::binary(positional::concatenate::<List>),
    sq_repeat: slots::indexed(positional::repeat::<List>),
    sq_item: slots::indexed(positional::item::<List>),
    sq_ass_item: slots::assign_indexed(assign_item),
    sq_contains: slots::contains(positional::contains::<List>),
    sq_inplace_concat: slots::binary(|list: &List, iterable| {
        list.extend(iterable).map(|()| list.owned())
    }),
    sq_inplace_repeat: slots::indexed(repeat_in_place),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: SEQUENCE.sq_length,
    mp_subscript: slots::binary(positional::subscript::<List>),
    mp_ass_subscript: slots::assign(|list: &List, key, value| match Subscript::read(list, key)? {
        Subscript::Index(index) => assign_item(list, index, value),
        Subscript::Slice(slice) => assign_slice(list, &slice, value),
    }),
};

static METHODS: [Method; 12] = [
    Method::no_arguments(c"clear", |list: &List| {
        list.remove_all();
        none()
    }),
    Method::no_arguments(c"copy", |list: &List| list.between(0, isize::MAX)),
    Method::one_argument(c"append", |list: &List, item| list.push(item).map(|()| none())),
    Method::positional(c"insert", insert),
    Method::one_argument(c"extend", |list: &List, iterable| list.extend(iterable).map(|()| none())),
    Method::positional(c"pop", pop),
    Method::one_argument(c"remove", remove),
    Method::positional(c"index", positional::index::<List>),
    Method::one_argument(c"count", positional::count::<List>),
    Method::no_arguments(c"reverse", |list: &List| {
        list.reverse();
        none()
    }),
    Method::keywords(c"sort", sort),
    Method::END,
];

fn initialize(list: &List, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    // A subclass's own `tp_new` may have read the keywords.
    if list.class().shares(Slot::NEW, &LIST_TYPE) {
        reject_keywords(&LIST_TYPE, keywords)?;
    }
    let iterable = sole_argument("list", arguments)?;
    list.remove_all();
    iterable.map_or(Ok(()), |iterable| list.extend(iterable))
}

fn compare(list: &List, other: &Object, operator: c_int) -> PyResult<Owned> {
    let lengths_differ = other.downcast::<List>().is_some_and(|other| other.len() != list.len());
    match operator {
        abi::Py_EQ | abi::Py_NE if lengths_differ => Ok(boolean(operator == abi::Py_NE)),
        _ => positional::compare(list, other, operator),
    }
}

fn assign_item(list: &List, index: isize, value: Option<&Object>) -> PyResult<()> {
    let index = index.cast_unsigned();
    match value {
        Some(value) => list.set(index, Some(value.owned())),
        None => list.remove(index).map(drop).ok_or_else(assignment_out_of_range),
    }
}

fn assign_slice(list: &List, slice: &Slice, value: Option<&Object>) -> PyResult<()> {
    let bounds = slice.bounds()?;
    let Some(value) = value else { return list.remove_selected(bounds.select(list.len())) };
    let replacement = items_to_assign(value, "must assign iterable to extended slice")?;
    let selection = bounds.select(list.len());
    if selection.step == 1 {
        return list.splice(selection, &replacement);
    }
    if replacement.len() != selection.count {
        let (given, needed) = (replacement.len(), selection.count);
        return Err(raise!(
            ValueError,
            "attempt to assign sequence of size {} to extended slice of size {}",
            given,
            needed
        ));
    }
    let _replaced = list.take_selected(selection)?;
    selection
        .positions()
        .zip(replacement.each())
        .try_for_each(|(position, item)| list.set(position, Some(item)))
}

fn repeat_in_place(list: &List, times: isize) -> PyResult<Owned<List>> {
    let length = list.len();
    match times {
        ..=0 => list.remove_all(),
        _ => list.insert_with(length, length.saturating_mul(times.cast_unsigned() - 1), |nth| {
            list.get(nth % length)
        })?,
    }
    Ok(list.owned())
}

fn insert(list: &List, arguments: &[&Object]) -> PyResult<Owned> {
    check_argument_count("insert", arguments.len(), 2, 2)?;
    list.insert_signed(arguments[0].index()?.to_c("ssize_t")?, arguments[1]).map(|()| none())
}

fn pop(list: &List, arguments: &[&Object]) -> PyResult<Owned> {
    check_argument_count("pop", arguments.len(), 0, 1)?;
    let index = arguments.first().map_or(Ok(-1), |index| index.index()?.to_c("ssize_t"))?;
    if list.is_empty() {
        return Err(raise!(IndexError, "pop from empty list"));
    }
    let index = positional::from_either_end(index, list.len()).cast_unsigned();
    list.remove(index).ok_or_else(|| raise!(IndexError, "pop index out of range"))
}

fn remove(list: &List, unwanted: &Object) -> PyResult<Owned> {
    let position = positional::find(list, unwanted, 0..usize::MAX)?;
    list.remove(position.ok_or_else(|| raise!(ValueError, "list.remove(x): x not in list"))?);
    Ok(none())
}

fn sort(list: &List, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let [key, reverse] = bind_arguments("sort", ["key", "reverse"], 0, 0, arguments, keywords)?;
    let descending = reverse.map_or(Ok(false), |reverse| reverse.is_true())?;
    list.sort(key.as_deref().filter(|key| !key.is_none()), descending).map(|()| none())
}
