//! Turns safe Rust functions into the C functions that fill a class's slots, at compile time.
//!
//! A function item or a closure that captures nothing has no size, so its type alone says what to call.
//!
//! A slot's address tells whether a class overrides it. `#[inline(never)]` makes other crates use
//! this crate's instance of an adapter; without it, an optimised build gives each a copy of its own.

use crate::abi::{PyObject, PyTypeObject};
use crate::boundary::IntoC;
use crate::gc;
use crate::prelude::*;
use crate::protocol::Arguments;

pub type Raw = *mut PyObject;

/// An optional argument, as C takes it.
#[inline(always)]
pub fn raw<T: View>(object: Option<&T>) -> Raw {
    object.map_or(core::ptr::null_mut(), |object| object.as_object().as_ptr())
}

#[inline(always)]
pub(super) const fn conjure<F: Copy>() -> F {
    const { assert!(size_of::<F>() == 0, "a slot cannot capture anything") };
    // SAFETY: the type has no bytes, and whoever named it had a value of it.
    unsafe { core::mem::zeroed() }
}

/// An argument of a slot, as its Rust function takes it.
pub trait SlotArgument<C> {
    /// # Safety
    /// The slot was called as its contract says.
    unsafe fn from_slot(raw: C) -> Self;
}

impl<T: View, C> SlotArgument<*mut C> for &T {
    #[inline(always)]
    unsafe fn from_slot(raw: *mut C) -> Self {
        // SAFETY: a slot is lent objects of the kinds that its contract names.
        unsafe { &*raw.cast() }
    }
}

impl<T: View> SlotArgument<Raw> for Option<&T> {
    #[inline(always)]
    unsafe fn from_slot(raw: Raw) -> Self {
        // SAFETY: as above, or NULL.
        unsafe { raw.cast::<T>().as_ref() }
    }
}

impl SlotArgument<isize> for isize {
    #[inline(always)]
    unsafe fn from_slot(raw: Self) -> Self {
        raw
    }
}

impl SlotArgument<c_int> for c_int {
    #[inline(always)]
    unsafe fn from_slot(raw: Self) -> Self {
        raw
    }
}

macro_rules! adapters {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $rust:ty as $c:ty),*) -> $result:ty;)*) => {$(
        $(#[$doc])*
        pub const fn $name<T: View, R: IntoC<$result>, F: Fn($($rust),*) -> R + Copy>(
            _: F,
        ) -> Option<unsafe extern "C" fn($($c),*) -> $result> {
            #[inline(never)]
            unsafe extern "C" fn slot<T: View, R: IntoC<$result>, F: Fn($($rust),*) -> R + Copy>(
                $($argument: $c),*
            ) -> $result {
                // SAFETY: the slot is called as its contract says.
                conjure::<F>()($(unsafe { SlotArgument::from_slot($argument) }),*).into_c()
            }
            Some(slot::<T, R, F>)
        }
    )*};
}

adapters! {
    /// `tp_repr`, `tp_iter`, `tp_iternext` (where `Ok(None)` ends), `nb_index` and the like.
    unary(this: &T as Raw) -> Raw;
    /// `mp_subscript`, `sq_concat`; and the number slots, whose first operand may be any `Object`.
    binary(this: &T as Raw, other: &Object as Raw) -> Raw;
    ternary(this: &T as Raw, second: &Object as Raw, third: &Object as Raw) -> Raw;
    /// `nb_bool`, `tp_is_gc`.
    inquiry(this: &T as Raw) -> c_int;
    /// `sq_length`, `mp_length`, `tp_hash`.
    size(this: &T as Raw) -> isize;
    /// `sq_item`, `sq_repeat`.
    indexed(this: &T as Raw, index: isize as isize) -> Raw;
    /// `sq_ass_item`; no value deletes.
    assign_indexed(this: &T as Raw, index: isize as isize, value: Option<&Object> as Raw) -> c_int;
    /// `mp_ass_subscript`, `tp_setattro`, `tp_descr_set`; no value deletes.
    assign(this: &T as Raw, key: &Object as Raw, value: Option<&Object> as Raw) -> c_int;
    contains(this: &T as Raw, item: &Object as Raw) -> c_int;
    compare(this: &T as Raw, other: &Object as Raw, operator: c_int as c_int) -> Raw;
    call(this: &T as Raw, arguments: &Tuple as Raw, keywords: Option<&Dict> as Raw) -> Raw;
    init(this: &T as Raw, arguments: &Tuple as Raw, keywords: Option<&Dict> as Raw) -> c_int;
    /// `tp_new`, where `T` is `Type`.
    new(class: &T as *mut PyTypeObject, arguments: &Tuple as Raw, keywords: Option<&Dict> as Raw) -> Raw;
    descriptor_get(this: &T as Raw, instance: Option<&Object> as Raw, owner: Option<&Object> as Raw) -> Raw;
}

/// The function that an instance stores at `tp_vectorcall_offset`, or a class in `tp_vectorcall`.
pub const fn vectorcall<T: View, R: IntoC<Raw>, F: Fn(&T, Arguments<'_>) -> R + Copy>(
    _: F,
) -> abi::vectorcallfunc {
    #[inline(never)]
    unsafe extern "C" fn slot<T: View, R: IntoC<Raw>, F: Fn(&T, Arguments<'_>) -> R + Copy>(
        this: Raw,
        values: *const Raw,
        count: usize,
        names: Raw,
    ) -> Raw {
        // SAFETY: the function is called on the object that stores it, as a vectorcall.
        unsafe {
            conjure::<F>()(
                SlotArgument::from_slot(this),
                Arguments::from_c(values, count, SlotArgument::from_slot(names)),
            )
            .into_c()
        }
    }
    Some(slot::<T, R, F>)
}

/// A `tp_dealloc` that untracks the object, lets `destroy` release what it holds, and frees it.
pub const fn deallocator<T: View, F: Fn(&T) + Copy>(_: F) -> abi::destructor {
    #[inline(never)]
    unsafe extern "C" fn slot<T: View, F: Fn(&T) + Copy>(raw: Raw) {
        // SAFETY: the slot gets a dead instance, which has a link if its class is a collected one.
        unsafe {
            let this: &T = SlotArgument::from_slot(raw);
            if this.as_object().class().has_flag(abi::Py_TPFLAGS_HAVE_GC) {
                gc::untrack(this.as_object());
            }
            conjure::<F>()(this);
            crate::memory::free_instance(this.as_object());
        }
    }
    Some(slot::<T, F>)
}

pub const fn traverse<T: Container>() -> abi::traverseproc {
    #[inline(never)]
    unsafe extern "C" fn slot<T: Container>(
        raw: Raw,
        callback: abi::visitproc,
        argument: *mut c_void,
    ) -> c_int {
        // SAFETY: the slot gets an instance.
        let this: &T = unsafe { SlotArgument::from_slot(raw) };
        callback
            .and_then(|callback| this.traverse(Visitor { callback, argument }).break_value())
            .unwrap_or(0)
    }
    Some(slot::<T>)
}
