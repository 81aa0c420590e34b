//! State that belongs to the whole process, which the GIL guards.

use core::cell::Cell;
use core::ops::Deref;

use super::{Field, Object, Owned, View};
use crate::indicator::PyResult;

/// Lets a `Cell`, a `RefCell` or a table of C pointers be a `static`.
#[repr(transparent)]
pub struct Global<T>(T);

// SAFETY: only the thread that holds the GIL touches a global.
unsafe impl<T> Sync for Global<T> {}

/// An object in static memory, such as `None`.
pub type Immortal<T> = Global<T>;

impl<T> Global<T> {
    pub const fn new(value: T) -> Self {
        Self(value)
    }

    /// Dereferencing, for constant expressions.
    pub const fn inner(&self) -> &T {
        &self.0
    }
}

impl<T> Deref for Global<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// A static reference that `Py_FinalizeEx` releases.
#[repr(C)]
pub struct Root<T: View = Object> {
    value: Field<T>,
    next: Cell<Option<&'static Root>>,
    is_listed: Cell<bool>,
}

// SAFETY: only the thread that holds the GIL touches a root.
unsafe impl<T: View> Sync for Root<T> {}

static NEWEST_ROOT: Global<Cell<Option<&'static Root>>> = Global::new(Cell::new(None));

impl<T: View> Root<T> {
    pub const fn empty() -> Self {
        Self { value: Field::empty(), next: Cell::new(None), is_listed: Cell::new(false) }
    }

    #[inline]
    pub fn get(&self) -> Option<Owned<T>> {
        self.value.get()
    }

    pub fn set(&'static self, value: impl Into<Option<Owned<T>>>) {
        if !self.is_listed.replace(true) {
            // SAFETY: roots share one layout, and the list is only used to empty them.
            let untyped = unsafe { &*core::ptr::from_ref(self).cast::<Root>() };
            self.next.set(NEWEST_ROOT.replace(Some(untyped)));
        }
        self.value.set(value);
    }

    #[inline]
    pub fn get_or_create(
        &'static self,
        create: impl FnOnce() -> PyResult<Owned<T>>,
    ) -> PyResult<Owned<T>> {
        if let Some(value) = self.get() {
            return Ok(value);
        }
        let value = create()?;
        self.set(value.clone());
        Ok(value)
    }
}

/// Empties every root, newest first, including those that a deallocator fills meanwhile.
/// Returns whether there were any.
pub(crate) fn clear_roots() -> bool {
    let had_roots = NEWEST_ROOT.get().is_some();
    while let Some(root) = NEWEST_ROOT.get() {
        NEWEST_ROOT.set(root.next.take());
        root.is_listed.set(false);
        root.value.clear();
    }
    had_roots
}
