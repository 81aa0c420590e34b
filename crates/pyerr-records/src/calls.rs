//! The calls that `--module` and `--call` ask for, parsed.

use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Script {
    /// The name to import.
    pub module: String,
    /// The file to import it from, whatever else has the name.
    pub file: std::ffi::OsString,
    pub statements: Vec<Statement>,
}

/// One `--call`, such as `Cache(3).get("key")`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Statement {
    pub source: String,
    /// The first applies to the module, and each other to the result of the one before.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Attribute(String),
    Call { positional: Vec<Literal>, keywords: Vec<(String, Literal)> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Literal {
    None,
    Bool(bool),
    /// As Python writes it, in any base and of any size.
    Int(String),
    /// The bits of a double, since JSON has no infinity.
    Float(u64),
    /// Code points, which may be surrogates.
    Str(Vec<u32>),
    Bytes(Vec<u8>),
    Tuple(Vec<Literal>),
    List(Vec<Literal>),
    Dict(Vec<(Literal, Literal)>),
}
