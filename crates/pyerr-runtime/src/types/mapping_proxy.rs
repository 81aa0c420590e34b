//! `mappingproxy`: a view of a mapping that cannot change it.

use super::{bind_arguments, check_argument_count, slots};
use crate::prelude::*;
use crate::recursion;

#[repr(C)]
pub struct MappingProxy {
    header: Object,
    mapping: Field,
}

view!(MappingProxy: Object, |object| object.is_exactly(&MAPPING_PROXY_TYPE));
container!(MappingProxy { mapping });

#[unsafe(export_name = "PyDictProxy_Type")]
pub(super) static MAPPING_PROXY_TYPE: Type = Type::define(c"mappingproxy")
    .doc(c"A view of a mapping that cannot change it.")
    .size_of::<MappingProxy>()
    .container::<MappingProxy>()
    .flags(abi::Py_TPFLAGS_MAPPING)
    .construct(|_, arguments, keywords| {
        let [mapping] = bind_arguments("mappingproxy", ["mapping"], 1, 1, arguments, keywords)?;
        MappingProxy::new(&mapping.unwrap_or_else(none))
    })
    .repr(|this: &MappingProxy| text!("mappingproxy({})", ReprOf(&*this.mapping()?)))
    .str(|this: &MappingProxy| this.mapping()?.str())
    .hash(|this: &MappingProxy| this.mapping()?.hash())
    .compare(|this: &MappingProxy, other, operator| this.mapping()?.compare(other, operator))
    .iter(|this: &MappingProxy| this.mapping()?.iterate().map(|items| items.0))
    .mapping(&AS_MAPPING)
    .sequence(&AS_SEQUENCE)
    .methods(&METHODS)
    .build();

static AS_MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: slots::size(|this: &MappingProxy| this.mapping()?.length().map(usize::cast_signed)),
    mp_subscript: slots::binary(|this: &MappingProxy, key| this.mapping()?.item(key)),
    mp_ass_subscript: None,
};

static AS_SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_contains: slots::contains(|this: &MappingProxy, key| {
        this.mapping()?.call_method(name!("__contains__"), &[key])?.is_true()
    }),
    ..abi::PySequenceMethods::ZERO
};

static METHODS: [Method; 6] = [
    Method::positional(c"get", |this: &MappingProxy, arguments| {
        check_argument_count("get", arguments.len(), 1, 2)
            .and_then(|()| this.mapping()?.call_method(name!("get"), arguments))
    }),
    Method::no_arguments(c"keys", |this: &MappingProxy| {
        this.mapping()?.call_method(name!("keys"), &[])
    }),
    Method::no_arguments(c"values", |this: &MappingProxy| {
        this.mapping()?.call_method(name!("values"), &[])
    }),
    Method::no_arguments(c"items", |this: &MappingProxy| {
        this.mapping()?.call_method(name!("items"), &[])
    }),
    Method::no_arguments(c"copy", |this: &MappingProxy| {
        this.mapping()?.call_method(name!("copy"), &[])
    }),
    Method::END,
];

impl MappingProxy {
    pub fn new(mapping: &Object) -> PyResult<Owned<Self>> {
        let class = mapping.class();
        let has_items = super::Slot::numbered(abi::Py_mp_subscript)
            .is_some_and(|slot| !class.slot(slot).is_null());
        if !has_items
            || class.has_flag(abi::Py_TPFLAGS_LIST_SUBCLASS | abi::Py_TPFLAGS_TUPLE_SUBCLASS)
        {
            return Err(raise!(
                TypeError,
                "mappingproxy() argument must be a mapping, not {}",
                class
            ));
        }
        let proxy: Owned<Self> = MAPPING_PROXY_TYPE.allocate(0)?;
        proxy.mapping.set(mapping.owned());
        Ok(proxy)
    }

    /// It may be another proxy, and so on to any depth.
    fn mapping(&self) -> PyResult<Owned> {
        recursion::check_stack("")?;
        Ok(self.mapping.get().unwrap_or_else(none))
    }
}
