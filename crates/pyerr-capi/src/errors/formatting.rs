//! Raising with a formatted message.
