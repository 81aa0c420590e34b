//! The class `weakref.ref`.

use core::mem::offset_of;

use super::WeakReference;
use crate::prelude::*;
use crate::protocol::{AddressOf, Arguments};
use crate::types::{GenericAlias, check_argument_count, reject_keywords, slots};
use crate::values::not_implemented;

#[unsafe(export_name = "_PyWeakref_RefType")]
pub static REFERENCE_TYPE: Type = Type::define(c"weakref.ReferenceType")
    .size_of::<WeakReference>()
    .container::<WeakReference>()
    .subclassable()
    .vectorcall_at(offset_of!(WeakReference, vectorcall))
    .construct(construct)
    .init(initialize)
    .call(|this: &WeakReference, arguments, keywords| {
        Arguments::unpacking(arguments.as_slice(), keywords, |arguments| {
            dereference(this, arguments)
        })
    })
    .repr(describe)
    .hash(hash)
    .compare(compare)
    .members(&MEMBERS)
    .methods(&METHODS)
    .build();

static MEMBERS: [Member; 2] =
    [Member::object(c"__callback__", offset_of!(WeakReference, callback)).read_only(), Member::END];
static METHODS: [Method; 2] = [GenericAlias::CLASS_GETITEM, Method::END];

pub(super) const CALL: abi::vectorcallfunc = slots::vectorcall(dereference);

fn construct(class: &Type, arguments: &Tuple, _: Option<&Dict>) -> PyResult<Owned<WeakReference>> {
    check_argument_count("__new__", arguments.len(), 1, 2)?;
    WeakReference::new(class, arguments.as_slice()[0], arguments.get(1))
}

fn initialize(_: &WeakReference, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    reject_keywords(&"ref", keywords)?;
    check_argument_count("__init__", arguments.len(), 1, 2)
}

fn dereference(this: &WeakReference, arguments: Arguments) -> PyResult<Owned> {
    if arguments.has_keywords() {
        return Err(raise!(TypeError, "weakref() takes no keyword arguments"));
    }
    check_argument_count("weakref", arguments.positional().len(), 0, 0)?;
    Ok(this.get().unwrap_or_else(none))
}

/// The end of a repr.
pub(super) fn whereabouts(referent: Option<&Object>) -> PyResult<Owned<Str>> {
    let Some(referent) = referent else { return Str::new("dead") };
    text!("to '{}' at {}", referent.class().fully_qualified_name()?, AddressOf(referent))
}

fn describe(this: &WeakReference) -> PyResult<Owned<Str>> {
    let (referent, mut text) = (this.get(), Text::new());
    write_text!(text, "<weakref at {}; {}", AddressOf(this), whereabouts(referent.as_deref())?)?;
    let name =
        referent.map(|referent| referent.special_method(name!("__name__"))).transpose()?.flatten();
    if let Some(name) = name.as_deref().and_then(Object::downcast::<Str>) {
        write_text!(text, " ({})", name)?;
    }
    text.push_char('>');
    text.finish()
}

/// The referent's hash, which outlives it once it has been asked for.
fn hash(this: &WeakReference) -> PyResult<isize> {
    if this.hash.get() == -1 {
        this.hash
            .set(this.get().ok_or_else(|| raise!(TypeError, "weak object has gone away"))?.hash()?);
    }
    Ok(this.hash.get())
}

fn compare(this: &WeakReference, other: &Object, operator: c_int) -> PyResult<Owned> {
    let other = other.downcast::<WeakReference>().filter(|other| other.is_a(&REFERENCE_TYPE));
    let (Some(other), abi::Py_EQ | abi::Py_NE) = (other, operator) else {
        return Ok(not_implemented());
    };
    match this.get().zip(other.get()) {
        Some((ours, theirs)) => ours.compare(&theirs, operator),
        None => Ok(boolean(this.is(other) == (operator == abi::Py_EQ))),
    }
}
