//! What a case says it cannot show on some version of CPython, and why.
//!
//! A comment `/* Not on 3.13: REASON */` in a case or its fixture leaves the whole case out.
//! `#if PY_MINOR_VERSION >= 14 /* REASON */` and `< 15` leave out a part.

use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use pyerr_toolchain::Abi;

use crate::Case;

const WHOLE: &str = "/* Not on ";
const PART: &str = "#if PY_MINOR_VERSION ";

/// A case, or a part of one, that does not apply to the version under test.
#[derive(Debug, PartialEq, Eq)]
pub struct Omission {
    pub case: String,
    pub is_whole: bool,
    pub reason: String,
}

impl fmt::Display for Omission {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let extent = if self.is_whole { "left out" } else { "left out in part" };
        write!(formatter, "{extent}: {}: {}", self.case, self.reason)
    }
}

/// Removes the cases that do not apply to `abi`, and returns all that is left out of any.
pub fn leave_out(cases: &mut Vec<Case>, abi: Abi) -> Result<Vec<Omission>> {
    let mut all = Vec::new();
    for case in std::mem::take(cases) {
        let mut found = Vec::new();
        for (file, bytes) in case.files()? {
            for line in String::from_utf8_lossy(&bytes).lines().map(str::trim) {
                let omission = read(&case.name, line, abi);
                found.extend(omission.with_context(|| format!("{}: {line}", file.display()))?);
            }
        }
        match found.iter().position(|omission| omission.is_whole) {
            Some(whole) => all.push(found.swap_remove(whole)),
            None => {
                found.dedup();
                all.append(&mut found);
                cases.push(case);
            }
        }
    }
    Ok(all)
}

fn read(case: &str, line: &str, abi: Abi) -> Result<Option<Omission>> {
    let (is_whole, is_left_out, reason) = if let Some(rest) = line.strip_prefix(WHOLE) {
        let (versions, reason) = rest.split_once(':').unwrap_or((rest, ""));
        let versions = versions.split(" or ").map(str::parse).collect::<Result<Vec<Abi>>>()?;
        (true, versions.contains(&abi), reason)
    } else if let Some(rest) = line.strip_prefix(PART) {
        let (condition, reason) = rest.split_once("/*").unwrap_or((rest, ""));
        let is_compiled = match condition.trim().split_once(' ') {
            Some((">=", minor)) => abi.minor >= minor.parse()?,
            Some(("<", minor)) => abi.minor < minor.parse()?,
            Some(("==", minor)) => abi.minor == minor.parse::<u8>()?,
            _ => bail!("the condition must be `>=`, `<` or `==` and a number"),
        };
        (false, !is_compiled, reason)
    } else {
        return Ok(None);
    };
    let reason = reason.strip_suffix("*/").unwrap_or_default().trim().to_owned();
    ensure!(!reason.is_empty(), "say why, in a comment that ends on this line");
    Ok(is_left_out.then(|| Omission { case: case.to_owned(), is_whole, reason }))
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn omissions(source: &str, minor: u8) -> Result<(usize, Vec<String>)> {
        let dir = tempfile::tempdir()?;
        let mut cases = vec![Case { name: "a.c".into(), source: dir.path().join("a.c") }];
        fs::write(&cases[0].source, source)?;
        fs::write(dir.path().join("wheel.h"), "/* Not on 3.13 or 3.15: no wheel. */")?;
        let omissions = leave_out(&mut cases, Abi { minor })?;
        Ok((cases.len(), omissions.iter().map(Omission::to_string).collect()))
    }

    #[test]
    fn a_fixture_can_leave_out_its_cases() {
        let source = "#include \"wheel.h\"";
        assert_eq!(omissions(source, 14).unwrap(), (1, vec![]));
        assert_eq!(omissions(source, 15).unwrap(), (0, vec!["left out: a.c: no wheel.".into()]));
    }

    #[test]
    fn a_case_that_leaves_out_a_part_still_runs() {
        let source = "#if PY_MINOR_VERSION >= 14 /* It is new. */\n#endif";
        assert_eq!(omissions(source, 14).unwrap(), (1, vec![]));
        let expected = vec!["left out in part: a.c: It is new.".into()];
        assert_eq!(omissions(source, 13).unwrap(), (1, expected));
    }

    #[test]
    fn an_omission_needs_a_reason_and_a_known_version() {
        for source in ["#if PY_MINOR_VERSION < 15", "/* Not on 3.13: */", "/* Not on 3.31: why */"]
        {
            assert!(omissions(source, 14).is_err(), "{source}");
        }
    }
}
