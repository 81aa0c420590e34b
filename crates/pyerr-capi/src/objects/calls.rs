//! The ways to call an object or one of its methods.

use pyerr_modules::build_value;
use pyerr_runtime::abi::PyObject;
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::{Arguments, attribute_name};

use super::required;

fn argument_tuple(arguments: &Object) -> PyResult<&Tuple> {
    arguments.downcast().ok_or_else(|| raise!(TypeError, "argument list must be a tuple"))
}

fn keyword_dict(keywords: Option<&Object>) -> PyResult<Option<&Dict>> {
    keywords
        .map(|keywords| {
            keywords
                .downcast()
                .ok_or_else(|| raise!(TypeError, "keyword list must be a dictionary"))
        })
        .transpose()
}

/// A format that builds one tuple gives the arguments, rather than one argument.
unsafe fn call_with_format(
    callable: &Object,
    format: Option<&CStr>,
    values: &mut VaList,
) -> PyResult<Owned> {
    let Some(format) =
        format.filter(|format| format.to_bytes().iter().any(|unit| !b" \t,:".contains(unit)))
    else {
        return callable.call(&[]);
    };
    // SAFETY: the C caller passes the values that the format names.
    let built = unsafe { build_value::build(format, values) }?;
    match built.downcast::<Tuple>() {
        Some(arguments) => callable.call(arguments.as_slice()),
        None => callable.call(&[&built]),
    }
}

unsafe fn call_method_with_format(
    object: Option<&Object>,
    name: Option<&CStr>,
    format: Option<&CStr>,
    values: &mut VaList,
) -> PyResult<Owned> {
    let (object, name) = required(object.zip(name))?;
    let method = object.attribute_by_c_name(name)?;
    if !method.is_callable() {
        return Err(raise!(
            TypeError,
            "attribute of type '{}' is not callable",
            Clipped(method.class(), 200)
        ));
    }
    // SAFETY: the C caller passes the values that the format names.
    unsafe { call_with_format(&method, format, values) }
}

unsafe fn objects_until_null<'a>(values: &mut VaList) -> PyResult<Vec<&'a Object>> {
    let mut objects = Vec::new();
    // SAFETY: the C caller lends objects for the call, and ends them with NULL.
    while let Some(object) = unsafe { Object::from_ptr(values.next()) } {
        objects.try_push(object)?;
    }
    Ok(objects)
}

/// Python's `callable(object)`.
#[export]
fn PyCallable_Check(object: Option<&Object>) -> bool {
    object.is_some_and(Object::is_callable)
}

/// Python's `callable(*arguments, **keywords)`, from a tuple and a dict.
#[export]
fn PyObject_Call(
    callable: &Object,
    arguments: &Object,
    keywords: Option<&Object>,
) -> PyResult<Owned> {
    callable.call_with(argument_tuple(arguments)?, keyword_dict(keywords)?)
}

/// The keyword arguments of a vectorcall as a dict. `values` starts after the positional ones.
#[export]
unsafe fn _PyStack_AsDict(
    values: *const *mut abi::PyObject,
    names: &Tuple,
) -> PyResult<Owned<Dict>> {
    // SAFETY: the C caller passes a value for each name.
    let (_, keywords) = unsafe { Arguments::from_c(values, 0, Some(names)) }.pack()?;
    keywords.map_or_else(Dict::new, Ok)
}

/// Python's `callable(*arguments)`, from a tuple or NULL.
#[export]
fn PyObject_CallObject(callable: &Object, arguments: Option<&Object>) -> PyResult<Owned> {
    arguments.map_or_else(
        || callable.call(&[]),
        |arguments| callable.call_with(argument_tuple(arguments)?, None),
    )
}

/// Python's `callable()`.
#[export]
fn PyObject_CallNoArgs(callable: &Object) -> PyResult<Owned> {
    callable.call(&[])
}

/// Python's `callable(argument)`.
#[export]
fn PyObject_CallOneArg(callable: &Object, argument: &Object) -> PyResult<Owned> {
    callable.call(&[argument])
}

/// Calls with the arguments that `Py_BuildValue` would make of `format`. A lone tuple is unpacked.
#[export(note = "steals the argument of each `N`")]
unsafe fn PyObject_CallFunction(
    callable: Option<&Object>,
    format: Option<&CStr>,
    values: Variadic,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { call_with_format(required(callable)?, format, values) }
}

/// `PyObject_CallFunction`, under the name that older headers gave it.
#[export(note = "steals the argument of each `N`")]
unsafe fn _PyObject_CallFunction_SizeT(
    callable: Option<&Object>,
    format: Option<&CStr>,
    values: Variadic,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { call_with_format(required(callable)?, format, values) }
}

/// Calls a method, with arguments as for `PyObject_CallFunction`.
#[export(note = "steals the argument of each `N`")]
unsafe fn PyObject_CallMethod(
    object: Option<&Object>,
    name: Option<&CStr>,
    format: Option<&CStr>,
    values: Variadic,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { call_method_with_format(object, name, format, values) }
}

/// `PyObject_CallMethod`, under the name that older headers gave it.
#[export(note = "steals the argument of each `N`")]
unsafe fn _PyObject_CallMethod_SizeT(
    object: Option<&Object>,
    name: Option<&CStr>,
    format: Option<&CStr>,
    values: Variadic,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { call_method_with_format(object, name, format, values) }
}

/// Calls with the objects that follow, which end with NULL.
#[export]
unsafe fn PyObject_CallFunctionObjArgs(
    callable: Option<&Object>,
    objects: Variadic,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    required(callable)?.call(&unsafe { objects_until_null(objects) }?)
}

/// Calls a method with the objects that follow, which end with NULL.
#[export]
unsafe fn PyObject_CallMethodObjArgs(
    object: Option<&Object>,
    name: Option<&Object>,
    objects: Variadic,
) -> PyResult<Owned> {
    let (object, name) = required(object.zip(name))?;
    // SAFETY: the C caller's promise.
    object.call_method(attribute_name(name)?, &unsafe { objects_until_null(objects) }?)
}

/// Calls with `count` positional arguments, followed by a value for each of `keyword_names`.
#[export]
unsafe fn PyObject_Vectorcall(
    callable: &Object,
    arguments: *const *mut PyObject,
    count: usize,
    keyword_names: Option<&Tuple>,
) -> PyResult<Owned> {
    // SAFETY: the C caller lends that many objects.
    callable.call_vector(unsafe { Arguments::from_c(arguments, count, keyword_names) })
}

/// Calls with `count` positional arguments and a dict of keywords.
#[export]
unsafe fn PyObject_VectorcallDict(
    callable: &Object,
    arguments: *const *mut PyObject,
    count: usize,
    keywords: Option<&Object>,
) -> PyResult<Owned> {
    // SAFETY: the C caller lends that many objects.
    callable.call_with_keywords(
        unsafe { Arguments::from_c(arguments, count, None) }.positional(),
        keyword_dict(keywords)?,
    )
}

/// Calls a method of the first argument with the others, as `PyObject_Vectorcall` takes them.
#[export]
unsafe fn PyObject_VectorcallMethod(
    name: &Object,
    arguments: *const *mut PyObject,
    count: usize,
    keyword_names: Option<&Tuple>,
) -> PyResult<Owned> {
    // SAFETY: the C caller lends that many objects.
    let (object, rest) =
        required(unsafe { Arguments::from_c(arguments, count, keyword_names) }.split_first())?;
    object.call_method_vector(attribute_name(name)?, rest)
}

/// The `tp_call` of a class whose instances have a vectorcall function.
#[export]
fn PyVectorcall_Call(
    callable: &Object,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned> {
    callable.call_stored_vectorcall(arguments, keywords)
}

/// The object's vectorcall function, or NULL.
#[export]
fn PyVectorcall_Function(callable: &Object) -> abi::vectorcallfunc {
    callable.vectorcall_function()
}

/// A vectorcall's number of positional arguments, without `PY_VECTORCALL_ARGUMENTS_OFFSET`.
#[export]
fn PyVectorcall_NARGS(count: usize) -> isize {
    (count & !abi::PY_VECTORCALL_ARGUMENTS_OFFSET).cast_signed()
}
