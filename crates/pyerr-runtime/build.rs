//! Refuses a platform whose ABI pyerr does not implement, before its assembly can fail obscurely.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let platform = ["ARCH", "POINTER_WIDTH", "OS", "ENV"]
        .map(|part| env::var(format!("CARGO_CFG_TARGET_{part}")).unwrap_or_default());
    if platform != ["x86_64", "64", "linux", "gnu"] {
        let target = env::var("TARGET").unwrap_or_default();
        println!(
            "cargo::error=pyerr supports only x86-64 Linux with glibc, and this build is for {target}"
        );
    }
}
