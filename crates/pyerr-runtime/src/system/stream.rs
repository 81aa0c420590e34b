//! The objects behind `sys.stdout` and `sys.stderr`.

use core::cell::Cell;
use std::io;

use super::Standard;
use super::environment::{self, Device, Environment};
use super::output::{Buffering, Output};
use crate::exceptions;
use crate::prelude::*;

pub static STREAM_TYPE: Type = Type::define(c"_io.TextIOWrapper")
    .doc(c"A buffered text stream over a standard descriptor.")
    .size_of::<Stream>()
    .destroy(Stream::destroy)
    .repr(Stream::repr)
    .methods(METHODS)
    .getsets(PROPERTIES)
    .build();

static METHODS: &[Method] = &[
    Method::one_argument(c"write", Stream::write_object),
    Method::no_arguments(c"flush", |this: &Stream| this.flush().map(|()| none())),
    Method::no_arguments(c"close", |this: &Stream| this.close().map(|()| none())),
    Method::no_arguments(c"fileno", |this: &Stream| Int::new(this.descriptor()?.into())),
    Method::no_arguments(c"isatty", |this: &Stream| {
        this.descriptor()
            .map(|descriptor| boolean(environment::device(descriptor) == Device::Terminal))
    }),
    Method::no_arguments(c"writable", |this: &Stream| this.descriptor().map(|_| boolean(true))),
    Method::no_arguments(c"readable", |_: &Stream| boolean(false)),
    Method::END,
];

static PROPERTIES: &[GetSet] = &[
    GetSet::getter(c"name", |this: &Stream| text!("<{}>", this.standard().name())),
    GetSet::getter(c"mode", |_: &Stream| name!("w").owned()),
    GetSet::getter(c"encoding", |_: &Stream| Str::new(&environment::get().stream_encoding)),
    GetSet::getter(c"errors", |this: &Stream| Str::new(this.errors(&environment::get()))),
    GetSet::getter(c"closed", |this: &Stream| boolean(this.with_output(|_| ()).is_none())),
    GetSet::getter(c"line_buffering", |this: &Stream| this.is_buffered(Buffering::Line)),
    GetSet::getter(c"write_through", |this: &Stream| this.is_buffered(Buffering::None)),
    GetSet::END,
];

#[repr(C)]
pub struct Stream {
    header: Object,
    /// Empty once the stream is closed.
    output: Cell<Option<Box<Output>>>,
    is_stderr: Cell<bool>,
    is_utf8: Cell<bool>,
}

view!(Stream: Object, |object| object.is_exactly(&STREAM_TYPE));

impl Stream {
    /// A stream, or `None` if its descriptor was closed at start-up.
    pub fn open(standard: Standard) -> PyResult<Owned> {
        let environment = environment::get();
        let is_stderr = standard == Standard::Error;
        let buffering = match if is_stderr { environment.stderr } else { environment.stdout } {
            Device::Closed => return Ok(none()),
            _ if environment.is_unbuffered => Buffering::None,
            Device::Other if !is_stderr => Buffering::Full,
            _ => Buffering::Line,
        };
        let stream = STREAM_TYPE.allocate::<Self>(0)?;
        stream.output.set(Some(Box::new(Output::new(standard as c_int, buffering))));
        stream.is_stderr.set(is_stderr);
        stream.is_utf8.set(environment.stream_encoding == "utf-8");
        Ok(stream.into_object())
    }

    pub fn write(&self, text: &Text) -> PyResult<()> {
        let bytes = text.bytes()?;
        let may_hold_surrogate = memchr::memchr(0xED, bytes).is_some();
        if self.is_utf8.get() && !may_hold_surrogate {
            return self.perform(|output| output.write(bytes));
        }
        let environment = environment::get();
        let encoded =
            text.finish()?.encode(&environment.stream_encoding, self.errors(&environment))?;
        self.perform(|output| output.write(encoded.as_bytes()))
    }

    pub fn flush(&self) -> PyResult<()> {
        self.perform(Output::flush)
    }

    fn write_object(&self, argument: &Object) -> PyResult<Owned<Int>> {
        let Some(string) = argument.downcast::<Str>() else {
            let found: &dyn Piece = if argument.is_none() { &"None" } else { argument.class() };
            return Err(raise!(TypeError, "write() argument must be str, not {}", found));
        };
        let mut text = Text::new();
        string.append_to(&mut text);
        self.write(&text)?;
        Int::from_usize(string.len())
    }

    /// The descriptor stays open: it belongs to the program.
    fn close(&self) -> PyResult<()> {
        self.output.take().map_or(Ok(()), |mut output| output.flush().map_err(raise_io_error))
    }

    fn destroy(&self) {
        // Nobody is left to tell of a failure.
        let _ = self.output.take().map(|mut output| output.flush());
    }

    /// `work` runs no foreign code, so nothing sees the stream without its output.
    fn with_output<R>(&self, work: impl FnOnce(&mut Output) -> R) -> Option<R> {
        let mut output = self.output.take()?;
        let outcome = work(&mut output);
        self.output.set(Some(output));
        Some(outcome)
    }

    fn perform(&self, work: impl FnOnce(&mut Output) -> io::Result<()>) -> PyResult<()> {
        self.with_output(work)
            .ok_or_else(|| raise!(ValueError, "I/O operation on closed file."))?
            .map_err(raise_io_error)
    }

    fn standard(&self) -> Standard {
        if self.is_stderr.get() { Standard::Error } else { Standard::Output }
    }

    fn descriptor(&self) -> PyResult<c_int> {
        self.with_output(|_| self.standard() as c_int)
            .ok_or_else(|| raise!(ValueError, "I/O operation on closed file"))
    }

    fn errors<'a>(&self, environment: &'a Environment) -> &'a str {
        if self.is_stderr.get() { "backslashreplace" } else { &environment.stream_errors }
    }

    fn is_buffered(&self, buffering: Buffering) -> Owned {
        boolean(self.with_output(|output| output.buffering) == Some(buffering))
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let encoding = &environment::get().stream_encoding;
        text!(
            "<{} name='<{}>' mode='w' encoding='{}'>",
            self.class(),
            self.standard().name(),
            encoding
        )
    }
}

fn raise_io_error(error: io::Error) -> Raised {
    match error.raw_os_error() {
        Some(errno) => exceptions::raise_errno(&exc::OSError, errno, None, None),
        None => indicator::no_memory(),
    }
}
