//! `cargo xtask install`: a package, written under a prefix.

use std::ffi::OsString;
use std::fs;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;
use pyerr_toolchain::Abi;

use crate::Build;
use crate::package::{Package, Prefix};

#[derive(Args)]
pub struct Options {
    /// The folder that gets bin/, include/, lib/ and share/
    #[arg(long, value_name = "DIR")]
    prefix: PathBuf,
    /// The versions of CPython whose ABIs to install, side by side
    #[arg(long, value_delimiter = ',', default_values_t = [Abi::DEFAULT])]
    abi: Vec<Abi>,
    /// Stage the files below this folder, to be moved to the prefix later
    #[arg(long, value_name = "DIR", env = "DESTDIR")]
    destdir: Option<OsString>,
    #[command(flatten)]
    build: Build,
}

pub fn install(Options { prefix, abi, destdir, build }: &Options) -> Result<()> {
    let prefix = path::absolute(prefix)?;
    // These have a meaning in a pkg-config file, a linker flag or a run path, and no escape.
    ensure!(
        prefix.to_str().is_some_and(|text| !text.contains([',', ':', '$', '\n', '\r'])),
        "programs could not be linked to {prefix:?}: choose a prefix in UTF-8, on one line, with none of , : $"
    );
    let mut destination = destdir.clone().unwrap_or_default();
    destination.push(&prefix);
    let destination = Path::new(&destination);
    // Before the build, so that a prefix which cannot be made costs no wait.
    fs::create_dir_all(destination.join("lib"))
        .with_context(|| format!("cannot install into {}", destination.display()))?;

    for &abi in abi {
        let package = Package::build(abi, build.profile())?;
        package.write(destination, Prefix::Fixed(&prefix))?;
        package.paths().for_each(|path| println!("installed {}", destination.join(path).display()));
    }
    Ok(())
}
