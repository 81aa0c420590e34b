//! Thread-specific storage.

use pyerr_runtime::abi::Py_tss_t;
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;

/// A key that is yet to be created, like one set to `Py_tss_NEEDS_INIT`.
#[export]
fn PyThread_tss_alloc() -> *mut Py_tss_t {
    Box::into_raw(Box::new(Py_tss_t { _is_initialized: 0, _key: 0 }))
}

/// Deletes and frees a key from `PyThread_tss_alloc`. NULL is ignored.
#[export]
unsafe fn PyThread_tss_free(key: *mut Py_tss_t) {
    if !key.is_null() {
        // SAFETY: the key came from `PyThread_tss_alloc`, and is not used again.
        delete(&mut *unsafe { Box::from_raw(key) });
    }
}

/// Whether the key is ready for use.
#[export]
unsafe fn PyThread_tss_is_created(key: *mut Py_tss_t) -> c_int {
    fatal::forbid_null(key, "key");
    // SAFETY: C passes a key.
    unsafe { (*key)._is_initialized }
}

/// Makes a key ready for use, unless it is. It gives 0, or -1 with no error set.
#[export]
unsafe fn PyThread_tss_create(key: *mut Py_tss_t) -> c_int {
    fatal::forbid_null(key, "key");
    // SAFETY: C passes a key.
    let key = unsafe { &mut *key };
    // SAFETY: the new key is written to a field.
    if key._is_initialized == 0 && unsafe { libc::pthread_key_create(&raw mut key._key, None) } != 0
    {
        return -1;
    }
    key._is_initialized = 1;
    0
}

/// Forgets every thread's value. The key may be created again.
#[export]
unsafe fn PyThread_tss_delete(key: *mut Py_tss_t) {
    fatal::forbid_null(key, "key");
    // SAFETY: C passes a key.
    delete(unsafe { &mut *key });
}

fn delete(key: &mut Py_tss_t) {
    if core::mem::take(&mut key._is_initialized) != 0 {
        // SAFETY: the key was created.
        unsafe { libc::pthread_key_delete(key._key) };
    }
}

/// Stores this thread's value. It gives 0, or -1 with no error set.
#[export]
unsafe fn PyThread_tss_set(key: *mut Py_tss_t, value: *mut c_void) -> c_int {
    fatal::forbid_null(key, "key");
    // SAFETY: C passes a key that was created.
    -c_int::from(unsafe { libc::pthread_setspecific((*key)._key, value) } != 0)
}

/// This thread's value, or NULL.
#[export]
unsafe fn PyThread_tss_get(key: *mut Py_tss_t) -> *mut c_void {
    fatal::forbid_null(key, "key");
    // SAFETY: C passes a key that was created.
    unsafe { libc::pthread_getspecific((*key)._key) }
}

/// A key in the older form, or -1 with no error set.
#[export]
fn PyThread_create_key() -> c_int {
    let mut key = 0;
    // SAFETY: the new key is written to a local.
    if unsafe { libc::pthread_key_create(&raw mut key, None) } == 0 {
        key.cast_signed()
    } else {
        -1
    }
}

/// Forgets a key of the older form, and every thread's value.
#[export]
unsafe fn PyThread_delete_key(key: c_int) {
    // SAFETY: C passes a key of its own.
    unsafe { libc::pthread_key_delete(key.cast_unsigned()) };
}

/// As `PyThread_tss_set`, for a key of the older form.
#[export]
unsafe fn PyThread_set_key_value(key: c_int, value: *mut c_void) -> c_int {
    // SAFETY: C passes a key of its own.
    -c_int::from(unsafe { libc::pthread_setspecific(key.cast_unsigned(), value) } != 0)
}

/// As `PyThread_tss_get`, for a key of the older form.
#[export]
unsafe fn PyThread_get_key_value(key: c_int) -> *mut c_void {
    // SAFETY: C passes a key of its own.
    unsafe { libc::pthread_getspecific(key.cast_unsigned()) }
}

/// Sets this thread's value to NULL.
#[export]
unsafe fn PyThread_delete_key_value(key: c_int) {
    // SAFETY: C passes a key of its own.
    unsafe { libc::pthread_setspecific(key.cast_unsigned(), core::ptr::null()) };
}
