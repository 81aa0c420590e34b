//! Frames. One made from C never runs and is on no stack: it gives a traceback entry its place.

use core::cell::Cell;

use super::{Code, line_or_none};
use crate::prelude::*;
use crate::system;

#[unsafe(export_name = "PyFrame_Type")]
pub static FRAME_TYPE: Type = Type::define(c"frame")
    .size_of::<Frame>()
    .container::<Frame>()
    .repr(Frame::repr)
    .getsets(GETSETS)
    .build();

static GETSETS: &[GetSet] = &[
    GetSet::getter(c"f_back", |_: &Frame| none()),
    GetSet::getter(c"f_locals", Frame::locals),
    GetSet::getter(c"f_lineno", |frame: &Frame| line_or_none(frame.line()))
        .setter(Frame::refuse_jump),
    GetSet::getter(c"f_trace", |_: &Frame| none()),
    GetSet::getter(c"f_lasti", |_: &Frame| Int::new(Frame::OFFSET.into())),
    GetSet::getter(c"f_globals", Frame::globals),
    GetSet::getter(c"f_builtins", Frame::builtins),
    GetSet::getter(c"f_code", Frame::code),
    GetSet::END,
];

#[repr(C)]
pub struct Frame {
    header: Object,
    interpreter_data: [usize; 3],
    /// Where libpython's private struct has `f_lineno`, which Cython's output writes to.
    assigned_line: Cell<c_int>,
    code: Field<Code>,
    /// libpython's frame owns a function, which is a second reference to the code.
    function_code: Field<Code>,
    // These three are made when first asked for, unless they were given.
    globals: Field<Dict>,
    locals: Field,
    builtins: Field,
}

view!(Frame: Object, |object| object.is_exactly(&FRAME_TYPE));

impl Container for Frame {
    fn traverse(&self, visitor: Visitor) -> Visit {
        visitor.field(&self.globals)?;
        visitor.field(&self.locals)?;
        visitor.field(&self.builtins)
    }

    fn clear(&self) {
        self.locals.clear();
        self.globals.clear();
        self.builtins.clear();
    }

    fn destroy(&self) {
        Container::clear(self);
        self.function_code.clear();
        self.code.clear();
    }
}

impl Frame {
    /// The byte offset of the instruction that a new frame stands at.
    pub const OFFSET: c_int = 2;

    pub fn new(
        code: &Code,
        globals: Option<&Dict>,
        locals: Option<&Object>,
    ) -> PyResult<Owned<Self>> {
        let frame = FRAME_TYPE.allocate::<Self>(0)?;
        frame.code.set(code.owned());
        frame.function_code.set(code.owned());
        frame.locals.set(locals.map(View::owned));
        if let Some(globals) = globals {
            frame.globals.set(globals.owned());
            frame.builtins.set(globals.get(name!("__builtins__"))?);
        }
        Ok(frame)
    }

    pub fn code(&self) -> Owned<Code> {
        self.code.get().expect("a frame keeps its code until it is freed")
    }

    pub fn line(&self) -> c_int {
        match self.assigned_line.get() {
            line @ 1.. => line,
            _ => self.code().line_at(Self::OFFSET),
        }
    }

    pub fn globals(&self) -> PyResult<Owned<Dict>> {
        if !self.globals.is_set() {
            self.globals.set(Dict::new()?);
        }
        self.globals.get().ok_or(Raised)
    }

    pub fn locals(&self) -> PyResult<Owned> {
        if !self.locals.is_set() {
            self.locals.set(Dict::new()?.into_object());
        }
        self.locals.get().ok_or(Raised)
    }

    /// Whether the globals named a `__builtins__` of their own.
    pub fn has_own_builtins(&self) -> bool {
        self.builtins.is_set()
    }

    pub fn builtins(&self) -> PyResult<Owned> {
        let namespace =
            self.builtins.get().map_or_else(|| system::import(name!("builtins")), Ok)?;
        if namespace.is_a(&crate::types::MODULE_TYPE) {
            return Ok(namespace.instance_dict()?.into_object());
        }
        Ok(namespace)
    }

    fn refuse_jump(&self, line: Option<&Object>) -> PyResult<()> {
        Err(match line {
            None if !wording::OF_3_14 || wording::OF_3_15 => {
                raise!(AttributeError, "cannot delete attribute")
            }
            None => {
                raise!(AttributeError, "attribute 'f_lineno' of 'frame' objects cannot be deleted")
            }
            Some(line) if line.is_exactly(&crate::values::INT_TYPE) => {
                raise!(ValueError, "f_lineno can only be set in a trace function")
            }
            Some(_) => raise!(ValueError, "lineno must be an integer"),
        })
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let (code, address) = (self.code(), format_args!("{:p}", self.as_ptr()));
        text!(
            "<frame at {}, file {}, line {}, code {}>",
            address,
            ReprOf(&code.filename()),
            self.line(),
            code.name()
        )
    }
}
