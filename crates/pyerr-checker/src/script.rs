//! Importing a module and making the calls that `--call` asks for, in place of a C driver.

use std::ffi::CString;

use pyerr_modules::import::import_file;
use pyerr_records::{Literal, Record, Script, Statement, Step};
use pyerr_runtime::abi::PyObject;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::CodePoints;

use crate::places::modules;
use crate::{injection, report, trail};

// The library's own exports, so that the module meets what it would in any other program.
unsafe extern "C" {
    safe fn Py_InitializeEx(installs_signal_handlers: c_int);
    safe fn Py_FinalizeEx() -> c_int;
    safe fn PyErr_DisplayException(exception: &Object);
    fn PyObject_Call(callable: &Object, positional: &Object, keywords: &Object) -> *mut PyObject;
    fn PyObject_GetAttr(object: &Object, name: &Object) -> *mut PyObject;
    fn PyObject_Repr(object: &Object) -> *mut PyObject;
    fn PyLong_FromString(text: *const c_char, end: *mut *mut c_char, base: c_int) -> *mut PyObject;
}

/// Runs a [`Script`], given as JSON, and returns an exit status: 1 if the module cannot be imported.
///
/// # Safety
/// `script` is a terminated string, and the runtime has not been started.
#[unsafe(no_mangle)]
unsafe extern "C" fn pyerr_run_script(script: *const c_char) -> c_int {
    // SAFETY: the caller's promise.
    let Ok(script) = serde_json::from_slice::<Script>(unsafe { CStr::from_ptr(script) }.to_bytes())
    else {
        report::send(&Record::Unusable(
            "the checked library belongs to another version of pyerr".to_owned(),
        ));
        return 1;
    };
    modules::disown_executable();
    Py_InitializeEx(0);
    let status = run(&script).is_err().into();
    Py_FinalizeEx();
    status
}

fn run(script: &Script) -> Result<(), ()> {
    let import = || {
        import_file(&*Str::new(&script.module)?, &*Str::from_path(script.file.as_encoded_bytes())?)
    };
    let module =
        import().map_err(|raised| give_up(&format!("cannot import {}", script.module), raised))?;
    for statement in &script.statements {
        println!(">>> {}", statement.source);
        if let Some(Step::Attribute(name)) = statement.steps.first() {
            attribute(&module, name)
                .map_err(|raised| give_up(&format!("cannot call {name}"), raised))?;
        }
        // An error is as good an outcome as a result.
        match evaluate(&module, statement) {
            Ok(result) => println!("{result}"),
            Err(raised) => PyErr_DisplayException(&raised.into_exception()),
        }
    }
    Ok(())
}

/// A script that cannot run is the user's mistake, unless a call was made to fail or a fault was found.
fn give_up(what: &str, raised: Raised) {
    let error = raised.into_exception();
    if injection::first_failed().is_some() || trail::get().reports > 0 {
        return PyErr_DisplayException(&error);
    }
    let reason = text!("{}: {}", error.class(), StrOf(&error)).map(|text| lossy(&text));
    report::send(&Record::Unusable(format!(
        "{what}: {}",
        reason.map_err(Raised::ignore).unwrap_or_default()
    )));
}

fn lossy(text: &Str) -> String {
    text.code_points()
        .map(|point| char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Takes what an export returned. A result that comes with an error counts as that error.
unsafe fn checked(result: *mut PyObject) -> PyResult<Owned> {
    // SAFETY: the caller passes a new reference or NULL.
    let result = unsafe { Owned::from_result(result) };
    indicator::check().and(result)
}

fn attribute(object: &Object, name: &str) -> PyResult<Owned> {
    // SAFETY: both are objects.
    unsafe { checked(PyObject_GetAttr(object, &*Str::new(name)?)) }
}

/// The `repr` of the statement's result.
fn evaluate(module: &Object, statement: &Statement) -> PyResult<String> {
    let result = statement.steps.iter().try_fold(module.owned(), |object, step| match step {
        Step::Attribute(name) => attribute(&object, name),
        Step::Call { positional, keywords } => {
            let named = Dict::new()?;
            keywords
                .iter()
                .try_for_each(|(name, value)| named.set(&*Str::new(name)?, &*build(value)?))?;
            // SAFETY: the arguments are a tuple and a dict.
            unsafe { checked(PyObject_Call(&object, &*list_of(positional)?.snapshot()?, &named)) }
        }
    })?;
    // SAFETY: the result is an object.
    let text = unsafe { checked(PyObject_Repr(&result)) }?;
    Ok(text.downcast().map(lossy).unwrap_or_default())
}

fn list_of(items: &[Literal]) -> PyResult<Owned<List>> {
    let list = List::new()?;
    items.iter().try_for_each(|item| list.push(&*build(item)?))?;
    Ok(list)
}

fn build(literal: &Literal) -> PyResult<Owned> {
    Ok(match literal {
        Literal::None => none(),
        Literal::Bool(value) => boolean(*value),
        Literal::Int(digits) => {
            let digits = CString::new(&**digits).unwrap_or_default();
            // SAFETY: the digits are terminated.
            unsafe { checked(PyLong_FromString(digits.as_ptr(), core::ptr::null_mut(), 0)) }?
        }
        Literal::Float(bits) => Float::new(f64::from_bits(*bits))?.into_object(),
        Literal::Str(points) => Str::from_code_points(CodePoints::Ucs4(points))?.into_object(),
        Literal::Bytes(bytes) => Bytes::new(bytes)?.into_object(),
        Literal::Tuple(items) => list_of(items)?.snapshot()?.into_object(),
        Literal::List(items) => list_of(items)?.into_object(),
        Literal::Dict(pairs) => {
            let dict = Dict::new()?;
            pairs.iter().try_for_each(|(key, value)| dict.set(&*build(key)?, &*build(value)?))?;
            dict.into_object()
        }
    })
}
