//! The objects in a class's dict that stand for what C defined: methods, members, getsets and slots.

mod getset;
mod member;
mod member_values;
mod method;
mod slot_wrapper;

use core::mem::offset_of;

pub use getset::{GETSET_DESCRIPTOR_TYPE, GetSetDescriptor};
pub use member::{MEMBER_DESCRIPTOR_TYPE, MemberDescriptor};
pub use method::{CLASS_METHOD_DESCRIPTOR_TYPE, METHOD_DESCRIPTOR_TYPE, MethodDescriptor};
pub(super) use slot_wrapper::{METHOD_WRAPPER_TYPE, SLOT_WRAPPER_TYPE, SlotWrapper};

use super::Definition;
use crate::prelude::*;

/// What every descriptor starts with.
#[repr(C)]
pub struct Descriptor {
    header: Object,
    owner: Field<Type>,
    name: Field<Str>,
    qualified_name: Field<Str>,
}

// Nothing is downcast to this view: each kind of descriptor dereferences to it.
view!(Descriptor: Object, |_object| false);
same_layout!(
    Descriptor,
    abi::PyDescrObject,
    owner = d_type,
    name = d_name,
    qualified_name = d_qualname
);
container!(Descriptor { owner, name, qualified_name });

static MEMBERS: [Member; 3] = [
    Member::object(c"__objclass__", offset_of!(Descriptor, owner)).read_only(),
    Member::object(c"__name__", offset_of!(Descriptor, name)).read_only(),
    Member::END,
];

const QUALIFIED_NAME: GetSet = GetSet::getter(c"__qualname__", Descriptor::qualified_name);

/// A descriptor is never cleared, as the cycle that it is in breaks at its owner's dict.
const fn define<T>(name: &'static CStr) -> Definition {
    let mut definition =
        Type::define(name).size_of::<T>().container::<Descriptor>().members(&MEMBERS);
    definition.0.tp_clear = None;
    definition
}

impl Descriptor {
    /// A descriptor of class `kind`, whose own fields are zero.
    fn allocate<T: View + core::ops::Deref<Target = Self>>(
        kind: &Type,
        owner: &Type,
        name: &Str,
    ) -> PyResult<Owned<T>> {
        let descriptor: Owned<T> = kind.allocate(0)?;
        descriptor.owner.set(owner.owned());
        descriptor.name.set(name.owned());
        Ok(descriptor)
    }

    /// The class that it was defined on.
    pub fn owner(&self) -> Owned<Type> {
        self.owner.get().unwrap_or_else(|| super::OBJECT_TYPE.owned())
    }

    pub fn name(&self) -> Owned<Str> {
        self.name.get().unwrap_or_else(|| name!("?").owned())
    }

    fn qualified_name(&self) -> PyResult<Owned<Str>> {
        if let Some(name) = self.qualified_name.get() {
            return Ok(name);
        }
        let name = text!("{}.{}", self.owner().qualified_name()?, self.name())?;
        self.qualified_name.set(name.clone());
        Ok(name)
    }

    fn describe(&self, kind: &str) -> PyResult<Owned<Str>> {
        if versions::CLASSES_SHARE_DESCRIPTORS && self.owner().is(&super::OBJECT_TYPE) {
            return text!("<{} '{}'>", kind, self.name());
        }
        text!("<{} '{}' of '{}' objects>", kind, self.name(), self.owner())
    }

    /// The C code behind a descriptor relies on its owner's layout.
    #[inline]
    fn check_receiver(&self, receiver: &Object) -> PyResult<()> {
        let owner = self.owner();
        if receiver.is_a(&owner) {
            return Ok(());
        }
        let (owner, class) = (Clipped(owner, 100), Clipped(receiver.class(), 100));
        Err(raise!(
            TypeError,
            "descriptor '{}' for '{}' objects doesn't apply to a '{}' object",
            self.name(),
            owner,
            class
        ))
    }

    /// `__get__`: the descriptor itself when read from a class, and else what `read` gives.
    #[inline]
    fn get(
        &self,
        instance: Option<&Object>,
        read: impl FnOnce(&Object) -> PyResult<Owned>,
    ) -> PyResult<Owned> {
        let Some(instance) = instance else { return Ok(self.owned_object()) };
        self.check_receiver(instance)?;
        read(instance)
    }

    fn split_receiver<'a>(
        &self,
        arguments: &'a Tuple,
    ) -> PyResult<(&'a &'a Object, &'a [&'a Object])> {
        let missing = || {
            raise!(
                TypeError,
                "descriptor '{}' of '{}' object needs an argument",
                self.name(),
                Clipped(self.owner(), 100)
            )
        };
        arguments.as_slice().split_first().ok_or_else(missing)
    }
}
