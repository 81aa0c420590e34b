//! The input is a source file, which each of the three readers decodes as its coding line says.
#![no_main]

use pyerr_report::source::coding_line::{BYTE_ORDER_MARK, find_declaration};
use pyerr_report::source::contents::{line_ranges, program_text, streamed_line, whole_text};

const LINES_READ: usize = 4;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let lines: Vec<_> = line_ranges(file).map(|range| &file[range]).collect();
    let is_text = |byte: &&u8| !b"\r\n".contains(byte);
    assert!(lines.concat().iter().eq(file.iter().filter(is_text)), "a byte is in no line");

    let declaration = find_declaration(lines.iter().copied());
    if let Some(declaration) = &declaration {
        assert!(declaration.line_index < 2 && !declaration.encoding.is_empty());
    }
    let is_plain =
        declaration.is_none() && !file.starts_with(BYTE_ORDER_MARK) && str::from_utf8(file).is_ok();
    let whole = whole_text(file);
    // This reader does not end a line at a lone CR, so it may find a declaration of its own.
    if is_plain && !file.contains(&0) && !file.contains(&b'\r') {
        assert_eq!(whole.as_deref().map(str::as_bytes), Some(file));
    }
    for index in 0..LINES_READ {
        assert_eq!(program_text(file, index).is_some(), index < lines.len());
        let streamed = streamed_line(file, index);
        if is_plain {
            assert_eq!(streamed.as_deref().map(str::as_bytes), lines.get(index).copied());
        }
    }
});
