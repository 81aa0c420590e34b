//! The extension libraries that cases import: wheels from PyPI, and small ones built from source.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Language, Run, workspace};

use crate::case::{Case, files_under};
use crate::symbols::dynamic_imports;

/// The version of CPython that the pinned wheels were built for.
pub const WHEEL_ABI: &str = "3.14";

/// A folder for PYTHONPATH.
#[derive(Debug, Hash)]
pub struct Extensions {
    pub dir: PathBuf,
    /// A digest of what it was made from.
    key: u64,
}

impl Case {
    /// Whether it runs a wheel, and so only suits [`WHEEL_ABI`].
    pub fn needs_wheels(&self) -> bool {
        self.name.starts_with("conformance/cases/extensions/")
    }

    /// What it needs on PYTHONPATH, which is made or downloaded on first use.
    pub fn extensions(&self) -> Result<Option<Extensions>> {
        if self.needs_wheels() {
            Extensions::libraries_of_wheels().map(Some)
        } else if self.name.starts_with("conformance/cases/importing/") {
            Extensions::samples().map(Some)
        } else {
            Ok(None)
        }
    }
}

fn sources() -> PathBuf {
    workspace::root().join("conformance/extensions")
}

impl Extensions {
    fn cached(name: &str, key: u64, fill: impl FnOnce(&Path) -> Result<()>) -> Result<Self> {
        let dir = workspace::target_dir().join("extensions").join(name);
        refresh(&dir, key, || fill(&dir))?;
        Ok(Self { dir, key })
    }

    /// The pinned wheels, whole. pip fetches them from the index that it is set up to use.
    pub fn wheels() -> Result<Self> {
        let pins = sources().join("wheels.txt");
        Self::cached("wheels", digest(fs::read(&pins)?), |dir| {
            eprintln!("Fetching the pinned wheels into {} (once)", dir.display());
            let mut install = pip()?;
            install.args(["install", "--require-hashes", "--no-deps", "--no-compile", "--no-user"]);
            install.args([
                "--only-binary=:all:",
                "--implementation=cp",
                "--python-version",
                WHEEL_ABI,
            ]);
            install.args(["--platform=manylinux2014_x86_64", "--platform=manylinux_2_28_x86_64"]);
            install.arg("--target").arg(dir).arg("--requirement").arg(&pins).read().map(drop)
        })
        .with_context(|| format!("cannot get the wheels that {} lists", pins.display()))
    }

    /// For each module in the folder by its full name, the names that it takes from the C API.
    pub fn symbols_by_module(&self) -> Result<BTreeMap<String, BTreeSet<String>>> {
        let needs = |library: &PathBuf| {
            let path = library.strip_prefix(&self.dir)?.to_string_lossy();
            let module = path.split('.').next().unwrap_or_default().replace('/', ".");
            let mut names = dynamic_imports(library)?;
            names.retain(|name| name.trim_start_matches('_').starts_with("Py"));
            Ok((module, names))
        };
        files_under(&self.dir, "so")?.iter().map(needs).collect()
    }

    /// The wheels without their Python code, so that libpython too loads only the extension.
    fn libraries_of_wheels() -> Result<Self> {
        let wheels = Self::wheels()?;
        Self::cached("libraries", wheels.key, |dir| {
            for library in files_under(&wheels.dir, "so")? {
                let copy = dir.join(library.strip_prefix(&wheels.dir)?);
                fs::create_dir_all(copy.parent().unwrap_or(dir))?;
                fs::copy(library, copy)?;
            }
            Ok(())
        })
    }

    /// Each C file of `conformance/extensions` as a library. They use no header of Python's.
    fn samples() -> Result<Self> {
        let files = files_under(&sources(), "c")?;
        let contents = files.iter().map(fs::read).collect::<Result<Vec<_>, _>>()?;
        Self::cached("samples", digest((&files, contents)), |dir| {
            files.iter().try_for_each(|file| {
                let library = dir.join(file.strip_prefix(sources())?).with_extension("so");
                let mut compiler = Language::C.compiler();
                compiler
                    .args(["-shared", "-fPIC"])
                    .arg(file)
                    .arg("-o")
                    .arg(library)
                    .read()
                    .map(drop)
            })
        })
    }
}

fn pip() -> Result<Command> {
    let spellings = [("python3", &["-m", "pip"][..]), ("pip3", &[]), ("pip", &[])];
    let command = |&(program, arguments): &(&str, &[&str])| {
        let mut command = Command::new(program);
        command.args(arguments);
        command
    };
    let working =
        spellings.iter().find(|spelling| command(spelling).arg("--version").read().is_ok());
    working
        .map(command)
        .context("pip is needed, and is not installed; that of any Python 3 will do")
}
