//! StopIteration and SystemExit, which carry a result rather than a complaint.

use core::mem::offset_of;

use super::layout::{layout, with_fields};
use crate::prelude::*;
use crate::types::Definition;

layout! {
    /// A StopIteration.
    StopIteration(StopIteration, PyStopIterationObject) { value }
}

impl StopIteration {
    pub(super) const fn define(class: Definition) -> Definition {
        static MEMBERS: [Member; 2] =
            [Member::object(c"value", offset_of!(StopIteration, value)), Member::END];
        with_fields(class, Self::init).members(&MEMBERS)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        self.base.init(arguments, keywords)?;
        self.value.set(arguments.get(0).map_or_else(none, Object::owned));
        Ok(())
    }
}

layout! {
    /// A SystemExit.
    SystemExit(SystemExit, PySystemExitObject) { code }
}

impl SystemExit {
    pub(super) const fn define(class: Definition) -> Definition {
        static MEMBERS: [Member; 2] =
            [Member::object(c"code", offset_of!(SystemExit, code)), Member::END];
        with_fields(class, Self::init).members(&MEMBERS)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        self.base.init(arguments, keywords)?;
        match arguments.as_slice() {
            [] => {}
            [code] => self.code.set(code.owned_object()),
            _ => self.code.set(arguments.owned_object()),
        }
        Ok(())
    }
}
