//! What the project's tools share: the C compiler, the built library and a reference libpython.
//!
//! `cargo xtask run` compiles this crate first, so it stays free of heavy dependencies.

mod abi;
pub mod cache;
mod checker;
mod command;
mod compiler;
pub mod debian;
mod library;
mod reference;
pub mod workspace;

pub use abi::Abi;
pub use checker::Checker;
pub use command::Run;
pub use compiler::{Language, fastest_linker};
pub use library::{Library, Profile};
pub use reference::Reference;
