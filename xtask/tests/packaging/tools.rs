//! The tools that users build with. Those that this machine lacks are unpacked under `target/`,
//! from its own Debian release.

use std::ffi::OsString;
use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::{env, iter};

use anyhow::{Context, Result};
use pyerr_toolchain::debian::{self, Suite};
use pyerr_toolchain::{Run, cache, workspace};

/// A program, its package, and the shell words that start it when that is unpacked in `$root`.
const PROGRAMS: &[(&str, &str, &str)] = &[
    ("clang", "clang", r#""$root/usr/bin/clang""#),
    ("cmake", "cmake", r#""$root/usr/bin/cmake""#),
    // Debian's runtime has the compiler that runs a source file.
    ("java", "default-jre-headless", r#""$root/usr/lib/jvm/default-java/bin/java""#),
    ("make", "make", r#""$root/usr/bin/make""#),
    (
        "meson",
        "meson",
        r#"env PYTHONPATH="$root/usr/lib/python3/dist-packages" PATH="$PATH:$root/usr/bin" python3 "$root/usr/bin/meson""#,
    ),
    ("ninja", "ninja-build", r#""$root/usr/bin/ninja""#),
    ("pkg-config", "pkgconf-bin", r#""$root/usr/bin/pkgconf""#),
];

const DEBIAN_JNA: &str = "usr/share/java/jna.jar";

pub struct Tools {
    /// A value for `PATH` that has every program.
    pub path: OsString,
    /// A class path that has JNA.
    pub jna: OsString,
}

pub static TOOLS: LazyLock<Tools> = LazyLock::new(|| provide().unwrap());

fn provide() -> Result<Tools> {
    let is_missing = |name| Command::new(name).arg("--version").read().is_err();
    let missing: Vec<_> = PROGRAMS.iter().filter(|(name, ..)| is_missing(name)).collect();
    let system_jna = Some(Path::new("/").join(DEBIAN_JNA)).filter(|jar| jar.exists());
    let jna = env::var_os("JNA_JAR").or(system_jna.map(OsString::from));
    let mut packages: Vec<_> = missing.iter().map(|(_, package, _)| *package).collect();
    packages.extend(jna.is_none().then_some("libjna-java"));

    let root = workspace::target_dir().join("tools/packaging");
    let scripts = root.join("scripts");
    cache::refresh(&root, cache::digest((&missing, &packages)), || {
        fs::create_dir(&scripts)?;
        if !packages.is_empty() {
            debian::unpack(Suite::Host, &packages, &root)?;
            confine_links(&root, &root)?;
        }
        missing.iter().try_for_each(|(name, _, start)| write_script(&scripts.join(name), start))
    })
    .with_context(|| {
        format!("install {}, since Debian's cannot be fetched", packages.join(", "))
    })?;

    let inherited = env::var_os("PATH").unwrap_or_default();
    Ok(Tools {
        path: env::join_paths(iter::once(scripts).chain(env::split_paths(&inherited)))?,
        jna: jna.map_or_else(|| unpacked_jna(&root), Ok)?,
    })
}

/// Debian's JNA looks for its native half in the system's folders, and then on the class path.
fn unpacked_jna(root: &Path) -> Result<OsString> {
    let native = root.join("usr/lib/x86_64-linux-gnu/jni/libjnidispatch.system.so");
    let resources = root.join("resources");
    cache::ensure_link(native, &resources.join("com/sun/jna/linux-x86-64/libjnidispatch.so"))?;
    Ok(env::join_paths([root.join(DEBIAN_JNA), resources])?)
}

/// A script that runs a program on the libraries that were unpacked with it.
fn write_script(file: &Path, start: &str) -> Result<()> {
    let libraries = r#"export LD_LIBRARY_PATH="$root/usr/lib/x86_64-linux-gnu""#;
    fs::write(file, format!("#!/bin/sh\nroot=${{0%/*/*}}\n{libraries}\nexec {start} \"$@\"\n"))?;
    Ok(fs::set_permissions(file, Permissions::from_mode(0o755))?)
}

/// Points each absolute link at the unpacked file that it means. Java's settings are such links.
fn confine_links(folder: &Path, root: &Path) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        match path.read_link() {
            Ok(target) => {
                let unpacked = target.strip_prefix("/").map(|target| root.join(target));
                if let Some(unpacked) = unpacked.ok().filter(|file| file.exists()) {
                    fs::remove_file(&path)?;
                    symlink(unpacked, &path)?;
                }
            }
            Err(_) if path.is_dir() => confine_links(&path, root)?,
            Err(_) => {}
        }
    }
    Ok(())
}
