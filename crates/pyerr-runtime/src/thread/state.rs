//! What the library keeps for each thread, starting with CPython's public `PyThreadState`.

use core::alloc::Layout;
use core::cell::{Cell, UnsafeCell};
use core::ptr::{self, NonNull};

use crate::abi::PyThreadState;
use crate::gc::Link;
use crate::indicator::Deferred;
use crate::prelude::*;
use crate::recursion::StackLimits;

/// All zeroes is a valid state with nothing set.
#[repr(C)]
pub struct ThreadState {
    public: UnsafeCell<PyThreadState>,
    /// Set once C code has this state's address, and so may read `current_exception` itself.
    pub(crate) is_eager: Cell<bool>,
    pub(crate) is_freeing: Cell<bool>,
    pub(crate) postponed: Cell<*const Link>,
    pub(crate) stack: StackLimits,
    pub(crate) deferred: Deferred,
}

impl ThreadState {
    /// Rust's allocator has a reserve, which `PyGILState_Ensure` needs: it has no way to fail.
    pub(super) fn allocate() -> Option<&'static Self> {
        // SAFETY: zeroes are a valid state, and `exc_info` points into the same block.
        unsafe {
            let state = std::alloc::alloc_zeroed(Layout::new::<Self>()).cast::<Self>().as_ref()?;
            let public = state.as_ptr();
            (*public).exc_info = &raw mut (*public).exc_state;
            state.stack.forget();
            state.levels_remaining().inspect(|levels| levels.set(versions::C_RECURSION_LIMIT));
            state.is_eager.set(crate::memory::domains::OBJECT.is_replaced());
            Some(state)
        }
    }

    /// # Safety
    /// The state is not used again.
    pub(super) unsafe fn free(&self) {
        // SAFETY: the state came from `allocate`.
        unsafe { std::alloc::dealloc(self.as_ptr().cast(), Layout::new::<Self>()) }
    }

    /// # Safety
    /// `pointer` is NULL, or a state of this library that has not been deleted.
    pub unsafe fn from_ptr(pointer: *mut PyThreadState) -> Option<&'static Self> {
        // SAFETY: the public part comes first.
        NonNull::new(pointer).map(|pointer| unsafe { pointer.cast().as_ref() })
    }

    #[inline]
    pub fn as_ptr(&self) -> *mut PyThreadState {
        self.public.get()
    }

    /// The address for C code that may look inside. From now on, every error is built at once.
    pub fn expose(&self) -> *mut PyThreadState {
        indicator::stop_deferring(self);
        self.as_ptr()
    }

    /// How much deeper C recursion may go, in a version that counts it.
    #[inline(always)]
    pub(crate) fn levels_remaining(&self) -> Option<&Cell<c_int>> {
        // SAFETY: the counter is a field of this state.
        PyThreadState::c_recursion_counter(self.as_ptr()).map(|field| unsafe { &*field.cast() })
    }

    /// The objects that `Py_TRASHCAN_BEGIN` has put off. C code only tests the field for NULL.
    pub(crate) fn trash(&self) -> &Cell<*const Link> {
        // SAFETY: the field is a pointer that nothing else uses.
        unsafe { &*(&raw mut (*self.as_ptr()).delete_later).cast() }
    }

    /// The error that is set, unless it is deferred.
    #[inline]
    pub(crate) fn raised(&self) -> &Field {
        // SAFETY: the field is NULL or owned.
        unsafe { Field::at(&raw mut (*self.as_ptr()).current_exception) }
    }

    /// The handled exception of the state's own stack item, the only one until C code adds more.
    #[inline]
    pub(crate) fn outermost_handled(&self) -> &Field {
        // SAFETY: the field is NULL or owned.
        unsafe { Field::at(&raw mut (*self.as_ptr()).exc_state.exc_value) }
    }

    /// The handled exceptions, innermost first. Compiled generators push items of their own.
    pub(crate) fn handled_stack(&self) -> impl Iterator<Item = &Field> {
        // SAFETY: the items form a NULL-terminated list, each with a field that is NULL or owned.
        unsafe {
            core::iter::successors(NonNull::new((*self.as_ptr()).exc_info), |item| {
                NonNull::new(item.as_ref().previous_item)
            })
            .map(|item| Field::at(&raw mut (*item.as_ptr()).exc_value))
        }
    }

    /// The dict in which extensions keep data of their own for this thread.
    pub fn dict(&self) -> PyResult<Owned<Dict>> {
        let field = self.dict_field();
        if let Some(dict) = field.get() {
            return Ok(dict);
        }
        Dict::new().inspect(|dict| field.set(dict.clone()))
    }

    fn dict_field(&self) -> &Field<Dict> {
        // SAFETY: the field is NULL or an owned dict.
        unsafe { Field::at(&raw mut (*self.as_ptr()).dict) }
    }

    /// Releases every reference that the state holds.
    pub fn clear(&self) {
        self.dict_field().clear();
        indicator::clear_on(self);
        self.outermost_handled().clear();
    }

    pub fn is(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}
