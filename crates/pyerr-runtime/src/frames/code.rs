//! Code objects. With no bytecode to hold, one only names a place in a source file.

use core::cell::Cell;
use core::mem::offset_of;

use crate::prelude::*;
use crate::values::{self, not_implemented};

#[unsafe(export_name = "PyCode_Type")]
pub static CODE_TYPE: Type = Type::define(c"code")
    .size_of::<Code>()
    .destroy(Code::destroy)
    .repr(Code::repr)
    .hash(Code::hash)
    .compare(Code::compare)
    .members(MEMBERS)
    .getsets(GETSETS)
    .build();

static MEMBERS: &[Member] = &[
    Member::new(c"co_argcount", abi::Py_T_INT, offset_of!(Code, argument_count)).read_only(),
    Member::new(c"co_posonlyargcount", abi::Py_T_INT, offset_of!(Code, positional_only_count))
        .read_only(),
    Member::new(c"co_kwonlyargcount", abi::Py_T_INT, offset_of!(Code, keyword_only_count))
        .read_only(),
    Member::new(c"co_stacksize", abi::Py_T_INT, offset_of!(Code, stack_size)).read_only(),
    Member::new(c"co_flags", abi::Py_T_INT, offset_of!(Code, flags)).read_only(),
    Member::new(c"co_nlocals", abi::Py_T_INT, offset_of!(Code, variable_counts)).read_only(),
    Member::new(c"co_firstlineno", abi::Py_T_INT, offset_of!(Code, first_line)).read_only(),
    Member::object(c"co_consts", offset_of!(Code, constants)).read_only(),
    Member::object(c"co_names", offset_of!(Code, names)).read_only(),
    Member::object(c"co_filename", offset_of!(Code, filename)).read_only(),
    Member::object(c"co_name", offset_of!(Code, name)).read_only(),
    Member::object(c"co_qualname", offset_of!(Code, qualified_name)).read_only(),
    Member::END,
];

static GETSETS: &[GetSet] = &[
    GetSet::getter(c"co_varnames", Code::no_names),
    GetSet::getter(c"co_cellvars", Code::no_names),
    GetSet::getter(c"co_freevars", Code::no_names),
    GetSet::getter(c"co_exceptiontable", |_: &Code| Bytes::new(b"")),
    GetSet::END,
];

#[repr(C)]
pub struct Code {
    header: Object,
    length: isize,
    constants: Field<Tuple>,
    names: Field<Tuple>,
    exception_table: Field,
    flags: c_int,
    argument_count: c_int,
    positional_only_count: c_int,
    keyword_only_count: c_int,
    stack_size: Cell<c_int>,
    first_line: Cell<c_int>,
    variable_counts: [c_int; 6],
    variable_tables: [Field; 2],
    filename: Field<Str>,
    name: Field<Str>,
    qualified_name: Field<Str>,
    interpreter_data: [usize; 9],
}

view!(Code: Object, |object| object.is_exactly(&CODE_TYPE));
same_layout!(
    Code,
    abi::PyCodeObject,
    constants = co_consts,
    flags = co_flags,
    first_line = co_firstlineno,
    filename = co_filename,
    name = co_name,
    qualified_name = co_qualname
);

impl Code {
    /// The bytes of bytecode in libpython's empty code object. Offsets beyond them have no line.
    pub const LENGTH: c_int = versions::EMPTY_CODE_LENGTH;

    pub fn new(filename: &CStr, name: &CStr, first_line: c_int) -> PyResult<Owned<Self>> {
        let name = Str::from_utf8(name.to_bytes())?;
        let filename = Str::from_path(filename.to_bytes())?;
        let code = CODE_TYPE.allocate::<Self>(0)?;
        code.constants.set(Tuple::empty().owned());
        code.names.set(Tuple::empty().owned());
        code.stack_size.set(1);
        code.first_line.set(first_line);
        code.filename.set(filename);
        code.qualified_name.set(name.clone());
        code.name.set(name);
        Ok(code)
    }

    pub fn filename(&self) -> Owned<Str> {
        self.filename.get().unwrap_or_else(|| name!("???").owned())
    }

    pub fn name(&self) -> Owned<Str> {
        self.name.get().unwrap_or_else(|| name!("???").owned())
    }

    /// The line of the instruction at a byte offset, or -1.
    pub fn line_at(&self, offset: c_int) -> c_int {
        if offset < Self::LENGTH { self.first_line.get() } else { -1 }
    }

    fn no_names(&self) -> Owned<Tuple> {
        Tuple::empty().owned()
    }

    fn destroy(&self) {
        self.filename.clear();
        self.name.clear();
        self.qualified_name.clear();
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let line = Some(self.first_line.get()).filter(|&line| line != 0).unwrap_or(-1);
        let address = format_args!("{:p}", self.as_ptr());
        text!(
            "<code object {} at {}, file \"{}\", line {}>",
            self.name(),
            address,
            self.filename(),
            line
        )
    }

    /// The file is no part of a code object's identity.
    fn compare(&self, other: &Object, operator: c_int) -> Owned {
        match (other.downcast::<Self>(), operator) {
            (Some(other), abi::Py_EQ | abi::Py_NE) => {
                let same =
                    self.first_line == other.first_line && self.name().same_text(&other.name());
                values::boolean(same == (operator == abi::Py_EQ))
            }
            _ => not_implemented(),
        }
    }

    fn hash(&self) -> isize {
        (self.name().text_hash() ^ self.first_line.get() as isize) & isize::MAX
    }
}
