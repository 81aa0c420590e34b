//! Printing errors, and tracebacks.
