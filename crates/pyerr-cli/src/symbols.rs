//! Turning addresses into functions, files and lines.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fmt;
use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use addr2line::Loader;
use object::{Object, ObjectSymbol, SymbolKind};
use pyerr_records::Address;
use serde::Serialize;

/// A place in the user's code. What the binary does not tell is `None`.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Frame {
    pub function: Option<String>,
    /// Relative to the working folder, if it lies below that.
    pub file: Option<String>,
    pub line: Option<u32>,
    pub column: Option<u32>,
    pub module: String,
    /// From the start of the function's symbol, or of the module where there is none.
    pub offset: u64,
}

impl Frame {
    pub fn source(&self) -> Option<(&str, u32)> {
        self.file.as_deref().zip(self.line)
    }

    pub fn module_name(&self) -> &str {
        self.module.rsplit('/').next().unwrap_or_default()
    }

    /// The inline functions of `Python.h` are part of the library, though they are compiled into the program.
    fn is_from_python_h(&self) -> bool {
        let name = self.function.as_deref().unwrap_or_default().trim_start_matches('_');
        match &self.file {
            Some(file) => {
                file.ends_with(".h") && (name.starts_with("Py") || name.starts_with("pyerr_"))
            }
            None => name.starts_with("Py_") && name.to_ascii_uppercase().contains("REF"),
        }
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match (&self.function, self.source()) {
            (Some(function), Some((file, line))) => write!(formatter, "{function} ({file}:{line})"),
            (None, Some((file, line))) => write!(formatter, "{file}:{line}"),
            (Some(function), None) => {
                write!(formatter, "{function}+{:#x} ({})", self.offset, self.module_name())
            }
            (None, None) => write!(formatter, "{}+{:#x}", self.module_name(), self.offset),
        }
    }
}

struct Binary {
    debug_info: Option<Loader>,
    functions: Vec<(Range<u64>, String)>,
}

impl Binary {
    /// A file that cannot be read gives bare offsets.
    fn open(path: &Path) -> Self {
        let bytes = std::fs::read(path).unwrap_or_default();
        let Ok(file) = object::File::parse(&*bytes) else {
            return Self { debug_info: None, functions: Vec::new() };
        };
        let symbols = file
            .symbols()
            .chain(file.dynamic_symbols())
            .filter(|symbol| symbol.kind() == SymbolKind::Text);
        let functions = symbols.filter_map(|symbol| {
            let name = addr2line::demangle_auto(symbol.name().ok()?.into(), None).into_owned();
            Some((symbol.address()..symbol.address().saturating_add(symbol.size()), name))
        });
        let separate = separate_debug_file(path, &file);
        Self {
            functions: functions.collect(),
            debug_info: Loader::new(separate.as_deref().unwrap_or(path)).ok(),
        }
    }

    /// The frames at an address: several, innermost first, where functions were inlined.
    fn frames(&self, address: &Address) -> Vec<Frame> {
        let symbol = self.functions.iter().find(|(range, _)| range.contains(&address.offset));
        let bare = Frame {
            function: symbol.map(|(_, name)| name.clone()),
            file: None,
            line: None,
            column: None,
            module: shortened(Path::new(&address.module)),
            offset: address.offset - symbol.map_or(0, |(range, _)| range.start),
        };
        let mut frames = Vec::new();
        if let Some(mut found) =
            self.debug_info.as_ref().and_then(|info| info.find_frames(address.offset).ok())
        {
            while let Ok(Some(addr2line::Frame { function, location, .. })) = found.next() {
                let name = function.and_then(|name| Some(name.demangle().ok()?.into_owned()));
                let location = location.as_ref();
                frames.push(Frame {
                    function: name.or_else(|| bare.function.clone()),
                    file: location.and_then(|at| at.file).map(|file| shortened(Path::new(file))),
                    line: location.and_then(|at| at.line).filter(|&line| line != 0),
                    column: location.and_then(|at| at.column).filter(|&column| column != 0),
                    ..bare.clone()
                });
            }
        }
        if frames.is_empty() { vec![bare] } else { frames }
    }
}

/// The file that `objcopy --add-gnu-debuglink` names, or a distribution's by build id.
fn separate_debug_file(path: &Path, file: &object::File<'_>) -> Option<PathBuf> {
    let linked = file
        .gnu_debuglink()
        .ok()
        .flatten()
        .map(|(name, _)| path.with_file_name(&*String::from_utf8_lossy(name)));
    let by_id =
        file.build_id().ok().flatten().and_then(<[u8]>::split_first).map(|(first, rest)| {
            let rest: String = rest.iter().map(|byte| format!("{byte:02x}")).collect();
            PathBuf::from(format!("/usr/lib/debug/.build-id/{first:02x}/{rest}.debug"))
        });
    linked.into_iter().chain(by_id).find(|candidate| candidate.is_file())
}

fn shortened(path: &Path) -> String {
    let whole = path
        .canonicalize()
        .unwrap_or_else(|_| path.components().filter(|part| *part != Component::CurDir).collect());
    let here = std::env::current_dir().unwrap_or_default();
    whole.strip_prefix(here).unwrap_or(&whole).to_string_lossy().into_owned()
}

#[derive(Default)]
pub struct Symbols {
    binaries: HashMap<OsString, Binary>,
    known: HashMap<Address, Vec<Frame>>,
}

impl Symbols {
    /// The user's own frames, innermost first.
    pub fn resolve(&mut self, stack: &[Address]) -> Vec<Frame> {
        let Self { binaries, known } = self;
        let frames = stack.iter().flat_map(|address| {
            let binary = binaries
                .entry(address.module.clone())
                .or_insert_with(|| Binary::open(Path::new(&address.module)));
            known.entry(address.clone()).or_insert_with(|| binary.frames(address)).clone()
        });
        frames.filter(|frame| !frame.is_from_python_h()).collect()
    }
}
