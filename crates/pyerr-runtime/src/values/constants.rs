//! `None`, `NotImplemented` and `Ellipsis`.

use core::cmp::Ordering;

use crate::prelude::*;
use crate::types::slots;

/// Fixed, so that the hash of a tuple that holds `None` does not depend on an address.
const NONE_HASH: isize = 0xfca8_6420;

#[unsafe(export_name = "_PyNone_Type")]
pub static NONE_TYPE: Type = Type::define(c"NoneType")
    .doc(c"The class of None.")
    .construct(|_, arguments, keywords| singleton(&NONE, "NoneType", arguments, keywords))
    .repr(|_: &Object| name!("None").owned())
    .hash(|_: &Object| NONE_HASH)
    .number(&NONE_NUMBER)
    .build();

static NONE_NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_bool: slots::inquiry(|_: &Object| false),
    ..abi::PyNumberMethods::ZERO
};

#[unsafe(export_name = "_PyNotImplemented_Type")]
pub static NOT_IMPLEMENTED_TYPE: Type = Type::define(c"NotImplementedType")
    .doc(c"The class of NotImplemented.")
    .construct(|_, arguments, keywords| {
        singleton(&NOT_IMPLEMENTED, "NotImplementedType", arguments, keywords)
    })
    .repr(|_: &Object| name!("NotImplemented").owned())
    .number(&NOT_IMPLEMENTED_NUMBER)
    .build();

static NOT_IMPLEMENTED_NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_bool: slots::inquiry(|_: &Object| {
        let complaint = name!("NotImplemented should not be used in a boolean context");
        match versions::NOT_IMPLEMENTED_HAS_NO_TRUTH {
            true => Err(raise!(TypeError, "{}", complaint)),
            false => crate::hooks::warn(&exc::DeprecationWarning, complaint).map(|()| true),
        }
    }),
    ..abi::PyNumberMethods::ZERO
};

#[unsafe(export_name = "PyEllipsis_Type")]
pub static ELLIPSIS_TYPE: Type = Type::define(c"ellipsis")
    .doc(c"The class of Ellipsis.")
    .construct(|_, arguments, keywords| singleton(&ELLIPSIS, "EllipsisType", arguments, keywords))
    .repr(|_: &Object| name!("Ellipsis").owned())
    .build();

#[unsafe(export_name = "_Py_NoneStruct")]
pub static NONE: Immortal<Object> = Immortal::new(Object::immortal(&NONE_TYPE));

#[unsafe(export_name = "_Py_NotImplementedStruct")]
pub static NOT_IMPLEMENTED: Immortal<Object> =
    Immortal::new(Object::immortal(&NOT_IMPLEMENTED_TYPE));

#[unsafe(export_name = "_Py_EllipsisObject")]
pub static ELLIPSIS: Immortal<Object> = Immortal::new(Object::immortal(&ELLIPSIS_TYPE));

fn singleton(
    instance: &Object,
    class: &str,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned> {
    if arguments.is_empty() && keywords.is_none_or(Dict::is_empty) {
        Ok(instance.owned())
    } else {
        Err(raise!(TypeError, "{} takes no arguments", class))
    }
}

#[inline]
pub fn none() -> Owned {
    NONE.owned()
}

#[inline]
pub fn not_implemented() -> Owned {
    NOT_IMPLEMENTED.owned()
}

/// What a `tp_richcompare` returns for an ordering, which is `None` for a NaN.
pub fn compared(ordering: Option<Ordering>, operator: c_int) -> Owned {
    boolean(ordering.map_or(operator == abi::Py_NE, |ordering| match operator {
        abi::Py_LT => ordering.is_lt(),
        abi::Py_LE => ordering.is_le(),
        abi::Py_EQ => ordering.is_eq(),
        abi::Py_NE => ordering.is_ne(),
        abi::Py_GT => ordering.is_gt(),
        _ => ordering.is_ge(),
    }))
}

impl Object {
    #[inline]
    pub fn is_none(&self) -> bool {
        self.is(&NONE)
    }

    #[inline]
    pub fn is_not_implemented(&self) -> bool {
        self.is(&NOT_IMPLEMENTED)
    }
}
