//! The names that nearly every file needs.

pub use core::ffi::{
    CStr, c_char, c_int, c_long, c_longlong, c_uint, c_ulong, c_ulonglong, c_void,
};

pub use pyerr_export::export;

pub use crate::abi::versions::{self, wording};
pub use crate::boundary::{Constant, InOut, Out, Succeeded, VaList, Variadic};
pub use crate::exceptions::{Exception, classes as exc};
pub use crate::gc::{Container, Visit, Visitor};
pub use crate::handle::{Borrowed, Field, Global, Immortal, Object, Owned, Root, Stolen, View};
pub use crate::indicator::{self, PyResult, Raised};
pub use crate::strings::{Bytes, Str};
pub use crate::text::{Clipped, Piece, ReprOf, StrOf, Text};
pub use crate::types::{GetSet, Member, Method, Type};
pub use crate::values::{Dict, Float, Int, List, Tuple, boolean, none};
pub use crate::{abi, container, name, raise, same_layout, text, view, write_text};
