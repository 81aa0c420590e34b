//! The life of objects: who owns their references, what touches them once dead, and which are leaked.

pub mod audit;
mod heap;
pub mod ledger;
pub mod quarantine;

use pyerr_runtime::prelude::*;

/// A class that could not be made dies with no name.
pub fn class_name(class: &Type) -> String {
    if class.slots().tp_name.is_null() {
        return "?".to_owned();
    }
    class.c_name().to_string_lossy().into_owned()
}

/// An object as a report names it. This runs no code and changes no count.
pub fn describe(object: &Object) -> String {
    match object.downcast::<Type>() {
        Some(class) => format!("the class '{}'", class_name(class)),
        None => describe_instance(&class_name(object.class())),
    }
}

fn describe_instance(class: &str) -> String {
    let starts_with_vowel = class.starts_with(|letter| "aeiouAEIOU".contains(letter));
    format!("{} '{class}' object", if starts_with_vowel { "an" } else { "a" })
}

/// # Safety
/// The ledger has an entry for `address`.
unsafe fn object_at<'a>(address: usize) -> &'a Object {
    // SAFETY: an entry is removed before its object's memory is given back.
    unsafe { &*core::ptr::with_exposed_provenance(address) }
}

/// The part of a reference count that every ABI has.
#[allow(clippy::unnecessary_cast, reason = "the count is wider in 3.13")]
fn count_of(object: &Object) -> u32 {
    object.reference_count() as u32
}
