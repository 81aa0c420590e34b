//! A workload running on one library, and the exchange with `harness/driver.c` inside it.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use crate::libraries::{Launcher, output_dir};
use crate::workload::{START, Workload};

/// What some steps cost.
#[derive(Clone, Copy, Debug, Default)]
pub struct Batch {
    pub elapsed: Duration,
    pub peak_kib: u64,
}

/// Times batches of one workload on one library.
pub enum Timer {
    /// Steps run in one process, which waits between batches.
    Steps(Process),
    /// Each step is a process.
    Processes(Launcher),
}

impl Timer {
    /// Fails unless the workload passes its check, on the intended library.
    pub fn start(workload: &Workload, launcher: Launcher) -> Result<Self> {
        let process = Process::start(&launcher, None)?;
        Ok(if workload.program == START { Self::Processes(launcher) } else { Self::Steps(process) })
    }

    pub fn time(&mut self, steps: u64) -> Result<Batch> {
        match self {
            Self::Steps(process) => process.time(steps),
            Self::Processes(launcher) => {
                let (start, mut peak_kib) = (Instant::now(), 0);
                for _ in 0..steps {
                    let mut process = Process::start(launcher, Some(1))?;
                    peak_kib = peak_kib.max(process.read_batch()?.peak_kib);
                    process.finish()?;
                }
                Ok(Batch { elapsed: start.elapsed(), peak_kib })
            }
        }
    }

    /// Fails unless the workload ends cleanly.
    pub fn finish(self) -> Result<()> {
        match self {
            Self::Steps(mut process) => process.finish(),
            Self::Processes(_) => Ok(()),
        }
    }
}

pub struct Process {
    child: Child,
    replies: BufReader<ChildStdout>,
}

impl Process {
    fn start(launcher: &Launcher, steps: Option<u64>) -> Result<Self> {
        let mut command = launcher.command(&[]);
        command.args(steps.map(|steps| steps.to_string())).current_dir(output_dir());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().context("cannot start the workload")?;
        let replies = BufReader::new(child.stdout.take().expect("stdout is piped"));
        let mut process = Self { child, replies };
        let loaded = process.read_line()?;
        ensure!(
            Path::new(&loaded).canonicalize().is_ok_and(|loaded| loaded == launcher.library),
            "it loaded {loaded} instead of {}",
            launcher.library.display()
        );
        Ok(process)
    }

    fn time(&mut self, steps: u64) -> Result<Batch> {
        let requests = self.child.stdin.as_mut().context("the workload has finished")?;
        requests.write_all(format!("{steps}\n").as_bytes())?;
        self.read_batch()
    }

    fn read_batch(&mut self) -> Result<Batch> {
        let line = self.read_line()?;
        let (elapsed, peak) =
            line.split_once(' ').with_context(|| format!("it printed {line:?}"))?;
        Ok(Batch { elapsed: Duration::from_nanos(elapsed.parse()?), peak_kib: peak.parse()? })
    }

    fn read_line(&mut self) -> Result<String> {
        let mut line = String::new();
        if self.replies.read_line(&mut line)? == 0 {
            self.finish()?;
            bail!("it ended without a reply");
        }
        match line.trim_end().strip_prefix("error: ") {
            Some(failure) => bail!("{failure}"),
            None => Ok(line.trim_end().to_owned()),
        }
    }

    fn finish(&mut self) -> Result<()> {
        drop(self.child.stdin.take());
        let mut complaints = String::new();
        if let Some(mut stderr) = self.child.stderr.take() {
            stderr.read_to_string(&mut complaints)?;
        }
        self.replies.read_to_string(&mut complaints)?;
        let status = self.child.wait()?;
        ensure!(status.success(), "{status}: {}", complaints.trim_end());
        Ok(())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Both do nothing to a process that has finished.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
