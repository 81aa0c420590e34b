//! The list of an object's weak references, and what becomes of them when it dies.

mod proxy;
mod reference;

use core::cell::Cell;
use core::iter::successors;
use core::ptr::NonNull;

pub use proxy::{CALLABLE_PROXY_TYPE, PROXY_TYPE};
pub use reference::REFERENCE_TYPE;

use crate::hooks;
use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[&REFERENCE_TYPE, &PROXY_TYPE, &CALLABLE_PROXY_TYPE];

/// While no reference has a referent, the collector need not look for any.
static ATTACHED_COUNT: Global<Cell<usize>> = Global::new(Cell::new(0));

/// A pointer within a list. A reference leaves its list before it is freed.
#[derive(Default)]
#[repr(transparent)]
struct Link(Cell<Option<NonNull<WeakReference>>>);

impl Link {
    fn get(&self) -> Option<&WeakReference> {
        // SAFETY: what is on a list is alive.
        self.0.get().map(|pointer| unsafe { pointer.as_ref() })
    }

    fn set(&self, target: Option<&WeakReference>) {
        self.0.set(target.map(NonNull::from));
    }

    fn members(&self) -> impl Iterator<Item = &WeakReference> {
        successors(self.get(), |member| member.next.get())
    }

    /// Where an object keeps the first of its references, if its class allows any.
    #[inline]
    fn of(object: &Object) -> Option<&Self> {
        let offset = object.class().slots().tp_weaklistoffset;
        // SAFETY: the class says that its instances have the pointer there.
        (offset != 0).then(|| unsafe { &*object.as_ptr().byte_offset(offset).cast() })
    }
}

/// A weak reference, or a proxy.
#[repr(C)]
pub struct WeakReference {
    header: Object,
    /// Not owned. It is `None` while the reference is on no object's list.
    referent: Cell<*mut abi::PyObject>,
    callback: Field,
    hash: Cell<isize>,
    previous: Link,
    next: Link,
    vectorcall: Cell<abi::vectorcallfunc>,
}
view!(WeakReference: Object, |object| is_proxy(object) || object.is_a(&REFERENCE_TYPE));
same_layout!(
    WeakReference,
    abi::PyWeakReference,
    referent = wr_object,
    callback = wr_callback,
    vectorcall = vectorcall
);

fn is_proxy(object: &Object) -> bool {
    object.is_exactly(&PROXY_TYPE) || object.is_exactly(&CALLABLE_PROXY_TYPE)
}

/// The references that everyone shares lead a list: the plain one, and then the plain proxy.
#[derive(PartialEq, PartialOrd)]
enum Rank {
    SharedReference,
    SharedProxy,
    Unshared,
}

impl Rank {
    fn of(class: &Type, has_callback: bool) -> Self {
        match has_callback {
            false if class.is(&REFERENCE_TYPE) => Self::SharedReference,
            false if !class.is_subtype_of(&REFERENCE_TYPE) => Self::SharedProxy,
            _ => Self::Unshared,
        }
    }
}

impl WeakReference {
    /// `class` is one of the three, or a subclass. A callback that is `None` counts as none.
    pub fn new(
        class: &Type,
        referent: &Object,
        callback: Option<&Object>,
    ) -> PyResult<Owned<Self>> {
        let list = Link::of(referent).ok_or_else(|| {
            raise!(TypeError, "cannot create weak reference to '{}' object", referent.class())
        })?;
        let callback = callback.filter(|callback| !callback.is_none());
        let rank = Rank::of(class, callback.is_some());
        let shared = || list.members().take_while(|member| member.rank() != Rank::Unshared);
        if let Some(existing) =
            shared().find(|member| member.rank() == rank && member.reference_count() != 0)
        {
            return Ok(existing.owned());
        }
        let this = class.allocate::<Self>(0)?;
        this.referent.set(referent.as_ptr());
        this.callback.set(callback.map(Object::owned));
        this.hash.set(-1);
        this.vectorcall.set(reference::CALL);

        let previous = shared().filter(|member| member.rank() < rank).last();
        let link = previous.map_or(list, |previous| &previous.next);
        this.previous.set(previous);
        this.next.set(link.get());
        link.get().inspect(|next| next.previous.set(Some(&this)));
        link.set(Some(&this));
        ATTACHED_COUNT.update(|count| count + 1);
        Ok(this)
    }

    fn rank(&self) -> Rank {
        Rank::of(self.class(), self.callback.is_set())
    }

    /// The referent, which may be in the midst of its deallocator.
    fn attached_to(&self) -> Option<&Object> {
        // SAFETY: an object detaches its references before it is freed.
        unsafe { Object::from_ptr(self.referent.get()) }.filter(|referent| !referent.is_none())
    }

    pub fn get(&self) -> Option<Owned> {
        self.attached_to().filter(|referent| referent.reference_count() != 0).map(Object::owned)
    }

    fn detach(&self) {
        let Some(list) = self.attached_to().and_then(Link::of) else { return };
        self.previous.get().map_or(list, |previous| &previous.next).set(self.next.get());
        self.next.get().inspect(|next| next.previous.set(self.previous.get()));
        self.previous.set(None);
        self.next.set(None);
        self.referent.set(none().as_ptr());
        ATTACHED_COUNT.update(|count| count - 1);
    }
}

impl Container for WeakReference {
    fn traverse(&self, visitor: Visitor) -> Visit {
        visitor.field(&self.callback)
    }

    fn clear(&self) {
        self.detach();
        self.callback.clear();
    }
}

/// Dead references whose callbacks are due. It owns them, and chains them through their own links,
/// so that it allocates nothing.
#[derive(Default)]
struct Mourners {
    first: Link,
    last: Link,
}

impl Mourners {
    fn detach_all(&self, list: &Link) {
        while let Some(member) = list.get() {
            member.detach();
            if member.callback.is_set() && member.reference_count() != 0 {
                core::mem::forget(member.owned());
                self.last.get().map_or(&self.first, |last| &last.next).set(Some(member));
                self.last.set(Some(member));
            }
        }
    }

    /// Returns how many of the references died of their callbacks.
    fn notify(self) -> usize {
        let mut died = 0;
        while let Some(pointer) = self.first.0.get() {
            // SAFETY: this is the reference that `detach_all` kept.
            let member = unsafe { Owned::from_non_null(pointer) };
            self.first.0.set(member.next.0.take());
            if let Some(callback) = member.callback.take()
                && callback.call(&[&member]).is_err()
            {
                report_failure(&callback);
            }
            died += usize::from(member.reference_count() == 1);
        }
        died
    }
}

fn report_failure(callback: &Object) {
    if wording::OF_3_14 {
        hooks::report_unraisable(|| {
            text!("Exception ignored while calling weakref callback {}", ReprOf(callback))
        });
    } else {
        (hooks::get().write_unraisable)(None, Some(callback));
    }
}

/// For a deallocator: kills the references to the object, and then calls their callbacks.
#[inline]
pub fn clear_references(object: &Object) {
    #[cold]
    fn clear(list: &Link) {
        let mourners = Mourners::default();
        mourners.detach_all(list);
        indicator::preserving(|| mourners.notify());
    }
    if let Some(list) = Link::of(object).filter(|list| list.get().is_some()) {
        clear(list);
    }
}

/// As [`clear_references`], but no callback is called.
pub fn clear_references_silently(object: &Object) {
    while let Some(member) = Link::of(object).and_then(Link::get) {
        member.detach();
    }
}

/// An object's `__weakref__`.
pub(crate) fn first_reference(object: &Object) -> Owned {
    Link::of(object).and_then(Link::get).map_or_else(none, View::owned_object)
}

pub(crate) fn are_in_use() -> bool {
    ATTACHED_COUNT.get() != 0
}

/// Kills the references to and among unreachable objects, which must not come back into reach.
/// Only references from outside are told. Returns how many of those died of that.
pub(crate) fn abandon<'a, Garbage: Iterator<Item = &'a Object>>(
    garbage: impl Fn() -> Garbage,
) -> usize {
    garbage().filter_map(Object::downcast).for_each(WeakReference::detach);
    let mourners = Mourners::default();
    garbage().filter_map(Link::of).for_each(|list| mourners.detach_all(list));
    mourners.notify()
}
