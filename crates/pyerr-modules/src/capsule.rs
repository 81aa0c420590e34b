//! Capsules: a C pointer in an object, guarded by a name.

use core::cell::Cell;
use core::ops::ControlFlow;
use core::ptr::NonNull;

use pyerr_runtime::abi::PyCapsule_Destructor;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::AddressOf;
use pyerr_runtime::{memory, system};

#[repr(C)]
pub struct Capsule {
    header: Object,
    pointer: Cell<*mut c_void>,
    name: Cell<*const c_char>,
    pub context: Cell<*mut c_void>,
    pub destructor: Cell<PyCapsule_Destructor>,
    /// Brings `__basicsize__` to libpython's.
    _reserved: [usize; 2],
}
view!(Capsule: Object, |object| object.is_exactly(&CAPSULE_TYPE));

#[unsafe(export_name = "PyCapsule_Type")]
pub static CAPSULE_TYPE: Type = Type::define(c"PyCapsule")
    .doc(c"A C pointer that one extension module hands to another.")
    .size_of::<Capsule>()
    .container::<Capsule>()
    .repr(Capsule::describe)
    .build();

impl Capsule {
    /// # Safety
    /// `name` is NULL or a C string that outlives the capsule.
    pub unsafe fn new(
        pointer: NonNull<c_void>,
        name: *const c_char,
        destructor: PyCapsule_Destructor,
    ) -> PyResult<Owned<Self>> {
        // SAFETY: the class is that of this view.
        let this = unsafe { memory::allocate_zeroed_object(&CAPSULE_TYPE, 0)?.cast_into::<Self>() };
        this.set_pointer(pointer);
        this.name.set(name);
        this.destructor.set(destructor);
        Ok(this)
    }

    /// The object, if it is a capsule that goes by `name`.
    pub fn named<'a>(object: &'a Object, name: Option<&CStr>) -> Option<&'a Self> {
        object.downcast::<Self>().filter(|capsule| capsule.name() == name)
    }

    /// The pointer of the capsule that is found at `module.attribute`, and has that name.
    pub fn import(name: &CStr) -> PyResult<*mut c_void> {
        let mut parts = name.to_bytes().split(|&byte| byte == b'.');
        let module = parts.next().unwrap_or_default();
        let mut found =
            Str::from_utf8(module).and_then(|module| system::import(&module)).map_err(|_| {
                raise!(ImportError, "PyCapsule_Import could not import module \"{}\"", module)
            })?;
        for part in parts {
            found = found.attribute(&*Str::from_utf8(part)?)?;
        }
        Self::named(&found, Some(name))
            .map(Self::pointer)
            .ok_or_else(|| raise!(AttributeError, "PyCapsule_Import \"{}\" is not valid", name))
    }

    pub fn pointer(&self) -> *mut c_void {
        self.pointer.get()
    }

    pub fn set_pointer(&self, pointer: NonNull<c_void>) {
        self.pointer.set(pointer.as_ptr());
    }

    pub fn name(&self) -> Option<&CStr> {
        // SAFETY: whoever named the capsule keeps the name alive.
        (!self.name.get().is_null()).then(|| unsafe { CStr::from_ptr(self.name.get()) })
    }

    /// # Safety
    /// As for [`Self::new`].
    pub unsafe fn set_name(&self, name: *const c_char) {
        self.name.set(name);
    }

    fn describe(&self) -> PyResult<Owned<Str>> {
        match self.name() {
            Some(name) => text!("<capsule object \"{}\" at {}>", name, AddressOf(self)),
            None => text!("<capsule object NULL at {}>", AddressOf(self)),
        }
    }
}

/// The class is a collected one, as in libpython, but no capsule is ever tracked.
impl Container for Capsule {
    fn traverse(&self, _: Visitor) -> Visit {
        ControlFlow::Continue(())
    }

    fn clear(&self) {}

    fn destroy(&self) {
        if let Some(destructor) = self.destructor.get() {
            // SAFETY: a destructor takes its capsule, which is still whole.
            unsafe { destructor(self.as_ptr()) }
        }
    }
}
