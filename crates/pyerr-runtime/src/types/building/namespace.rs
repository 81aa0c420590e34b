//! Filling a class's dict from its slots and its tables of methods, members and getsets.

use crate::prelude::*;
use crate::protocol;
use crate::types::descriptors::{
    GetSetDescriptor, MemberDescriptor, MethodDescriptor, SlotWrapper,
};
use crate::types::documentation::text_or_none;
use crate::types::functions::{Decorator, Function, STATIC_METHOD_TYPE};
use crate::types::special::{self, SPECIAL_SLOTS};
use crate::types::{Slot, new_function};

static NEW: Method = Method::keywords(c"__new__", new)
    .doc(c"__new__($type, *args, **kwargs)\n--\n\nMakes an instance of the class given, without initialising it.");

impl Type {
    #[cold]
    pub(in crate::types) fn make_dict(&self) -> PyResult<Owned<Dict>> {
        if !self.is_builtin() {
            self.ready()?;
            return self.own_dict().get().map_or_else(Dict::new, Ok);
        }
        let dict = Dict::new()?;
        fill(self, &dict)?;
        self.own_dict().set(dict.clone());
        Ok(dict)
    }
}

fn add_if_absent(dict: &Dict, name: &Str, make: impl FnOnce() -> PyResult<Owned>) -> PyResult<()> {
    if dict.get(name)?.is_none() { dict.set(name, &*make()?) } else { Ok(()) }
}

/// What the dict already holds is kept, but for methods that ask to replace it.
pub(super) fn fill(class: &Type, dict: &Dict) -> PyResult<()> {
    add_slots(class, dict)?;
    for method in class.method_table() {
        let (name, attribute) =
            (Str::from_utf8(method.name().to_bytes())?, method_attribute(class, method)?);
        if method.has_flag(abi::METH_COEXIST) {
            dict.set(&name, &attribute)?
        } else {
            add_if_absent(dict, &name, || Ok(attribute))?
        }
    }
    for member in class.member_table() {
        let descriptor = MemberDescriptor::new(class, member)?;
        add_if_absent(dict, &descriptor.name(), || Ok(descriptor.owned_object()))?;
    }
    for getset in class.getset_table() {
        let descriptor = GetSetDescriptor::new(super::by_call::owner_of(getset, class), getset)?;
        add_if_absent(dict, &descriptor.name(), || Ok(descriptor.owned_object()))?;
    }
    add_if_absent(dict, name!("__doc__"), || text_or_none(class.documentation().text))
}

fn add_slots(class: &Type, dict: &Dict) -> PyResult<()> {
    // A built-in class has inherited its slots already. Any other has only its own so far.
    let is_own = |slot| {
        if class.is_builtin() {
            class.defines(slot) || class.restates(slot)
        } else {
            !class.slot(slot).is_null()
        }
    };
    if is_own(Slot::NEW) {
        add_if_absent(dict, name!("__new__"), || new_function(&NEW, Some(class), None))?;
    }
    for special in SPECIAL_SLOTS.iter().filter(|special| is_own(special.slot)) {
        let function = class.slot(special.slot);
        for method in special.methods.iter().filter(|method| method.is_shown()) {
            add_if_absent(dict, method.name, || {
                if function == protocol::PyObject_HashNotImplemented as *const () {
                    return Ok(none());
                }
                Ok(SlotWrapper::new(class, method, function)?.into_object())
            })?;
        }
    }
    Ok(())
}

fn method_attribute(class: &Type, method: &'static Method) -> PyResult<Owned> {
    Ok(match (method.has_flag(abi::METH_CLASS), method.has_flag(abi::METH_STATIC)) {
        (true, true) => return Err(raise!(ValueError, "method cannot be both class and static")),
        (true, false) => MethodDescriptor::of_class(class, method)?.into_object(),
        (false, true) => {
            Decorator::new_for_c(&STATIC_METHOD_TYPE, &*new_function(method, Some(class), None)?)?
                .into_object()
        }
        (false, false) => MethodDescriptor::new(class, method)?.into_object(),
    })
}

/// Whether a `__new__` merely stands for some class's `tp_new`.
pub(in crate::types) fn is_built_in_new(attribute: &Object) -> bool {
    attribute.downcast::<Function>().is_some_and(|function| core::ptr::eq(function.method(), &NEW))
}

fn new(owner: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let (first, rest) = arguments
        .as_slice()
        .split_first()
        .ok_or_else(|| raise!(TypeError, "{}.__new__(): not enough arguments", owner))?;
    let class: &Type = first.downcast().ok_or_else(|| {
        raise!(TypeError, "{}.__new__(X): X is not a type object ({})", owner, first.class())
    })?;
    if !class.is_subtype_of(owner) {
        return Err(raise!(
            TypeError,
            "{}.__new__({}): {} is not a subtype of {}",
            owner,
            class,
            class,
            owner
        ));
    }
    // Skipping a constructor that is written in C would leave its fields unset.
    let native = core::iter::successors(Some(class), |class| class.base())
        .find(|class| !special::dispatches(class, Slot::NEW));
    match native.filter(|native| !native.shares(Slot::NEW, owner)) {
        Some(native) if native.slots().tp_new.is_none() => {
            Err(raise!(TypeError, "cannot create '{}' instances", class))
        }
        Some(native) => Err(raise!(
            TypeError,
            "{}.__new__({}) is not safe, use {}.__new__()",
            owner,
            class,
            native
        )),
        None => owner.construct_as(class, &*Tuple::new(rest)?, keywords),
    }
}
