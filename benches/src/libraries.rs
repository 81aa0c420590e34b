//! The libraries that are compared, and how a workload is built for each and started on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use pyerr_toolchain::{Abi, Language, Library, Profile, Reference, Run, cache, workspace};

use crate::workload::Workload;

const PEER_ABI: Abi = Abi { minor: 11 };
const C_FLAGS: [&str; 6] = ["-std=gnu11", "-O2", "-g", "-Wall", "-Wextra", "-pthread"];

/// A column of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Contender {
    Pyerr,
    /// The libpython whose ABI pyerr implements.
    Python,
    /// libpython 3.11, the last to raise lazily.
    Peer,
    /// `harness/floor.c`.
    Floor,
}

impl Contender {
    pub const ALL: [Self; 4] = [Self::Pyerr, Self::Python, Self::Peer, Self::Floor];

    pub fn label(self) -> String {
        match self {
            Self::Pyerr => "pyerr".to_owned(),
            Self::Python => Abi::DEFAULT.to_string(),
            Self::Peer => PEER_ABI.to_string(),
            Self::Floor => "floor".to_owned(),
        }
    }
}

pub struct Libraries {
    pub profile: Profile,
    pub python: Reference,
    pub peer: Option<Reference>,
    pyerr: Library,
    floor: PathBuf,
}

impl Libraries {
    /// Builds libpyerr and the floor, and finds the others. `peer` names a CPython 3.11.
    pub fn prepare(profile: Profile, peer: Option<&Path>) -> Result<Self> {
        let peer = match peer {
            Some(path) => Some(Reference::at(path, PEER_ABI)?),
            None => Reference::installed(PEER_ABI),
        };
        let python = Reference::find(Abi::DEFAULT)?;
        let floor = output_dir().join("floor").join(Abi::DEFAULT.libpython());
        let mut compiler = Language::C.compiler();
        compiler.args(C_FLAGS).args(["-shared", "-fPIC"]).arg(harness_dir().join("floor.c"));
        compile(compiler, &[harness_dir()], &floor, ())?;
        Ok(Self { profile, python, peer, pyerr: Library::build(profile)?, floor })
    }

    /// Those that can run `workload` on this machine.
    pub fn contenders(&self, workload: &Workload) -> impl Iterator<Item = Contender> {
        let is_present =
            |&contender: &Contender| contender != Contender::Peer || self.peer.is_some();
        workload.contenders.iter().copied().filter(is_present)
    }

    /// Builds `workload` if need be, and says how to start it.
    pub fn launcher(&self, workload: &Workload, contender: Contender) -> Result<Launcher> {
        let peer = self.peer.as_ref().filter(|_| contender == Contender::Peer);
        let reference = peer.unwrap_or(&self.python);
        let program = build(workload, reference)?;
        let library = match contender {
            Contender::Pyerr => self.pyerr.search_dir.join(reference.abi.libpython()),
            Contender::Floor => self.floor.clone(),
            Contender::Python | Contender::Peer => reference.library.clone(),
        };
        let search_dir = library.parent().context("a library is in a folder")?;
        let mut template = reference.command_preferring(search_dir, &program);
        template.arg(workload.size.to_string()).env("LC_ALL", "C.UTF-8").env("PYTHONHASHSEED", "0");
        Ok(Launcher { template, library: library.canonicalize()? })
    }
}

/// Starts one workload on one library.
pub struct Launcher {
    template: Command,
    /// The file that the process must turn out to have loaded.
    pub library: PathBuf,
}

impl Launcher {
    /// A command that inherits no environment, run by `wrapper` unless that is empty.
    pub fn command(&self, wrapper: &[String]) -> Command {
        let Self { template, .. } = self;
        let wrapper = wrapper.iter().map(AsRef::as_ref);
        let mut words = wrapper.chain([template.get_program()]).chain(template.get_args());
        let mut command = Command::new(words.next().expect("the program is among the words"));
        command.args(words).env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
        command.envs(template.get_envs().filter_map(|(name, value)| Some((name, value?))));
        command
    }
}

/// The folder of the compiled workloads and of the last run's results.
pub fn output_dir() -> PathBuf {
    workspace::target_dir().join("bench")
}

fn harness_dir() -> PathBuf {
    workspace::root().join("benches/harness")
}

fn build(workload: &Workload, reference: &Reference) -> Result<PathBuf> {
    let dir = output_dir().join(reference.abi.to_string());
    let compiler = || {
        let mut compiler = Language::C.compiler();
        compiler.args(C_FLAGS).args(reference.include_flags()).arg("-I").arg(harness_dir());
        compiler
    };

    let driver = dir.join("driver/driver.o");
    let mut object = compiler();
    object.arg("-c").arg(harness_dir().join("driver.c"));
    compile(object, &[harness_dir()], &driver, reference)?;

    let source = workload.source();
    let program = dir.join(workload.program).join("workload");
    let mut link = compiler();
    link.arg(&source).arg(driver).arg(&reference.library);
    // The floor lacks most functions, so each must be bound only when it is called.
    link.args(["-ldl", "-Wl,--allow-shlib-undefined,-z,lazy"]);
    compile(link, &[harness_dir(), source.with_file_name("")], &program, reference)?;
    Ok(program)
}

/// Runs `compiler` unless it, `inputs` and the files in `source_dirs` are as they were last time.
fn compile(
    mut compiler: Command,
    source_dirs: &[PathBuf],
    output: &Path,
    inputs: impl std::hash::Hash,
) -> Result<()> {
    let mut sources = Vec::new();
    for dir in source_dirs {
        for entry in fs::read_dir(dir)? {
            sources.push(fs::read(entry?.path())?);
        }
    }
    let key = cache::digest((format!("{compiler:?}"), sources, inputs));
    let dir = output.parent().context("a file is in a folder")?;
    cache::refresh(dir, key, || compiler.arg("-o").arg(output).run())
}
