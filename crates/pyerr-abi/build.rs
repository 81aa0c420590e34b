//! Turns `PYERR_ABI` into the conditions `abi`, `since` and `before`, which only this crate sees.

use std::env;

const VERSIONS: [&str; 3] = ["3.13", "3.14", "3.15"];
const DEFAULT: &str = "3.14";

fn main() {
    println!("cargo::rerun-if-env-changed=PYERR_ABI");
    println!(
        "cargo::rustc-check-cfg=cfg(abi, since, before, values(\"{}\"))",
        VERSIONS.join("\", \"")
    );

    let wanted = env::var("PYERR_ABI").ok().filter(|version| !version.is_empty());
    let wanted = wanted.as_deref().unwrap_or(DEFAULT);
    let Some(chosen) = VERSIONS.iter().position(|version| *version == wanted) else {
        let known = VERSIONS.join(", ");
        return println!("cargo::error=PYERR_ABI is `{wanted}`, and must be one of {known}");
    };
    println!("cargo::rustc-cfg=abi=\"{wanted}\"");
    for (index, version) in VERSIONS.iter().enumerate() {
        let relation = if index <= chosen { "since" } else { "before" };
        println!("cargo::rustc-cfg={relation}=\"{version}\"");
    }
}
