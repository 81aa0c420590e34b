//! Telling which version of CPython a program or a module was built for.

use std::env;
use std::fmt;
use std::fs;
use std::path::Path;
use std::str::FromStr;

use anyhow::{Context, Result};
use object::Endianness;
use object::elf::{DT_NEEDED, DT_RPATH, FileHeader64};
use object::read::elf::{Dyn, FileHeader};

/// A minor version of CPython 3.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Abi(u8);

impl Abi {
    pub const DEFAULT: Self = Self(14);
    /// In order of preference.
    pub const ALL: [Self; 3] = [Self::DEFAULT, Self(15), Self(13)];

    /// What a program of this ABI may ask the loader for.
    pub fn library_names(self) -> [String; 5] {
        let own = if self == Self::DEFAULT {
            "libpyerr.so".to_owned()
        } else {
            format!("libpyerr-{self}.so")
        };
        let real = format!("libpython{self}.so");
        [format!("{own}.0"), own, format!("{real}.1.0"), real, "libpython3.so".to_owned()]
    }

    /// From a name such as `m.cpython-314-x86_64-linux-gnu.so`. A module for the stable ABI tells none.
    pub fn of_module(module: &Path) -> Result<Option<Self>> {
        let name = module.file_name().unwrap_or_default().to_string_lossy();
        let minor =
            name.split_once(".cpython-3").and_then(|(_, rest)| rest.split(['-', '.']).next());
        minor.map(|minor| Self::required_by(module, &format!("3.{minor}"))).transpose()
    }

    pub fn of_program(program: &Path, linking: &Linking) -> Result<Option<Self>> {
        let version = linking.needed.iter().find_map(|name| match name.split_once(".so")?.0 {
            "libpyerr" => Some(Self::DEFAULT.to_string()),
            stem => {
                let version = stem.strip_prefix("libpyerr-").or(stem.strip_prefix("libpython"))?;
                version.contains('.').then(|| version.to_owned())
            }
        });
        version.map(|version| Self::required_by(program, &version)).transpose()
    }

    fn required_by(file: &Path, version: &str) -> Result<Self> {
        version
            .parse()
            .with_context(|| format!("{} was built for CPython {version}", file.display()))
    }
}

impl fmt::Display for Abi {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "3.{}", self.0)
    }
}

impl FromStr for Abi {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let known = Self::ALL.into_iter().find(|abi| abi.to_string() == text);
        known.context("pyerr implements the ABI of CPython 3.13, 3.14 and 3.15")
    }
}

/// What a program tells the dynamic loader. A script, or a file that cannot be read, tells nothing.
#[derive(Default)]
pub struct Linking {
    needed: Vec<String>,
    /// An old-style run path is searched before `LD_LIBRARY_PATH`.
    pub overrides_search_path: bool,
}

impl Linking {
    pub fn of(program: &Path) -> Self {
        let on_path = || {
            env::split_paths(&env::var_os("PATH")?)
                .map(|folder| folder.join(program))
                .find(|file| file.is_file())
        };
        let file =
            if program.components().count() > 1 { Some(program.to_owned()) } else { on_path() };
        file.filter(|file| file.is_file())
            .and_then(|file| Self::parse(&fs::read(file).ok()?))
            .unwrap_or_default()
    }

    fn parse(image: &[u8]) -> Option<Self> {
        let header = FileHeader64::<Endianness>::parse(image).ok()?;
        let order = header.endian().ok()?;
        let sections = header.sections(order, image).ok()?;
        let (entries, strings) = sections.dynamic(order, image).ok()??;
        let strings = sections.strings(order, image, strings).ok()?;
        let tagged = |tag| entries.iter().filter(move |entry| entry.tag32(order) == Some(tag));
        let needed = tagged(DT_NEEDED).filter_map(|entry| entry.string(order, strings).ok());
        Some(Self {
            needed: needed.map(|name| String::from_utf8_lossy(name).into_owned()).collect(),
            overrides_search_path: tagged(DT_RPATH).next().is_some(),
        })
    }
}
