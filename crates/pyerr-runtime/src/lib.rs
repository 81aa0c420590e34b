//! The object model and the error indicator.
