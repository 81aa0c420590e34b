//! The `io` module, for its `StringIO`: C code captures `sys.stderr` with one.

use core::cell::Cell;

use super::stream::STREAM_TYPE;
use crate::prelude::*;
use crate::types;

pub static STRING_IO_TYPE: Type = Type::define(c"_io.StringIO")
    .doc(c"A text stream in memory.")
    .size_of::<StringIo>()
    .construct(StringIo::construct)
    .destroy(StringIo::close)
    .methods(METHODS)
    .getsets(PROPERTIES)
    .build();

static METHODS: &[Method] = &[
    Method::one_argument(c"write", StringIo::write),
    Method::no_arguments(c"getvalue", |this: &StringIo| {
        this.with(|contents| text_of(&contents.code_points))?.finish()
    }),
    Method::positional(c"read", |this: &StringIo, arguments| {
        this.read(size("read", arguments)?, None)
    }),
    Method::positional(c"readline", |this: &StringIo, arguments| {
        this.read(size("readline", arguments)?, Some('\n'))
    }),
    Method::no_arguments(c"tell", |this: &StringIo| {
        Int::from_usize(this.with(|contents| contents.position)?)
    }),
    Method::positional(c"seek", StringIo::seek),
    Method::positional(c"truncate", StringIo::truncate),
    Method::no_arguments(c"flush", |_: &StringIo| none()),
    Method::no_arguments(c"close", |this: &StringIo| {
        this.close();
        none()
    }),
    Method::no_arguments(c"isatty", |this: &StringIo| this.with(|_| boolean(false))),
    Method::no_arguments(c"fileno", |_: &StringIo| -> PyResult<Owned> {
        Err(indicator::set_str(&*unsupported_operation()?, "fileno"))
    }),
    Method::END,
];

static PROPERTIES: &[GetSet] = &[
    GetSet::getter(c"closed", |this: &StringIo| {
        boolean(this.with(|_| ()).map_err(Raised::ignore).is_err())
    }),
    GetSet::getter(c"encoding", |_: &StringIo| none()),
    GetSet::getter(c"errors", |_: &StringIo| none()),
    GetSet::END,
];

pub fn create_module() -> PyResult<Owned> {
    let module = types::new_module(name!("io"), &[Method::END])?;
    let attributes = module.instance_dict()?;
    attributes.set(name!("StringIO"), &STRING_IO_TYPE)?;
    attributes.set(name!("TextIOWrapper"), &STREAM_TYPE)?;
    attributes.set(name!("UnsupportedOperation"), &*unsupported_operation()?)?;
    Ok(module)
}

fn unsupported_operation() -> PyResult<Owned<Type>> {
    static CLASS: Root<Type> = Root::empty();
    CLASS.get_or_create(|| {
        let namespace = Dict::new()?;
        namespace.set(name!("__module__"), name!("io"))?;
        types::new_class(
            name!("UnsupportedOperation"),
            &*Tuple::new(&[&exc::OSError, &exc::ValueError])?,
            &namespace,
        )
    })
}

#[derive(Default)]
struct Contents {
    code_points: Vec<u32>,
    /// May be past the end. A write there fills the gap with NULs.
    position: usize,
}

impl Contents {
    fn write(&mut self, text: &Str) -> Option<()> {
        let end = self.position.checked_add(text.len())?;
        if end > self.code_points.len() && !text.is_empty() {
            self.code_points.try_reserve(end - self.code_points.len()).ok()?;
            self.code_points.resize(end, 0);
        }
        self.code_points
            .iter_mut()
            .skip(self.position)
            .zip(text.code_points())
            .for_each(|(old, new)| *old = new);
        self.position = end;
        Some(())
    }

    fn read(&mut self, limit: usize, terminator: Option<char>) -> Text {
        let rest = self.code_points.get(self.position..).unwrap_or_default();
        let last = terminator
            .and_then(|terminator| rest.iter().position(|&found| found == u32::from(terminator)));
        let count = last.map_or(rest.len(), |last| last + 1).min(limit);
        self.position += count;
        text_of(&rest[..count])
    }
}

#[repr(C)]
pub struct StringIo {
    header: Object,
    /// Empty once the stream is closed.
    contents: Cell<Option<Box<Contents>>>,
}

view!(StringIo: Object, |object| object.is_exactly(&STRING_IO_TYPE));

impl StringIo {
    fn construct(
        class: &Type,
        positional: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<Owned<Self>> {
        let [initial] =
            types::bind_arguments("StringIO", ["initial_value"], 0, 1, positional, keywords)?;
        let mut contents = Contents::default();
        if let Some(initial) = initial.filter(|initial| !initial.is_none()) {
            let wrong_type =
                || raise!(TypeError, "initial_value must be str or None, not {}", initial.class());
            contents
                .write(initial.downcast().ok_or_else(wrong_type)?)
                .ok_or_else(indicator::no_memory)?;
            contents.position = 0;
        }
        let stream = class.allocate::<Self>(0)?;
        stream.contents.set(Some(Box::new(contents)));
        Ok(stream)
    }

    fn close(&self) {
        self.contents.set(None);
    }

    /// `work` runs no foreign code, so nothing sees the stream without its contents.
    fn with<R>(&self, work: impl FnOnce(&mut Contents) -> R) -> PyResult<R> {
        let mut contents = self
            .contents
            .take()
            .ok_or_else(|| raise!(ValueError, "I/O operation on closed file"))?;
        let outcome = work(&mut contents);
        self.contents.set(Some(contents));
        Ok(outcome)
    }

    fn write(&self, argument: &Object) -> PyResult<Owned<Int>> {
        let wrong_type =
            || raise!(TypeError, "string argument expected, got '{}'", argument.class());
        let text = argument.downcast::<Str>().ok_or_else(wrong_type)?;
        self.with(|contents| contents.write(text))?.ok_or_else(indicator::no_memory)?;
        Int::from_usize(text.len())
    }

    fn read(&self, size: Option<isize>, terminator: Option<char>) -> PyResult<Owned<Str>> {
        let limit = size.and_then(|size| size.try_into().ok()).unwrap_or(usize::MAX);
        self.with(|contents| contents.read(limit, terminator))?.finish()
    }

    fn seek(&self, arguments: &[&Object]) -> PyResult<Owned<Int>> {
        types::check_argument_count("seek", arguments.len(), 1, 2)?;
        let offset = arguments[0].to_isize(Some(&exc::OverflowError))?;
        let whence = arguments.get(1).map_or(Ok(libc::SEEK_SET), |whence| whence.to_c_int())?;
        let (current, end) =
            self.with(|contents| (contents.position, contents.code_points.len()))?;
        let position = match (whence, offset) {
            (libc::SEEK_SET, ..0) => {
                return Err(raise!(ValueError, "Negative seek position {}", offset));
            }
            (libc::SEEK_SET, _) => offset.cast_unsigned(),
            (libc::SEEK_CUR, 0) => current,
            (libc::SEEK_END, 0) => end,
            (libc::SEEK_CUR | libc::SEEK_END, _) => {
                return Err(raise!(OSError, "Can't do nonzero cur-relative seeks"));
            }
            _ => {
                return Err(raise!(ValueError, "Invalid whence ({}, should be 0, 1 or 2)", whence));
            }
        };
        self.with(|contents| contents.position = position)?;
        Int::from_usize(position)
    }

    fn truncate(&self, arguments: &[&Object]) -> PyResult<Owned<Int>> {
        let size = size("truncate", arguments)?;
        let position = self.with(|contents| contents.position)?;
        let length = match size {
            Some(size @ ..0) => {
                return Err(raise!(ValueError, "{} value {}", wording::NEGATIVE_SIZE, size));
            }
            _ => size.map_or(position, isize::cast_unsigned),
        };
        self.with(|contents| contents.code_points.truncate(length))?;
        Int::from_usize(length)
    }
}

/// The optional size that is a method's only argument.
fn size(method: &str, arguments: &[&Object]) -> PyResult<Option<isize>> {
    types::check_argument_count(method, arguments.len(), 0, 1)?;
    match arguments.first().filter(|size| !size.is_none()) {
        Some(size) if size.is_index() => size.to_isize(Some(&exc::OverflowError)).map(Some),
        Some(other) => {
            Err(raise!(TypeError, "argument should be integer or None, not '{}'", other.class()))
        }
        None => Ok(None),
    }
}

fn text_of(code_points: &[u32]) -> Text {
    let mut text = Text::new();
    code_points.iter().for_each(|&code_point| text.push_code_point(code_point));
    text
}
