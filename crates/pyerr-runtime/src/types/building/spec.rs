//! Making a class from a `PyType_Spec`.

use core::ptr;

use super::layout::{layout_base, most_derived_metaclass, or_object};
use crate::abi::{PyType_Slot, PyType_Spec};
use crate::hooks;
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::types::documentation::{last_component, optional_c_str, text_or_none};
use crate::types::tables::rows;
use crate::types::{HeapType, Slot, TYPE_TYPE, instances};

/// That of `max_align_t`, which the data that a class adds to its base's starts and ends on.
const DATA_ALIGNMENT: usize = 16;

/// Members by which a spec sets a field of the class itself.
const DICT_OFFSET: &CStr = c"__dictoffset__";
const WEAK_LIST_OFFSET: &CStr = c"__weaklistoffset__";
const VECTORCALL_OFFSET: &CStr = c"__vectorcalloffset__";

impl Type {
    /// Where the data of this class's subclasses starts, if they were made with a negative size.
    pub fn end_of_data(&self) -> usize {
        self.slots().tp_basicsize.cast_unsigned().next_multiple_of(DATA_ALIGNMENT)
    }
}

/// A spec, with the slots that are not functions picked out.
struct Spec<'a> {
    raw: &'a PyType_Spec,
    name: &'a CStr,
    doc: Option<&'a CStr>,
    base: Option<&'a Object>,
    bases: Option<&'a Object>,
    members: Vec<Member>,
    token: *mut c_void,
    functions: Vec<(Slot, *const ())>,
}

impl<'a> Spec<'a> {
    /// # Safety
    /// The spec's pointers are as the manual describes.
    unsafe fn read(raw: &'a PyType_Spec) -> PyResult<Self> {
        // SAFETY: the caller's promise, by which each slot's number says what its pointer is.
        unsafe {
            let name = optional_c_str(raw.name)
                .ok_or_else(|| raise!(SystemError, "Type spec does not define the name field."))?;
            let (members, functions) = (Vec::new(), Vec::new());
            let mut spec = Self {
                raw,
                name,
                doc: None,
                base: None,
                bases: None,
                members,
                token: ptr::null_mut(),
                functions,
            };
            let repeated = |slot: &str, number: c_int| {
                Err(match versions::HAS_UNIFIED_SLOTS {
                    true => raise!(
                        SystemError,
                        "type {} has multiple {} ({}) slots",
                        CStr::from_ptr(raw.name),
                        slot,
                        number
                    ),
                    false => raise!(SystemError, "Multiple {} slots are not supported.", slot),
                })
            };
            for &PyType_Slot { slot, pfunc } in rows(raw.slots, |row| row.slot == 0) {
                match versions::type_slot(slot) {
                    abi::Py_tp_doc if spec.doc.is_some() => return repeated("Py_tp_doc", slot),
                    abi::Py_tp_doc => spec.doc = optional_c_str(pfunc.cast()),
                    abi::Py_tp_members if !spec.members.is_empty() => {
                        return repeated("Py_tp_members", slot);
                    }
                    abi::Py_tp_members => Member::table(pfunc.cast())
                        .try_for_each(|member| spec.add_member(member))?,
                    abi::Py_tp_base => spec.base = Object::from_ptr(pfunc.cast()),
                    abi::Py_tp_bases => spec.bases = Object::from_ptr(pfunc.cast()),
                    abi::Py_tp_token => {
                        spec.token = if pfunc.is_null() {
                            ptr::from_ref(raw).cast_mut().cast()
                        } else {
                            pfunc
                        }
                    }
                    _ => {
                        let slot =
                            Slot::numbered(slot).ok_or_else(
                                || match versions::HAS_UNIFIED_SLOTS {
                                    true => raise!(SystemError, "unknown type slot ID {}", slot),
                                    false => raise!(RuntimeError, "invalid slot offset"),
                                },
                            )?;
                        spec.functions.try_push((slot, pfunc.cast()))?;
                    }
                }
            }
            Ok(spec)
        }
    }

    fn add_member(&mut self, member: &Member) -> PyResult<()> {
        if member.is_relative() && self.raw.basicsize > 0 {
            return Err(raise!(
                SystemError,
                "With Py_RELATIVE_OFFSET, basicsize must be {}",
                wording::AN_EXTENDED_SIZE
            ));
        }
        if member.is_relative() && !(0..-(self.raw.basicsize as isize)).contains(&member.0.offset) {
            return Err(raise!(
                SystemError,
                "Member offset out of range (0..{})",
                wording::THE_EXTENDED_SIZE
            ));
        }
        self.members.try_push(Member(member.0))
    }

    fn bases(&self, given: Option<&Object>) -> PyResult<Owned<Tuple>> {
        if given.is_none() && self.bases.is_some_and(|bases| bases.downcast::<Tuple>().is_none()) {
            return Err(raise!(SystemError, "Py_tp_bases is not a tuple"));
        }
        let bases = given.or(self.bases).or(self.base).unwrap_or(Tuple::empty());
        bases.downcast().map_or_else(|| Tuple::new(&[bases]), or_object)
    }

    /// The size of an instance. A negative one adds to the base's, and relative members move there.
    fn lay_out(&mut self, base: &Type) -> PyResult<isize> {
        if self.raw.basicsize >= 0 {
            return Ok(self.raw.basicsize as isize);
        }
        if base.item_size() != 0
            && (base.slots().tp_flags | c_ulong::from(self.raw.flags))
                & abi::Py_TPFLAGS_ITEMS_AT_END
                == 0
        {
            return Err(raise!(
                SystemError,
                "Cannot extend variable-size class without Py_TPFLAGS_ITEMS_AT_END."
            ));
        }
        for member in self.members.iter_mut().filter(|member| member.is_relative()) {
            member.0.flags &= !abi::Py_RELATIVE_OFFSET;
            member.0.offset += base.end_of_data().cast_signed();
        }
        Ok((base.end_of_data()
            + (self.raw.basicsize.unsigned_abs() as usize).next_multiple_of(DATA_ALIGNMENT))
        .cast_signed())
    }

    fn offset(&self, name: &CStr) -> PyResult<isize> {
        match self.members.iter().rfind(|member| member.name() == name) {
            None => Ok(0),
            Some(member) if !versions::SPECS_ARE_STRICT => Ok(member.0.offset),
            Some(member) if member.0.r#type != abi::Py_T_PYSSIZET => {
                Err(raise!(SystemError, "type of {} must be Py_T_PYSSIZET", name))
            }
            Some(member) if member.0.flags != abi::Py_READONLY => Err(raise!(
                SystemError,
                "flags for {} must be Py_READONLY or (Py_READONLY | Py_RELATIVE_OFFSET)",
                name
            )),
            Some(member) => Ok(member.0.offset),
        }
    }

    /// The attributes that are not descriptors.
    fn finish_dict(&self, class: &Type) -> PyResult<()> {
        let dict = class.dict()?;
        if self.doc.is_some() {
            dict.set(name!("__doc__"), &*text_or_none(class.documentation().text)?)?;
        }
        dict.remove(name!("__dictoffset__"))?;
        dict.remove(name!("__weaklistoffset__"))?;
        if dict.get(name!("__module__"))?.is_some() {
            return Ok(());
        }
        let name = self.name.to_bytes();
        match memchr::memrchr(b'.', name) {
            Some(dot) => dict.set(name!("__module__"), Str::from_utf8(&name[..dot])?.as_object()),
            None => hooks::warn(
                &exc::DeprecationWarning,
                &*text!("builtin type {} has no __module__ attribute", Clipped(self.name, 200))?,
            ),
        }
    }
}

fn choose_metaclass<'a>(requested: Option<&'a Type>, bases: &'a Tuple) -> PyResult<&'a Type> {
    if wording::OF_3_15
        && let Some(other) = bases.as_slice().iter().find(|base| !Type::is_instance(base))
    {
        return Err(raise!(
            TypeError,
            "bases must be types; got '{}'",
            crate::protocol::ClassOf(other)
        ));
    }
    let metaclass = most_derived_metaclass(requested.unwrap_or(&TYPE_TYPE), bases)?;
    if !metaclass.is_subtype_of(&TYPE_TYPE) {
        return Err(raise!(
            TypeError,
            "Metaclass '{}' is not a subclass of 'type'.",
            ReprOf(metaclass)
        ));
    }
    if metaclass.slots().tp_new.is_some() && !metaclass.shares(Slot::NEW, &TYPE_TYPE) {
        return Err(raise!(TypeError, "Metaclasses with custom tp_new are not supported."));
    }
    Ok(metaclass)
}

/// As `PyType_FromMetaclass`.
///
/// # Safety
/// `spec` is NULL or as the manual describes, and its method and getset tables outlive the class.
pub unsafe fn from_spec(
    metaclass: Option<&Type>,
    module: Option<&Object>,
    spec: *const PyType_Spec,
    bases: Option<&Object>,
) -> PyResult<Owned<HeapType>> {
    // SAFETY: the caller's promise.
    let mut spec = unsafe {
        Spec::read(
            spec.as_ref().ok_or_else(|| raise!(SystemError, "a type spec must not be NULL"))?,
        )
    }?;
    let bases = spec.bases(bases)?;
    let metaclass = choose_metaclass(metaclass, &bases)?;
    let base = layout_base(&bases)?;
    let size = spec.lay_out(base)?;
    let offsets = (
        spec.offset(DICT_OFFSET)?,
        spec.offset(WEAK_LIST_OFFSET)?,
        spec.offset(VECTORCALL_OFFSET)?,
    );

    let name = Str::from_utf8(last_component(spec.name.to_bytes()))?;
    let class = HeapType::new(metaclass, &name, &bases, base, &spec.members)?;
    class.keep_c_name(spec.name)?;
    spec.doc.map_or(Ok(()), |doc| class.keep_doc(doc.to_bytes()))?;
    class.module.set(module.map(Object::owned));
    class.token.set(spec.token);
    spec.functions.iter().for_each(|&(slot, function)| class.set_slot(slot, function));
    class.edit(|slots| {
        slots.tp_flags |= c_ulong::from(spec.raw.flags);
        (slots.tp_basicsize, slots.tp_itemsize) = (size, spec.raw.itemsize as isize);
        (slots.tp_dictoffset, slots.tp_weaklistoffset, slots.tp_vectorcall_offset) = offsets;
        slots.tp_dealloc = slots.tp_dealloc.or(Some(instances::deallocate));
    });
    if class.has_flag(abi::Py_TPFLAGS_IMMUTABLETYPE) {
        class.check_immutable(class.bases())?;
    }
    class.ready()?;
    spec.finish_dict(&class)?;
    Ok(class)
}
