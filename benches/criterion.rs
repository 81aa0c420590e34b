//! The workloads under criterion, which gives confidence intervals and the change since last time.

use std::env;
use std::time::Duration;

use anyhow::Result;
use criterion::{Criterion, SamplingMode};
use pyerr_bench::libraries::Libraries;
use pyerr_bench::process::Timer;
use pyerr_bench::workload::Workload;
use pyerr_toolchain::Profile;

fn main() -> Result<()> {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    let dev = env::var("PYERR_DEV").is_ok_and(|value| value == "1" || value == "true");
    let libraries = Libraries::prepare(Profile::from_dev_flag(dev), None)?;
    for workload in Workload::all() {
        let mut group = criterion.benchmark_group(workload.to_string());
        group.sampling_mode(SamplingMode::Flat);
        for contender in libraries.contenders(&workload) {
            let start = || Timer::start(&workload, libraries.launcher(&workload, contender)?);
            // Started on first use, so that a benchmark which is filtered out costs nothing.
            let mut timer = None;
            group.bench_function(contender.label(), |bencher| {
                let timer = timer.get_or_insert_with(|| start().expect("the workload starts"));
                bencher.iter_custom(|steps| timer.time(steps).expect("the workload runs").elapsed);
            });
            timer.map(Timer::finish).transpose()?;
        }
    }
    criterion.final_summary();
    Ok(())
}
