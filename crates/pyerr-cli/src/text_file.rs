//! Reading a text file, however its editor saved it.

use std::path::Path;
use std::{fs, io};

/// The text with `\n` for every line ending. A byte-order mark picks the encoding. Without one, a
/// byte that is not UTF-8 is taken for Latin-1, which at least keeps the ASCII and the line numbers.
pub fn read(path: &Path) -> io::Result<String> {
    let bytes = fs::read(path)?;
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let text = match bytes.as_slice() {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        [0xFF, 0xFE, rest @ ..] | rest @ [1..=0xFF, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..=0xFF, ..] => utf16(rest, u16::from_be_bytes),
        all => all
            .utf8_chunks()
            .flat_map(|chunk| {
                chunk.valid().chars().chain(chunk.invalid().iter().copied().map(char::from))
            })
            .collect(),
    };
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}
