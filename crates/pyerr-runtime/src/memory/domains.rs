//! CPython's three allocator domains, each of which a program may replace or wrap.

use core::cell::Cell;
use core::ptr::null_mut;

use super::pools;
use crate::abi::PyMemAllocatorEx;
use crate::prelude::*;
use crate::watch;

/// `POOLED` is false for the raw domain, which is used without the GIL.
pub struct Domain<const POOLED: bool> {
    replacement: Cell<Option<Allocator>>,
}

pub static RAW: Global<Domain<false>> = Global::new(Domain { replacement: Cell::new(None) });
pub static MEM: Global<Domain<true>> = Global::new(Domain { replacement: Cell::new(None) });
pub static OBJECT: Global<Domain<true>> = Global::new(Domain { replacement: Cell::new(None) });

/// A `PyMemAllocatorEx` with none of its functions missing.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Allocator {
    context: *mut c_void,
    malloc: unsafe extern "C" fn(*mut c_void, usize) -> *mut u8,
    calloc: unsafe extern "C" fn(*mut c_void, usize, usize) -> *mut u8,
    realloc: unsafe extern "C" fn(*mut c_void, *mut u8, usize) -> *mut u8,
    free: unsafe extern "C" fn(*mut c_void, *mut u8),
}
same_layout!(
    Allocator,
    PyMemAllocatorEx,
    context = ctx,
    malloc = malloc,
    calloc = calloc,
    realloc = realloc,
    free = free
);

impl Allocator {
    /// # Safety
    /// The functions work as their names say.
    pub unsafe fn from_c(allocator: &PyMemAllocatorEx) -> Option<Self> {
        let is_complete = allocator
            .malloc
            .zip(allocator.calloc)
            .zip(allocator.realloc)
            .zip(allocator.free)
            .is_some();
        // SAFETY: the layouts are the same, and no function is missing.
        is_complete.then(|| unsafe { core::mem::transmute_copy(allocator) })
    }

    pub fn to_c(allocator: Option<Self>) -> PyMemAllocatorEx {
        // SAFETY: the layouts are the same, and the C struct may be all NULLs.
        unsafe {
            allocator.map_or(core::mem::zeroed(), |allocator| core::mem::transmute_copy(&allocator))
        }
    }
}

const LARGEST_REQUEST: usize = isize::MAX as usize;

impl<const POOLED: bool> Domain<POOLED> {
    const BUILT_IN: Allocator = Allocator {
        context: null_mut(),
        malloc: Self::built_in_malloc,
        calloc: Self::built_in_calloc,
        realloc: Self::built_in_realloc,
        free: Self::built_in_free,
    };

    pub fn allocator(&self) -> Allocator {
        self.replacement.get().unwrap_or(Self::BUILT_IN)
    }

    pub fn replace_allocator(&self, allocator: Allocator) {
        self.replacement.set(Some(allocator));
    }

    pub fn is_replaced(&self) -> bool {
        self.replacement.get().is_some()
    }

    #[inline(always)]
    pub fn allocate(&self, size: usize) -> *mut u8 {
        if self.is_replaced() {
            self.allocate_elsewhere(size)
        } else {
            Self::built_in_malloc(null_mut(), size)
        }
    }

    #[cold]
    #[inline(never)]
    fn allocate_elsewhere(&self, size: usize) -> *mut u8 {
        let allocator = self.allocator();
        if size > LARGEST_REQUEST {
            return null_mut();
        }
        // SAFETY: whoever installed the allocator vouches for it.
        unsafe { (allocator.malloc)(allocator.context, size) }
    }

    pub fn allocate_zeroed(&self, count: usize, size: usize) -> *mut u8 {
        if count.checked_mul(size).is_none_or(|total| total > LARGEST_REQUEST) {
            return null_mut();
        }
        let allocator = self.allocator();
        // SAFETY: whoever installed the allocator vouches for it.
        unsafe { (allocator.calloc)(allocator.context, count, size) }
    }

    /// # Safety
    /// `block` is NULL, or came from this domain and is not used again after a success.
    pub unsafe fn reallocate(&self, block: *mut u8, size: usize) -> *mut u8 {
        if size > LARGEST_REQUEST {
            return null_mut();
        }
        let allocator = self.allocator();
        // SAFETY: the caller's promise.
        let moved = unsafe { (allocator.realloc)(allocator.context, block, size) };
        watch::tell(|watcher| watcher.moved(block, moved));
        moved
    }

    /// # Safety
    /// `block` is NULL, or came from this domain and is not used again.
    #[inline]
    pub unsafe fn free(&self, block: *mut u8) {
        let block = if POOLED { watch::block_to_free(block, !self.is_replaced()) } else { block };
        // SAFETY: the caller's promise.
        unsafe {
            match self.replacement.get() {
                None => Self::built_in_free(null_mut(), block),
                Some(allocator) => {
                    core::hint::cold_path();
                    (allocator.free)(allocator.context, block);
                }
            }
        }
    }

    #[inline]
    extern "C" fn built_in_malloc(_: *mut c_void, size: usize) -> *mut u8 {
        // SAFETY: `malloc` accepts any size.
        if POOLED { pools::allocate(size) } else { unsafe { libc::malloc(size.max(1)) }.cast() }
    }

    extern "C" fn built_in_calloc(_: *mut c_void, count: usize, size: usize) -> *mut u8 {
        // SAFETY: `calloc` accepts any size, and `free` takes its blocks in a pooled domain too.
        unsafe { libc::calloc(count.saturating_mul(size).max(1), 1) }.cast()
    }

    unsafe extern "C" fn built_in_realloc(_: *mut c_void, block: *mut u8, size: usize) -> *mut u8 {
        // SAFETY: the block came from this domain.
        unsafe {
            if POOLED {
                pools::reallocate(block, size)
            } else {
                libc::realloc(block.cast(), size.max(1)).cast()
            }
        }
    }

    #[inline]
    unsafe extern "C" fn built_in_free(_: *mut c_void, block: *mut u8) {
        // SAFETY: the block came from this domain.
        unsafe { if POOLED { pools::free(block) } else { libc::free(block.cast()) } }
    }
}
