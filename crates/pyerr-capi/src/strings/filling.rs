//! Writing the characters of a str that nobody has seen yet.

use pyerr_runtime::abi::{Py_UCS4, Py_ssize_t};
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{CodePoints, Form, MAX_CODE_POINT};

use super::str_or_bad_argument;
use crate::values::expect;

fn check_writable(text: &Str) -> PyResult<()> {
    if text.is_writable() {
        return Ok(());
    }
    Err(raise!(SystemError, "Cannot modify a string currently used"))
}

fn can_hold(text: &Str, character: Py_UCS4) -> bool {
    character <= MAX_CODE_POINT && Form::holding(character) <= text.form()
}

fn index_error() -> Raised {
    raise!(IndexError, "string index out of range")
}

/// Writes a character of a str from `PyUnicode_New` that is neither shared nor hashed yet.
#[export]
fn PyUnicode_WriteChar(text: &Object, index: Py_ssize_t, character: Py_UCS4) -> PyResult<()> {
    let text = str_or_bad_argument(text)?;
    if !text.is_compact() {
        return Err(indicator::bad_argument());
    }
    if !(0..text.len().cast_signed()).contains(&index) {
        return Err(index_error());
    }
    check_writable(text)?;
    if !can_hold(text, character) {
        return Err(raise!(ValueError, "character out of range"));
    }
    // SAFETY: the caller has the only reference.
    unsafe { text.write_at(index.cast_unsigned(), CodePoints::Ucs4(&[character])) };
    Ok(())
}

/// As `PyUnicode_WriteChar`, for up to `length` characters. Returns how many it wrote.
#[export]
fn PyUnicode_Fill(
    text: &Object,
    start: Py_ssize_t,
    length: Py_ssize_t,
    character: Py_UCS4,
) -> PyResult<Py_ssize_t> {
    let text = expect::<Str>(Some(text))?;
    check_writable(text)?;
    let start = usize::try_from(start).map_err(|_| index_error())?;
    if !can_hold(text, character) {
        return Err(raise!(
            ValueError,
            "fill character is bigger than the string maximum character"
        ));
    }
    let indices = (start..text.len()).take(length.max(0).cast_unsigned());
    // SAFETY: the caller has the only reference.
    indices
        .clone()
        .for_each(|index| unsafe { text.write_at(index, CodePoints::Ucs4(&[character])) });
    Ok(indices.len().cast_signed())
}

fn storage_name(text: &Str) -> PyResult<Owned<Str>> {
    let form = match text.form() {
        Form::Ascii => "ascii",
        Form::Latin1 => "latin1",
        Form::Ucs2 => "UCS2",
        Form::Ucs4 => "UCS4",
    };
    text!("{}{}", if text.is_compact() { "" } else { "legacy " }, form)
}

/// Copies up to `count` characters into a str that is neither shared nor hashed yet, and returns how many.
#[export]
fn PyUnicode_CopyCharacters(
    target: &Object,
    target_start: Py_ssize_t,
    source: &Object,
    source_start: Py_ssize_t,
    count: Py_ssize_t,
) -> PyResult<Py_ssize_t> {
    let (target, source) = (expect::<Str>(Some(target))?, expect::<Str>(Some(source))?);
    let (to, from) = (target_start.cast_unsigned(), source_start.cast_unsigned());
    if from > source.len() || to > target.len() {
        return Err(index_error());
    }
    let count =
        usize::try_from(count).map_err(|_| raise!(SystemError, "how_many cannot be negative"))?;
    let count = count.min(source.len() - from);
    if count > target.len() - to {
        let room = target.len();
        return Err(raise!(
            SystemError,
            "Cannot write {} characters at {} in a string of {} characters",
            count,
            to,
            room
        ));
    }
    if count == 0 {
        return Ok(0);
    }
    check_writable(target)?;
    let (mut run, mut copy) = (source.contents().slice(from..from + count), Vec::new());
    if run.narrowest_form() > target.form() {
        // When it narrows units, libpython finds out only on reaching the one that does not fit.
        if source.form().unit_size() > 1 {
            let fitting = run.iter().take_while(|&character| can_hold(target, character)).count();
            // SAFETY: the caller has the only reference, and the source is another str.
            unsafe { target.write_at(to, run.slice(0..fitting)) };
        }
        let (source, target) = (storage_name(source)?, storage_name(target)?);
        return Err(raise!(
            SystemError,
            "Cannot copy {} characters into a string of {} characters",
            source,
            target
        ));
    }
    if source.is(target) {
        copy.try_grow(count)?;
        copy.extend(run.iter());
        run = CodePoints::Ucs4(&copy);
    }
    // SAFETY: the caller has the only reference, and the run is not part of it.
    unsafe { target.write_at(to, run) };
    Ok(count.cast_signed())
}

/// Replaces `*text` with a str of `length` characters that starts the same, for the caller to finish.
/// A failure leaves it as it was.
#[export]
fn PyUnicode_Resize(text: Option<InOut>, length: Py_ssize_t) -> PyResult<()> {
    let old = text.as_deref().and_then(Field::get).and_then(|old| old.downcast_into::<Str>().ok());
    let (Some(variable), Some(old), Ok(length)) = (text, old, usize::try_from(length)) else {
        return Err(indicator::bad_internal_call());
    };
    let resized = match length {
        _ if length == old.len() => old,
        0 => Str::empty().owned(),
        // SAFETY: the new str is ours alone, and writing the rest is the C caller's duty.
        _ => unsafe {
            let new = Str::allocate(length, old.form())?;
            new.write_at(0, old.contents().slice(0..length.min(old.len())));
            new
        },
    };
    variable.set(resized.into_object());
    Ok(())
}
