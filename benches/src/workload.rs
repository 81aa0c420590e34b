//! The list of workloads, and which libraries can run each.

use std::fmt;
use std::path::PathBuf;

use pyerr_toolchain::workspace;

use crate::libraries::Contender::{self, Floor, Peer, Pyerr, Python};

/// The sizes of chains and groups, each ten times the last.
pub const SCALES: &[u32] = &[1_000, 10_000, 100_000];
/// The workload whose step is a whole process.
pub const START: &str = "process/start";

const NO_SIZE: &[u32] = &[0];
const ALL: &[Contender] = &[Pyerr, Python, Peer, Floor];
const REAL: &[Contender] = &[Pyerr, Python, Peer];

const PROGRAMS: &[(&str, &[u32], &[Contender])] = &[
    ("poll/occurred", NO_SIZE, ALL),
    ("poll/check_signals", NO_SIZE, REAL),
    ("poll/recursive_call", NO_SIZE, REAL),
    ("raise/set_string", NO_SIZE, ALL),
    ("raise/set_none", NO_SIZE, REAL),
    ("raise/set_object", NO_SIZE, REAL),
    ("raise/new_class", NO_SIZE, REAL),
    ("raise/format", NO_SIZE, REAL),
    ("raise/errno", NO_SIZE, REAL),
    ("inspect/message", NO_SIZE, REAL),
    ("inspect/fetch_restore", NO_SIZE, REAL),
    ("inspect/wrap_cause", NO_SIZE, REAL),
    ("inspect/format_repr", NO_SIZE, REAL),
    ("report/print_chain", NO_SIZE, REAL),
    ("report/ignored_warning", NO_SIZE, REAL),
    (START, NO_SIZE, ALL),
    ("process/threads", &[1, 2], REAL),
    ("process/chain", SCALES, REAL),
    // libpython 3.11 prints a chain recursively, and gives up at its recursion limit.
    ("process/chain_print", SCALES, &[Pyerr, Python]),
    ("process/group", SCALES, REAL),
    ("process/group_split", SCALES, REAL),
    ("process/group_print", SCALES, REAL),
];

/// One program at one size: a row of the table.
#[derive(Clone, Copy, Debug)]
pub struct Workload {
    /// Its path under `workloads/`, without the extension.
    pub program: &'static str,
    /// Zero if the program takes none.
    pub size: u32,
    pub contenders: &'static [Contender],
}

impl Workload {
    pub fn all() -> impl Iterator<Item = Self> {
        PROGRAMS.iter().flat_map(|&(program, sizes, contenders)| {
            sizes.iter().map(move |&size| Self { program, size, contenders })
        })
    }

    /// Those that a filter names in full, else those that one is a part of. No filter selects all.
    pub fn matching(filters: &[String]) -> Vec<Self> {
        let selects = |filter: &String, name: String| {
            let is_whole_name = Self::all().any(|workload| workload.to_string() == *filter);
            if is_whole_name { name == *filter } else { name.contains(filter) }
        };
        let is_selected = |workload: &Self| {
            filters.is_empty() || filters.iter().any(|filter| selects(filter, workload.to_string()))
        };
        Self::all().filter(is_selected).collect()
    }

    pub fn group(&self) -> &'static str {
        self.program.split_once('/').map_or(self.program, |(group, _)| group)
    }

    pub fn source(&self) -> PathBuf {
        workspace::root().join(format!("benches/workloads/{}.c", self.program))
    }
}

impl fmt::Display for Workload {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.size {
            0 => write!(formatter, "{}", self.program),
            size => write!(formatter, "{}/{size}", self.program),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_whole_name_selects_only_itself() {
        let count = |filter: &str| Workload::matching(&[filter.to_owned()]).len();
        assert_eq!(count("process/chain/1000"), 1);
        assert_eq!(count("chain/1000"), 3);
        assert_eq!(count("no such workload"), 0);
    }
}
