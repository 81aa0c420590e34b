//! The one table of built-in exception classes. Their types, globals and header lines follow from it.

#![allow(non_upper_case_globals, reason = "the classes keep their Python names")]

use super::{base, control_flow, group, import, lookup, memory_error, os, syntax, unicode};
use crate::prelude::*;
use crate::types::{Definition, OBJECT_TYPE, Restated};

/// A row is `Name: Base, "doc";`, with `+ function` after the base if that adds to the definition.
macro_rules! exception_classes {
    ($($class:ident: $base:ident $(+ $define:path)?, $doc:literal;)*) => {
        /// The name of a built-in exception class.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Builtin {
            $(#[doc = $doc] $class,)*
        }

        impl From<Builtin> for &'static Type {
            #[inline]
            fn from(name: Builtin) -> Self {
                match name {
                    $(Builtin::$class => &$class,)*
                }
            }
        }

        $(
            #[doc = $doc]
            pub static $class: Type = {
                let class = subclass(&$base, terminated!(stringify!($class)), terminated!($doc));
                first!($($define,)? with_nothing_added)(class).build()
            };
            global!($class = $class);
        )*

        pub(crate) static TYPES: &[&Type] = match versions::HAS_IMPORT_CYCLE_ERROR {
            true => &[$(&$class,)* &_IncompleteInputError, &ImportCycleError],
            false => &[$(&$class,)* &_IncompleteInputError],
        };
    };
}

/// Exports the variable `PyExc_<name>`.
macro_rules! global {
    ($name:ident = $class:ident) => {
        const _: () = {
            #[unsafe(export_name = concat!("PyExc_", stringify!($name)))]
            static GLOBAL: Global<Field<Type>> = Global::new(Field::of_immortal(&$class));
        };
    };
}

macro_rules! first {
    ($first:path $(, $rest:path)?) => {
        $first
    };
}

macro_rules! terminated {
    ($text:expr) => {
        match CStr::from_bytes_with_nul(concat!($text, "\0").as_bytes()) {
            Ok(text) => text,
            Err(_) => panic!("a C string ends at its only NUL"),
        }
    };
}

/// A class that behaves as its base does, down to the shortcut for calling it.
const fn subclass(base: &'static Type, name: &'static CStr, doc: &'static CStr) -> Definition {
    let mut class = Type::extend(base, name).doc(doc).subclassable();
    class.0.tp_vectorcall = base.slots().tp_vectorcall;
    restate_unless_lean(class, Restated::Init)
}

pub(super) const fn restate_unless_lean(class: Definition, method: Restated) -> Definition {
    if versions::EXCEPTION_CLASSES_ARE_LEAN { class } else { class.restate(method) }
}

/// In libpython, each class that only stores its arguments has a `__new__` of its own.
const fn with_nothing_added(class: Definition) -> Definition {
    let has_no_fields = class.0.tp_basicsize == size_of::<super::Exception>().cast_signed();
    if has_no_fields { class.restate(Restated::New) } else { class }
}

exception_classes! {
    BaseException: OBJECT_TYPE + base::define, "The class that every exception derives from.";
    BaseExceptionGroup: BaseException + group::Group::define, "Several exceptions that are raised as one.";
    GeneratorExit: BaseException, "Tells a generator that it is being closed.";
    KeyboardInterrupt: BaseException, "The user pressed the interrupt key.";
    SystemExit: BaseException + control_flow::SystemExit::define, "Asks that the process end.";
    Exception: BaseException, "The base of the errors that a program normally handles.";

    ArithmeticError: Exception, "A calculation has no result.";
    FloatingPointError: ArithmeticError, "A floating-point calculation has no result.";
    OverflowError: ArithmeticError, "A number does not fit where it must go.";
    ZeroDivisionError: ArithmeticError, "A divisor is zero.";

    AssertionError: Exception, "Something that was asserted is false.";
    AttributeError: Exception + lookup::AttributeError::define, "An attribute cannot be read or changed.";
    BufferError: Exception, "A buffer cannot be lent or changed as asked.";
    EOFError: Exception, "The input ended too soon.";

    ImportError: Exception + import::ImportError::define, "A module, or a name in one, cannot be imported.";
    ModuleNotFoundError: ImportError, "There is no module of that name.";

    InterpreterError: Exception + interpreter_error, "Work on another interpreter went wrong.";
    InterpreterNotFoundError: InterpreterError + interpreter_not_found, "There is no such interpreter.";

    LookupError: Exception, "A container has no such item.";
    IndexError: LookupError, "An index lies outside its sequence.";
    KeyError: LookupError + lookup::define_key_error, "A mapping has no such key.";

    MemoryError: Exception + memory_error::define, "An allocation failed.";

    NameError: Exception + lookup::NameError::define, "A name is not defined.";
    UnboundLocalError: NameError, "A local variable was read before it had a value.";

    OSError: Exception + os::OsError::define, "A call to the operating system failed.";
    BlockingIOError: OSError, "The call would have had to wait.";
    ChildProcessError: OSError, "There is no such child process.";
    ConnectionError: OSError, "A connection failed.";
    BrokenPipeError: ConnectionError, "Nobody reads the other end any more.";
    ConnectionAbortedError: ConnectionError, "The connection was given up.";
    ConnectionRefusedError: ConnectionError, "The peer would not accept the connection.";
    ConnectionResetError: ConnectionError, "The peer dropped the connection.";
    FileExistsError: OSError, "The path is taken.";
    FileNotFoundError: OSError, "The path leads to nothing.";
    InterruptedError: OSError, "A signal arrived during the call.";
    IsADirectoryError: OSError, "The path is a directory, and must not be.";
    NotADirectoryError: OSError, "The path must be a directory, and is not.";
    PermissionError: OSError, "The process is not allowed to do that.";
    ProcessLookupError: OSError, "There is no such process.";
    TimeoutError: OSError, "The time allowed ran out.";

    ReferenceError: Exception, "The object behind a weak proxy is gone.";

    RuntimeError: Exception, "An error that no other class describes.";
    NotImplementedError: RuntimeError, "The operation is declared, but has no implementation.";
    PythonFinalizationError: RuntimeError, "The runtime is shutting down, and cannot do that now.";
    RecursionError: RuntimeError, "Calls are nested too deeply.";

    StopAsyncIteration: Exception, "An asynchronous iterator has no more items.";
    StopIteration: Exception + control_flow::StopIteration::define, "An iterator has no more items.";

    SyntaxError: Exception + syntax::SyntaxError::define, "Source text cannot be parsed.";
    IndentationError: SyntaxError, "A line is indented wrongly.";
    TabError: IndentationError, "Indentation depends on the width of a tab.";

    SystemError: Exception, "The runtime or a C extension broke a rule of the C API.";
    TypeError: Exception, "An object is not of a type that can be used here.";

    ValueError: Exception, "An object has the right type, but a value that cannot be used here.";
    UnicodeError: ValueError, "Text cannot be converted.";
    UnicodeDecodeError: UnicodeError + unicode::define_decode_error, "Bytes are not valid in their encoding.";
    UnicodeEncodeError: UnicodeError + unicode::define_encode_error, "An encoding lacks a character.";
    UnicodeTranslateError: UnicodeError + unicode::define_translate_error, "A character has no translation.";

    Warning: Exception, "The class that every category of warning derives from.";
    BytesWarning: Warning, "Bytes are used as if they were text.";
    DeprecationWarning: Warning, "Tells developers that a feature is going away.";
    EncodingWarning: Warning, "An encoding is left to the locale.";
    FutureWarning: Warning, "Tells users that a behaviour is going to change.";
    ImportWarning: Warning, "An import looks mistaken.";
    PendingDeprecationWarning: Warning, "A feature is going to be deprecated.";
    ResourceWarning: Warning, "A resource was not released.";
    RuntimeWarning: Warning, "The running program does something doubtful.";
    SyntaxWarning: Warning, "Source text is valid, but looks mistaken.";
    UnicodeWarning: Warning, "A conversion of text is doubtful.";
    UserWarning: Warning, "The category for a program's own warnings.";
}

global!(EnvironmentError = OSError);
global!(IOError = OSError);

pub static ImportCycleError: Type =
    subclass(&ImportError, c"ImportCycleError", c"A lazy import needs its own result.").build();

#[export(since = "3.15")]
static PyExc_ImportCycleError: Global<Field<Type>> =
    Global::new(Field::of_immortal(&ImportCycleError));

/// In `builtins`, but with no `PyExc_` global.
pub static _IncompleteInputError: Type =
    subclass(&SyntaxError, c"_IncompleteInputError", c"Source text ends in mid-statement.").build();

const fn interpreter_error(mut class: Definition) -> Definition {
    class.0.tp_name = wording::INTERPRETER_ERROR.as_ptr();
    as_from_a_module(class)
}

const fn interpreter_not_found(mut class: Definition) -> Definition {
    class.0.tp_name = wording::INTERPRETER_NOT_FOUND_ERROR.as_ptr();
    as_from_a_module(class)
}

/// libpython defines two classes apart from the rest, with nothing but a name.
const fn as_from_a_module(mut class: Definition) -> Definition {
    (class.0.tp_vectorcall, class.0.tp_versions_used) = (None, 0);
    class
}
