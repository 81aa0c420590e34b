//! `object`: what every class inherits.

use super::kind_of;
use super::{Definition, Slot, reassignment};
use crate::prelude::*;
use crate::protocol::{self, AddressOf, directory};
use crate::values::not_implemented;
use crate::{gc, memory};

#[unsafe(export_name = "PyBaseObject_Type")]
pub static OBJECT_TYPE: Type = {
    let mut object = Definition::root(c"object")
        .doc(c"The class that every other derives from.")
        .size_of::<Object>()
        .subclassable()
        .construct(construct)
        .init(init)
        .destroy(|_: &Object| {})
        .repr(|this: &Object| {
            text!("<{} object at {}>", this.class().shown_name()?, AddressOf(this))
        })
        .str(str)
        .compare(compare)
        .methods(&METHODS)
        .getsets(&GETSETS);
    // C code compares these slots with the functions that it knows by name.
    object.0.tp_alloc = Some(PyType_GenericAlloc);
    object.0.tp_free = Some(memory::PyObject_Free);
    object.0.tp_hash = Some(protocol::PyObject_GenericHash);
    object.0.tp_getattro = Some(protocol::PyObject_GenericGetAttr);
    object.0.tp_setattro = Some(protocol::PyObject_GenericSetAttr);
    object.build()
};

static METHODS: [Method; 7] = [
    Method::one_argument(c"__reduce_ex__", reduce),
    Method::one_argument(c"__subclasshook__", |_: &Type, _| not_implemented()).of_class(),
    Method::no_arguments(c"__init_subclass__", |_: &Type| none()).of_class(),
    Method::one_argument(c"__format__", format),
    Method::no_arguments(c"__sizeof__", size),
    Method::no_arguments(c"__dir__", directory::of_instance),
    Method::END,
];

static GETSETS: [GetSet; 2] = [
    GetSet::getter(c"__class__", |this: &Object| this.class().owned())
        .setter(reassignment::set_class),
    GetSet::END,
];

/// Allocates a zeroed instance with room for `items` items: the default `tp_alloc`.
#[export]
fn PyType_GenericAlloc(class: &Type, items: isize) -> PyResult<Owned> {
    // A class may leave its size for `PyType_Ready` to inherit.
    if class.instance_size(0) < size_of::<Object>() {
        return Err(raise!(SystemError, "type '{}' is not ready", class));
    }
    let instance = memory::allocate_zeroed_object(class, items.cast_unsigned())?;
    if class.has_flag(abi::Py_TPFLAGS_HAVE_GC) {
        // SAFETY: the class is a collected one, and a traversal skips NULL fields.
        unsafe { gc::track(&instance) };
    }
    Ok(instance)
}

/// Returns the object itself: the `tp_iter` of an iterator.
#[export]
fn PyObject_SelfIter(object: &Object) -> Owned {
    object.owned()
}

fn has_any(arguments: &Tuple, keywords: Option<&Dict>) -> bool {
    !arguments.is_empty() || keywords.is_some_and(|keywords| !keywords.is_empty())
}

/// Arguments are tolerated only when they are meant for an `__init__` that the class overrides.
fn construct(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    if has_any(arguments, keywords) {
        if !class.shares(Slot::NEW, &OBJECT_TYPE) {
            return Err(raise!(
                TypeError,
                "object.__new__() takes exactly one argument (the type to instantiate)"
            ));
        }
        if class.shares(Slot::INIT, &OBJECT_TYPE) {
            return Err(raise!(TypeError, "{}() takes no arguments", Clipped(class, 200)));
        }
    }
    if class.has_flag(abi::Py_TPFLAGS_IS_ABSTRACT) {
        let methods = directory::sorted(&*class.attribute(name!("__abstractmethods__"))?)?;
        let mut listed = Text::new();
        for (index, method) in methods.iter().enumerate() {
            write_text!(listed, "{}{}", if index == 0 { "" } else { "', '" }, StrOf(&method))?;
        }
        let ending = if methods.len() > 1 { "s" } else { "" };
        return Err(raise!(
            TypeError,
            "Can't instantiate abstract class {} without an implementation for abstract method{} '{}'",
            class,
            ending,
            listed
        ));
    }
    class.allocate(0)
}

/// Arguments are tolerated only when they were meant for a `__new__` that the class overrides.
fn init(this: &Object, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    let class = this.class();
    let blamed = match has_any(arguments, keywords) {
        true if !class.shares(Slot::INIT, &OBJECT_TYPE) => &OBJECT_TYPE,
        true if class.shares(Slot::NEW, &OBJECT_TYPE) => class,
        _ => return Ok(()),
    };
    Err(raise!(
        TypeError,
        "{}.__init__() takes exactly one argument (the instance to initialize)",
        Clipped(blamed, 200)
    ))
}

/// The slot's result is passed on unchecked, so that a wrong one is blamed on `__str__`.
fn str(this: &Object) -> PyResult<Owned> {
    match this.class().slots().tp_repr {
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        Some(repr) => unsafe { Owned::from_result(repr(this.as_ptr())) },
        None => Ok(this.repr()?.into_object()),
    }
}

fn compare(this: &Object, other: &Object, operator: c_int) -> PyResult<Owned> {
    let answer = match operator {
        abi::Py_EQ => this.is(other).then_some(true),
        abi::Py_NE => this
            .compare_by_slot(other, abi::Py_EQ)?
            .map(|equal| equal.is_true())
            .transpose()?
            .map(|equal| !equal),
        _ => None,
    };
    Ok(answer.map_or_else(not_implemented, boolean))
}

/// Only a class with a `__reduce__` of its own can be reduced: the general way needs `copyreg`.
fn reduce(this: &Object, protocol: &Object) -> PyResult<Owned> {
    protocol.to_c_int()?;
    let reduce = this.optional_attribute(name!("__reduce__"))?;
    reduce
        .ok_or_else(|| raise!(TypeError, "cannot pickle '{}' object", Clipped(this.class(), 200)))?
        .call(&[])
}

fn format(this: &Object, specification: &Object) -> PyResult<Owned<Str>> {
    match specification.downcast::<Str>() {
        Some(specification) if specification.is_empty() => this.str(),
        Some(_) => Err(raise!(
            TypeError,
            "unsupported format string passed to {}.__format__",
            Clipped(this.class(), 200)
        )),
        None => Err(raise!(
            TypeError,
            "__format__() argument must be str, not {}",
            kind_of(specification)
        )),
    }
}

fn size(this: &Object) -> PyResult<Owned<Int>> {
    let slots = this.class().slots();
    let items = if slots.tp_itemsize > 0 {
        // SAFETY: an instance of a class with items has their number in its header.
        unsafe { (*this.as_ptr().cast::<abi::PyVarObject>()).ob_size }
    } else {
        0
    };
    Int::new(slots.tp_basicsize.wrapping_add(items.wrapping_mul(slots.tp_itemsize)) as i64)
}
