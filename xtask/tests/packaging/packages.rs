//! What `install` and `dist` make.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use anyhow::Result;
use pyerr_toolchain::{Abi, Run};

use crate::consumers::configure_cmake;
use crate::sandbox::{
    C_EXAMPLE, Sandbox, VERSION, WITHOUT_CHECKER, assert_names_no_build_tree, deb, files_under,
    xtask,
};

/// Builds a program through pkg-config, and checks that its headers and library are of `abi`.
pub fn check_pkg_config(sandbox: &Sandbox, abi: Abi) -> Result<()> {
    let name = abi.name();
    sandbox.shell(&format!("cc programs/versions.c $(pkg-config --cflags --libs {name})"))?;
    check_versions(sandbox, "a.out", abi)
}

fn check_versions(sandbox: &Sandbox, program: &str, abi: Abi) -> Result<()> {
    let printed = sandbox.run_on(program, Some(&sandbox.library(abi)))?;
    assert_eq!(printed.stdout, format!("headers {abi}, library {abi}\n"));
    Ok(())
}

/// Checks the text files, the links, and where the binaries look for libraries.
fn check_stands_alone(sandbox: &Sandbox, prefix: &Path) -> Result<()> {
    for file in files_under(prefix)? {
        let file = prefix.join(file);
        if file.is_symlink() {
            assert!(file.read_link()?.is_relative() && file.canonicalize()?.starts_with(prefix));
            continue;
        }
        let bytes = fs::read(&file)?;
        if bytes.starts_with(b"\x7fELF") {
            let dynamic = sandbox.command("readelf").arg("-d").arg(&file).read()?;
            assert!(!dynamic.contains("(RPATH)") && !dynamic.contains("(RUNPATH)"), "{dynamic}");
            assert_names_no_build_tree(&dynamic);
        } else if !bytes.starts_with(b"!<arch>") {
            assert_names_no_build_tree(&String::from_utf8(bytes)?);
        }
    }
    Ok(())
}

#[test]
fn the_tarball_holds_every_part_and_no_path_of_the_build_tree() -> Result<()> {
    let sandbox = Sandbox::installed()?;
    let (headers, others): (Vec<_>, Vec<_>) = files_under(&sandbox.prefix)?
        .into_iter()
        .partition(|file| file.starts_with("include/pyerr/"));
    assert!(headers.contains(&"include/pyerr/Python.h".to_owned()));
    assert!(headers.contains(&"include/pyerr/pyerr.h".to_owned()));
    let expected = [
        "bin/pyerr",
        "lib/cmake/pyerr/pyerr-config-version.cmake",
        "lib/cmake/pyerr/pyerr-config.cmake",
        "lib/libpyerr.a",
        "lib/libpyerr.so",
        "lib/libpyerr.so.0",
        "lib/pkgconfig/pyerr.pc",
        "lib/pyerr/3.14/checked/libpyerr.so",
        "lib/pyerr/3.14/libpython3.14.so.1.0",
        "share/doc/pyerr/copyright",
    ];
    assert_eq!(others, expected);
    let copyright = fs::read_to_string(sandbox.prefix.join("share/doc/pyerr/copyright"))?;
    assert!(copyright.starts_with("MIT License") && copyright.contains("\nlibc v"), "{copyright}");
    check_stands_alone(&sandbox, &sandbox.prefix)
}

#[test]
fn a_staged_installation_works_once_it_is_moved_to_its_prefix() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    let (stage, prefix) = (sandbox.root.join("stage"), &sandbox.prefix);
    // The second time replaces the first.
    for _ in 0..2 {
        xtask().args(["install", "--prefix"]).arg(prefix).env("DESTDIR", &stage).read()?;
    }
    assert!(!prefix.exists());
    fs::rename(stage.join(prefix.strip_prefix("/")?), prefix)?;
    assert_eq!(files_under(&stage)?, [""; 0]);
    assert_eq!(files_under(prefix)?, files_under(&Sandbox::installed()?.prefix)?);
    check_stands_alone(&sandbox, prefix)?;
    check_pkg_config(&sandbox, Abi::DEFAULT)
}

#[test]
fn a_request_that_cannot_be_met_gets_a_clear_error() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    for (arguments, message) in [
        (["install", "--prefix", "programs/versions.c"], "cannot install into"),
        (["install", "--prefix=prefix", "--abi=3.12"], "pyerr implements the ABI of CPython"),
        (["install", "--prefix", "a:b"], "choose a prefix"),
        (["dist", "--output", "programs/versions.c"], "cannot create"),
    ] {
        let error = xtask().current_dir(&sandbox.root).args(arguments).read().unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
    Ok(())
}

#[test]
fn every_abi_works_beside_the_others() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    let mut project = "cmake_minimum_required(VERSION 3.16)\nproject(versions C)\n".to_owned();
    for &abi in Abi::SUPPORTED {
        sandbox.unpack(abi)?;
        let name = abi.name();
        project += &format!(
            "find_package({name} REQUIRED)\nadd_executable({name} versions.c)\n\
             target_link_libraries({name} {name}::pyerr)\n"
        );
    }
    fs::write(sandbox.root.join("programs/CMakeLists.txt"), project)?;
    configure_cmake(&sandbox, "programs")?;
    sandbox.shell("cmake --build programs/out")?;

    for &abi in Abi::SUPPORTED {
        check_pkg_config(&sandbox, abi)?;
        check_versions(&sandbox, &format!("programs/out/{}", abi.name()), abi)?;
        let drop_in = sandbox.prefix.join(format!("lib/pyerr/{abi}/{}", abi.libpython()));
        assert_eq!(drop_in.canonicalize()?, sandbox.library(abi));
    }
    Ok(())
}

#[test]
fn the_command_of_each_tarball_finds_its_checked_library() -> Result<()> {
    for &abi in Abi::SUPPORTED.iter().filter(|&&abi| abi != WITHOUT_CHECKER) {
        let sandbox = Sandbox::empty()?;
        sandbox.unpack(abi)?;
        // People link a command into a folder on their PATH.
        let command = sandbox.root.join("pyerr");
        symlink(sandbox.prefix.join("bin/pyerr"), &command)?;
        for (flag, status) in [("-DLEAK", 1), ("", 0)] {
            let flags = format!("{flag} $(pkg-config --cflags --libs {})", abi.name());
            sandbox.shell(&format!("cc -g programs/may_leak.c {flags}"))?;
            let output = sandbox.command(&command).args(["check", "--", "./a.out"]).output()?;
            let report = String::from_utf8(output.stderr)?;
            assert_eq!(output.status.code(), Some(status), "{report}");
            let names_the_leak = report.contains("error[leak]") && report.contains("may_leak.c:");
            assert_eq!(names_the_leak, status == 1, "{report}");
        }
    }
    Ok(())
}

/// Unpacks a .deb below a folder of the sandbox.
fn extract(sandbox: &Sandbox, abi: Abi, folder: &str) -> Result<()> {
    sandbox.command("dpkg-deb").arg("--extract").arg(deb(abi)).arg(folder).read().map(drop)
}

#[test]
fn the_debs_shadow_nothing_and_share_no_file() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    let mut seen = BTreeSet::new();
    for &abi in Abi::SUPPORTED {
        extract(&sandbox, abi, "system")?;
        let listing = sandbox.command("dpkg-deb").arg("--contents").arg(deb(abi)).read()?;
        for line in listing.lines() {
            let words: Vec<_> = line.split_whitespace().collect();
            let (mode, owner, path) = (words[0], words[1], words[5]);
            assert!(
                ["drwxr-xr-x", "-rwxr-xr-x", "-rw-r--r--", "lrwxrwxrwx"].contains(&mode),
                "{line}"
            );
            assert_eq!(owner, "root/root");
            if !path.ends_with('/') {
                // Each file has our name, or is in a folder that has.
                assert!(path.starts_with("./usr/") && path.contains("pyerr"), "{line}");
                assert!(seen.insert(path.to_owned()), "two packages hold {path}");
            }
        }
    }
    assert!(seen.contains("./usr/lib/pyerr/3.14/libpython3.14.so.1.0"));
    assert!(seen.contains("./usr/include/pyerr/Python.h") && seen.contains("./usr/bin/pyerr"));
    let mut recommends = sandbox.command("dpkg-deb");
    recommends.arg("--field").arg(deb(Abi { minor: 13 })).arg("Recommends");
    assert_eq!(recommends.read()?, format!("pyerr (= {VERSION})"));

    // -r confines ldconfig to the folder, and needs no root.
    fs::create_dir(sandbox.root.join("system/etc"))?;
    let script = "PATH=$PATH:/sbin; ldconfig -r system && ldconfig -r system -p";
    let cache = sandbox.command("sh").args(["-c", script]).read()?;
    for abi in Abi::SUPPORTED {
        assert!(cache.contains(&format!("=> /usr/lib/{}", abi.soname())), "{cache}");
    }
    assert!(!cache.contains("libpython") && !cache.contains("checked"), "{cache}");
    check_stands_alone(&sandbox, &sandbox.root.join("system/usr"))
}

#[test]
fn the_deb_describes_itself_and_serves_a_program() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    sandbox.command("dpkg-deb").arg("--raw-extract").arg(deb(Abi::DEFAULT)).arg("system").read()?;
    let control = fs::read_to_string(sandbox.root.join("system/DEBIAN/control"))?;
    assert!(control.starts_with(&format!("Package: pyerr\nVersion: {VERSION}\n")), "{control}");
    assert!(control.contains("\nDepends: libc6 (>= 2."), "{control}");
    if sandbox.shell("readelf -d system/usr/lib/libpyerr.so")?.stdout.contains("(RELR)") {
        let minor = control.split_once("libc6 (>= 2.").and_then(|(_, rest)| rest.split_once(')'));
        assert!(
            minor.is_some_and(|(minor, _)| minor.parse().is_ok_and(|minor: u32| minor >= 36)),
            "{control}"
        );
    }
    sandbox.shell("cd system && md5sum --check DEBIAN/md5sums")?;

    let lib = sandbox.root.join("system/usr/lib");
    let mut make = sandbox.command("make");
    make.env("PKG_CONFIG_PATH", lib.join("pkgconfig"));
    make.env("PKG_CONFIG_SYSROOT_DIR", sandbox.root.join("system"));
    make.args(["-B", "-C", "examples/pkg-config"]).read()?;
    let dynamic = sandbox.shell("readelf -d examples/pkg-config/program")?.stdout;
    assert!(dynamic.contains("[libpyerr.so.0]") && !dynamic.contains("PATH)"), "{dynamic}");
    let printed = sandbox.shell("LD_LIBRARY_PATH=system/usr/lib examples/pkg-config/program")?;
    assert_eq!(printed, sandbox.expected_of(C_EXAMPLE)?);
    Ok(())
}
