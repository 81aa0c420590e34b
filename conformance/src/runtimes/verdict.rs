//! What can come of a case on a runtime, and the evidence that is kept for it.

use std::collections::BTreeSet;
use std::fmt;
use std::time::Duration;

use similar::TextDiff;

use crate::{Ending, Transcript};

/// Bounds on the evidence for one verdict, which keep a report of thousands of them small.
const MOST_LINES: usize = 40;
const LONGEST_LINE: usize = 240;
/// After this long, a diff settles for being longer than it has to be.
const DIFF_PATIENCE: Duration = Duration::from_secs(1);

/// The kinds of verdict, in the order that reports list them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Passed,
    Wrong,
    Crashed,
    TimedOut,
    /// The runtime lacks something that the case needs.
    Unsupported,
    /// The case cannot be judged in this way, on any runtime.
    NotApplicable,
}

impl Grade {
    pub const ALL: [Self; 6] = [
        Self::Passed,
        Self::Wrong,
        Self::Crashed,
        Self::TimedOut,
        Self::Unsupported,
        Self::NotApplicable,
    ];

    pub fn label(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::Wrong => "wrong",
            Self::Crashed => "crashed",
            Self::TimedOut => "timed out",
            Self::Unsupported => "unsupported",
            Self::NotApplicable => "not applicable",
        }
    }
}

/// What came of one case on one runtime.
#[derive(Clone, Debug)]
pub struct Verdict {
    pub grade: Grade,
    /// Why, in a line.
    pub reason: String,
    /// A diff from the reference's transcript, or else the complaints of the compiler.
    pub evidence: String,
    /// The names that the case needs and the runtime lacks.
    pub missing: BTreeSet<String>,
}

impl Verdict {
    /// The reason that sets apart runtimes whose objects are not kept alive by counting.
    pub const ONLY_COUNTS: &str = "only reference counts differ";

    pub fn new(grade: Grade, reason: impl Into<String>, evidence: &str) -> Self {
        Self { grade, reason: reason.into(), evidence: abridge(evidence), missing: BTreeSet::new() }
    }

    pub(super) fn lacking(missing: BTreeSet<String>, evidence: &str) -> Self {
        // PyPy's headers rename every function.
        let missing: BTreeSet<_> =
            missing.iter().map(|name| name.replacen("PyPy", "Py", 1)).collect();
        let names: Vec<_> = missing.iter().map(String::as_str).collect();
        let reason = match names[..] {
            [] => "it does not compile".to_owned(),
            _ => format!("needs {}", names.join(", ")),
        };
        Self { missing, ..Self::new(Grade::Unsupported, reason, evidence) }
    }

    /// Compares a run that ended by itself with the reference's.
    pub fn comparing(expected: &Transcript, actual: &Transcript) -> Self {
        if expected == actual {
            return Self::new(Grade::Passed, "", "");
        }
        let (grade, reason) = match actual.ending() {
            ending @ Ending::Signal(signal) if ending != expected.ending() => {
                (Grade::Crashed, format!("killed by {}", signal_name(signal)))
            }
            Ending::SET_UP_FAILED => {
                (Grade::Wrong, "it fails in the set-up, before what the case is about".to_owned())
            }
            _ if without_counts(expected) == without_counts(actual) => {
                (Grade::Wrong, Self::ONLY_COUNTS.to_owned())
            }
            _ => (Grade::Wrong, "the transcript differs".to_owned()),
        };
        Self::new(grade, reason, &diff(expected, actual))
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.grade {
            Grade::Passed => formatter.write_str(self.grade.label()),
            _ => write!(formatter, "{}: {}", self.grade.label(), self.reason),
        }
    }
}

fn signal_name(signal: i32) -> String {
    match signal {
        libc::SIGABRT => "SIGABRT".to_owned(),
        libc::SIGSEGV => "SIGSEGV".to_owned(),
        _ => format!("signal {signal}"),
    }
}

/// The lines of a transcript, with the numbers that `REFS` printed cut off.
fn without_counts(transcript: &Transcript) -> Vec<String> {
    let cut = |line: &str| match line.rsplit_once(") = ") {
        Some((label, _)) if label.starts_with("refs(") => label.to_owned(),
        _ => line.to_owned(),
    };
    transcript.to_string().lines().map(cut).collect()
}

/// A unified diff without colour.
pub(super) fn diff(expected: &Transcript, actual: &Transcript) -> String {
    let [expected, actual] = [expected, actual].map(|transcript| format!("{transcript}\n"));
    let lines = TextDiff::configure().timeout(DIFF_PATIENCE).diff_lines(&expected, &actual);
    lines.unified_diff().context_radius(1).to_string()
}

/// Keeps the start and the end, where a crash shows, and replaces what XML cannot hold.
fn abridge(text: &str) -> String {
    let shorten = |line: &&str| match line.char_indices().nth(LONGEST_LINE) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => (*line).to_owned(),
    };
    let lines: Vec<_> = text.lines().collect();
    let left_out = lines.len().saturating_sub(MOST_LINES);
    let (start, rest) = lines.split_at(if left_out > 0 { MOST_LINES * 3 / 4 } else { 0 });
    let mut kept: Vec<_> = start.iter().map(shorten).collect();
    kept.extend((left_out > 0).then(|| format!("@@ {left_out} lines left out @@")));
    kept.extend(rest[left_out..].iter().map(shorten));
    kept.join("\n").replace('\u{fffe}', "‹fffe›").replace('\u{ffff}', "‹ffff›")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(stdout: &str, ending: Ending) -> Transcript {
        Transcript::new(stdout.as_bytes(), b"", ending)
    }

    #[test]
    fn an_abort_is_a_crash_only_where_the_reference_has_none() {
        let (exit, abort) = (Ending::Exit(0), Ending::Signal(libc::SIGABRT));
        let grade =
            |expected, actual| Verdict::comparing(&run("a", expected), &run("b", actual)).grade;
        assert_eq!(grade(exit, abort), Grade::Crashed);
        assert_eq!(grade(abort, abort), Grade::Wrong);
        assert_eq!(grade(abort, exit), Grade::Wrong);
    }

    #[test]
    fn a_difference_in_counts_alone_is_wrong_and_says_so() {
        let expected = run("refs(a) = 1\nf(a) = 1\n", Ending::Exit(0));
        let judge = |stdout| Verdict::comparing(&expected, &run(stdout, Ending::Exit(0)));
        assert_eq!(
            judge("refs(a) = 2\nf(a) = 1\n").to_string(),
            "wrong: only reference counts differ"
        );
        assert_eq!(judge("refs(a) = 2\nf(a) = 2\n").to_string(), "wrong: the transcript differs");
    }

    #[test]
    fn a_renamed_function_gets_its_name_back() {
        let missing = ["_PyPyErr_Gone", "PyPyErr_Lost"].map(String::from);
        assert_eq!(Verdict::lacking(missing.into(), "").reason, "needs PyErr_Lost, _PyErr_Gone");
    }

    #[test]
    fn long_evidence_keeps_both_ends() {
        let flood = format!("first\n{}last", format!("{}\n", "é".repeat(1000)).repeat(1000));
        let evidence = abridge(&flood);
        assert!(evidence.starts_with("first\n") && evidence.ends_with("\nlast"));
        assert!(evidence.contains("@@ 962 lines left out @@") && evidence.len() < 20_000);
    }
}
