//! Finding a runtime to judge, and starting a built case on it.

use std::env;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use pyerr_toolchain::cache::{digest, ensure_link, refresh};
use pyerr_toolchain::{Reference, Run, debian, workspace};

use crate::extensions::Extensions;
use crate::symbols::exports;
use crate::{Transcript, process};

const MULTIARCH_LIB: &str = "lib/x86_64-linux-gnu";
/// Keeps a runtime that allocates for ever from taking the machine with it.
const MOST_MEMORY: libc::rlim_t = 4 << 30;

/// Calls the case from a frame that has no source, since only some interpreters can quote `-c`.
const LAUNCHER: &str = "\
import sys
sys.path.insert(0, sys.argv.pop())
import pyerr_case
del sys.path[0]
exec(compile('pyerr_case.run()', '<launcher>', 'exec'))";

const SELF_DESCRIPTION: &str = "\
import platform, sys, sysconfig
name, language = platform.python_implementation(), platform.python_version()
own = '%d.%d.%d' % tuple(sys.implementation.version[:3])
print(name, language if name == 'CPython' else '%s (Python %s)' % (own, language))
print(sys.executable)
print(sysconfig.get_config_var('EXT_SUFFIX'))
print(sysconfig.get_path('include'))
print(sysconfig.get_path('platinclude'))";

/// Something that implements the C API.
#[derive(Debug, Hash)]
pub struct Runtime {
    pub name: String,
    /// The library, or the interpreter.
    pub path: PathBuf,
    pub(super) kind: Kind,
    /// The dynamic loader that came with it, if it brought a C library of its own.
    loader: Option<PathBuf>,
    search_path: Vec<PathBuf>,
}

#[derive(Debug, Hash)]
pub(super) enum Kind {
    /// It stands in for libpython under a program. `home` holds its standard library.
    Library { home: PathBuf },
    /// It imports an extension module, built with these headers into a file with this suffix.
    Interpreter { include_dirs: Vec<PathBuf>, suffix: String },
}

impl Runtime {
    /// The shared library at `path`, which is to stand in for the reference's.
    pub fn library(path: &Path, reference: &Reference) -> Result<Self> {
        ensure!(
            path != Path::new("debian:pypy3"),
            "PyPy has no library with libpython's ABI; judge it with --interpreter"
        );
        let path = match debian_package(path)? {
            Some((name, prefix)) => prefix.join(MULTIARCH_LIB).join(format!("lib{name}.so.1.0")),
            None => path.to_owned(),
        };
        let path =
            path.canonicalize().with_context(|| format!("cannot open {}", path.display()))?;
        ensure!(path.is_file(), "{} is not a shared library", path.display());
        exports(&path)?;
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        let name = file.split(".so").next().unwrap_or_default().to_owned();

        let drop_in = workspace::target_dir()
            .join(format!("conformance/runtimes/drop-in-{:016x}", digest(&path)));
        ensure_link(&path, &drop_in.join(reference.abi.libpython()))?;
        let standard_library = Path::new("lib").join(name.trim_start_matches("lib")).join("os.py");
        let prefix =
            path.ancestors().skip(2).take(2).find(|dir| dir.join(&standard_library).exists());
        let home = prefix.unwrap_or(&reference.home).to_owned();
        let mut search_path = vec![drop_in];
        search_path.extend(path.parent().map(Path::to_owned));
        search_path.extend(callers_search_path());
        let loader = prefix.and_then(private_loader);
        Ok(Self { name, path, kind: Kind::Library { home }, loader, search_path })
    }

    /// The interpreter at `path`, or of that name on `PATH`. It is asked where its headers are.
    pub fn interpreter(path: &Path) -> Result<Self> {
        let found = match debian_package(path)? {
            Some((name, prefix)) => prefix.join("bin").join(name),
            None => env::split_paths(&env::var_os("PATH").unwrap_or_default())
                .map(|dir| dir.join(path))
                .find(|candidate| path.components().count() == 1 && candidate.is_file())
                .unwrap_or_else(|| path.to_owned()),
        };
        Self::ask_interpreter(&found, callers_search_path())
            .with_context(|| format!("cannot use {} as an interpreter", path.display()))
    }

    /// The reference's own interpreter.
    pub(super) fn interpreter_of(reference: &Reference) -> Result<Self> {
        let path = reference.home.join("bin").join(reference.abi.python());
        let library_dir = reference.library.parent().map(Path::to_owned);
        Self::ask_interpreter(&path, library_dir.into_iter().collect())
            .with_context(|| format!("cannot use the reference's interpreter, {}", path.display()))
    }

    fn ask_interpreter(path: &Path, mut search_path: Vec<PathBuf>) -> Result<Self> {
        let real = path.canonicalize()?;
        let loader = real.ancestors().nth(2).and_then(private_loader);
        search_path.extend(loader.as_deref().and_then(Path::parent).map(Path::to_owned));
        let mut command = loaded_by(loader.as_deref(), &search_path, &std::path::absolute(path)?);
        let answer = command.args(["-c", SELF_DESCRIPTION]).read()?;
        let [name, executable, suffix, include, platform_include] =
            answer.lines().collect::<Vec<_>>()[..]
        else {
            bail!("it does not answer as Python 3 does");
        };
        ensure!(
            Path::new(include).join("Python.h").exists(),
            "{include} has no Python.h; install the interpreter's development package"
        );
        let mut include_dirs = vec![PathBuf::from(include), platform_include.into()];
        include_dirs.retain(|dir| dir.is_dir());
        include_dirs.dedup();
        // Its own word for its file sees through a version manager's script.
        let path =
            Some(PathBuf::from(executable)).filter(|file| loader.is_none() && file.is_file());
        let kind = Kind::Interpreter { include_dirs, suffix: suffix.to_owned() };
        Ok(Self { name: name.to_owned(), path: path.unwrap_or(real), kind, loader, search_path })
    }

    pub fn is_interpreter(&self) -> bool {
        matches!(self.kind, Kind::Interpreter { .. })
    }

    /// Runs a built case.
    pub(super) fn run(
        &self,
        built: &Path,
        extensions: Option<&Extensions>,
        timeout: Duration,
    ) -> Result<Transcript> {
        let transcript = process::run(self.command(built, extensions), timeout)?;
        // An interpreter that is not position-independent has objects at short addresses.
        Ok(if self.is_interpreter() {
            transcript.with_short_addresses_masked()
        } else {
            transcript
        })
    }

    /// A command that runs a case, built as a program or a module as this runtime needs.
    pub(super) fn command(&self, built: &Path, extensions: Option<&Extensions>) -> Command {
        let start = |program| loaded_by(self.loader.as_deref(), &self.search_path, program);
        let mut command = start(if self.is_interpreter() { &self.path } else { built });
        match &self.kind {
            Kind::Library { home } => command.env("PYTHONHOME", home),
            Kind::Interpreter { .. } => {
                command.args(["-S", "-c", LAUNCHER]).arg(built.with_file_name(""))
            }
        };
        command.envs(extensions.map(|extensions| ("PYTHONPATH", &extensions.dir)));
        // SAFETY: the closure makes one system call, which a forked child may, on a live limit.
        unsafe {
            command.pre_exec(|| {
                let limit = libc::rlimit { rlim_cur: MOST_MEMORY, rlim_max: MOST_MEMORY };
                libc::setrlimit(libc::RLIMIT_DATA, &limit);
                Ok(())
            })
        };
        command
    }
}

fn loaded_by(loader: Option<&Path>, search_path: &[PathBuf], program: &Path) -> Command {
    let folders: Vec<_> = search_path.iter().map(|dir| dir.as_os_str()).collect();
    let search_path = folders.join(":".as_ref());
    let mut command = Command::new(loader.unwrap_or(program));
    match loader {
        Some(_) => command.arg("--library-path").arg(search_path).arg(program),
        None => command.env("LD_LIBRARY_PATH", search_path),
    };
    command
}

/// The loader of an installation that was unpacked with its own C library.
fn private_loader(prefix: &Path) -> Option<PathBuf> {
    let loader = prefix.join(MULTIARCH_LIB).join("ld-linux-x86-64.so.2");
    (loader.exists() && !matches!(prefix.to_str(), Some("/" | "/usr"))).then_some(loader)
}

/// A runtime that is not installed yet may need this to find its own libraries.
fn callers_search_path() -> Vec<PathBuf> {
    let path = env::var_os("LD_LIBRARY_PATH").unwrap_or_default();
    env::split_paths(&path).flat_map(|dir| dir.canonicalize()).collect()
}

/// For `debian:NAME`, unpacks that interpreter with its headers, and returns its name and prefix.
fn debian_package(path: &Path) -> Result<Option<(&str, PathBuf)>> {
    let Some(name) = path.to_str().and_then(|text| text.strip_prefix("debian:")) else {
        return Ok(None);
    };
    let headers = match name.strip_prefix("python3.").map(str::parse::<u8>) {
        Some(Ok(_)) => format!("lib{name}-dev"),
        _ if name == "pypy3" => format!("{name}-dev"),
        _ => bail!("`debian:` takes `pypy3` or a version of CPython, such as `python3.13`"),
    };
    let root = workspace::target_dir().join("runtimes").join(name);
    refresh(&root, 0, || {
        eprintln!("Fetching {name} from Debian into {} (once)", root.display());
        debian::unpack(debian::Suite::Named(debian::PYTHON_SUITE), &[name, &headers], &root)
    })?;
    Ok(Some((name, root.join("usr"))))
}
