//! Exceptions as Rust errors.

use std::ffi::CString;
use std::os::unix::ffi::OsStrExt;
use std::panic::Location;
use std::path::Path;
use std::{fmt, io};

use pyerr_report::printing;
use pyerr_runtime::prelude::*;
use pyerr_runtime::{exceptions, frames, system};

use crate::{Builtin, Class, Gil, IntoClass};

/// An exception. A clone is the same exception.
///
/// As in C, an attempt to make or change one may fail, and then gives that failure in its place.
#[derive(Clone)]
pub struct Error<'gil> {
    exception: Owned<Exception>,
    gil: Gil<'gil>,
}

impl<'gil> Gil<'gil> {
    /// Makes `class(message)`.
    pub fn error(self, class: impl IntoClass<'gil>, message: &str) -> Error<'gil> {
        self.caught(indicator::set_str(&class.into_class(self).class, message))
    }

    /// Makes the subclass of OSError that fits the error's number, about the file at `path`.
    /// An error that is not the operating system's becomes a plain OSError with its text.
    pub fn io_error(self, error: &io::Error, path: Option<&Path>) -> Error<'gil> {
        let Some(number) = error.raw_os_error() else {
            let place = path.map(|path| format!(": {path:?}")).unwrap_or_default();
            return self.error(Builtin::OSError, &format!("{error}{place}"));
        };
        let path = path.map(|path| path.as_os_str().as_bytes());
        self.caught(exceptions::raise_errno_for_path(&exc::OSError, number, path))
    }

    /// Empties the indicator, which is never left set between calls of this crate.
    fn caught(self, raised: Raised) -> Error<'gil> {
        Error { exception: raised.into_exception(), gil: self }
    }

    pub(crate) fn catching<T>(self, work: impl FnOnce() -> PyResult<T>) -> Result<T, Error<'gil>> {
        work().map_err(|raised| self.caught(raised))
    }
}

impl<'gil> Error<'gil> {
    /// Whether `except class:` would catch it.
    pub fn is(&self, class: impl IntoClass<'gil>) -> bool {
        self.exception.is_a(&class.into_class(self.gil).class)
    }

    /// Its class.
    pub fn class(&self) -> Class<'gil> {
        Class { class: self.exception.class().owned(), _gil: self.gil }
    }

    /// `str(error)`.
    pub fn message(&self) -> String {
        to_rust(self.exception.as_object().str())
    }

    /// `__cause__`.
    pub fn cause(&self) -> Option<Self> {
        self.linked(&self.exception.cause)
    }

    /// `__context__`.
    pub fn context(&self) -> Option<Self> {
        self.linked(&self.exception.context)
    }

    fn linked(&self, link: &Field) -> Option<Self> {
        Some(Self { exception: link.get()?.downcast_into().ok()?, gil: self.gil })
    }

    /// As `raise self from cause`.
    #[must_use]
    pub fn with_cause(self, cause: Self) -> Self {
        self.exception.set_cause(Some(cause.exception.into_object()));
        self
    }

    /// As if it had been raised while `context` was being handled.
    #[must_use]
    pub fn with_context(self, context: Self) -> Self {
        self.exception.context.set(Some(context.exception.into_object()));
        self
    }

    /// As `add_note`.
    #[must_use]
    pub fn with_note(self, note: &str) -> Self {
        let added = self.gil.catching(|| self.exception.add_note(&*Str::new(note)?));
        added.err().unwrap_or(self)
    }

    /// Puts the caller's file and line in front of the traceback, under the name `function`.
    #[must_use]
    #[track_caller]
    pub fn with_frame(self, function: &str) -> Self {
        let place = Location::caller();
        let Ok(function) = CString::new(function) else {
            return self
                .gil
                .error(Builtin::ValueError, "embedded null character")
                .with_context(self);
        };
        let raised = indicator::reraise(self.exception);
        let line = place.line().try_into().unwrap_or(c_int::MAX);
        let added = frames::add_place(&function, place.file_as_c_str(), line);
        self.gil.caught(added.err().unwrap_or(raised))
    }

    /// Prints it to standard error, with its traceback, chain and notes.
    pub fn print(&self) {
        printing::display(&self.exception, None);
    }

    /// The text that [`print`](Self::print) prints, without colour.
    pub fn report(&self) -> String {
        to_rust(self.formatted_by(name!("format_exception")))
    }

    fn formatted_by(&self, function: &Str) -> PyResult<Owned<Str>> {
        let lines =
            system::import(name!("traceback"))?.call_method(function, &[&self.exception])?;
        Str::join(Str::empty(), &lines)
    }
}

/// Like Python's standard error, this escapes the lone surrogates that a file name may bring.
fn to_rust(text: PyResult<Owned<Str>>) -> String {
    match text.and_then(|text| text.encode("utf-8", "backslashreplace")) {
        Ok(bytes) => String::from_utf8_lossy(bytes.as_bytes()).into_owned(),
        Err(raised) => {
            raised.ignore();
            "<exception str() failed>".to_owned()
        }
    }
}

/// The end of its report: class, message and notes.
impl fmt::Display for Error<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let text = to_rust(self.formatted_by(name!("format_exception_only")));
        formatter.pad(text.strip_suffix('\n').unwrap_or(&text))
    }
}

/// `repr(error)`.
impl fmt::Debug for Error<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&to_rust(self.exception.as_object().repr()))
    }
}

impl std::error::Error for Error<'_> {}
