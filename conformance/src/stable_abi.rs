//! Runs the cases as programs of the stable ABI, built against headers from before immortal objects.

use anstream::println;
use anyhow::{Context, Result};
use pyerr_toolchain::{Abi, Reference};

use crate::{Builder, Case, Flavour, Headers, Progress, Suite, map_on_all_cores};

/// The cases here must compile. Any other runs if it keeps to the limited API.
const FOLDER: &str = "conformance/cases/stable_abi/";

/// Compares each case that the old limited API can express, and returns the number of failures.
pub fn run(suite: &Suite, abi: Abi, cases: &[Case]) -> Result<usize> {
    let old = Reference::find(Abi::BEFORE_IMMORTALITY)?;
    println!("headers: CPython {}, with Py_LIMITED_API", old.version);
    let builder = Builder::new(Headers::Limited { old: &old, runs_on: abi }, Flavour::Pie)?;
    let judge = |case: &Case| match builder.compile(case) {
        Err(_) if !case.name.starts_with(FOLDER) => None,
        Err(error) => Some(Err(error).with_context(|| format!("does not build as {builder}"))),
        Ok(_) => Some(suite.judge_as(&builder, case)),
    };
    let mut progress = Progress::new(cases.len());
    let verdicts = map_on_all_cores(cases, judge, |case, verdict| {
        progress.erase();
        if let Some(Err(error)) = verdict {
            println!("FAILED {}: {error:#}\n", case.name);
        }
        progress.advance();
    });
    let judged = verdicts.iter().flatten().count();
    let failed = verdicts.iter().flatten().filter(|verdict| verdict.is_err()).count();
    println!("{} cases need more than the limited API of {}", cases.len() - judged, old.abi);
    println!("{} passed, {failed} failed", judged - failed);
    Ok(failed)
}
