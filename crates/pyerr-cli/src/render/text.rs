//! The report for people, in the manner of a compiler's.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::printable;
use crate::findings::{Finding, Label, Report, Summary};
use crate::symbols::Frame;
use crate::text_file;

const MOST_CALLERS: usize = 3;

/// Has colours, which the stream that takes it strips where they are not wanted.
pub fn text(report: &Report) -> String {
    let files = report
        .findings
        .iter()
        .flat_map(labels_of)
        .filter_map(|label| label.stack[0].file.as_deref());
    let mut sources = HashMap::new();
    for file in files {
        sources.entry(file).or_insert_with(|| Source::read(file));
    }
    let rendered = report
        .findings
        .iter()
        .map(|finding| Renderer::styled().render(&[group(finding, &sources)]) + "\n\n");
    rendered.chain([summary(&report.summary)]).collect()
}

/// The call that was made to fail needs no second label to say that it failed.
fn labels_of(finding: &Finding) -> impl Iterator<Item = &Label> {
    let is_failed_call = |label: &Label| {
        finding.failed_call.as_ref().is_some_and(|failed| failed.stack == label.stack)
    };
    let says_only_that = |label: &Label| {
        label.message.ends_with("failed here") || label.message.ends_with("sets MemoryError")
    };
    let others = finding.labels.iter().enumerate().filter(move |&(index, label)| {
        index == 0 || !(is_failed_call(label) && says_only_that(label))
    });
    others.map(|(_, label)| label).chain(&finding.failed_call)
}

fn group<'a>(finding: &'a Finding, sources: &'a HashMap<&str, Source>) -> Group<'a> {
    let level = if finding.kind.is_warning() { Level::WARNING } else { Level::ERROR };
    let mut group =
        Group::with_title(level.primary_title(printable(&finding.message)).id(finding.kind.name()));
    let (mut snippets, mut notes) = (Vec::<(&str, Vec<_>)>::new(), Vec::new());
    for (index, label) in labels_of(finding).enumerate() {
        let frame = &label.stack[0];
        let Some((file, span)) = frame
            .file
            .as_deref()
            .and_then(|file| Some((file, sources[file].span(frame, label.api.as_deref())?)))
        else {
            if index == 0 {
                group = group.element(origin(frame));
            }
            notes.push(format!("{frame}: {}", label.message));
            continue;
        };
        let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        let annotation = kind.span(span).label(printable(&label.message));
        match snippets.iter_mut().find(|(known, _)| *known == file) {
            Some((_, annotations)) => annotations.push(annotation),
            None => snippets.push((file, vec![annotation])),
        }
    }
    notes.extend(labels_of(finding).next().and_then(callers));
    if finding.runs > 1 {
        notes.push(format!("seen in {} runs", finding.runs));
    }
    let snippets = snippets.into_iter().map(|(file, annotations)| {
        Snippet::source(&sources[file].text).path(printable(file)).annotations(annotations)
    });
    group
        .elements(snippets)
        .elements(notes.iter().map(|note| Level::NOTE.message(printable(note))))
        .element(Level::HELP.message(printable(&finding.help)))
        .elements(
            finding
                .replay
                .iter()
                .map(|command| Level::NOTE.with_name("replay").message(printable(command))),
        )
}

fn origin(frame: &Frame) -> Origin<'static> {
    match frame.source() {
        Some((file, line)) => Origin::path(printable(file)).line(line as usize),
        None => Origin::path(printable(&frame.to_string())),
    }
}

fn callers(label: &Label) -> Option<String> {
    let (innermost, outer) = label.stack.split_first()?;
    let function = innermost.function.as_ref().map(|name| format!("in {name}"));
    let outer = outer.iter().take(MOST_CALLERS).map(|frame| format!("called from {frame}"));
    Some(function.into_iter().chain(outer).collect::<Vec<_>>().join(", "))
        .filter(|line| !line.is_empty())
}

/// A source file, fit to be shown. It is empty if it cannot be read.
struct Source {
    text: String,
    lines: Vec<Range<usize>>,
}

impl Source {
    fn read(file: &str) -> Self {
        let mut source = Self { text: String::new(), lines: Vec::new() };
        let path = Some(Path::new(file)).filter(|path| path.is_file());
        for line in path.and_then(|path| text_file::read(path).ok()).unwrap_or_default().lines() {
            let start = source.text.len();
            source.text += &line.split('\t').map(printable).collect::<Vec<_>>().join("\t");
            source.lines.push(start..source.text.len());
            source.text.push('\n');
        }
        source
    }

    /// The name of the function that the frame's line calls or starts, or else the whole line without its margins.
    fn span(&self, frame: &Frame, api: Option<&str>) -> Option<Range<usize>> {
        let range = self.lines.get(frame.line? as usize - 1)?;
        let line = &self.text[range.clone()];
        let column = frame.column.unwrap_or(1) as usize - 1;
        let own_name = frame.function.as_deref().filter(|_| frame.offset == 0);
        let calls = api.or(own_name).into_iter().flat_map(|name| line.match_indices(name));
        let whole = (line.len() - line.trim_start().len(), line.trim());
        let (start, text) = calls.min_by_key(|(start, _)| start.abs_diff(column)).unwrap_or(whole);
        Some(range.start + start..range.start + start + text.len())
    }
}

pub fn summary(summary: &Summary) -> String {
    let count =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let found = [(summary.errors, "error"), (summary.warnings, "warning")];
    let mut parts: Vec<_> = found
        .into_iter()
        .filter(|&(number, _)| number > 0)
        .map(|(number, noun)| count(number, noun))
        .collect();
    if parts.is_empty() {
        parts.push("no findings".to_owned());
    }
    parts.extend((summary.suppressed > 0).then(|| format!("{} suppressed", summary.suppressed)));
    parts.extend((!summary.is_complete).then(|| "interrupted".to_owned()));
    let sweep = summary.sweep.as_ref().map(|sweep| {
        format!(
            " ({}, {}, {:.2} s)",
            count(sweep.failure_points, "failure point"),
            count(sweep.runs, "run"),
            sweep.seconds
        )
    });
    let notes: String =
        summary.notes.iter().map(|note| format!("note: {}\n", printable(note))).collect();
    format!("{notes}pyerr: {}{}\n", parts.join(", "), sweep.unwrap_or_default())
}
