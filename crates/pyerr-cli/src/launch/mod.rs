//! Running the program once on the checked library, and reading what the library recorded.

mod abi;
mod library;
mod process;

use std::env;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{self, Path};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

pub use abi::Abi;
use abi::Linking;
use anyhow::{Context, Result};
use library::CheckedLibrary;
pub use process::is_interrupted;
use pyerr_records::{
    Finding, INJECTION_VARIABLE, Injection, Kind, RECORDS_VARIABLE, Record, SURVEY_VARIABLE, Site,
    signal_name,
};
use tempfile::TempDir;

use crate::options::Common;
use crate::script;

/// Where the program's own input and output go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Streams {
    Inherited,
    /// Its output must not mix with a report on stdout.
    AllToStderr,
    /// The first run of a sweep, which lists the failure points. Its stderr may explain a failure to start.
    Surveying,
    Silent,
}

#[derive(Default)]
pub struct Run {
    pub injection: Option<Injection>,
    pub status: ExitStatus,
    pub has_started: bool,
    pub has_finished: bool,
    /// The site of each failure point, in a survey.
    pub points: Vec<u32>,
    pub failed: Option<Site>,
    /// Whether it passed another failure point after the one that failed.
    pub has_gone_on: bool,
    /// Each finding, and whether it came after the call that was made to fail.
    pub findings: Vec<(Finding, bool)>,
    pub unusable: Option<String>,
    /// The last line of a survey's stderr.
    pub last_words: Option<String>,
}

pub struct Launcher {
    scratch: TempDir,
    command_line: Vec<OsString>,
    environment: Vec<(&'static str, OsString)>,
    /// The options that name the program or the module, and the library.
    subject_options: Vec<OsString>,
    subject: String,
    runs: AtomicU64,
}

impl Launcher {
    pub fn new(options: &Common) -> Result<Self> {
        let library = |evident: Option<Abi>| {
            CheckedLibrary::find(options.library.as_deref(), evident.or(options.abi))
        };
        let scratch = TempDir::with_prefix("pyerr-").context("cannot make a temporary folder")?;
        let mut subject_options: Vec<OsString> = Vec::new();
        subject_options
            .extend(options.library.iter().flat_map(|path| ["--library".into(), path.into()]));
        subject_options
            .extend(options.abi.iter().flat_map(|abi| ["--abi".into(), abi.to_string().into()]));
        let (command_line, mut environment);
        if let Some(module) = &options.module {
            let library = library(Abi::of_module(module)?)?;
            // A module may be linked to the library too, and must get the one that is loaded.
            environment =
                library.substitute(scratch.path(), &Linking::of(&path::absolute(module)?))?;
            environment.extend(script::environment(module, &options.call, scratch.path())?);
            command_line = vec![env::current_exe()?.into(), "host".into(), library.path.into()];
            subject_options.extend(["--module".into(), module.into()]);
            subject_options.extend(
                options.call.iter().flat_map(|call| ["--call".into(), (&call.source).into()]),
            );
        } else {
            let program = Path::new(&options.program[0]);
            let linking = Linking::of(program);
            environment = library(Abi::of_program(program, &linking)?)?
                .substitute(scratch.path(), &linking)?;
            command_line = options.program.clone();
            subject_options.extend(["--".into()].into_iter().chain(options.program.clone()));
        }
        // Every run must make the same calls in the same order.
        environment
            .push(("PYTHONHASHSEED", env::var_os("PYTHONHASHSEED").unwrap_or_else(|| "0".into())));
        let subject =
            options.module.as_deref().unwrap_or(Path::new(&command_line[0])).display().to_string();
        process::catch_interrupts();
        Ok(Self {
            scratch,
            command_line,
            environment,
            subject_options,
            subject,
            runs: AtomicU64::new(0),
        })
    }

    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// The shell command that makes one run of a sweep again.
    pub fn replay_command(&self, injection: Injection, timeout: Option<Duration>) -> String {
        let own_name = env::args_os().next().unwrap_or_else(|| "pyerr".into());
        let timeout = timeout
            .map(|timeout| format!(" --timeout {}", timeout.as_secs_f64().ceil()))
            .unwrap_or_default();
        let subject: Vec<_> = self.subject_options.iter().map(|word| quoted(word)).collect();
        format!("{} check --fail {injection}{timeout} {}", quoted(&own_name), subject.join(" "))
    }

    pub fn run(
        &self,
        injection: Option<Injection>,
        streams: Streams,
        timeout: Option<Duration>,
    ) -> Result<Run> {
        let records = self
            .scratch
            .path()
            .join(format!("{}.jsonl", self.runs.fetch_add(1, Ordering::Relaxed)));
        let errors = records.with_extension("stderr");
        File::create(&records).context("cannot make a temporary file")?;
        let mut command = Command::new(&self.command_line[0]);
        command
            .args(&self.command_line[1..])
            .envs(self.environment.clone())
            .env(RECORDS_VARIABLE, &records);
        command.env_remove(SURVEY_VARIABLE).env_remove(INJECTION_VARIABLE);
        command.envs(injection.map(|injection| (INJECTION_VARIABLE, injection.to_string())));
        let is_detached = matches!(streams, Streams::Surveying | Streams::Silent);
        if is_detached {
            command.process_group(0).stdin(input_again()).stdout(Stdio::null());
        }
        match streams {
            Streams::Inherited => &mut command,
            Streams::AllToStderr => command.stdout(io::stderr()),
            Streams::Surveying => command.env(SURVEY_VARIABLE, "1").stderr(File::create(&errors)?),
            Streams::Silent => command.stderr(Stdio::null()),
        };
        let child = command.spawn().with_context(|| format!("cannot run {}", self.subject))?;
        let (status, has_timed_out) = process::wait(child, is_detached, timeout)?;

        let mut run = Run { injection, status, ..Run::default() };
        run.read(&fs::read(&records)?);
        fs::remove_file(&records)?;
        run.account_for_ending(has_timed_out);
        if streams == Streams::Surveying {
            run.last_words =
                String::from_utf8_lossy(&fs::read(&errors)?).lines().next_back().map(str::to_owned);
        }
        Ok(run)
    }
}

impl Run {
    fn read(&mut self, records: &[u8]) {
        // A process that is killed may leave its last line unfinished.
        for record in records
            .split(|&byte| byte == b'\n')
            .filter_map(|line| serde_json::from_slice(line).ok())
        {
            match record {
                Record::Started => self.has_started = true,
                Record::Point { site } => self.points.push(site),
                Record::Failed(site) => _ = self.failed.get_or_insert(site),
                Record::WentOn => self.has_gone_on = true,
                Record::Finding(finding) => self.findings.push((finding, self.failed.is_some())),
                Record::Unusable(reason) => self.unusable = Some(reason),
                Record::Finished => self.has_finished = true,
            }
        }
    }

    /// Adds what only the parent can see, and drops what the exit status excuses.
    fn account_for_ending(&mut self, has_timed_out: bool) {
        // A failing exit status is a way to report the failure that was forced on the program.
        if !self.status.success() {
            self.findings.retain(|(finding, is_after_failure)| {
                !(finding.kind == Kind::ErrorLeftSet && *is_after_failure)
            });
        }
        let signal = self.status.signal().map(signal_name).filter(|name| !name.is_empty());
        let (kind, message) = match signal {
            _ if has_timed_out => (Kind::Hang, "the program does not finish".to_owned()),
            Some(name) => (Kind::Crash, format!("the program dies of {name}")),
            None => return,
        };
        if self.has_started && self.findings.iter().all(|(finding, _)| finding.kind != kind) {
            let help =
                "the library could not see where; run the program under a debugger".to_owned();
            self.findings
                .push((Finding { kind, message, labels: Vec::new(), help }, self.failed.is_some()));
        }
    }
}

/// Each run of a sweep reads a file on stdin from its start. Any other input could be read only once.
fn input_again() -> Stdio {
    let is_file = fs::metadata("/dev/stdin").is_ok_and(|input| input.is_file());
    is_file.then(|| File::open("/dev/stdin").ok()).flatten().map_or_else(Stdio::null, Stdio::from)
}

/// `first`, and then what a search path in the environment already has.
pub fn prepended(variable: &'static str, first: &OsStr) -> (&'static str, OsString) {
    let mut list = first.to_owned();
    if let Some(rest) = env::var_os(variable).filter(|rest| !rest.is_empty()) {
        list.extend([":".as_ref(), rest.as_os_str()]);
    }
    (variable, list)
}

/// One word for a shell. Control characters and stray bytes need the `$'..'` of bash and zsh.
fn quoted(word: &OsStr) -> String {
    let is_plain =
        |character: char| character.is_ascii_alphanumeric() || "_-+./,:=@%".contains(character);
    match word.to_str() {
        Some(text) if !text.is_empty() && text.chars().all(is_plain) => text.to_owned(),
        Some(text) if crate::render::printable(text) == text => {
            format!("'{}'", text.replace('\'', r"'\''"))
        }
        _ => format!("$'{}'", word.as_encoded_bytes().escape_ascii()),
    }
}
