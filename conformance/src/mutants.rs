//! Faulty versions of the library's functions, which show that the suite can fail.
//! `mutants.c` is the other half.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fmt;
use std::path::PathBuf;

use anyhow::Result;
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Language, Run, workspace};

/// Where a reference changes hands. A number is a parameter's index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Result,
    Argument(usize),
    /// What the function stores through a pointer.
    Stored(usize),
    /// What a pointer held before the call.
    Replaced(usize),
    /// What it holds afterwards.
    Replacement(usize),
    /// The first of `...`, when the format before it opens with `N`.
    Unit(usize),
    /// The same, in a `va_list`.
    ListedUnit(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Leak,
    OverRelease,
}

/// One function with one fault.
#[derive(Clone, Debug)]
pub struct Mutant {
    pub function: String,
    pub place: Place,
    pub fault: Fault,
}

impl Place {
    fn name_and_index(self) -> (&'static str, usize) {
        match self {
            Self::Result => ("result", 0),
            Self::Argument(index) => ("argument", index),
            Self::Stored(index) => ("stored", index),
            Self::Replaced(index) => ("replaced", index),
            Self::Replacement(index) => ("replacement", index),
            Self::Unit(index) => ("unit", index),
            Self::ListedUnit(index) => ("listed-unit", index),
        }
    }
}

impl fmt::Display for Mutant {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let verb = if self.fault == Fault::Leak { "leaks" } else { "over-releases" };
        write!(formatter, "{} that {verb} at {:?}", self.function, self.place)
    }
}

/// A library that stands in front of libpyerr, and can act as any of some mutants.
#[derive(Debug)]
pub struct Interposer {
    path: PathBuf,
}

impl Interposer {
    pub fn build(mutants: &[Mutant]) -> Result<Self> {
        let functions: BTreeSet<_> = mutants.iter().map(|mutant| &mutant.function).collect();
        let list: String = functions.iter().map(|name| format!("STAND_IN({name})")).collect();
        let dir =
            workspace::target_dir().join(format!("conformance/mutants/{:016x}", digest(&list)));
        let path = dir.join("libmutants.so");
        refresh(&dir, digest(include_str!("mutants.c")), || {
            let mut compiler = Language::C.compiler();
            compiler.args(["-shared", "-fPIC", "-Wall", "-Wextra", "-Werror"]);
            compiler.arg(format!("-DFUNCTIONS={list}"));
            compiler.arg(workspace::root().join("conformance/src/mutants.c"));
            compiler.arg("-ldl").arg("-o").arg(&path).read().map(drop)
        })?;
        Ok(Self { path })
    }

    /// The variables that put it in front of the library, as `mutant` or with no fault at all.
    pub fn environment(&self, mutant: Option<&Mutant>) -> Vec<(&'static str, OsString)> {
        let choice = mutant.map(|Mutant { function, place, fault }| {
            let (place, index) = place.name_and_index();
            let change = if *fault == Fault::Leak { 1 } else { -1 };
            ("PYERR_MUTANT", format!("{function} {place} {index} {change}").into())
        });
        [("LD_PRELOAD", self.path.clone().into())].into_iter().chain(choice).collect()
    }
}
