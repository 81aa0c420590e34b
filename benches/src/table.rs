//! The results as Markdown tables, aligned so that they also read well in a terminal.

use crate::libraries::Contender::{self, Peer, Pyerr, Python};
use crate::measure::{Cost, Row, group_speedup};
use crate::targets::{self, Outcome, Target};

/// The tables of times, of memory and of targets, leaving out any that would be empty.
pub fn tables(rows: &[Row]) -> String {
    let tables = [times(rows), memory(rows), targets(rows)];
    let filled = tables.iter().filter(|lines| lines.len() > 1);
    filled.map(|lines| align(lines)).collect::<Vec<_>>().join("\n")
}

type Line = Vec<String>;

fn times(rows: &[Row]) -> Vec<Line> {
    const OTHERS: [Contender; 2] = [Python, Peer];
    let ratios = |speedups: [Option<f64>; 2]| speedups.map(|x| x.map(ratio).unwrap_or_default());
    let mut header = header("time per step");
    header.extend(OTHERS.map(|other| format!("vs {}", other.label())));
    let mut lines = vec![header];
    for members in rows.chunk_by(|a, b| a.workload.group() == b.workload.group()) {
        for row in members {
            let mut line = costs(row, |cost| duration(cost.nanoseconds));
            line.extend(ratios(OTHERS.map(|other| row.speedup(Pyerr, other))));
            lines.push(line);
        }
        let group = members[0].workload.group();
        let means = OTHERS.map(|other| group_speedup(rows, group, other));
        if means[0].is_some() {
            let mut line = vec![format!("**{group}**, geometric mean")];
            line.extend(Contender::ALL.map(|_| String::new()).into_iter().chain(ratios(means)));
            lines.push(line);
        }
    }
    lines
}

fn memory(rows: &[Row]) -> Vec<Line> {
    let processes = rows.iter().filter(|row| row.workload.group() == "process");
    let lines = processes.map(|row| costs(row, |cost| megabytes(cost.peak_bytes)));
    [header("peak resident memory")].into_iter().chain(lines).collect()
}

fn targets(rows: &[Row]) -> Vec<Line> {
    let line = |Target { statement, outcome }| {
        let (measured, verdict) = match outcome {
            Some(Outcome { measured, is_met }) => {
                (measured, if is_met { "met" } else { "NOT MET" })
            }
            None => (String::new(), "not measured"),
        };
        vec![statement.to_owned(), measured, verdict.to_owned()]
    };
    let header = ["target", "measured", "verdict"].map(String::from).into();
    [header].into_iter().chain(targets::judge(rows).into_iter().map(line)).collect()
}

fn header(title: &str) -> Line {
    [title.to_owned()].into_iter().chain(Contender::ALL.map(Contender::label)).collect()
}

fn costs(row: &Row, show: fn(Cost) -> String) -> Line {
    let cells = Contender::ALL.map(|contender| match row.results.get(&contender) {
        Some(Ok(cost)) => show(*cost),
        Some(Err(_)) => "failed".to_owned(),
        None => String::new(),
    });
    [row.workload.to_string()].into_iter().chain(cells).collect()
}

/// The first column goes to the left and the others to the right.
fn align(lines: &[Line]) -> String {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
    let widths: Vec<_> = (0..lines[0].len()).filter_map(width).collect();
    let dashes = |(column, &width): (usize, &usize)| {
        "-".repeat(width - 1) + if column == 0 { "-" } else { ":" }
    };
    let rule = widths.iter().enumerate().map(dashes).collect();
    let mut text = String::new();
    for line in [&lines[0], &rule].into_iter().chain(&lines[1..]) {
        text += &format!("| {:<1$} |", line[0], widths[0]);
        text.extend(
            line.iter().zip(&widths).skip(1).map(|(cell, width)| format!(" {cell:>width$} |")),
        );
        text.push('\n');
    }
    text
}

fn duration(nanoseconds: f64) -> String {
    let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
    let (scale, unit) = units.into_iter().find(|unit| nanoseconds >= unit.0).unwrap_or((1.0, "ns"));
    format!("{} {unit}", three_digits(nanoseconds / scale))
}

pub fn ratio(factor: f64) -> String {
    format!("{}x", three_digits(factor))
}

pub fn megabytes(bytes: f64) -> String {
    format!("{} MB", three_digits(bytes / 1e6))
}

fn three_digits(number: f64) -> String {
    let decimals = usize::from(number < 100.0) + usize::from(number < 10.0);
    format!("{number:.decimals$}")
}
