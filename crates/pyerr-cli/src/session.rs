//! The two commands, from their options to their verdict.

use std::fs::File;
use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};

use crate::findings::{Findings, Report, Summary};
use crate::launch::{self, Launcher, Run, Streams};
use crate::options::{Check, Common, Format, Sweep};
use crate::suppressions::Suppressions;
use crate::{render, sweep};

const LEAST_TIMEOUT: Duration = Duration::from_secs(5);
/// How many times longer than the first run a later one may take.
const PATIENCE: u32 = 20;
/// What the dynamic loader exits with when a symbol is missing.
const LOADER_FAILURE: i32 = 127;

pub enum Verdict {
    Clean,
    Faulty,
    Interrupted,
}

pub fn check(Check { fail, common }: &Check) -> Result<Verdict> {
    let session = Session::new(common)?;
    let streams =
        if session.reports_to_stdout() { Streams::AllToStderr } else { Streams::Inherited };
    let run = session.launcher.run(*fail, streams, common.timeout)?;
    let summary = session.examine_first(&run)?;
    if let Some(injection) = fail.filter(|_| run.failed.is_none() && !launch::is_interrupted()) {
        bail!("the program never reaches failure point {}", injection.point);
    }
    let mut findings = Findings::default();
    findings.add(run, |_| None);
    session.conclude(findings, summary)
}

pub fn sweep(Sweep { jobs, per_site, common }: &Sweep) -> Result<Verdict> {
    let session = Session::new(common)?;
    let started = Instant::now();
    let survey = session.launcher.run(None, Streams::Surveying, common.timeout)?;
    let timeout = common.timeout.unwrap_or(LEAST_TIMEOUT.max(started.elapsed() * PATIENCE));
    let mut summary = session.examine_first(&survey)?;

    let points = sweep::choose_points(&survey.points, *per_site);
    let runs = sweep::run_all(&session.launcher, &points, *jobs, timeout)?;
    summary.sweep = Some(sweep::Totals {
        failure_points: points.len(),
        runs: runs.made + 1,
        seconds: started.elapsed().as_secs_f64(),
    });
    if runs.strayed > 0 {
        summary.notes.push(format!(
            "{} runs never reached their failure point, so the program does not do the same each time; \
             if its runs get in each other's way, pass --jobs 1",
            runs.strayed
        ));
    }
    let mut findings = Findings::default();
    for run in [survey].into_iter().chain(runs.with_findings) {
        let injection = run.injection;
        findings.add(run, |is_hang| {
            Some(session.launcher.replay_command(injection?, is_hang.then_some(timeout)))
        });
    }
    session.conclude(findings, summary)
}

struct Session<'a> {
    options: &'a Common,
    launcher: Launcher,
    suppressions: Suppressions,
    output: Option<File>,
}

impl<'a> Session<'a> {
    /// Meets every mistake in the options before the program runs.
    fn new(options: &'a Common) -> Result<Self> {
        let suppressions = Suppressions::read(&options.suppressions)?;
        let launcher = Launcher::new(options)?;
        let create = |path| {
            File::create(path)
                .with_context(|| format!("cannot write {}", std::path::Path::display(path)))
        };
        Ok(Self {
            options,
            launcher,
            suppressions,
            output: options.output.as_deref().map(create).transpose()?,
        })
    }

    fn reports_to_stdout(&self) -> bool {
        self.options.format != Format::Text && self.output.is_none()
    }

    /// Fails if the run shows that nothing can be checked.
    fn examine_first(&self, run: &Run) -> Result<Summary> {
        let name = self.launcher.subject();
        let said = run
            .last_words
            .as_ref()
            .map(|line| format!("; its last words were: {line}"))
            .unwrap_or_default();
        if let Some(reason) = &run.unusable {
            bail!("{reason}");
        }
        if !run.has_started && !launch::is_interrupted() {
            bail!(
                "{name} never called the checked library ({}): it must be linked dynamically to libpyerr or to \
                 libpython{said}",
                run.status
            );
        }
        if !run.has_finished && run.status.code() == Some(LOADER_FAILURE) {
            bail!(
                "{name} stopped with status {LOADER_FAILURE}, as one does that needs a function which libpyerr lacks{said}"
            );
        }
        let mut summary = Summary::default();
        if run.findings.is_empty() && !run.has_finished {
            summary.notes.push(format!("the program ended without running its exit handlers ({}), so leaks at exit were not looked for", run.status));
        } else if run.findings.is_empty() && !run.status.success() {
            summary.notes.push(format!(
                "the program ended with {}, which is not a finding{said}",
                run.status
            ));
        }
        Ok(summary)
    }

    fn conclude(self, findings: Findings, mut summary: Summary) -> Result<Verdict> {
        let mut findings = findings.into_vec();
        summary.suppressed =
            findings.extract_if(.., |finding| self.suppressions.cover(finding)).count();
        summary.warnings = findings.iter().filter(|finding| finding.kind.is_warning()).count();
        summary.errors = findings.len() - summary.warnings;
        summary.is_complete = !launch::is_interrupted();
        let verdict =
            match summary.errors > 0 || (summary.warnings > 0 && self.options.deny_warnings) {
                true => Verdict::Faulty,
                false if summary.is_complete => Verdict::Clean,
                false => Verdict::Interrupted,
            };

        let report = Report { findings, summary };
        let text = match self.options.format {
            Format::Text => render::text(&report),
            Format::Json => serde_json::to_string_pretty(&report)? + "\n",
            Format::Sarif => serde_json::to_string_pretty(&render::sarif(&report))? + "\n",
        };
        let is_elsewhere = self.output.is_some() || self.reports_to_stdout();
        match self.output {
            Some(file) => anstream::AutoStream::never(file).write_all(text.as_bytes()),
            None if is_elsewhere => std::io::stdout().write_all(text.as_bytes()),
            None => anstream::stderr().write_all(text.as_bytes()),
        }
        .or_else(
            |error| {
                if error.kind() == std::io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) }
            },
        )
        .context("cannot write the report")?;
        if is_elsewhere {
            eprint!("{}", render::summary(&report.summary));
        }
        Ok(verdict)
    }
}
