//! ImportError.

use core::mem::offset_of;

use super::layout::{keywords_only, layout, with_fields};
use crate::prelude::*;
use crate::strings::STR_TYPE;
use crate::types::Definition;

layout! {
    /// An ImportError.
    ImportError(ImportError, PyImportErrorObject) { msg, name, path, name_from }
}

static METHODS: [Method; 2] =
    [Method::no_arguments(c"__reduce__", ImportError::reduce), Method::END];

static MEMBERS: [Member; 5] = [
    Member::object(c"msg", offset_of!(ImportError, msg)),
    Member::object(c"name", offset_of!(ImportError, name)),
    Member::object(c"path", offset_of!(ImportError, path)),
    Member::object(c"name_from", offset_of!(ImportError, name_from)),
    Member::END,
];

impl ImportError {
    pub(super) const fn define(class: Definition) -> Definition {
        let class =
            if versions::IMPORT_ERRORS_SHOW_KEYWORDS { class.repr(Self::repr) } else { class };
        with_fields(class, Self::init).str(Self::str).methods(&METHODS).members(&MEMBERS)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        self.base.init(arguments, None)?;
        let [name, path, name_from] =
            keywords_only("ImportError", ["name", "path", "name_from"], keywords)?;
        self.name.set(name);
        self.path.set(path);
        self.name_from.set(name_from);
        self.msg.set(arguments.get(0).filter(|_| arguments.len() == 1).map(Object::owned));
        Ok(())
    }

    fn str(&self) -> PyResult<Owned<Str>> {
        match self.msg.get() {
            Some(message) if message.is_exactly(&STR_TYPE) => message.str(),
            _ => self.base.str(),
        }
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let (plain, mut text) = (self.base.repr()?, Text::new());
        text.write(&plain.substring(0, plain.len() - 1)?)?;
        let mut separator = if self.arguments().is_empty() { "" } else { ", " };
        for (keyword, field) in [("name", &self.name), ("path", &self.path)] {
            if let Some(value) = field.get() {
                write_text!(text, "{}{}={}", separator, keyword, ReprOf(&value))?;
                separator = ", ";
            }
        }
        text.push_char(')');
        text.finish()
    }

    fn reduce(&self) -> PyResult<Owned<Tuple>> {
        let state = self.state_with(&[
            (name!("name"), &self.name),
            (name!("path"), &self.path),
            (name!("name_from"), &self.name_from),
        ])?;
        self.reduction(&self.arguments(), state)
    }
}

/// Raises ImportError or a subclass, with its `name` and `path`.
pub fn raise_import_error(
    class: &Object,
    message: &Object,
    name: Option<&Object>,
    path: Option<&Object>,
) -> Raised {
    let call = || {
        let (keywords, none) = (Dict::new()?, none());
        for (keyword, value) in
            [(name!("name"), name), (name!("path"), path), (name!("name_from"), None)]
        {
            keywords.set(keyword, value.unwrap_or(&none))?;
        }
        class.call_with(&*Tuple::new(&[message])?, Some(&keywords))
    };
    call().map_or(Raised, |error| indicator::set_object(error.class(), Some(&error)))
}
