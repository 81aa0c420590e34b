//! Writing values as text: `format()`, the `%` operator, and the doubles in both.

pub mod double;
