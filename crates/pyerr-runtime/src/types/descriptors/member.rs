//! An attribute that is a field of the instance's C struct.

use super::{Descriptor, QUALIFIED_NAME};
use crate::prelude::*;
use crate::types::documentation::text_or_none;
use crate::types::tables::RowField;

#[repr(C)]
pub struct MemberDescriptor {
    common: Descriptor,
    member: RowField<Member>,
}

view!(MemberDescriptor: Descriptor, |object| object.is_exactly(&MEMBER_DESCRIPTOR_TYPE));
same_layout!(MemberDescriptor, abi::PyMemberDescrObject, member = d_member);

#[unsafe(export_name = "PyMemberDescr_Type")]
pub static MEMBER_DESCRIPTOR_TYPE: Type = super::define::<MemberDescriptor>(c"member_descriptor")
    .repr(|this: &Descriptor| this.describe("member"))
    .descriptor_get(MemberDescriptor::read)
    .descriptor_set(MemberDescriptor::write)
    .getsets(&GETSETS)
    .build();

static GETSETS: [GetSet; 3] = [
    GetSet::getter(c"__doc__", |this: &MemberDescriptor| {
        text_or_none(this.member.get().c_doc().map(CStr::to_bytes))
    }),
    QUALIFIED_NAME,
    GetSet::END,
];

impl MemberDescriptor {
    pub fn new(owner: &Type, member: &'static Member) -> PyResult<Owned<Self>> {
        member.check_absolute("PyDescr_NewMember")?;
        let name = Str::from_utf8(member.name().to_bytes())?;
        let descriptor: Owned<Self> = Descriptor::allocate(&MEMBER_DESCRIPTOR_TYPE, owner, &name)?;
        descriptor.member.set(member);
        Ok(descriptor)
    }

    fn read(&self, instance: Option<&Object>, _: Option<&Object>) -> PyResult<Owned> {
        // SAFETY: the receiver was checked to have the owner's fields.
        self.get(instance, |instance| unsafe { self.member.get().read(instance.as_ptr().cast()) })
    }

    fn write(&self, instance: &Object, value: Option<&Object>) -> PyResult<()> {
        self.check_receiver(instance)?;
        // SAFETY: the receiver was checked to have the owner's fields.
        unsafe { self.member.get().write(instance.as_ptr().cast(), value) }
    }
}
