//! Dictionaries.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::hooks;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::OnConflict;

use super::{deliver, expect, required, text_key};

fn get(dict: Option<&Object>, key: &Object) -> PyResult<Option<Owned>> {
    expect::<Dict>(dict)?.get(key)
}

fn set(dict: Option<&Object>, key: &Object, value: &Object) -> PyResult<()> {
    expect::<Dict>(dict)?.set(key, value)
}

fn delete(dict: Option<&Object>, key: &Object) -> PyResult<()> {
    // Only here does libpython complain of a bad key before a bad dict.
    if !dict.is_some_and(Dict::is_instance) {
        Dict::hash_of(key)?;
    }
    expect::<Dict>(dict)?.delete(key)
}

fn pop(dict: Option<&Object>, key: &Object) -> PyResult<Option<Owned>> {
    expect::<Dict>(dict)?.remove(key)
}

fn set_default(dict: Option<&Object>, key: &Object, value: &Object) -> PyResult<Option<Owned>> {
    expect::<Dict>(dict)?.set_if_absent(key, value)
}

fn merge(dict: Option<&Object>, source: Option<&Object>, on_conflict: OnConflict) -> PyResult<()> {
    expect::<Dict>(dict)?.merge(expect(source)?, on_conflict)
}

fn on_conflict(replaces: bool) -> OnConflict {
    if replaces { OnConflict::Replace } else { OnConflict::Keep }
}

/// Reports the error of a function that has no way to return one.
fn or_report<T>(result: PyResult<T>, message: &Str) -> Option<T> {
    result.inspect_err(|_| hooks::report_unraisable(|| Ok(message.owned()))).ok()
}

/// Reports any error with `message`. One that was already set survives the search, but not a failure to hash.
fn get_quietly(dict: Option<&Object>, key: &Object, message: &Str) -> Option<Borrowed> {
    let dict = dict?.downcast::<Dict>()?;
    let hash = or_report(key.hash(), message)?;
    let search = || {
        dict.get_hashed(key, hash).or_else(|failure| failure.catch(&exc::KeyError).map(|()| None))
    };
    indicator::preserving(|| or_report(search(), message))?.map(|value| value.borrowed())
}

/// An empty dict.
#[export]
fn PyDict_New() -> PyResult<Owned<Dict>> {
    Dict::new()
}

/// An empty dict with room for about `size` items.
#[export]
fn _PyDict_NewPresized(size: Py_ssize_t) -> PyResult<Owned<Dict>> {
    const MOST_PRESIZED: isize = 1 << 16;
    Dict::with_capacity(size.clamp(0, MOST_PRESIZED).cast_unsigned())
}

/// The number of items.
#[export]
fn PyDict_Size(dict: Option<&Object>) -> PyResult<Py_ssize_t> {
    Ok(expect::<Dict>(dict)?.len().cast_signed())
}

/// The value of a key, or NULL. An error is reported as unraisable, and never set.
#[export]
fn PyDict_GetItem(dict: Option<&Object>, key: &Object) -> Option<Borrowed> {
    get_quietly(
        dict,
        key,
        name!(
            "Exception ignored in PyDict_GetItem(); consider using PyDict_GetItemRef() or PyDict_GetItemWithError()"
        ),
    )
}

/// As `PyDict_GetItem`, with a UTF-8 key.
#[export]
fn PyDict_GetItemString(dict: Option<&Object>, key: &CStr) -> Option<Borrowed> {
    let message = match wording::OF_3_14 {
        true => name!(
            "Exception ignored in PyDict_GetItemString(); consider using PyDict_GetItemStringRef()"
        ),
        false => name!(
            "Exception ignored in PyDict_GetItemString(); consider using PyDict_GetItemRefString()"
        ),
    };
    get_quietly(dict, &*or_report(text_key(Some(key)), message)?, message)
}

/// The value of a key. NULL with no error set means that it is absent.
#[export]
fn PyDict_GetItemWithError(dict: Option<&Object>, key: &Object) -> PyResult<Option<Borrowed>> {
    Ok(expect::<Dict>(dict)?.get(key)?.map(|value| value.borrowed()))
}

/// Returns 1 and stores the value of a key, or returns 0 and stores NULL.
#[export]
fn PyDict_GetItemRef(dict: Option<&Object>, key: &Object, result: Out<Owned>) -> PyResult<bool> {
    deliver(get(dict, key), Some(result))
}

/// As `PyDict_GetItemRef`, with a UTF-8 key.
#[export]
fn PyDict_GetItemStringRef(
    dict: Option<&Object>,
    key: &CStr,
    result: Out<Owned>,
) -> PyResult<bool> {
    deliver(text_key(Some(key)).and_then(|key| get(dict, &key)), Some(result))
}

/// Whether the key is present.
#[export]
fn PyDict_Contains(dict: &Dict, key: &Object) -> PyResult<bool> {
    dict.contains_key(key)
}

/// As `PyDict_Contains`, with a UTF-8 key.
#[export]
fn PyDict_ContainsString(dict: &Dict, key: &CStr) -> PyResult<bool> {
    dict.contains_key(&*text_key(Some(key))?)
}

/// Gives a key a value.
#[export]
fn PyDict_SetItem(
    dict: Option<&Object>,
    key: Option<&Object>,
    value: Option<&Object>,
) -> PyResult<()> {
    set(dict, required(key)?, required(value)?)
}

/// As `PyDict_SetItem`, with a UTF-8 key, which is interned.
#[export]
fn PyDict_SetItemString(dict: Option<&Object>, key: &CStr, value: Option<&Object>) -> PyResult<()> {
    let value = required(value)?;
    set(dict, &text_key(Some(key))?.interned_forever(), value)
}

/// The value of a key, which is given `value` first if it has none.
#[export]
fn PyDict_SetDefault(dict: Option<&Object>, key: &Object, value: &Object) -> PyResult<Borrowed> {
    Ok(set_default(dict, key, value)?.as_deref().unwrap_or(value).borrowed())
}

/// As `PyDict_SetDefault`, but stores the value, and returns whether the key was already present.
#[export]
fn PyDict_SetDefaultRef(
    dict: Option<&Object>,
    key: &Object,
    value: &Object,
    result: Option<Out<Owned>>,
) -> PyResult<bool> {
    let present = set_default(dict, key, value);
    let was_present = matches!(present, Ok(Some(_)));
    deliver(present.map(|present| present.or_else(|| Some(value.owned()))), result)
        .map(|_| was_present)
}

/// Removes a key, or raises KeyError.
#[export]
fn PyDict_DelItem(dict: Option<&Object>, key: &Object) -> PyResult<()> {
    delete(dict, key)
}

/// As `PyDict_DelItem`, with a UTF-8 key.
#[export]
fn PyDict_DelItemString(dict: Option<&Object>, key: &CStr) -> PyResult<()> {
    delete(dict, &*text_key(Some(key))?)
}

/// Removes a key, stores its value and returns 1; or stores NULL and returns 0.
#[export]
fn PyDict_Pop(dict: Option<&Object>, key: &Object, result: Option<Out<Owned>>) -> PyResult<bool> {
    deliver(pop(dict, key), result)
}

/// As `PyDict_Pop`, with a UTF-8 key.
#[export]
fn PyDict_PopString(
    dict: Option<&Object>,
    key: &CStr,
    result: Option<Out<Owned>>,
) -> PyResult<bool> {
    deliver(text_key(Some(key)).and_then(|key| pop(dict, &key)), result)
}

/// Removes every item. Does nothing to an object that is not a dict.
#[export]
fn PyDict_Clear(dict: &Object) {
    if let Some(dict) = dict.downcast::<Dict>() {
        dict.remove_all();
    }
}

/// Stores the next item and returns 1, or returns 0 at the end. `position` starts at 0.
#[export]
unsafe fn PyDict_Next(
    dict: &Object,
    position: *mut Py_ssize_t,
    key: Option<Out<Borrowed>>,
    value: Option<Out<Borrowed>>,
) -> bool {
    // SAFETY: the C caller passes the address of its position. A negative one is past the end.
    let position = unsafe { position.cast::<usize>().as_mut() };
    let item =
        dict.downcast().zip(position).and_then(|(dict, position)| Dict::next_item(dict, position));
    let Some((found_key, found_value)) = item else { return false };
    for (out, found) in [(key, found_key), (value, found_value)] {
        if let Some(out) = out {
            out.write(found.borrowed());
        }
    }
    true
}

/// A list of the keys.
#[export]
fn PyDict_Keys(dict: Option<&Object>) -> PyResult<Owned<List>> {
    expect::<Dict>(dict)?.keys()
}

/// A list of the values.
#[export]
fn PyDict_Values(dict: Option<&Object>) -> PyResult<Owned<List>> {
    expect::<Dict>(dict)?.values()
}

/// A list of `(key, value)` tuples.
#[export]
fn PyDict_Items(dict: Option<&Object>) -> PyResult<Owned<List>> {
    expect::<Dict>(dict)?.items()
}

/// A plain dict with the same items.
#[export]
fn PyDict_Copy(dict: Option<&Object>) -> PyResult<Owned<Dict>> {
    expect::<Dict>(dict)?.copy()
}

/// Takes the items of a mapping, replacing the values of keys that are present.
#[export]
fn PyDict_Update(dict: Option<&Object>, source: Option<&Object>) -> PyResult<()> {
    merge(dict, source, OnConflict::Replace)
}

/// Takes the items of a mapping. Keys that are present keep their values unless `replaces`.
#[export]
fn PyDict_Merge(dict: Option<&Object>, source: Option<&Object>, replaces: bool) -> PyResult<()> {
    merge(dict, source, on_conflict(replaces))
}

/// As `PyDict_Merge`, from an iterable of pairs.
#[export]
fn PyDict_MergeFromSeq2(dict: &Dict, pairs: &Object, replaces: bool) -> PyResult<()> {
    dict.merge_pairs(pairs, on_conflict(replaces))
}
