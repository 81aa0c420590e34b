//! Parsing arguments as the output of Argument Clinic does.

use core::ptr;

use pyerr_modules::parse::spec::Labels;
use pyerr_modules::parse::{self, Arity, Binding, Keywords, Outputs, Parameters};
use pyerr_runtime::abi::{_PyArg_Parser, Py_ssize_t, PyObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::types;

use crate::values::expect;

/// # Safety
/// For `'a`, `start` has `count` objects. It may be NULL if that is none.
unsafe fn vector<'a>(start: *const *mut PyObject, count: usize) -> &'a [&'a Object] {
    // SAFETY: the caller's promise.
    if count == 0 { &[] } else { unsafe { core::slice::from_raw_parts(start.cast(), count) } }
}

fn size(count: impl TryInto<usize>) -> usize {
    count.try_into().unwrap_or(0)
}

/// A call's arguments beside a parser's parameters, and the parser's format. The parser is only
/// read, so nothing of it outlives `Py_FinalizeEx`.
///
/// # Safety
/// For `'a`, `arguments` has `count` objects, then one for each of `names` if there is no `dict`.
/// `parser` is NULL or filled in.
unsafe fn bind<'a>(
    (arguments, count): (*const *mut PyObject, usize),
    dict: Option<&'a Object>,
    names: Option<&'a Object>,
    parser: *const _PyArg_Parser,
) -> PyResult<(Binding<'a>, &'a [u8])> {
    // SAFETY: the caller's promise.
    unsafe {
        let parser = parser.as_ref().filter(|parser| !parser.keywords.is_null());
        let parser = parser.ok_or_else(|| indicator::bad_internal_call())?;
        let names = expect::<Tuple>(names.or(Some(Tuple::empty())))?.as_slice();
        let keywords = match dict {
            Some(_) => Keywords::Dict(expect(dict)?),
            None => Keywords::Vector {
                names,
                values: vector(arguments.wrapping_add(count), names.len()),
            },
        };
        let text = |text: *const c_char| (!text.is_null()).then(|| CStr::from_ptr(text).to_bytes());
        let format = text(parser.format);
        let function =
            format.map_or(text(parser.fname), |format| Labels::with_keywords(format).function);
        let (positional, parameters) =
            (vector(arguments, count), Parameters::new(parser.keywords)?);
        Ok((Binding { positional, keywords, parameters, function }, format.unwrap_or_default()))
    }
}

/// # Safety
/// `pointers` are those that the format calls for.
unsafe fn convert((call, format): (Binding<'_>, &[u8]), pointers: &VaList) -> PyResult<()> {
    // SAFETY: the caller's promise.
    unsafe { Outputs::run(pointers, |outputs| parse::with_parser(call, format, outputs)) }
}

/// As `PyArg_ParseTuple`, for the arguments of a `METH_FASTCALL` function.
#[export]
unsafe fn _PyArg_ParseStack(
    arguments: *const *mut PyObject,
    count: Py_ssize_t,
    format: &CStr,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes that many arguments, and what the format calls for.
    Succeeded(unsafe {
        let arguments = vector(arguments, size(count));
        Outputs::run(outputs, |outputs| parse::positional(arguments, format.to_bytes(), outputs))
    })
}

/// As `PyArg_ParseTupleAndKeywords`, for a vectorcall, with the format and the names in a parser.
#[export]
unsafe fn _PyArg_ParseStackAndKeywords(
    arguments: *const *mut PyObject,
    count: Py_ssize_t,
    names: Option<&Object>,
    parser: *mut _PyArg_Parser,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes a vectorcall's arguments, and what the format calls for.
    Succeeded(unsafe {
        bind((arguments, size(count)), None, names, parser).and_then(|call| convert(call, outputs))
    })
}

/// As `PyArg_ParseTupleAndKeywords`, with the format and the names in a parser.
#[export]
unsafe fn _PyArg_ParseTupleAndKeywordsFast(
    arguments: Option<&Object>,
    keywords: Option<&Object>,
    parser: *mut _PyArg_Parser,
    outputs: Variadic,
) -> Succeeded {
    Succeeded(expect::<Tuple>(arguments).map(Tuple::as_slice).and_then(|arguments| {
        let arguments = (arguments.as_ptr().cast(), arguments.len());
        // SAFETY: the items are the tuple's, and the caller passes what the format calls for.
        unsafe { convert(bind(arguments, keywords, None, parser)?, outputs) }
    }))
}

fn arity(counts: [c_int; 3], takes_rest: bool) -> Arity {
    let [least_positional, most_positional, required_keywords] = counts.map(size);
    Arity { least_positional, most_positional, required_keywords, takes_rest }
}

/// # Safety
/// `buffer` has room for every parameter.
unsafe fn order(
    call: Binding<'_>,
    arity: Arity,
    arguments: *const *mut PyObject,
    buffer: *mut *mut PyObject,
) -> PyResult<*const *mut PyObject> {
    if arity.accepts_unchanged(&call) && !arguments.is_null() {
        return Ok(arguments);
    }
    // SAFETY: the caller's promise.
    arity.put_in_order(call, |index, argument| unsafe {
        buffer.add(index).write(argument.map_or(ptr::null_mut(), Object::as_ptr));
    })?;
    Ok(buffer.cast_const())
}

/// Gives a call's arguments in the order of the parser's parameters, borrowed: `arguments` itself,
/// or `buffer`, which has room for every parameter and gets NULL for one that was passed over.
#[export(since = "3.14")]
#[allow(clippy::too_many_arguments, reason = "the signature is libpython's")]
unsafe fn _PyArg_UnpackKeywords(
    arguments: *const *mut PyObject,
    count: Py_ssize_t,
    keywords: Option<&Object>,
    names: Option<&Object>,
    parser: *mut _PyArg_Parser,
    least_positional: c_int,
    most_positional: c_int,
    required_keywords: c_int,
    takes_rest: bool,
    buffer: *mut *mut PyObject,
) -> PyResult<*const *mut PyObject> {
    let arity = arity([least_positional, most_positional, required_keywords], takes_rest);
    // SAFETY: the caller passes a call's arguments, a parser and a buffer.
    unsafe {
        order(bind((arguments, size(count)), keywords, names, parser)?.0, arity, arguments, buffer)
    }
}

/// Gives a call's arguments in the order of the parser's parameters, borrowed: `arguments` itself,
/// or `buffer`, which has room for every parameter and gets NULL for one that was passed over.
#[export(before = "3.14")]
#[allow(clippy::too_many_arguments, reason = "the signature is libpython's")]
unsafe fn _PyArg_UnpackKeywords(
    arguments: *const *mut PyObject,
    count: Py_ssize_t,
    keywords: Option<&Object>,
    names: Option<&Object>,
    parser: *mut _PyArg_Parser,
    least_positional: c_int,
    most_positional: c_int,
    required_keywords: c_int,

    buffer: *mut *mut PyObject,
) -> PyResult<*const *mut PyObject> {
    let arity = arity([least_positional, most_positional, required_keywords], false);
    // SAFETY: the caller passes a call's arguments, a parser and a buffer.
    unsafe {
        order(bind((arguments, size(count)), keywords, names, parser)?.0, arity, arguments, buffer)
    }
}

/// Checks that `given` is from `least` to `most`. A NULL `function` speaks of unpacking a tuple.
#[export]
fn _PyArg_CheckPositional(
    function: Option<&CStr>,
    given: Py_ssize_t,
    least: Py_ssize_t,
    most: Py_ssize_t,
) -> Succeeded {
    Succeeded(parse::check_count(function, size(given), size(least), size(most)))
}

fn expect_exactly<'a, T: View>(object: &'a Object, class: &Type) -> PyResult<&'a T> {
    expect(Some(object).filter(|object| object.is_exactly(class)))
}

/// Checks that a dict of keyword arguments is NULL or empty.
#[export]
fn _PyArg_NoKeywords(function: &CStr, keywords: Option<&Object>) -> Succeeded {
    let keywords = keywords.map(|dict| expect_exactly(dict, &pyerr_runtime::values::DICT_TYPE));
    Succeeded(keywords.transpose().and_then(|dict| types::reject_keywords(&function, dict)))
}

/// Checks that a tuple of arguments is NULL or empty.
#[export]
fn _PyArg_NoPositional(function: &CStr, arguments: Option<&Object>) -> Succeeded {
    let arguments = arguments.unwrap_or(Tuple::empty());
    Succeeded(match expect_exactly::<Tuple>(arguments, &pyerr_runtime::values::TUPLE_TYPE) {
        Ok(arguments) if !arguments.is_empty() => {
            Err(raise!(TypeError, "{}() takes no positional arguments", Clipped(function, 200)))
        }
        checked => checked.map(drop),
    })
}

/// Raises the TypeError "function() parameter must be expected, not" the argument's type.
#[export]
fn _PyArg_BadArgument(function: &CStr, parameter: &CStr, expected: &CStr, argument: &Object) {
    _ = raise!(
        TypeError,
        "{}() {} must be {}, not {}",
        Clipped(function, 200),
        Clipped(parameter, 200),
        Clipped(expected, 50),
        Clipped(types::kind_of(argument), 50)
    );
}

/// A tuple of `count` objects.
#[export(since = "3.14", before = "3.15")]
unsafe fn _PyTuple_FromArray(
    items: *const *mut PyObject,
    count: Py_ssize_t,
) -> PyResult<Owned<Tuple>> {
    let count = count.try_into().map_err(|_| indicator::bad_internal_call())?;
    // SAFETY: the caller passes that many objects.
    Tuple::new(unsafe { vector(items, count) })
}
