//! The report for code-scanning services, in SARIF 2.1.0.

use pyerr_records::Kind;
use serde_json::{Value, json};

use crate::findings::{Finding, Label, Report};
use crate::symbols::Frame;

pub fn sarif(report: &Report) -> Value {
    let rule = |kind: &Kind| {
        let level = if kind.is_warning() { "warning" } else { "error" };
        json!({ "id": kind.name(), "shortDescription": { "text": kind.summary() }, "defaultConfiguration": { "level": level } })
    };
    let rules: Vec<_> = Kind::ALL.iter().map(rule).collect();
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "pyerr", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "invocations": [{ "executionSuccessful": report.summary.is_complete }],
            "results": report.findings.iter().map(result).collect::<Vec<_>>(),
        }],
    })
}

fn result(finding: &Finding) -> Value {
    let related = finding.labels.iter().chain(&finding.failed_call).zip(0..).map(|(label, id)| {
        let mut related = location(&label.stack[0]);
        related["id"] = json!(id);
        related["message"] = message(&label.message);
        related
    });
    let replay =
        finding.replay.as_ref().map(|command| format!("\nReplay: {command}")).unwrap_or_default();
    json!({
        "ruleId": finding.kind.name(),
        "level": finding.severity,
        "message": message(&format!("{}\nHelp: {}{replay}", finding.message, finding.help)),
        "locations": finding.location.iter().map(location).collect::<Vec<_>>(),
        "relatedLocations": related.collect::<Vec<_>>(),
        "stacks": finding.labels.iter().take(1).map(stack).collect::<Vec<_>>(),
        "occurrenceCount": finding.runs,
    })
}

fn stack(label: &Label) -> Value {
    let frames = label
        .stack
        .iter()
        .map(|frame| json!({ "location": location(frame), "module": frame.module }));
    json!({ "frames": frames.collect::<Vec<_>>() })
}

fn location(frame: &Frame) -> Value {
    let physical = match frame.source() {
        Some((file, line)) => {
            json!({ "artifactLocation": { "uri": uri(file) }, "region": { "startLine": line } })
        }
        None => json!({ "artifactLocation": { "uri": uri(&frame.module) } }),
    };
    let name = match (&frame.function, frame.source()) {
        (Some(function), Some(_)) => function.clone(),
        _ => frame.to_string(),
    };
    json!({ "physicalLocation": physical, "logicalLocations": [{ "name": name, "kind": "function" }] })
}

/// In a SARIF message, square brackets make links and braces make placeholders.
fn message(text: &str) -> Value {
    let text = text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]");
    json!({ "text": text.replace('{', "{{").replace('}', "}}") })
}

fn uri(path: &str) -> String {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte);
    let encoded = path.bytes().map(|byte| {
        if is_plain(byte) { char::from(byte).to_string() } else { format!("%{byte:02X}") }
    });
    let scheme = if path.starts_with('/') { "file://" } else { "" };
    [scheme.to_owned()].into_iter().chain(encoded).collect()
}
