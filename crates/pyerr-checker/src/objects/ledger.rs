//! The history of every object: where it was made, and which calls gave the user references to it.
//!
//! `Py_INCREF` and `Py_DECREF` are inline, so they show only as a count that differs from the one
//! the library left. The ledger takes a release to be of the newest reference. It only decides which
//! line a finding names, never whether there is one.

use std::sync::{LazyLock, Mutex, MutexGuard};

use hashbrown::HashMap;
use pyerr_runtime::prelude::*;

use super::{count_of, describe, object_at, quarantine};
use crate::calls::Arguments;
use crate::errors::Raise;
use crate::places::Event;
use crate::{lock, trail};

/// References that vanish into macros such as `PyList_SET_ITEM` would pile up without a bound.
const MOST_CLAIMS: usize = 16;
/// How far an object can lie from the start of its block.
const PREFIXES: [usize; 3] = [0, 16, 32];

/// References that the user's code took in one place.
#[derive(Clone, Copy)]
pub struct Claim {
    pub event: &'static Event,
    /// Taken by `Py_INCREF`, some time after `event` handed the object over.
    pub is_inline: bool,
    count: u32,
}

#[derive(Clone)]
pub struct Entry {
    pub serial: u64,
    pub born: &'static Event,
    /// The last call that handed the object to the user's code.
    pub handed: Option<&'static Event>,
    /// The last call that was given it.
    pub used: Option<&'static Event>,
    pub claims: Vec<Claim>,
    pub stolen: Option<&'static Event>,
    /// Whether the user's code seemed to own nothing when the reference was stolen.
    pub was_stolen_unowned: bool,
    /// The call before which the user's code released a reference that it did not seem to own.
    pub stray_release: Option<&'static Event>,
    pub died: Option<&'static Event>,
    /// What a class was called, noted before its deallocator frees the name.
    pub epitaph: Option<String>,
    /// What the object was, once it is in quarantine.
    pub remains: Option<String>,
    pub raise: Option<&'static Raise>,
    /// The call that last took this exception out of the indicator.
    pub set_aside_by: Option<&'static Event>,
    pub is_reported: bool,
    /// Whether it may outlive the runtime, with all that it holds.
    pub is_root: bool,
    /// How far it lies from the start of its block.
    pub prefix: usize,
    count_seen: u32,
}

#[derive(Default)]
pub struct Ledger {
    pub entries: HashMap<usize, Entry>,
    pub births: u64,
}

static LEDGER: LazyLock<Mutex<Ledger>> = LazyLock::new(Mutex::default);

pub fn open() -> MutexGuard<'static, Ledger> {
    lock(&LEDGER)
}

impl Ledger {
    /// The address of the object that lives in `block`.
    pub fn tenant(&self, block: usize) -> Option<usize> {
        let is_tenant = |&prefix: &usize| {
            self.entries
                .get(&block.wrapping_add(prefix))
                .is_some_and(|entry| entry.prefix == prefix)
        };
        PREFIXES.into_iter().find(is_tenant).map(|prefix| block + prefix)
    }
}

impl Entry {
    /// Accounts for what inline code has done to the count, as noticed during `now`.
    pub fn reconcile(&mut self, count: u32, now: impl FnOnce() -> &'static Event) {
        let seen = core::mem::replace(&mut self.count_seen, count);
        if count > seen {
            self.claim(self.handed.unwrap_or(self.born), true, count - seen);
        } else if !self.give_up(seen - count) && self.stray_release.is_none() {
            self.stray_release = Some(now());
        }
    }

    fn claim(&mut self, event: &'static Event, is_inline: bool, count: u32) {
        match self.claims.last_mut() {
            Some(last) if last.event.id == event.id && last.is_inline == is_inline => {
                last.count = last.count.saturating_add(count)
            }
            _ => self.claims.push(Claim { event, is_inline, count }),
        }
        if self.claims.len() > MOST_CLAIMS {
            let merged = self.claims.remove(1);
            self.claims[0].count = self.claims[0].count.saturating_add(merged.count);
        }
    }

    /// Returns whether there were that many claims.
    fn give_up(&mut self, mut count: u32) -> bool {
        while count > 0 {
            let Some(last) = self.claims.last_mut() else { return false };
            let taken = count.min(last.count);
            (last.count, count) = (last.count - taken, count - taken);
            self.claims.pop_if(|last| last.count == 0);
        }
        true
    }
}

/// Does nothing for an address that is not that of an object which the library made.
pub fn with<R>(address: usize, edit: impl FnOnce(&mut Entry) -> R) -> Option<R> {
    open().entries.get_mut(&address).map(edit)
}

/// As [`with`], for a live and mortal object, whose count is reconciled first.
fn with_reconciled(
    address: usize,
    now: impl FnOnce() -> &'static Event,
    edit: impl FnOnce(&mut Entry),
) {
    with(address, |entry| {
        // SAFETY: this is its entry.
        let object = unsafe { object_at(address) };
        if entry.remains.is_none() && !object.is_immortal() {
            entry.reconcile(count_of(object), now);
            edit(entry);
        }
    });
}

pub fn born(object: &Object) {
    let (born, class) = (trail::now(), object.class());
    let parts =
        [abi::Py_TPFLAGS_HAVE_GC, abi::Py_TPFLAGS_MANAGED_DICT | abi::Py_TPFLAGS_MANAGED_WEAKREF];
    let mut ledger = open();
    ledger.births += 1;
    let entry = Entry {
        serial: ledger.births,
        born,
        handed: None,
        used: None,
        claims: Vec::new(),
        stolen: None,
        was_stolen_unowned: false,
        stray_release: None,
        died: None,
        epitaph: None,
        remains: None,
        raise: None,
        set_aside_by: None,
        is_reported: false,
        is_root: false,
        prefix: PREFIXES[parts.into_iter().filter(|&flags| class.has_flag(flags)).count()],
        count_seen: 1,
    };
    ledger.entries.insert(object.as_ptr().addr(), entry);
}

pub fn counted(object: &Object, change: i32) {
    // What a dying object holds may lead back to it, as the MRO of a class does.
    if quarantine::holds(object) || (object.reference_count() == 0 && change < 0) {
        return quarantine::counted(object, change);
    }
    let (address, count) = (object.as_ptr().addr(), count_of(object).wrapping_add_signed(change));
    with_reconciled(address, trail::now, |entry| entry.count_seen = count);
    if count == 0 {
        dying(address, trail::now());
    }
}

fn dying(address: usize, event: &'static Event) {
    let has_foreign_block = with(address, |entry| {
        entry.died = Some(event);
        // SAFETY: this is its entry.
        entry.epitaph =
            unsafe { object_at(address) }.downcast::<Type>().map(|class| describe(class));
        entry.born.function.starts_with("PyObject_Init")
    });
    // Its block may go back to an allocator that the library cannot see.
    if has_foreign_block == Some(true) {
        open().entries.remove(&address);
    }
}

pub fn moved(from: usize, to: usize) {
    let mut ledger = open();
    if let Some(old) = ledger.tenant(from).filter(|_| to != 0)
        && let Some(entry) = ledger.entries.remove(&old)
    {
        ledger.entries.insert(to + entry.prefix, entry);
    }
}

/// Notes what a call takes from its caller.
pub fn enter(event: &'static Event, arguments: &Arguments) {
    for address in trail::get().stolen.into_iter().filter(|&address| address != 0) {
        with_reconciled(address, || event, |_| {});
    }
    for argument in &arguments.objects {
        match argument.is_stolen {
            true if event.role.releases => {
                with_reconciled(argument.address, || event, |entry| _ = entry.give_up(1))
            }
            true => stolen(argument.address, event),
            false => with_reconciled(
                argument.address,
                || event,
                |entry| {
                    entry.used = Some(event).filter(|event| !event.stack.is_empty()).or(entry.used);
                },
            ),
        }
        if event.function == "_Py_Dealloc" {
            dying(argument.address, event);
        }
    }
}

pub fn stolen(address: usize, event: &'static Event) {
    with_reconciled(
        address,
        || event,
        |entry| {
            let was_owned = entry.give_up(1);
            // The first sign of a fault is the one to keep.
            if !entry.was_stolen_unowned
                && (entry.stolen.is_none() || entry.stray_release.is_none())
            {
                (entry.stolen, entry.was_stolen_unowned, entry.stray_release) =
                    (Some(event), !was_owned, None);
            }
            trail::change(|trail| {
                trail.stolen.rotate_right(1);
                trail.stolen[0] = address;
            });
        },
    );
}

pub fn obtained(address: usize, event: &'static Event) {
    with_reconciled(
        address,
        || event,
        |entry| {
            entry.handed = Some(event);
            entry.claim(event, false, 1);
        },
    );
}

pub fn lent(address: usize, event: &'static Event) {
    with_reconciled(address, || event, |entry| entry.handed = Some(event));
}
