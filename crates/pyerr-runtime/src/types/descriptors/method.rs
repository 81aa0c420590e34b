//! A method that is written in C, as its class holds it.

use core::cell::Cell;
use core::mem::offset_of;

use super::{Descriptor, QUALIFIED_NAME};
use crate::prelude::*;
use crate::protocol::Arguments;
use crate::types::functions::{Function, call_name};
use crate::types::slots;
use crate::types::tables::RowField;

#[repr(C)]
pub struct MethodDescriptor {
    common: Descriptor,
    method: RowField<Method>,
    vectorcall: Cell<abi::vectorcallfunc>,
}

view!(MethodDescriptor: Descriptor, |object| {
    object.is_exactly(&METHOD_DESCRIPTOR_TYPE) || object.is_exactly(&CLASS_METHOD_DESCRIPTOR_TYPE)
});
same_layout!(
    MethodDescriptor,
    abi::PyMethodDescrObject,
    method = d_method,
    vectorcall = vectorcall
);

#[unsafe(export_name = "PyMethodDescr_Type")]
pub static METHOD_DESCRIPTOR_TYPE: Type = super::define::<MethodDescriptor>(c"method_descriptor")
    .flags(abi::Py_TPFLAGS_METHOD_DESCRIPTOR)
    .vectorcall_at(offset_of!(MethodDescriptor, vectorcall))
    .call(Object::call_stored_vectorcall)
    .repr(|this: &Descriptor| this.describe("method"))
    .descriptor_get(|this: &MethodDescriptor, instance, _| {
        this.get(instance, |instance| this.bind(instance))
    })
    .getsets(&GETSETS)
    .build();

#[unsafe(export_name = "PyClassMethodDescr_Type")]
pub static CLASS_METHOD_DESCRIPTOR_TYPE: Type =
    super::define::<MethodDescriptor>(c"classmethod_descriptor")
        .call(MethodDescriptor::call_on_class)
        .repr(|this: &Descriptor| this.describe("method"))
        .descriptor_get(MethodDescriptor::bind_to_class)
        .getsets(&GETSETS)
        .build();

static GETSETS: [GetSet; 4] = [
    GetSet::getter(c"__doc__", |this: &MethodDescriptor| this.method.get().doc_attribute()),
    QUALIFIED_NAME,
    GetSet::getter(c"__text_signature__", |this: &MethodDescriptor| {
        this.method.get().signature_attribute()
    }),
    GetSet::END,
];

impl MethodDescriptor {
    pub fn new(owner: &Type, method: &'static Method) -> PyResult<Owned<Self>> {
        method.convention()?;
        let descriptor = Self::of_kind(&METHOD_DESCRIPTOR_TYPE, owner, method)?;
        descriptor.vectorcall.set(slots::vectorcall(Self::call_on_instance));
        Ok(descriptor)
    }

    /// A method that is given the class instead of the instance.
    pub fn of_class(owner: &Type, method: &'static Method) -> PyResult<Owned<Self>> {
        Self::of_kind(&CLASS_METHOD_DESCRIPTOR_TYPE, owner, method)
    }

    fn of_kind(kind: &Type, owner: &Type, method: &'static Method) -> PyResult<Owned<Self>> {
        let descriptor: Owned<Self> =
            Descriptor::allocate(kind, owner, &*Str::from_utf8(method.name().to_bytes())?)?;
        descriptor.method.set(method);
        Ok(descriptor)
    }

    fn bind(&self, receiver: &Object) -> PyResult<Owned> {
        let method = self.method.get();
        let owner = method.has_flag(abi::METH_METHOD).then(|| self.owner());
        Ok(Function::new(method, Some(receiver), None, owner.as_deref())?.into_object())
    }

    fn call_on_instance(&self, arguments: Arguments<'_>) -> PyResult<Owned> {
        let (receiver, rest) = arguments.split_first().ok_or_else(|| {
            call_name(self).map_or(Raised, |name| {
                raise!(TypeError, "unbound method {} needs an argument", name)
            })
        })?;
        self.check_receiver(receiver)?;
        self.method.get().invoke(self, Some(receiver), Some(&self.owner()), rest)
    }

    fn bind_to_class(&self, instance: Option<&Object>, class: Option<&Object>) -> PyResult<Owned> {
        let (name, owner) = (self.name(), self.owner());
        let shown = Clipped(&*owner, 100);
        let Some(class) = class.or_else(|| Some(instance?.class())) else {
            return Err(raise!(
                TypeError,
                "descriptor '{}' for type '{}' needs either an object or a type",
                name,
                shown
            ));
        };
        match class.downcast::<Type>() {
            Some(class) if class.is_subtype_of(&owner) => self.bind(class),
            Some(class) => Err(raise!(
                TypeError,
                "descriptor '{}' requires a subtype of '{}' but received '{}'",
                name,
                shown,
                Clipped(class, 100)
            )),
            None => Err(raise!(
                TypeError,
                "descriptor '{}' for type '{}' needs a type, not a '{}' as arg 2",
                name,
                shown,
                Clipped(class.class(), 100)
            )),
        }
    }

    fn call_on_class(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        let (class, rest) = self.split_receiver(arguments)?;
        self.bind_to_class(None, Some(class))?.call_with_keywords(rest, keywords)
    }
}
