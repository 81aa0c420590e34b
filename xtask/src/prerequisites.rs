//! The tools that tests need beyond the compilers. One that the system lacks is unpacked under
//! `target/` from the system's own Debian release.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use pyerr_toolchain::{Language, Run, debian};

const DEBIAN_LIBRARIES: &str = "usr/lib/x86_64-linux-gnu";

/// Sets up the environment of `tests` so that they find libclang.
pub fn provide(tests: &mut Command) -> Result<()> {
    Language::Cxx.compiler().arg("--version").read().context("the tests need a C++ compiler")?;
    if !has_libclang() {
        let root = debian::unpack_tool("libclang-dev", "libclang")?;
        let libraries = root.join(DEBIAN_LIBRARIES);
        // Out of its usual place, libclang does not find <stddef.h> and its kind by itself.
        let headers = entries(&root.join("usr/lib"))
            .flat_map(|llvm| entries(&llvm.join("lib/clang")))
            .map(|version| version.join("include"))
            .find(|dir| dir.is_dir())
            .context("Debian's libclang came without its headers")?;
        tests
            .env("LIBCLANG_PATH", &libraries)
            .env("BINDGEN_EXTRA_CLANG_ARGS", format!("-isystem '{}'", headers.display()));
        let mut library_dirs = vec![libraries];
        library_dirs.extend(env::var_os("LD_LIBRARY_PATH").iter().flat_map(env::split_paths));
        tests.env("LD_LIBRARY_PATH", env::join_paths(library_dirs)?);
    }
    Ok(())
}

/// Looks where distributions put it, which bindgen searches too.
fn has_libclang() -> bool {
    let is_libclang = |file: PathBuf| {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        name.starts_with("libclang") && name.contains(".so") && !name.contains("-cpp")
    };
    let system = ["/usr/lib", "/usr/lib64", "/usr/lib/x86_64-linux-gnu", "/usr/local/lib"]
        .map(PathBuf::from);
    let versioned = entries(Path::new("/usr/lib")).map(|dir| dir.join("lib"));
    env::var_os("LIBCLANG_PATH").is_some()
        || system.into_iter().chain(versioned).any(|dir| entries(&dir).any(is_libclang))
}

fn entries(dir: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    dir.read_dir().into_iter().flatten().flatten().map(|entry| entry.path())
}
