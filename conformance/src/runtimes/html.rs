//! The scoreboard as one page that needs no other file. Its script draws it from embedded JSON.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use anyhow::Result;
use serde_json::{Value, json};

use super::{Grade, Row, Scoreboard};

const EXCEPTION_API: &str =
    include_str!("../../../crates/pyerr-codegen/tests/abi/exception-api.txt");
const SECTIONS: [&str; 3] = ["The exception API", "Exception classes", "Supporting API"];

impl Scoreboard {
    pub fn html(&self) -> Result<String> {
        // JSON has `<` only inside strings. Without it, no text can end the element that holds it.
        let data = self.data()?.to_string().replace('<', "\\u003c");
        Ok(format!(
            include_str!("page/page.html"),
            style = include_str!("page/style.css"),
            script = include_str!("page/script.js"),
            data = data,
        ))
    }

    fn data(&self) -> Result<Value> {
        let sources = self
            .rows
            .iter()
            .map(|row| fs::read(&row.case.source))
            .collect::<Result<Vec<_>, _>>()?;
        let sources: Vec<_> = sources.iter().map(|bytes| String::from_utf8_lossy(bytes)).collect();

        // Runtimes often agree, so each distinct verdict is stored once.
        let (mut verdicts, mut positions) = (Vec::new(), BTreeMap::new());
        let mut cases = Vec::new();
        for (row, source) in self.rows.iter().zip(&sources) {
            let results = row.verdicts.iter().map(|verdict| {
                let (grade, reason, evidence) =
                    (verdict.grade.label(), &verdict.reason, &verdict.evidence);
                *positions.entry((grade, reason, evidence)).or_insert_with(|| {
                    verdicts
                        .push(json!({ "grade": grade, "reason": reason, "evidence": evidence }));
                    verdicts.len() - 1
                })
            });
            let results: Vec<_> = results.collect();
            cases.push(json!({ "name": row.case.name, "about": first_comment(source), "results": results }));
        }

        let runtimes = self.runtimes.iter().enumerate().map(|(column, runtime)| {
            let way = if runtime.is_interpreter() { "extension modules" } else { "drop-in library" };
            json!({ "name": runtime.name, "way": way, "lacks": Vec::from_iter(self.missing(column).into_keys()) })
        });
        Ok(json!({
            "reference": self.reference,
            "grades": Grade::ALL.map(Grade::label),
            "runtimes": Vec::from_iter(runtimes),
            "sections": sections(&self.rows, &sources),
            "cases": cases,
            "verdicts": verdicts,
        }))
    }
}

/// Each name with the cases that use it, the exception API's own first.
fn sections(rows: &[Row], sources: &[impl AsRef<str>]) -> Vec<Value> {
    let kinds: BTreeMap<_, _> = EXCEPTION_API
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(' ').map(|(kind, name)| (name, kind)))
        .collect();
    let macros: Vec<_> =
        kinds.iter().filter(|&(_, &kind)| kind == "macro").map(|(&name, _)| name).collect();

    let mut sections = SECTIONS.map(|_| BTreeMap::<_, BTreeSet<_>>::new());
    for (index, (row, source)) in rows.iter().zip(sources).enumerate() {
        // A macro leaves no symbol behind.
        let macros = macros.iter().copied().filter(|name| source.as_ref().contains(name));
        for name in row.uses.iter().map(String::as_str).chain(macros) {
            let section = match kinds.get(name) {
                Some(&"global") => 1,
                Some(_) => 0,
                None => 2,
            };
            sections[section].entry((name.starts_with('_'), name)).or_default().insert(index);
        }
    }
    let sections = SECTIONS.into_iter().zip(sections).map(|(title, names)| {
        let names =
            names.into_iter().map(|((_, name), cases)| json!({ "name": name, "cases": cases }));
        json!({ "title": title, "names": Vec::from_iter(names) })
    });
    sections.collect()
}

/// The first paragraph of the comment that opens a case, on one line.
fn first_comment(source: &str) -> String {
    let comment =
        source.strip_prefix("/*").and_then(|rest| rest.split("*/").next()).unwrap_or_default();
    let lines = comment.lines().map(|line| line.trim().trim_start_matches('*').trim());
    Vec::from_iter(lines.take_while(|line| !line.is_empty())).join(" ")
}
