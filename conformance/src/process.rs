//! Running one program in surroundings that are the same every time, on a library it must prove.

use std::ffi::OsString;
use std::fmt::{self, Display};
use std::io::{self, Read};
use std::os::unix::ffi::OsStringExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;

use crate::Transcript;

const ENVIRONMENT: [(&str, &str); 2] = [("LC_ALL", "C.UTF-8"), ("PYTHONHASHSEED", "0")];
const PROBE_REPORT: &str = "library";
const STACK_BYTES: libc::rlim_t = 8 << 20;
/// Bounds the memory that a case which prints for ever can take.
const MOST_OUTPUT: usize = 64 << 20;

/// Runs `command` in an empty folder. Fails unless it ran on `library` and ended in time.
pub(crate) fn record(
    mut command: Command,
    library: &Path,
    timeout: Duration,
) -> Result<Transcript> {
    let scratch = isolate(&mut command)?;
    let transcript = finish(start(command)?, timeout)?;
    check_loaded(&scratch, library, &transcript)?;
    Ok(transcript)
}

/// Like [`record`], for a program that has no probe in it.
pub(crate) fn run(mut command: Command, timeout: Duration) -> Result<Transcript> {
    let _scratch = isolate(&mut command)?;
    finish(start(command)?, timeout)
}

fn start(mut command: Command) -> Result<Child> {
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().context("cannot start it")
}

/// The error of a run that had to be stopped, with what it had done by then.
#[derive(Debug)]
pub(crate) struct Overdue {
    timeout: Duration,
    pub transcript: Transcript,
}

impl Display for Overdue {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "it was still running after {:?}:\n{}", self.timeout, self.transcript)
    }
}

/// Gives `command` an empty folder and a fixed environment. The result must outlive the process.
pub(crate) fn isolate(command: &mut Command) -> Result<TempDir> {
    let scratch = tempfile::tempdir()?;
    let (folder, report) = (scratch.path().join("folder"), scratch.path().join(PROBE_REPORT));
    fs::create_dir(&folder)?;
    let own: Vec<_> = command
        .get_envs()
        .filter_map(|(name, value)| Some((name.to_owned(), value?.to_owned())))
        .collect();
    command.env_clear().envs(own).envs(ENVIRONMENT).env("PYERR_PROBE_REPORT", &report);
    // SAFETY: the function only makes system calls, which a forked child may.
    unsafe { command.current_dir(folder).process_group(0).pre_exec(forget_what_was_inherited) };
    Ok(scratch)
}

/// Fails, quoting `output`, unless the process that had `scratch` ran on `library`.
pub(crate) fn check_loaded(scratch: &TempDir, library: &Path, output: &dyn Display) -> Result<()> {
    let Ok(loaded) = fs::read(scratch.path().join(PROBE_REPORT)) else {
        bail!("it did not load {}:\n{output}", library.display());
    };
    let loaded = PathBuf::from(OsString::from_vec(loaded)).canonicalize()?;
    ensure!(
        loaded == library.canonicalize()?,
        "it loaded {} instead of {}",
        loaded.display(),
        library.display()
    );
    Ok(())
}

/// A shell ignores SIGINT in a background job and may lift the stack limit. Cases notice both.
fn forget_what_was_inherited() -> io::Result<()> {
    // SAFETY: each call changes only this process, and the limits outlive the calls that read them.
    unsafe {
        for signal in 1..libc::SIGRTMIN() {
            libc::signal(signal, libc::SIG_DFL);
        }
        libc::setrlimit(
            libc::RLIMIT_STACK,
            &libc::rlimit { rlim_cur: STACK_BYTES, rlim_max: STACK_BYTES },
        );
        libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 });
        // Ctrl-C does not reach another process group, so the case must end with the runner.
        libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
    }
    Ok(())
}

/// Collects the output of `child`, and kills its process group if that takes too long.
fn finish(mut child: Child, timeout: Duration) -> Result<Transcript> {
    let group = libc::pid_t::try_from(child.id())?;
    let (stdout, stderr) =
        child.stdout.take().zip(child.stderr.take()).context("its output is not piped")?;
    let (done, wait_until_done) = mpsc::channel::<()>();
    thread::scope(|scope| {
        let watchdog = scope.spawn(move || {
            let late =
                wait_until_done.recv_timeout(timeout) == Err(mpsc::RecvTimeoutError::Timeout);
            if late {
                // SAFETY: this takes no pointer, and the group is the child's own.
                unsafe { libc::killpg(group, libc::SIGKILL) };
            }
            late
        });
        let stderr = scope.spawn(|| drain(stderr));
        let (stdout, stderr) = (drain(stdout), stderr.join().expect("reading does not panic"));
        let status = child.wait()?;
        drop(done);
        let transcript = Transcript::new(&stdout?, &stderr?, status.into());
        let late = watchdog.join().expect("waiting does not panic");
        ensure!(!late, Overdue { timeout, transcript });
        Ok(transcript)
    })
}

fn drain(pipe: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    pipe.take(MOST_OUTPUT as u64 + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() <= MOST_OUTPUT, "it printed more than {} MiB", MOST_OUTPUT >> 20);
    Ok(bytes)
}
