//! Weak references and proxies. A `callback` gets the reference once its referent is gone.

use pyerr_runtime::prelude::*;
use pyerr_runtime::weak::{self, CALLABLE_PROXY_TYPE, PROXY_TYPE, REFERENCE_TYPE, WeakReference};

use crate::values::{deliver, expect};

/// `weakref.ref(referent, callback)`. Those without a callback are shared.
#[export]
fn PyWeakref_NewRef(
    referent: &Object,
    callback: Option<&Object>,
) -> PyResult<Owned<WeakReference>> {
    WeakReference::new(&REFERENCE_TYPE, referent, callback)
}

/// `weakref.proxy(referent, callback)`. Those without a callback are shared.
#[export]
fn PyWeakref_NewProxy(
    referent: &Object,
    callback: Option<&Object>,
) -> PyResult<Owned<WeakReference>> {
    WeakReference::new(
        if referent.is_callable() { &CALLABLE_PROXY_TYPE } else { &PROXY_TYPE },
        referent,
        callback,
    )
}

/// Stores the referent and returns 1, or stores NULL and returns 0 if it is gone.
#[export]
fn PyWeakref_GetRef(reference: Option<&Object>, referent: Out<Owned>) -> PyResult<bool> {
    let reference = expect::<Object>(reference).and_then(|reference| {
        reference.downcast().ok_or_else(|| raise!(TypeError, "expected a weakref"))
    });
    deliver(reference.map(WeakReference::get), Some(referent))
}

/// The referent, or `None` if it is gone.
#[export]
fn PyWeakref_GetObject(reference: Option<&Object>) -> PyResult<Borrowed> {
    Ok(expect::<WeakReference>(reference)?.get().unwrap_or_else(none).borrowed())
}

/// Whether the referent is gone.
#[export(since = "3.14")]
fn PyWeakref_IsDead(reference: Option<&Object>) -> PyResult<bool> {
    let reference = expect::<Object>(reference)?;
    match reference.downcast::<WeakReference>() {
        Some(reference) => Ok(reference.get().is_none()),
        None => Err(raise!(
            TypeError,
            "expected a weakref, got {}",
            reference.class().fully_qualified_name()?
        )),
    }
}

/// For a deallocator: kills the weak references to a dead object, and calls their callbacks.
#[export]
fn PyObject_ClearWeakRefs(object: Option<&Object>) {
    match object.filter(|object| {
        object.reference_count() == 0 && object.class().slots().tp_weaklistoffset != 0
    }) {
        Some(object) => weak::clear_references(object),
        None => _ = indicator::bad_internal_call(),
    }
}

/// Kills the weak references to an object, and calls no callback.
#[export]
fn PyUnstable_Object_ClearWeakRefsNoCallbacks(object: &Object) {
    weak::clear_references_silently(object);
}
