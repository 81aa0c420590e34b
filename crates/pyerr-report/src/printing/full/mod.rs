//! The full printer, in two steps: capture what the exceptions say, then lay it out.

mod capture;
mod hints;
mod layout;
mod page;
mod stack;
mod suggestions;
mod summary;
mod syntax_error;

pub use capture::{Extent, Report, traceback_of};
pub use page::{Sink, Style};
pub use stack::{Limit, Stack};
