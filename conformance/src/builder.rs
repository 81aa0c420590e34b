//! Compiling and linking cases. Every product is kept under `target/` until its inputs change.

use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Abi, Language, Reference, Run, fastest_linker, workspace};

use crate::case::{Case, files_under};
use crate::symbols::exports;

const WARNINGS: [&str; 4] = ["-Wall", "-Wextra", "-Werror", "-Wno-deprecated-declarations"];
const LINK_FLAGS: [&str; 4] = ["-Wl,--allow-shlib-undefined", "-pthread", "-lm", "-ldl"];

/// Whose `Python.h` a case is compiled against.
#[derive(Clone, Copy, Debug)]
pub enum Headers<'a> {
    CPython(&'a Reference),
    Pyerr(Abi),
    /// Those of an `old` CPython with `Py_LIMITED_API`, for a program that a later one will run.
    Limited {
        old: &'a Reference,
        runs_on: Abi,
    },
}

/// What kind of program a case is compiled into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavour {
    /// Position-independent C. It holds its own copy of the library data that it names.
    Pie,
    /// C at a fixed address. It also has its own address for each library function that it names.
    NoPie,
    /// Position-independent C++17.
    Cxx,
    /// Position-independent C that tells the memory checks which path it takes.
    Traced,
}

impl Flavour {
    fn language(self) -> Language {
        if self == Self::Cxx { Language::Cxx } else { Language::C }
    }

    /// The flags that choose its code model, when compiling and when linking.
    fn model(self) -> (&'static str, &'static str) {
        if self == Self::NoPie { ("-fno-pie", "-no-pie") } else { ("-fPIE", "-pie") }
    }
}

/// A case, built.
#[derive(Debug)]
pub struct Program {
    pub executable: PathBuf,
    /// The case's own code, without the harness.
    pub object: PathBuf,
    /// A digest of everything that it was built from.
    pub key: u64,
}

/// Builds cases in one flavour against one set of headers.
#[derive(Debug)]
pub struct Builder {
    label: String,
    flavour: Flavour,
    dir: PathBuf,
    flags: Vec<String>,
    key: u64,
}

impl Builder {
    /// Builds the harness, which all cases share.
    pub fn new(headers: Headers, flavour: Flavour) -> Result<Self> {
        let (owner, mut include_dirs) = match headers {
            Headers::CPython(reference) => {
                (format!("CPython {}", reference.abi), reference.include_dirs.clone())
            }
            Headers::Pyerr(abi) => (abi.name(), vec![abi.include_dir()?]),
            Headers::Limited { old, runs_on } => {
                let limiter = workspace::root().join("conformance/instruments/stable_abi");
                let dirs = [vec![limiter], old.include_dirs.clone()].concat();
                (format!("limited {} on {runs_on}", old.abi), dirs)
            }
        };
        let (kind, folder) = match flavour {
            Flavour::Pie => ("PIE", "pie"),
            Flavour::NoPie => ("non-PIE", "no-pie"),
            Flavour::Cxx => ("C++", "c++"),
            Flavour::Traced => ("traced PIE", "traced"),
        };
        if flavour == Flavour::Traced {
            include_dirs.insert(0, workspace::root().join("conformance/instruments/traced"));
        }
        let mut flags = vec!["-g1".to_owned(), flavour.model().0.to_owned()];
        flags.extend(
            (flavour == Flavour::Traced).then(|| "-fsanitize-coverage=trace-pc".to_owned()),
        );
        flags.extend(WARNINGS.map(String::from));
        flags.extend(include_dirs.iter().map(|dir| format!("-I{}", dir.display())));

        let harness = workspace::root().join("conformance/harness");
        let mut sources = [files_under(&harness, "h")?, files_under(&harness, "c")?].concat();
        sources.push(workspace::root().join("conformance/src/probe.c"));
        let mut inputs = sources.clone();
        for dir in &include_dirs {
            inputs.extend(files_under(dir, "h")?);
        }
        let contents = inputs.iter().map(fs::read).collect::<Result<Vec<_>, _>>()?;
        let mut compiler = flavour.language().compiler();
        let compiler = (compiler.arg("--version").read()?, format!("{compiler:?}"));
        // This file is an input too, for the flags that are spelled out in it.
        let key = digest((compiler, &flags, contents, include_str!("builder.rs")));

        let dir = workspace::target_dir()
            .join("conformance")
            .join(owner.to_lowercase().replace(' ', "-"))
            .join(folder);
        let builder =
            Self { label: format!("{kind} with {owner}'s headers"), flavour, dir, flags, key };
        refresh(&builder.harness_dir(), key, || builder.build_harness(&sources, headers))
            .with_context(|| format!("cannot build the harness as {builder}"))?;
        Ok(builder)
    }

    fn harness_dir(&self) -> PathBuf {
        self.dir.join("harness")
    }

    fn compiler(&self, language: Language) -> Command {
        let mut compiler = language.compiler();
        compiler.args(&self.flags).args(match language {
            Language::C => ["-std=gnu11"].as_slice(),
            Language::Cxx => &["-std=c++17", "-xc++"],
        });
        compiler
    }

    fn build_harness(&self, sources: &[PathBuf], headers: Headers) -> Result<()> {
        let portable = matches!(headers, Headers::Limited { .. }).then_some("-DCASE_PORTABLE");
        let dir = self.harness_dir();
        let mut archiver = Command::new("ar");
        archiver.current_dir(&dir).args(["rcs", "libcase.a"]);
        for source in sources {
            let name = Path::new(source.file_name().context("a source has a name")?);
            if Language::of(source).is_none() {
                fs::copy(source, dir.join(name))?;
                continue;
            }
            // The harness releases what it owns on every path, so its own path is of no interest.
            let untraced =
                (self.flavour == Flavour::Traced).then_some("-fno-sanitize-coverage=trace-pc");
            self.compiler(Language::C)
                .current_dir(&dir)
                .args(untraced)
                .args(portable)
                .arg("-c")
                .arg(source)
                .read()?;
            archiver.arg(name.with_extension("o"));
        }
        archiver.read()?;
        // Reading Python.h is most of the work of compiling a case.
        self.compiler(Language::C)
            .current_dir(&dir)
            .args(["-xc-header", "case.h", "-o", "case.h.gch"])
            .read()?;
        Ok(())
    }

    /// Compiles a case, and returns its object file and the digest of its inputs.
    pub(crate) fn compile(&self, case: &Case) -> Result<(PathBuf, u64)> {
        let dir = self.dir.join(&case.name).join("compiled");
        let (object, key) = (dir.join("case.o"), digest((self.key, case.digest()?)));
        refresh(&dir, key, || {
            // From its own folder, so that `__FILE__` holds no path of this machine.
            let (folder, file) =
                case.source.parent().zip(case.source.file_name()).context("a case is a file")?;
            let mut compiler = self.compiler(self.flavour.language());
            compiler.current_dir(folder).arg("-I").arg(self.harness_dir());
            if case.opens_with_harness() {
                // The compiler ignores a precompiled header that a fixture includes.
                compiler.arg("-include").arg(self.harness_dir().join("case.h"));
            }
            compiler.args(["-pipe", "-c"]).arg(file).arg("-o").arg(&object).read().map(drop)
        })?;
        Ok((object, key))
    }

    /// Compiles a case and links it to `library`.
    pub(crate) fn build(&self, case: &Case, library: &Linkable) -> Result<Program> {
        let (object, object_key) = self.compile(case)?;
        let dir = self.dir.join(&case.name).join("linked");
        let (executable, key) = (dir.join("case"), digest((object_key, library.key)));
        refresh(&dir, key, || {
            let mut linker = self.flavour.language().compiler();
            linker.args(fastest_linker()).arg(self.flavour.model().1).arg(&object);
            linker.args(["probe.o", "libcase.a"].map(|name| self.harness_dir().join(name)));
            linker.arg("-Wl,--no-as-needed").arg(&library.path).args(LINK_FLAGS);
            linker.arg("-o").arg(&executable).read().map(drop)
        })?;
        Ok(Program { executable, object, key })
    }
}

impl fmt::Display for Builder {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.label)
    }
}

/// A shared library as the linker sees it. Programs are linked again only when its exports change.
#[derive(Debug)]
pub(crate) struct Linkable {
    path: PathBuf,
    key: u64,
}

impl Linkable {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self { path: path.to_owned(), key: digest(exports(path)?) })
    }
}
