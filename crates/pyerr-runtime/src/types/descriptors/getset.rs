//! An attribute that C functions compute and store.

use super::{Descriptor, QUALIFIED_NAME};
use crate::prelude::*;
use crate::types::documentation::text_or_none;
use crate::types::slots::raw;
use crate::types::tables::RowField;

#[repr(C)]
pub struct GetSetDescriptor {
    common: Descriptor,
    getset: RowField<GetSet>,
}

view!(GetSetDescriptor: Descriptor, |object| object.is_exactly(&GETSET_DESCRIPTOR_TYPE));
same_layout!(GetSetDescriptor, abi::PyGetSetDescrObject, getset = d_getset);

#[unsafe(export_name = "PyGetSetDescr_Type")]
pub static GETSET_DESCRIPTOR_TYPE: Type = super::define::<GetSetDescriptor>(c"getset_descriptor")
    .repr(|this: &Descriptor| this.describe("attribute"))
    .descriptor_get(GetSetDescriptor::read)
    .descriptor_set(GetSetDescriptor::write)
    .getsets(&GETSETS)
    .build();

static GETSETS: [GetSet; 3] = [
    GetSet::getter(c"__doc__", |this: &GetSetDescriptor| {
        text_or_none(this.getset.get().c_doc().map(CStr::to_bytes))
    }),
    QUALIFIED_NAME,
    GetSet::END,
];

impl GetSetDescriptor {
    pub fn new(owner: &Type, getset: &'static GetSet) -> PyResult<Owned<Self>> {
        let name = Str::from_utf8(getset.name().to_bytes())?;
        let descriptor: Owned<Self> = Descriptor::allocate(&GETSET_DESCRIPTOR_TYPE, owner, &name)?;
        descriptor.getset.set(getset);
        Ok(descriptor)
    }

    #[cold]
    fn is_not(&self, quality: &str) -> Raised {
        raise!(
            AttributeError,
            "attribute '{}' of '{}' objects is not {}",
            self.name(),
            Clipped(self.owner(), 100),
            quality
        )
    }

    fn read(&self, instance: Option<&Object>, _: Option<&Object>) -> PyResult<Owned> {
        let getset = &self.getset.get().0;
        self.get(instance, |instance| {
            let get = getset.get.ok_or_else(|| self.is_not("readable"))?;
            // SAFETY: the receiver was checked, and a getter returns a new reference or NULL.
            unsafe { Owned::from_result(get(instance.as_ptr(), getset.closure)) }
        })
    }

    fn write(&self, instance: &Object, value: Option<&Object>) -> PyResult<()> {
        self.check_receiver(instance)?;
        let getset = &self.getset.get().0;
        let set = getset.set.ok_or_else(|| self.is_not("writable"))?;
        // SAFETY: the receiver was checked, and a setter borrows the value.
        Raised::check(unsafe { set(instance.as_ptr(), raw(value), getset.closure) }).map(drop)
    }
}
