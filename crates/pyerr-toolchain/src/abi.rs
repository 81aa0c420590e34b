//! The CPython versions whose ABI can be asked for.

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::{fmt, fs};

use anyhow::{Context, Result};

use crate::{cache, debian, workspace};

/// A minor version of CPython 3, which fixes an ABI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Abi {
    pub minor: u8,
}

impl Abi {
    pub const DEFAULT: Self = Self { minor: 14 };
    pub const SUPPORTED: &[Self] = &[Self { minor: 13 }, Self::DEFAULT, Self { minor: 15 }];
    /// The last version whose inline reference counting treats every object as mortal. Only its
    /// headers are used, to build programs of the stable ABI.
    pub const BEFORE_IMMORTALITY: Self = Self { minor: 11 };
    /// The environment variable that chooses the ABI when the library is compiled.
    pub const VARIABLE: &str = "PYERR_ABI";

    /// What the library, its header folder and its package are called: `pyerr` for the default
    /// ABI, and `pyerr-3.13` for another.
    pub fn name(self) -> String {
        if self == Self::DEFAULT { "pyerr".to_owned() } else { format!("pyerr-{self}") }
    }

    /// The file that a program linked to this libpyerr asks the loader for.
    pub fn soname(self) -> String {
        format!("lib{}.so.0", self.name())
    }

    /// The folder that its library is built under. With one each, no build undoes another.
    pub fn target_dir(self) -> PathBuf {
        let shared = workspace::target_dir();
        if self == Self::DEFAULT { shared } else { shared.join(format!("abi-{self}")) }
    }

    /// The folder of its headers: `include/`, or a copy in which one line names this version.
    pub fn include_dir(self) -> Result<PathBuf> {
        let original = workspace::include_dir();
        if self == Self::DEFAULT {
            return Ok(original);
        }
        let line = |abi: Self| format!("#define PY_MINOR_VERSION {}\n", abi.minor);
        let (copy, headers) = (self.target_dir().join("headers"), texts_under(&original)?);
        cache::refresh(&copy, cache::digest(&headers), || {
            for (path, text) in &headers {
                let path = copy.join("include").join(path.strip_prefix(&original)?);
                fs::create_dir_all(path.parent().context("a header is in a folder")?)?;
                fs::write(path, text.replace(&line(Self::DEFAULT), &line(self)))?;
            }
            Ok(())
        })?;
        Ok(copy.join("include"))
    }

    /// The Debian release that packages it.
    pub fn debian_suite(self) -> &'static str {
        if self == Self::BEFORE_IMMORTALITY { "bookworm" } else { debian::PYTHON_SUITE }
    }

    /// The name of the interpreter, and of the folder of its headers.
    pub fn python(self) -> String {
        format!("python{self}")
    }

    /// The file that a program linked to this libpython asks the loader for.
    pub fn libpython(self) -> String {
        format!("libpython{self}.so.1.0")
    }
}

fn texts_under(dir: &Path) -> Result<Vec<(PathBuf, String)>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(dir).with_context(|| format!("cannot list {}", dir.display()))? {
        let path = entry?.path();
        if path.is_dir() {
            texts.extend(texts_under(&path)?);
        } else {
            texts.push((path.clone(), fs::read_to_string(path)?));
        }
    }
    texts.sort();
    Ok(texts)
}

impl fmt::Display for Abi {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "3.{}", self.minor)
    }
}

impl FromStr for Abi {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::SUPPORTED.iter().copied().find(|abi| abi.to_string() == text).with_context(|| {
            let supported: Vec<_> = Self::SUPPORTED.iter().map(Self::to_string).collect();
            format!("pyerr implements the ABI of CPython {}", supported.join(", "))
        })
    }
}
