//! The attributes of `sys`, and writing to its streams.

use pyerr_runtime::prelude::*;
use pyerr_runtime::system::{self, Standard};
use pyerr_runtime::{hooks, strings};

/// `PySys_WriteStdout` and `PySys_WriteStderr` keep this many bytes.
const WRITE_LIMIT: usize = 1000;

unsafe extern "C" {
    pub(crate) fn vsnprintf(
        buffer: *mut c_char,
        size: usize,
        format: *const c_char,
        arguments: *mut VaList,
    ) -> c_int;
}

/// Returns an attribute of `sys`, or NULL if there is none. Leaves the error indicator as it is.
#[export]
fn PySys_GetObject(name: &CStr) -> Option<Borrowed> {
    indicator::preserving(|| {
        let found = Str::from_utf8(name.to_bytes()).and_then(|name| system::attribute(&name));
        if found.is_err() {
            hooks::report_unraisable(|| Str::new("Exception ignored in PySys_GetObject()"));
        }
        found.ok()?.map(|value| value.borrowed())
    })
}

/// Sets an attribute of `sys`, or deletes it if `value` is NULL.
#[export]
fn PySys_SetObject(name: &CStr, value: Option<&Object>) -> PyResult<()> {
    system::set_attribute(&*Str::from_utf8(name.to_bytes())?, value)
}

/// Writes up to 1000 bytes of `printf` output to `sys.stdout`, or else to C's `stdout`. Raises nothing.
#[export]
unsafe fn PySys_WriteStdout(format: &CStr, arguments: Variadic) {
    // SAFETY: the caller passes what the format names.
    unsafe { write_printf(Standard::Output, format, arguments) }
}

/// Writes up to 1000 bytes of `printf` output to `sys.stderr`, or else to C's `stderr`. Raises nothing.
#[export]
unsafe fn PySys_WriteStderr(format: &CStr, arguments: Variadic) {
    // SAFETY: the caller passes what the format names.
    unsafe { write_printf(Standard::Error, format, arguments) }
}

/// Writes `PyUnicode_FromFormat` output to `sys.stdout`, or else to C's `stdout`. Raises nothing.
#[export]
unsafe fn PySys_FormatStdout(format: &CStr, arguments: Variadic) {
    // SAFETY: the caller passes what the format names.
    unsafe { write_formatted(Standard::Output, format, arguments) }
}

/// Writes `PyUnicode_FromFormat` output to `sys.stderr`, or else to C's `stderr`. Raises nothing.
#[export]
unsafe fn PySys_FormatStderr(format: &CStr, arguments: Variadic) {
    // SAFETY: the caller passes what the format names.
    unsafe { write_formatted(Standard::Error, format, arguments) }
}

/// # Safety
/// The arguments are those that the format names.
unsafe fn write_printf(stream: Standard, format: &CStr, arguments: &mut VaList) {
    let write = |bytes: &[u8]| {
        stream.deliver(bytes, |file| system::write_str(file, &*Str::from_utf8(bytes)?))
    };
    let mut buffer = [0_u8; WRITE_LIMIT + 1];
    // SAFETY: the size is the buffer's, and the caller vouches for the arguments.
    let length =
        unsafe { vsnprintf(buffer.as_mut_ptr().cast(), buffer.len(), format.as_ptr(), arguments) };
    write(CStr::from_bytes_until_nul(&buffer).unwrap_or_default().to_bytes());
    if !usize::try_from(length).is_ok_and(|length| length <= WRITE_LIMIT) {
        write(b"... truncated");
    }
}

/// # Safety
/// The arguments are those that the format names.
unsafe fn write_formatted(stream: Standard, format: &CStr, arguments: &mut VaList) {
    let mut text = Text::new();
    // SAFETY: the caller vouches for the arguments.
    if indicator::preserving(|| unsafe { strings::write_c_format(&mut text, format, arguments) })
        .is_ok()
    {
        stream.deliver(text.written(), |file| system::write(file, &text));
    }
}

/// Raises an auditing event. libpyerr has no way to add a hook, so none ever hears of it.
#[export]
fn PySys_Audit(_event: &CStr, _format: Option<&CStr>, _arguments: Variadic) -> c_int {
    0
}

/// As `PySys_Audit`, with the event's arguments in a tuple or NULL.
#[export]
fn PySys_AuditTuple(_event: &CStr, arguments: Option<&Object>) -> PyResult<()> {
    match arguments.filter(|arguments| !Tuple::is_instance(arguments)) {
        Some(other) => Err(raise!(TypeError, "args must be tuple, got {}", other.class())),
        None => Ok(()),
    }
}
