//! The conformance suite's runner: it builds C programs, runs them on libpython and on libpyerr,
//! and compares what they do. `docs/conformance.md` describes the suite.

mod builder;
mod case;
mod extensions;
mod mutants;
mod omissions;
mod parallel;
mod process;
mod progress;
pub mod robustness;
pub mod runtimes;
mod sequences;
pub mod stable_abi;
mod suite;
mod symbols;
mod transcript;

pub use builder::{Builder, Flavour, Headers, Program};
pub use case::{Case, files_under};
pub use extensions::{Extensions, WHEEL_ABI};
pub use mutants::{Fault, Interposer, Mutant, Place};
pub use omissions::{Omission, leave_out};
pub use parallel::map_on_all_cores;
pub use progress::Progress;
pub use pyerr_toolchain::{Abi, Reference};
pub use sequences::{Difference, FuzzOptions, Fuzzer, Sequence};
pub use suite::{Outcome, Suite};
pub use symbols::{exports, symbols_by_case, unused_exports};
pub use transcript::{Ending, Transcript};
