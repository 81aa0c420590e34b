//! Which errors can wait for their instance, and how that is built without running foreign code.
//!
//! The tests here are on the path of every raise. They make no call, so that the exports that
//! inline them need no stack frame.

pub use super::memory_error::memory_error;
use super::{OsError, errno};
use crate::prelude::*;
use crate::types::{Slot, TYPE_TYPE};

/// What a deferred error's class would have been called with.
pub enum Arguments<'a> {
    Nothing,
    /// One str, in the encoding of a [`Text`].
    Message(&'a [u8]),
    /// The same, known to be ASCII.
    AsciiMessage(&'a [u8]),
    /// One argument, which goes into `args` as it is.
    Value(Owned),
    /// The arguments of `PyErr_SetFromErrnoWithFilename`.
    Errno {
        code: c_int,
        filename: Option<&'a [u8]>,
    },
}

/// `class`, if it is a built-in one that only stores its arguments, and so can be built from any.
#[inline(always)]
pub fn plain_builtin(class: &Object) -> Option<&Type> {
    builtin_exception(class).filter(|class| only_stores_arguments(class))
}

/// As [`class_for_message`], for a built-in class alone.
#[inline(always)]
pub fn builtin_for_message(class: &Object) -> Option<&Type> {
    builtin_exception(class).filter(|class| only_stores_arguments(class) || accepts_message(class))
}

/// `class`, if [`build`] can make what calling it with one str, or with no argument, would.
#[inline(always)]
pub fn class_for_message(class: &Object) -> Option<&Type> {
    deferrable(class, accepts_message)
}

#[inline(always)]
fn accepts_message(builtin: &Type) -> bool {
    !(builtin.is(&exc::BaseExceptionGroup)
        || builtin.base().is_some_and(|base| base.is(&exc::UnicodeError)))
}

#[inline(always)]
fn builtin_exception(class: &Object) -> Option<&Type> {
    const BOTH: c_ulong = abi::_Py_TPFLAGS_STATIC_BUILTIN | abi::Py_TPFLAGS_BASE_EXC_SUBCLASS;
    let class = ordinary_class(class).filter(|class| class.slots().tp_flags & BOTH == BOTH)?;
    // SAFETY: built-in classes are static. Saying so spares each raise the test.
    unsafe { core::hint::assert_unchecked(class.is_immortal()) };
    Some(class)
}

/// `class`, if its own class is `type`. Another metaclass may have a `__call__`.
#[inline(always)]
fn ordinary_class(class: &Object) -> Option<&Type> {
    // SAFETY: the instances of `type` are classes.
    class.is_exactly(&TYPE_TYPE).then(|| unsafe { class.cast() })
}

/// `class`, if [`build`] can make what calling it with any one value would, and that holds the value once.
#[inline(always)]
pub fn class_for_value(class: &Object) -> Option<&Type> {
    deferrable(class, |builtin| {
        [&exc::OSError, &exc::AttributeError, &exc::NameError]
            .iter()
            .any(|it| builtin.shares(Slot::INIT, it))
    })
}

/// `class`, if [`build`] can make what calling it with a code, its text and a file name would.
#[inline(always)]
pub(super) fn class_for_errno(class: &Object) -> Option<&Type> {
    deferrable(class, |builtin| builtin.shares(Slot::INIT, &exc::OSError))
}

/// `class`, if its instances are made and freed just as those of a built-in class are, and that
/// class either only stores its arguments or is one that `accepts` allows.
#[inline(always)]
fn deferrable(class: &Object, accepts: impl Fn(&Type) -> bool) -> Option<&Type> {
    let class = ordinary_class(class)?;
    let builtin = if class.is_builtin() { class } else { imitated_builtin(class)? };
    let is_exception = builtin.has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS);
    (is_exception && (only_stores_arguments(builtin) || accepts(builtin))).then_some(class)
}

/// A built-in class that does more has fields to put it in.
#[inline(always)]
fn only_stores_arguments(builtin: &Type) -> bool {
    builtin.slots().tp_basicsize == size_of::<Exception>().cast_signed()
}

/// The built-in class that `class` extends, if none of its own code runs as an instance comes and goes.
#[inline(always)]
fn imitated_builtin(class: &Type) -> Option<&Type> {
    let mut ancestor = class;
    while !ancestor.is_builtin() {
        let base = ancestor.base()?;
        if !(ancestor.has_default_deallocator() || ancestor.shares(Slot::DEALLOCATE, base)) {
            return None;
        }
        ancestor = base;
    }
    let slots = class.slots();
    let is_alike = class.shares(Slot::NEW, ancestor)
        && class.shares(Slot::INIT, ancestor)
        && class.shares(Slot::ALLOCATE, ancestor)
        && class.shares(Slot::FREE, ancestor)
        && class.has_flag(abi::Py_TPFLAGS_HAVE_GC)
        && slots.tp_vectorcall.is_none()
        && slots.tp_finalize.is_none()
        && slots.tp_del.is_none();
    is_alike.then_some(ancestor)
}

/// Builds the instance of a class that passed the test for these arguments, even if it has changed
/// since. It runs no foreign code, and fails only through `indicator::no_memory`.
#[inline(always)]
pub fn build(class: &Type, arguments: Arguments<'_>) -> PyResult<Owned<Exception>> {
    let arguments = match arguments {
        Arguments::Nothing => Tuple::empty().owned(),
        Arguments::Message(text) => Tuple::from_owned([Str::from_text_bytes(text)?.into_object()])?,
        Arguments::AsciiMessage(text) => Tuple::from_owned([Str::from_ascii(text)?.into_object()])?,
        Arguments::Value(value) => Tuple::from_owned([value])?,
        Arguments::Errno { code, filename } => {
            let filename = filename.map(Str::from_path).transpose()?;
            errno::arguments(code, filename.as_deref().map(Str::as_object), None)?
        }
    };
    // SAFETY: the class passed the test, so it is an exception class with the default allocator.
    let instance = unsafe { Exception::blank(class, arguments) }?;
    if !only_stores_arguments(class) {
        fill_fields(&instance)?;
    }
    Ok(instance)
}

/// Does what the built-in constructor does beyond storing `args`.
#[inline(never)]
fn fill_fields(instance: &Exception) -> PyResult<()> {
    let arguments = instance.arguments();
    if let Some(error) = instance.downcast::<OsError>() {
        return error.fill(&arguments);
    }
    let mut ancestors = core::iter::successors(Some(instance.class()), |class| class.base());
    if let Some(init) =
        ancestors.find(|class| class.is_builtin()).and_then(|class| class.slots().tp_init)
    {
        // SAFETY: the instance has the layout of the class that the slot is from.
        Raised::check(unsafe {
            init(instance.as_ptr(), arguments.as_ptr(), core::ptr::null_mut())
        })?;
    }
    Ok(())
}
