//! Showing how far a long run has come.

use std::io::{IsTerminal, stderr};

/// A count on stderr: one line that is rewritten on a terminal, and a line now and then in a log.
pub struct Progress {
    done: usize,
    total: usize,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        Self { done: 0, total }
    }

    pub fn advance(&mut self) {
        self.done += 1;
        let Self { done, total } = *self;
        if stderr().is_terminal() && done < total {
            eprint!("{done} of {total} cases");
        } else if done.is_multiple_of(100) {
            eprintln!("{done} of {total} cases");
        }
    }

    pub fn erase(&self) {
        if stderr().is_terminal() {
            eprint!("\r\x1b[K");
        }
    }
}
