//! The real libpython that pyerr is judged against: its files, and how to run a program on it.

mod search;

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::cache::{digest, ensure_link};
use crate::{Abi, workspace};

const MULTIARCH: &str = "x86_64-linux-gnu";

/// An installation of CPython that has headers and a shared library.
#[derive(Clone, Debug, Hash)]
pub struct Reference {
    pub abi: Abi,
    /// The full version, such as `3.14.2`.
    pub version: String,
    /// The prefix it is installed under, which is its `PYTHONHOME`.
    pub home: PathBuf,
    /// The shared library. Passing this path to the compiler links to it.
    pub library: PathBuf,
    pub include_dirs: Vec<PathBuf>,
    /// The dynamic loader that came with it, if it brought a C library of its own.
    loader: Option<PathBuf>,
}

impl Reference {
    /// Reads the installation under `home`.
    fn under(home: &Path, abi: Abi) -> Result<Self> {
        let home = home.canonicalize()?;
        let headers = home.join("include").join(abi.python());
        let version = header_version(&headers)
            .with_context(|| format!("{} has no headers", home.display()))?;
        let library = [&format!("lib/{MULTIARCH}"), "lib64", "lib"]
            .map(|dir| home.join(dir).join(abi.libpython()))
            .into_iter()
            .find(|library| library.exists())
            .with_context(|| format!("{} has no {}", home.display(), abi.libpython()))?;

        let mut include_dirs = vec![headers];
        // Debian's pyconfig.h forwards to this folder. It is exposed alone, because the headers
        // beside it may belong to a newer C library than the one programs are linked to.
        let forwarded = Path::new(MULTIARCH).join(abi.python());
        let configuration = home.join("include").join(&forwarded);
        if configuration.is_dir() {
            let view =
                workspace::target_dir().join(format!("reference/include-{:016x}", digest(&home)));
            ensure_link(configuration, &view.join(forwarded))?;
            include_dirs.push(view);
        }

        let loader = library.with_file_name("ld-linux-x86-64.so.2");
        let loader = (home != Path::new("/usr") && loader.exists()).then_some(loader);
        Ok(Self { abi, version, home, library, include_dirs, loader })
    }

    /// The compiler flags that make `<Python.h>` CPython's.
    pub fn include_flags(&self) -> Vec<String> {
        self.include_dirs.iter().map(|dir| format!("-I{}", dir.display())).collect()
    }

    /// A command that runs `program` on this libpython.
    pub fn command(&self, program: &Path) -> Command {
        self.command_searching(self.library_dir().as_os_str(), program)
    }

    /// A command that runs `program` with this libpython's loader and C library, but takes any
    /// library that `dir` has from there.
    pub fn command_preferring(&self, dir: &Path, program: &Path) -> Command {
        let search_path = [dir, self.library_dir()].map(Path::as_os_str).join(OsStr::new(":"));
        self.command_searching(&search_path, program)
    }

    fn library_dir(&self) -> &Path {
        self.library.parent().expect("a file is in a folder")
    }

    fn command_searching(&self, search_path: &OsStr, program: &Path) -> Command {
        let mut command = Command::new(self.loader.as_deref().unwrap_or(program));
        match self.loader {
            Some(_) => command.arg("--library-path").arg(search_path).arg(program),
            None => command.env("LD_LIBRARY_PATH", search_path),
        };
        command.env("PYTHONHOME", &self.home);
        command
    }

    /// A command that runs its interpreter.
    pub fn interpreter(&self) -> Command {
        self.command(&self.home.join("bin").join(self.abi.python()))
    }
}

fn header_version(headers: &Path) -> Option<String> {
    let text = fs::read_to_string(headers.join("patchlevel.h")).ok()?;
    text.lines().find_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["#define", "PY_VERSION", version] => Some(version.trim_matches('"').to_owned()),
        _ => None,
    })
}
