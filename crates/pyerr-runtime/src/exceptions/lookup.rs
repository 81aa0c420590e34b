//! KeyError, NameError and AttributeError, which say what was looked for and not found.

use core::mem::offset_of;

use super::classes::restate_unless_lean;
use super::layout::{keywords_only, layout, with_fields};
use crate::prelude::*;
use crate::types::Definition;
use crate::types::Restated;

/// A lone key is shown by its repr, so that an empty str is not shown as nothing.
pub(super) const fn define_key_error(class: Definition) -> Definition {
    class.str(|this: &Exception| match this.arguments().as_slice() {
        [key] => key.repr(),
        _ => this.str(),
    })
}

layout! {
    /// A NameError.
    NameError(NameError, PyNameErrorObject) { name }
}

impl NameError {
    pub(super) const fn define(class: Definition) -> Definition {
        static MEMBERS: [Member; 2] =
            [Member::object(c"name", offset_of!(NameError, name)), Member::END];
        with_fields(restate_unless_lean(class, Restated::Str), Self::init).members(&MEMBERS)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        self.base.init(arguments, None)?;
        let [name] = keywords_only("NameError", ["name"], keywords)?;
        self.name.set(name);
        Ok(())
    }
}

layout! {
    /// An AttributeError.
    AttributeError(AttributeError, PyAttributeErrorObject) { obj, name }
}

impl AttributeError {
    pub(super) const fn define(class: Definition) -> Definition {
        static METHODS: [Method; 3] = [
            Method::no_arguments(c"__getstate__", |this: &AttributeError| {
                this.state().map(|state| state.map_or_else(none, Owned::into_object))
            }),
            Method::no_arguments(c"__reduce__", |this: &AttributeError| {
                this.reduction(&this.arguments(), this.state()?)
            }),
            Method::END,
        ];
        static MEMBERS: [Member; 3] = [
            Member::object(c"name", offset_of!(AttributeError, name)),
            Member::object(c"obj", offset_of!(AttributeError, obj)),
            Member::END,
        ];
        with_fields(restate_unless_lean(class, Restated::Str), Self::init)
            .methods(&METHODS)
            .members(&MEMBERS)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        self.base.init(arguments, None)?;
        let [name, object] = keywords_only("AttributeError", ["name", "obj"], keywords)?;
        self.name.set(name);
        self.obj.set(object);
        Ok(())
    }

    /// `obj` is left out, as it can rarely be pickled.
    fn state(&self) -> PyResult<Option<Owned<Dict>>> {
        self.state_with(&[(name!("name"), &self.name), (name!("args"), &self.args)])
    }
}
