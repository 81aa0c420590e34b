//! Turns what the source says of versions into conditions of the preprocessor.

use anyhow::{Result, bail};
use pyerr_contract::Versions;
use syn::{Attribute, MetaNameValue};

use crate::source;

/// The versions that have an item of `pyerr-abi`: those of its `cfg`, or of a doc comment that
/// ends with "Since 3.14." where Rust keeps the item on every version and C must not.
pub fn versions_of(attributes: &[Attribute]) -> Result<Versions> {
    let minor = |version: &str| version.strip_prefix("3.")?.parse::<u8>().ok();
    let doc = source::doc_lines(attributes).pop().unwrap_or_default();
    let noted =
        doc.rsplit_once("Since ").and_then(|(_, version)| minor(version.strip_suffix('.')?));
    let mut versions = Versions { since: noted, before: None };
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")) {
        let MetaNameValue { path, value, .. } = attribute.parse_args()?;
        let minor = source::string(&value).as_deref().and_then(minor);
        match path.require_ident()?.to_string().as_str() {
            "since" => versions.since = minor,
            "before" => versions.before = minor,
            "abi" => versions = Versions { since: minor, before: minor.map(|minor| minor + 1) },
            other => bail!("cannot write the condition `{other}` in C"),
        }
    }
    Ok(versions)
}

/// The lines of `text`, for those versions alone.
pub fn guard(versions: Versions, text: &str) -> String {
    let condition = match (versions.since, versions.before) {
        (None, None) => return text.to_owned(),
        (Some(since), None) => format!(">= {since}"),
        (None, Some(before)) => format!("< {before}"),
        (Some(since), Some(before)) if before == since + 1 => format!("== {since}"),
        (Some(since), Some(before)) => format!(">= {since} && PY_MINOR_VERSION < {before}"),
    };
    format!("#if PY_MINOR_VERSION {condition}\n{text}#endif\n")
}

/// Makes one block of neighbours that have the same condition.
pub fn merge_guards(text: &str) -> String {
    let mut lines: Vec<&str> = Vec::new();
    let mut last_condition = "";
    for line in text.lines() {
        let previous = lines.iter().rposition(|line| !line.is_empty());
        match previous {
            Some(end) if line == last_condition && !line.is_empty() && lines[end] == "#endif" => {
                lines.remove(end);
            }
            _ => lines.push(line),
        }
        if line.starts_with("#if") {
            last_condition = if line.contains("PY_MINOR_VERSION") { line } else { "" };
        }
    }
    lines.join("\n") + "\n"
}
