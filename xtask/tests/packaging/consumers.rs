//! The C and C++ examples: each build system's program prints what it does on libpython.

use std::fs;

use anyhow::Result;
use pyerr_toolchain::{Abi, Run};

use crate::sandbox::{C_EXAMPLE, Printed, Sandbox, VERSION};

/// Checks a program that uses the shared library, then removes pyerr and checks a static one.
fn check_both(sandbox: &Sandbox, shared: &str, with_archive: &str) -> Result<()> {
    let expected = sandbox.expected_of(C_EXAMPLE)?;
    assert_eq!(sandbox.run_on(shared, Some(&sandbox.library(Abi::DEFAULT)))?, expected);
    fs::remove_dir_all(&sandbox.prefix)?;
    assert_eq!(sandbox.run_on(with_archive, None)?, expected);
    Ok(())
}

#[test]
fn gcc_and_clang_through_pkg_config() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    let (expected, library) = (sandbox.expected_of(C_EXAMPLE)?, sandbox.library(Abi::DEFAULT));
    for compiler in ["gcc", "clang"] {
        let build = sandbox.shell(&format!("make -B -C examples/pkg-config CC={compiler}"))?;
        assert_eq!(build.stderr, "", "{compiler} warns");
        assert_eq!(sandbox.run_on("examples/pkg-config/program", Some(&library))?, expected);
    }
    Ok(())
}

#[test]
fn cpp() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    assert_eq!(sandbox.shell("make -B -C examples/cpp")?.stderr, "");
    let printed = sandbox.run_on("examples/cpp/program", Some(&sandbox.library(Abi::DEFAULT)))?;
    assert_eq!(printed, sandbox.expected_of("examples/cpp/bridge.cpp")?);
    Ok(())
}

#[test]
fn static_linking() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    sandbox.shell("make -B -C examples/static")?;
    fs::remove_dir_all(&sandbox.prefix)?;
    let expected = sandbox.expected_of(C_EXAMPLE)?;
    assert_eq!(sandbox.run_on("examples/static/program", None)?, expected);
    let segments = sandbox.shell("readelf --segments examples/static/standalone")?.stdout;
    assert!(segments.contains("LOAD") && !segments.contains("INTERP"), "{segments}");
    assert_eq!(sandbox.shell("examples/static/standalone")?, expected);
    Ok(())
}

#[test]
fn the_static_library_opens_libm_when_it_needs_it() -> Result<()> {
    let (sandbox, source) = (Sandbox::installed()?, "programs/takes_a_root.c");
    let expected = sandbox.expected_of(source)?;
    for linking in ["-l:libpyerr.a", "-static -lpyerr"] {
        sandbox
            .shell(&format!("cc {source} $(pkg-config --cflags --libs-only-L pyerr) {linking}"))?;
        assert_eq!(sandbox.shell("./a.out")?, expected, "{linking}");
    }
    Ok(())
}

#[test]
fn a_program_with_the_static_library_can_import_an_extension() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    let cc = "cc programs/imports_itself.c $(pkg-config --cflags --libs-only-L pyerr)";
    sandbox.shell(&format!("{cc} -DMODULE -shared -fPIC -o itself.so"))?;
    sandbox.shell(&format!("{cc} -rdynamic -Wl,--gc-sections -l:libpyerr.a"))?;
    assert_eq!(sandbox.shell("PYTHONPATH=. ./a.out")?.stderr, "EOFError: from the module\n");
    Ok(())
}

#[test]
fn the_static_library_has_the_exports_of_the_shared_one_and_no_others() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    let names = |table: &str, library: &str| -> Result<Vec<String>> {
        let mut nm = sandbox.command("nm");
        nm.args([table, "--defined-only", "--portability"]).arg(sandbox.prefix.join(library));
        let listing = nm.read()?;
        let symbols = listing.lines().filter(|line| !line.ends_with(':'));
        Ok(symbols.filter_map(|line| line.split(' ').next()).map(str::to_owned).collect())
    };
    let exports = names("--extern-only", "lib/libpyerr.a")?;
    assert!(exports.iter().any(|name| name == "PyExc_KeyError"));
    assert_eq!(exports, names("--dynamic", "lib/libpyerr.so")?);
    Ok(())
}

/// Configures the project in `folder` to be built in `folder/out`.
pub fn configure_cmake(sandbox: &Sandbox, folder: &str) -> Result<String> {
    let mut cmake = sandbox.command("cmake");
    cmake.args(["-G", "Ninja", "-S", folder, "-B", &format!("{folder}/out")]);
    cmake.arg(format!("-DCMAKE_PREFIX_PATH={}", sandbox.prefix.display())).read()
}

#[test]
fn cmake() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    configure_cmake(&sandbox, "examples/cmake")?;
    sandbox.shell("cmake --build examples/cmake/out")?;
    check_both(&sandbox, "examples/cmake/out/program", "examples/cmake/out/program_static")
}

#[test]
fn cmake_honours_the_version_asked_for() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    for (request, is_met) in [
        ("0.0.1", true),
        (&format!("{VERSION} EXACT"), true),
        (&format!("0.0.1...{VERSION}"), true),
        (&format!("0.0.1...<{VERSION}"), false),
        ("0.0.1...0.0.2", false),
        ("0.0.1 EXACT", false),
        ("999", false),
    ] {
        let project = format!(
            "cmake_minimum_required(VERSION 3.19)\nproject(request NONE)\n\
             find_package(pyerr {request} QUIET)\nmessage(STATUS \"found: ${{pyerr_FOUND}}\")\n"
        );
        fs::write(sandbox.root.join("programs/CMakeLists.txt"), project)?;
        let log = configure_cmake(&sandbox, "programs")?;
        assert!(log.contains(&format!("found: {}", u8::from(is_met))), "{request}: {log}");
    }
    Ok(())
}

#[test]
fn meson() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    sandbox.shell("meson setup out examples/meson && meson compile -C out")?;
    check_both(&sandbox, "out/program", "out/program_static")
}

#[test]
fn a_program_built_for_libpython_runs_on_the_drop_in() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    let expected = sandbox.expected_of(C_EXAMPLE)?;
    let mut program = sandbox.command(sandbox.build_on_libpython(C_EXAMPLE)?);
    program.env("LD_LIBRARY_PATH", sandbox.prefix.join("lib/pyerr/3.14"));
    assert_eq!(Printed::by(&mut program)?, expected);
    assert_eq!(sandbox.pythons_loaded(&mut program)?, [sandbox.library(Abi::DEFAULT)]);
    Ok(())
}
