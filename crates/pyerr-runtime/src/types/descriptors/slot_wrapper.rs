//! A C slot that shows as a special method, unbound and bound.

use core::cell::Cell;
use core::mem::offset_of;

use super::{Descriptor, QUALIFIED_NAME};
use crate::prelude::*;
use crate::protocol::AddressOf;
use crate::types::functions::{compare_for_equality, hash_pair};
use crate::types::special::SpecialMethod;
use crate::types::tables::RowField;

#[repr(C)]
pub struct SlotWrapper {
    common: Descriptor,
    method: RowField<SpecialMethod>,
    function: Cell<*const ()>,
}

view!(SlotWrapper: Descriptor, |object| object.is_exactly(&SLOT_WRAPPER_TYPE));
same_layout!(SlotWrapper, abi::PyWrapperDescrObject, function = d_wrapped);

#[unsafe(export_name = "PyWrapperDescr_Type")]
pub static SLOT_WRAPPER_TYPE: Type = super::define::<SlotWrapper>(c"wrapper_descriptor")
    .flags(abi::Py_TPFLAGS_METHOD_DESCRIPTOR)
    .repr(|this: &Descriptor| this.describe("slot wrapper"))
    .call(SlotWrapper::call_unbound)
    .descriptor_get(|this: &SlotWrapper, instance, _| {
        this.get(instance, |instance| MethodWrapper::bind(this, instance))
    })
    .getsets(&UNBOUND_GETSETS)
    .build();

static UNBOUND_GETSETS: [GetSet; 2] = [QUALIFIED_NAME, GetSet::END];

impl SlotWrapper {
    /// `function` is what `owner` has in the slot of `method`.
    pub fn new(
        owner: &Type,
        method: &'static SpecialMethod,
        function: *const (),
    ) -> PyResult<Owned<Self>> {
        let wrapper: Owned<Self> = Descriptor::allocate(&SLOT_WRAPPER_TYPE, owner, method.name)?;
        wrapper.method.set(method);
        wrapper.function.set(function);
        Ok(wrapper)
    }

    pub fn method(&self) -> &'static SpecialMethod {
        self.method.get()
    }

    pub fn function(&self) -> *const () {
        self.function.get()
    }

    fn call_on(
        &self,
        receiver: &Object,
        arguments: &[&Object],
        keywords: Option<&Dict>,
    ) -> PyResult<Owned> {
        if !receiver.is_a(&self.owner()) {
            let (owner, class) = (Clipped(self.owner(), 100), Clipped(receiver.class(), 100));
            return Err(raise!(
                TypeError,
                "descriptor '{}' requires a '{}' object but received a '{}'",
                self.name(),
                owner,
                class
            ));
        }
        // SAFETY: the function is the owner's, and the receiver is an instance of that.
        unsafe { self.method().call(self.function(), receiver, arguments, keywords) }
    }

    fn call_unbound(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        let (receiver, rest) = self.split_receiver(arguments)?;
        self.call_on(receiver, rest, keywords)
    }
}

#[repr(C)]
struct MethodWrapper {
    header: Object,
    wrapper: Field<SlotWrapper>,
    receiver: Field,
}

view!(MethodWrapper: Object, |object| object.is_exactly(&METHOD_WRAPPER_TYPE));
container!(MethodWrapper { wrapper, receiver });

pub static METHOD_WRAPPER_TYPE: Type = Type::define(c"method-wrapper")
    .size_of::<MethodWrapper>()
    .container::<MethodWrapper>()
    .repr(|this: &MethodWrapper| {
        let (wrapper, receiver) = this.parts()?;
        text!(
            "<method-wrapper '{}' of {} object at {}>",
            wrapper.name(),
            receiver.class(),
            AddressOf(&receiver)
        )
    })
    .call(|this: &MethodWrapper, arguments, keywords| {
        this.parts().and_then(|(wrapper, receiver)| {
            wrapper.call_on(&receiver, arguments.as_slice(), keywords)
        })
    })
    .hash(|this: &MethodWrapper| {
        hash_pair(&this.receiver, this.wrapper.as_ptr().addr().cast_signed())
    })
    .compare(|this: &MethodWrapper, other, operator| {
        compare_for_equality(other, operator, |other: &MethodWrapper| {
            Ok(this.identity() == other.identity())
        })
    })
    .members(&BOUND_MEMBERS)
    .getsets(&BOUND_GETSETS)
    .build();

static BOUND_MEMBERS: [Member; 2] =
    [Member::object(c"__self__", offset_of!(MethodWrapper, receiver)).read_only(), Member::END];

static BOUND_GETSETS: [GetSet; 4] = [
    GetSet::getter(c"__objclass__", |this: &MethodWrapper| {
        this.parts().map(|(wrapper, _)| wrapper.owner())
    }),
    GetSet::getter(c"__name__", |this: &MethodWrapper| {
        this.parts().map(|(wrapper, _)| wrapper.name())
    }),
    GetSet::getter(c"__qualname__", |this: &MethodWrapper| this.parts()?.0.qualified_name()),
    GetSet::END,
];

impl MethodWrapper {
    fn bind(wrapper: &SlotWrapper, receiver: &Object) -> PyResult<Owned> {
        let bound: Owned<Self> = METHOD_WRAPPER_TYPE.allocate(0)?;
        bound.wrapper.set(wrapper.owned());
        bound.receiver.set(receiver.owned());
        Ok(bound.into_object())
    }

    fn parts(&self) -> PyResult<(Owned<SlotWrapper>, Owned)> {
        self.wrapper.get().zip(self.receiver.get()).ok_or_else(crate::types::functions::was_cleared)
    }

    fn identity(&self) -> [*mut abi::PyObject; 2] {
        [self.wrapper.as_ptr(), self.receiver.as_ptr()]
    }
}
