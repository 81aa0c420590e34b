//! Writing a report to a file object.

use pyerr_runtime::prelude::*;
use pyerr_runtime::system;

/// A long report goes out in parts of about this size.
const MOST_PENDING_BYTES: usize = 1 << 16;

/// A foreign file sees each write that libpython would make. Our own streams get them joined.
pub struct Output<'a> {
    file: &'a Object,
    joins_writes: bool,
    pending: Text,
}

impl<'a> Output<'a> {
    /// Lets `report` write to `file`. What it wrote before it failed still arrives.
    pub fn write_with(
        file: &'a Object,
        report: impl FnOnce(&mut Self) -> PyResult<()>,
    ) -> PyResult<()> {
        let mut output =
            Self { file, joins_writes: system::is_native_stream(file), pending: Text::new() };
        match report(&mut output) {
            Ok(()) => output.catch_up(),
            Err(raised) => {
                _ = indicator::preserving(|| output.catch_up());
                Err(raised)
            }
        }
    }

    /// One call of the file's `write`.
    pub fn write(&mut self, piece: &(impl Piece + ?Sized)) -> PyResult<()> {
        self.pending.write(piece)?;
        if self.joins_writes && self.pending.len() < MOST_PENDING_BYTES {
            Ok(())
        } else {
            self.send()
        }
    }

    /// Writes a piece, or else `substitute`, whether it was the piece or the file that failed.
    pub fn write_or(&mut self, piece: &dyn Piece, substitute: &str) -> PyResult<()> {
        self.write(piece).or_else(|raised| {
            raised.ignore();
            self.write(substitute)
        })
    }

    /// Sends what is being held back.
    pub fn catch_up(&mut self) -> PyResult<()> {
        if self.pending.is_empty() { Ok(()) } else { self.send() }
    }

    fn send(&mut self) -> PyResult<()> {
        system::write(self.file, &std::mem::take(&mut self.pending))
    }
}

/// Writes as `PySys_WriteStderr` does.
pub fn write_stderr(piece: &(impl Piece + ?Sized)) {
    let mut text = Text::new();
    match text.write(piece) {
        Ok(()) => system::write_stderr(&text),
        Err(raised) => raised.ignore(),
    }
}

/// Flushes C's `stdout`, so that what the program printed comes before the report.
pub fn flush_c_stdout() {
    unsafe extern "C" {
        static stdout: *mut libc::FILE;
    }
    // SAFETY: the C library keeps `stdout` valid.
    unsafe { libc::fflush(stdout) };
}

/// Writes to C's `stderr`, for when `sys.stderr` is of no use.
pub fn write_c_stderr(bytes: &[u8]) {
    unsafe extern "C" {
        static stderr: *mut libc::FILE;
    }
    // SAFETY: the C library keeps `stderr` valid, and the pointer and length are a slice's.
    unsafe {
        libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), stderr);
        libc::fflush(stderr);
    }
}
