//! Choosing, among several bases, the one whose layout and the one whose metaclass serve for all.

use core::iter::successors;

use crate::prelude::*;
use crate::types::OBJECT_TYPE;

/// The nearest class, from `class` up, that made instances larger.
pub(super) fn solid_base(class: &Type) -> &Type {
    let sizes = |class: &Type| (class.slots().tp_basicsize, class.item_size());
    successors(Some(class), |class| class.base())
        .find(|class| class.base().is_some_and(|base| sizes(base) != sizes(class)))
        .unwrap_or(&OBJECT_TYPE)
}

/// The first base whose instances start with the fields of all the others.
pub(in crate::types) fn layout_base(bases: &Tuple) -> PyResult<&Type> {
    let mut best: Option<&Type> = None;
    for base in bases.as_slice() {
        let base: &Type =
            base.downcast().ok_or_else(|| raise!(TypeError, "bases must be types"))?;
        base.ready()?;
        if !base.has_flag(abi::Py_TPFLAGS_BASETYPE) {
            return Err(raise!(
                TypeError,
                "type '{}' is not an acceptable base type",
                Clipped(base, 100)
            ));
        }
        match best.map(solid_base) {
            Some(widest) if widest.is_subtype_of(solid_base(base)) => {}
            Some(widest) if !solid_base(base).is_subtype_of(widest) => {
                return Err(raise!(TypeError, "multiple bases have instance lay-out conflict"));
            }
            _ => best = Some(base),
        }
    }
    Ok(best.unwrap_or(&OBJECT_TYPE))
}

/// The one among `requested` and the bases' classes that derives from all the others.
pub(super) fn most_derived_metaclass<'a>(
    requested: &'a Type,
    bases: &'a Tuple,
) -> PyResult<&'a Type> {
    bases.as_slice().iter().map(|base| base.class()).try_fold(requested, |best, other| {
        if best.is_subtype_of(other) {
            Ok(best)
        } else if other.is_subtype_of(best) {
            Ok(other)
        } else {
            Err(raise!(
                TypeError,
                "metaclass conflict: the metaclass of a derived class must be a \
                 (non-strict) subclass of the metaclasses of all its bases"
            ))
        }
    })
}

/// A class with no bases derives from `object`.
pub(super) fn or_object(bases: &Tuple) -> PyResult<Owned<Tuple>> {
    if bases.is_empty() { Tuple::new(&[&OBJECT_TYPE]) } else { Ok(bases.owned()) }
}
