//! The checks that libpyerr must pass alone: of its memory, and under strain. See `docs/limits.md`.

mod allocations;
mod strain;
mod valgrind;

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use anstream::println;
use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};
use pyerr_toolchain::{Abi, Library};

pub use allocations::Allocations;
pub use strain::Strain;
pub use valgrind::Valgrind;

use crate::builder::Linkable;
use crate::progress::Progress;
use crate::{Builder, Case, Flavour, Headers, Program, map_on_all_cores};

/// The runner's options that choose one of these checks.
#[derive(Args)]
pub struct Choice {
    /// Instead of comparing with libpython, check libpyerr alone
    #[arg(long, value_name = "CHECK")]
    pub check: Option<Kind>,
    /// With --check allocations: how many allocations to fail of those that share a call stack
    #[arg(long, value_name = "N", default_value_t = 4, requires = "check", value_parser = clap::value_parser!(u16).range(1..))]
    repeats: u16,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Kind {
    /// Run each case under valgrind
    Valgrind,
    /// Fail each allocation of each case in turn
    Allocations,
    /// Run the programs that libpython does not survive
    Strain,
}

/// How often each harmless thing happened, by its description.
pub type Tally = BTreeMap<&'static str, usize>;

/// A way to judge one C program.
pub trait Check: Sync {
    fn judge(&self, case: &Case) -> Result<Tally>;
}

impl Choice {
    /// Checks the programs that match `filters`, and returns the number of failures.
    pub fn run(&self, kind: Kind, library: &Library, filters: &[String]) -> Result<usize> {
        println!("libpyerr: {}", library.path.display());
        match kind {
            Kind::Valgrind => run(&Valgrind::new(library)?, &own_cases(filters)?),
            Kind::Allocations => {
                run(&Allocations::new(library, self.repeats)?, &own_cases(filters)?)
            }
            Kind::Strain => run(&Strain::new(library)?, &Case::under(&[strain::FOLDER], filters)?),
        }
    }
}

/// Leaves out the cases that run wheels, whose code has leaks and memory errors of its own.
fn own_cases(filters: &[String]) -> Result<Vec<Case>> {
    let mut cases = Case::matching(filters)?;
    cases.retain(|case| !case.needs_wheels());
    ensure!(!cases.is_empty(), "cases that run wheels are not checked for memory");
    Ok(cases)
}

fn run(check: &impl Check, cases: &[Case]) -> Result<usize> {
    let mut progress = Progress::new(cases.len());
    let report = |case: &Case, verdict: &Result<Tally>| {
        progress.erase();
        if let Err(error) = verdict {
            println!("FAILED {}: {error:#}\n", case.name);
        }
        progress.advance();
    };
    let verdicts = map_on_all_cores(cases, |case| check.judge(case), report);

    let mut total = Tally::new();
    for (&event, count) in verdicts.iter().flatten().flatten() {
        *total.entry(event).or_default() += count;
    }
    for (event, count) in total {
        println!("{count:>8} {event}");
    }
    let failed = verdicts.iter().filter(|verdict| verdict.is_err()).count();
    println!("{} passed, {failed} failed", cases.len() - failed);
    Ok(failed)
}

/// The library under test, and the means to build programs for it.
struct Subject<'a> {
    library: &'a Library,
    linkable: Linkable,
    builder: Builder,
}

impl<'a> Subject<'a> {
    fn new(library: &'a Library, flavour: Flavour) -> Result<Self> {
        let (linkable, builder) =
            (Linkable::read(&library.path)?, Builder::new(Headers::Pyerr(Abi::DEFAULT), flavour)?);
        Ok(Self { library, linkable, builder })
    }

    fn build(&self, case: &Case) -> Result<Program> {
        self.builder.build(case, &self.linkable).context("does not build")
    }

    fn command(&self, case: &Case, executable: &Path) -> Result<Command> {
        let mut command = Command::new(executable);
        command.env("LD_LIBRARY_PATH", &self.library.search_dir);
        command.envs(case.extensions()?.map(|extensions| ("PYTHONPATH", extensions.dir)));
        Ok(command)
    }
}
