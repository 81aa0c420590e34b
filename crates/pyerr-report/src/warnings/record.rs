//! `WarningMessage`: a warning that is about to be shown, or was recorded instead.

use core::mem::offset_of;

use pyerr_runtime::prelude::*;

use crate::signature::Signature;

pub static RECORD_TYPE: Type = Type::define(wording::WARNING_MESSAGE)
    .doc(c"A warning, and where it came from.")
    .size_of::<Record>()
    .container::<Record>()
    .construct(Record::construct)
    .members(MEMBERS)
    .str(Record::describe)
    .repr(|this: &Record| match wording::OF_3_14 {
        true => text!("<WarningMessage {}>", this.describe()?),
        false => text!("<{} object at {}>", this.class(), pyerr_runtime::protocol::AddressOf(this)),
    })
    .build();

static MEMBERS: &[Member] = &[
    Member::object(c"message", offset_of!(Record, message)),
    Member::object(c"category", offset_of!(Record, category)),
    Member::object(c"filename", offset_of!(Record, filename)),
    Member::object(c"lineno", offset_of!(Record, lineno)),
    Member::object(c"file", offset_of!(Record, file)),
    Member::object(c"line", offset_of!(Record, line)),
    Member::object(c"source", offset_of!(Record, source)),
    match versions::WARNINGS_KEEP_THEIR_MODULE {
        true => Member::object(c"module", offset_of!(Record, module)),
        false => Member::END,
    },
    Member::END,
];

#[repr(C)]
pub struct Record {
    header: Object,
    message: Field,
    category: Field,
    filename: Field,
    lineno: Field,
    file: Field,
    line: Field,
    source: Field,
    pub module: Field,
}

view!(Record: Object, |object| object.is_exactly(&RECORD_TYPE));
container!(Record { message, category, filename, lineno, file, line, source, module });

impl Record {
    /// Takes the fields in their order.
    pub fn new(values: [&Object; 7]) -> PyResult<Owned<Self>> {
        let record = RECORD_TYPE.allocate::<Self>(0)?;
        record.fields().into_iter().zip(values).for_each(|(field, value)| field.set(value.owned()));
        Ok(record)
    }

    fn construct(_: &Type, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Self>> {
        let names = ["message", "category", "filename", "lineno", "file", "line", "source"];
        let values = Signature::method("WarningMessage.__init__", names, 4)
            .bind_or_none(positional, keywords)?;
        Self::new(values.each_ref().map(|value| &**value))
    }

    fn fields(&self) -> [&Field; 7] {
        [
            &self.message,
            &self.category,
            &self.filename,
            &self.lineno,
            &self.file,
            &self.line,
            &self.source,
        ]
    }

    pub fn values(&self) -> [Owned; 7] {
        self.fields().map(|field| field.get().unwrap_or_else(none))
    }

    fn describe(&self) -> PyResult<Owned<Str>> {
        let [message, category, filename, lineno, _, line, _] = self.values();
        let category =
            if category.is_none() { category } else { category.attribute(name!("__name__"))? };
        let module = match versions::WARNINGS_KEEP_THEIR_MODULE {
            true => text!("module : {}, ", ReprOf(&self.module.get().unwrap_or_else(none)))?,
            false => Str::new("")?,
        };
        text!(
            "{message : {}, category : {}, {}filename : {}, lineno : {}, line : {}}",
            ReprOf(&message),
            ReprOf(&category),
            module,
            ReprOf(&filename),
            StrOf(&lineno),
            ReprOf(&line)
        )
    }
}
