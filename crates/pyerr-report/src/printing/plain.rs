//! The plain printer: no notes, groups, carets, suggestions or colour.

use std::collections::HashSet;

use pyerr_runtime::frames::Traceback;
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::signals;

use super::output::{Output, flush_c_stdout};
use super::places::{Place, Row, rows};
use super::{Link, is_implied_module, sys_attribute, unless_none};
use crate::source;

/// How many of the innermost entries are shown, unless `sys.tracebacklimit` is an int.
const DEFAULT_LIMIT: usize = 1000;

/// As `PyTraceBack_Print`.
pub fn print_traceback(traceback: &Object, file: Option<&Object>) -> PyResult<()> {
    expect_traceback(traceback)?;
    let file = file.ok_or_else(|| raise!(SystemError, "null file for PyFile_WriteString"))?;
    Output::write_with(file, |output| write_traceback(output, traceback))
}

fn expect_traceback(object: &Object) -> PyResult<&Traceback> {
    object.downcast().ok_or_else(|| indicator::bad_internal_call())
}

pub fn write_traceback(output: &mut Output, traceback: &Object) -> PyResult<()> {
    let traceback = expect_traceback(traceback)?;
    let limit = match sys_attribute(name!("tracebacklimit"))
        .filter(|limit| limit.downcast::<Int>().is_some())
    {
        Some(limit) => limit.to_isize(None)?.try_into().unwrap_or(0),
        None => DEFAULT_LIMIT,
    };
    if limit == 0 {
        return Ok(());
    }
    output.write("Traceback (most recent call last):\n")?;
    let mut places = Vec::new();
    for entry in traceback.entries().skip(traceback.entries().count().saturating_sub(limit)) {
        if let Some(frame) = entry.frame() {
            places.try_push(Place::new(&frame.code(), entry.line()))?;
        }
    }
    rows(&places).try_for_each(|row| match row {
        Row::Place(place) => write_place(output, place),
        Row::Repeats(repeats) => output.write(&repeats),
    })
}

fn write_place(output: &mut Output, place: &Place) -> PyResult<()> {
    let line = place.line.unwrap_or(-1);
    output.write(&text!(
        "  File \"{}\", line {}, in {}\n",
        place.filename,
        line,
        place.function
    )?)?;
    if let Some(source) = source::unindented_line(&place.filename, line) {
        ["    ", &source, "\n"]
            .into_iter()
            .try_for_each(|part| output.write(part))
            .unwrap_or_else(Raised::ignore);
    }
    signals::check()
}

/// Writes an exception after its causes and contexts.
pub fn write_chain(output: &mut Output, newest: &Object) -> PyResult<()> {
    let mut seen = HashSet::from([newest.as_ptr()]);
    let mut chain: Vec<(Link, Owned)> = Vec::new();
    while let Some((link, earlier)) = predecessor(chain.last().map_or(newest, |(_, last)| last)) {
        seen.try_reserve(1).map_err(|_| indicator::no_memory())?;
        if !seen.insert(earlier.as_ptr()) {
            break;
        }
        chain.try_push((link, earlier))?;
    }
    for (link, earlier) in chain.iter().rev() {
        write_exception(output, earlier)?;
        ["\n", link.sentence(), "\n"].into_iter().try_for_each(|part| output.write(part))?;
    }
    write_exception(output, newest)
}

fn predecessor(object: &Object) -> Option<(Link, Owned)> {
    let exception = object.downcast::<Exception>()?;
    match exception.cause.get() {
        Some(cause) => Some((Link::Cause, cause)),
        None if exception.suppress_context.get() != 0 => None,
        None => Some((Link::Context, exception.context.get()?)),
    }
}

fn write_exception(output: &mut Output, object: &Object) -> PyResult<()> {
    let Some(exception) = object.downcast::<Exception>() else {
        output.write("TypeError: print_exception(): Exception expected for value, ")?;
        output.write(object.class())?;
        return output.write(" found\n");
    };
    flush_c_stdout();
    if let Some(traceback) = unless_none(exception.traceback.get()) {
        write_traceback(output, &traceback)?;
    }
    if let Ok(Some(_)) =
        exception.optional_attribute(name!("print_file_and_line")).map_err(Raised::ignore)
    {
        let filename = unless_none(Some(exception.attribute(name!("filename"))?));
        let filename = filename.unwrap_or_else(|| name!("<string>").owned_object());
        output.write(&text!("  File \"{}\", line 0\n", StrOf(&filename))?)?;
    }
    if exception.is_a(&exc::MemoryError) {
        // Going on would take memory, so libpython leaves this to its last resort.
        return Err(indicator::no_memory());
    }
    write_class_name(output, exception.class(), "<unknown>.")?;
    match exception.str().map_err(Raised::ignore) {
        Ok(message) if message.is_empty() => output.write("")?,
        Ok(message) => output.write(": ").and_then(|()| output.write(&message))?,
        Err(()) => output.write(": <exception str() failed>")?,
    }
    output.write("\n")
}

pub fn write_class_name(output: &mut Output, class: &Type, unknown_module: &str) -> PyResult<()> {
    let module = class.attribute(name!("__module__")).map_err(Raised::ignore).ok();
    match module.as_ref().and_then(|module| module.downcast::<Str>()) {
        Some(module) if is_implied_module(module) => {}
        Some(module) => output.write(module).and_then(|()| output.write("."))?,
        None => output.write(unknown_module)?,
    }
    match class.qualified_name().map_err(Raised::ignore) {
        Ok(name) => output.write(&name),
        Err(()) => output.write("<unknown>"),
    }
}
