//! Making exception classes.
