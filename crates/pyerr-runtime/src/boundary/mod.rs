//! The one place where C values become Rust types and back. `#[export]` calls these traits.

mod arguments;
mod results;
mod va_list;

pub use arguments::{Argument, FromC, InOut, Out};
pub use results::{Constant, Failure, IntoC, Succeeded};
pub use va_list::{VaList, Variadic};
