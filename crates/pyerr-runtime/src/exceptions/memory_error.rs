//! MemoryError, whose instances must be obtainable when nothing can be allocated.

use core::cell::{Cell, UnsafeCell};
use core::mem::{MaybeUninit, offset_of};
use core::ptr::NonNull;

use crate::gc::{self, Link};
use crate::prelude::*;
use crate::types::Definition;
use crate::types::slots::{self, Raw};
use crate::{memory, watch};

/// The memory of one instance.
#[repr(C, align(16))]
struct Block {
    link: Link,
    instance: Exception,
}

/// How many instances from [`memory_error`] can be alive at once. Any more are one shared object.
const RESERVED: usize = 16;

/// The block after the reserved ones holds the shared instance.
static RESERVE: Global<UnsafeCell<MaybeUninit<[Block; RESERVED + 1]>>> =
    Global::new(UnsafeCell::new(MaybeUninit::uninit()));
/// A bit for each reserved block.
static IN_USE: Global<Cell<u16>> = Global::new(Cell::new(0));
static SHARED: Global<Field<Exception>> = Global::new(Field::empty());

pub(super) const fn define(mut class: Definition) -> Definition {
    class.0.tp_vectorcall = None;
    class.0.tp_dealloc = Some(deallocate);
    class.construct(|class, arguments, _| {
        // As in libpython, the class itself leaves `args` for `__init__` to set.
        Exception::new(class, Some(arguments).filter(|_| !class.is(&exc::MemoryError)))
    })
}

/// A `MemoryError()`. It allocates nothing, and cannot fail.
pub fn memory_error() -> Owned<Exception> {
    if let Some(block) = take_block() {
        // SAFETY: the block was free, and starts with a link.
        unsafe {
            let instance = build_in(block);
            gc::track(&instance);
            return instance;
        }
    }
    SHARED.get().unwrap_or_else(|| {
        // SAFETY: only the shared instance uses this block, and there is none yet.
        let shared = unsafe { build_in(reserve().add(RESERVED)) };
        shared.make_immortal();
        SHARED.set(shared.clone());
        shared
    })
}

/// Releases what the shared instance has gathered, since it is never deallocated.
pub(crate) fn clear_shared_memory_error() {
    if let Some(shared) = SHARED.get() {
        shared.clear();
        shared.args.set(Tuple::empty().owned_object());
        shared.suppress_context.set(0);
    }
}

fn reserve() -> NonNull<Block> {
    NonNull::from(&*RESERVE).cast()
}

fn take_block() -> Option<NonNull<Block>> {
    // The checked build can follow an instance past its death only in a block of its own.
    if watch::IS_CHECKED {
        return NonNull::new(memory::domains::OBJECT.allocate_zeroed(1, size_of::<Block>()).cast());
    }
    let first_free = IN_USE.get().trailing_ones() as usize;
    (first_free < RESERVED).then(|| {
        IN_USE.set(IN_USE.get() | 1 << first_free);
        // SAFETY: the index is within the reserve.
        unsafe { reserve().add(first_free) }
    })
}

/// # Safety
/// The block holds no live instance.
unsafe fn build_in(block: NonNull<Block>) -> Owned<Exception> {
    // SAFETY: the caller's promise; zeroes are an unlinked link and empty fields.
    let instance: Owned<Exception> = unsafe {
        block.write_bytes(0, 1);
        let header = block.byte_add(offset_of!(Block, instance)).cast();
        Object::initialize(header, &exc::MemoryError).cast_into()
    };
    instance.args.set(Tuple::empty().owned_object());
    instance
}

unsafe extern "C" fn deallocate(raw: Raw) {
    let index = raw.addr().wrapping_sub(reserve().addr().get()) / size_of::<Block>();
    // SAFETY: the slot gets a dead instance, which has a link.
    unsafe {
        if index < RESERVED {
            let instance = &*raw.cast::<Exception>();
            gc::untrack(instance);
            instance.destroy();
            IN_USE.set(IN_USE.get() & !(1 << index));
        } else if let Some(deallocate) = slots::deallocator(Exception::destroy) {
            deallocate(raw);
        }
    }
}
