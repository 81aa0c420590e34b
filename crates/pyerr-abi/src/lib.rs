//! The struct layouts, flags and slot numbers of CPython's C API, under CPython's names.
//!
//! This is the one place where anything varies by the version of CPython, which the
//! environment variable `PYERR_ABI` chooses at compile time. `include/pyerr.h` is generated from
//! it, doc comments included, and a test holds that header equal to CPython's.

#![no_std]
#![allow(non_camel_case_types, non_upper_case_globals)]

mod allocator;
mod buffer;
mod code;
mod container;
mod descriptor;
mod digits;
mod exception;
mod function;
mod locks;
mod memory_view;
mod module;
mod number;
mod object;
mod set;
mod slice;
mod slot_numbers;
mod slots;
mod string;
mod struct_sequence;
mod tables;
mod thread;
mod type_flags;
mod type_object;
mod version;
pub mod versions;
mod weak_reference;
mod writer;

pub use allocator::*;
pub use buffer::*;
pub use code::*;
pub use container::*;
pub use descriptor::*;
pub use digits::*;
pub use exception::*;
pub use function::*;
pub use locks::*;
pub use memory_view::*;
pub use module::*;
pub use number::*;
pub use object::*;
pub use set::*;
pub use slice::*;
pub use slot_numbers::*;
pub use slots::*;
pub use string::*;
pub use struct_sequence::*;
pub use thread::*;
pub use type_flags::*;
pub use type_object::*;
pub use version::*;
pub use weak_reference::*;
pub use writer::*;
