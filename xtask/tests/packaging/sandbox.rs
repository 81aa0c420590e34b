//! A folder outside the checkout, with the examples and a prefix, where tests act as a user would.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use anyhow::{Context, Result, ensure};
use pyerr_toolchain::{Abi, Language, Reference, Run, workspace};
use tempfile::TempDir;

use crate::curtain::hide_build_tree;
use crate::tools::TOOLS;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The example that every C build system builds.
pub const C_EXAMPLE: &str = "examples/raise_and_fetch.c";

/// The ABI that is packed with `--no-checker`, which also spares an optimised build.
pub const WITHOUT_CHECKER: Abi = Abi { minor: 15 };

/// The folder of an ABI's archives. One run of `dist` serves every test.
fn archives(abi: Abi) -> &'static Path {
    static MADE: [OnceLock<PathBuf>; Abi::SUPPORTED.len()] = [const { OnceLock::new() }; _];
    let index = Abi::SUPPORTED.iter().position(|&known| known == abi).expect("a supported ABI");
    MADE[index].get_or_init(|| {
        let output = Path::new(env!("CARGO_TARGET_TMPDIR")).join("dist");
        let mut dist = xtask();
        dist.args(["dist", "--abi", &abi.to_string(), "--output"]).arg(&output);
        dist.args((abi == WITHOUT_CHECKER).then_some("--no-checker"));
        assert_eq!(dist.read().unwrap().lines().count(), 2, "it names a tarball and a .deb");
        output
    })
}

pub fn xtask() -> Command {
    let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
    xtask.env_remove("DESTDIR");
    xtask
}

pub fn tarball(abi: Abi) -> PathBuf {
    archives(abi).join(format!("{}-{VERSION}-x86_64-linux.tar.gz", abi.name()))
}

pub fn deb(abi: Abi) -> PathBuf {
    archives(abi).join(format!("{}_{VERSION}_amd64.deb", abi.name()))
}

/// What a program that succeeded wrote.
#[derive(Debug, PartialEq)]
pub struct Printed {
    pub stdout: String,
    pub stderr: String,
}

impl Printed {
    pub fn by(command: &mut Command) -> Result<Self> {
        let output = command.output().with_context(|| format!("cannot start {command:?}"))?;
        let (stdout, stderr) =
            (String::from_utf8(output.stdout)?, String::from_utf8(output.stderr)?);
        ensure!(output.status.success(), "{command:?}: {}\n{stdout}{stderr}", output.status);
        Ok(Self { stdout, stderr })
    }
}

pub struct Sandbox {
    _folder: TempDir,
    pub root: PathBuf,
    pub prefix: PathBuf,
}

impl Sandbox {
    /// One where nothing is installed yet. It has copies of `examples/` and `programs/`.
    pub fn empty() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let root = folder.path().canonicalize()?;
        ensure!(!root.starts_with(workspace::root()), "TMPDIR must be outside the checkout");
        let sources = ["examples", "xtask/tests/packaging/programs"];
        let sources = sources.map(|folder| workspace::root().join(folder));
        Command::new("cp").arg("-R").args(sources).arg(&root).read()?;
        Ok(Self { _folder: folder, prefix: root.join("a prefix"), root })
    }

    /// One with the default tarball unpacked at its prefix.
    pub fn installed() -> Result<Self> {
        let sandbox = Self::empty()?;
        sandbox.unpack(Abi::DEFAULT)?;
        Ok(sandbox)
    }

    pub fn unpack(&self, abi: Abi) -> Result<()> {
        fs::create_dir_all(&self.prefix)?;
        let mut tar = Command::new("tar");
        tar.args(["--extract", "--strip-components=1", "--file"]);
        tar.arg(tarball(abi)).current_dir(&self.prefix).read().map(drop)
    }

    pub fn library(&self, abi: Abi) -> PathBuf {
        self.prefix.join("lib").join(abi.soname())
    }

    /// A command that starts in the sandbox, with nothing of cargo's environment or the build tree.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.root).env_clear().env("HOME", &self.root);
        command.env("PATH", &TOOLS.path).env("LC_ALL", "C.UTF-8");
        command.env("PKG_CONFIG_PATH", self.prefix.join("lib/pkgconfig"));
        hide_build_tree(&mut command);
        command
    }

    /// Moves a command of the reference installation into the sandbox.
    pub fn confine(&self, original: &Command) -> Command {
        let mut command = self.command(original.get_program());
        command.args(original.get_args());
        command.envs(original.get_envs().filter_map(|(name, value)| Some((name, value?))));
        command
    }

    /// Runs a command line as make would: after expanding it, a shell reads it again.
    pub fn shell(&self, line: &str) -> Result<Printed> {
        Printed::by(self.command("sh").args(["-c", &format!("eval \"{line}\"")]))
    }

    /// Builds a source file against CPython's own headers and library.
    pub fn build_on_libpython(&self, source: &str) -> Result<PathBuf> {
        let (reference, program) = (Reference::find(Abi::DEFAULT)?, self.root.join("on-libpython"));
        let language = Language::of(Path::new(source)).context("not C or C++")?;
        let mut compiler = language.compiler();
        compiler.current_dir(&self.root).args(reference.include_flags()).arg(source);
        compiler.arg(&reference.library).args(["-Wl,--allow-shlib-undefined", "-o"]);
        compiler.arg(&program).read()?;
        Ok(program)
    }

    /// What a source file prints on the real libpython.
    pub fn expected_of(&self, source: &str) -> Result<Printed> {
        let command = Reference::find(Abi::DEFAULT)?.command(&self.build_on_libpython(source)?);
        let printed = Printed::by(&mut self.confine(&command))?;
        ensure!(format!("{printed:?}").contains("Error: "), "it shows no error: {printed:?}");
        Ok(printed)
    }

    /// Runs a dynamic executable, whose only Python must be `library`.
    pub fn run_on(&self, program: &str, library: Option<&Path>) -> Result<Printed> {
        let program = self.root.join(program);
        assert_eq!(self.pythons_loaded(&mut self.command(&program))?, Vec::from_iter(library));
        assert_names_no_build_tree(&self.command("readelf").arg("-d").arg(&program).read()?);
        Printed::by(&mut self.command(&program))
    }

    /// The real paths of the libpython and libpyerr files that the loader picks for a program.
    pub fn pythons_loaded(&self, program: &mut Command) -> Result<Vec<PathBuf>> {
        let listing = program.env("LD_TRACE_LOADED_OBJECTS", "1").read()?;
        assert_names_no_build_tree(&listing);
        let pythons = listing.lines().filter(|line| line.trim_start().starts_with("libpy"));
        let real_path = |line: &str| {
            let path = line.split_once(" => ").and_then(|(_, rest)| rest.rsplit_once(" ("));
            Ok(Path::new(path.with_context(|| line.to_owned())?.0).canonicalize()?)
        };
        pythons.map(real_path).collect()
    }
}

#[track_caller]
pub fn assert_names_no_build_tree(text: &str) {
    for folder in [workspace::root(), workspace::target_dir()] {
        let inside = format!("{}/", folder.display());
        let names_it = |line: &&str| line.contains(&inside);
        assert_eq!(text.lines().find(names_it), None, "a path of the build tree");
    }
}

/// The files and links below a folder, in order and relative to it.
pub fn files_under(folder: &Path) -> Result<Vec<String>> {
    let listing =
        Command::new("find").arg(folder).args(["!", "-type", "d", "-printf", "%P\\n"]).read()?;
    let mut files: Vec<_> = listing.lines().map(str::to_owned).collect();
    files.sort();
    Ok(files)
}
