//! `cargo xtask conformance --fuzz`: its options, progress and report.

use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, Instant};

use anstream::println;
use anyhow::Result;
use clap::{Args, value_parser};
use pyerr_toolchain::{Library, Reference, workspace};

use super::Fuzzer;

const PROGRESS_INTERVAL: Duration = Duration::from_secs(5);

#[derive(Args)]
#[command(next_help_heading = "Generated sequences")]
pub struct FuzzOptions {
    /// Instead of the cases, run generated sequences of calls for this long
    #[arg(long, value_name = "SECONDS", conflicts_with_all = ["filters", "show"], value_parser = value_parser!(u64).range(1..))]
    fuzz: Option<u64>,
    /// Generate the same sequences as an earlier run [default: a new seed]
    #[arg(long, requires = "fuzz")]
    seed: Option<u64>,
    /// Stop sooner, once this many sequences have agreed
    #[arg(long, requires = "fuzz", value_parser = value_parser!(u32).range(1..))]
    count: Option<u32>,
}

impl FuzzOptions {
    pub fn is_chosen(&self) -> bool {
        self.fuzz.is_some()
    }

    /// Searches until the time is up, and returns the number of differences: 0 or 1.
    pub fn run(&self, reference: &Reference, library: &Library) -> Result<usize> {
        let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000_000);
        println!("seed {seed}");
        let mut fuzzer = Fuzzer::new(reference, library, &[])?;
        let (start, limit) = (Instant::now(), Duration::from_secs(self.fuzz.unwrap_or_default()));
        let (mut agreed, mut next_progress) = (0, PROGRESS_INTERVAL);
        let count = self.count.map_or(usize::MAX, |count| count as usize);
        let found = fuzzer.search(seed, count, |so_far| {
            agreed = so_far;
            let elapsed = start.elapsed();
            if elapsed >= next_progress {
                eprintln!("{agreed} sequences in {} s", elapsed.as_secs());
                next_progress = elapsed + PROGRESS_INTERVAL;
            }
            elapsed < limit
        })?;
        let Some(difference) = found else {
            println!("{agreed} sequences agreed in {:.1} s", start.elapsed().as_secs_f64());
            return Ok(0);
        };
        let program = difference.sequence.program();
        let file = workspace::target_dir().join(format!("conformance/sequences/seed_{seed}.c"));
        fs::write(&file, &program)?;
        println!("\n{program}\nFAILED (left is libpython, right is libpyerr)\n{}", difference.diff);
        println!("To keep it as a case, move {} to conformance/cases/sequences", file.display());
        Ok(1)
    }
}
