//! Running another program, with errors that say which one failed and how.

use std::io;
use std::process::Command;

use anyhow::{Result, anyhow, ensure};

/// Ways to run a [`Command`] that must succeed.
pub trait Run {
    /// Runs it with its output on the terminal.
    fn run(&mut self) -> Result<()>;

    /// Runs it quietly and returns its stdout. An error quotes its stderr.
    fn read(&mut self) -> Result<String>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.status().map_err(|error| cannot_start(self, error))?;
        ensure!(status.success(), "{} failed ({status})", self.get_program().display());
        Ok(())
    }

    fn read(&mut self) -> Result<String> {
        let output = self.output().map_err(|error| cannot_start(self, error))?;
        ensure!(
            output.status.success(),
            "{} failed ({}):\n{}",
            self.get_program().display(),
            output.status,
            String::from_utf8_lossy(&output.stderr).trim_end()
        );
        Ok(String::from_utf8_lossy(&output.stdout).trim_end().to_owned())
    }
}

fn cannot_start(command: &Command, error: io::Error) -> anyhow::Error {
    let program = command.get_program().display();
    match error.kind() {
        io::ErrorKind::NotFound => anyhow!("`{program}` is needed, and is not installed"),
        _ => anyhow!("cannot start `{program}`: {error}"),
    }
}
