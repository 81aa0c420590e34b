//! Sending records to the `pyerr` command.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::PathBuf;
use std::sync::{LazyLock, Mutex};

use hashbrown::HashSet;
use pyerr_records::{Finding, Kind, RECORDS_VARIABLE, Record};
use pyerr_runtime::errno;

use crate::places::Event;
use crate::trail;

static FILE: LazyLock<Option<PathBuf>> =
    LazyLock::new(|| std::env::var_os(RECORDS_VARIABLE).map(PathBuf::from));
/// A fault in a loop is sent once.
static SENT: LazyLock<Mutex<HashSet<Identity>>> = LazyLock::new(Mutex::default);

/// A finding's kind, and the events that it labels.
type Identity = (Kind, Vec<u32>);

/// The file is opened anew each time, since a program may close descriptors that it does not know.
pub fn send(record: &Record) {
    let Ok(mut line) = serde_json::to_vec(record) else { return };
    line.push(b'\n');
    // A record that cannot be written shows as a run that never finished.
    _ = errno::preserving(|| match &*FILE {
        Some(path) => OpenOptions::new().append(true).open(path)?.write_all(&line),
        None => std::io::stderr().write_all(&line),
    });
}

/// A finding in the making.
#[must_use]
pub struct Report {
    kind: Kind,
    message: String,
    labels: Vec<(String, &'static Event)>,
    help: String,
}

impl Report {
    pub fn new(kind: Kind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), labels: Vec::new(), help: String::new() }
    }

    /// Labels a place, if it is known and has no label yet. The first label marks the culprit.
    /// `{}` in the text stands for the function that was called there.
    pub fn at(mut self, event: impl Into<Option<&'static Event>>, text: &str) -> Self {
        if let Some(event) = event.into().filter(|event| !event.stack.is_empty())
            && self.labels.iter().all(|(_, labelled)| labelled.id != event.id)
        {
            self.labels.push((text.replacen("{}", event.name(), 1), event));
        }
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = help.into();
        self
    }

    pub fn send(self) {
        let Self { kind, message, labels, help } = self;
        trail::change(|trail| trail.reports += 1);
        let key = (kind, labels.iter().map(|(_, event)| event.id).collect());
        // A signal may have interrupted the holder of the lock.
        if SENT.try_lock().is_ok_and(|mut sent| !sent.insert(key)) {
            return;
        }
        let labels = labels.into_iter().map(|(text, event)| (text, event.site())).collect();
        send(&Record::Finding(Finding { kind, message, labels, help }));
    }

    /// Sends a finding that the program cannot go on from, and ends the process.
    pub fn stop(self) -> ! {
        self.send();
        // SAFETY: flushing NULL flushes every C stream.
        unsafe { libc::fflush(core::ptr::null_mut()) };
        finish_now()
    }
}

/// Ends the process, without the exit handlers that would run on a broken state.
pub fn finish_now() -> ! {
    send(&Record::Finished);
    // SAFETY: `_exit` has no preconditions.
    unsafe { libc::_exit(1) }
}
