//! Issuing warnings.
