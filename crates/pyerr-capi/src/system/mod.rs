//! `sys`, importing, and file objects.

mod clocks;
mod files;
mod importing;
mod sys;

pub(crate) use sys::vsnprintf;
