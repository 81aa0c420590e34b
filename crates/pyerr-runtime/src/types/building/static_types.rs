//! The static types that C code has readied. As in libpython, they stay ready from one run to the
//! next, with whatever was put in their dicts. So they are only emptied when the library is unloaded.

use core::cell::RefCell;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use crate::memory;
use crate::prelude::*;

struct Readied {
    /// The code that holds it may be unloaded first.
    class: NonNull<Type>,
    /// Where that code starts.
    owner: *mut c_void,
    attributes_when_ready: usize,
}

static READIED: Global<RefCell<Vec<Readied>>> = Global::new(RefCell::new(Vec::new()));

static MEMBER_TABLES: Global<RefCell<Vec<Vec<Member>>>> = Global::new(RefCell::new(Vec::new()));

/// Keeps a table that was made for a static type, whose descriptors point into it.
pub fn keep_member_table(table: Vec<Member>) {
    MEMBER_TABLES.borrow_mut().push(table);
}

/// No descriptor of a static type may be used afterwards.
pub(crate) fn release_member_tables() {
    drop(MEMBER_TABLES.take());
}

/// The start of the program or shared library that holds an address. NULL for the heap or a stack.
fn owner_of(class: NonNull<Type>) -> *mut c_void {
    let mut place = MaybeUninit::<libc::Dl_info>::zeroed();
    // SAFETY: `dladdr` only compares the address, and zeroes are a valid answer.
    unsafe {
        libc::dladdr(class.as_ptr().cast(), place.as_mut_ptr());
        place.assume_init().dli_fbase
    }
}

fn attribute_count(class: &Type) -> usize {
    class.own_dict().get().map_or(0, |dict| dict.len())
}

/// Notes a type that readying has filled in, even if only in part.
pub(super) fn remember(class: &Type) {
    let attributes_when_ready = attribute_count(class);
    let class = NonNull::from(class);
    READIED.borrow_mut().push(Readied { class, owner: owner_of(class), attributes_when_ready });
}

pub(crate) fn has_static_types() -> bool {
    !READIED.borrow().is_empty()
}

/// Frees what readying gave each type. No type may be used afterwards.
pub(crate) fn release_static_types() {
    for Readied { class, owner, attributes_when_ready } in READIED.take().into_iter().rev() {
        if owner.is_null() || owner != owner_of(class) {
            continue;
        }
        // SAFETY: the code that holds the type is still loaded.
        let class: &'static Type = unsafe { class.as_ref() };
        // An attribute that C code added may have a deallocator, which libpython would never run.
        if attribute_count(class) == attributes_when_ready || memory::is_being_checked() {
            super::release_builtin(class);
        }
    }
}
