//! What each of libpython's three source readers makes of a file's bytes. Pure functions.
//!
//! They differ over a byte order mark, a coding line that cannot be honoured, and bad bytes.

use std::ops::Range;

use super::coding_line::{BYTE_ORDER_MARK, find_declaration, holds_no_code};
use super::encodings::Encoding;

/// libpython decodes a text file in blocks of this size, so a bad byte spoils its whole block.
const BLOCK_SIZE: usize = 8192;

/// `PyErr_ProgramText` drops what a line has beyond this many bytes.
const LONGEST_PROGRAM_TEXT: usize = 999;

/// The text that `linecache` holds: the whole file, or nothing if any of it is wrong.
pub fn whole_text(bytes: &[u8]) -> Option<String> {
    let body = bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes);
    let lines = body.split_inclusive(|&byte| byte == b'\n');
    let declaration = find_declaration(lines.clone());
    let inspected = match &declaration {
        Some(declaration) => declaration.line_index + 1,
        None => 1 + usize::from(holds_no_code(body)),
    };
    let name = declaration.map_or("utf-8", |declaration| declaration.encoding);
    let is_refused = |line: &[u8]| match pyerr_runtime::abi::versions::HAS_REVISED_SOURCE_READING {
        true => line.contains(&0),
        false => str::from_utf8(line).is_err(),
    };
    if lines.take(inspected).any(is_refused) || (body.len() < bytes.len() && name != "utf-8") {
        return None;
    }
    Encoding::named(name)?.decode(body).ok()
}

/// The line that `PyTraceBack_Print` shows, without its ending. A byte order mark stays in it.
pub fn streamed_line(bytes: &[u8], index: usize) -> Option<String> {
    let encoding = match declared_encoding(bytes) {
        Declared::Usable(encoding) => encoding,
        Declared::Nothing => Encoding::Utf8,
        Declared::AgainstTheMark { .. } => return None,
    };
    let (text, complete) = match encoding.decode(bytes) {
        Ok(text) => (text, true),
        Err(error) if error.cut_short => (error.before, false),
        Err(error) => {
            let sound_blocks = &bytes[..error.at - error.at % BLOCK_SIZE];
            (encoding.decode(sound_blocks).unwrap_or_else(|error| error.before), false)
        }
    };
    let line = line_ranges(text.as_bytes()).nth(index)?;
    (complete || line.end < text.len()).then(|| text[line].to_owned())
}

/// The line that `PyErr_ProgramText` returns, with `\n` for its ending.
pub fn program_text(bytes: &[u8], index: usize) -> Option<String> {
    let range = line_ranges(bytes).nth(index)?;
    let ending = (range.end < bytes.len()).then_some(b'\n');
    let line: Vec<u8> =
        bytes[range].iter().copied().chain(ending).take(LONGEST_PROGRAM_TEXT).collect();
    let unmarked = line.strip_prefix(BYTE_ORDER_MARK).filter(|_| index == 0).unwrap_or(&line);
    let encoding = match declared_encoding(bytes) {
        Declared::Usable(encoding) => encoding,
        Declared::Nothing | Declared::AgainstTheMark { .. } => Encoding::Utf8,
    };
    Some(encoding.decode_lossily(unmarked))
}

/// What Python's own tokenizer concludes from the start of a file.
pub enum Declared<'a> {
    /// No coding line, or one that names an unknown encoding or one that the bytes belie.
    Nothing,
    Usable(Encoding),
    /// A byte order mark, and a coding line that names another encoding.
    AgainstTheMark {
        encoding: &'a str,
        line_number: usize,
        line: &'a [u8],
    },
}

/// Reads the byte order mark and the coding line as Python's tokenizer does.
pub fn declared_encoding(bytes: &[u8]) -> Declared<'_> {
    let body = bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes);
    let Some(declaration) = find_declaration(line_ranges(body).map(|line| &body[line])) else {
        return Declared::Nothing;
    };
    let line = line_ranges(body).nth(declaration.line_index).unwrap_or_default();
    if body.len() < bytes.len() && declaration.encoding != "utf-8" {
        return Declared::AgainstTheMark {
            encoding: declaration.encoding,
            line_number: declaration.line_index + 1,
            line: &body[line],
        };
    }
    let next_block = &body[line.end..body.len().min(line.end + BLOCK_SIZE)];
    Encoding::named(declaration.encoding)
        .filter(|encoding| encoding.decode(next_block).err().is_none_or(|error| error.cut_short))
        .map_or(Declared::Nothing, Declared::Usable)
}

/// Where each line lies, without the LF, CR or CRLF that ends it.
pub fn line_ranges(bytes: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let start = next;
        let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
        let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        next += length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
        Some(start..start + length)
    })
}
