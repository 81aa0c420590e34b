//! Judging a case: every way to build it must do on libpyerr what it does on libpython.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Library, Reference};

use crate::builder::Linkable;
use crate::symbols::imports;
use crate::{Builder, Case, Flavour, Headers, Program, Transcript, process};

/// What came of one case.
#[derive(Debug)]
pub struct Outcome {
    /// The first thing that went wrong, if any did.
    pub verdict: Result<()>,
    /// The external names that the case uses.
    pub symbols: BTreeSet<String>,
}

/// The two libraries, and all that is needed to build cases for them.
#[derive(Debug)]
pub struct Suite<'a> {
    reference: &'a Reference,
    library: &'a Library,
    timeout: Duration,
    libpython: Linkable,
    libpyerr: Linkable,
    /// Changes when libpython or the way it is run does, which voids its stored transcripts.
    reference_key: u64,
    pie: Builder,
    no_pie: Builder,
    own_c: Builder,
    own_cxx: Builder,
}

impl<'a> Suite<'a> {
    /// Prepares to judge `library`. Each run of a case may take up to `timeout`.
    pub fn new(reference: &'a Reference, library: &'a Library, timeout: Duration) -> Result<Self> {
        let recorder = [include_str!("process.rs"), include_str!("transcript.rs")];
        Ok(Self {
            reference,
            library,
            timeout,
            libpython: Linkable::read(&reference.library)?,
            libpyerr: Linkable::read(&library.path)?,
            reference_key: digest((reference, fs::read(&reference.library)?, recorder)),
            pie: Builder::new(Headers::CPython(reference), Flavour::Pie)?,
            no_pie: Builder::new(Headers::CPython(reference), Flavour::NoPie)?,
            own_c: Builder::new(Headers::Pyerr(reference.abi), Flavour::Pie)?,
            own_cxx: Builder::new(Headers::Pyerr(reference.abi), Flavour::Cxx)?,
        })
    }

    /// Builds a case in every way, runs it on both libraries and compares.
    pub fn judge(&self, case: &Case) -> Outcome {
        let mut symbols = BTreeSet::new();
        Outcome { verdict: self.compare_builds(case, &mut symbols), symbols }
    }

    /// What a case does on libpython.
    pub fn expected(&self, case: &Case) -> Result<Transcript> {
        self.on_libpython(case, &self.pie.build(case, &self.libpython)?)
    }

    /// The external names that a case uses.
    pub fn symbols_of(&self, case: &Case) -> Result<BTreeSet<String>> {
        imports(&self.pie.compile(case)?.0)
    }

    /// Fails if a case, built in one way only, differs when libpyerr's run has these variables too.
    pub fn judge_under(&self, case: &Case, environment: &[(&str, OsString)]) -> Result<()> {
        let program = self.pie.build(case, &self.libpython)?;
        self.compare_under(case, &program, &self.on_libpython(case, &program)?, environment)
    }

    /// Fails if the one program that `builder` makes of a case differs between the libraries.
    pub(crate) fn judge_as(&self, builder: &Builder, case: &Case) -> Result<()> {
        let program = builder.build(case, &self.libpython)?;
        self.compare(case, &program, &self.on_libpython(case, &program).context("on libpython")?)
    }

    fn compare_builds(&self, case: &Case, symbols: &mut BTreeSet<String>) -> Result<()> {
        let mut build = |builder: &Builder, library| -> Result<Program> {
            let program = builder
                .build(case, library)
                .with_context(|| format!("does not build as {builder}"))?;
            symbols.extend(imports(&program.object)?);
            Ok(program)
        };
        for builder in [&self.pie, &self.no_pie] {
            let program = build(builder, &self.libpython)?;
            let expected = self
                .on_libpython(case, &program)
                .with_context(|| format!("on libpython, as {builder}"))?;
            self.compare(case, &program, &expected)
                .with_context(|| format!("on libpyerr, as {builder}"))?;
        }
        let expected = self.expected(case)?;
        for builder in [&self.own_c].into_iter().chain(case.is_example().then_some(&self.own_cxx)) {
            let program = build(builder, &self.libpyerr)?;
            self.compare(case, &program, &expected)
                .with_context(|| format!("on libpyerr, as {builder}"))?;
        }
        Ok(())
    }

    fn on_libpython(&self, case: &Case, program: &Program) -> Result<Transcript> {
        let extensions = case.extensions()?;
        let dir = program.executable.with_file_name("libpython");
        refresh(&dir, digest((program.key, self.reference_key, &extensions)), || {
            let mut command = self.reference.command(&program.executable);
            command.envs(extensions.map(|extensions| ("PYTHONPATH", extensions.dir)));
            let transcript = process::record(command, &self.reference.library, self.timeout)?;
            transcript.check_is_meaningful()?;
            transcript.save(&dir)
        })?;
        Transcript::load(&dir)
    }

    fn compare(&self, case: &Case, program: &Program, expected: &Transcript) -> Result<()> {
        self.compare_under(case, program, expected, &[])
    }

    fn compare_under(
        &self,
        case: &Case,
        program: &Program,
        expected: &Transcript,
        environment: &[(&str, OsString)],
    ) -> Result<()> {
        let mut command = Command::new(&program.executable);
        command
            .envs(environment.iter().cloned())
            .env("LD_LIBRARY_PATH", &self.library.search_dir)
            .env("PYTHONHOME", &self.reference.home)
            .envs(case.extensions()?.map(|extensions| ("PYTHONPATH", extensions.dir)));
        match expected.diff(&process::record(command, &self.library.path, self.timeout)?) {
            Some(diff) => {
                bail!("it differs (left is libpython, right is libpyerr)\n{}", diff.trim_end())
            }
            None => Ok(()),
        }
    }
}
