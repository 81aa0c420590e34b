//! Recursion control: by the real depth of the stack, by a count where the version keeps one, and
//! by the objects whose repr is under way.

use core::cell::Cell;
use core::mem::MaybeUninit;

use crate::prelude::*;
use crate::thread::{self, ThreadState};

/// The stack left when RecursionError is raised, which is what raising and unwinding may use.
const MARGIN: usize = 32 << 10;
/// What recursion may use while the system cannot say how large a stack is, as without memory.
const UNMEASURED_ALLOWANCE: usize = 16 << 10;
const DEFAULT_LIMIT: c_int = 1000;

/// Where a thread's stack ends. Asking the system is slow, so it waits for the first check.
pub(crate) struct StackLimits {
    /// Below this address recursion must stop. Until `top` is known, it errs on the high side.
    floor: Cell<usize>,
    /// Zero until the stack is measured.
    top: Cell<usize>,
    measured_on: Cell<libc::pthread_t>,
}

impl StackLimits {
    pub(crate) fn forget(&self) {
        self.floor.set(usize::MAX);
        self.top.set(0);
    }

    /// A state may be handed from one thread to another.
    pub(crate) fn check_thread(&self) {
        // SAFETY: always safe to call.
        let thread = unsafe { libc::pthread_self() };
        if self.measured_on.replace(thread) != thread {
            self.forget();
        }
    }

    /// Whether fewer than `spare` bytes are left above the floor.
    #[inline(always)]
    fn is_exhausted(&self, spare: usize) -> bool {
        stack_pointer() - spare < self.floor.get() && self.is_really_exhausted(spare)
    }

    #[cold]
    #[inline(never)]
    fn is_really_exhausted(&self, spare: usize) -> bool {
        let here = stack_pointer();
        if self.floor.get() == usize::MAX
            && let Some(floor) = main_stack_midpoint(here - spare)
        {
            self.floor.set(floor);
            return false;
        }
        if self.top.get() == 0 {
            if let Some((bottom, size)) = measure_stack() {
                self.floor.set(bottom + MARGIN.min(size / 2));
                self.top.set(bottom + size);
            } else if self.floor.get() == usize::MAX {
                self.floor.set(here - UNMEASURED_ALLOWANCE);
            } else {
                return here - spare < self.floor.get();
            }
        }
        // Far below the floor is not this stack at all, but a coroutine's or a signal handler's.
        (1..=MARGIN + spare).contains(&(self.floor.get() + spare).saturating_sub(here))
    }
}

#[inline(always)]
fn stack_pointer() -> usize {
    let address: usize;
    // SAFETY: only reads a register.
    unsafe {
        core::arch::asm!("mov {}, rsp", out(reg) address, options(nomem, nostack, preserves_flags))
    };
    address
}

/// An address halfway down the main thread's stack, if `here` lies above it on that stack.
/// Finding the real end means reading `/proc/self/maps`, which few programs need to pay for.
fn main_stack_midpoint(here: usize) -> Option<usize> {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: the limit is a valid place to write. The kernel puts its random bytes on the main stack.
    let near_top = unsafe {
        libc::getrlimit(libc::RLIMIT_STACK, &raw mut limit);
        libc::getauxval(libc::AT_RANDOM) as usize
    };
    // Above those bytes are the arguments and the environment, which get a quarter at most.
    let size = Some(limit.rlim_cur as usize).filter(|&size| size >= 1 << 20)?.min(8 << 20);
    near_top.checked_sub(size / 2).filter(|&midpoint| (midpoint..near_top).contains(&here))
}

/// The lowest usable address of this thread's stack, and its size from there.
fn measure_stack() -> Option<(usize, usize)> {
    let mut attributes = MaybeUninit::uninit();
    let (mut bottom, mut size, mut guard) = (core::ptr::null_mut(), 0, 0);
    // SAFETY: the attributes are read only once they are filled in.
    unsafe {
        if crate::errno::preserving(|| {
            libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr())
        }) != 0
        {
            return None;
        }
        libc::pthread_attr_getstack(attributes.as_ptr(), &raw mut bottom, &raw mut size);
        libc::pthread_attr_getguardsize(attributes.as_ptr(), &raw mut guard);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
    }
    Some((bottom.addr() + guard, size.checked_sub(guard)?))
}

/// A quick test that is never wrong when it says no.
#[inline(always)]
pub(crate) fn may_be_short_of_stack_to_free() -> bool {
    stack_pointer() - MARGIN < thread::current().stack.floor.get()
}

pub(crate) fn is_short_of_stack_to_free(state: &ThreadState) -> bool {
    // A deallocator may make calls of its own, which must not fail for lack of stack.
    state.stack.is_exhausted(MARGIN)
}

/// Raises RecursionError if the stack is nearly used up. `place` ends the message: " in comparison".
#[inline(always)]
pub fn check_stack<P: Piece + ?Sized>(place: &P) -> PyResult<()> {
    if is_stack_exhausted() { Err(stack_overflow(&place)) } else { Ok(()) }
}

/// One level of a recursion that libpython counts, which lasts until this is dropped.
#[must_use]
pub struct Level(());

impl Drop for Level {
    #[inline(always)]
    fn drop(&mut self) {
        ascend();
    }
}

/// As [`check_stack`], at a place where libpython calls `Py_EnterRecursiveCall`.
#[inline(always)]
pub fn enter<P: Piece + ?Sized>(place: &P) -> PyResult<Level> {
    if descend() { Ok(Level(())) } else { Err(stack_overflow(&place)) }
}

/// Goes one level deeper, and says whether it could. The stack is checked even where a count is
/// kept, since a small one runs out first.
#[inline(always)]
pub fn descend() -> bool {
    let state = thread::current();
    if state.stack.is_exhausted(0) {
        return false;
    }
    let Some(remaining) = state.levels_remaining() else { return true };
    let is_allowed = remaining.get() >= 0;
    remaining.set(remaining.get() - c_int::from(is_allowed));
    is_allowed
}

/// Undoes a successful [`descend`].
#[inline(always)]
pub fn ascend() {
    if versions::COUNTS_C_RECURSION
        && let Some(remaining) = thread::current().levels_remaining()
    {
        remaining.update(|levels| levels + 1);
    }
}

#[inline(always)]
fn is_stack_exhausted() -> bool {
    thread::current().stack.is_exhausted(0)
}

#[cold]
#[inline(never)]
pub fn stack_overflow(place: &dyn Piece) -> Raised {
    let state = thread::current();
    // Building the error may itself check the stack.
    let floor = state.stack.floor.replace(0);
    let raised = if let Some(remaining) = state.levels_remaining() {
        let levels = remaining.replace(versions::C_RECURSION_LIMIT);
        let raised = raise!(RecursionError, "maximum recursion depth exceeded{}", place);
        remaining.set(levels);
        raised
    } else {
        let used = state.stack.top.get().saturating_sub(stack_pointer()) / 1024;
        raise!(RecursionError, "Stack overflow (used {} kB){}", used, place)
    };
    state.stack.floor.set(floor);
    raised
}

static LIMIT: Global<Cell<c_int>> = Global::new(Cell::new(DEFAULT_LIMIT));

/// The limit on Python frames. It is kept for those who ask; C recursion does not count against it.
pub fn limit() -> c_int {
    LIMIT.get()
}

pub fn set_limit(limit: c_int) {
    LIMIT.set(limit);
}

pub(crate) fn reset() {
    set_limit(DEFAULT_LIMIT);
}

/// The list of objects whose repr this thread is writing, kept where libpython keeps it.
fn reprs_under_way() -> PyResult<Owned<List>> {
    let (dict, key) = (thread::current().dict()?, name!("Py_Repr"));
    if let Some(list) = dict.get(key)?.and_then(|list| list.downcast_into().ok()) {
        return Ok(list);
    }
    let list = List::new()?;
    dict.set(key, &list)?;
    Ok(list)
}

/// Notes that the repr of `object` is being written. Returns true, noting nothing, if it already is.
pub fn enter_repr(object: &Object) -> PyResult<bool> {
    let list = reprs_under_way()?;
    let is_under_way = list.last_position_of(object).is_some();
    if !is_under_way {
        list.push(object)?;
    }
    Ok(is_under_way)
}

/// Undoes [`enter_repr`], leaving any error as it is.
pub fn leave_repr(object: &Object) {
    indicator::preserving(|| {
        if let Ok(list) = reprs_under_way()
            && let Some(index) = list.last_position_of(object)
        {
            list.remove(index);
        }
    });
}

/// The repr of a container: `write`'s, or `placeholder` where the container is met inside itself.
pub fn guarded_repr(
    object: &Object,
    placeholder: &Str,
    write: impl FnOnce() -> PyResult<Owned<Str>>,
) -> PyResult<Owned<Str>> {
    if enter_repr(object)? {
        return Ok(placeholder.owned());
    }
    let repr = write();
    leave_repr(object);
    repr
}
