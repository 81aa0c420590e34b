//! Classes: `type`, `object`, and what they are made of.

mod building;
mod class;
mod define;
pub mod descriptors;
mod documentation;
pub mod functions;
mod generic_alias;
mod heap;
mod instances;
mod mapping_proxy;
mod metatype;
mod module;
mod names;
mod object;
mod parameters;
mod reassignment;
pub mod slots;
mod special;
mod tables;
mod type_attributes;

pub use building::{from_spec, keep_member_table, new_class};
pub(crate) use building::{
    has_static_types, prepare_builtin, release_builtin, release_member_tables, release_static_types,
};
pub use class::Type;
pub use define::{Definition, Restated};
pub use functions::new_function;
pub use generic_alias::GenericAlias;
pub use heap::HeapType;
pub use mapping_proxy::MappingProxy;
pub use metatype::TYPE_TYPE;
pub use module::{MODULE_DEFINITION_TYPE, MODULE_TYPE, Module, ModuleDefinition, new_module};
pub use object::{OBJECT_TYPE, PyObject_SelfIter};
pub use parameters::{bind_arguments, check_argument_count, kind_of, reject_keywords};
pub use special::Slot;
pub use tables::{GetSet, Member, Method};

pub(crate) static TYPES: &[&Type] = &[
    &OBJECT_TYPE,
    &TYPE_TYPE,
    &MODULE_TYPE,
    &MODULE_DEFINITION_TYPE,
    &generic_alias::GENERIC_ALIAS_TYPE,
    &mapping_proxy::MAPPING_PROXY_TYPE,
    &descriptors::METHOD_DESCRIPTOR_TYPE,
    &descriptors::CLASS_METHOD_DESCRIPTOR_TYPE,
    &descriptors::MEMBER_DESCRIPTOR_TYPE,
    &descriptors::GETSET_DESCRIPTOR_TYPE,
    &descriptors::SLOT_WRAPPER_TYPE,
    &descriptors::METHOD_WRAPPER_TYPE,
    &functions::FUNCTION_TYPE,
    &functions::FUNCTION_WITH_CLASS_TYPE,
    &functions::BOUND_METHOD_TYPE,
    &functions::INSTANCE_METHOD_TYPE,
    &functions::STATIC_METHOD_TYPE,
    &functions::CLASS_METHOD_TYPE,
];
