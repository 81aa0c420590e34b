//! Free lists of small blocks, by size, in one reserved region. Everything else goes to `malloc`.
//!
//! A block's address says whether it is pooled and how large it is, so blocks carry no header.

use core::cell::Cell;
use core::ptr::{self, null_mut};

use crate::prelude::*;
use crate::watch;

const GRAIN: usize = 16;
const LARGEST_BLOCK: usize = 512;
const CLASSES: usize = LARGEST_BLOCK / GRAIN + 1;
const PAGE_SIZE: usize = 4096;
/// Pages are never given back, so this also bounds what the pools can keep from other uses.
const REGION_SIZE: usize = 64 << 20;

struct Pools {
    free_lists: [Cell<*mut u8>; CLASSES],
    region: Cell<*mut u8>,
    /// Zero when there are no pools.
    region_size: Cell<usize>,
    pages_used: Cell<usize>,
    class_of_page: [Cell<u8>; REGION_SIZE / PAGE_SIZE],
}

static POOLS: Global<Pools> = Global::new(Pools {
    free_lists: [const { Cell::new(null_mut()) }; CLASSES],
    region: Cell::new(null_mut()),
    region_size: Cell::new(0),
    pages_used: Cell::new(0),
    class_of_page: [const { Cell::new(0) }; REGION_SIZE / PAGE_SIZE],
});

/// Reserves the region, unless `PYTHONMALLOC=malloc` asks that a memory checker see every block.
pub(super) fn reserve() {
    let wants_malloc = std::env::var_os("PYTHONMALLOC")
        .is_some_and(|name| name == "malloc" || name == "malloc_debug");
    if wants_malloc || watch::IS_CHECKED || POOLS.region_size.get() != 0 {
        return;
    }
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: a new anonymous mapping overlaps nothing.
    let region = unsafe {
        libc::mmap(null_mut(), REGION_SIZE, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0)
    };
    if region != libc::MAP_FAILED {
        // A huge page would make the first object cost 2 MB.
        // SAFETY: advice about our own mapping.
        unsafe { libc::madvise(region, REGION_SIZE, libc::MADV_NOHUGEPAGE) };
        POOLS.region.set(region.cast());
        POOLS.region_size.set(REGION_SIZE);
    }
}

pub(super) fn are_off() -> bool {
    POOLS.region_size.get() == 0
}

#[inline]
pub(super) fn allocate(size: usize) -> *mut u8 {
    if size <= LARGEST_BLOCK {
        let list = &POOLS.free_lists[size.div_ceil(GRAIN)];
        let block = list.get();
        if !block.is_null() {
            // SAFETY: a free block starts with the address of the next one.
            list.set(unsafe { block.cast::<*mut u8>().read() });
            return block;
        }
    }
    allocate_slowly(size.max(1))
}

#[cold]
#[inline(never)]
fn allocate_slowly(size: usize) -> *mut u8 {
    if size <= LARGEST_BLOCK && refill(size.div_ceil(GRAIN)) {
        return allocate(size);
    }
    // SAFETY: `malloc` accepts any size.
    unsafe { watch::scrub(libc::malloc(size).cast(), size) }
}

/// Sees that a class has a free block, cutting a new page into blocks if need be.
fn refill(class: usize) -> bool {
    if !POOLS.free_lists[class].get().is_null() {
        return true;
    }
    let page = POOLS.pages_used.get();
    if page * PAGE_SIZE == POOLS.region_size.get() {
        return false;
    }
    POOLS.pages_used.set(page + 1);
    POOLS.class_of_page[page].set(class as u8);
    let block_size = class * GRAIN;
    for index in (0..PAGE_SIZE / block_size).rev() {
        // SAFETY: the block lies in a page of the region that nothing uses yet.
        unsafe { push(class, POOLS.region.get().add(page * PAGE_SIZE + index * block_size)) };
    }
    true
}

#[inline]
unsafe fn push(class: usize, block: *mut u8) {
    // SAFETY: the caller gives up the block, and only classes below `CLASSES` are ever recorded.
    unsafe { block.cast::<*mut u8>().write(POOLS.free_lists.get_unchecked(class).replace(block)) }
}

#[inline]
fn class_of(block: *mut u8) -> Option<usize> {
    let offset = block.addr().wrapping_sub(POOLS.region.get().addr());
    (offset < POOLS.region_size.get())
        .then(|| POOLS.class_of_page[offset % REGION_SIZE / PAGE_SIZE].get().into())
}

/// # Safety
/// `block` is NULL, or came from this module and is not used again.
#[inline]
pub(super) unsafe fn free(block: *mut u8) {
    // SAFETY: the caller's promise.
    unsafe {
        match class_of(block) {
            Some(class) => push(class, block),
            None => {
                core::hint::cold_path();
                libc::free(block.cast());
            }
        }
    }
}

/// # Safety
/// As for [`free`].
pub(super) unsafe fn reallocate(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        return allocate(size);
    }
    let Some(class) = class_of(block) else {
        // SAFETY: a block outside the region came from `malloc`.
        return unsafe { libc::realloc(block.cast(), size.max(1)) }.cast();
    };
    if size <= class * GRAIN {
        return block;
    }
    let larger = allocate(size);
    if !larger.is_null() {
        // SAFETY: both blocks hold at least the old size, and the caller gives up the old one.
        unsafe {
            ptr::copy_nonoverlapping(block, larger, class * GRAIN);
            push(class, block);
        }
    }
    larger
}
