//! A build for a platform or a version that pyerr does not implement stops, and says why.

use std::process::Command;

use pyerr_toolchain::{Language, Run, workspace};

/// What a crate's build script tells cargo in each of these environments. Running it by hand needs
/// no standard library for the other platforms.
fn build_script_output<const N: usize>(name: &str, runs: [Vec<(String, &str)>; N]) -> [String; N] {
    let dir = tempfile::tempdir().unwrap();
    let source = workspace::root().join("crates").join(name).join("build.rs");
    let script = dir.path().join("script");
    Command::new("rustc").arg("--edition=2024").arg(source).arg("-o").arg(&script).read().unwrap();
    runs.map(|variables| Command::new(&script).envs(variables).read().unwrap())
}

fn target(triple: &'static str, parts: [&'static str; 4]) -> Vec<(String, &'static str)> {
    let names =
        ["ARCH", "POINTER_WIDTH", "OS", "ENV"].map(|part| format!("CARGO_CFG_TARGET_{part}"));
    names.into_iter().zip(parts).chain([("TARGET".to_owned(), triple)]).collect()
}

#[test]
fn cargo_refuses_other_platforms() {
    let targets = [
        target("x86_64-unknown-linux-gnu", ["x86_64", "64", "linux", "gnu"]),
        target("aarch64-unknown-linux-gnu", ["aarch64", "64", "linux", "gnu"]),
        target("x86_64-unknown-linux-gnux32", ["x86_64", "32", "linux", "gnu"]),
        target("x86_64-unknown-linux-musl", ["x86_64", "64", "linux", "musl"]),
        target("x86_64-pc-windows-gnu", ["x86_64", "64", "windows", "gnu"]),
    ];
    let [supported, others @ ..] = build_script_output("pyerr-runtime", targets);
    assert!(!supported.contains("cargo::error"), "{supported}");
    for output in others {
        assert!(output.contains("cargo::error=pyerr supports only x86-64 Linux"), "{output}");
    }
}

#[test]
fn cargo_refuses_other_versions() {
    let [output] = build_script_output("pyerr-abi", [vec![("PYERR_ABI".to_owned(), "3.12")]]);
    let refusal = "cargo::error=PYERR_ABI is `3.12`, and must be one of 3.13, 3.14, 3.15";
    assert!(output.contains(refusal), "{output}");
}

#[test]
fn the_header_refuses_other_layouts() {
    for (flag, refusal) in [
        ("-U__x86_64__", "pyerr supports only x86-64 Linux"),
        ("-U__linux__", "pyerr supports only x86-64 Linux"),
        ("-DPy_GIL_DISABLED", "free-threaded"),
    ] {
        let header = workspace::include_dir().join("pyerr.h");
        let error = Language::C.compiler().args(["-E", flag]).arg(header).read().unwrap_err();
        assert!(format!("{error:#}").contains(refusal), "{error:#}");
    }
}
