//! Writing to file objects, and to whatever stands as a standard stream.

use super::stream::Stream;
use super::sys;
use crate::hooks;
use crate::prelude::*;

unsafe extern "C" {
    #[link_name = "stdout"]
    static mut C_STDOUT: *mut libc::FILE;
    #[link_name = "stderr"]
    static mut C_STDERR: *mut libc::FILE;
}

/// Writes to any file object, as `PyFile_WriteString` does; straight through if it is one of ours.
pub fn write(file: &Object, text: &Text) -> PyResult<()> {
    match file.downcast::<Stream>() {
        Some(stream) => stream.write(text),
        None => write_str(file, &*text.finish()?),
    }
}

pub fn write_str(file: &Object, text: &Str) -> PyResult<()> {
    file.call_method(name!("write"), &[text]).map(drop)
}

pub fn flush(file: &Object) -> PyResult<()> {
    match file.downcast::<Stream>() {
        Some(stream) => stream.flush(),
        None => file.call_method(name!("flush"), &[]).map(drop),
    }
}

/// Whether `file` is one of our own streams, where nobody can count the writes.
pub fn is_native_stream(file: &Object) -> bool {
    file.downcast::<Stream>().is_some()
}

/// Writes to `sys.stderr`, or else to C's, as `PySys_WriteStderr` does. Keeps any error that is set.
pub fn write_stderr(text: &Text) {
    Standard::Error.deliver(text.written(), |file| write(file, text));
}

/// A standard stream, numbered as its descriptor.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standard {
    Output = 1,
    Error = 2,
}

impl Standard {
    /// Its name in `sys`.
    pub(super) fn name(self) -> &'static Str {
        match self {
            Self::Output => name!("stdout"),
            Self::Error => name!("stderr"),
        }
    }

    /// Lets `write` try the stream in `sys`; failing that, C's stream gets `fallback`.
    /// Keeps any error that is set.
    pub fn deliver(self, fallback: &[u8], write: impl FnOnce(&Object) -> PyResult<()>) {
        let was_written = indicator::preserving(
            || matches!(sys::attribute(self.name()), Ok(Some(file)) if write(&file).is_ok()),
        );
        if !was_written {
            // SAFETY: the pointer and length are those of a slice, and C keeps its streams valid.
            unsafe {
                let stream = if self == Self::Error { C_STDERR } else { C_STDOUT };
                libc::fwrite(fallback.as_ptr().cast(), 1, fallback.len(), stream);
            }
        }
    }

    fn flush_if_open(self) -> PyResult<()> {
        let Some(file) = sys::attribute(self.name())?.filter(|file| !file.is_none()) else {
            return Ok(());
        };
        let is_closed = file
            .attribute(name!("closed"))
            .and_then(|closed| closed.is_true())
            .map_err(Raised::ignore);
        if is_closed == Ok(true) { Ok(()) } else { flush(&file) }
    }
}

/// Flushes `sys.stdout` and `sys.stderr`, if they were ever made. Returns whether that worked.
pub(crate) fn flush_standard_streams() -> bool {
    sys::existing_attributes().is_none()
        || indicator::preserving(|| {
            let flushed_stdout = Standard::Output.flush_if_open().is_ok();
            if !flushed_stdout {
                hooks::report_unraisable(|| {
                    text!("Exception ignored {} sys.stdout", wording::WHILE_FLUSHING)
                });
            }
            Standard::Error.flush_if_open().is_ok() && flushed_stdout
        })
}
