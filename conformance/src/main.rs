//! The `cargo xtask conformance` command.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anstream::println;
use anyhow::Result;
use clap::Parser;
use clap::builder::FalseyValueParser;
use pyerr_conformance::{
    Case, FuzzOptions, Omission, Outcome, Progress, Suite, leave_out, map_on_all_cores, robustness,
    runtimes, stable_abi, unused_exports,
};
use pyerr_toolchain::{Abi, Library, Profile, Reference};

/// Runs the C cases on libpython and on libpyerr, and compares what they do
#[derive(Parser)]
#[command(bin_name = "cargo xtask conformance")]
struct Options {
    /// Run only the cases whose path contains one of these
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// Also print what each case does on libpython, or how it differs on another runtime
    #[arg(long)]
    show: bool,
    /// Use the unoptimised library, which builds faster
    #[arg(long, env = "PYERR_DEV", value_parser = FalseyValueParser::new())]
    dev: bool,
    /// The CPython to compare with: its prefix, interpreter or shared library [env: PYERR_LIBPYTHON]
    #[arg(long, value_name = "PATH")]
    libpython: Option<PathBuf>,
    /// The version of CPython to compare with
    #[arg(long, default_value_t = Abi::DEFAULT)]
    abi: Abi,
    /// Build the cases against the limited API of 3.11, as old programs of the stable ABI
    #[arg(long)]
    stable_abi: bool,
    /// Build each case in only the first way, which takes a third of the time
    #[arg(long, conflicts_with = "stable_abi")]
    quick: bool,
    /// How long one run of a case may take
    #[arg(long, value_name = "SECONDS", default_value_t = 60, value_parser = clap::value_parser!(u64).range(1..))]
    timeout: u64,
    #[command(flatten)]
    robustness: robustness::Choice,
    #[command(flatten)]
    fuzz: FuzzOptions,
    #[command(flatten, next_help_heading = "Judging other runtimes")]
    runtimes: runtimes::Request,
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

/// Returns the number of failures.
fn run(options: &Options) -> Result<usize> {
    if let Some(check) = options.robustness.check {
        let library = Library::build(Profile::from_dev_flag(options.dev))?;
        return options.robustness.run(check, &library, &options.filters);
    }
    let select = if options.runtimes.is_made() { runtimes::cases } else { Case::matching };
    let mut cases = select(&options.filters)?;
    let omissions = leave_out(&mut cases, options.abi)?;
    let reference = match &options.libpython {
        Some(path) => Reference::at(path, options.abi)?,
        None => Reference::find(options.abi)?,
    };
    if options.runtimes.is_made() {
        return judge_runtimes(options, &reference, &cases);
    }
    let library = Library::build_for(options.abi, Profile::from_dev_flag(options.dev))?;
    println!("libpython {}: {}", reference.version, reference.library.display());
    println!("libpyerr: {}", library.path.display());
    if options.fuzz.is_chosen() {
        return options.fuzz.run(&reference, &library);
    }
    let suite = Suite::new(&reference, &library, Duration::from_secs(options.timeout))?;
    report_omissions(&omissions, options.abi);
    if options.stable_abi {
        return stable_abi::run(&suite, options.abi, &cases);
    }

    let mut progress = Progress::new(cases.len());
    let report = |case: &Case, outcome: &Outcome| {
        progress.erase();
        if let Some(Ok(transcript)) = options.show.then(|| suite.expected(case)) {
            println!("=== {}\n{transcript}\n", case.name);
        }
        if let Err(error) = &outcome.verdict {
            println!("FAILED {}: {error:#}\n", case.name);
        }
        progress.advance();
    };
    let judge = |case: &Case| match options.quick {
        true => Outcome { verdict: suite.judge_under(case, &[]), symbols: Default::default() },
        false => suite.judge(case),
    };
    let outcomes = map_on_all_cores(&cases, judge, report);

    let verdicts = cases.iter().zip(&outcomes);
    let mut failures: Vec<_> = verdicts
        .filter(|(_, outcome)| outcome.verdict.is_err())
        .map(|(case, _)| case.name.clone())
        .collect();
    let passed = cases.len() - failures.len();
    if options.filters.is_empty() && !options.quick {
        let used = outcomes.into_iter().flat_map(|outcome| outcome.symbols).collect();
        let unused = unused_exports(&library.path, &used)?;
        failures
            .extend(unused.iter().map(|name| format!("{name} is exported, and no case uses it")));
    }
    for failure in &failures {
        println!("failed: {failure}");
    }
    println!("{passed} passed, {} failed", failures.len());
    Ok(failures.len())
}

fn report_omissions(omissions: &[Omission], abi: Abi) {
    for omission in omissions {
        println!("{omission}");
    }
    if !omissions.is_empty() {
        let whole = omissions.iter().filter(|omission| omission.is_whole).count();
        println!("left out on {abi}: {whole} whole, {} in part", omissions.len() - whole);
    }
}

/// Returns the number of runs that did not pass.
fn judge_runtimes(options: &Options, reference: &Reference, cases: &[Case]) -> Result<usize> {
    options.runtimes.clear_reports()?;
    let runtimes = options.runtimes.find(reference, Profile::from_dev_flag(options.dev))?;
    let judge = runtimes::Judge::new(reference, runtimes, Duration::from_secs(options.timeout))?;
    let scoreboard = judge.score(cases)?;
    if options.show {
        anstream::print!("{}", scoreboard.findings());
    }
    println!("{}", scoreboard.summary());
    options.runtimes.write_reports(&scoreboard)?;
    scoreboard.shortfall()
}
