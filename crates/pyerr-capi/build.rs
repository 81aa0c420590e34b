//! Tells the linker how to make the shared library.

use std::env;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let folder = env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
    println!("cargo::rerun-if-changed=start-up.ld");
    println!("cargo::rustc-cdylib-link-arg=-T{folder}/start-up.ld");
    if loader_reads_packed_relocations() {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,pack-relative-relocs");
    }
    // A panic aborts, so the unwinder is all but unused, and not worth loading libgcc_s for.
    println!("cargo::rustc-link-lib=static:-bundle,+whole-archive=gcc_eh");
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,{}", pyerr_abi::versions::SONAME);
}

/// Packing keeps some 150 KB of relocations out of every process, and needs glibc 2.36.
fn loader_reads_packed_relocations() -> bool {
    let minor_version = || {
        let answer = Command::new("getconf").arg("GNU_LIBC_VERSION").output().ok()?.stdout;
        str::from_utf8(&answer).ok()?.trim().split('.').nth(1)?.parse::<u32>().ok()
    };
    env::var("HOST") == env::var("TARGET") && minor_version() >= Some(36)
}
