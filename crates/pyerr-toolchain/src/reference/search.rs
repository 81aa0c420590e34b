//! Finding a reference libpython: where the user says, on this machine, or in Debian's archive.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};

use super::Reference;
use crate::debian::{self, Suite};
use crate::{Abi, Run, cache, workspace};

impl Reference {
    /// The environment variable that names installations as [`Reference::at`] takes them, separated
    /// by colons.
    pub const VARIABLE: &str = "PYERR_LIBPYTHON";

    /// Takes the one the user names, else an installed one, else downloads Debian's. Patch releases
    /// change behaviour, so an installed one that is older than pyerr's model is the last resort.
    pub fn find(abi: Abi) -> Result<Self> {
        let named = env::var_os(Self::VARIABLE).unwrap_or_default();
        if let Some(reference) =
            Self::among(&named, abi).with_context(|| format!("{} is wrong", Self::VARIABLE))?
        {
            return Ok(reference);
        }
        let found = match Self::installed(abi) {
            Some(installed) if installed.is_recent() => Ok(installed),
            Some(old) => Self::from_debian(abi).or_else(|error| {
                eprintln!("warning: CPython {} is older than the release that pyerr follows, and Debian's could not be fetched: {error:#}", old.version);
                Ok(old)
            }),
            None => Self::from_debian(abi),
        };
        found.with_context(|| {
            format!(
                "no libpython {abi} to compare with: none is installed, and Debian's could not be fetched.\n\
                 Install one with `uv python install {abi}`, with `pyenv install {abi}` or as your \
                 system's libpython{abi}-dev,\nor set {} to the prefix of one built with --enable-shared",
                Self::VARIABLE
            )
        })
    }

    /// Whether it is at least the patch release that `include/pyerr.h` names for its version.
    fn is_recent(&self) -> bool {
        let header =
            fs::read_to_string(workspace::include_dir().join("pyerr.h")).unwrap_or_default();
        let micro_in = |text: &str| -> Option<u32> {
            let (_, rest) = text.split_once(&format!("\"{}.", self.abi))?;
            rest.split(|character: char| !character.is_ascii_digit()).next()?.parse().ok()
        };
        micro_in(&format!("\"{}", self.version)) >= micro_in(&header)
    }

    /// The first of `paths` that has this version. A path that has no supported one is an error.
    fn among(paths: &OsStr, abi: Abi) -> Result<Option<Self>> {
        let known = || Abi::SUPPORTED.iter().chain([&Abi::BEFORE_IMMORTALITY]);
        for path in env::split_paths(paths).filter(|path| !path.as_os_str().is_empty()) {
            match Self::at(&path, abi) {
                Err(_) if known().any(|&other| Self::at(&path, other).is_ok()) => {}
                found => return found.map(Some),
            }
        }
        Ok(None)
    }

    /// The installation that `path` belongs to: its prefix, its interpreter, its shared library,
    /// or a folder that packages were unpacked into.
    pub fn at(path: &Path, abi: Abi) -> Result<Self> {
        let real =
            path.canonicalize().with_context(|| format!("cannot open {}", path.display()))?;
        let homes = if real.is_dir() {
            vec![real.join("usr"), real]
        } else {
            real.ancestors().skip(2).take(2).map(Path::to_owned).collect()
        };
        let headers = Path::new("include").join(abi.python()).join("Python.h");
        let home = homes.iter().find(|home| home.join(&headers).exists()).with_context(|| {
            format!(
                "{} is not part of a CPython {abi} that has {}",
                path.display(),
                headers.display()
            )
        })?;
        Self::under(home, abi)
    }

    /// One that is on `PATH`, or that pyenv or uv manages.
    pub fn installed(abi: Abi) -> Option<Self> {
        let path = env::var_os("PATH").unwrap_or_default();
        let on_path = env::split_paths(&path).map(|dir| dir.join(abi.python()));
        let managed = [["pyenv", "root"].as_slice(), &["uv", "python", "dir"]]
            .into_iter()
            .flat_map(managed_by);
        on_path.chain(managed).find_map(|candidate| Self::at(&candidate, abi).ok())
    }

    fn from_debian(abi: Abi) -> Result<Self> {
        let root = workspace::target_dir().join("reference").join(abi.python());
        let home = root.join("usr");
        // The key is constant, so that a new compiler does not cause a new download.
        cache::refresh(&root, 0, || {
            eprintln!("Fetching CPython {abi} from Debian into {} (once)", root.display());
            let packages: [&str; _] = [&format!("libpython{abi}-dev"), &abi.python()];
            debian::unpack(Suite::Named(abi.debian_suite()), &packages, &root)?;
            if abi == Abi::BEFORE_IMMORTALITY {
                return Ok(());
            }
            // Without bytecode, every traceback that libpython prints compiles a dozen modules.
            let mut python = Self::under(&home, abi)?.interpreter();
            python
                .args(["-m", "compileall", "-q"])
                .arg(home.join("lib").join(abi.python()))
                .read()?;
            Ok(())
        })?;
        Self::under(&home, abi)
    }
}

/// The installations of a version manager, given the command that prints its folder.
fn managed_by(command: &[&str]) -> Vec<PathBuf> {
    let Ok(dir) = Command::new(command[0]).args(&command[1..]).read().map(PathBuf::from) else {
        return Vec::new();
    };
    let entries = [dir.join("versions"), dir].into_iter().flat_map(|dir| dir.read_dir()).flatten();
    let mut homes: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    // Newest first: of two names that differ only in a number, the longer has the greater.
    homes.sort_by_key(|home| std::cmp::Reverse((home.as_os_str().len(), home.clone())));
    homes
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILES: [&str; 4] = [
        "lib/libpython3.14.so.1.0",
        "bin/python3.14",
        "include/python3.14/Python.h",
        "include/python3.14/patchlevel.h",
    ];

    fn installation(files: &[&str]) -> tempfile::TempDir {
        let home = tempfile::tempdir().unwrap();
        for file in files.iter().map(|file| home.path().join(file)) {
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(file, "#define PY_VERSION  \"3.14.1\"\n").unwrap();
        }
        home
    }

    #[test]
    fn an_installation_is_named_by_its_prefix_library_or_interpreter() {
        let home = installation(&FILES);
        for part in ["", FILES[0], FILES[1]] {
            let reference = Reference::at(&home.path().join(part), Abi::DEFAULT).unwrap();
            assert_eq!(reference.library, home.path().canonicalize().unwrap().join(FILES[0]));
            assert_eq!(reference.version, "3.14.1");
        }
    }

    #[test]
    fn an_early_patch_release_is_not_recent() {
        let early = Reference::at(installation(&FILES).path(), Abi::DEFAULT).unwrap();
        assert!(!early.is_recent());
        assert!(Reference { version: "3.14.100+".into(), ..early }.is_recent());
    }

    #[test]
    fn one_without_a_shared_library_is_refused() {
        let error = Reference::at(installation(&FILES[1..]).path(), Abi::DEFAULT).unwrap_err();
        assert!(error.to_string().ends_with("has no libpython3.14.so.1.0"), "{error}");
    }

    #[test]
    fn a_list_may_lack_a_version_but_not_name_a_wrong_path() {
        let (home, empty) = (installation(&FILES), installation(&[]));
        let paths = home.path().as_os_str();
        assert!(Reference::among(paths, Abi::DEFAULT).unwrap().is_some());
        assert!(Reference::among(paths, Abi { minor: 13 }).unwrap().is_none());
        let paths = env::join_paths([empty.path(), home.path()]).unwrap();
        assert!(Reference::among(&paths, Abi::DEFAULT).is_err());
    }

    #[test]
    fn another_version_is_refused() {
        let error = Reference::at(installation(&FILES).path(), Abi { minor: 13 }).unwrap_err();
        assert!(error.to_string().contains("is not part of a CPython 3.13"), "{error}");
    }
}
