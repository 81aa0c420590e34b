//! `method`: any callable, bound to its first argument.

use core::cell::Cell;
use core::mem::offset_of;

use super::{compare_for_equality, hash_pair, was_cleared};
use crate::prelude::*;
use crate::protocol::{Arguments, attribute_name};
use crate::recursion;
use crate::types::{check_argument_count, reject_keywords, slots};

#[repr(C)]
pub struct BoundMethod {
    header: Object,
    pub function: Field,
    pub receiver: Field,
    weak_list: *mut c_void,
    vectorcall: Cell<abi::vectorcallfunc>,
}

view!(BoundMethod: Object, |object| object.is_exactly(&BOUND_METHOD_TYPE));
container!(BoundMethod { function, receiver });

#[unsafe(export_name = "PyMethod_Type")]
pub static BOUND_METHOD_TYPE: Type = Type::define(c"method")
    .size_of::<BoundMethod>()
    .container::<BoundMethod>()
    .destroy(|this: &BoundMethod| {
        crate::weak::clear_references(this);
        this.clear();
    })
    .weak_list_at(offset_of!(BoundMethod, weak_list))
    .vectorcall_at(offset_of!(BoundMethod, vectorcall))
    .construct(BoundMethod::construct)
    .call(Object::call_stored_vectorcall)
    .repr(BoundMethod::describe)
    .hash(|this: &BoundMethod| {
        recursion::check_stack(" while hashing a method")?;
        this.function()?.hash().map(|hash| hash_pair(&this.receiver, hash))
    })
    .compare(|this: &BoundMethod, other, operator| {
        compare_for_equality(other, operator, |other: &BoundMethod| {
            Ok(this.function()?.equals(&*other.function()?)?
                && this.receiver.as_ptr() == other.receiver.as_ptr())
        })
    })
    .get_attribute(|this: &BoundMethod, name| forward_attribute(this, &*this.function()?, name))
    .descriptor_get(|this: &Object, _, _| this.owned())
    .members(&MEMBERS)
    .getsets(&GETSETS)
    .build();

static MEMBERS: [Member; 3] = [
    Member::object(c"__func__", offset_of!(BoundMethod, function)).read_only(),
    Member::object(c"__self__", offset_of!(BoundMethod, receiver)).read_only(),
    Member::END,
];

static GETSETS: [GetSet; 2] = [
    GetSet::getter(c"__doc__", |this: &BoundMethod| this.function()?.attribute(name!("__doc__"))),
    GetSet::END,
];

/// An attribute of the wrapper's class, or else of the function that it wraps.
pub(super) fn forward_attribute(
    wrapper: &Object,
    function: &Object,
    name: &Object,
) -> PyResult<Owned> {
    let name = attribute_name(name)?;
    recursion::check_stack("")?;
    wrapper.special_method(name)?.map_or_else(|| function.attribute(name), Ok)
}

/// A function's name for a repr.
pub(super) fn shown_name(name: Option<Owned>) -> Owned<Str> {
    name.and_then(|name| name.downcast_into().ok()).unwrap_or_else(|| name!("?").owned())
}

pub(super) fn check_callable(function: &Object) -> PyResult<()> {
    if function.is_callable() {
        Ok(())
    } else {
        Err(raise!(TypeError, "first argument must be callable"))
    }
}

impl BoundMethod {
    pub fn new(function: &Object, receiver: &Object) -> PyResult<Owned<Self>> {
        let method: Owned<Self> = BOUND_METHOD_TYPE.allocate(0)?;
        method.function.set(function.owned());
        method.receiver.set(receiver.owned());
        method.vectorcall.set(slots::vectorcall(Self::call_function));
        Ok(method)
    }

    fn construct(_: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Self>> {
        reject_keywords(&"method", keywords)?;
        check_argument_count("method", arguments.len(), 2, 2)?;
        let (function, receiver) = (arguments.as_slice()[0], arguments.as_slice()[1]);
        check_callable(function)?;
        if receiver.is_none() {
            Err(raise!(TypeError, "instance must not be None"))
        } else {
            Self::new(function, receiver)
        }
    }

    fn function(&self) -> PyResult<Owned> {
        self.function.get().ok_or_else(was_cleared)
    }

    fn call_function(&self, arguments: Arguments<'_>) -> PyResult<Owned> {
        recursion::check_stack(" while calling a Python object")?;
        let (function, receiver) = (self.function()?, self.receiver.get().ok_or_else(was_cleared)?);
        arguments.with_first(&receiver, |arguments| function.call_vector(arguments))
    }

    fn describe(&self) -> PyResult<Owned<Str>> {
        let (function, receiver) = (self.function()?, self.receiver.get().ok_or_else(was_cleared)?);
        let name = match function.optional_attribute(name!("__qualname__"))? {
            None => function.optional_attribute(name!("__name__"))?,
            name => name,
        };
        text!("<bound method {} of {}>", shown_name(name), ReprOf(&receiver))
    }
}
