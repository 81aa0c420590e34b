//! Programs that libpython does not survive. Each must print the `.txt` file beside it.

use std::fs;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use pretty_assertions::StrComparison;
use pyerr_toolchain::Library;

use super::{Check, Subject, Tally};
use crate::{Case, Flavour, exports, process};

pub(super) const FOLDER: &str = "conformance/strain";
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Strain<'a> {
    subject: Subject<'a>,
    /// The exported functions, which every program gets as its arguments.
    functions: Vec<String>,
}

impl<'a> Strain<'a> {
    pub fn new(library: &'a Library) -> Result<Self> {
        let functions = exports(&library.path)?.into_iter().filter(|&(_, size)| size == 0);
        let functions = functions.map(|(name, _)| name).collect();
        Ok(Self { subject: Subject::new(library, Flavour::Pie)?, functions })
    }
}

impl Check for Strain<'_> {
    fn judge(&self, case: &Case) -> Result<Tally> {
        let mut command = self.subject.command(case, &self.subject.build(case)?.executable)?;
        command.args(&self.functions);
        let transcript = process::record(command, &self.subject.library.path, PATIENCE)?;
        transcript.check_is_meaningful()?;
        let (file, found) = (case.source.with_extension("txt"), transcript.to_string());
        let expected = fs::read_to_string(&file)
            .with_context(|| format!("it printed this:\n{found}\nbut has no {}", file.display()))?;
        let diff = StrComparison::new(expected.trim_end(), &found);
        ensure!(expected.trim_end() == found, "it differs (left is expected)\n{diff}");
        Ok(Tally::new())
    }
}
