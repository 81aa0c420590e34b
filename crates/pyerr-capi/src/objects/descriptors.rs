//! Descriptors made one at a time, struct members, and mapping proxies.

use pyerr_runtime::abi::{PyGetSetDef, PyMemberDef, PyMethodDef};
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::MappingProxy;
use pyerr_runtime::types::descriptors::{GetSetDescriptor, MemberDescriptor, MethodDescriptor};

use super::required;

/// # Safety
/// `Row` wraps `C`, and the definition outlives whatever is made from it.
unsafe fn row<Row, C>(definition: *mut C) -> PyResult<&'static Row> {
    // SAFETY: the caller's promise.
    required(unsafe { definition.cast::<Row>().as_ref() })
}

/// A method of `owner`'s instances. The definition must outlive it.
#[export]
unsafe fn PyDescr_NewMethod(
    owner: &Type,
    definition: *mut PyMethodDef,
) -> PyResult<Owned<MethodDescriptor>> {
    // SAFETY: the C caller's promise.
    MethodDescriptor::new(owner, unsafe { row(definition) }?)
}

/// A class method of `owner`. The definition must outlive it.
#[export]
unsafe fn PyDescr_NewClassMethod(
    owner: &Type,
    definition: *mut PyMethodDef,
) -> PyResult<Owned<MethodDescriptor>> {
    // SAFETY: the C caller's promise.
    MethodDescriptor::of_class(owner, unsafe { row(definition) }?)
}

/// An attribute that is a field of `owner`'s instances. The definition must outlive it.
#[export]
unsafe fn PyDescr_NewMember(
    owner: &Type,
    definition: *mut PyMemberDef,
) -> PyResult<Owned<MemberDescriptor>> {
    // SAFETY: the C caller's promise.
    MemberDescriptor::new(owner, unsafe { row(definition) }?)
}

/// A computed attribute of `owner`'s instances. The definition must outlive it.
#[export]
unsafe fn PyDescr_NewGetSet(
    owner: &Type,
    definition: *mut PyGetSetDef,
) -> PyResult<Owned<GetSetDescriptor>> {
    // SAFETY: the C caller's promise.
    GetSetDescriptor::new(owner, unsafe { row(definition) }?)
}

/// Reads a member of the object at `address`.
#[export]
unsafe fn PyMember_GetOne(address: *const c_char, member: *mut PyMemberDef) -> PyResult<Owned> {
    // SAFETY: the C caller passes an object that has the member.
    unsafe { row::<Member, _>(member)?.read(address.cast()) }
}

/// Writes a member of the object at `address`. A NULL value deletes.
#[export]
unsafe fn PyMember_SetOne(
    address: *mut c_char,
    member: *mut PyMemberDef,
    value: Option<&Object>,
) -> PyResult<()> {
    // SAFETY: the C caller passes an object that has the member.
    unsafe { row::<Member, _>(member)?.write(address.cast(), value) }
}

/// A view of a mapping that cannot change it.
#[export]
fn PyDictProxy_New(mapping: &Object) -> PyResult<Owned<MappingProxy>> {
    MappingProxy::new(mapping)
}

/// Whether the object's class has `__set__` or `__delete__`.
#[export]
fn PyDescr_IsData(descriptor: &Object) -> bool {
    descriptor.class().slots().tp_descr_set.is_some()
}
