//! The results in `docs/performance.md`, with the machine and the versions that gave them.

use std::process::Command;
use std::{fs, thread};

use anyhow::{Context, Result};
use pyerr_toolchain::{Language, Profile, Run, workspace};

use crate::libraries::{Contender, Libraries};

/// The name of the chart's file.
pub const CHART: &str = "performance.svg";
const BEGIN: &str = "<!-- begin results -->\n";
const END: &str = "<!-- end results -->";

/// What was measured, and on what.
pub fn conditions(libraries: &Libraries) -> Result<String> {
    let cpu_info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let cpu = cpu_info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let version = |mut tool: Command| -> Result<String> {
        Ok(tool.arg("--version").read()?.lines().next().unwrap_or_default().to_owned())
    };
    Ok(format!(
        "- Machine: {}, {} cores\n- Compilers: {}; {}\n- Libraries: pyerr {} ({}), libpython {}, libpython {}\n",
        cpu.map_or("an unknown processor", |(_, name)| name),
        thread::available_parallelism()?,
        version(Command::new("rustc"))?,
        version(Language::C.compiler())?,
        env!("CARGO_PKG_VERSION"),
        if libraries.profile == Profile::Dev { "NOT OPTIMISED" } else { "release" },
        libraries.python.version,
        match &libraries.peer {
            Some(peer) => peer.version.clone(),
            None => format!("{} absent", Contender::Peer.label()),
        },
    ))
}

/// Replaces the results in the page, and its chart.
pub fn write(results: &str, chart: &str) -> Result<()> {
    let path = workspace::root().join("docs/performance.md");
    let page =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let section = format!("\n![Speed relative to libpython]({CHART})\n\n{results}\n");
    let page = replace_results(&page, &section)
        .with_context(|| format!("{} needs {} and then {END}", path.display(), BEGIN.trim_end()))?;
    fs::write(path.with_file_name(CHART), chart)?;
    Ok(fs::write(path, page)?)
}

fn replace_results(page: &str, results: &str) -> Option<String> {
    let (before, rest) = page.split_once(BEGIN)?;
    let (_, after) = rest.split_once(END)?;
    Some([before, BEGIN, results, END, after].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_results_of_the_page_are_replaced() {
        let page = include_str!("../../docs/performance.md");
        let once = replace_results(page, "first figures\n").unwrap();
        let twice = replace_results(&once, "second figures\n").unwrap();
        assert_eq!(twice, once.replace("first figures", "second figures"));
        assert!(twice.starts_with("# Performance") && twice.contains("## Method"));
        assert_eq!(replace_results("no markers", ""), None);
    }
}
