//! The buffering of a standard stream. A program that also uses C's streams sees when bytes leave,
//! so they leave at the same points as libpython's.

use std::io::{self, ErrorKind};

use crate::prelude::*;

/// Text gathers into a chunk of at least this size, which then joins the buffer whole.
const CHUNK_SIZE: usize = 8 << 10;
const BUFFER_SIZE: usize = crate::abi::versions::STREAM_BUFFER_SIZE;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffering {
    None,
    Line,
    Full,
}

pub struct Output {
    descriptor: c_int,
    pub buffering: Buffering,
    /// The buffer, and then the chunk.
    bytes: Vec<u8>,
    buffered: usize,
}

impl Output {
    pub fn new(descriptor: c_int, buffering: Buffering) -> Self {
        Self { descriptor, buffering, bytes: Vec::new(), buffered: 0 }
    }

    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.buffering == Buffering::None {
            return write_all(self.descriptor, &mut { bytes });
        }
        if bytes.len() >= CHUNK_SIZE {
            self.end_chunk()?;
        }
        self.bytes.try_reserve(bytes.len())?;
        self.bytes.extend_from_slice(bytes);
        if self.buffering == Buffering::Line && memchr::memchr2(b'\n', b'\r', bytes).is_some() {
            self.flush()
        } else if self.bytes.len() - self.buffered >= CHUNK_SIZE {
            self.end_chunk()
        } else {
            Ok(())
        }
    }

    /// On failure the buffer keeps what could not be written.
    pub fn flush(&mut self) -> io::Result<()> {
        self.end_chunk()?;
        self.send(self.buffered)
    }

    /// On failure the chunk is lost.
    fn end_chunk(&mut self) -> io::Result<()> {
        let due = if self.bytes.len() - self.buffered >= BUFFER_SIZE {
            self.bytes.len()
        } else if self.bytes.len() > BUFFER_SIZE {
            self.buffered
        } else {
            0
        };
        self.send(due).inspect_err(|_| self.bytes.truncate(self.buffered))?;
        self.buffered = self.bytes.len();
        Ok(())
    }

    fn send(&mut self, count: usize) -> io::Result<()> {
        let mut rest = &self.bytes[..count];
        let outcome = write_all(self.descriptor, &mut rest);
        let sent = count - rest.len();
        self.bytes.drain(..sent);
        self.buffered = self.buffered.saturating_sub(sent);
        outcome
    }
}

/// Leaves in `bytes` whatever was not written.
fn write_all(descriptor: c_int, bytes: &mut &[u8]) -> io::Result<()> {
    while !bytes.is_empty() {
        // SAFETY: the pointer and length are those of a slice.
        let written = unsafe { libc::write(descriptor, bytes.as_ptr().cast(), bytes.len()) };
        match usize::try_from(written).map_err(|_| io::Error::last_os_error()) {
            Ok(count) => *bytes = &bytes[count..],
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(())
}
