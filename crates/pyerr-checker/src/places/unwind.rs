//! Walking the stack, without frame pointers and fast enough to do at every call.
//!
//! The system's unwinder is exact but slow. It is asked once where each frame ends, and from then on
//! a walk only follows the remembered links, checking each against the return address that it finds.

use core::arch::asm;
use core::ffi::{c_int, c_void};

use hashbrown::HashMap;

const MOST_FRAMES: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Frame {
    /// Where the return address is stored.
    pub slot: usize,
    pub return_address: usize,
}

#[derive(Default)]
pub struct Unwinder {
    /// For each frame, the slot of the next one out. The outermost has none.
    links: HashMap<Frame, Option<usize>>,
    frames: Vec<Frame>,
}

impl Unwinder {
    /// The calling thread's frames, innermost first, without the one that starts the thread.
    #[inline(never)]
    pub fn frames(&mut self) -> &[Frame] {
        let slot: usize;
        // SAFETY: only reads the stack pointer.
        unsafe { asm!("mov {}, rsp", out(reg) slot, options(nomem, nostack, preserves_flags)) };
        let start = Frame { slot, return_address: 0 };
        // A frame whose size varies makes a known link wrong, so the second lesson trusts none.
        for trusts_links in [true, false] {
            if self.follow_links(start) {
                return &self.frames;
            }
            self.learn(start, trusts_links);
        }
        self.follow_links(start);
        &self.frames
    }

    /// Returns whether every link was known.
    fn follow_links(&mut self, start: Frame) -> bool {
        self.frames.clear();
        let mut frame = start;
        while self.frames.len() < MOST_FRAMES {
            let Some(&link) = self.links.get(&frame) else { return false };
            let Some(slot) = link else {
                self.frames.pop();
                break;
            };
            // SAFETY: a link leads up the stack that it was learnt on, which this thread is using.
            frame = Frame { slot, return_address: unsafe { read_word(slot) } };
            self.frames.push(frame);
        }
        true
    }

    fn learn(&mut self, start: Frame, trusts_links: bool) {
        let (mut inner, mut depth, mut is_cut_short) = (start, 0, false);
        backtrace(&mut |return_address, stack_pointer| {
            let frame =
                Frame { slot: stack_pointer.wrapping_sub(size_of::<usize>()), return_address };
            if frame.slot < start.slot {
                return true;
            }
            // SAFETY: the unwinder found this address on the stack.
            if return_address == 0 || unsafe { read_word(frame.slot) } != return_address {
                return false;
            }
            self.links.insert(inner, Some(frame.slot));
            (inner, depth) = (frame, depth + 1);
            is_cut_short = depth > MOST_FRAMES || (trusts_links && self.links.contains_key(&frame));
            !is_cut_short
        });
        if !is_cut_short {
            self.links.insert(inner, None);
        }
    }
}

unsafe fn read_word(address: usize) -> usize {
    // SAFETY: the caller knows that the word is readable.
    unsafe { core::ptr::with_exposed_provenance::<usize>(address).read_volatile() }
}

/// From a signal handler: the return addresses, with the interrupted instruction given as if it were one.
pub fn through_signal() -> Vec<usize> {
    let mut addresses = Vec::with_capacity(MOST_FRAMES);
    backtrace(&mut |address, _| {
        addresses.push(address);
        address != 0 && addresses.len() < MOST_FRAMES
    });
    addresses.retain(|&address| address != 0);
    addresses.pop();
    addresses
}

/// Calls `visit` with each frame's return address and stack pointer, until it returns false.
fn backtrace(mut visit: &mut dyn FnMut(usize, usize) -> bool) {
    type Step = unsafe extern "C" fn(*mut c_void, *mut c_void) -> c_int;
    const CONTINUE: c_int = 0;
    const END_OF_STACK: c_int = 5;
    unsafe extern "C" {
        fn _Unwind_Backtrace(step: Step, argument: *mut c_void) -> c_int;
        fn _Unwind_GetIPInfo(context: *mut c_void, is_exact: *mut c_int) -> usize;
        fn _Unwind_GetCFA(context: *mut c_void) -> usize;
    }

    unsafe extern "C" fn step(context: *mut c_void, visit: *mut c_void) -> c_int {
        let mut is_exact = 0;
        // SAFETY: the unwinder passes its context, and the argument that it was given.
        let goes_on = unsafe {
            let address = _Unwind_GetIPInfo(context, &raw mut is_exact);
            let visit = &mut *visit.cast::<&mut dyn FnMut(usize, usize) -> bool>();
            visit(address + usize::from(is_exact != 0), _Unwind_GetCFA(context))
        };
        if goes_on { CONTINUE } else { END_OF_STACK }
    }

    // SAFETY: `step` takes the argument as what it is.
    unsafe { _Unwind_Backtrace(step, (&raw mut visit).cast()) };
}
