//! Findings with their lines, each site once. These types are also the JSON report.

use std::collections::HashMap;

use pyerr_records::{Kind, Site};
use serde::Serialize;

use crate::launch::Run;
use crate::sweep::Totals;
use crate::symbols::{Frame, Symbols};

#[derive(Serialize)]
pub struct Report {
    pub findings: Vec<Finding>,
    pub summary: Summary,
}

#[derive(Default, Serialize)]
pub struct Summary {
    pub errors: usize,
    pub warnings: usize,
    pub suppressed: usize,
    /// False after an interrupt.
    #[serde(rename = "complete")]
    pub is_complete: bool,
    pub sweep: Option<Totals>,
    pub notes: Vec<String>,
}

#[derive(Serialize)]
pub struct Finding {
    pub kind: Kind,
    pub severity: &'static str,
    pub message: String,
    /// The culprit: the innermost frame of the first label, or else of the failed call.
    pub location: Option<Frame>,
    pub labels: Vec<Label>,
    pub help: String,
    /// The call that was made to fail.
    pub failed_call: Option<Label>,
    pub replay: Option<String>,
    /// How many runs met it.
    pub runs: usize,
}

#[derive(Serialize)]
pub struct Label {
    pub message: String,
    /// The API function that is called there.
    pub api: Option<String>,
    /// Innermost first, and never empty.
    pub stack: Vec<Frame>,
}

/// Findings are the same when their kind and their culprit are.
#[derive(PartialEq, Eq, Hash)]
enum Culprit {
    Line(String, u32),
    Instruction(Frame),
    Unknown(String),
}

#[derive(Default)]
pub struct Findings {
    symbols: Symbols,
    list: Vec<Finding>,
    /// The index of each, and the last run that met it.
    seen: HashMap<(Kind, Culprit), (usize, usize)>,
    runs: usize,
}

impl Findings {
    /// `replay` gives the command that repeats the run, given whether it hung.
    pub fn add(&mut self, run: Run, replay: impl Fn(bool) -> Option<String>) {
        self.runs += 1;
        for (finding, is_after_failure) in run.findings {
            let labels: Vec<_> = finding
                .labels
                .iter()
                .filter_map(|(message, site)| self.label(message, site))
                .collect();
            let failed_call = run.failed.as_ref().filter(|_| is_after_failure).and_then(|site| {
                let persists = run.injection.is_some_and(|injection| injection.persists);
                let rest = if persists { ", and so is every later call" } else { "" };
                self.label(&format!("{} is made to fail here{rest}", site.function), site)
            });
            let location =
                labels.first().or(failed_call.as_ref()).map(|label| label.stack[0].clone());
            // A loop is interrupted at a different line each time.
            let is_hang = finding.kind == Kind::Hang;
            let steady = failed_call
                .as_ref()
                .filter(|_| is_hang)
                .map(|label| &label.stack[0])
                .or(location.as_ref());
            let culprit = match (steady, steady.and_then(Frame::source)) {
                (_, Some((file, line))) => Culprit::Line(file.to_owned(), line),
                (Some(frame), None) => Culprit::Instruction(frame.clone()),
                (None, None) => Culprit::Unknown(finding.message.clone()),
            };
            let (index, last_run) =
                self.seen.entry((finding.kind, culprit)).or_insert((self.list.len(), self.runs));
            if let Some(known) = self.list.get_mut(*index) {
                known.runs += usize::from(std::mem::replace(last_run, self.runs) != self.runs);
                continue;
            }
            let pyerr_records::Finding { kind, message, help, .. } = finding;
            let severity = if kind.is_warning() { "warning" } else { "error" };
            let replay = replay(is_hang);
            self.list.push(Finding {
                kind,
                severity,
                message,
                location,
                labels,
                help,
                failed_call,
                replay,
                runs: 1,
            });
        }
    }

    fn label(&mut self, message: &str, site: &Site) -> Option<Label> {
        let stack = Some(self.symbols.resolve(&site.stack)).filter(|stack| !stack.is_empty())?;
        Some(Label {
            message: message.to_owned(),
            api: Some(site.function.clone()).filter(|name| !name.is_empty()),
            stack,
        })
    }

    pub fn into_vec(self) -> Vec<Finding> {
        self.list
    }
}
