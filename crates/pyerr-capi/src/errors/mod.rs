//! Raising and querying errors.

mod formatting;
mod handling;
mod new_classes;
mod querying;
mod raising;
mod recursion;
mod signals;
mod warnings;
