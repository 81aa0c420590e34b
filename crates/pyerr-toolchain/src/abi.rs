//! The CPython versions whose ABI can be asked for.

use std::fmt;
use std::str::FromStr;

use anyhow::{Context, Result};

/// A minor version of CPython 3, which fixes an ABI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Abi {
    pub minor: u8,
}

impl Abi {
    pub const DEFAULT: Self = Self { minor: 14 };
    pub const SUPPORTED: &[Self] = &[Self::DEFAULT];

    /// The name of the interpreter, and of the folder of its headers.
    pub fn python(self) -> String {
        format!("python{self}")
    }

    /// The file that a program linked to this libpython asks the loader for.
    pub fn libpython(self) -> String {
        format!("libpython{self}.so.1.0")
    }
}

impl fmt::Display for Abi {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "3.{}", self.minor)
    }
}

impl FromStr for Abi {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::SUPPORTED.iter().copied().find(|abi| abi.to_string() == text).with_context(|| {
            let supported: Vec<_> = Self::SUPPORTED.iter().map(Self::to_string).collect();
            format!("pyerr implements the ABI of CPython {}", supported.join(", "))
        })
    }
}
