//! Keeps other threads from a module until its import ends, since an import may release the GIL.

use core::cell::RefCell;
use core::time::Duration;

use pyerr_runtime::prelude::*;
use pyerr_runtime::thread::{self, gil};

/// Pairs of a thread state and a module's name.
type Claims = Global<RefCell<Vec<(usize, Owned<Str>)>>>;

static IMPORTING: Claims = Global::new(RefCell::new(Vec::new()));
static WAITING: Claims = Global::new(RefCell::new(Vec::new()));

const POLLING_INTERVAL: Duration = Duration::from_micros(200);

fn this_thread() -> usize {
    thread::current().as_ptr().addr()
}

fn with_claim<T>(claims: &Claims, name: &Str, work: impl FnOnce() -> T) -> T {
    let claimant = this_thread();
    claims.borrow_mut().push((claimant, name.owned()));
    let result = work();
    let mut claims = claims.borrow_mut();
    let newest = claims.iter().rposition(|&(thread, _)| thread == claimant);
    // The caller still holds the name, so this frees nothing.
    drop(newest.map(|index| claims.remove(index)));
    if claims.is_empty() {
        claims.shrink_to_fit();
    }
    result
}

pub fn holding<T>(name: &Str, import: impl FnOnce() -> T) -> T {
    with_claim(&IMPORTING, name, import)
}

/// Returns once no other thread is importing the module, or at once if waiting would never end.
pub fn wait_for(name: &Str) {
    while importer_of(name).is_some_and(|importer| !depends_on_this_thread(importer)) {
        with_claim(&WAITING, name, || {
            let state = gil::detach();
            std::thread::sleep(POLLING_INTERVAL);
            state.into_iter().for_each(gil::attach);
        });
    }
}

fn importer_of(name: &Str) -> Option<usize> {
    IMPORTING
        .borrow()
        .iter()
        .find(|(_, claimed)| claimed.same_text(name))
        .map(|&(thread, _)| thread)
}

fn depends_on_this_thread(thread: usize) -> bool {
    let waiting = WAITING.borrow();
    let awaited =
        |thread: &usize| importer_of(&waiting.iter().find(|(waiter, _)| waiter == thread)?.1);
    core::iter::successors(Some(thread), awaited)
        .take(waiting.len() + 1)
        .any(|link| link == this_thread())
}
