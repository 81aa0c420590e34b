//! Tests and conversions of built-in values.

use crate::prelude::*;

pub(super) fn is_exact(object: &Object) -> bool {
    object.class().base().is_some_and(|base| base.base().is_none())
}

pub(super) fn is_number(object: &Object) -> bool {
    Int::is_instance(object) || Float::is_instance(object)
}

pub(super) fn to_list(object: &Object) -> PyResult<Owned<List>> {
    let list = List::new()?;
    object.iterate()?.try_for_each(|item| list.push(&*item?))?;
    Ok(list)
}
