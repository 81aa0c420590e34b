//! Searching a str.

use pyerr_runtime::abi::{Py_UCS4, Py_ssize_t};
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::CodePoints;

const NOT_FOUND: isize = -1;
const SEARCH_FAILED: isize = -2;

/// Python's `needle in text`.
#[export]
fn PyUnicode_Contains(text: &Object, needle: &Object) -> PyResult<bool> {
    let needle = Str::require_needle(needle)?;
    Str::require(text)?.contains(needle)
}

/// The index of the first occurrence in `text[start:end]`, or of the last unless `direction` is
/// positive. Returns -1 if there is none, and -2 on failure.
#[export]
fn PyUnicode_Find(
    text: &Object,
    needle: &Object,
    start: Py_ssize_t,
    end: Py_ssize_t,
    direction: c_int,
) -> Py_ssize_t {
    let found = Str::require(text)
        .and_then(|text| Ok(find(text, Str::require(needle)?.contents(), start, end, direction)));
    found.unwrap_or(SEARCH_FAILED)
}

/// As `PyUnicode_Find`, for one code point.
#[export]
fn PyUnicode_FindChar(
    text: &Str,
    character: Py_UCS4,
    start: Py_ssize_t,
    end: Py_ssize_t,
    direction: c_int,
) -> Py_ssize_t {
    find(text, CodePoints::Ucs4(&[character]), start, end, direction)
}

fn find(text: &Str, needle: CodePoints, start: isize, end: isize, direction: c_int) -> isize {
    text.find_between(needle, start, end, direction > 0).map_or(NOT_FOUND, usize::cast_signed)
}

/// How often `needle` occurs in `text[start:end]`, without overlap.
#[export]
fn PyUnicode_Count(
    text: &Object,
    needle: &Object,
    start: Py_ssize_t,
    end: Py_ssize_t,
) -> PyResult<Py_ssize_t> {
    let (text, needle) = (Str::require(text)?, Str::require(needle)?.contents());
    Ok(text
        .window(start, end)
        .map_or(0, |(_, window)| window.occurrences(needle).count().cast_signed()))
}

/// Whether `text[start:end]` ends with `affix`, or starts with it unless `direction` is positive.
#[export]
fn PyUnicode_Tailmatch(
    text: &Object,
    affix: &Object,
    start: Py_ssize_t,
    end: Py_ssize_t,
    direction: c_int,
) -> PyResult<Py_ssize_t> {
    let (text, affix) = (Str::require(text)?, Str::require(affix)?.contents());
    let test = if direction > 0 { CodePoints::ends_with } else { CodePoints::starts_with };
    Ok(text.window(start, end).is_some_and(|(_, window)| test(window, affix)).into())
}
