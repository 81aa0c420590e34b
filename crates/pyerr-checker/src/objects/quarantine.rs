//! Keeping dead objects, so that whatever touches one is caught.
//!
//! A dead object gets a class of its own and a count of one. The next inline `Py_DECREF` then calls
//! `_Py_Dealloc`, and every type test sends the object on to an API call, where it is recognised.

use core::ptr::{null_mut, with_exposed_provenance_mut};
use std::collections::VecDeque;
use std::sync::Mutex;

use pyerr_records::Kind;
use pyerr_runtime::prelude::*;

use super::ledger::{self, Entry};
use super::{class_name, describe_instance, object_at};
use crate::calls::Arguments;
use crate::places::Event;
use crate::report::Report;
use crate::{lock, trail};

const MOST_OBJECTS: usize = 1 << 18;
const MOST_BYTES: usize = 256 << 20;

struct Grave {
    block: usize,
    object: usize,
    size: usize,
}

/// The oldest first, and their total size.
static GRAVES: Mutex<(VecDeque<Grave>, usize)> = Mutex::new((VecDeque::new(), 0));

static FREED: Type = Type::define(c"freed object")
    .repr(|this: &Object| -> PyResult<Owned> { reached(this) })
    .get_attribute(|this: &Object, _| -> PyResult<Owned> { reached(this) })
    .destroy(|this: &Object| reached(this))
    .build();

pub fn holds(object: &Object) -> bool {
    // SAFETY: only the header is read. A static type has no class until it is ready.
    unsafe { (*object.as_ptr()).ob_type == FREED.as_type_ptr() }
}

/// Takes in the block of an object. Returns what is to be freed: the oldest block if room is short.
pub fn receive(block: *mut u8, may_keep: bool) -> *mut u8 {
    let Some(address) = ledger::open().tenant(block.addr()) else { return block };
    // SAFETY: the ledger has just named it.
    let object = unsafe { object_at(address) };
    if holds(object) {
        released(object, trail::now());
        return null_mut();
    }
    if !may_keep {
        ledger::open().entries.remove(&address);
        return block;
    }
    ledger::with(address, |entry| {
        entry.remains = Some(last_description(object, entry));
        entry.died = entry.died.or_else(|| Some(trail::now()));
        entry.claims = Vec::new();
    });
    // SAFETY: the block came from `malloc`, and its owner has given it up.
    let size = unsafe {
        (*object.as_ptr()).ob_type = FREED.as_type_ptr();
        object.set_reference_count(1);
        libc::malloc_usable_size(block.cast())
    };
    bury(Grave { block: block.expose_provenance(), object: address, size })
}

fn last_description(dead: &Object, entry: &Entry) -> String {
    let known = entry.remains.clone().or_else(|| entry.epitaph.clone());
    known.unwrap_or_else(|| describe_instance(&class_name(dead.class())))
}

fn bury(grave: Grave) -> *mut u8 {
    let (graves, bytes) = &mut *lock(&GRAVES);
    *bytes += grave.size;
    graves.push_back(grave);
    let mut evicted: *mut u8 = null_mut();
    while (graves.len() > MOST_OBJECTS || *bytes > MOST_BYTES)
        && let Some(oldest) = graves.pop_front()
    {
        *bytes -= oldest.size;
        ledger::open().entries.remove(&oldest.object);
        // SAFETY: the block is NULL, or came from `malloc` and has left the quarantine.
        unsafe { libc::free(evicted.cast()) };
        evicted = with_exposed_provenance_mut(oldest.block);
    }
    evicted
}

/// Checks a call's arguments. Returns false if the call only releases a dead object, and is to be skipped.
pub fn admit(event: &'static Event, arguments: &Arguments) -> bool {
    let mut objects = arguments.objects.iter().filter_map(|argument| argument.object());
    match objects.find(|object| holds(object)) {
        Some(dead) if event.role.releases => released(dead, event),
        Some(dead) => used(dead, event),
        None => return true,
    }
    false
}

/// The library has reached a dead object through a reference that another object or a thread holds.
pub fn counted(dead: &Object, change: i32) {
    if change > 0 {
        reached(dead);
    }
    if let Some((remains, entry)) = first_report_of(dead) {
        over_release(&remains, &entry, Some(trail::now())).send();
    }
    // SAFETY: the caller is about to bring the count back to one.
    unsafe { dead.set_reference_count(2) };
}

/// A dead object is used, and not as an argument. If its history shows a slip, that is the culprit.
fn reached(dead: &Object) -> ! {
    match first_report_of(dead) {
        Some((remains, entry)) if entry.was_stolen_unowned || entry.stray_release.is_some() => {
            over_release(&remains, &entry, Some(trail::now())).stop()
        }
        _ => used(dead, trail::now()),
    }
}

fn first_report_of(dead: &Object) -> Option<(String, Entry)> {
    ledger::with(dead.as_ptr().addr(), |entry| {
        let was_reported = core::mem::replace(&mut entry.is_reported, true);
        (!was_reported).then(|| (last_description(dead, entry), entry.clone()))
    })?
}

fn with_history(report: Report, entry: &Entry) -> Report {
    report
        .at(entry.stolen, "{} steals a reference to it")
        .at(entry.died, "it is freed here, in {}")
        .at(entry.born, "{} makes it")
}

fn used(dead: &Object, event: &'static Event) -> ! {
    let entry = ledger::with(dead.as_ptr().addr(), |entry| entry.clone());
    let remains = entry.as_ref().and_then(|entry| entry.remains.as_deref()).unwrap_or("an object");
    let report = Report::new(Kind::UseAfterFree, format!("{remains} is used after it was freed"))
        .at(event, "{} uses it")
        .help("own a reference for as long as the object is in use: Py_INCREF one that is borrowed or about to be stolen");
    entry.iter().fold(report, with_history).stop()
}

/// The user's code has released a dead object.
fn released(dead: &Object, event: &'static Event) {
    // SAFETY: nothing owns a dead object, and this count brings the next release here too.
    unsafe { dead.set_reference_count(1) };
    let Some((remains, entry)) = first_report_of(dead) else { return };
    let report =
        Report::new(Kind::OverRelease, format!("{remains} is released after it was freed"))
            .at(event, "this releases it again")
            .help(advice(&entry));
    with_history(report, &entry).send();
}

/// For an object with fewer references than holders. `noticed` is the call that met it afterwards.
pub fn over_release(object: &str, entry: &Entry, noticed: Option<&'static Event>) -> Report {
    let mut report = Report::new(Kind::OverRelease, format!("{object} is released once too often"));
    let last_release = entry.died.filter(|died| {
        died.role.releases && entry.stray_release.is_some_and(|stray| stray.id == died.id)
    });
    if entry.was_stolen_unowned {
        report = report.at(entry.stolen, "{} steals a reference that the caller does not own");
    }
    report = report.at(
        last_release,
        "this releases a reference that the code does not own, and frees the object",
    );
    if entry.stray_release.is_some() {
        report =
            report.at(entry.stolen, "{} steals the reference, which is released again afterwards");
    }
    if entry.stolen.is_none() {
        let label = if entry.handed.is_some_and(|handed| handed.function.is_empty()) {
            "this function only borrows it"
        } else {
            "{} hands it over"
        };
        report = report.at(entry.handed, label);
    }
    with_history(report, entry)
        .at(entry.stray_release, "the extra Py_DECREF has run by the time of this call")
        .at(noticed, "{} meets it through a reference that is left")
        .help(advice(entry))
}

fn advice(entry: &Entry) -> String {
    match entry.stolen {
        Some(thief) if thief.function == "PyModule_AddObject" => {
            "PyModule_AddObject takes over the reference when it succeeds: use PyModule_AddObjectRef, which never does".to_owned()
        }
        Some(thief) => format!("{} takes over the reference: do not release it too, or Py_INCREF it first", thief.name()),
        None => "release each owned reference once, and never release or return a borrowed one without Py_INCREF".to_owned(),
    }
}
