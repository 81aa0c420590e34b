//! libpyerr: thin exports over the other crates, a file for each section of the C API manual.

mod arguments;
mod errors;
mod exceptions;
mod objects;
mod printing;
mod runtime;
mod strings;
mod system;
mod values;

#[global_allocator]
static ALLOCATOR: pyerr_runtime::memory::MallocWithReserve =
    pyerr_runtime::memory::MallocWithReserve;
#[cfg(feature = "checked")]
use pyerr_checker as _;
