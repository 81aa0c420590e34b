//! Showing an exception on `sys.stderr`, by the best means that works.

use pyerr_runtime::frames::Traceback;
use pyerr_runtime::prelude::*;
use pyerr_runtime::system;

use super::environment::wants_colour;
use super::full::{Extent, Limit, Report, Style, traceback_of};
use super::output::{Output, write_c_stderr};
use super::{plain, sys_attribute};

/// As `PyErr_Display`: `traceback` goes to an exception that has none.
pub fn display(value: &Object, traceback: Option<&Object>) {
    // libpython's full printer is Python code, which fails when it starts with an error set.
    let pending = indicator::take();
    let Some(file) = sys_attribute(name!("stderr")) else {
        dump(value);
        return indicator::restore(pending);
    };
    if file.is_none() {
        return indicator::restore(pending);
    }
    if let Some(exception) =
        value.downcast::<Exception>().filter(|exception| !exception.traceback.is_set())
    {
        exception
            .traceback
            .set(traceback.and_then(Object::downcast::<Traceback>).map(View::owned_object));
    }
    if pending.is_none() && print_in_full(value, &file).map_err(Raised::ignore).is_ok() {
        return;
    }
    drop(pending);
    if let Err(raised) = Output::write_with(&file, |output| plain::write_chain(output, value)) {
        raised.ignore();
        dump(value);
    }
    system::flush(&file).unwrap_or_else(Raised::ignore);
}

pub(super) fn print_in_full(value: &Object, file: &Object) -> PyResult<()> {
    let style = Style { chain: true, colour: wants_colour(file)? };
    let report =
        Report::capture(value, traceback_of(value)?, Extent::boxed(Limit::for_display()?))?;
    Output::write_with(file, |output| report.write(output, style))
}

/// The last resort, which needs no `sys.stderr`.
fn dump(value: &Object) {
    let class = value.class();
    let heading = format!(
        "object address  : {:p}\nobject refcount : {}\nobject type     : {:p}\nobject type name: {}\nobject repr     : ",
        value.as_ptr(),
        value.reference_count(),
        class.as_ptr(),
        class.c_name().to_string_lossy(),
    );
    write_c_stderr(heading.as_bytes());
    match value.repr().and_then(|repr| repr.encode("utf-8", "backslashreplace")) {
        Ok(repr) => write_c_stderr(repr.as_bytes()),
        Err(raised) => raised.ignore(),
    }
    write_c_stderr(b"\nlost sys.stderr\n");
}
