//! The links that precede collectable objects, and the ring of tracked objects that they form.

use core::cell::Cell;
use core::ptr;

use crate::prelude::*;

/// The finalizer has run.
const FINALIZED: usize = 1;
/// The rest of the word is the collector's count, not the address of the previous link.
const COUNTING: usize = 2;
const FLAG_BITS: u32 = 2;

/// `next` is NULL while the object is untracked.
#[repr(C)]
pub(crate) struct Link {
    next: Cell<*const Link>,
    previous_and_flags: Cell<*const Link>,
}

/// A ring even before start-up. What one run leaks stays in it, since its owner may yet release it.
pub(super) static TRACKED: Global<Link> = Global::new(Link {
    next: Cell::new((&raw const TRACKED).cast()),
    previous_and_flags: Cell::new((&raw const TRACKED).cast()),
});
/// How many more objects were tracked than untracked since the last collection.
pub(super) static GROWTH: Global<Cell<isize>> = Global::new(Cell::new(0));

impl Link {
    pub(crate) const fn unlinked() -> Self {
        Self { next: Cell::new(ptr::null()), previous_and_flags: Cell::new(ptr::null()) }
    }

    #[inline(always)]
    fn word(&self) -> usize {
        self.previous_and_flags.get().expose_provenance()
    }

    #[inline(always)]
    fn set_word(&self, word: usize) {
        self.previous_and_flags.set(ptr::with_exposed_provenance(word));
    }

    /// Makes this link the head of an empty ring. It must not move afterwards.
    pub(super) fn start_ring(&self) {
        self.next.set(self);
        self.set_previous(self);
    }

    pub(super) fn is_linked(&self) -> bool {
        !self.next.get().is_null()
    }

    #[inline]
    pub(super) fn of(object: &Object) -> Option<&Self> {
        // SAFETY: a collectable object has a link.
        is_collectable(object).then(|| unsafe { Self::before(object) })
    }

    #[inline]
    unsafe fn before(object: &Object) -> &Self {
        // SAFETY: the caller knows that there is a link.
        unsafe { &*object.as_ptr().cast::<Self>().sub(1) }
    }

    /// The object after a link that is not the head of a ring.
    pub(super) fn object<'a>(&self) -> &'a Object {
        // SAFETY: an object unlinks itself before it is freed.
        unsafe { &*ptr::from_ref(self).add(1).cast() }
    }

    /// The link after this one, unless that is `head`.
    pub(super) fn next_before<'a>(&self, head: &Self) -> Option<&'a Self> {
        // SAFETY: the links of a ring are alive.
        (!ptr::eq(self.next.get(), head)).then(|| unsafe { &*self.next.get() })
    }

    /// The members of the ring that this link heads, including those appended on the way.
    pub(super) fn members(&self) -> impl Iterator<Item = &Self> {
        let mut last = self;
        core::iter::from_fn(move || last.next_before(self).inspect(|&link| last = link))
    }

    #[inline]
    fn previous(&self) -> *const Self {
        ptr::with_exposed_provenance(self.word() & !FINALIZED)
    }

    #[inline]
    fn set_previous(&self, previous: *const Self) {
        self.set_word(previous.expose_provenance() | self.word() & FINALIZED);
    }

    /// Adds `link` at the end of the ring that this link heads.
    #[inline]
    pub(super) fn append(&self, link: &Self) {
        // A head has no flags.
        let last = ptr::with_exposed_provenance::<Self>(self.word());
        // SAFETY: the links of a ring are alive.
        unsafe { (*last).next.set(link) };
        link.set_previous(last);
        link.next.set(self);
        self.set_word(ptr::from_ref(link).expose_provenance());
    }

    #[inline]
    pub(super) fn unlink(&self) {
        let (previous, next) = (self.previous(), self.next.replace(ptr::null()));
        // SAFETY: the links of a ring are alive.
        unsafe {
            (*previous).next.set(next);
            (*next).set_previous(previous);
        }
    }

    /// Moves every member of the ring that this link heads to the end of another.
    pub(super) fn move_all_to(&self, head: &Self) {
        while let Some(link) = self.next_before(self) {
            link.unlink();
            head.append(link);
        }
    }

    /// Borrows the backward pointer for a count. Until `take_apart`, the ring only runs forward.
    pub(super) fn set_count(&self, count: usize) {
        self.set_word(count << FLAG_BITS | COUNTING | self.word() & FINALIZED);
    }

    pub(super) fn count(&self) -> Option<usize> {
        let word = self.word();
        (word & COUNTING != 0).then_some(word >> FLAG_BITS)
    }

    /// Ends counting by emptying the ring that this link heads. `place` gets each member in order.
    pub(super) fn take_apart(&self, mut place: impl FnMut(&Self)) {
        let mut next = self.next_before(self);
        self.start_ring();
        while let Some(link) = next {
            next = link.next_before(self);
            place(link);
        }
    }

    /// Pushes a counted link on a stack that is threaded through the counts. None of them is zero.
    pub(super) fn push_on(&self, top: &Cell<*const Self>) {
        self.set_count(top.replace(self).expose_provenance() + 1);
    }

    pub(super) fn pop_from<'a>(top: &Cell<*const Self>) -> Option<&'a Self> {
        // SAFETY: the stack holds links of the ring that is being counted.
        let link = unsafe { top.get().as_ref() }?;
        top.set(ptr::with_exposed_provenance(link.count()? - 1));
        Some(link)
    }
}

/// Whether the object has a link. A static type has none, though its class is a collected one.
#[inline]
pub fn is_collectable(object: &Object) -> bool {
    let class = object.class();
    // SAFETY: the slot takes an instance of its class.
    class.has_flag(abi::Py_TPFLAGS_HAVE_GC)
        && class.slots().tp_is_gc.is_none_or(|is_gc| unsafe { is_gc(object.as_ptr()) } != 0)
}

pub fn is_tracked(object: &Object) -> bool {
    Link::of(object).is_some_and(Link::is_linked)
}

/// Shows an object to the collector, unless it is tracked already.
///
/// # Safety
/// The object has a link, and its fields are fit to be traversed.
#[inline]
pub unsafe fn track(object: &Object) {
    // SAFETY: the caller's promise.
    let link = unsafe { Link::before(object) };
    if !link.is_linked() {
        TRACKED.append(link);
        GROWTH.set(GROWTH.get() + 1);
    }
}

/// # Safety
/// The object has a link.
#[inline]
pub unsafe fn untrack(object: &Object) {
    // SAFETY: the caller's promise.
    let link = unsafe { Link::before(object) };
    if link.is_linked() {
        link.unlink();
        GROWTH.set(GROWTH.get() - 1);
    }
}

pub fn is_finalized(object: &Object) -> bool {
    Link::of(object).is_some_and(|link| link.word() & FINALIZED != 0)
}

pub(crate) fn mark_finalized(object: &Object) {
    if let Some(link) = Link::of(object) {
        link.set_word(link.word() | FINALIZED);
    }
}

/// Puts a dead object on a stack of those that wait for their deallocator.
///
/// # Safety
/// The object is dead, and has a link.
#[cold]
pub(crate) unsafe fn postpone(top: &Cell<*const Link>, object: &Object) {
    // SAFETY: the caller's promise.
    let link = unsafe {
        untrack(object);
        Link::before(object)
    };
    link.set_previous(top.replace(link));
}

#[inline]
pub(crate) fn resume<'a>(top: &Cell<*const Link>) -> Option<&'a Object> {
    // SAFETY: a postponed object has not been freed.
    let link = unsafe { top.get().as_ref() }?;
    top.set(link.previous());
    // A deallocator may insist on finding its object tracked.
    // SAFETY: the object is as it was when it died.
    unsafe { track(link.object()) };
    Some(link.object())
}
