//! Writing values as text: `format()`, the `%` operator, and the doubles in both.

pub mod double;
mod layout;
mod percent;
mod specifier;

pub use percent::interpolate;
pub use specifier::format_value;
