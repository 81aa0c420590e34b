//! Running each case on the reference and on each runtime in the same way, and grading it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use pyerr_toolchain::Reference;
use pyerr_toolchain::cache::{digest, refresh};

use super::runtime::Kind;
use super::verdict::diff;
use super::workshop::{Compiled, Workshop, support_dir};
use super::{Grade, Row, Runtime, Scoreboard, Verdict, diagnostics};
use crate::extensions::Extensions;
use crate::process::{self, Overdue};
use crate::symbols::{defines_main, exports};
use crate::{Case, Progress, Transcript, map_on_all_cores};

/// A case that calls one of these manages the interpreter's life, as no extension module may.
const LIFECYCLE: [&str; 4] = ["Py_Initialize", "Py_InitializeEx", "Py_Finalize", "Py_FinalizeEx"];

/// The rules by which a case is not applicable.
const EMBEDS: &str = "it has its own main, or starts or stops the interpreter";
const LOADS_WHEEL: &str = "it loads a wheel that was built for the reference";
const FAILS: &str = "it does not run to an end on the reference in this way";
const UNSTABLE: &str = "its transcript on the reference differs from run to run";
const SHOWS_LAUNCHER: &str = "its transcript depends on where the launcher is";

/// A runtime that is ready for cases.
#[derive(Debug)]
struct Entrant {
    runtime: Runtime,
    workshop: Workshop,
    /// The reference's exports that it does not have.
    lacks: BTreeSet<String>,
}

/// The reference and the runtimes to compare with it.
#[derive(Debug)]
pub struct Judge<'a> {
    reference: &'a Reference,
    timeout: Duration,
    /// The names that the reference exports.
    api: BTreeSet<String>,
    /// Changes when the reference or the way it is run does, which voids its stored transcripts.
    reference_key: u64,
    workshop: Workshop,
    libpython: Runtime,
    /// The reference's interpreter, if there is one to compare with it.
    python: Option<Runtime>,
    entrants: Vec<Entrant>,
}

impl<'a> Judge<'a> {
    /// Fails if a runtime cannot run even the harness. Each run of a case may take up to `timeout`.
    pub fn new(
        reference: &'a Reference,
        runtimes: Vec<Runtime>,
        timeout: Duration,
    ) -> Result<Self> {
        let recorder = [
            include_str!("runtime.rs"),
            include_str!("../process.rs"),
            include_str!("../transcript.rs"),
        ];
        let needs_python = runtimes.iter().any(Runtime::is_interpreter);
        let mut judge = Self {
            reference,
            timeout,
            api: exports(&reference.library)?
                .into_keys()
                .filter(|name| name.contains("Py"))
                .collect(),
            reference_key: digest((reference, fs::read(&reference.library)?, recorder)),
            workshop: Workshop::new(&reference.include_dirs, reference.abi)?,
            libpython: Runtime::library(&reference.library, reference)?,
            python: needs_python.then(|| Runtime::interpreter_of(reference)).transpose()?,
            entrants: Vec::new(),
        };
        for mut runtime in runtimes {
            let path = runtime.path.clone();
            if judge.entrants.iter().any(|entrant| entrant.runtime.name == runtime.name) {
                runtime.name = format!("{} #{}", runtime.name, judge.entrants.len() + 1);
            }
            let entrant =
                judge.admit(runtime).with_context(|| format!("cannot judge {}", path.display()))?;
            judge.entrants.push(entrant);
        }
        Ok(judge)
    }

    /// Runs the inventory on a runtime.
    fn admit(&self, runtime: Runtime) -> Result<Entrant> {
        let include_dirs = match &runtime.kind {
            Kind::Library { .. } => &self.reference.include_dirs,
            Kind::Interpreter { include_dirs, .. } => include_dirs,
        };
        let workshop = Workshop::new(include_dirs, self.reference.abi)?;
        let inventory =
            Case { name: "inventory.c".into(), source: support_dir().join("inventory.c") };
        let mut command =
            runtime.command(&self.link(&workshop, &workshop.compile(&inventory)?, &runtime)?, None);
        command.env("PYERR_NAMES", Vec::from_iter(self.api.iter().map(String::as_str)).join(" "));
        if !runtime.is_interpreter() {
            command.env("PYERR_LIBRARY", &runtime.path);
        }
        // A short limit is meant for the cases, and a first start may be slow.
        let output = process::run(command, self.timeout.max(Duration::from_secs(60)))?.to_string();
        ensure!(
            output.contains("inventory complete\n"),
            "it does not run an empty case:\n{output}"
        );
        let lacks = output.lines().filter_map(|line| line.strip_prefix("lacks ")).map(String::from);
        Ok(Entrant { lacks: lacks.collect(), runtime, workshop })
    }

    fn link(&self, workshop: &Workshop, compiled: &Compiled, runtime: &Runtime) -> Result<PathBuf> {
        match &runtime.kind {
            Kind::Library { .. } => workshop.link_program(compiled, &self.reference.library),
            Kind::Interpreter { suffix, .. } => workshop.link_module(compiled, suffix),
        }
    }

    /// Grades every case on every runtime.
    pub fn score(self, cases: &[Case]) -> Result<Scoreboard> {
        let row =
            |case: &Case| self.row(case).with_context(|| format!("cannot judge {}", case.name));
        let mut progress = Progress::new(cases.len());
        let rows = map_on_all_cores(cases, row, |_, _| {
            progress.erase();
            progress.advance();
        });
        Ok(Scoreboard {
            reference: format!("CPython {}", self.reference.version),
            rows: rows.into_iter().collect::<Result<_>>()?,
            runtimes: self.entrants.into_iter().map(|entrant| entrant.runtime).collect(),
        })
    }

    fn row(&self, case: &Case) -> Result<Row> {
        let compiled = self.workshop.compile(case)?;
        // What is expected of libraries and of interpreters, each found when it is first needed.
        let mut expectations = [None, None];
        let mut verdicts = Vec::new();
        for entrant in &self.entrants {
            let python = self.python.as_ref().filter(|_| entrant.runtime.is_interpreter());
            let expected = match &mut expectations[usize::from(python.is_some())] {
                Some(known) => known,
                unknown => unknown.insert(self.expected(
                    case,
                    &compiled,
                    python.unwrap_or(&self.libpython),
                )?),
            };
            verdicts.push(match expected {
                Ok(transcript) => self.grade(case, entrant, transcript)?,
                Err(exclusion) => exclusion.clone(),
            });
        }
        Ok(Row { case: case.clone(), uses: &compiled.imports & &self.api, verdicts })
    }

    /// What a case does on the reference, or why it cannot be judged in that way.
    fn expected(
        &self,
        case: &Case,
        compiled: &Compiled,
        reference: &Runtime,
    ) -> Result<Result<Transcript, Verdict>> {
        let Some(object) = &compiled.object else {
            bail!("it does not compile with the reference's headers:\n{}", compiled.diagnostics);
        };
        let manages_life = LIFECYCLE.iter().any(|name| compiled.imports.contains(*name));
        if reference.is_interpreter() && (manages_life || defines_main(object)?) {
            return Ok(Err(Verdict::new(Grade::NotApplicable, EMBEDS, "")));
        }
        if reference.is_interpreter() && case.needs_wheels() {
            return Ok(Err(Verdict::new(Grade::NotApplicable, LOADS_WHEEL, "")));
        }
        let extensions = case.extensions()?;
        let built = self.link(&self.workshop, compiled, reference)?;
        let dir = built.with_file_name("reference");
        let stored = refresh(&dir, digest((compiled.key, self.reference_key, &extensions)), || {
            self.record_reference(&built, extensions.as_ref(), reference)?.save(&dir)
        });
        match stored {
            Ok(()) => Ok(Ok(Transcript::load(&dir)?)),
            Err(error) => error.downcast().map(Err),
        }
    }

    /// Fails with a [`Verdict`] if the transcript is no standard to hold others to.
    fn record_reference(
        &self,
        built: &Path,
        extensions: Option<&Extensions>,
        reference: &Runtime,
    ) -> Result<Transcript> {
        let exclude = |rule, evidence: &str| Verdict::new(Grade::NotApplicable, rule, evidence);
        let run = || {
            let transcript = reference
                .run(built, extensions, self.timeout)
                .and_then(|transcript| transcript.check_is_meaningful().map(|()| transcript));
            transcript.map_err(|error| anyhow::Error::msg(exclude(FAILS, &format!("{error:#}"))))
        };
        let transcript = run()?;
        if reference.is_interpreter() {
            let again = run()?;
            ensure!(transcript == again, exclude(UNSTABLE, &diff(&transcript, &again)));
            let text = transcript.to_string();
            let home = self.reference.home.as_path();
            let places = [&home.join("bin"), &home.join("lib"), built.parent().unwrap_or(built)];
            let shows_a_place = places.iter().any(|place| text.contains(&*place.to_string_lossy()));
            ensure!(!shows_a_place, exclude(SHOWS_LAUNCHER, &text));
        }
        Ok(transcript)
    }

    fn grade(&self, case: &Case, entrant: &Entrant, expected: &Transcript) -> Result<Verdict> {
        let Entrant { runtime, workshop, lacks } = entrant;
        let compiled = workshop.compile(case)?;
        if compiled.object.is_none() {
            let errors: Vec<_> = diagnostics::errors(&compiled.diagnostics).collect();
            let unknown = diagnostics::unknown_names(&compiled.diagnostics);
            return Ok(Verdict::lacking(unknown, &errors.join("\n")));
        }
        let undeclared = diagnostics::undeclared_functions(&compiled.diagnostics);
        let missing = &(&compiled.imports & lacks) | &(&compiled.imports & &undeclared);
        if !missing.is_empty() {
            return Ok(Verdict::lacking(missing, ""));
        }

        let built = self.link(workshop, &compiled, runtime)?;
        let actual = match runtime.run(&built, case.extensions()?.as_ref(), self.timeout) {
            Ok(transcript) => transcript,
            Err(error) if error.is::<std::io::Error>() => return Err(error),
            Err(error) => {
                return Ok(match error.downcast::<Overdue>() {
                    Ok(overdue) => {
                        let reason = format!("still running after {:?}", self.timeout);
                        Verdict::new(Grade::TimedOut, reason, &diff(expected, &overdue.transcript))
                    }
                    Err(flood) => Verdict::new(Grade::Wrong, flood.to_string(), ""),
                });
            }
        };
        let not_found = |run: &Transcript| diagnostics::undefined_symbol(&run.to_string());
        Ok(match not_found(&actual) {
            Some(name) if not_found(expected).is_none() => Verdict::lacking([name].into(), ""),
            _ => Verdict::comparing(expected, &actual),
        })
    }
}
