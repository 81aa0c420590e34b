//! Holds the headers and the library's symbols equal to CPython's.

mod facts;
mod headers;
mod symbols;

use pyerr_toolchain::{Abi, Reference};

fn reference() -> Reference {
    Reference::find(Abi::DEFAULT).expect("a reference libpython is needed")
}
