//! Errors that no caller can receive: `PyErr_WriteUnraisable` and `sys.unraisablehook`.

use std::mem::offset_of;

use pyerr_runtime::prelude::*;
use pyerr_runtime::system;
use pyerr_runtime::values::TUPLE_TYPE;

use super::output::Output;
use super::{display, plain, sys_attribute, unless_none};

pub const UNRAISABLEHOOK: Method = Method::one_argument(c"unraisablehook", default_hook);

/// A tuple with named fields.
pub static HOOK_ARGUMENT_TYPE: Type = {
    let mut class =
        Type::extend(&TUPLE_TYPE, c"UnraisableHookArgs").members(MEMBERS).repr(repr_of_argument);
    class.0.tp_new = None;
    class.flags(abi::Py_TPFLAGS_DISALLOW_INSTANTIATION).build()
};

const FIELD_NAMES: [&CStr; 5] =
    [c"exc_type", c"exc_value", c"exc_traceback", c"err_msg", c"object"];

static MEMBERS: &[Member] = &[field(0), field(1), field(2), field(3), field(4), Member::END];

const fn field(index: usize) -> Member {
    Member::object(
        FIELD_NAMES[index],
        offset_of!(abi::PyTupleObject, ob_item) + index * size_of::<Field>(),
    )
    .read_only()
}

fn repr_of_argument(argument: &Tuple) -> PyResult<Owned<Str>> {
    let mut text = Text::new();
    let mut lead = "UnraisableHookArgs(";
    for (name, value) in FIELD_NAMES.iter().zip(argument.as_slice()) {
        write_text!(text, "{}{}={}", lead, name, ReprOf(value))?;
        lead = ", ";
    }
    text.push_char(')');
    text.finish()
}

/// What a hook is told. `None` stands for a part that is missing.
struct Incident([Owned; 5]);

impl Incident {
    fn new(
        exception: Option<Owned<Exception>>,
        message: Option<&Str>,
        culprit: Option<&Object>,
    ) -> Self {
        let class = exception.as_ref().map(|exception| exception.class().owned_object());
        let traceback = exception.as_ref().and_then(|exception| exception.traceback.get());
        let parts = [
            class,
            exception.map(Owned::into_object),
            traceback,
            message.map(View::owned_object),
            culprit.map(View::owned),
        ];
        Self(parts.map(|part| part.unwrap_or_else(none)))
    }

    fn to_argument(&self) -> PyResult<Owned<Tuple>> {
        let argument = HOOK_ARGUMENT_TYPE.allocate::<Tuple>(self.0.len())?;
        argument.items().iter().zip(&self.0).for_each(|(item, part)| item.set(part.clone()));
        Ok(argument)
    }

    fn print(&self) -> PyResult<()> {
        let Some(file) = unless_none(sys_attribute(name!("stderr"))) else { return Ok(()) };
        let [class, exception, traceback, message, culprit] = &self.0;
        let class = class.downcast::<Type>();
        let mut is_complete = false;
        Output::write_with(&file, |output| {
            write_heading(output, message.downcast(), culprit)?;
            let Some(class) = class else { return Ok(()) };
            if versions::UNRAISABLE_ERRORS_ARE_SHOWN_IN_FULL {
                output.catch_up()?;
                is_complete =
                    display::print_in_full(exception, &file).map_err(Raised::ignore).is_ok();
                if is_complete {
                    return Ok(());
                }
            }
            if !traceback.is_none() {
                plain::write_traceback(output, traceback).unwrap_or_else(Raised::ignore);
            }
            plain::write_class_name(output, class, "<unknown>")?;
            output.write(": ")?;
            output.write_or(&StrOf(exception), "<exception str() failed>")?;
            output.write("\n")
        })?;
        if class.is_some() && !is_complete { system::flush(&file) } else { Ok(()) }
    }
}

fn write_heading(output: &mut Output, message: Option<&Str>, culprit: &Object) -> PyResult<()> {
    if culprit.is_none() {
        return message
            .map_or(Ok(()), |message| output.write(message).and_then(|()| output.write(":\n")));
    }
    match message {
        Some(message) => output.write(message).and_then(|()| output.write(": "))?,
        None => output.write("Exception ignored in: ")?,
    }
    output.write_or(&ReprOf(culprit), "<object repr() failed>")?;
    output.write("\n")
}

fn default_hook(_sys: &Object, argument: &Object) -> PyResult<Owned> {
    let fields = argument.downcast::<Tuple>().filter(|tuple| tuple.is_exactly(&HOOK_ARGUMENT_TYPE));
    let Some(fields) = fields.and_then(|tuple| <[&Object; 5]>::try_from(tuple.as_slice()).ok())
    else {
        return Err(raise!(
            TypeError,
            "sys.unraisablehook argument type must be UnraisableHookArgs"
        ));
    };
    Incident(fields.map(View::owned)).print().map(|()| none())
}

/// Reports and clears the error that is set.
pub fn write_unraisable(message: Option<&Str>, culprit: Option<&Object>) {
    let unreported = match indicator::take_exception().and_then(normalized) {
        Some(exception) => offer_to_hook(Incident::new(Some(exception), message, culprit)),
        None => Some(Incident::new(None, None, culprit)),
    };
    if let Some(incident) = unreported {
        incident.print().unwrap_or_else(Raised::ignore);
    }
    // Releasing the exception may have run a deallocator that set another.
    indicator::clear();
}

/// libpython normalizes even an instance, which a metaclass's `__subclasscheck__` can see and sway.
fn normalized(exception: Owned<Exception>) -> Option<Owned<Exception>> {
    let [class, value, traceback]: [Field; 3] = [const { Field::empty() }; 3];
    class.set(exception.class().owned_object());
    traceback.set(exception.traceback.get());
    value.set(exception.into_object());
    indicator::normalize(&class, &value, &traceback);
    let [_class, value, traceback] = [class, value, traceback].map(|field| field.take());
    let exception: Owned<Exception> = value?.downcast_into().ok()?;
    if traceback.is_some() {
        exception.traceback.set(traceback);
    }
    Some(exception)
}

/// Returns what is still to be printed: the incident if there is no hook, or the hook's own failure.
fn offer_to_hook(incident: Incident) -> Option<Incident> {
    let Some(hook) = unless_none(sys_attribute(name!("unraisablehook"))) else {
        return Some(incident);
    };
    let Ok(argument) = incident.to_argument().map_err(Raised::ignore) else {
        return Some(incident);
    };
    let failure = hook.call(&[&argument]).err()?.into_exception();
    Some(Incident::new(
        Some(failure),
        Some(name!("Exception ignored in sys.unraisablehook")),
        Some(&hook),
    ))
}
