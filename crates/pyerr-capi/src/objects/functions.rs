//! C functions as objects, and methods made from any callable.

use pyerr_runtime::abi::PyMethodDef;
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::functions::{
    BoundMethod, CLASS_METHOD_TYPE, Decorator, Function, InstanceMethod, STATIC_METHOD_TYPE,
};

use super::expect;
use super::required;

unsafe fn new(
    definition: *mut PyMethodDef,
    receiver: Option<&Object>,
    module: Option<&Object>,
    owner: Option<&Type>,
) -> PyResult<Owned<Function>> {
    // SAFETY: the C caller promises that the definition outlives the function.
    Function::new(
        required(unsafe { definition.cast::<Method>().as_ref() })?,
        receiver,
        module,
        owner,
    )
}

/// A function that is called with `receiver` as `self`. The definition must outlive it.
#[export]
unsafe fn PyCFunction_New(
    definition: *mut PyMethodDef,
    receiver: Option<&Object>,
) -> PyResult<Owned<Function>> {
    // SAFETY: the C caller's promise.
    unsafe { new(definition, receiver, None, None) }
}

/// As `PyCFunction_New`, with a `__module__`.
#[export]
unsafe fn PyCFunction_NewEx(
    definition: *mut PyMethodDef,
    receiver: Option<&Object>,
    module: Option<&Object>,
) -> PyResult<Owned<Function>> {
    // SAFETY: the C caller's promise.
    unsafe { new(definition, receiver, module, None) }
}

/// As `PyCFunction_NewEx`, with the defining class that `METH_METHOD` needs.
#[export]
unsafe fn PyCMethod_New(
    definition: *mut PyMethodDef,
    receiver: Option<&Object>,
    module: Option<&Object>,
    owner: Option<&Type>,
) -> PyResult<Owned<Function>> {
    // SAFETY: the C caller's promise.
    unsafe { new(definition, receiver, module, owner) }
}

/// The C function behind a built-in function, or NULL with an error set.
#[export]
fn PyCFunction_GetFunction(function: Option<&Object>) -> abi::PyCFunction {
    expect::<Function>(function).ok()?.method().0.ml_meth
}

/// What a built-in function gets as `self`, which may be NULL.
#[export]
fn PyCFunction_GetSelf(function: Option<&Object>) -> PyResult<Option<Borrowed>> {
    Ok(expect::<Function>(function)?.receiver().map(Object::borrowed))
}

/// A built-in function's `METH_` flags.
#[export]
fn PyCFunction_GetFlags(function: Option<&Object>) -> PyResult<c_int> {
    Ok(expect::<Function>(function)?.method().0.ml_flags)
}

/// Binds a callable to its first argument.
#[export]
fn PyMethod_New(function: &Object, receiver: Option<&Object>) -> PyResult<Owned<BoundMethod>> {
    BoundMethod::new(function, expect(receiver)?)
}

/// A bound method's `__func__`.
#[export]
fn PyMethod_Function(method: Option<&Object>) -> PyResult<Option<Borrowed>> {
    Ok(expect::<BoundMethod>(method)?.function.borrowed())
}

/// A bound method's `__self__`.
#[export]
fn PyMethod_Self(method: Option<&Object>) -> PyResult<Option<Borrowed>> {
    Ok(expect::<BoundMethod>(method)?.receiver.borrowed())
}

/// Wraps a callable so that, in a class's dict, it binds to instances as a Python function does.
#[export]
fn PyInstanceMethod_New(function: &Object) -> PyResult<Owned<InstanceMethod>> {
    InstanceMethod::new(function)
}

/// The callable that an instance method wraps.
#[export]
fn PyInstanceMethod_Function(method: Option<&Object>) -> PyResult<Option<Borrowed>> {
    Ok(expect::<InstanceMethod>(method)?.function.borrowed())
}

/// Python's `staticmethod(function)`.
#[export]
fn PyStaticMethod_New(function: &Object) -> PyResult<Owned<Decorator>> {
    Decorator::new_for_c(&STATIC_METHOD_TYPE, function)
}

/// Python's `classmethod(function)`.
#[export]
fn PyClassMethod_New(function: &Object) -> PyResult<Owned<Decorator>> {
    Decorator::new_for_c(&CLASS_METHOD_TYPE, function)
}
