//! `cargo xtask install`: a package, written under a prefix.

use std::ffi::OsString;
use std::fs;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::package::{Prefix, Selection};

#[derive(Args)]
pub struct Options {
    /// The folder that gets bin/, include/, lib/ and share/
    #[arg(long, value_name = "DIR")]
    prefix: PathBuf,
    /// Stage the files below this folder, to be moved to the prefix later
    #[arg(long, value_name = "DIR", env = "DESTDIR")]
    destdir: Option<OsString>,
    #[command(flatten)]
    selection: Selection,
}

pub fn install(Options { prefix, destdir, selection }: &Options) -> Result<()> {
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

    for package in selection.build()? {
        package.write(destination, Prefix::Fixed(&prefix))?;
        package.paths().for_each(|path| println!("installed {}", destination.join(path).display()));
    }
    Ok(())
}
