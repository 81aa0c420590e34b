//! Free lists of small blocks, by size, in one reserved region. Everything else goes to `malloc`.
//!
//! A block's address says whether it is pooled and how large it is, so blocks carry no header.
//! Each page has a list of its own: one list for a size would be shuffled by long use, until
//! objects made one after another shared neither a cache line nor a page.

use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
use core::cell::Cell;
use core::hint::cold_path;
use core::ptr::{self, null_mut};

use crate::prelude::*;
use crate::watch;

const GRAIN: usize = 16;
const LARGEST_BLOCK: usize = 512;
const CLASSES: usize = LARGEST_BLOCK / GRAIN + 1;
const PAGE_SIZE: usize = 4096;
/// Pages are never given back, so this also bounds what the pools can keep from other uses.
const REGION_SIZE: usize = 64 << 20;
/// The start of the region, which has small pages. A huge one would make the first object cost 2 MB.
const SPARSE_SIZE: usize = 2 << 20;

struct Page {
    /// A free block, which starts with the address of the next.
    free: Cell<*mut u8>,
    /// The next page of this size that has room.
    next: Cell<Option<&'static Page>>,
    class: Cell<u8>,
    /// Whether it ran out of blocks, and so is in no list.
    is_retired: Cell<bool>,
}

impl Page {
    const fn empty() -> Self {
        Self {
            free: Cell::new(null_mut()),
            next: Cell::new(None),
            class: Cell::new(0),
            is_retired: Cell::new(false),
        }
    }

    /// # Safety
    /// `block` is a block of this page that is not in use.
    #[inline(always)]
    unsafe fn push(&'static self, block: *mut u8) {
        // SAFETY: the caller's promise.
        unsafe { block.cast::<*mut u8>().write(self.free.replace(block)) };
        if self.is_retired.get() {
            cold_path();
            self.is_retired.set(false);
            // SAFETY: only classes below `CLASSES` are ever recorded.
            let waiting = unsafe { POOLS.waiting.get_unchecked(usize::from(self.class.get())) };
            self.next.set(waiting.replace(Some(self)));
            prefetch_page_of(block);
        }
    }
}

/// The blocks of a page tend to be used together, but in an order that the processor cannot foresee.
#[inline(never)]
fn prefetch_page_of(block: *mut u8) {
    const CACHE_LINE: usize = 64;
    let page = block.map_addr(|address| address & !(PAGE_SIZE - 1));
    for offset in (0..PAGE_SIZE).step_by(CACHE_LINE) {
        // SAFETY: a prefetch is only a hint, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(page.wrapping_add(offset).cast()) }
    }
}

struct Pools {
    /// For each size, the pages with room besides the current one.
    waiting: [Cell<Option<&'static Page>>; CLASSES],
    region: Cell<*mut u8>,
    /// Zero when there are no pools.
    region_size: Cell<usize>,
    pages_used: Cell<usize>,
}

static POOLS: Global<Pools> = Global::new(Pools {
    waiting: [const { Cell::new(None) }; CLASSES],
    region: Cell::new(null_mut()),
    region_size: Cell::new(0),
    pages_used: Cell::new(0),
});

static PAGES: Global<[Page; REGION_SIZE / PAGE_SIZE]> = Global::new([const { Page::empty() }; _]);

/// For each size, the page that blocks are taken from.
static CURRENT: Global<[Cell<Option<&'static Page>>; CLASSES]> =
    Global::new([const { Cell::new(None) }; _]);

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
        // SAFETY: advice about our own mapping.
        unsafe { libc::madvise(region, REGION_SIZE, libc::MADV_NOHUGEPAGE) };
        POOLS.region.set(region.cast());
        POOLS.region_size.set(REGION_SIZE);
    }
}

pub(super) fn are_off() -> bool {
    POOLS.region_size.get() == 0
}

#[inline(always)]
pub(super) fn allocate(size: usize) -> *mut u8 {
    if size <= LARGEST_BLOCK
        && let Some(page) = CURRENT[size.div_ceil(GRAIN)].get()
        && !page.free.get().is_null()
    {
        // SAFETY: a free block starts with the address of the next one.
        return page.free.replace(unsafe { page.free.get().cast::<*mut u8>().read() });
    }
    allocate_slowly(size.max(1))
}

#[cold]
#[inline(never)]
fn allocate_slowly(size: usize) -> *mut u8 {
    if size <= LARGEST_BLOCK && refill(size.div_ceil(GRAIN)) {
        return allocate(size);
    }
    // A memory checker reports such a size as negative.
    if size > isize::MAX as usize {
        return null_mut();
    }
    // SAFETY: `malloc` accepts any size.
    unsafe { watch::scrub(libc::malloc(size).cast(), size) }
}

/// Sees that the current page of a class has a free block.
fn refill(class: usize) -> bool {
    if let Some(page) = CURRENT[class].get() {
        if !page.free.get().is_null() {
            return true;
        }
        page.is_retired.set(true);
    }
    let waiting = POOLS.waiting[class].get();
    if let Some(page) = waiting {
        POOLS.waiting[class].set(page.next.get());
        prefetch_page_of(page.free.get());
    }
    CURRENT[class].set(waiting.or_else(|| new_page(class)));
    CURRENT[class].get().is_some()
}

fn new_page(class: usize) -> Option<&'static Page> {
    let start = POOLS.pages_used.get() * PAGE_SIZE;
    if start == POOLS.region_size.get() {
        return None;
    }
    let memory = POOLS.region.get().wrapping_add(start);
    if start == SPARSE_SIZE {
        // SAFETY: advice about our own mapping.
        unsafe { libc::madvise(memory.cast(), REGION_SIZE - start, libc::MADV_HUGEPAGE) };
    }
    let page = &PAGES[POOLS.pages_used.replace(start / PAGE_SIZE + 1)];
    page.class.set(class as u8);
    let block_size = class * GRAIN;
    for index in (0..PAGE_SIZE / block_size).rev() {
        // SAFETY: the block lies in a page of the region that nothing uses yet.
        unsafe { page.push(memory.add(index * block_size)) };
    }
    Some(page)
}

#[inline]
fn page_of(block: *mut u8) -> Option<&'static Page> {
    let offset = block.addr().wrapping_sub(POOLS.region.get().addr());
    (offset < POOLS.region_size.get()).then(|| &PAGES[offset % REGION_SIZE / PAGE_SIZE])
}

/// # Safety
/// `block` is NULL, or came from this module and is not used again.
#[inline]
pub(super) unsafe fn free(block: *mut u8) {
    // SAFETY: the caller's promise.
    unsafe {
        match page_of(block) {
            Some(page) => page.push(block),
            None => {
                cold_path();
                libc::free(block.cast());
            }
        }
    }
}

/// # Safety
/// As for [`free`].
pub(super) unsafe fn reallocate(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() || size > isize::MAX as usize {
        return allocate(size);
    }
    let Some(page) = page_of(block) else {
        // SAFETY: a block outside the region came from `malloc`.
        return unsafe { libc::realloc(block.cast(), size.max(1)) }.cast();
    };
    let old_size = usize::from(page.class.get()) * GRAIN;
    if size <= old_size {
        return block;
    }
    let larger = allocate(size);
    if !larger.is_null() {
        // SAFETY: both blocks hold at least the old size, and the caller gives up the old one.
        unsafe {
            ptr::copy_nonoverlapping(block, larger, old_size);
            page.push(block);
        }
    }
    larger
}
