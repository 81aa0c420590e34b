//! `PyType_Ready`: completing a class from its bases, and checking that the result is sound.

use core::iter::successors;

use super::{inheritance, namespace, resolution_order, static_types};
use crate::prelude::*;
use crate::types::OBJECT_TYPE;
use crate::{protocol, recursion};

/// Where libpython says that the dict and weak references are when they precede the object.
const MANAGED_DICT_OFFSET: isize = -1;
const MANAGED_WEAK_LIST_OFFSET: isize = -32;

/// Gives a static built-in type its `tp_bases` and `tp_mro`, at start-up. Types come in any order.
pub(crate) fn prepare_builtin(class: &'static Type) -> PyResult<()> {
    /// No built-in class has more ancestors.
    const DEEPEST: usize = 8;
    let mut line: [&Object; DEEPEST] = [class; DEEPEST];
    let depth = line
        .iter_mut()
        .zip(successors(Some(class), |class| class.base()))
        .map(|(entry, class)| *entry = class)
        .count();
    for (field, classes) in
        [(class.bases_field(), &line[1..depth.min(2)]), (class.mro_field(), &line[..depth])]
    {
        let tuple = Tuple::new(classes)?;
        // Static classes are in no cycle, so the collector need never look at these.
        // SAFETY: every tuple has a link.
        unsafe { crate::gc::untrack(&tuple) };
        field.set(tuple);
    }
    Ok(())
}

/// Releases what a static built-in type gained while running.
pub(crate) fn release_builtin(class: &'static Type) {
    class.own_dict().clear();
    class.bases_field().clear();
    class.mro_field().clear();
    class.forget_subclasses();
}

impl Type {
    /// As `PyType_Ready`.
    pub fn ready(&self) -> PyResult<()> {
        if self.has_flag(abi::Py_TPFLAGS_READY) {
            return Ok(());
        }
        if self.has_flag(abi::Py_TPFLAGS_READYING) {
            return Err(raise!(SystemError, "type '{}' is needed to make itself ready", self));
        }
        if self.slots().tp_name.is_null() {
            return Err(raise!(SystemError, "Type does not define the tp_name field."));
        }
        recursion::check_stack("")?;
        if self.as_heap().is_none() {
            self.add_flags(abi::Py_TPFLAGS_IMMUTABLETYPE);
            self.make_immortal();
        }
        self.add_flags(abi::Py_TPFLAGS_READYING);
        let result = complete(self);
        self.remove_flags(abi::Py_TPFLAGS_READYING);
        if self.as_heap().is_none() {
            static_types::remember(self);
        }
        result.map(|()| self.add_flags(abi::Py_TPFLAGS_READY))
    }

    /// Makes the class immutable, which all that it derives from must already be.
    pub fn freeze(&self) -> PyResult<()> {
        self.check_immutable(self.ancestors().skip(1))?;
        self.add_flags(abi::Py_TPFLAGS_IMMUTABLETYPE);
        Ok(())
    }

    pub(super) fn check_immutable(
        &self,
        mut bases: impl Iterator<Item = Owned<Type>>,
    ) -> PyResult<()> {
        let Some(base) = bases.find(|base| !base.has_flag(abi::Py_TPFLAGS_IMMUTABLETYPE)) else {
            return Ok(());
        };
        if !versions::SPECS_ARE_STRICT {
            let warning = text!(
                "Creating immutable type {} from mutable base {} is deprecated and slated to be disallowed in Python 3.14.",
                self,
                base
            )?;
            return crate::hooks::warn(&exc::DeprecationWarning, &warning);
        }
        Err(raise!(
            TypeError,
            "Creating immutable type {} from mutable base {}",
            self,
            base.fully_qualified_name()?
        ))
    }
}

fn complete(class: &Type) -> PyResult<()> {
    let base = attach_to_base(class)?;
    let dict = class.own_dict().get().map_or_else(Dict::new, Ok)?;
    class.own_dict().set(dict.clone());
    class.mro_field().set(resolution_order(class)?);
    if let Some(ancestor) =
        class.ancestors().find(|ancestor| class.as_heap().is_none() && ancestor.as_heap().is_some())
    {
        let (class, ancestor) = (Clipped(class, 100), Clipped(ancestor, 100));
        return Err(raise!(
            TypeError,
            "type '{}' is not dynamically allocated but its base type '{}' is dynamically allocated",
            class,
            ancestor
        ));
    }
    // A static type does not inherit the constructor of `object`, which knows nothing of its fields.
    if class.slots().tp_new.is_none() && base.is(&OBJECT_TYPE) && class.as_heap().is_none() {
        class.add_flags(abi::Py_TPFLAGS_DISALLOW_INSTANTIATION);
    }
    if class.has_flag(abi::Py_TPFLAGS_DISALLOW_INSTANTIATION) {
        class.edit(|slots| slots.tp_new = None);
    }
    namespace::fill(class, &dict)?;
    inheritance::inherit(class, &base, &dict)?;
    place_managed_fields(class)?;
    if class.slots().tp_hash.is_none() && dict.get(name!("__hash__"))?.is_none() {
        dict.set(name!("__hash__"), &none())?;
        class.edit(|slots| slots.tp_hash = Some(protocol::PyObject_HashNotImplemented));
    }
    check_layout(class, &base)?;
    class.join_bases();
    Ok(())
}

fn attach_to_base(class: &Type) -> PyResult<Owned<Type>> {
    let base = class.base().unwrap_or(&OBJECT_TYPE).owned();
    base.ready()?;
    if class.base().is_none() {
        class.base_field().set(base.clone());
    }
    if class.slots().ob_base.ob_base.ob_type.is_null() {
        let metaclass = base.class().as_type_ptr();
        class.edit(|slots| slots.ob_base.ob_base.ob_type = metaclass);
    }
    if !class.bases_field().is_set() {
        class.bases_field().set(Tuple::new(&[&base])?);
    }
    Ok(base)
}

fn place_managed_fields(class: &Type) -> PyResult<()> {
    let conflict = |flag: &str, field: &str| {
        raise!(
            TypeError,
            "type {} has the Py_TPFLAGS_MANAGED_{} flag but {} is set",
            class,
            flag,
            field
        )
    };
    if class.has_flag(abi::Py_TPFLAGS_MANAGED_DICT) {
        if !matches!(class.slots().tp_dictoffset, 0 | MANAGED_DICT_OFFSET) {
            return Err(conflict("DICT", "tp_dictoffset"));
        }
        class.edit(|slots| slots.tp_dictoffset = MANAGED_DICT_OFFSET);
        let has_fields = class.slots().tp_basicsize > size_of::<Object>().cast_signed();
        if class.item_size() == 0 && (versions::VALUES_ARE_INLINE_AFTER_FIELDS || !has_fields) {
            class.add_flags(abi::Py_TPFLAGS_INLINE_VALUES);
        }
    }
    if class.has_flag(abi::Py_TPFLAGS_MANAGED_WEAKREF) {
        if !matches!(class.slots().tp_weaklistoffset, 0 | MANAGED_WEAK_LIST_OFFSET) {
            return Err(conflict("WEAKREF", "tp_weaklistoffset"));
        }
        class.edit(|slots| slots.tp_weaklistoffset = MANAGED_WEAK_LIST_OFFSET);
    }
    Ok(())
}

fn check_layout(class: &Type, base: &Type) -> PyResult<()> {
    let slots = *class.slots();
    if class.has_flag(abi::Py_TPFLAGS_HAVE_GC) && slots.tp_traverse.is_none() {
        return Err(raise!(
            SystemError,
            "type {} has the Py_TPFLAGS_HAVE_GC flag but has no traverse function",
            class
        ));
    }
    if class.has_flag(abi::Py_TPFLAGS_MANAGED_DICT) && !class.has_flag(abi::Py_TPFLAGS_HAVE_GC) {
        return Err(raise!(
            SystemError,
            "type {} has the Py_TPFLAGS_MANAGED_DICT flag but not Py_TPFLAGS_HAVE_GC flag",
            class
        ));
    }
    let (size, base_size) = (slots.tp_basicsize, base.slots().tp_basicsize);
    if size < base_size {
        return Err(raise!(
            TypeError,
            "tp_basicsize for type '{}' ({}) is too small for base '{}' ({})",
            class,
            size,
            base,
            base_size
        ));
    }
    let offsets = [
        ("weaklist offset", slots.tp_weaklistoffset),
        ("dict offset", slots.tp_dictoffset),
        ("vectorcall_offset", slots.tp_vectorcall_offset),
    ];
    // A class with an allocator of its own may keep fields beyond its stated size.
    let is_generic = class.shares(crate::types::Slot::ALLOCATE, &OBJECT_TYPE);
    match offsets
        .into_iter()
        .find(|(_, offset)| is_generic && offset + size_of::<usize>().cast_signed() > size)
    {
        Some((field, offset)) => Err(raise!(
            TypeError,
            "{} {} is out of bounds for type '{}' (tp_basicsize = {})",
            field,
            offset,
            class,
            size
        )),
        None => Ok(()),
    }
}
