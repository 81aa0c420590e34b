//! Printing errors, and tracebacks.

mod frames;
mod reports;
mod tracebacks;
