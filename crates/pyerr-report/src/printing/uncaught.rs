//! An error that reached the top: `PyErr_Print`, `sys.excepthook` and SystemExit.

use pyerr_runtime::prelude::*;
use pyerr_runtime::types::check_argument_count;
use pyerr_runtime::{lifecycle, system};

use super::environment::is_inspecting;
use super::output::{Output, flush_c_stdout, write_stderr};
use super::{display, sys_attribute, unless_none};

pub const EXCEPTHOOK: Method = Method::positional(c"excepthook", default_hook);

fn default_hook(_sys: &Object, arguments: &[&Object]) -> PyResult<Owned> {
    check_argument_count("excepthook", arguments.len(), 3, 3)?;
    display(arguments[1], Some(arguments[2]));
    Ok(none())
}

/// As `PyErr_PrintEx`.
pub fn print_pending(remember: bool) {
    let Some(exception) = indicator::take_exception() else { return };
    if asks_to_exit(&exception) {
        exit(exception, ());
    }
    let class = exception.class().owned();
    let traceback = exception.traceback.get().unwrap_or_else(none);
    if remember {
        let attributes: [(&Str, &Object); 4] = [
            (name!("last_exc"), &exception),
            (name!("last_type"), &class),
            (name!("last_value"), &exception),
            (name!("last_traceback"), &traceback),
        ];
        for (name, value) in attributes {
            system::set_attribute(name, Some(value)).unwrap_or_else(Raised::ignore);
        }
    }
    match sys_attribute(name!("excepthook"))
        .map(|hook| hook.call(&[&class, &exception, &traceback]))
    {
        Some(Ok(_)) => return,
        Some(Err(raised)) => {
            let failure = raised.into_exception();
            if asks_to_exit(&failure) {
                exit(failure, (exception, class, traceback));
            }
            flush_c_stdout();
            write_stderr("Error in sys.excepthook:\n");
            display(&failure, None);
            write_stderr("\nOriginal exception was:\n");
        }
        None => write_stderr("sys.excepthook is missing\n"),
    }
    display(&exception, None);
}

fn asks_to_exit(exception: &Exception) -> bool {
    exception.is_a(&exc::SystemExit) && !is_inspecting()
}

/// Ends the process. The caller never resumes, so it hands over the references that it `held`.
fn exit(request: Owned<Exception>, held: impl Sized) -> ! {
    flush_c_stdout();
    let status = exit_status(request);
    drop(held);
    lifecycle::exit(status)
}

/// The status that a SystemExit asks for. A code that is no number is printed.
fn exit_status(exception: Owned<Exception>) -> c_int {
    let code = exception
        .attribute(name!("code"))
        .map_err(Raised::ignore)
        .unwrap_or_else(|()| exception.owned_object());
    if code.is_none() {
        return 0;
    }
    if let Some(number) = code.downcast::<Int>() {
        return number.to_i64().map_or(-1, |status| status as c_int);
    }
    match unless_none(sys_attribute(name!("stderr"))) {
        Some(file) => Output::write_with(&file, |output| output.write(&StrOf(&code)))
            .unwrap_or_else(Raised::ignore),
        None => write_stderr(&StrOf(&code)),
    }
    write_stderr("\n");
    1
}
