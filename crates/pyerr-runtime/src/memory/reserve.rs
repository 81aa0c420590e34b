//! The allocator behind Rust's own containers, which abort when they cannot allocate.
//!
//! It is `malloc`, backed by a static reserve. Scratch space so outlasts a shortage, and the call
//! goes on to its next fallible allocation. The reserve's pages cost nothing until they are used.

use core::alloc::{GlobalAlloc, Layout};
use core::cell::UnsafeCell;
use core::ptr::null_mut;
use std::alloc::System;
use std::sync::{Mutex, MutexGuard, PoisonError};

const RESERVE_SIZE: usize = 1 << 20;
const CELL_SIZE: usize = 64;
const CELLS: usize = RESERVE_SIZE / CELL_SIZE;
/// The most scratch space that one step of a call may count on.
pub(super) const DEPENDABLE: usize = RESERVE_SIZE / 4;

#[repr(align(64))]
struct Reserve(UnsafeCell<[u8; RESERVE_SIZE]>);

// SAFETY: `IS_TAKEN` gives each cell to one user at a time.
unsafe impl Sync for Reserve {}

static RESERVE: Reserve = Reserve(UnsafeCell::new([0; RESERVE_SIZE]));
static IS_TAKEN: Mutex<[bool; CELLS]> = Mutex::new([false; CELLS]);

fn cells() -> MutexGuard<'static, [bool; CELLS]> {
    IS_TAKEN.lock().unwrap_or_else(PoisonError::into_inner)
}

#[inline]
fn offset_of(block: *const u8) -> usize {
    block.addr().wrapping_sub(RESERVE.0.get().addr())
}

/// Whether a block lies in the reserve, which means that `malloc` failed.
#[inline]
pub(super) fn holds(block: *const u8) -> bool {
    offset_of(block) < RESERVE_SIZE
}

#[cold]
fn take(layout: Layout) -> *mut u8 {
    let (mut cells, wanted) = (cells(), layout.size().div_ceil(CELL_SIZE));
    let mut free_run = 0;
    let last = cells.iter().position(|&is_taken| {
        free_run = if is_taken { 0 } else { free_run + 1 };
        free_run == wanted
    });
    let Some(last) = last.filter(|_| layout.align() <= CELL_SIZE) else { return null_mut() };
    let first = last + 1 - wanted;
    cells[first..=last].fill(true);
    RESERVE.0.get().cast::<u8>().wrapping_add(first * CELL_SIZE)
}

#[cold]
fn give_back(block: *mut u8, layout: Layout) {
    cells()[offset_of(block) / CELL_SIZE..][..layout.size().div_ceil(CELL_SIZE)].fill(false);
}

/// The library's `#[global_allocator]`.
pub struct MallocWithReserve;

// SAFETY: a block is either the system's, or a run of cells that nothing else has.
unsafe impl GlobalAlloc for MallocWithReserve {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        let block = unsafe { System.alloc(layout) };
        if block.is_null() { take(layout) } else { block }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if holds(block) {
            return give_back(block, layout);
        }
        // SAFETY: any other block is the system's.
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise. The old block is given up only once its bytes have moved.
        unsafe {
            if !holds(block) {
                let moved = System.realloc(block, layout, size);
                if !moved.is_null() {
                    return moved;
                }
            }
            let new_layout = Layout::from_size_align_unchecked(size, layout.align());
            let moved = if holds(block) { self.alloc(new_layout) } else { take(new_layout) };
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, layout.size().min(size));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}
