//! What the `pyerr` command and the checked library tell each other.
//!
//! The command sets a few environment variables. The library appends a line of JSON to a file for
//! each [`Record`], in one write, so that a crash loses nothing and processes can share the file.

mod calls;
mod kind;
mod pattern;

use std::fmt;
use std::str::FromStr;

pub use calls::{Literal, Script, Statement, Step};
pub use kind::Kind;
pub use pattern::matches;
use serde::{Deserialize, Serialize};

/// Names the file that takes the records.
pub const RECORDS_VARIABLE: &str = "PYERR_CHECK_RECORDS";
/// Holds the [`Injection`], if calls are to fail.
pub const INJECTION_VARIABLE: &str = "PYERR_CHECK_FAIL";
/// Is set when each failure point is to be recorded.
pub const SURVEY_VARIABLE: &str = "PYERR_CHECK_SURVEY";
/// Asks a program that has run too long to say where it is. This is SIGXCPU.
pub const HANG_SIGNAL: i32 = 24;

#[derive(Debug, Serialize, Deserialize)]
pub enum Record {
    /// The program made its first API call.
    Started,
    /// A call that a sweep can make fail. Calls from one stack have the same `site`.
    Point {
        site: u32,
    },
    /// The first call that was made to fail.
    Failed(Site),
    /// The point after that one was reached.
    WentOn,
    Finding(Finding),
    /// A script could not be run, for this reason.
    Unusable(String),
    /// The last checks were made, or a finding ended the program.
    Finished,
}

/// A fault, as the library sees it: with addresses in place of lines.
#[derive(Debug, Serialize, Deserialize)]
pub struct Finding {
    pub kind: Kind,
    pub message: String,
    /// The likeliest culprit comes first.
    pub labels: Vec<(String, Site)>,
    pub help: String,
}

/// An API call, or another place in the user's code.
#[derive(Debug, Serialize, Deserialize)]
pub struct Site {
    /// The API function that was called, or nothing.
    pub function: String,
    /// The user's frames, innermost first.
    pub stack: Vec<Address>,
}

/// An instruction, by the address that it has in its executable or shared library.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Address {
    /// The bytes of the file's path.
    pub module: std::ffi::OsString,
    pub offset: u64,
}

/// Which calls fail, written `7` or `7+`. Failure points count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Injection {
    /// Whether every later point fails too.
    pub persists: bool,
    pub point: u64,
}

impl Injection {
    pub fn fails(self, point: u64) -> bool {
        point == self.point || (self.persists && point > self.point)
    }
}

impl fmt::Display for Injection {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.point, if self.persists { "+" } else { "" })
    }
}

impl FromStr for Injection {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = text.strip_suffix('+');
        match number.unwrap_or(text).parse() {
            Ok(point @ 1..) => Ok(Self { point, persists: number.is_some() }),
            _ => Err(
                "expected the number of a failure point, such as 7, or 7+ for it and all later ones",
            ),
        }
    }
}

/// The name of a signal that means a crash, or nothing for any other.
pub fn signal_name(signal: i32) -> &'static str {
    match signal {
        4 => "SIGILL",
        5 => "SIGTRAP",
        6 => "SIGABRT",
        7 => "SIGBUS",
        8 => "SIGFPE",
        11 => "SIGSEGV",
        _ => "",
    }
}
