//! Files that list known findings, one a line: `KIND PLACE`, with `*` as a wildcard and `#` for comments.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use pyerr_records::{Kind, matches};

use crate::findings::Finding;
use crate::symbols::Frame;
use crate::text_file;

pub struct Suppressions(Vec<Rule>);

struct Rule {
    kind: String,
    place: String,
}

impl Suppressions {
    pub fn read(files: &[PathBuf]) -> Result<Self> {
        let mut rules = Vec::new();
        for file in files {
            let text =
                text_file::read(file).with_context(|| format!("cannot read {}", file.display()))?;
            for (line, number) in text.lines().zip(1..) {
                rules.extend(
                    Rule::parse(line).with_context(|| format!("{}:{number}", file.display()))?,
                );
            }
        }
        Ok(Self(rules))
    }

    pub fn cover(&self, finding: &Finding) -> bool {
        let names = finding.location.as_ref().map_or_else(|| vec![String::new()], names_of);
        let mut rules = self.0.iter().filter(|rule| matches(&rule.kind, finding.kind.name()));
        rules.any(|rule| names.iter().any(|name| matches(&rule.place, name)))
    }
}

impl Rule {
    fn parse(line: &str) -> Result<Option<Self>> {
        // A comment starts a word, since a file's name may have the sign within it.
        let words: Vec<_> =
            line.split_whitespace().take_while(|word| !word.starts_with('#')).collect();
        let Some((kind, place)) = words.split_first() else { return Ok(None) };
        let kinds: Vec<_> = Kind::ALL.iter().map(|kind| kind.name()).collect();
        let pattern = kind.to_ascii_lowercase();
        ensure!(
            kinds.iter().any(|name| matches(&pattern, name)),
            "`{kind}` is not a kind of finding: write KIND PLACE, where KIND is * or one of {}",
            kinds.join(", ")
        );
        ensure!(
            !place.is_empty(),
            "`{kind}` needs a place after it: a function, FILE, FILE:LINE, a library's name or *"
        );
        Ok(Some(Self { kind: pattern, place: place.join(" ").trim_start_matches("./").to_owned() }))
    }
}

/// Every name for a place. A path may lose any of its leading folders.
fn names_of(frame: &Frame) -> Vec<String> {
    let tails = |path: &str| {
        let starts = [0].into_iter().chain(path.match_indices('/').map(|(at, _)| at + 1));
        starts.map(|start| path[start..].to_owned()).collect::<Vec<_>>()
    };
    let mut names = tails(&frame.module);
    names.extend(frame.function.clone());
    names.push(format!(
        "{}+{:#x}",
        frame.function.as_deref().unwrap_or(frame.module_name()),
        frame.offset
    ));
    if let Some((file, line)) = frame.source() {
        names.extend([tails(file), tails(&format!("{file}:{line}"))].concat());
    }
    names
}
