//! The functions of Python's `traceback` module that C error code calls.

use pyerr_runtime::prelude::*;
use pyerr_runtime::system;
use pyerr_runtime::types::new_module;

use super::full::{Extent, Limit, Report, Sink, Stack, Style, traceback_of};
use super::output::Output;
use super::unless_none;
use crate::signature::Signature;

static FUNCTIONS: &[Method] = &[
    Method::keywords(c"format_exception", format_exception),
    Method::keywords(c"format_exception_only", format_exception_only),
    Method::keywords(c"format_tb", format_tb),
    Method::keywords(c"format_exc", format_exc),
    Method::keywords(c"print_exception", print_exception),
    Method::keywords(c"print_tb", print_tb),
    Method::keywords(c"print_exc", print_exc),
    Method::END,
];

pub fn create_traceback_module() -> PyResult<Owned> {
    new_module(name!("traceback"), FUNCTIONS)
}

fn format_exception(
    _: &Object,
    positional: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned<List>> {
    let parameters = ["exc", "value", "tb", "limit", "chain"];
    let signature = Signature::function("format_exception", parameters, 1).with_other_keywords();
    let [exception, value, traceback, limit, chain] = signature.bind(positional, keywords)?;
    let report = capture(exception, value, traceback, limit)?;
    collect(|sink| report.write(sink, style(chain, keywords)?))
}

fn print_exception(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let parameters = ["exc", "value", "tb", "limit", "file", "chain"];
    let signature = Signature::function("print_exception", parameters, 1).with_other_keywords();
    let [exception, value, traceback, limit, file, chain] = signature.bind(positional, keywords)?;
    let report = capture(exception, value, traceback, limit)?;
    print(file, |sink| report.write(sink, style(chain, keywords)?))
}

fn format_exception_only(
    _: &Object,
    positional: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned<List>> {
    let parameters = ["exc", "value", "show_group"];
    let signature = Signature::function("format_exception_only", parameters, 1)
        .keyword_only_from(2)
        .with_other_keywords();
    let [exception, value, show_group] = signature.bind(positional, keywords)?;
    let report = Report::capture(
        &value.or(exception).unwrap_or_else(none),
        None,
        Extent { frames: Limit::from_argument(None)?, members: usize::MAX },
    )?;
    collect(|sink| report.write_summary(sink, style(None, keywords)?, truth(show_group, false)?))
}

fn format_tb(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<List>> {
    let signature = Signature::function("format_tb", ["tb", "limit"], 1);
    let [traceback, limit] = signature.bind(positional, keywords)?;
    let stack = Stack::capture(traceback.as_deref(), Limit::from_argument(limit)?)?;
    collect(|sink| stack.write(sink))
}

fn print_tb(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let signature = Signature::function("print_tb", ["tb", "limit", "file"], 1);
    let [traceback, limit, file] = signature.bind(positional, keywords)?;
    let stack = Stack::capture(traceback.as_deref(), Limit::from_argument(limit)?)?;
    print(file, |sink| stack.write(sink))
}

fn format_exc(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Str>> {
    let signature = Signature::function("format_exc", ["limit", "chain"], 0);
    let [limit, chain] = signature.bind(positional, keywords)?;
    let mut text = Text::new();
    capture(indicator::handled(), None, None, limit)?.write(&mut text, style(chain, None)?)?;
    text.finish()
}

fn print_exc(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let signature = Signature::function("print_exc", ["limit", "file", "chain"], 0);
    let [limit, file, chain] = signature.bind(positional, keywords)?;
    let report = capture(indicator::handled(), None, None, limit)?;
    print(file, |sink| report.write(sink, style(chain, None)?))
}

/// Takes either an exception alone, or the older three values of which the first is ignored.
fn capture(
    exception: Option<Owned>,
    value: Option<Owned>,
    traceback: Option<Owned>,
    limit: Option<Owned>,
) -> PyResult<Report> {
    let (value, traceback) = match (value, traceback) {
        (Some(value), Some(traceback)) => (value, Some(traceback)),
        (None, None) => {
            let value = exception.unwrap_or_else(none);
            let traceback = traceback_of(&value)?;
            (value, traceback)
        }
        _ => return Err(raise!(ValueError, "Both or neither of value and tb must be given")),
    };
    Report::capture(&value, traceback, Extent::boxed(Limit::from_argument(limit)?))
}

fn style(chain: Option<Owned>, keywords: Option<&Dict>) -> PyResult<Style> {
    let colorize = keywords.map_or(Ok(None), |keywords| keywords.get(name!("colorize")))?;
    Ok(Style { chain: truth(chain, true)?, colour: truth(colorize, false)? })
}

fn truth(argument: Option<Owned>, default: bool) -> PyResult<bool> {
    argument.map_or(Ok(default), |argument| argument.is_true())
}

fn collect(write: impl FnOnce(&mut dyn Sink) -> PyResult<()>) -> PyResult<Owned<List>> {
    let mut elements = List::new()?;
    write(&mut elements)?;
    Ok(elements)
}

/// Writes to `file`, or else to the first of `sys.stderr` and `sys.stdout` that is not `None`.
fn print(
    file: Option<Owned>,
    write: impl FnOnce(&mut dyn Sink) -> PyResult<()>,
) -> PyResult<Owned> {
    let mut file = unless_none(file);
    for name in [name!("stderr"), name!("stdout")] {
        if file.is_none() {
            file = unless_none(Some(system::import(name!("sys"))?.attribute(name)?));
        }
    }
    if let Some(file) = file {
        Output::write_with(&file, |output| write(output))?;
    }
    Ok(none())
}
