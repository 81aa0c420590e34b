//! Finds the encoding that a source file declares in a comment (PEP 263). Pure functions of bytes.

/// The UTF-8 byte order mark.
pub const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// A comment that names an encoding.
#[derive(Debug, PartialEq, Eq)]
pub struct Declaration<'a> {
    /// The name, with the common spellings of UTF-8 and Latin-1 unified.
    pub encoding: &'a str,
    /// The index of the line that holds the comment: 0 or 1.
    pub line_index: usize,
}

/// The declaration on the first of `lines`, or on the second if the first holds no code.
///
/// The caller splits the lines, because libpython's readers disagree on whether a lone CR ends one.
pub fn find_declaration<'a>(lines: impl Iterator<Item = &'a [u8]>) -> Option<Declaration<'a>> {
    for (line_index, line) in lines.take(2).enumerate() {
        if !holds_no_code(line) {
            break;
        }
        if let Some(name) = comment_of(line).and_then(named_encoding) {
            return Some(Declaration { encoding: unify_spelling(name), line_index });
        }
    }
    None
}

/// Whether a line is blank or only a comment.
pub fn holds_no_code(line: &[u8]) -> bool {
    matches!(skip(line, b" \t\x0C").first(), None | Some(b'#' | b'\r' | b'\n'))
}

fn comment_of(line: &[u8]) -> Option<&[u8]> {
    skip(line, b" \t\x0C").strip_prefix(b"#")
}

fn named_encoding(comment: &[u8]) -> Option<&str> {
    const KEYWORD: &[u8] = b"coding";
    memchr::memmem::find_iter(comment, KEYWORD).find_map(|at| {
        let [b':' | b'=', value @ ..] = &comment[at + KEYWORD.len()..] else { return None };
        let value = skip(value, b" \t");
        let length = value
            .iter()
            .take_while(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(byte))
            .count();
        str::from_utf8(&value[..length]).ok().filter(|name| !name.is_empty())
    })
}

/// Editors append suffixes, as in `utf-8-unix`.
fn unify_spelling(name: &str) -> &str {
    let spelled = name.to_ascii_lowercase().replace('_', "-");
    let is = |base: &str| {
        spelled
            .strip_prefix(base)
            .is_some_and(|suffix| suffix.is_empty() || suffix.starts_with('-'))
    };
    if is("utf-8") {
        "utf-8"
    } else if is("latin-1") || is("iso-8859-1") || is("iso-latin-1") {
        "iso-8859-1"
    } else {
        name
    }
}

fn skip<'a>(bytes: &'a [u8], unwanted: &[u8]) -> &'a [u8] {
    &bytes[bytes.iter().take_while(|byte| unwanted.contains(byte)).count()..]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn declared(source: &str) -> Option<(&str, usize)> {
        find_declaration(source.split_inclusive('\n').map(str::as_bytes))
            .map(|found| (found.encoding, found.line_index))
    }

    #[test]
    fn a_comment_on_the_first_two_lines_declares() {
        assert_eq!(declared("# -*- coding: UTF_8-unix -*-\n"), Some(("utf-8", 0)));
        assert_eq!(declared("#!/bin/python\n # vim: fileencoding=cp1252\n"), Some(("cp1252", 1)));
        assert_eq!(declared("# coding: , coding:\tiso-8859-15"), Some(("iso-8859-15", 0)));
    }

    #[test]
    fn nothing_else_does() {
        for source in
            ["", "# coding", "# coding:", "x # coding: l1", "x\n# coding: l1", "#\n#\n# coding: l1"]
        {
            assert_eq!(declared(source), None, "{source:?}");
        }
    }
}
