//! The names and messages that changed: the old words, then the new.

use core::ffi::CStr;

use super::{SINCE_3_14, SINCE_3_15};

/// Whether the messages whose whole form changed in 3.14 have their new one.
pub const OF_3_14: bool = SINCE_3_14;
/// The same, for 3.15.
pub const OF_3_15: bool = SINCE_3_15;

macro_rules! changed {
    ($is_new:ident; $($name:ident: $text:ty = $old:literal => $new:literal;)*) => {
        $(pub const $name: &$text = if $is_new { $new } else { $old };)*
    };
}

changed! {
    SINCE_3_14;
    INTERPRETER_ERROR: CStr = c"interpreters.InterpreterError"
        => c"concurrent.interpreters.InterpreterError";
    INTERPRETER_NOT_FOUND_ERROR: CStr = c"interpreters.InterpreterNotFoundError"
        => c"concurrent.interpreters.InterpreterNotFoundError";
    WARNING_MESSAGE: CStr = c"warnings.WarningMessage" => c"_py_warnings.WarningMessage";
    CATCH_WARNINGS: CStr = c"warnings.catch_warnings" => c"_py_warnings.catch_warnings";
    WARNING_FILTERS: str = "_warnings.filters" => "warnings.filters";
    END_OF_PATTERN: str = "\\Z" => "\\z";
    WHILE_TRYING: str = "when trying" => "while trying";
    WHILE_FLUSHING: str = "on flushing" => "while flushing";
    SEARCHABLE: str = "iterable" => "a container or iterable";
    INT_DIVISION_BY_ZERO: str = "integer division or modulo by zero" => "division by zero";
    INT_MODULO_BY_ZERO: str = "integer modulo by zero" => "division by zero";
    FLOAT_DIVISION_BY_ZERO: str = "float division by zero" => "division by zero";
    FLOAT_FLOOR_DIVISION_BY_ZERO: str = "float floor division by zero" => "division by zero";
    FLOAT_MODULO_BY_ZERO: str = "float modulo by zero" => "division by zero";
    FLOAT_DIVMOD_BY_ZERO: str = "float divmod()" => "division by zero";
    COMPLEX_DIVISION_BY_ZERO: str = "complex division by zero" => "division by zero";
    NEGATIVE_POWER_OF_ZERO: str = "0.0 cannot be raised to a negative power"
        => "zero to a negative power";
}

changed! {
    SINCE_3_15;
    A_DICT: str = "a dict" => "a dict or a frozendict";
    DICT: str = "dict" => "dict or frozendict";
    CASTABLE_FORMAT: str = "single character format" => "format";
    OR_NONE: str = " or None" => "";
    NEGATIVE_SIZE: str = "Negative size" => "negative pos";
    NEGATIVE_LENGTH: str = "length argument must be non-negative"
        => "length cannot be negative";
    UNSUPPORTED_SLOTS: str = "nonempty" => "arbitrary";
    HEAP_TYPE: str = "immutable type" => "type";
    AN_EXTENDED_SIZE: str = "negative." => "extended";
    THE_EXTENDED_SIZE: str = "-basicsize" => "extra_basicsize";
}
