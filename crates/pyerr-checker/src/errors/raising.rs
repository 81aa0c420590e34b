//! The checks on what is given to the functions that raise.

use pyerr_records::Kind;
use pyerr_runtime::exceptions::as_class;
use pyerr_runtime::prelude::*;

use crate::calls::Arguments;
use crate::objects::describe;
use crate::places::Event;
use crate::report::Report;
use crate::roles::Intent;

pub fn check(event: &'static Event, arguments: &Arguments) {
    let (Intent::Raise | Intent::Restore, Some(first)) = (event.role.intent, arguments.object(0))
    else {
        return;
    };
    match event.function {
        "_PyErr_SetKeyError" | "PyErr_SetImportError" => {}
        "PyErr_SetRaisedException" if Exception::is_instance(first) => {}
        "PyErr_SetRaisedException" => report_wrong_kind(
            event,
            first,
            "an exception instance",
            "pass an instance, or raise from a class and a value with PyErr_SetObject",
        ),
        _ if as_class(first).is_none() => report_wrong_kind(
            event,
            first,
            "an exception class",
            "pass a class that derives from BaseException, or set an instance with PyErr_SetRaisedException",
        ),
        "PyErr_SetObject" => check_unpacking(event, first, arguments.object(1)),
        _ => {}
    }
}

fn report_wrong_kind(event: &'static Event, given: &Object, needed: &str, help: &str) {
    Report::new(Kind::NotAnException, format!("{} is given {}", event.name(), describe(given)))
        .at(event, &format!("{{}} needs {needed}"))
        .help(help)
        .send();
}

/// A tuple of one item is the way to raise any value, so it is taken to be meant.
fn check_unpacking(event: &'static Event, class: &Object, value: Option<&Object>) {
    let Some(tuple) = value.and_then(Object::downcast::<Tuple>).filter(|tuple| tuple.len() != 1)
    else {
        return;
    };
    let (name, role) = match class {
        _ if class.is(&exc::KeyError) => ("KeyError", "key"),
        _ if class.is(&exc::StopIteration) => ("StopIteration", "value"),
        _ => return,
    };
    Report::new(Kind::UnpackedTuple, format!("a tuple raised as {name} is unpacked"))
        .at(event, &format!("the {role} becomes {} separate arguments", tuple.len()))
        .help(format!("wrap the {role} first, with PyTuple_Pack(1, {role})"))
        .send();
}
