//! The scoreboard as JUnit XML: a test suite for each runtime.

use anyhow::Result;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Grade, Scoreboard, Verdict};

impl Scoreboard {
    pub fn junit(&self) -> Result<String> {
        let mut report = Report::new("pyerr conformance");
        for (column, runtime) in self.runtimes.iter().enumerate() {
            let mut suite = TestSuite::new(&runtime.name);
            suite.add_property(("reference", self.reference.as_str()));
            for row in &self.rows {
                let mut test = TestCase::new(&row.case.name, status(&row.verdicts[column]));
                test.set_classname(&runtime.name);
                suite.add_test_case(test);
            }
            report.add_test_suite(suite);
        }
        Ok(report.to_string()?)
    }
}

fn status(verdict: &Verdict) -> TestCaseStatus {
    let mut status = match verdict.grade {
        Grade::Passed => return TestCaseStatus::success(),
        Grade::Wrong => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Grade::Crashed | Grade::TimedOut => TestCaseStatus::non_success(NonSuccessKind::Error),
        Grade::Unsupported | Grade::NotApplicable => TestCaseStatus::skipped(),
    };
    status.set_type(verdict.grade.label()).set_message(verdict.to_string());
    status.set_description(&verdict.evidence);
    status
}
