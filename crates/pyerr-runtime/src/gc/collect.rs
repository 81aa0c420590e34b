//! Finding the objects that only cycles keep alive, and freeing them. It allocates nothing.

use core::cell::Cell;
use core::ptr;

use super::list::{GROWTH, Link, TRACKED};
use crate::abi::PyObject;
use crate::prelude::*;
use crate::{hooks, memory, weak};

/// The growth at which `PyErr_CheckSignals` first collects, as in libpython.
const LEAST_THRESHOLD: isize = 2000;

static IS_ENABLED: Global<Cell<bool>> = Global::new(Cell::new(true));
static IS_COLLECTING: Global<Cell<bool>> = Global::new(Cell::new(false));
static THRESHOLD: Global<Cell<isize>> = Global::new(Cell::new(LEAST_THRESHOLD));

pub(crate) fn reset() {
    IS_ENABLED.set(true);
    THRESHOLD.set(LEAST_THRESHOLD);
    GROWTH.set(0);
}

/// Whether any container is still alive.
pub(crate) fn has_survivors() -> bool {
    TRACKED.members().next().is_some()
}

pub fn is_enabled() -> bool {
    IS_ENABLED.get()
}

/// Returns the previous setting.
pub fn set_enabled(is_enabled: bool) -> bool {
    IS_ENABLED.replace(is_enabled)
}

#[inline]
pub fn is_due() -> bool {
    GROWTH.get() > THRESHOLD.get()
}

pub fn collect_if_due() {
    if is_due() {
        collect();
    }
}

/// Frees the unreachable objects and returns how many there were. Does nothing when disabled.
pub fn collect() -> usize {
    if is_enabled() { collect_at_exit() } else { 0 }
}

/// Collects even when the collector is disabled.
pub(crate) fn collect_at_exit() -> usize {
    if IS_COLLECTING.replace(true) {
        return 0;
    }
    let freed = indicator::preserving(free_garbage);
    IS_COLLECTING.set(false);
    freed
}

fn free_garbage() -> usize {
    let (garbage, finalized) = (Link::unlinked(), Link::unlinked());
    garbage.start_ring();
    finalized.start_ring();

    let (survivors, _) = separate(&TRACKED, &garbage);
    let mourners = abandon_weak_references(&garbage);
    move_each(&garbage, &finalized, memory::call_finalizer);
    // A finalizer may have stored a reference to some of the garbage.
    let (resurrected, unreachable) = separate(&finalized, &garbage);
    finalized.move_all_to(&TRACKED);
    if weak::are_in_use() {
        // A finalizer may have made new ones.
        garbage.members().map(Link::object).for_each(weak::clear_references_silently);
    }
    move_each(&garbage, &TRACKED, break_references);

    // Waiting for a quarter as many again keeps the total work linear in the objects made.
    THRESHOLD.set(LEAST_THRESHOLD.max(((survivors + resurrected) / 4).cast_signed()));
    GROWTH.set(0);
    unreachable + mourners
}

fn abandon_weak_references(garbage: &Link) -> usize {
    if weak::are_in_use() { weak::abandon(|| garbage.members().map(Link::object)) } else { 0 }
}

/// Moves members one by one, so that `act` may free any object of either ring.
fn move_each(from: &Link, to: &Link, act: fn(&Object)) {
    while let Some(link) = from.next_before(from) {
        link.unlink();
        to.append(link);
        act(&link.object().owned());
    }
}

fn break_references(object: &Object) {
    let Some(clear) = object.class().slots().tp_clear else { return };
    // SAFETY: the slot takes a live instance of its class.
    unsafe { clear(object.as_ptr()) };
    if indicator::is_set() {
        hooks::report_unraisable(|| {
            text!("Exception ignored in tp_clear of {}", Clipped(object.class(), 50))
        });
    }
}

/// Moves to `garbage` the members of `ring` that nothing outside it can reach.
/// Returns how many stayed and how many moved.
fn separate(ring: &Link, garbage: &Link) -> (usize, usize) {
    for link in ring.members() {
        // An object in the midst of its deallocator is not ours to free.
        link.set_count(link.object().reference_count().max(1) as usize);
    }
    for link in ring.members() {
        for_each_referent(link, &mut |referent, count| referent.set_count(count.saturating_sub(1)));
    }

    // What still has a count is held from outside, and keeps alive all that it reaches.
    let unexplored = Cell::new(ptr::null());
    for link in ring.members().filter(|link| link.count() != Some(0)) {
        link.push_on(&unexplored);
    }
    while let Some(link) = Link::pop_from(&unexplored) {
        for_each_referent(link, &mut |referent, count| {
            if count == 0 {
                referent.push_on(&unexplored);
            }
        });
    }

    let (mut stayed, mut moved) = (0, 0);
    ring.take_apart(|link| {
        let (head, tally) =
            if link.count() == Some(0) { (garbage, &mut moved) } else { (ring, &mut stayed) };
        head.append(link);
        *tally += 1;
    });
    (stayed, moved)
}

/// Calls `act` with the link and count of each counted object that `link`'s object refers to.
fn for_each_referent<F: FnMut(&Link, usize)>(link: &Link, act: &mut F) {
    unsafe extern "C" fn visit<F: FnMut(&Link, usize)>(
        referent: *mut PyObject,
        act: *mut c_void,
    ) -> c_int {
        // SAFETY: a traversal passes live objects, and the argument that it was given.
        let (referent, act) = unsafe { (Object::from_ptr(referent), &mut *act.cast::<F>()) };
        // Static objects are immortal, and have no link whatever their class.
        if let Some(link) = referent.filter(|referent| !referent.is_immortal()).and_then(Link::of)
            && let Some(count) = link.count()
        {
            act(link, count);
        }
        0
    }

    let object = link.object();
    if let Some(traverse) = object.class().slots().tp_traverse {
        // SAFETY: a tracked object is fit to be traversed.
        unsafe { traverse(object.as_ptr(), Some(visit::<F>), ptr::from_mut(act).cast()) };
    }
}
