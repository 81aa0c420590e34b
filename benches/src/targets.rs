//! The project's performance targets, judged against the results of one run.

use crate::libraries::Contender::{Floor, Peer, Pyerr, Python};
use crate::measure::{Cost, Row, group_speedup};
use crate::table::{megabytes, ratio};
use crate::workload::{SCALES, START, Workload};

pub struct Target {
    pub statement: &'static str,
    /// `None` if the run lacks a result that it depends on.
    pub outcome: Option<Outcome>,
}

pub struct Outcome {
    pub measured: String,
    pub is_met: bool,
}

pub fn judge(rows: &[Row]) -> Vec<Target> {
    let row = |program| rows.iter().find(|row| row.workload.program == program);
    let speedup = |program| row(program)?.speedup(Pyerr, Python);
    let at_least = |least, speedup: Option<f64>| {
        speedup.map(|speedup| Outcome { measured: ratio(speedup), is_met: speedup >= least })
    };
    let near_floor = row("raise/set_string")
        .and_then(|row| row.speedup(Floor, Pyerr))
        .map(|factor| Outcome { measured: ratio(factor), is_met: factor <= 1.5 });
    let small = row(START).and_then(|row| row.cost(Pyerr)).map(|Cost { peak_bytes, .. }| Outcome {
        measured: megabytes(peak_bytes),
        is_met: peak_bytes < 3e6,
    });
    let inspect = group_speedup(rows, "inspect", Python);
    [
        ("raise: at least 12x", at_least(12.0, group_speedup(rows, "raise", Python))),
        ("raise/set_string: within 1.5x of the floor", near_floor),
        ("inspect: at least 3x", at_least(3.0, inspect)),
        ("inspect: aiming at 5x", at_least(5.0, inspect)),
        ("report/print_chain: at least 20x", at_least(20.0, speedup("report/print_chain"))),
        ("no workload slower than any libpython", never_slower(rows)),
        ("process/start: at least 10x", at_least(10.0, speedup(START))),
        ("process/start: under 3 MB resident", small),
        // Linear growth is 10x and quadratic 100x. Time gets slack for outgrowing the caches.
        (
            "linear time: 10x the size takes at most 30x",
            growth(rows, 30.0, |cost| cost.nanoseconds),
        ),
        (
            "linear memory: 10x the size takes at most 15x",
            growth(rows, 15.0, |cost| cost.peak_bytes),
        ),
    ]
    .map(|(statement, outcome)| Target { statement, outcome })
    .into()
}

/// A run that leaves workloads out can show that this is missed, but not that it is met.
fn never_slower(rows: &[Row]) -> Option<Outcome> {
    let speedups = rows.iter().flat_map(|row| {
        [Python, Peer].map(|other| Some((row.speedup(Pyerr, other)?, row.workload, other)))
    });
    let (least, workload, other) = speedups.flatten().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let compared = rows.iter().filter_map(|row| row.speedup(Pyerr, Python)).count();
    let measured = format!("{} ({workload}, {})", ratio(least), other.label());
    let is_met = least >= 1.0;
    (!is_met || compared == Workload::all().count()).then_some(Outcome { measured, is_met })
}

/// The steepest rise in pyerr's `quantity` from one size of a chain or group to the next.
fn growth(rows: &[Row], limit: f64, quantity: fn(Cost) -> f64) -> Option<Outcome> {
    let at = |program, size| {
        let row =
            rows.iter().find(|row| (row.workload.program, row.workload.size) == (program, size));
        row?.cost(Pyerr).map(quantity)
    };
    let rises: Vec<_> = Workload::all()
        .filter(|workload| SCALES[1..].contains(&workload.size))
        .map(|to| Some((at(to.program, to.size)? / at(to.program, to.size / 10)?, to)))
        .collect::<Option<_>>()?;
    let (steepest, workload) = rises.into_iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(Outcome {
        measured: format!("{} ({workload})", ratio(steepest)),
        is_met: steepest <= limit,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A run in which libpython is linear, and pyerr costs `pyerr(size)`.
    fn run(pyerr: fn(f64) -> f64) -> Vec<Row> {
        let cost = |amount| Ok(Cost { nanoseconds: amount, peak_bytes: amount });
        let row = |workload: Workload| {
            let size = f64::from(workload.size.max(1));
            let costs = [(Pyerr, pyerr(size)), (Python, 100.0 * size), (Floor, size)];
            Row { workload, results: costs.map(|(who, amount)| (who, cost(amount))).into() }
        };
        Workload::all().map(row).collect()
    }

    fn verdicts(rows: &[Row]) -> String {
        let letter =
            |target: Target| target.outcome.map_or('-', |o| if o.is_met { 'y' } else { 'n' });
        judge(rows).into_iter().map(letter).collect()
    }

    #[test]
    fn each_target_can_be_met_and_missed() {
        assert_eq!(verdicts(&run(|size| size)), "yyyyyyyyyy");
        assert_eq!(verdicts(&run(|size| 25.0 * size)), "nnynnynyyy");
        assert_eq!(verdicts(&run(|size| 4e6 * size * size)), "nnnnnnnnnn");
    }

    #[test]
    fn a_partial_run_meets_no_target_that_needs_the_rest() {
        let mut rows = run(|size| size);
        rows.retain(|row| row.workload.program == "raise/set_string");
        assert_eq!(verdicts(&rows), "-y--------");
    }
}
