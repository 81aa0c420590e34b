//! What Rust needs to define types and modules in statics.

use crate::*;

/// Gives each struct a `ZERO` value to fill the fields that a definition leaves out.
macro_rules! zero {
    ($($name:ident),*) => {$(
        impl $name {
            /// Every number 0 and every pointer NULL.
            // SAFETY: the fields are integers, raw pointers and optional function pointers.
            pub const ZERO: Self = unsafe { core::mem::zeroed() };
        }
    )*};
}

/// Lets a table that is only ever read be a plain `static`.
macro_rules! read_only {
    ($($name:ident),*) => {$(
        zero!($name);

        // SAFETY: it has no interior mutability, and following its raw pointers is unsafe.
        unsafe impl Sync for $name {}
    )*};
}

zero!(PyObject, PyVarObject, PyTypeObject, PyHeapTypeObject, PyModuleDef, Py_buffer, PyThreadState);

read_only!(PyMethodDef, PyMemberDef, PyGetSetDef, PyType_Slot, PyModuleDef_Slot);
read_only!(PyNumberMethods, PySequenceMethods, PyMappingMethods, PyAsyncMethods, PyBufferProcs);
