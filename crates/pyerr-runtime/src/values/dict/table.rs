//! A dict's storage: one array of entries in insertion order, which doubles as the hash index.
//!
//! Each slot of the array also heads the chain of the entries whose hash selects that slot, so a
//! dict is a single block. Nothing here runs foreign code while it refers to an entry.

use core::cell::Cell;
use core::ptr::{self, NonNull};

use crate::memory;
use crate::prelude::*;

const LEAST_CAPACITY: usize = 4;
/// Positions must fit in a [`Link`].
const MOST_CAPACITY: usize = 1 << 31;

/// One more than an entry's position, or zero at the end of a chain.
#[repr(transparent)]
struct Link(Cell<u32>);

impl Link {
    #[inline]
    fn target(&self) -> Option<usize> {
        (self.0.get() as usize).checked_sub(1)
    }
}

/// All zeros is a vacant entry.
#[repr(C)]
struct Entry {
    hash: Cell<isize>,
    key: Field,
    value: Field,
    next: Link,
    head: Link,
}

/// An entry's contents, which stay valid whatever happens to the table.
pub struct Pair {
    pub hash: isize,
    pub key: Owned,
    pub value: Owned,
}

/// All zeros is an empty table.
#[repr(C)]
pub(super) struct Table {
    length: Cell<usize>,
    /// How many entries have been used, counting those removed since.
    filled: Cell<usize>,
    block: Cell<Option<NonNull<Entry>>>,
    /// Zero, or a power of two.
    capacity: Cell<usize>,
}

impl Table {
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.length.get()
    }

    #[inline]
    fn entries(&self) -> &[Entry] {
        // SAFETY: the block holds `capacity` entries, and only `rebuild` and `clear` replace it.
        self.block.get().map_or(&[], |block| unsafe {
            core::slice::from_raw_parts(block.as_ptr(), self.capacity.get())
        })
    }

    /// The start of the chain for a hash, if the table has any room.
    #[inline]
    fn head(&self, hash: isize) -> Option<&Link> {
        // The hash of an int is the int, so its high bits are mixed in.
        let mixed = (hash as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let slot = (u128::from(mixed) * self.capacity.get() as u128) >> u64::BITS;
        Some(&self.entries().get(slot as usize)?.head)
    }

    /// The link of a hash's chain that points at `target`, or that ends the chain.
    fn link_to(&self, hash: isize, target: Option<usize>) -> Option<&Link> {
        core::iter::successors(self.head(hash), |link| Some(&self.entries()[link.target()?].next))
            .find(|link| link.target() == target)
    }

    /// The position of the entry whose key equals `key`.
    #[inline]
    pub(super) fn find(&self, key: &Object, hash: isize) -> PyResult<Option<usize>> {
        let first = || self.head(hash).and_then(Link::target);
        let mut candidate = first();
        while let Some(position) = candidate {
            let entry = &self.entries()[position];
            if entry.hash.get() == hash {
                if entry.key.holds(key) {
                    return Ok(candidate);
                }
                match self.key_equals(position, key)? {
                    Some(true) => return Ok(candidate),
                    Some(false) => {}
                    None => {
                        candidate = first();
                        continue;
                    }
                }
            }
            candidate = self.entries()[position].next.target();
        }
        Ok(None)
    }

    /// `None` if the comparison changed the table, so that the search must start again.
    fn key_equals(&self, position: usize, key: &Object) -> PyResult<Option<bool>> {
        let Some(stored) = self.entries()[position].key.get() else { return Ok(Some(false)) };
        if let (Some(stored), Some(key)) = (super::plain_str(&stored), super::plain_str(key)) {
            return Ok(Some(stored.same_text(key)));
        }
        let block = self.block.get();
        let is_equal = stored.equals(key)?;
        let is_in_place =
            self.entries().get(position).is_some_and(|entry| entry.key.holds(&stored));
        Ok((is_in_place && block == self.block.get()).then_some(is_equal))
    }

    #[inline]
    pub(super) fn value(&self, position: usize) -> Option<Owned> {
        self.entries().get(position)?.value.get()
    }

    /// For a position that `find` has just given. Returns the old value.
    pub(super) fn replace_value(&self, position: usize, value: Owned) -> Option<Owned> {
        self.entries()[position].value.replace(Some(value))
    }

    /// The first entry at or after `position`, which is moved past it.
    pub(super) fn next(&self, position: &mut usize) -> Option<Pair> {
        let remaining = self.entries().get(*position..self.filled.get())?;
        let (skipped, entry) =
            remaining.iter().enumerate().find(|(_, entry)| entry.key.is_set())?;
        *position += skipped + 1;
        Some(Pair { hash: entry.hash.get(), key: entry.key.get()?, value: entry.value.get()? })
    }

    /// Adds an entry whose key is not in the table.
    pub(super) fn append(&self, pair: Pair) -> PyResult<()> {
        if self.filled.get() == self.capacity.get() {
            self.rebuild(self.len() + self.len() / 2 + 1)?;
        }
        self.place(pair);
        Ok(())
    }

    fn place(&self, Pair { hash, key, value }: Pair) {
        let position = self.filled.replace(self.filled.get() + 1);
        if let Some(end) = self.link_to(hash, None) {
            end.0.set(position as u32 + 1);
        }
        let entry = &self.entries()[position];
        entry.hash.set(hash);
        entry.key.set(key);
        entry.value.set(value);
        self.length.set(self.len() + 1);
    }

    pub(super) fn remove(&self, position: usize) -> Option<Pair> {
        let entry = self.entries().get(position)?;
        self.link_to(entry.hash.get(), Some(position))?.0.set(entry.next.0.take());
        self.length.set(self.len() - 1);
        entry.take()
    }

    pub(super) fn remove_last(&self) -> Option<Pair> {
        let position =
            self.entries()[..self.filled.get()].iter().rposition(|entry| entry.key.is_set())?;
        self.filled.set(position);
        self.remove(position)
    }

    /// Makes room for so many more entries.
    pub(super) fn reserve(&self, additional: usize) -> PyResult<()> {
        let spare = self.capacity.get() - self.filled.get();
        if additional > spare {
            self.rebuild(self.len().saturating_add(additional))
        } else {
            Ok(())
        }
    }

    /// Moves the entries to a new block with room for `needed`, closing the gaps between them.
    #[cold]
    fn rebuild(&self, needed: usize) -> PyResult<()> {
        if needed > MOST_CAPACITY {
            return Err(indicator::no_memory());
        }
        let capacity = needed.next_power_of_two().max(LEAST_CAPACITY);
        let block = memory::allocate(capacity * size_of::<Entry>())?.cast::<Entry>();
        // SAFETY: the block was allocated for that many.
        unsafe { block.write_bytes(0, capacity) };
        self.exchange_block(Some(block), capacity, |pair| self.place(pair));
        Ok(())
    }

    pub(super) fn clear(&self) {
        self.exchange_block(None, 0, drop);
    }

    /// Starts afresh on a vacant block, then hands over each entry of the old one.
    fn exchange_block(
        &self,
        block: Option<NonNull<Entry>>,
        capacity: usize,
        receive: impl FnMut(Pair),
    ) {
        let old = ptr::from_ref(&self.entries()[..self.filled.take()]);
        let old_block = self.block.replace(block);
        self.capacity.set(capacity);
        self.length.set(0);
        // SAFETY: the table no longer knows the old block, so nothing else can reach or free it.
        unsafe {
            (*old).iter().filter_map(Entry::take).for_each(receive);
            memory::free(old_block.map_or(ptr::null_mut(), |block| block.as_ptr().cast()));
        }
    }

    pub(super) fn traverse(&self, visitor: Visitor) -> Visit {
        self.entries()[..self.filled.get()].iter().try_for_each(|entry| {
            visitor.field(&entry.value)?;
            visitor.field(&entry.key)
        })
    }
}

impl Entry {
    fn take(&self) -> Option<Pair> {
        Some(Pair { hash: self.hash.get(), key: self.key.take()?, value: self.value.take()? })
    }
}
