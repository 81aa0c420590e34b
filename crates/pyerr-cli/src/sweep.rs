//! Running a program for each failure point, on every core.

use std::collections::HashMap;
use std::io::IsTerminal;
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use pyerr_records::Injection;
use serde::Serialize;

use crate::launch::{self, Launcher, Run, Streams};

/// How often a line of progress goes to a log, where a bar cannot be drawn.
const LOG_INTERVAL: Duration = Duration::from_secs(5);

#[derive(Serialize)]
pub struct Totals {
    pub failure_points: usize,
    pub runs: usize,
    pub seconds: f64,
}

#[derive(Default)]
pub struct Runs {
    pub made: usize,
    /// How many ended before the point that was to fail.
    pub strayed: usize,
    /// Single failures first, so that a finding is shown with the simplest way to it.
    pub with_findings: Vec<Run>,
}

/// The numbers of the points to fail, given the site of each.
pub fn choose_points(sites: &[u32], per_site: Option<NonZero<u64>>) -> Vec<u64> {
    let mut visits = HashMap::<u32, u64>::new();
    let is_chosen = |&(_, &site): &(u64, &u32)| {
        let visit = visits.entry(site).and_modify(|count| *count += 1).or_insert(1);
        per_site.is_none_or(|most| *visit <= most.get())
    };
    (1..).zip(sites).filter(is_chosen).map(|(point, _)| point).collect()
}

pub fn run_all(
    launcher: &Launcher,
    points: &[u64],
    jobs: Option<NonZero<usize>>,
    timeout: Duration,
) -> Result<Runs> {
    let jobs = jobs
        .or_else(|| thread::available_parallelism().ok())
        .map_or(1, NonZero::get)
        .min(points.len());
    let next = AtomicUsize::new(0);
    let mut progress = Progress::new(points.len())?;
    let mut runs = Runs::default();
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 0..jobs {
            let (sender, next) = (sender.clone(), &next);
            scope.spawn(move || {
                while let Some(&point) = points.get(next.fetch_add(1, Ordering::Relaxed))
                    && !launch::is_interrupted()
                    && sender.send(fail_at(launcher, point, timeout)).is_ok()
                {}
            });
        }
        drop(sender);
        receiver.into_iter().zip(1..).try_for_each(|(made, done)| {
            for run in made? {
                runs.made += 1;
                runs.strayed += usize::from(run.failed.is_none() && !launch::is_interrupted());
                runs.with_findings.extend(Some(run).filter(|run| !run.findings.is_empty()));
            }
            progress.show(done);
            anyhow::Ok(())
        })
    })?;
    progress.bar.finish_and_clear();
    runs.with_findings.sort_by_key(|run| run.injection);
    Ok(runs)
}

/// Fails a point once, and then from there on, unless that would be the same run again.
fn fail_at(launcher: &Launcher, point: u64, timeout: Duration) -> Result<Vec<Run>> {
    let run = |persists| {
        launcher.run(Some(Injection { point, persists }), Streams::Silent, Some(timeout))
    };
    let once = run(false)?;
    let from_then_on = once.has_gone_on.then(|| run(true)).transpose()?;
    Ok([once].into_iter().chain(from_then_on).collect())
}

struct Progress {
    bar: ProgressBar,
    total: usize,
    last_line: Instant,
}

impl Progress {
    fn new(total: usize) -> Result<Self> {
        let style = ProgressStyle::with_template(
            "sweeping {wide_bar} {pos}/{len} failure points, {eta} left",
        )?;
        Ok(Self {
            bar: ProgressBar::new(total as u64).with_style(style),
            total,
            last_line: Instant::now(),
        })
    }

    fn show(&mut self, done: usize) {
        self.bar.set_position(done as u64);
        if self.last_line.elapsed() > LOG_INTERVAL && !std::io::stderr().is_terminal() {
            self.last_line = Instant::now();
            eprintln!("sweeping: {done}/{} failure points", self.total);
        }
    }
}
