//! Making strings from other strings.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;

/// Python's `text[start:end]`, where a negative index is an error.
#[export]
fn PyUnicode_Substring(text: &Str, start: Py_ssize_t, end: Py_ssize_t) -> PyResult<Owned<Str>> {
    if start < 0 || end < 0 {
        return Err(raise!(IndexError, "string index out of range"));
    }
    text.substring(start.cast_unsigned(), end.cast_unsigned())
}

/// Python's `left + right`, for two strings.
#[export]
fn PyUnicode_Concat(left: &Object, right: &Object) -> PyResult<Owned<Str>> {
    Str::require(left)?.concat_object(right)
}

/// Replaces `*left` with `*left + right`, or with NULL on failure. A NULL operand passes its error on.
#[export]
fn PyUnicode_Append(left: Option<InOut>, right: Option<&Object>) {
    append(left, right);
}

/// As `PyUnicode_Append`, and releases `right`.
#[export]
fn PyUnicode_AppendAndDel(left: Option<InOut>, right: Option<Stolen>) {
    append(left, right.as_deref());
}

fn append(variable: Option<InOut>, right: Option<&Object>) {
    let misused = || indicator::check().err().unwrap_or_else(|| indicator::bad_internal_call());
    let Some(variable) = variable else {
        _ = misused();
        return;
    };
    let joined = match (
        variable.take().map(Owned::downcast_into::<Str>),
        right.and_then(Object::downcast::<Str>),
    ) {
        (Some(Ok(left)), Some(right)) if left.is(Str::empty()) => Ok(right.owned()),
        (Some(Ok(left)), Some(right)) if right.is(Str::empty()) => Ok(left),
        (Some(Ok(left)), Some(right)) => Str::append(left, right),
        _ => Err(misused()),
    };
    variable.set(joined.ok().map(Owned::into_object));
}

/// Python's `separator.join(items)`. A NULL separator is a space.
#[export]
fn PyUnicode_Join(separator: Option<&Object>, items: &Object) -> PyResult<Owned<Str>> {
    Str::join(separator.unwrap_or(name!(" ")), items)
}

/// Python's `text.split(separator, maxsplit)`. A NULL separator is any white space.
#[export]
fn PyUnicode_Split(
    text: &Object,
    separator: Option<&Object>,
    maxsplit: Py_ssize_t,
) -> PyResult<Owned<List>> {
    Str::require(text)?.split(separator.map(Str::require).transpose()?, limit(maxsplit))
}

/// Python's `text.rsplit(separator, maxsplit)`. A NULL separator is any white space.
#[export]
fn PyUnicode_RSplit(
    text: &Object,
    separator: Option<&Object>,
    maxsplit: Py_ssize_t,
) -> PyResult<Owned<List>> {
    Str::require(text)?.split_from_end(separator.map(Str::require).transpose()?, limit(maxsplit))
}

/// Python's `text.partition(separator)`.
#[export]
fn PyUnicode_Partition(text: &Object, separator: &Object) -> PyResult<Owned<Tuple>> {
    Str::require(text)?.partition(Str::require(separator)?, true)
}

/// Python's `text.rpartition(separator)`.
#[export]
fn PyUnicode_RPartition(text: &Object, separator: &Object) -> PyResult<Owned<Tuple>> {
    Str::require(text)?.partition(Str::require(separator)?, false)
}

/// Python's `text.splitlines(keepends)`.
#[export]
fn PyUnicode_Splitlines(text: &Object, keepends: bool) -> PyResult<Owned<List>> {
    Str::require(text)?.split_lines(keepends)
}

/// Python's `text.replace(old, replacement, count)`.
#[export]
fn PyUnicode_Replace(
    text: &Object,
    old: &Object,
    replacement: &Object,
    count: Py_ssize_t,
) -> PyResult<Owned<Str>> {
    Str::require(text)?.replace(Str::require(old)?, Str::require(replacement)?, limit(count))
}

/// A negative count means no limit.
fn limit(count: isize) -> usize {
    count.try_into().unwrap_or(usize::MAX)
}
