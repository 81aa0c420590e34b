//! Tracebacks: lists of entries, outermost first, that grow at the front as an error travels.

use core::cell::Cell;
use core::mem::offset_of;

use super::{Code, Frame, line_or_none};
use crate::prelude::*;
use crate::types::bind_arguments;

#[unsafe(export_name = "PyTraceBack_Type")]
pub static TRACEBACK_TYPE: Type = Type::define(c"traceback")
    .size_of::<Traceback>()
    .container::<Traceback>()
    .construct(Traceback::construct)
    .methods(&[Method::no_arguments(c"__dir__", Traceback::attribute_names), Method::END])
    .members(&[
        Member::object(c"tb_frame", offset_of!(Traceback, frame)).read_only(),
        Member::new(c"tb_lasti", abi::Py_T_INT, offset_of!(Traceback, offset)).read_only(),
        Member::END,
    ])
    .getsets(&[
        GetSet::getter(c"tb_next", Traceback::next_or_none).setter(Traceback::set_next),
        GetSet::getter(c"tb_lineno", Traceback::line_attribute),
        GetSet::END,
    ])
    .build();

/// As an entry's line: ask the code object.
const LINE_OF_CODE: c_int = -1;

#[repr(C)]
pub struct Traceback {
    header: Object,
    next: Field<Traceback>,
    frame: Field<Frame>,
    offset: Cell<c_int>,
    line: Cell<c_int>,
}

view!(Traceback: Object, |object| object.is_exactly(&TRACEBACK_TYPE));
same_layout!(
    Traceback,
    abi::PyTracebackObject,
    next = tb_next,
    frame = tb_frame,
    offset = tb_lasti,
    line = tb_lineno
);
container!(Traceback { next, frame });

/// Puts an entry for `frame` in front of the traceback of the error that is set.
pub fn add_entry(frame: &Frame) -> PyResult<()> {
    extend_pending(|| Ok(frame.owned()))
}

/// As [`add_entry`], for a place in C code.
pub fn add_place(function: &CStr, filename: &CStr, line: c_int) -> PyResult<()> {
    extend_pending(|| Frame::new(&*Code::new(filename, function, line)?, None, None))
}

fn extend_pending(make_frame: impl FnOnce() -> PyResult<Owned<Frame>>) -> PyResult<()> {
    let Some(exception) = indicator::take_exception() else {
        return Err(raise!(
            SystemError,
            "a traceback entry can only be added while an error is set"
        ));
    };
    let next = exception.traceback.get().and_then(|traceback| traceback.downcast_into().ok());
    match make_frame().and_then(|frame| Traceback::new(next, frame, Frame::OFFSET, LINE_OF_CODE)) {
        Ok(entry) => {
            exception.traceback.set(entry.into_object());
            indicator::restore(Some(exception.into_object()));
            Ok(())
        }
        Err(raised) => {
            indicator::chain_after(exception.into_object());
            Err(raised)
        }
    }
}

impl Traceback {
    fn new(
        next: Option<Owned<Self>>,
        frame: Owned<Frame>,
        offset: c_int,
        line: c_int,
    ) -> PyResult<Owned<Self>> {
        let entry = TRACEBACK_TYPE.allocate::<Self>(0)?;
        entry.next.set(next);
        entry.frame.set(frame);
        entry.offset.set(offset);
        entry.line.set(line);
        Ok(entry)
    }

    /// This entry and those after it.
    pub fn entries(&self) -> impl Iterator<Item = Owned<Self>> + use<> {
        core::iter::successors(Some(self.owned()), |entry| entry.next.get())
    }

    /// `None` only while the collector takes the entry apart.
    pub fn frame(&self) -> Option<Owned<Frame>> {
        self.frame.get()
    }

    /// The byte offset of the instruction: `tb_lasti`.
    pub fn offset(&self) -> c_int {
        self.offset.get()
    }

    /// The line that the entry was given, or else that of its instruction; -1 if there is none.
    pub fn line(&self) -> c_int {
        match (self.line.get(), self.frame()) {
            (LINE_OF_CODE, Some(frame)) => frame.code().line_at(self.offset()),
            (line, _) => line,
        }
    }

    fn line_attribute(&self) -> PyResult<Owned> {
        match self.line.get() {
            LINE_OF_CODE => line_or_none(self.line()),
            line => Ok(Int::new(line.into())?.into_object()),
        }
    }

    fn next_or_none(&self) -> Owned {
        self.next.get().map_or_else(none, Owned::into_object)
    }

    fn set_next(&self, value: Option<&Object>) -> PyResult<()> {
        let value = value.ok_or_else(|| raise!(TypeError, "can't delete tb_next attribute"))?;
        let next = value.downcast::<Self>();
        if next.is_none() && !value.is_none() {
            return Err(raise!(TypeError, "expected traceback object, got '{}'", value.class()));
        }
        if next.is_some_and(|next| next.entries().any(|entry| entry.is(self))) {
            return Err(raise!(ValueError, "traceback loop detected"));
        }
        self.next.set(next.map(View::owned));
        Ok(())
    }

    fn construct(_: &Type, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Self>> {
        let names = ["tb_next", "tb_frame", "tb_lasti", "tb_lineno"];
        let [next, frame, offset, line] =
            bind_arguments("traceback", names, 4, 4, positional, keywords)?
                .map(|given| given.unwrap_or_else(none));
        let frame = frame.downcast_into::<Frame>().map_err(|other| {
            let found = if other.is_none() { c"None" } else { other.class().c_name() };
            raise!(
                TypeError,
                "traceback() argument 'tb_frame' must be frame, not {}",
                Clipped(found, 50)
            )
        })?;
        let (offset, line) = (offset.to_c_int()?, line.to_c_int()?);
        if !next.is_none() && !next.is_exactly(&TRACEBACK_TYPE) {
            return Err(raise!(
                TypeError,
                "expected traceback object or None, got '{}'",
                next.class()
            ));
        }
        Self::new(next.downcast_into().ok(), frame, offset, line)
    }

    fn attribute_names(&self) -> PyResult<Owned<List>> {
        let names = List::new()?;
        for name in [name!("tb_frame"), name!("tb_next"), name!("tb_lasti"), name!("tb_lineno")] {
            names.push(name)?;
        }
        Ok(names)
    }
}
