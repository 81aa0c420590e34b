//! `sys`, importing, and file objects.

mod files;
mod importing;
mod sys;

pub(crate) use sys::vsnprintf;
