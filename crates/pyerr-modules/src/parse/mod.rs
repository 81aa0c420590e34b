//! Converting a call's arguments to C values, as a format says.

mod failure;
mod keywords;
mod numbers;
mod outputs;
mod positional;
pub mod spec;
mod texts;
mod units;

pub use keywords::{Parameters, check_keywords, with_keywords};
pub use outputs::Outputs;
pub use positional::{lone, positional, unpack};
