//! Running a case under valgrind's memcheck: no error, and nothing allocated after finalization.

use std::env;
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, ensure};
use pyerr_toolchain::{Library, debian};

use super::{Check, Subject, Tally};
use crate::{Case, Flavour, files_under, process};

const PATIENCE: Duration = Duration::from_secs(600);
const FLAGS: [&str; 6] = [
    "--quiet",
    "--leak-check=full",
    "--show-leak-kinds=all",
    "--read-inline-info=no",
    "--vgdb=no",
    "--num-callers=16",
];
const LONGEST_REPORT: usize = 60;

pub struct Valgrind<'a> {
    subject: Subject<'a>,
    launcher: PathBuf,
    /// Where a valgrind that is not installed has its tools.
    tools: Option<PathBuf>,
}

impl<'a> Valgrind<'a> {
    /// Takes the valgrind on `PATH`, or else fetches Debian's.
    pub fn new(library: &'a Library) -> Result<Self> {
        let path = env::var_os("PATH").unwrap_or_default();
        let installed =
            env::split_paths(&path).map(|dir| dir.join("valgrind")).find(|file| file.is_file());
        let (launcher, tools) = match installed {
            Some(launcher) => (launcher, None),
            None => {
                let root = debian::unpack_tool("valgrind", "valgrind")?;
                (root.join("usr/bin/valgrind.bin"), Some(root.join("usr/libexec/valgrind")))
            }
        };
        Ok(Self { subject: Subject::new(library, Flavour::Traced)?, launcher, tools })
    }
}

impl Check for Valgrind<'_> {
    fn judge(&self, case: &Case) -> Result<Tally> {
        let program = self.subject.build(case)?;
        let logs = tempfile::tempdir()?;
        let mut command = self.subject.command(case, &self.launcher)?;
        command.args(FLAGS).arg(format!("--log-file={}/%p.log", logs.path().display()));
        command.arg(&program.executable).envs(self.tools.iter().map(|dir| ("VALGRIND_LIB", dir)));
        command.env("PYTHONMALLOC", "malloc").env("PYERR_STOPPED_IN", logs.path());
        let transcript = process::record(command, &self.subject.library.path, PATIENCE)?;

        // A case that forks has a log for each process.
        let mut tally = Tally::new();
        for log in files_under(logs.path(), "log")? {
            let has_stopped = log.with_extension("stopped").exists();
            let text = fs::read_to_string(&log)?;
            let report: Vec<_> =
                complaints(&text, has_stopped).into_iter().take(LONGEST_REPORT).collect();
            ensure!(report.is_empty(), "valgrind reports:\n{}", report.join("\n"));
            let event = if has_stopped {
                "processes had no error, and left nothing allocated"
            } else {
                "processes had no error, and ended without finalizing"
            };
            *tally.entry(event).or_default() += 1;
        }
        ensure!(!tally.is_empty(), "valgrind wrote no log:\n{transcript}");
        transcript.check_is_meaningful()?;
        Ok(tally)
    }
}

/// The lines of a log that count against a process. Blocks left allocated count once it has finalized.
fn complaints(log: &str, has_stopped: bool) -> Vec<&str> {
    let lines: Vec<_> =
        log.lines().map(|line| line.split_once("== ").map_or(line, |(_, text)| text)).collect();
    let is_harmless = |heading: &str| {
        // The way that a case ends is judged apart.
        heading.starts_with("Process terminating with default action")
            || (!has_stopped && heading.contains(" in loss record "))
    };
    // The dynamic loader keeps its notes on a library for as long as that stays loaded.
    let is_loaders_note = |record: &[&str]| {
        let mentions = |text| record.iter().any(|line| line.contains(text));
        mentions("are still reachable") && mentions("dl_open")
    };
    let records = lines.split(|line| line.is_empty());
    records
        .filter(|record| !is_loaders_note(record) && !record.iter().any(|line| is_harmless(line)))
        .flatten()
        .copied()
        .collect()
}
