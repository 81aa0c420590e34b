//! An export's contract as data, and a call to it as the watcher sees it.

use core::mem::MaybeUninit;
use core::ptr;

/// What a function does with an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    Value,
    Borrowed,
    Stolen,
    ReceivesNew,
    ReceivesBorrowed,
    Replaced,
    VaList,
    Variadic,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returning {
    Value,
    New,
    Borrowed,
    Immortal,
}

/// The result that means "an error is set".
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    Null,
    AlwaysNull,
    MinusOne,
    Zero,
}

pub struct Parameter {
    pub name: &'static str,
    pub passing: Passing,
    pub may_be_null: bool,
}

pub struct Export {
    pub name: &'static str,
    /// The Rust module that defines it.
    pub module: &'static str,
    pub parameters: &'static [Parameter],
    pub returning: Returning,
    pub failure: Option<Failure>,
    /// Whether the result that means failure never means anything else.
    pub fails_plainly: bool,
}

pub struct Call<'a> {
    pub export: &'static Export,
    /// Each argument's bits, zero-extended.
    pub arguments: &'a [usize],
    /// An address within the export's own stack frame.
    pub frame: usize,
}

/// The bits of a C scalar or pointer, or zero for a larger value.
#[inline(always)]
pub fn word_of<T>(value: &T) -> usize {
    let mut word = 0_usize;
    if size_of::<T>() <= size_of::<usize>() {
        // SAFETY: the value fits, and a C type this small has no padding.
        unsafe { ptr::copy_nonoverlapping(value, (&raw mut word).cast(), 1) };
    }
    word
}

/// Runs the body of an export under the watcher, which may make it fail instead.
///
/// # Safety
/// `R` is the C result type of `export`.
#[inline(always)]
pub unsafe fn call<R>(export: &'static Export, arguments: &[usize], body: impl FnOnce() -> R) -> R {
    let Some(watcher) = super::watcher() else { return body() };
    let (mut body, mut result) = (Some(body), None);
    let call = Call { export, arguments, frame: (&raw const body).addr() };
    let word = watcher.call(&call, &mut || {
        result = body.take().map(|body| body());
        result.as_ref().map_or(0, word_of)
    });
    result.unwrap_or_else(|| {
        let mut result = MaybeUninit::<R>::zeroed();
        let size = size_of::<R>().min(size_of::<usize>());
        // SAFETY: the watcher stands in only for a scalar or a pointer, which any bits can be.
        unsafe {
            result.as_mut_ptr().cast::<u8>().copy_from((&raw const word).cast(), size);
            result.assume_init()
        }
    })
}
