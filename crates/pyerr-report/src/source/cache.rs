//! Source files, kept once read, as Python's `linecache` keeps them.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs::{self, Metadata};
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use pyerr_runtime::lifecycle;
use pyerr_runtime::prelude::*;

use super::{contents, index_of, is_placeholder, path_of, read_file, search_folders};

/// By the name that was asked for, which `sys.path` may have led elsewhere.
static FILES: Global<RefCell<BTreeMap<OsString, Rc<SourceFile>>>> =
    Global::new(RefCell::new(BTreeMap::new()));

static WILL_BE_FORGOTTEN: Global<Cell<bool>> = Global::new(Cell::new(false));

/// A decoded source file.
pub struct SourceFile {
    found_at: PathBuf,
    version: Version,
    text: String,
    lines: Vec<Range<usize>>,
}

/// What must change for a file to be read again.
#[derive(PartialEq)]
struct Version {
    size: u64,
    modified: (i64, i64),
}

impl From<Metadata> for Version {
    fn from(metadata: Metadata) -> Self {
        Self { size: metadata.size(), modified: (metadata.mtime(), metadata.mtime_nsec()) }
    }
}

impl SourceFile {
    /// A line, counted from 1, without its ending.
    pub fn line(&self, number: isize) -> Option<&str> {
        self.text.get(self.lines.get(index_of(number)?)?.clone())
    }

    fn read(name: &Path) -> Option<Self> {
        if name.as_os_str().is_empty()
            || is_placeholder(name)
            || (pyerr_runtime::abi::versions::HAS_REVISED_SOURCE_READING
                && name.as_os_str().as_bytes().starts_with(b"<frozen "))
        {
            return None;
        }
        let inspect = |path: PathBuf| Some((Version::from(fs::metadata(&path).ok()?), path));
        let search = || search_folders().find_map(|folder| inspect(folder.join(name)));
        let (version, found_at) =
            inspect(name.to_owned()).or_else(|| name.is_relative().then(search)?)?;
        let mut text = contents::whole_text(&read_file(&found_at)?)?;
        if text.is_empty() {
            text.push('\n');
        }
        let mut lines = Vec::new();
        lines.try_reserve_exact(contents::line_ranges(text.as_bytes()).count()).ok()?;
        lines.extend(contents::line_ranges(text.as_bytes()));
        Some(Self { found_at, version, text, lines })
    }

    fn is_unchanged(&self) -> bool {
        fs::metadata(&self.found_at).is_ok_and(|metadata| Version::from(metadata) == self.version)
    }
}

/// A file as it is now, for a traceback.
pub fn current_file(filename: &Str) -> Option<Rc<SourceFile>> {
    find(filename, SourceFile::is_unchanged)
}

/// As `linecache.getline`, which does not notice that a file has changed.
pub fn cached_line(filename: &Str, line: isize) -> PyResult<Option<Owned<Str>>> {
    let file = find(filename, |_| true);
    file.as_ref().and_then(|file| file.line(line)).map(|line| text!("{}\n", line)).transpose()
}

fn find(filename: &Str, is_good: fn(&SourceFile) -> bool) -> Option<Rc<SourceFile>> {
    let name = path_of(filename)?.into_os_string();
    if let Some(file) = FILES.borrow().get(&name).filter(|file| is_good(file)) {
        return Some(file.clone());
    }
    FILES.borrow_mut().remove(&name);
    let file = Rc::new(SourceFile::read(name.as_ref())?);
    if !WILL_BE_FORGOTTEN.replace(true) {
        lifecycle::on_stop(forget_files);
    }
    FILES.borrow_mut().insert(name, file.clone());
    Some(file)
}

fn forget_files() {
    FILES.take();
    WILL_BE_FORGOTTEN.set(false);
}
