//! A long-lived C process that runs batches of sequences on one library. `driver.h` is its other half.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result};
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Reference, workspace};
use tempfile::TempDir;

use super::table::TABLE;
use crate::builder::Linkable;
use crate::{Builder, Case, Ending, Flavour, Headers, Transcript, process};

/// What follows the output of each sequence.
const SEPARATOR: u8 = 0x1e;

/// Builds the one binary that runs on both libraries.
pub fn build(reference: &Reference) -> Result<PathBuf> {
    let include = |file| format!("#include \"{}\"\n", workspace::root().join(file).display());
    let text = include("conformance/cases/sequences/pool.h")
        + &include("conformance/src/sequences/driver.h")
        + &TABLE.interpreter();
    let dir = workspace::target_dir().join("conformance/sequences/driver");
    let case = Case { name: "sequences/driver.c".to_owned(), source: dir.join("driver.c") };
    refresh(&dir, digest(&text), || Ok(fs::write(&case.source, &text)?))?;
    let builder = Builder::new(Headers::CPython(reference), Flavour::Pie)?;
    Ok(builder.build(&case, &Linkable::read(&reference.library)?)?.executable)
}

/// What came of a batch: the output of each sequence, as far as the process got.
pub struct Outputs {
    pub finished: Vec<Vec<u8>>,
    pub death: Option<Ending>,
}

impl Outputs {
    /// What the first sequence did.
    pub fn transcript(&self) -> Transcript {
        let output = self.finished.first().map_or([].as_slice(), Vec::as_slice);
        Transcript::new(output, b"", self.death.unwrap_or(Ending::Exit(0)))
    }
}

pub struct Driver {
    command: Command,
    library: PathBuf,
    scratch: TempDir,
    child: Option<Child>,
}

impl Driver {
    /// `command` must run the driver on `library`. It is started when first needed.
    pub fn new(mut command: Command, library: &Path) -> Result<Self> {
        let scratch = process::isolate(&mut command)?;
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        Ok(Self { command, library: library.to_owned(), scratch, child: None })
    }

    /// Runs the `count` sequences in `records`.
    pub fn run(&mut self, records: &[u8], count: usize) -> Result<Outputs> {
        let is_new = self.child.is_none();
        let child = match &mut self.child {
            Some(child) => child,
            none => none.insert(self.command.spawn().context("cannot start the driver")?),
        };
        let pipes = child.stdin.as_mut().zip(child.stdout.as_mut());
        let (stdin, stdout) = pipes.context("the driver is not piped")?;
        let header = u32::try_from(records.len() / size_of::<u64>())?.to_ne_bytes();
        // A driver that has died is noticed when its output ends.
        _ = stdin.write_all(&header).and_then(|()| stdin.write_all(records));

        // It writes nothing beyond this batch, so no buffered byte is lost.
        let mut stdout = BufReader::with_capacity(1 << 16, stdout);
        let mut outputs = Outputs { finished: Vec::with_capacity(count), death: None };
        while outputs.finished.len() < count {
            let mut output = Vec::new();
            stdout.read_until(SEPARATOR, &mut output)?;
            if output.pop() != Some(SEPARATOR) {
                outputs.death = Some(child.wait()?.into());
                self.child = None;
                break;
            }
            outputs.finished.push(output);
        }
        if is_new {
            process::check_loaded(&self.scratch, &self.library, &"the driver did not start")?;
        }
        Ok(outputs)
    }

    /// Ends the process, whose state may be damaged. The next batch gets a new one.
    pub fn stop(&mut self) {
        if let Some(mut child) = self.child.take() {
            _ = child.kill().and_then(|()| child.wait());
        }
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        self.stop();
    }
}
