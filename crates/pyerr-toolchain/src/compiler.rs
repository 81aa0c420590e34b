//! The host's C and C++ compilers.

use std::env;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use crate::Run;

/// A language that programs using the library are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Language {
    C,
    Cxx,
}

impl Language {
    /// The language that a file's extension stands for.
    pub fn of(source: &Path) -> Option<Self> {
        match source.extension()?.to_str()? {
            "c" => Some(Self::C),
            "cc" | "cpp" | "cxx" => Some(Self::Cxx),
            _ => None,
        }
    }

    /// The compiler: `$CC` or `$CXX`, which may carry arguments, or else the system's.
    pub fn compiler(self) -> Command {
        let (variable, default) = match self {
            Self::C => ("CC", "cc"),
            Self::Cxx => ("CXX", "c++"),
        };
        let chosen = env::var(variable).unwrap_or_default();
        let mut words = chosen.split_whitespace();
        let mut compiler = Command::new(words.next().unwrap_or(default));
        compiler.args(words);
        compiler
    }
}

/// The compiler flag that selects a faster linker than the default, if one is installed.
pub fn fastest_linker() -> Option<&'static str> {
    static FLAG: LazyLock<Option<&str>> = LazyLock::new(|| {
        ["-fuse-ld=mold", "-fuse-ld=gold", "-fuse-ld=lld"]
            .into_iter()
            .find(|flag| Language::C.compiler().args([flag, "-Wl,--version"]).read().is_ok())
    });
    *FLAG
}
