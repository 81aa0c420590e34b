//! The safe layer, as a Rust program uses it.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::{io, panic, thread};

use pyerr::{Builtin, with_gil};

#[test]
fn a_new_class_is_caught_by_its_bases_only() {
    with_gil(|gil| {
        let base = gil.new_class("app.io.Failure", Builtin::LookupError).unwrap();
        let derived = gil.new_class("app.io.Absent", &base).unwrap();
        let error = gil.error(&derived, "no\0pé");
        assert!(error.is(&base) && error.is(Builtin::Exception) && !error.is(Builtin::KeyError));
        assert!(!gil.error(&base, "").is(&error.class()));
        assert_eq!(error.message(), "no\0pé");
        assert_eq!(error.to_string(), "app.io.Absent: no\0pé");
        assert_eq!(format!("{error:?} of {derived:?}"), r"Absent('no\x00pé') of Absent");
    });
}

#[test]
fn a_failure_takes_the_place_of_what_was_asked_for() {
    with_gil(|gil| {
        for name in ["Undotted", "app.Nul\0"] {
            assert!(gil.new_class(name, Builtin::Exception).unwrap_err().is(Builtin::ValueError));
        }
        assert!(gil.error(Builtin::UnicodeDecodeError, "needs five").is(Builtin::TypeError));
        let error = gil.error(Builtin::KeyError, "port").with_frame("nul\0");
        assert!(error.is(Builtin::ValueError) && error.context().unwrap().is(Builtin::KeyError));
    });
}

#[test]
fn an_io_error_keeps_its_number_and_its_path() {
    with_gil(|gil| {
        let path = Some(Path::new(OsStr::from_bytes(b"caf\xe9")));
        let denied = gil.io_error(&io::Error::from_raw_os_error(13), path);
        assert_eq!(
            denied.to_string(),
            r"PermissionError: [Errno 13] Permission denied: 'caf\udce9'"
        );
        let other = gil.io_error(&io::Error::other("torn"), Some(Path::new("log")));
        assert_eq!(other.to_string(), r#"OSError: torn: "log""#);
    });
}

#[test]
fn a_report_has_the_chain_and_the_frames() {
    with_gil(|gil| {
        let (first, line) = (gil.error(Builtin::KeyError, "port").with_frame("look_up"), line!());
        let error = gil.error(Builtin::RuntimeError, "no start").with_context(first);
        assert!(error.cause().is_none());
        let expected = format!(
            "Traceback (most recent call last):\n  File \"{}\", line {line}, in look_up\n\
             KeyError: 'port'\n\n\
             During handling of the above exception, another exception occurred:\n\n\
             RuntimeError: no start\n",
            file!()
        );
        assert_eq!(error.report(), expected);
    });
}

#[test]
fn an_error_may_be_its_own_cause() {
    with_gil(|gil| {
        let error = gil.error(Builtin::ValueError, "again");
        assert_eq!(error.clone().with_cause(error).report(), "ValueError: again\n");
    });
}

#[test]
fn threads_take_turns_and_calls_nest() {
    let work = |number: usize| {
        with_gil(|gil| {
            let error = gil.error(Builtin::ValueError, &number.to_string());
            with_gil(|inner| inner.error(Builtin::TypeError, "#").message()) + &error.message()
        })
    };
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                (0..500).for_each(|number| assert_eq!(work(number), format!("#{number}")))
            });
        }
    });
}

#[test]
fn a_panic_gives_the_lock_back() {
    assert!(panic::catch_unwind(|| with_gil(|_| panic!("on purpose"))).is_err());
    let later = thread::spawn(|| with_gil(|gil| gil.error(Builtin::EOFError, "").to_string()));
    assert_eq!(later.join().unwrap(), "EOFError");
}
