//! The scoreboard as text.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::{Grade, Scoreboard, Verdict};

/// How many of the names that a runtime lacks the summary shows.
const MOST_WANTED: usize = 4;

impl Scoreboard {
    /// Every verdict but a pass, with its evidence in colour.
    pub fn findings(&self) -> String {
        let mut text = String::new();
        for row in &self.rows {
            let verdicts = self.runtimes.iter().zip(&row.verdicts);
            for (runtime, verdict) in verdicts.filter(|(_, verdict)| verdict.grade != Grade::Passed)
            {
                text += &format!("{} on {}: {verdict}\n", row.case.name, runtime.name);
                text.extend(verdict.evidence.lines().map(|line| match line.chars().next() {
                    Some('-') => format!("    \x1b[31m{line}\x1b[0m\n"),
                    Some('+') => format!("    \x1b[32m{line}\x1b[0m\n"),
                    _ => format!("    {line}\n"),
                }));
            }
        }
        text
    }

    /// A table with a line for each runtime, and notes on what is behind its numbers.
    pub fn summary(&self) -> String {
        let width =
            self.runtimes.iter().map(|runtime| runtime.name.chars().count()).fold(7, usize::max);
        let labels = Grade::ALL.map(Grade::label).join("  ");
        let mut lines = vec![
            format!("\nCases: {}. Reference: {}.\n", self.rows.len(), self.reference),
            format!("{:width$}  {:9}  {labels}   score", "runtime", "judged as"),
        ];
        for (column, runtime) in self.runtimes.iter().enumerate() {
            let way = if runtime.is_interpreter() { "modules" } else { "library" };
            let counts = Grade::ALL
                .map(|grade| format!("{:1$}", self.count(column, grade), grade.label().len()));
            // Rounded down, so that only a full score reads as one.
            let score = match (1000 * self.count(column, Grade::Passed))
                .checked_div(self.applicable(column))
            {
                Some(thousandths) => format!("{}.{}%", thousandths / 10, thousandths % 10),
                None => "none".to_owned(),
            };
            lines.push(format!(
                "{:width$}  {way:9}  {}  {score:>6}",
                runtime.name,
                counts.join("  ")
            ));
        }
        lines.push(String::new());
        lines.extend((0..self.runtimes.len()).flat_map(|column| self.notes_on(column)));
        lines.extend(self.exclusions());
        lines.join("\n")
    }

    fn notes_on(&self, column: usize) -> Vec<String> {
        let name = &self.runtimes[column].name;
        let mut notes = Vec::new();
        let mut missing = Vec::from_iter(self.missing(column));
        missing.sort_by_key(|&(_, cases)| Reverse(cases));
        if !missing.is_empty() {
            let wanted =
                missing.iter().take(MOST_WANTED).map(|(name, cases)| format!("{name} ({cases})"));
            let wanted = Vec::from_iter(wanted).join(", ");
            notes.push(format!(
                "{name} lacks {} of the names used. Most needed: {wanted}",
                missing.len()
            ));
        }
        let only_counts =
            self.verdicts(column).filter(|verdict| verdict.reason == Verdict::ONLY_COUNTS).count();
        if only_counts > 0 {
            notes.push(format!(
                "{name}: in {only_counts} of the wrong cases, {}",
                Verdict::ONLY_COUNTS
            ));
        }
        notes
    }

    fn exclusions(&self) -> impl Iterator<Item = String> {
        let mut cases_by_rule = BTreeMap::<_, BTreeSet<_>>::new();
        for row in &self.rows {
            for verdict in
                row.verdicts.iter().filter(|verdict| verdict.grade == Grade::NotApplicable)
            {
                cases_by_rule.entry(&verdict.reason).or_default().insert(&row.case.name);
            }
        }
        cases_by_rule
            .into_iter()
            .map(|(rule, cases)| format!("not applicable ({}): {rule}", cases.len()))
    }
}
