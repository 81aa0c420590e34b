//! The classes that derive directly from a class, which it knows without keeping them alive.

use core::cell::{Cell, RefCell};
use core::ptr::{self, NonNull};
use std::collections::BTreeMap;

use crate::memory::TryGrow;
use crate::prelude::*;

/// By serial number, which each class keeps in `tp_cache`, so that the oldest comes first.
type Registry = RefCell<BTreeMap<usize, NonNull<Type>>>;

static LAST_SERIAL_NUMBER: Global<Cell<usize>> = Global::new(Cell::new(0));

impl Type {
    fn registry(&self) -> Option<&Registry> {
        // SAFETY: the field is NULL, or the box that `join_bases` made.
        unsafe { self.slots().tp_subclasses.cast::<Registry>().as_ref() }
    }

    pub(in crate::types) fn subclasses(&self) -> PyResult<Vec<Owned<Type>>> {
        let mut subclasses = Vec::new();
        if let Some(registry) = self.registry() {
            subclasses.try_grow(registry.borrow().len())?;
            // SAFETY: a class leaves its bases before it is freed.
            subclasses.extend(
                registry
                    .borrow()
                    .values()
                    .map(|class| unsafe { class.as_ref() })
                    .filter(|class| class.reference_count() != 0)
                    .map(Type::owned),
            );
        }
        Ok(subclasses)
    }

    pub(in crate::types) fn join_bases(&self) {
        let serial_number = LAST_SERIAL_NUMBER.get() + 1;
        LAST_SERIAL_NUMBER.set(serial_number);
        self.edit(|slots| slots.tp_cache = ptr::without_provenance_mut(serial_number));
        for base in self.bases() {
            if base.registry().is_none() {
                base.edit(|slots| {
                    slots.tp_subclasses = Box::into_raw(Box::<Registry>::default()).cast()
                });
            }
            if let Some(registry) = base.registry() {
                registry.borrow_mut().insert(serial_number, NonNull::from(self));
            }
        }
    }

    pub(in crate::types) fn leave_bases(&self) {
        for base in self.bases() {
            if let Some(registry) = base.registry() {
                registry.borrow_mut().remove(&self.slots().tp_cache.addr());
            }
        }
    }

    pub(in crate::types) fn forget_subclasses(&self) {
        let registry = self.slots().tp_subclasses.cast::<Registry>();
        self.edit(|slots| slots.tp_subclasses = ptr::null_mut());
        if !registry.is_null() {
            // SAFETY: it is the box that `join_bases` made, and nothing refers to it any more.
            drop(unsafe { Box::from_raw(registry) });
        }
    }
}
