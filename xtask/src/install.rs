//! `cargo xtask install`: the libraries, the drop-in, the headers and the pkg-config file.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{self, Path, PathBuf};
use std::{io, process};

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::{Abi, Library, SONAME, workspace};

use crate::Build;

#[derive(Args)]
pub struct Options {
    /// The folder that gets lib/ and include/
    #[arg(long, value_name = "DIR")]
    prefix: PathBuf,
    /// The version of CPython whose ABI to install
    #[arg(long, default_value_t = Abi::DEFAULT)]
    abi: Abi,
    /// Stage the files below this folder, to be moved to the prefix later
    #[arg(long, value_name = "DIR", env = "DESTDIR")]
    destdir: Option<std::ffi::OsString>,
    #[command(flatten)]
    build: Build,
}

pub fn install(Options { prefix, abi, destdir, build }: &Options) -> Result<()> {
    let prefix = path::absolute(prefix)?;
    let mut destination = destdir.clone().unwrap_or_default();
    destination.push(&prefix);
    let (lib, include) =
        (Path::new(&destination).join("lib"), Path::new(&destination).join("include"));
    // Before the build, so that a prefix which cannot be made costs no wait.
    fs::create_dir_all(&lib).with_context(|| format!("cannot create {}", lib.display()))?;

    let archive = Library::build_static(*abi, build.profile())?;
    let shared = Library::build_for(*abi, build.profile())?;
    copy(&shared.path, &lib.join(SONAME), 0o755)?;
    copy(&archive, &lib.join("libpyerr.a"), 0o644)?;
    place(&lib.join("libpyerr.so"), |link| symlink(SONAME, link))?;
    let drop_in = lib.join(format!("pyerr/{abi}")).join(abi.libpython());
    place(&drop_in, |link| symlink(format!("../../{SONAME}"), link))?;
    copy_headers(&workspace::include_dir(), &include.join("pyerr"))?;
    place(&lib.join("pkgconfig/pyerr.pc"), |file| fs::write(file, pkg_config_file(&prefix, *abi)))
}

fn pkg_config_file(prefix: &Path, abi: Abi) -> String {
    // The loader searches /usr/lib by itself. Elsewhere, programs need to be told.
    let run_path = if prefix == Path::new("/usr") { "" } else { " -Wl,-rpath,${libdir}" };
    let mut escaped_prefix = String::new();
    for character in prefix.to_string_lossy().chars() {
        escaped_prefix.extend(" \t\\\"'#".contains(character).then_some('\\'));
        escaped_prefix.push(character);
    }
    format!(
        "prefix={escaped_prefix}\n\
         libdir=${{prefix}}/lib\n\
         includedir=${{prefix}}/include\n\
         \n\
         Name: pyerr\n\
         Description: The exception C API of CPython {abi}, without the interpreter\n\
         Version: {version}\n\
         Cflags: -I${{includedir}}/pyerr\n\
         Libs: -L${{libdir}}{run_path} -lpyerr\n\
         Libs.private: -lm -ldl -lpthread\n",
        version = env!("CARGO_PKG_VERSION"),
    )
}

fn copy_headers(from: &Path, to: &Path) -> Result<()> {
    for entry in fs::read_dir(from).with_context(|| format!("cannot list {}", from.display()))? {
        let entry = entry?;
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() { copy_headers(&from, &to) } else { copy(&from, &to, 0o644) }?;
    }
    Ok(())
}

fn copy(from: &Path, to: &Path, mode: u32) -> Result<()> {
    place(to, |file| {
        fs::copy(from, file)?;
        fs::set_permissions(file, Permissions::from_mode(mode))
    })
}

/// Makes a file under another name and then renames it, so that a program which is running on an
/// earlier installation keeps its library intact.
fn place(path: &Path, make: impl FnOnce(&Path) -> io::Result<()>) -> Result<()> {
    let partial = path.with_added_extension(process::id().to_string());
    fs::create_dir_all(path.parent().context("a file needs a folder")?)
        .and_then(|()| make(&partial))
        .and_then(|()| fs::rename(&partial, path))
        .with_context(|| format!("cannot install {}", path.display()))?;
    println!("installed {}", path.display());
    Ok(())
}
