//! What a class made by `type()` adds to its instances: a dict and weak references, or what
//! `__slots__` lists.

use crate::memory::TryGrow;
use crate::prelude::*;
use crate::protocol::directory;

pub(super) struct Additions {
    pub dict: bool,
    pub weak_references: bool,
    /// The names of the fields, sorted, if the class has `__slots__`.
    pub fields: Option<Owned<Tuple>>,
}

impl Additions {
    pub fn choose(
        class_name: &Str,
        bases: &Tuple,
        base: &Type,
        namespace: &Dict,
    ) -> PyResult<Self> {
        let may_add_dict = base.slots().tp_dictoffset == 0;
        let may_add_weak = base.slots().tp_weaklistoffset == 0 && base.item_size() == 0;
        let Some(declared) = namespace.get(name!("__slots__"))? else {
            return Ok(Self { dict: may_add_dict, weak_references: may_add_weak, fields: None });
        };
        let declared = if declared.downcast::<Str>().is_some() {
            Tuple::new(&[&declared])
        } else {
            declared.to_tuple()
        }?;
        if !declared.is_empty() && base.item_size() != 0 {
            return Err(raise!(
                TypeError,
                "{} __slots__ not supported for subtype of '{}'",
                wording::UNSUPPORTED_SLOTS,
                base
            ));
        }
        let (mut dict, mut weak_references, fields) = (false, false, List::new()?);
        for name in declared.as_slice() {
            let name = identifier(name)?;
            let (wanted, is_allowed) = match name.as_utf8()? {
                "__dict__" => (&mut dict, may_add_dict),
                "__weakref__" => (&mut weak_references, may_add_weak),
                _ => {
                    let field = field_name(class_name, name, namespace)?;
                    fields.push(&field)?;
                    continue;
                }
            };
            if core::mem::replace(wanted, true) || !is_allowed {
                return Err(raise!(TypeError, "{} slot disallowed: we already got one", name));
            }
        }
        // Instances must have whatever those of any other base have.
        for other in bases.as_slice().iter().filter_map(|base| base.downcast::<Type>()) {
            dict |= may_add_dict && other.slots().tp_dictoffset != 0;
            weak_references |= may_add_weak && other.slots().tp_weaklistoffset != 0;
        }
        Ok(Self { dict, weak_references, fields: Some(directory::sorted(&fields)?.to_tuple()?) })
    }

    /// One member for each field, from `offset` on. Their names point into `self.fields`.
    pub fn members(&self, offset: usize) -> PyResult<Vec<Member>> {
        let mut members = Vec::new();
        for name in self.fields.iter().flat_map(|fields| fields.as_slice()) {
            let mut member =
                Member::new(c"", abi::Py_T_OBJECT_EX, offset + members.len() * size_of::<Field>());
            member.0.name = identifier(name)?.as_utf8()?.as_ptr().cast();
            members.try_push(member)?;
        }
        Ok(members)
    }
}

fn identifier(name: &Object) -> PyResult<&Str> {
    let name: &Str = name.downcast().ok_or_else(|| {
        raise!(TypeError, "__slots__ items must be strings, not '{}'", Clipped(name.class(), 200))
    })?;
    let fits = |(index, code_point)| {
        char::from_u32(code_point).is_some_and(|letter| {
            letter == '_' || letter.is_alphabetic() || index > 0 && letter.is_numeric()
        })
    };
    if !name.is_empty() && name.code_points().enumerate().all(fits) {
        Ok(name)
    } else {
        Err(raise!(TypeError, "__slots__ must be identifiers"))
    }
}

/// A private name gains the name of its class, as it would in Python source.
fn field_name(class_name: &Str, name: &Str, namespace: &Dict) -> PyResult<Owned<Str>> {
    let (owner, text) = (class_name.as_utf8()?.trim_start_matches('_'), name.as_utf8()?);
    let is_private = text.starts_with("__") && !text.ends_with("__") && !owner.is_empty();
    let field = if is_private { text!("_{}{}", owner, name)? } else { name.owned() };
    if namespace.get(&field)?.is_some() && !field.is_text("__qualname__") {
        return Err(raise!(
            ValueError,
            "{} in __slots__ conflicts with class variable",
            ReprOf(&field)
        ));
    }
    Ok(field)
}
