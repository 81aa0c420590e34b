//! Judging other runtimes by the same cases: libraries that claim libpython's ABI, and interpreters
//! that load extension modules.

mod diagnostics;
mod html;
mod judge;
mod junit;
mod runtime;
mod scoreboard;
mod terminal;
mod verdict;
mod workshop;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::{Library, Profile, Reference, workspace};

use crate::Case;

pub use judge::Judge;
pub use runtime::Runtime;
pub use scoreboard::{Row, Scoreboard};
pub use verdict::{Grade, Verdict};

/// The folders of the manual's chapter on exceptions. The others hold the object model around it.
const EXCEPTION_CHAPTER: [&str; 13] = [
    "errno",
    "exception_objects",
    "formatting",
    "groups",
    "new_classes",
    "printing",
    "raising",
    "recursion",
    "signals",
    "standard_exceptions",
    "tracebacks",
    "unicode_errors",
    "warnings",
];

/// The cases that `filters` select. With none, those of the exception chapter.
pub fn cases(filters: &[String]) -> Result<Vec<Case>> {
    let chapter = EXCEPTION_CHAPTER.map(|folder| format!("conformance/cases/{folder}/"));
    Case::matching(if filters.is_empty() { &chapter } else { filters })
}

/// The runtimes to judge, and where the reports go.
#[derive(Args, Debug)]
#[group(conflicts_with_all = ["check", "fuzz"])]
pub struct Request {
    /// Judge a library that claims libpython's ABI: a path, `pyerr`, or `debian:python3.13`. Repeatable
    #[arg(long = "lib", value_name = "PATH")]
    libraries: Vec<PathBuf>,
    /// Judge an interpreter through extension modules: a path, a command, or `debian:pypy3`. Repeatable
    #[arg(long = "interpreter", value_name = "PATH")]
    interpreters: Vec<PathBuf>,
    /// Where to write the scoreboard [default: target/conformance/scoreboard.html]
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Where to write JUnit XML [default: target/conformance/junit.xml]
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

impl Request {
    /// Whether any of these options was given.
    pub fn is_made(&self) -> bool {
        self.names_a_runtime() || self.html.is_some() || self.junit.is_some()
    }

    fn names_a_runtime(&self) -> bool {
        !self.libraries.is_empty() || !self.interpreters.is_empty()
    }

    /// The runtimes that were named, or else libpyerr.
    pub fn find(&self, reference: &Reference, profile: Profile) -> Result<Vec<Runtime>> {
        let pyerr =
            || Runtime::library(&Library::build_for(reference.abi, profile)?.path, reference);
        if !self.names_a_runtime() {
            return Ok(vec![pyerr()?]);
        }
        let libraries = self.libraries.iter().map(|path| match path.to_str() {
            Some("pyerr") => pyerr(),
            _ => Runtime::library(path, reference),
        });
        libraries.chain(self.interpreters.iter().map(|path| Runtime::interpreter(path))).collect()
    }

    /// Empties the reports, so that a bad path is found before the work, and no old score outlives
    /// a run that fails.
    pub fn clear_reports(&self) -> Result<()> {
        self.report_paths().iter().try_for_each(|path| write(path, ""))
    }

    /// Writes the page and the JUnit file, and says where.
    pub fn write_reports(&self, scoreboard: &Scoreboard) -> Result<()> {
        let [html, junit] = self.report_paths();
        write(&html, &scoreboard.html()?)?;
        write(&junit, &scoreboard.junit()?)?;
        println!("scoreboard: {}\nJUnit XML:  {}", html.display(), junit.display());
        Ok(())
    }

    fn report_paths(&self) -> [PathBuf; 2] {
        [(&self.html, "scoreboard.html"), (&self.junit, "junit.xml")].map(|(chosen, name)| {
            chosen.clone().unwrap_or_else(|| workspace::target_dir().join("conformance").join(name))
        })
    }
}

fn write(path: &Path, text: &str) -> Result<()> {
    let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
    folder
        .and_then(|()| fs::write(path, text))
        .with_context(|| format!("cannot write {}", path.display()))
}
