//! Parsing arguments that have no names.

use pyerr_runtime::prelude::*;
use pyerr_runtime::{fatal, types};

use super::failure::{self, Callee, Count};
use super::outputs::Outputs;
use super::spec::{Cursor, Outline};
use super::units;

fn outline(format: &[u8]) -> Outline<'_> {
    Outline::of(format).unwrap_or_else(|rule| {
        fatal::misuse(
            fatal::function_called().unwrap_or("PyArg_ParseTuple"),
            format_args!("{rule}"),
        )
    })
}

/// As `PyArg_ParseTuple`.
pub fn positional(arguments: &[&Object], format: &[u8], outputs: &mut Outputs<'_>) -> PyResult<()> {
    let (outline, mut cursor) = (outline(format), Cursor(format));
    if !(outline.required..=outline.accepted).contains(&arguments.len()) {
        return Err(wrong_count(&outline, arguments.len()));
    }
    for (index, argument) in arguments.iter().enumerate() {
        cursor.eat(b'|');
        units::convert(argument, &mut cursor, outputs)
            .map_err(|failure| failure.at(index).raise(outline.labels))?;
    }
    if cursor.is_between_items() {
        Ok(())
    } else {
        Err(raise!(SystemError, "bad format string: {}", Clipped(format, 200)))
    }
}

#[cold]
fn wrong_count(&Outline { required, accepted, labels }: &Outline<'_>, given: usize) -> Raised {
    if let Some(message) = labels.message {
        return failure::raise_custom(&exc::TypeError, message);
    }
    let (relation, bound) =
        if given < required { ("at least", required) } else { ("at most", accepted) };
    let relation = if required == accepted { "exactly" } else { relation };
    let callee = Callee { limit: 150, ..Callee::of(labels) };
    raise!(
        TypeError,
        "{} takes {} {} ({} given)",
        callee,
        relation,
        Count(bound, "argument"),
        given
    )
}

/// As `PyArg_Parse`, where the items of a group count as the arguments.
pub fn lone(argument: Option<&Object>, format: &[u8], outputs: &mut Outputs<'_>) -> PyResult<()> {
    let Outline { required, accepted, labels } = outline(format);
    match (required, accepted, argument) {
        (_, 0, None) => Ok(()),
        (_, 0, Some(_)) => Err(raise!(TypeError, "{} takes no arguments", Callee::of(labels))),
        (1, 1, None) => {
            Err(raise!(TypeError, "{} takes at least one argument", Callee::of(labels)))
        }
        (1, 1, Some(argument)) => units::convert(argument, &mut Cursor(format), outputs)
            .map_err(|failure| failure.raise(labels)),
        _ => Err(raise!(SystemError, "old style getargs format uses new features")),
    }
}

/// As `PyArg_UnpackTuple`.
pub fn unpack(
    arguments: &[&Object],
    function: Option<&CStr>,
    least: usize,
    most: usize,
    outputs: &mut Outputs<'_>,
) -> PyResult<()> {
    check_count(function, arguments.len(), least, most)?;
    let stored = arguments.iter().try_for_each(|argument| outputs.store(argument.as_ptr()));
    stored.map_err(|failure| failure.raise(Default::default()))
}

/// As `_PyArg_CheckPositional`.
pub fn check_count(
    function: Option<&CStr>,
    given: usize,
    least: usize,
    most: usize,
) -> PyResult<()> {
    if (least..=most).contains(&given) {
        return Ok(());
    }
    if let Some(function) = function {
        let name = function.to_bytes();
        let name = String::from_utf8_lossy(&name[..name.len().min(200)]);
        return types::check_argument_count(&name, given, least, most);
    }
    let (relation, bound) = if given < least { ("at least ", least) } else { ("at most ", most) };
    let relation = if least == most { "" } else { relation };
    let bound = Count(bound, "element");
    Err(raise!(TypeError, "unpacked tuple should have {}{}, but has {}", relation, bound, given))
}
