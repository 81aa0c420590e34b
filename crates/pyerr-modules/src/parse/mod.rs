//! Converting a call's arguments to C values, as a format says.

mod binding;
mod failure;
mod keywords;
mod numbers;
mod ordering;
mod outputs;
mod positional;
pub mod spec;
mod texts;
mod units;

pub use binding::{Binding, Keywords, Parameters};
pub use keywords::{with_keywords, with_parser};
pub use ordering::Arity;
pub use outputs::Outputs;
pub use positional::{check_count, lone, positional, unpack};
