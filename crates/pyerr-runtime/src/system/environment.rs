//! The process as `Py_Initialize` found it. `sys` is made later, and must not see later changes.

use core::cell::RefCell;
use std::io;
use std::os::unix::ffi::OsStringExt;
use std::rc::Rc;

use crate::lifecycle;
use crate::prelude::*;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Device {
    #[default]
    Closed,
    Terminal,
    Other,
}

#[derive(Default)]
pub struct Environment {
    pub search_path: Option<Vec<u8>>,
    pub warning_options: Option<Vec<u8>>,
    pub is_unbuffered: bool,
    pub stdout: Device,
    pub stderr: Device,
    pub stream_encoding: String,
    /// The error handler of stdout.
    pub stream_errors: String,
}

static CAPTURED: Global<RefCell<Option<Rc<Environment>>>> = Global::new(RefCell::new(None));

pub fn get() -> Rc<Environment> {
    CAPTURED.borrow().clone().unwrap_or_default()
}

pub fn capture() {
    let (stream_encoding, stream_errors) = stream_codec();
    CAPTURED.replace(Some(Rc::new(Environment {
        search_path: variable("PYTHONPATH"),
        warning_options: warning_options(),
        is_unbuffered: variable("PYTHONUNBUFFERED").is_some_and(|value| value != b"0"),
        stdout: device(libc::STDOUT_FILENO),
        stderr: device(libc::STDERR_FILENO),
        stream_encoding,
        stream_errors,
    })));
    lifecycle::on_stop(|| drop(CAPTURED.take()));
}

/// An empty variable counts as unset.
fn variable(name: &str) -> Option<Vec<u8>> {
    std::env::var_os(name).map(OsStringExt::into_vec).filter(|value| !value.is_empty())
}

/// Development mode shows every warning, unless PYTHONWARNINGS says otherwise.
fn warning_options() -> Option<Vec<u8>> {
    match (variable("PYTHONDEVMODE"), variable("PYTHONWARNINGS")) {
        (Some(_), options) => Some([b"default,".to_vec(), options.unwrap_or_default()].concat()),
        (None, options) => options,
    }
}

pub fn device(descriptor: c_int) -> Device {
    // SAFETY: any number may be asked about.
    if unsafe { libc::isatty(descriptor) } == 1 {
        Device::Terminal
    } else if io::Error::last_os_error().raw_os_error() == Some(libc::EBADF) {
        Device::Closed
    } else {
        Device::Other
    }
}

/// PYTHONIOENCODING is `encoding:errors`, and the locale supplies what it leaves out.
fn stream_codec() -> (String, String) {
    let (locale, codeset) = adopt_user_locale();
    let setting =
        String::from_utf8_lossy(&variable("PYTHONIOENCODING").unwrap_or_default()).into_owned();
    let (encoding, errors) = setting.split_once(':').unwrap_or((&setting, ""));
    let codeset =
        if crate::abi::versions::UTF_8_IS_THE_DEFAULT { "utf-8".to_owned() } else { codeset };
    let is_neutral = crate::abi::versions::UTF_8_IS_THE_DEFAULT
        || matches!(&*locale, "C" | "POSIX" | "C.UTF-8" | "C.utf8" | "UTF-8");
    let default_errors =
        if encoding.is_empty() && is_neutral { "surrogateescape" } else { "strict" };
    (
        codec_name(if encoding.is_empty() { &codeset } else { encoding }),
        if errors.is_empty() { default_errors } else { errors }.to_owned(),
    )
}

/// Sets LC_CTYPE from the environment, as libpython does, and returns its name and character set.
fn adopt_user_locale() -> (String, String) {
    // SAFETY: each query gives a terminated string, which is copied before the next call.
    unsafe {
        libc::setlocale(libc::LC_CTYPE, c"".as_ptr());
        let copy = |text| CStr::from_ptr(text).to_string_lossy().into_owned();
        (
            copy(libc::setlocale(libc::LC_CTYPE, core::ptr::null())),
            copy(libc::nl_langinfo(libc::CODESET)),
        )
    }
}

fn codec_name(alias: &str) -> String {
    let alias = alias.to_ascii_lowercase();
    match &*alias.replace(['-', '_'], "") {
        "utf8" => "utf-8".into(),
        "ascii" | "usascii" | "ansix3.41968" => "ascii".into(),
        "latin1" | "iso88591" => "iso8859-1".into(),
        _ => alias,
    }
}
