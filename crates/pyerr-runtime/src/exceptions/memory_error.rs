//! MemoryError, whose instances must be obtainable when nothing can be allocated.

use core::cell::{Cell, UnsafeCell};
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use crate::gc::{self, Link};
use crate::memory;
use crate::prelude::*;
use crate::types::Definition;
use crate::types::slots::{self, Raw};

/// The memory of one instance.
#[repr(C, align(16))]
struct Block {
    link: Link,
    instance: Exception,
}

/// How many instances can be alive at once without the allocator. One more is the last resort.
const RESERVED: usize = 16;

static RESERVE: Global<UnsafeCell<MaybeUninit<[Block; RESERVED + 1]>>> =
    Global::new(UnsafeCell::new(MaybeUninit::uninit()));
/// A bit for each block of the reserve.
static IN_USE: Global<Cell<u32>> = Global::new(Cell::new(0));
/// Shared by every raise that finds both the reserve and the allocator empty.
static LAST_RESORT: Root<Exception> = Root::empty();

pub(super) const fn define(mut class: Definition) -> Definition {
    class.0.tp_vectorcall = None;
    class.0.tp_dealloc = Some(deallocate);
    class.construct(|class, arguments, _| {
        // As in libpython, the class itself leaves `args` for `__init__` to set.
        Exception::new(class, Some(arguments).filter(|_| !class.is(&exc::MemoryError)))
    })
}

/// A `MemoryError()`. Raises nothing, and is a new instance unless many are alive and memory is gone.
pub fn memory_error() -> Owned<Exception> {
    let first_free = IN_USE.get().trailing_ones() as usize;
    if first_free < RESERVED {
        return take_from_reserve(first_free);
    }
    if let Some(block) = NonNull::new(memory::domains::OBJECT.allocate(size_of::<Block>())) {
        // SAFETY: the block is new, and laid out as the class's `tp_free` expects.
        return unsafe { build_in(block.cast()) };
    }
    LAST_RESORT.get().unwrap_or_else(|| {
        let shared = take_from_reserve(RESERVED);
        LAST_RESORT.set(shared.clone());
        shared
    })
}

fn reserve() -> NonNull<Block> {
    NonNull::from(&*RESERVE).cast()
}

fn take_from_reserve(index: usize) -> Owned<Exception> {
    IN_USE.set(IN_USE.get() | 1 << index);
    // SAFETY: the block is within the reserve, and was not in use.
    unsafe { build_in(reserve().add(index)) }
}

/// # Safety
/// `block` is writable, and holds no live instance.
unsafe fn build_in(block: NonNull<Block>) -> Owned<Exception> {
    // SAFETY: the caller's promise; zeroes are an unlinked link and empty fields.
    let instance: Owned<Exception> = unsafe {
        block.write_bytes(0, 1);
        let header = block.byte_add(core::mem::offset_of!(Block, instance)).cast();
        let object = Object::initialize(header, &exc::MemoryError);
        gc::track(&object);
        object.cast_into()
    };
    instance.args.set(Tuple::empty().owned_object());
    instance
}

unsafe extern "C" fn deallocate(raw: Raw) {
    let index = raw.addr().wrapping_sub(reserve().addr().get()) / size_of::<Block>();
    // SAFETY: the slot gets a dead instance, which has a link.
    unsafe {
        if index <= RESERVED {
            let instance = &*raw.cast::<Exception>();
            gc::untrack(instance);
            instance.destroy();
            IN_USE.set(IN_USE.get() & !(1 << index));
        } else if let Some(deallocate) = slots::deallocator(Exception::destroy) {
            deallocate(raw);
        }
    }
}
