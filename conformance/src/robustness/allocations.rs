//! Failing each allocation of a case in turn. `instruments/sweep` makes the runs; this judges them.

use std::fmt::Write;
use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Language, Library, Run, workspace};

use super::{Check, Subject, Tally};
use crate::{Case, Ending, Flavour, files_under, process};

const PATIENCE: Duration = Duration::from_secs(900);
const FAULTS_SHOWN: usize = 2;

pub struct Allocations<'a> {
    subject: Subject<'a>,
    sweep: PathBuf,
    repeats: u16,
}

impl<'a> Allocations<'a> {
    /// Of the allocations that a case makes from one call stack, the first `repeats` are failed.
    pub fn new(library: &'a Library, repeats: u16) -> Result<Self> {
        let sweep = build_sweep().context("cannot build the allocation sweep")?;
        Ok(Self { subject: Subject::new(library, Flavour::Traced)?, sweep, repeats })
    }

    fn describe(&self, trial: &Trial, fault: &str, case: &Path) -> String {
        let mut text = match (trial.allocation, trial.stays_exhausted) {
            (0, _) => "with no failure".to_owned(),
            (number, false) => format!("when allocation {number} fails"),
            (number, true) => format!("when allocation {number} and all after it fail"),
        };
        _ = write!(text, ", {fault} ({}) {}", trial.status, trial.message);
        let last = if trial.leaked == 0 { "ended in" } else { "leaked from" };
        for (heading, stack) in [("failed in", trial.failed_at), (last, trial.ended_at)] {
            for (index, frame) in stack.split_whitespace().enumerate() {
                let heading = if index == 0 { heading } else { "" };
                _ = write!(text, "\n{heading:>13} {}", self.name_of(frame, case));
            }
        }
        text
    }

    /// The function and line of a frame such as `library+0x1f00`, as far as addr2line knows them.
    fn name_of(&self, frame: &str, case: &Path) -> String {
        let (image, offset) = frame.split_once('+').unwrap_or_default();
        let file = if image == "case" { case } else { &self.subject.library.path };
        let name = Command::new("addr2line").arg("-Cfpse").arg(file).arg(offset).read();
        name.unwrap_or_else(|_| frame.to_owned())
    }
}

impl Check for Allocations<'_> {
    fn judge(&self, case: &Case) -> Result<Tally> {
        let program = self.subject.build(case)?;
        let mut command = self.subject.command(case, &program.executable)?;
        command.env("LD_PRELOAD", &self.sweep).env("PYTHONMALLOC", "malloc");
        // Bound once, and not in each run.
        command.env("LD_BIND_NOW", "1").env("PYERR_SWEEP_REPEATS", self.repeats.to_string());
        let transcript = process::record(command, &self.subject.library.path, PATIENCE)?;
        ensure!(transcript.ending() == Ending::Exit(0), "the sweep broke off:\n{transcript}");
        let report = String::from_utf8_lossy(transcript.stdout());
        let trials = report.lines().map(Trial::parse).collect::<Result<Vec<_>>>()?;
        let survey = trials.first().context("the sweep reported nothing")?;
        Ending::from(survey.status).check_is_meaningful().context("with no failure")?;

        let (mut tally, mut faults) = (Tally::new(), Vec::new());
        for trial in &trials {
            match trial.verdict(survey) {
                Ok(event) => *tally.entry(event).or_default() += 1,
                Err(fault) => faults.push((trial, fault)),
            }
        }
        let shown = faults.iter().take(FAULTS_SHOWN);
        let shown: Vec<_> =
            shown.map(|(trial, fault)| self.describe(trial, fault, &program.executable)).collect();
        let (count, total) = (faults.len(), trials.len());
        ensure!(count == 0, "{count} of {total} runs went wrong\n{}", shown.join("\n"));
        Ok(tally)
    }
}

fn build_sweep() -> Result<PathBuf> {
    let folder = workspace::root().join("conformance/instruments/sweep");
    let (sources, headers) = (files_under(&folder, "c")?, files_under(&folder, "h")?);
    let contents = sources.iter().chain(&headers).map(fs::read).collect::<Result<Vec<_>, _>>()?;
    let dir = workspace::target_dir().join("conformance/sweep");
    let sweep = dir.join("libsweep.so");
    refresh(&dir, digest(contents), || {
        let mut compiler = Language::C.compiler();
        compiler.args(["-O1", "-Wall", "-Wextra", "-Werror", "-fno-builtin", "-fPIC", "-shared"]);
        compiler.args(&sources).args(["-Wl,-z,now", "-pthread", "-ldl", "-o"]).arg(&sweep);
        compiler.read().map(drop)
    })?;
    Ok(sweep)
}

/// One run of a case: a line of the sweep's report.
struct Trial<'a> {
    /// The allocation that failed, counted from 1. In the first run, the survey, none does.
    allocation: u64,
    stays_exhausted: bool,
    status: ExitStatus,
    ending: &'a str,
    /// Whether the case's own code took another path than in the survey.
    has_strayed: bool,
    leaked: u64,
    failed_at: &'a str,
    ended_at: &'a str,
    message: &'a str,
}

impl<'a> Trial<'a> {
    fn parse(line: &'a str) -> Result<Self> {
        let fields: Vec<_> = line.split('\t').collect();
        let [allocation, stays, status, ending, strayed, leaked, failed_at, ended_at, message] =
            fields[..]
        else {
            bail!("the sweep reported: {line}");
        };
        Ok(Self {
            allocation: allocation.parse()?,
            stays_exhausted: stays == "1",
            status: ExitStatus::from_raw(status.parse()?),
            ending,
            has_strayed: strayed == "1",
            leaked: leaked.parse()?,
            failed_at,
            ended_at,
            message,
        })
    }

    /// What happened if the library is not to blame, and else what it did wrong.
    fn verdict(&self, survey: &Self) -> Result<&'static str, &'static str> {
        let ends_as_ever = self.status == survey.status;
        match self.ending {
            "finalized" if self.leaked == 0 => Ok("runs finalized, and leaked nothing"),
            "finalized" if self.has_strayed => Ok("runs leaked on an error path of the case's own"),
            "finalized" => Err("it leaks"),
            "unfinalized" => Ok("runs exited where they could not be finalized"),
            "null-in-case" => Ok("runs crashed in the case, on a NULL that it did not check"),
            "abort" if self.message.ends_with("must not be NULL") => {
                Ok("runs stopped at a NULL that the case passed on")
            }
            "abort" if self.message.ends_with("Py_Initialize: out of memory") => {
                Ok("runs stopped in Py_Initialize, which cannot report a failure")
            }
            "abort" if self.message.starts_with("Fatal Python error") => {
                Ok("runs ended in Py_FatalError")
            }
            "unrecorded" if ends_as_ever || self.status.code().is_some() => {
                Ok("runs exited where they could not be finalized")
            }
            "abort" => Err("it aborts"),
            _ if self.status.signal() == Some(libc::SIGALRM) => Err("it hangs"),
            _ => Err("it crashes"),
        }
    }
}
