//! Struct sequences: tuples with named fields.

use pyerr_modules::struct_sequence::{self, StructSequence};
use pyerr_runtime::abi::{Py_ssize_t, PyStructSequence_Desc, PyTypeObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::HeapType;
use pyerr_runtime::{fatal, gc};

use super::required;

/// A heap class. The strings of the description's fields must outlast it.
#[export(returns = *mut PyTypeObject)]
unsafe fn PyStructSequence_NewType(
    description: *mut PyStructSequence_Desc,
) -> PyResult<Owned<HeapType>> {
    // SAFETY: the C caller passes a description.
    unsafe { struct_sequence::new_class(required(description.as_ref())?) }
}

/// Fills in and readies a static type that is all zeroes.
#[export]
unsafe fn PyStructSequence_InitType2(
    type_object: &Type,
    description: *mut PyStructSequence_Desc,
) -> PyResult<()> {
    // SAFETY: the C caller passes a description.
    unsafe { struct_sequence::initialize_class(type_object, required(description.as_ref())?) }
}

/// As `PyStructSequence_InitType2`, where only `PyErr_Occurred` tells of a failure.
#[export]
unsafe fn PyStructSequence_InitType(type_object: &Type, description: *mut PyStructSequence_Desc) {
    // SAFETY: the C caller passes a description.
    unsafe { PyStructSequence_InitType2(type_object.as_type_ptr(), description) };
}

/// An instance whose fields the caller must all set. The collector does not track it.
#[export]
fn PyStructSequence_New(type_object: &Type) -> PyResult<Owned<StructSequence>> {
    // SAFETY: every tuple has a link.
    StructSequence::unfilled(type_object).inspect(|instance| unsafe { gc::untrack(instance) })
}

fn field<'a>(function: &str, instance: &'a StructSequence, index: Py_ssize_t) -> &'a Field {
    let field = instance.fields().get(index.cast_unsigned());
    field.unwrap_or_else(|| fatal::misuse(function, format_args!("there is no field {index}")))
}

/// Fills a field, visible or hidden, of a new instance.
#[export]
fn PyStructSequence_SetItem(instance: &StructSequence, index: Py_ssize_t, value: Option<Stolen>) {
    // As with `PyTuple_SET_ITEM`, a reference that was there is the caller's to release.
    let field = field("PyStructSequence_SetItem", instance, index);
    core::mem::forget(field.replace(value.map(Stolen::into_owned)));
}

/// A field, visible or hidden, or NULL if it is not set yet.
#[export]
fn PyStructSequence_GetItem(instance: &StructSequence, index: Py_ssize_t) -> Option<Borrowed> {
    field("PyStructSequence_GetItem", instance, index).borrowed()
}
