//! Holds the headers and the library's symbols equal to CPython's, for each ABI.

mod facts;
mod headers;
mod platforms;
mod symbols;

use pyerr_toolchain::{Abi, Reference};

fn reference(abi: Abi) -> Reference {
    Reference::find(abi).expect("a reference libpython is needed")
}

/// Makes a module of tests, one for each ABI, from the function of the same name.
macro_rules! test_each_abi {
    ($check:ident) => {
        mod $check {
            crate::test_each_abi!($check, on_3_13 13, on_3_14 14, on_3_15 15);
        }
    };
    ($check:ident, $($name:ident $minor:literal),*) => {
        const _: () = assert!([$($minor),*].len() == pyerr_toolchain::Abi::SUPPORTED.len());
        $(#[test]
        fn $name() {
            super::$check(pyerr_toolchain::Abi { minor: $minor });
        })*
    };
}
use test_each_abi;
