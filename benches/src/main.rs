//! `cargo xtask bench`: the table, a check of every workload, or one workload under a profiler.

use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use clap::builder::FalseyValueParser;
use pyerr_bench::libraries::{Contender, Libraries, output_dir};
use pyerr_bench::process::Timer;
use pyerr_bench::workload::{SCALES, Workload};
use pyerr_bench::{chart, measure, page, table};
use pyerr_toolchain::{Profile, Run};

/// Times C workloads on libpyerr and on libpython, and prints the ratios
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Options {
    /// Take only the workloads whose names contain one of these
    filters: Vec<String>,
    /// Put the results and their chart in docs/performance.md
    #[arg(long, conflicts_with_all = ["filters", "check", "steps"])]
    write: bool,
    /// Check that the workloads give the right results, and time nothing
    #[arg(long, conflicts_with = "steps")]
    check: bool,
    /// Run one workload for this many steps, under the command that follows `--`
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    /// The library for --steps: pyerr, 3.14, 3.11 or floor
    #[arg(long, value_name = "LIBRARY", default_value = "pyerr", value_parser = contender, requires = "steps")]
    on: Contender,
    /// The CPython 3.11 to compare with, instead of the first that is installed
    #[arg(long, value_name = "PREFIX")]
    peer: Option<PathBuf>,
    /// Use the unoptimised library, which builds faster
    #[arg(long, env = "PYERR_DEV", value_parser = FalseyValueParser::new())]
    dev: bool,
    /// A profiler and its arguments
    #[arg(last = true, requires = "steps")]
    profiler: Vec<String>,
}

fn contender(label: &str) -> Result<Contender> {
    let found = Contender::ALL.into_iter().find(|contender| contender.label() == label);
    found
        .with_context(|| format!("choose from {}", Contender::ALL.map(Contender::label).join(", ")))
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<()> {
    ensure!(!(options.write && options.dev), "--write takes figures only from a release build");
    let workloads = Workload::matching(&options.filters);
    ensure!(!workloads.is_empty(), "no workload matches; there are:\n{}", names(Workload::all()));
    let libraries =
        Libraries::prepare(Profile::from_dev_flag(options.dev), options.peer.as_deref())?;
    match options.steps {
        Some(steps) => profile(&libraries, &workloads, steps, options),
        None if options.check => check(&libraries, &workloads),
        None => compare(&libraries, &workloads, options.write),
    }
}

fn names(workloads: impl Iterator<Item = Workload>) -> String {
    workloads.map(|workload| format!("  {workload}")).collect::<Vec<_>>().join("\n")
}

/// A missed target is reported. Only a workload that goes wrong is an error.
fn compare(libraries: &Libraries, workloads: &[Workload], write: bool) -> Result<()> {
    let (mut rows, mut failures) = (Vec::new(), 0);
    for (index, &workload) in workloads.iter().enumerate() {
        eprintln!("[{}/{}] {workload}", index + 1, workloads.len());
        let row = measure::measure(libraries, workload)?;
        for (&contender, result) in &row.results {
            failures += usize::from(report_failure(&workload, contender, result));
        }
        rows.push(row);
    }
    let results = format!("{}\n{}", page::conditions(libraries)?, table::tables(&rows));
    print!("\n{results}");
    let chart = chart::chart(&rows);
    fs::write(output_dir().join(page::CHART), &chart)?;
    ensure!(failures == 0, "{failures} of the runs failed");
    if write { page::write(&results, &chart) } else { Ok(()) }
}

/// Chains and groups are checked only at their smallest size, if that is selected.
fn check(libraries: &Libraries, workloads: &[Workload]) -> Result<()> {
    let is_repeat = |workload: &Workload| {
        SCALES[1..].contains(&workload.size)
            && workloads
                .iter()
                .any(|other| (other.program, other.size) == (workload.program, SCALES[0]))
    };
    let (mut runs, mut failures) = (0, 0);
    for workload in workloads.iter().filter(|workload| !is_repeat(workload)) {
        for contender in libraries.contenders(workload) {
            let timer = Timer::start(workload, libraries.launcher(workload, contender)?);
            let result = timer.and_then(|mut timer| timer.time(1).and_then(|_| timer.finish()));
            failures += usize::from(report_failure(workload, contender, &result));
            runs += 1;
        }
    }
    ensure!(failures == 0, "{failures} of {runs} runs failed");
    println!("All {runs} runs passed their checks.");
    Ok(())
}

/// Says whether there was one.
fn report_failure<T>(workload: &Workload, contender: Contender, result: &Result<T>) -> bool {
    if let Err(error) = result {
        eprintln!("{workload} failed on {}: {error:#}", contender.label());
    }
    result.is_err()
}

fn profile(
    libraries: &Libraries,
    workloads: &[Workload],
    steps: u64,
    options: &Options,
) -> Result<()> {
    let [workload] = workloads else {
        bail!("--steps runs one workload, and these match:\n{}", names(workloads.iter().copied()));
    };
    ensure!(
        libraries.contenders(workload).any(|contender| contender == options.on),
        "{workload} cannot run on {} here",
        options.on.label()
    );
    libraries
        .launcher(workload, options.on)?
        .command(&options.profiler)
        .arg(steps.to_string())
        .run()
}
