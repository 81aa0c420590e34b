//! Lines of source files. libpython has three readers, which find and decode a file differently.

mod cache;
pub mod coding_line;
pub mod contents;
pub mod encodings;

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

pub use cache::{SourceFile, cached_line, current_file};
use contents::Declared;
use pyerr_runtime::prelude::*;
use pyerr_runtime::{memory, system};

/// As `PyErr_ProgramTextObject`, which discards any error that is set.
pub fn program_text(filename: &Object, line: c_int) -> Option<Owned<Str>> {
    let index = index_of(line.try_into().ok()?)?;
    indicator::clear();
    let path = file_system_path(filename).map_err(Raised::ignore).ok()?;
    let bytes = read_file(&path)?;
    let text = contents::program_text(&bytes, index)
        .and_then(|text| Str::new(&text).map_err(Raised::ignore).ok());
    if let Declared::AgainstTheMark { encoding, line_number, line } =
        contents::declared_encoding(&bytes)
    {
        // libpython leaves this error set, even though it returns the line.
        _ = raise_mark_conflict(filename, encoding, line_number, line);
    }
    text
}

fn raise_mark_conflict(
    filename: &Object,
    encoding: &str,
    line_number: usize,
    line: &[u8],
) -> PyResult<()> {
    let (number, text) = (Int::new(line_number as i64)?, text!("{}", line)?);
    let (start, end) = (Int::new(0)?, Int::new(text.len() as i64 + 1)?);
    let location = Tuple::new(&[filename, &number, &start, &text, &number, &end])?;
    let message = text!("encoding problem: {} with BOM", encoding)?;
    let arguments = match pyerr_runtime::abi::versions::HAS_REVISED_SOURCE_READING {
        true => Tuple::new(&[&message, &location])?,
        false => Tuple::new(&[&message])?,
    };
    Err(indicator::set_object(&exc::SyntaxError, Some(&arguments)))
}

/// A line without its indentation, as libpython's C code shows it under a traceback entry or a warning.
pub fn unindented_line(filename: &Str, line: c_int) -> Option<String> {
    let index = index_of(line.try_into().ok()?)?;
    let path = path_of(filename).filter(|path| !is_placeholder(path))?;
    let bytes = read_file(&path).or_else(|| {
        let last_part = path.as_os_str().as_bytes().rsplit(|&byte| byte == b'/').next()?;
        search_folders().find_map(|folder| read_file(&folder.join(OsStr::from_bytes(last_part))))
    })?;
    Some(contents::streamed_line(&bytes, index)?.trim_start_matches([' ', '\t', '\x0C']).to_owned())
}

/// Appends an [`unindented_line`], if it can be read, after `indent` spaces.
pub fn write_indented_line(
    text: &mut Text,
    filename: &Str,
    line: c_int,
    indent: usize,
) -> PyResult<()> {
    let Some(source) = unindented_line(filename, line) else { return Ok(()) };
    text.push_repeated(b' ', indent);
    write_text!(text, "{}\n", source)
}

/// A file's bytes. One that there is no room to decode counts as unreadable.
fn read_file(path: &Path) -> Option<Vec<u8>> {
    /// A byte may take three in UTF-8, in a string that doubles as it grows.
    const GROWTH: usize = 8;
    fs::read(path).ok().filter(|bytes| memory::has_room_for(bytes.len().saturating_mul(GROWTH)))
}

fn index_of(line: isize) -> Option<usize> {
    usize::try_from(line).ok()?.checked_sub(1)
}

/// Whether a name, such as `<string>`, stands for source that is in no file.
fn is_placeholder(path: &Path) -> bool {
    matches!(path.as_os_str().as_bytes(), [b'<', .., b'>'])
}

/// The path of a str, of bytes, or of an object with `__fspath__`.
fn file_system_path(name: &Object) -> PyResult<PathBuf> {
    let converted;
    let mut name = name;
    if name.downcast::<Str>().is_none() && name.downcast::<Bytes>().is_none() {
        converted = name.call_method(name!("__fspath__"), &[])?;
        name = &converted;
    }
    let bytes = match (name.downcast::<Str>(), name.downcast::<Bytes>()) {
        (Some(text), _) => text.to_path()?,
        (_, Some(bytes)) => bytes.owned(),
        _ => {
            return Err(raise!(
                TypeError,
                "expected __fspath__() to return str or bytes, not {}",
                name.class()
            ));
        }
    };
    memory::ensure_room_for(bytes.as_bytes().len().saturating_mul(4))?;
    Ok(OsStr::from_bytes(bytes.as_bytes()).into())
}

fn path_of(name: &Str) -> Option<PathBuf> {
    file_system_path(name).map_err(Raised::ignore).ok()
}

/// The entries of `sys.path` that are text.
fn search_folders() -> impl Iterator<Item = PathBuf> {
    let entries = system::attribute(name!("path")).map_err(Raised::ignore).ok().flatten();
    (0..)
        .map_while(move |index| entries.as_ref()?.downcast::<List>()?.get(index))
        .filter_map(|entry| path_of(entry.downcast()?))
}
