//! What an installation holds. `install` writes it under a prefix, and `dist` into archives.
//!
//! The packages of different ABIs have only the command in common, so they install side by side.
//! libpython's names appear only inside folders called `pyerr*`, where no tool looks unless told to.

use std::collections::BTreeSet;
use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::{io, process};

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::{Abi, Checker, Library, Run, workspace};

use crate::{Build, archive};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");
const COMMAND: &str = "bin/pyerr";

/// Which packages to make, and how.
#[derive(Args)]
pub struct Selection {
    /// The versions of CPython whose ABIs are wanted, with commas between
    #[arg(long, value_delimiter = ',', default_values_t = [Abi::DEFAULT])]
    abi: Vec<Abi>,
    /// Leave out the pyerr command and its checked library, which take most of the build's time
    #[arg(long)]
    no_checker: bool,
    #[command(flatten)]
    build: Build,
}

impl Selection {
    /// Builds them all, so that a failure comes before anything is written.
    pub fn build(&self) -> Result<Vec<Package>> {
        self.abi.iter().map(|&abi| Package::build(abi, self)).collect()
    }
}

/// The built files of one ABI, by their paths below the prefix.
pub struct Package {
    pub abi: Abi,
    files: Vec<(PathBuf, Content)>,
}

enum Content {
    /// A copy of a program or a shared library.
    Executable(PathBuf),
    Copy(PathBuf),
    Link(String),
    Text(String),
    /// The one file that depends on where the package will be used from.
    PkgConfig,
}

/// Where a package will be used from.
#[derive(Clone, Copy)]
pub enum Prefix<'a> {
    Fixed(&'a Path),
    Relocatable,
}

impl Package {
    fn build(abi: Abi, selection: &Selection) -> Result<Self> {
        let (profile, has_checker) = (selection.build.profile(), !selection.no_checker);
        let library = Library::build_for(abi, profile)?;
        let (name, soname) = (abi.name(), abi.soname());
        let cmake = |template| Content::Text(fill(template, abi, &[]));
        let mut package = Self { abi, files: Vec::new() };
        package.add(format!("lib/lib{name}.a"), Content::Copy(archive::seal(&library)?));
        package.add(format!("lib/{soname}"), Content::Executable(library.path));
        package.add(format!("lib/lib{name}.so"), Content::Link(soname.clone()));
        package.add(
            format!("lib/pyerr/{abi}/{}", abi.libpython()),
            Content::Link(format!("../../{soname}")),
        );
        package.add_folder(&Path::new("include").join(&name), &abi.include_dir()?)?;
        package.add(format!("lib/pkgconfig/{name}.pc"), Content::PkgConfig);
        package.add(
            format!("lib/cmake/{name}/{name}-config.cmake"),
            cmake(include_str!("../templates/config.cmake")),
        );
        package.add(
            format!("lib/cmake/{name}/{name}-config-version.cmake"),
            cmake(include_str!("../templates/config-version.cmake")),
        );
        package.add(format!("share/doc/{name}/copyright"), Content::Text(copyright(has_checker)?));
        if has_checker {
            let Checker { command, library } = Checker::build(abi, profile)?;
            package
                .add(format!("lib/pyerr/{abi}/checked/libpyerr.so"), Content::Executable(library));
            package.add(COMMAND, Content::Executable(command));
        }
        Ok(package)
    }

    /// Returns whether it had the command.
    pub fn remove_command(&mut self) -> bool {
        self.files.extract_if(.., |(path, _)| path == Path::new(COMMAND)).count() > 0
    }

    fn add(&mut self, path: impl Into<PathBuf>, content: Content) {
        self.files.push((path.into(), content));
    }

    fn add_folder(&mut self, path: &Path, source: &Path) -> Result<()> {
        let entries =
            source.read_dir().with_context(|| format!("cannot list {}", source.display()));
        for entry in entries? {
            let name = entry?.file_name();
            let (path, source) = (path.join(&name), source.join(&name));
            if source.is_dir() {
                self.add_folder(&path, &source)?;
            } else {
                self.add(path, Content::Copy(source));
            }
        }
        Ok(())
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|(path, _)| path.as_path())
    }

    pub fn executables(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().filter_map(|(_, content)| match content {
            Content::Executable(source) => Some(source.as_path()),
            _ => None,
        })
    }

    /// Writes every file below `destination`, which is the prefix or stands in for it.
    pub fn write(&self, destination: &Path, prefix: Prefix) -> Result<()> {
        self.files.iter().try_for_each(|(path, content)| {
            place(&destination.join(path), |file| {
                let (written, mode) = match content {
                    Content::Link(target) => return symlink(target, file),
                    Content::Executable(source) => (fs::copy(source, file).map(drop), 0o755),
                    Content::Copy(source) => (fs::copy(source, file).map(drop), 0o644),
                    Content::Text(text) => (fs::write(file, text), 0o644),
                    Content::PkgConfig => (fs::write(file, pkg_config(self.abi, prefix)), 0o644),
                };
                written.and_then(|()| fs::set_permissions(file, Permissions::from_mode(mode)))
            })
        })
    }
}

/// Replaces each `@KEY@` of a file in `templates/`.
pub fn fill(template: &str, abi: Abi, more: &[(&str, &str)]) -> String {
    let (name, soname, abi) = (abi.name(), abi.soname(), abi.to_string());
    let common = [("NAME", &*name), ("SONAME", &*soname), ("ABI", &*abi), ("VERSION", VERSION)];
    let replace =
        |text: String, (key, value): &(&str, &str)| text.replace(&format!("@{key}@"), value);
    common.iter().chain(more).fold(template.to_owned(), replace)
}

fn pkg_config(abi: Abi, prefix: Prefix) -> String {
    // The loader searches /usr/lib by itself. Elsewhere, programs need to be told.
    let is_system = matches!(prefix, Prefix::Fixed(path) if path == Path::new("/usr"));
    let run_path = if is_system { "" } else { " -Wl,-rpath,${libdir}" };
    let prefix: String = match prefix {
        Prefix::Relocatable => "${pcfiledir}/../..".to_owned(),
        Prefix::Fixed(path) => {
            let escaped = |character| {
                " \t\\\"'#".contains(character).then_some('\\').into_iter().chain([character])
            };
            path.to_string_lossy().chars().flat_map(escaped).collect()
        }
    };
    let template = include_str!("../templates/pkg-config.pc");
    fill(template, abi, &[("RUN_PATH", run_path), ("PREFIX", &prefix)])
}

/// The licence, and those of the crates that are compiled in.
fn copyright(has_checker: bool) -> Result<String> {
    let licence = fs::read_to_string(workspace::root().join("LICENSE"))?;
    let mut tree = workspace::cargo("tree");
    tree.args(["--package", "pyerr-capi"]);
    if has_checker {
        tree.args(["--package", "pyerr-cli", "--features", "pyerr-capi/checked"]);
    }
    tree.args(["--edges", "normal,no-proc-macro", "--prefix", "none", "--no-dedupe"]);
    let tree = tree.args(["--format", "{p}: {l}"]).read()?;
    let crates: BTreeSet<_> =
        tree.lines().filter(|line| !line.is_empty() && !line.starts_with("pyerr")).collect();
    Ok(format!(
        "{licence}\nThe binaries include Rust's standard library (MIT OR Apache-2.0) and crates from \
         this list:\n{}\n",
        Vec::from_iter(crates).join("\n")
    ))
}

/// Makes a file under another name and then renames it, so that a program which is running on an
/// earlier installation keeps its library intact.
fn place(path: &Path, make: impl FnOnce(&Path) -> io::Result<()>) -> Result<()> {
    let partial = path.with_added_extension(process::id().to_string());
    fs::create_dir_all(path.parent().context("a file needs a folder")?)
        .and_then(|()| make(&partial))
        .and_then(|()| fs::rename(&partial, path))
        .inspect_err(|_| _ = fs::remove_file(&partial))
        .with_context(|| format!("cannot install {}", path.display()))
}
