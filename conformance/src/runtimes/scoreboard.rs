//! The verdicts of a run, and the counts that every report draws from them.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::{Grade, Runtime, Verdict};
use crate::Case;

/// One case on every runtime.
#[derive(Debug)]
pub struct Row {
    pub case: Case,
    /// The reference's exports that its own code uses.
    pub uses: BTreeSet<String>,
    /// One for each runtime, in order.
    pub verdicts: Vec<Verdict>,
}

/// Every case on every runtime.
#[derive(Debug)]
pub struct Scoreboard {
    /// What they were compared with.
    pub reference: String,
    pub runtimes: Vec<Runtime>,
    pub rows: Vec<Row>,
}

impl Scoreboard {
    /// The verdicts on the runtime in this column.
    pub fn verdicts(&self, column: usize) -> impl Iterator<Item = &Verdict> {
        self.rows.iter().map(move |row| &row.verdicts[column])
    }

    pub fn count(&self, column: usize, grade: Grade) -> usize {
        self.verdicts(column).filter(|verdict| verdict.grade == grade).count()
    }

    /// How many cases a runtime could have passed.
    pub fn applicable(&self, column: usize) -> usize {
        self.rows.len() - self.count(column, Grade::NotApplicable)
    }

    /// Each name that a runtime lacks, with the number of cases that need it.
    pub fn missing(&self, column: usize) -> BTreeMap<&str, usize> {
        let mut counts = BTreeMap::new();
        for name in self.verdicts(column).flat_map(|verdict| &verdict.missing) {
            *counts.entry(name.as_str()).or_default() += 1;
        }
        counts
    }

    /// How many applicable runs did not pass. Fails if a runtime was not judged at all.
    pub fn shortfall(&self) -> Result<usize> {
        let of_runtime = |(column, runtime): (usize, &Runtime)| {
            ensure!(self.applicable(column) > 0, "none of these cases applies to {}", runtime.name);
            Ok(self.applicable(column) - self.count(column, Grade::Passed))
        };
        self.runtimes.iter().enumerate().map(of_runtime).sum()
    }
}
