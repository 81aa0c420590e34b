//! Raising an error for a value of `errno`.

use super::lazy;
use crate::prelude::*;
use crate::signals;

/// The class of the instance that calling `class` with this code gives: OSError itself picks a subclass.
#[inline]
pub(super) fn class_for_errno(class: &Type, code: c_int) -> &Type {
    if !class.is(&exc::OSError) {
        return class;
    }
    match code {
        libc::EAGAIN | libc::EALREADY | libc::EINPROGRESS => &exc::BlockingIOError,
        libc::EPIPE | libc::ESHUTDOWN => &exc::BrokenPipeError,
        libc::ECHILD => &exc::ChildProcessError,
        libc::ECONNABORTED => &exc::ConnectionAbortedError,
        libc::ECONNREFUSED => &exc::ConnectionRefusedError,
        libc::ECONNRESET => &exc::ConnectionResetError,
        libc::EEXIST => &exc::FileExistsError,
        libc::ENOENT => &exc::FileNotFoundError,
        libc::EINTR => &exc::InterruptedError,
        libc::EISDIR => &exc::IsADirectoryError,
        libc::ENOTDIR => &exc::NotADirectoryError,
        libc::EACCES | libc::EPERM => &exc::PermissionError,
        libc::ESRCH => &exc::ProcessLookupError,
        libc::ETIMEDOUT => &exc::TimeoutError,
        _ => class,
    }
}

/// Raises `class(code, strerror(code), filename, 0, filename2)`, leaving off what is not given.
#[inline]
pub fn raise_errno(
    class: &Object,
    code: c_int,
    filename: Option<&Object>,
    filename2: Option<&Object>,
) -> Raised {
    match filename {
        None => raise_errno_for_path(class, code, None),
        Some(_) => raise_at_once(class, code, filename, filename2),
    }
}

/// As [`raise_errno`], with a file name as the system has it.
#[inline]
pub fn raise_errno_for_path(class: &Object, code: c_int, path: Option<&[u8]>) -> Raised {
    // A call that does not go through `tp_vectorcall` fails if an error is set.
    if code != libc::EINTR
        && (versions::EXCEPTION_CLASSES_ARE_LEAN || !indicator::is_set())
        && let Some(class) = lazy::class_for_errno(class)
        && let Some(raised) = indicator::set_errno_lazily(class_for_errno(class, code), code, path)
    {
        return raised;
    }
    let filename = path.map(Str::from_path).transpose();
    filename.map_or(Raised, |name| {
        raise_at_once(class, code, name.as_deref().map(Str::as_object), None)
    })
}

#[inline(never)]
fn raise_at_once(
    class: &Object,
    code: c_int,
    filename: Option<&Object>,
    filename2: Option<&Object>,
) -> Raised {
    let call = || {
        // The signal that interrupted the call may have an error of its own to raise.
        if code == libc::EINTR {
            signals::check()?;
        }
        class.call_with(&*arguments(code, filename, filename2)?, None)
    };
    call().map_or(Raised, |error| indicator::set_object(error.class(), Some(&error)))
}

pub(super) fn arguments(
    code: c_int,
    filename: Option<&Object>,
    filename2: Option<&Object>,
) -> PyResult<Owned<Tuple>> {
    let (text, code) = (describe(code)?, Int::new(code.into())?);
    match (filename, filename2) {
        (None, _) => Tuple::from_owned([code.into_object(), text.into_object()]),
        (Some(filename), None) => Tuple::new(&[&code, &text, filename]),
        // The zero stands where Windows has an error code of its own.
        (Some(from), Some(to)) => Tuple::new(&[&code, &text, from, &*Int::new(0)?, to]),
    }
}

fn describe(code: c_int) -> PyResult<Owned<Str>> {
    if code == 0 {
        return Str::new("Error");
    }
    // `strerror` allocates the text for a code that it does not know, and keeps it for good.
    let mut text = [0_u8; 256];
    // SAFETY: the buffer is longer than the length given, so it stays terminated.
    unsafe { libc::strerror_r(code, text.as_mut_ptr().cast(), text.len() - 1) };
    Str::from_path(CStr::from_bytes_until_nul(&text).unwrap_or_default().to_bytes())
}
