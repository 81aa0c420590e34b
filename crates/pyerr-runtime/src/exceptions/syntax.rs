//! SyntaxError, and giving any error a place in a source file.

use core::mem::offset_of;

use super::layout::{layout, or_none, with_fields};
use crate::hooks;
use crate::prelude::*;
use crate::types::Definition;
use crate::values::INT_TYPE;

layout! {
    /// A SyntaxError.
    SyntaxError(SyntaxError, PySyntaxErrorObject) {
        msg, filename, lineno, offset, end_lineno, end_offset, text, print_file_and_line,
    }
}

/// A SyntaxError in a version that gives it one more field.
#[repr(C)]
struct WithMetadata {
    base: SyntaxError,
    metadata: Field,
}

view!(WithMetadata: SyntaxError, |object| versions::SYNTAX_ERRORS_HAVE_METADATA && object.is_a(&exc::SyntaxError));
container!(WithMetadata { metadata } then SyntaxError);

static MEMBERS: [Member; 10] = [
    Member::object(c"msg", offset_of!(SyntaxError, msg)),
    Member::object(c"filename", offset_of!(SyntaxError, filename)),
    Member::object(c"lineno", offset_of!(SyntaxError, lineno)),
    Member::object(c"offset", offset_of!(SyntaxError, offset)),
    Member::object(c"text", offset_of!(SyntaxError, text)),
    Member::object(c"end_lineno", offset_of!(SyntaxError, end_lineno)),
    Member::object(c"end_offset", offset_of!(SyntaxError, end_offset)),
    Member::object(c"print_file_and_line", offset_of!(SyntaxError, print_file_and_line)),
    match versions::SYNTAX_ERRORS_HAVE_METADATA {
        true => Member::object(c"_metadata", offset_of!(WithMetadata, metadata)),
        false => Member::END,
    },
    Member::END,
];

impl SyntaxError {
    pub(super) const fn define(class: Definition) -> Definition {
        let class = with_fields(class, Self::init).str(Self::str).members(&MEMBERS);
        match versions::SYNTAX_ERRORS_HAVE_METADATA {
            true => class.size_of::<WithMetadata>().container::<WithMetadata>(),
            false => class,
        }
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        self.base.init(arguments, keywords)?;
        if let Some(message) = arguments.get(0) {
            self.msg.set(message.owned());
        }
        match arguments.as_slice() {
            [_, details] => self.set_details(&*details.to_tuple()?),
            _ => Ok(()),
        }
    }

    fn set_details(&self, details: &Tuple) -> PyResult<()> {
        let Self { filename, lineno, offset, text, end_lineno, end_offset, .. } = self;
        let fields = [filename, lineno, offset, text, end_lineno, end_offset];
        let metadata = self.downcast::<WithMetadata>().map(|error| &error.metadata);
        let (given, most) = (details.len(), fields.len() + usize::from(metadata.is_some()));
        if !(4..=most).contains(&given) {
            let (side, bound) = if given < 4 { ("least", 4) } else { ("most", most) };
            return Err(raise!(
                TypeError,
                "function takes at {} {} arguments ({} given)",
                side,
                bound,
                given
            ));
        }
        for (index, field) in fields.into_iter().chain(metadata).enumerate() {
            field.set(details.get(index).map(Object::owned));
        }
        if end_lineno.is_set() && !end_offset.is_set() {
            return Err(raise!(
                TypeError,
                "end_offset must be provided when end_lineno is provided"
            ));
        }
        Ok(())
    }

    fn str(&self) -> PyResult<Owned<Str>> {
        let path = self.filename.get().and_then(|path| path.downcast_into::<Str>().ok());
        let file = path.map(|path| base_name(&path)).transpose()?;
        let line = self.lineno.get().filter(|line| line.is_exactly(&INT_TYPE));
        let line = line.and_then(|line| Some(line.downcast::<Int>()?.to_i64().unwrap_or(-1)));
        let message = or_none(&self.msg);
        match (file, line) {
            (Some(file), Some(line)) => text!("{} ({}, line {})", StrOf(&message), file, line),
            (Some(file), None) => text!("{} ({})", StrOf(&message), file),
            (None, Some(line)) => text!("{} (line {})", StrOf(&message), line),
            (None, None) => message.str(),
        }
    }
}

fn base_name(path: &Str) -> PyResult<Owned<Str>> {
    let slash = (0..path.len()).rfind(|&index| path.code_point(index) == Some(b'/'.into()));
    path.substring(slash.map_or(0, |slash| slash + 1), path.len())
}

/// A range in a source file. A negative number is unknown, but for `line`.
#[derive(Clone, Copy)]
pub struct Location {
    pub line: c_int,
    pub column: c_int,
    pub end_line: c_int,
    pub end_column: c_int,
}

impl Location {
    pub fn point(line: c_int, column: c_int) -> Self {
        Self { line, column, end_line: line, end_column: -1 }
    }
}

/// Gives the error that is set the attributes of a SyntaxError at `location`. The error matters more
/// than its place, so an attribute that cannot be set is skipped.
pub fn locate_error(filename: Option<&Object>, location: Location) {
    let Some(error) = indicator::take() else {
        _ = raise!(SystemError, "PyErr_SyntaxLocation: no exception is set");
        return;
    };
    let set = |name: &Str, value: PyResult<Owned>| {
        value
            .and_then(|value| error.set_attribute(name, Some(&value)))
            .unwrap_or_else(Raised::ignore);
    };
    let number = |number: c_int| Int::new(number.into()).map(Owned::into_object);
    let if_known = |position: c_int| if position < 0 { Ok(none()) } else { number(position) };
    let lacks = |name: &Str| {
        error.optional_attribute(name).map_err(Raised::ignore).is_ok_and(|found| found.is_none())
    };

    set(name!("lineno"), number(location.line));
    set(name!("offset"), if_known(location.column));
    set(name!("end_lineno"), if_known(location.end_line));
    set(name!("end_offset"), if_known(location.end_column));
    if let Some(filename) = filename {
        set(name!("filename"), Ok(filename.owned()));
        match (hooks::get().program_text)(filename, location.line) {
            Some(line) => set(name!("text"), Ok(line.into_object())),
            None => indicator::clear(),
        }
    }
    if lacks(name!("msg")) {
        set(name!("msg"), error.str().map(Owned::into_object));
    }
    if lacks(name!("print_file_and_line")) {
        set(name!("print_file_and_line"), Ok(none()));
    }
    indicator::restore(Some(error));
}
