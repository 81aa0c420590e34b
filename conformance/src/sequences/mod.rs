//! Generated sequences of calls, run on both libraries. `docs/searching.md` describes them.

mod command;
mod driver;
mod sequence;
mod table;

use std::ffi::OsString;
use std::process::Command;

use anyhow::{Result, anyhow, bail};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use pyerr_toolchain::{Library, Reference};

pub use command::FuzzOptions;
use driver::{Driver, Outputs};
pub use sequence::Sequence;

use crate::{Ending, Transcript};

/// How many sequences go to the drivers at once.
const BATCH: usize = 500;
/// An odd number with mixed bits, since XorShift starts badly from a state that is mostly zeroes.
const SEED_SPREADER: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835;

/// A sequence on which the libraries disagree.
#[derive(Debug)]
pub struct Difference {
    pub sequence: Sequence,
    /// From libpython's output to libpyerr's.
    pub diff: String,
}

/// A driver on each library.
pub struct Fuzzer {
    libpython: Driver,
    libpyerr: Driver,
}

impl Fuzzer {
    /// `environment` is added to that of the driver on `library`.
    pub fn new(
        reference: &Reference,
        library: &Library,
        environment: &[(&str, OsString)],
    ) -> Result<Self> {
        let executable = driver::build(reference)?;
        let mut on_libpyerr = Command::new(&executable);
        on_libpyerr.env("LD_LIBRARY_PATH", &library.search_dir).envs(environment.iter().cloned());
        Ok(Self {
            libpython: Driver::new(reference.command(&executable), &reference.library)?,
            libpyerr: Driver::new(on_libpyerr, &library.path)?,
        })
    }

    /// Runs up to `count` sequences from `seed`, and returns the first difference, shrunk.
    /// `go_on` is told now and then how many have agreed, and may end the search.
    pub fn search(
        &mut self,
        seed: u64,
        count: usize,
        mut go_on: impl FnMut(usize) -> bool,
    ) -> Result<Option<Difference>> {
        let state = (u128::from(seed) + 1).wrapping_mul(SEED_SPREADER).to_le_bytes();
        let generator = TestRng::from_seed(RngAlgorithm::XorShift, &state);
        let mut runner = TestRunner::new_with_rng(Config::default(), generator);
        let strategy = Sequence::strategy();
        let mut agreed = 0;
        while agreed < count {
            let trees = (0..BATCH.min(count - agreed)).map(|_| strategy.new_tree(&mut runner));
            let mut trees: Vec<_> =
                trees.collect::<Result<_, _>>().map_err(|why| anyhow!("{why}"))?;
            let sequences: Vec<_> = trees.iter().map(ValueTree::current).collect();
            if let Some(suspect) = self.first_suspect(&sequences)? {
                // A driver that dies takes its latest output with it, so the culprit may come later.
                for tree in &mut trees[suspect..] {
                    if let Some(difference) = self.try_alone(tree.current())? {
                        return self.shrink(tree, difference).map(Some);
                    }
                }
                bail!(
                    "sequence {} differs only after those before it:\n{}",
                    agreed + suspect,
                    sequences[suspect].program()
                );
            }
            agreed += sequences.len();
            if !go_on(agreed) {
                break;
            }
        }
        Ok(None)
    }

    fn run(&mut self, sequences: &[Sequence]) -> Result<[Outputs; 2]> {
        let mut records = Vec::new();
        sequences.iter().for_each(|sequence| sequence.encode(&mut records));
        let count = sequences.len();
        Ok([self.libpython.run(&records, count)?, self.libpyerr.run(&records, count)?])
    }

    /// The first sequence that both libraries did not finish alike.
    fn first_suspect(&mut self, sequences: &[Sequence]) -> Result<Option<usize>> {
        let [expected, actual] = self.run(sequences)?;
        let masked = |output| Transcript::new(output, b"", Ending::Exit(0));
        let pairs = expected.finished.iter().zip(&actual.finished);
        let agreed = pairs.take_while(|(a, b)| a == b || masked(a) == masked(b)).count();
        if agreed == sequences.len() {
            return Ok(None);
        }
        self.libpython.stop();
        self.libpyerr.stop();
        Ok(Some(agreed))
    }

    fn try_alone(&mut self, sequence: Sequence) -> Result<Option<Difference>> {
        let [expected, actual] = self.run(std::slice::from_ref(&sequence))?;
        let diff = match expected.death {
            Some(ending) => Some(format!("libpython died of it ({ending:?}): a step is not valid")),
            None => expected.transcript().diff(&actual.transcript()),
        };
        if diff.is_some() {
            self.libpyerr.stop();
        }
        Ok(diff.map(|diff| Difference { sequence, diff }))
    }

    fn shrink(
        &mut self,
        tree: &mut impl ValueTree<Value = Sequence>,
        mut least: Difference,
    ) -> Result<Difference> {
        let mut has_candidate = tree.simplify();
        while has_candidate {
            has_candidate = match self.try_alone(tree.current())? {
                Some(difference) => {
                    least = difference;
                    tree.simplify()
                }
                None => tree.complicate(),
            };
        }
        // proptest tries each step once, but dropping one can make an earlier one needless.
        'simplify: loop {
            for candidate in least.sequence.simpler() {
                if let Some(difference) = self.try_alone(candidate)? {
                    least = difference;
                    continue 'simplify;
                }
            }
            return Ok(least);
        }
    }
}
