//! What a run of a case did, and how two runs differ.

use std::fmt::{self, Write};
use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::ExitStatus;

use anyhow::{Result, anyhow, bail, ensure};
use pretty_assertions::StrComparison;

/// SIGABRT is not among them, because a fatal error is a behaviour worth comparing.
const CRASHES: [i32; 4] = [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE];
/// How many equal lines a diff shows around those that differ.
const CONTEXT: usize = 3;
/// How many lines of each side a diff shows at most.
const LONGEST_DIFF: usize = 200;

/// How a process ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Exit(i32),
    Signal(i32),
}

impl Ending {
    /// `CASE_BROKEN` in the harness.
    pub(crate) const SET_UP_FAILED: Self = Self::Exit(99);

    /// Fails if a case that ends so has shown nothing about the library.
    pub(crate) fn check_is_meaningful(self) -> Result<()> {
        match self {
            Self::SET_UP_FAILED => bail!("its set-up failed"),
            Self::Signal(signal) if CRASHES.contains(&signal) => bail!("it crashed"),
            _ => Ok(()),
        }
    }
}

impl From<ExitStatus> for Ending {
    fn from(status: ExitStatus) -> Self {
        status.code().map_or_else(|| Self::Signal(status.signal().unwrap_or_default()), Self::Exit)
    }
}

/// All that is compared about a run. Addresses in it are masked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transcript {
    stdout: Vec<u8>,
    stderr: Vec<u8>,
    ending: Ending,
}

impl Transcript {
    pub fn new(stdout: &[u8], stderr: &[u8], ending: Ending) -> Self {
        Self { stdout: mask_addresses(stdout), stderr: mask_addresses(stderr), ending }
    }

    /// Also masks an address of any length where a repr shows one, after ` at `.
    pub(crate) fn with_short_addresses_masked(self) -> Self {
        let mask = |bytes| mask_numbers(bytes, b" at 0x", 1);
        Self { stdout: mask(&self.stdout), stderr: mask(&self.stderr), ending: self.ending }
    }

    /// Fails if matching this transcript would prove nothing.
    pub fn check_is_meaningful(&self) -> Result<()> {
        self.ending.check_is_meaningful().map_err(|error| anyhow!("{error}:\n{self}"))?;
        ensure!(!self.stdout.is_empty() || !self.stderr.is_empty(), "it printed nothing");
        Ok(())
    }

    pub fn stdout(&self) -> &[u8] {
        &self.stdout
    }

    pub fn ending(&self) -> Ending {
        self.ending
    }

    /// A coloured diff from this transcript to `other`, unless they are the same byte for byte.
    pub fn diff(&self, other: &Self) -> Option<String> {
        if self == other {
            return None;
        }
        let texts = [self, other].map(Self::to_string);
        let [left, right] = texts.each_ref().map(|text| text.lines().collect::<Vec<_>>());
        let same_start = left.iter().zip(&right).take_while(|(a, b)| a == b).count();
        let ends = left[same_start..].iter().rev().zip(right[same_start..].iter().rev());
        let same_end = ends.take_while(|(a, b)| a == b).count();
        let [left, right] = [left, right].map(|lines| {
            let shown = &lines[same_start.saturating_sub(CONTEXT)
                ..lines.len() - same_end.saturating_sub(CONTEXT)];
            match shown.split_at_checked(LONGEST_DIFF) {
                Some((first, rest @ [_, ..])) => {
                    format!("{}\n({} more lines)", first.join("\n"), rest.len())
                }
                _ => shown.join("\n"),
            }
        });
        Some(StrComparison::new(&left, &right).to_string())
    }

    pub(crate) fn save(&self, dir: &Path) -> Result<()> {
        let ending = match self.ending {
            Ending::Exit(code) => code,
            Ending::Signal(signal) => -signal,
        };
        fs::write(dir.join("stdout"), &self.stdout)?;
        fs::write(dir.join("stderr"), &self.stderr)?;
        Ok(fs::write(dir.join("ending"), ending.to_string())?)
    }

    pub(crate) fn load(dir: &Path) -> Result<Self> {
        let ending = match fs::read_to_string(dir.join("ending"))?.parse()? {
            code @ 0.. => Ending::Exit(code),
            negated => Ending::Signal(-negated),
        };
        Ok(Self {
            stdout: fs::read(dir.join("stdout"))?,
            stderr: fs::read(dir.join("stderr"))?,
            ending,
        })
    }
}

impl fmt::Display for Transcript {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write_visibly(formatter, &self.stdout)?;
        if !self.stderr.is_empty() {
            writeln!(formatter, "--- stderr")?;
            write_visibly(formatter, &self.stderr)?;
        }
        match self.ending {
            Ending::Exit(code) => write!(formatter, "--- exit status {code}"),
            Ending::Signal(signal) => write!(formatter, "--- killed by signal {signal}"),
        }
    }
}

/// Writes whole lines, spelling out the bytes that a terminal would hide.
fn write_visibly(formatter: &mut fmt::Formatter, bytes: &[u8]) -> fmt::Result {
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            if character.is_control() && character != '\n' {
                write!(formatter, "‹{:02x}›", u32::from(character))?;
            } else {
                formatter.write_char(character)?;
            }
        }
        chunk.invalid().iter().try_for_each(|byte| write!(formatter, "‹invalid {byte:02x}›"))?;
    }
    match bytes.last() {
        None | Some(b'\n') => Ok(()),
        Some(_) => writeln!(formatter, "‹no newline›"),
    }
}

/// Replaces `0x` and 9 to 16 lower-case hexadecimal digits. Shorter numbers are data, and stay.
fn mask_addresses(bytes: &[u8]) -> Vec<u8> {
    mask_numbers(bytes, b"0x", 9)
}

fn mask_numbers(mut rest: &[u8], prefix: &[u8], fewest_digits: usize) -> Vec<u8> {
    let mut masked = Vec::with_capacity(rest.len());
    while let Some(start) = rest.windows(prefix.len()).position(|window| window == prefix) {
        let (before, after) = rest.split_at(start + prefix.len());
        masked.extend(before);
        let length =
            after.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        let is_hex = after[..length].iter().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'));
        rest = after;
        if is_hex && (fewest_digits..=16).contains(&length) {
            masked.extend(b"ADDRESS");
            rest = &after[length..];
        }
    }
    masked.extend(rest);
    masked
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printing(stdout: impl AsRef<[u8]>) -> Transcript {
        Transcript::new(stdout.as_ref(), b"", Ending::Exit(0))
    }

    #[test]
    fn addresses_are_masked() {
        let masked = mask_addresses(b"<a at 0x7f3a5c0012f0> 0x00007f3a5c0012f0,0x123456789");
        assert_eq!(masked, b"<a at 0xADDRESS> 0xADDRESS,0xADDRESS");
    }

    #[test]
    fn nothing_else_is_masked() {
        let text =
            b"0x 0xff 0xdeadbeef 0x7F3A5C0012F0 0x12345678901234567 0x123456789g 140737488355328";
        assert_eq!(mask_addresses(text), text);
    }

    #[test]
    fn every_part_of_a_run_is_compared_as_bytes() {
        let transcripts = [
            printing(b"a\xff\n"),
            printing(b"a\xfe\n"),
            printing(b"a\xff"),
            printing(b"a\xff\r\n"),
            Transcript::new(b"", b"a\xff\n", Ending::Exit(0)),
            Transcript::new(b"a\xff\n", b"", Ending::Exit(6)),
            Transcript::new(b"a\xff\n", b"", Ending::Signal(6)),
        ];
        for (i, left) in transcripts.iter().enumerate() {
            for (j, right) in transcripts.iter().enumerate() {
                assert_eq!(left.diff(right).is_some(), i != j, "{left:?} and {right:?}");
                assert_eq!(left.to_string() != right.to_string(), i != j, "{left:?} and {right:?}");
            }
        }
    }

    #[test]
    fn a_diff_leaves_out_distant_lines() {
        let around = |middle| printing(format!("far\n1\n2\nnear\n{middle}\nnear\n2\n1\nfar\n"));
        let diff = around("AAA").diff(&around("BBB")).unwrap();
        assert!(
            ["AAA", "BBB", "near"].iter().all(|line| diff.contains(line)) && !diff.contains("far"),
            "{diff}"
        );
    }

    #[test]
    fn a_fatal_error_is_meaningful_and_survives_the_cache() {
        let fatal = Transcript::new(b"", b"Fatal Python error\xff", Ending::Signal(libc::SIGABRT));
        fatal.check_is_meaningful().unwrap();
        let dir = tempfile::tempdir().unwrap();
        fatal.save(dir.path()).unwrap();
        assert_eq!(Transcript::load(dir.path()).unwrap(), fatal);
    }
}
