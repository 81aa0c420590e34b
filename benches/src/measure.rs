//! Measuring one workload on every library, in turns, so that a machine's drift hits all alike.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::libraries::{Contender, Libraries};
use crate::process::Timer;
use crate::workload::Workload;

/// How long one library runs in its turn, unless a single step takes longer.
const TURN: Duration = Duration::from_millis(5);
const ROUNDS: usize = 41;
/// A library whose steps are long drops out after this much time, given `FEWEST_ROUNDS`.
const ALLOWANCE: Duration = Duration::from_millis(600);
const FEWEST_ROUNDS: usize = 3;

/// What one step costs on one library.
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// The median over all rounds.
    pub nanoseconds: f64,
    pub peak_bytes: f64,
}

/// The results of one workload. A library that cannot run it has no entry.
pub struct Row {
    pub workload: Workload,
    pub results: BTreeMap<Contender, Result<Cost>>,
}

impl Row {
    pub fn cost(&self, contender: Contender) -> Option<Cost> {
        self.results.get(&contender)?.as_ref().ok().copied()
    }

    /// How many times faster `contender` is than `other`.
    pub fn speedup(&self, contender: Contender, other: Contender) -> Option<f64> {
        Some(self.cost(other)?.nanoseconds / self.cost(contender)?.nanoseconds)
    }
}

/// The geometric mean of pyerr's speedups over `other`, if the whole group was measured.
pub fn group_speedup(rows: &[Row], group: &str, other: Contender) -> Option<f64> {
    let members = || rows.iter().filter(|row| row.workload.group() == group);
    let expected = Workload::all().filter(|workload| workload.group() == group).count();
    let logarithms: Vec<_> = members()
        .filter(|row| row.workload.contenders.contains(&other))
        .map(|row| row.speedup(Contender::Pyerr, other).map(f64::ln))
        .collect::<Option<_>>()?;
    (members().count() == expected && !logarithms.is_empty())
        .then(|| (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp())
}

pub fn measure(libraries: &Libraries, workload: Workload) -> Result<Row> {
    let mut all_series = Vec::new();
    for contender in libraries.contenders(&workload) {
        let timer = Timer::start(&workload, libraries.launcher(&workload, contender)?);
        all_series.push((contender, timer.and_then(Series::calibrate)));
    }
    for _ in 0..ROUNDS {
        for (_, series) in &mut all_series {
            if let Ok(Err(error)) = series.as_mut().map(Series::take_turn) {
                *series = Err(error);
            }
        }
        all_series.rotate_left(1);
    }
    let finish = |(contender, series): (_, Result<_>)| (contender, series.and_then(Series::finish));
    Ok(Row { workload, results: all_series.into_iter().map(finish).collect() })
}

/// The turns of one library.
struct Series {
    timer: Timer,
    steps_per_turn: u64,
    nanoseconds_per_step: Vec<f64>,
    peak_kib: u64,
    spent: Duration,
}

impl Series {
    /// Finds how many steps fill a turn, which also warms the process up.
    fn calibrate(mut timer: Timer) -> Result<Self> {
        let mut steps_per_turn = 1;
        while timer.time(steps_per_turn)?.elapsed < TURN * 2 / 3 {
            steps_per_turn *= 2;
        }
        let (nanoseconds_per_step, spent) = Default::default();
        Ok(Self { timer, steps_per_turn, nanoseconds_per_step, peak_kib: 0, spent })
    }

    fn take_turn(&mut self) -> Result<()> {
        if self.spent > ALLOWANCE && self.nanoseconds_per_step.len() >= FEWEST_ROUNDS {
            return Ok(());
        }
        let start = Instant::now();
        let batch = self.timer.time(self.steps_per_turn)?;
        self.spent += start.elapsed();
        self.nanoseconds_per_step
            .push(batch.elapsed.as_nanos() as f64 / self.steps_per_turn as f64);
        self.peak_kib = self.peak_kib.max(batch.peak_kib);
        Ok(())
    }

    fn finish(self) -> Result<Cost> {
        let Self { timer, nanoseconds_per_step: mut times, peak_kib, .. } = self;
        timer.finish()?;
        times.sort_by(f64::total_cmp);
        Ok(Cost { nanoseconds: times[times.len() / 2], peak_bytes: peak_kib as f64 * 1024.0 })
    }
}
