//! Building libpyerr, and linking programs to it where it lies in the build tree.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::cache::ensure_link;
use crate::{Abi, Run, workspace};

/// One of cargo's build profiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Dev,
    Release,
}

impl Profile {
    /// The profile that a command's `--dev` flag stands for.
    pub fn from_dev_flag(dev: bool) -> Self {
        if dev { Self::Dev } else { Self::Release }
    }

    fn cargo(self, subcommand: &str, abi: Abi) -> Command {
        let mut cargo = workspace::cargo(subcommand);
        cargo.env("CARGO_TARGET_DIR", abi.target_dir());
        // Unset for the default, so that this build is the one that plain `cargo build` makes.
        match abi {
            Abi::DEFAULT => cargo.env_remove(Abi::VARIABLE),
            _ => cargo.env(Abi::VARIABLE, abi.to_string()),
        };
        cargo
            .args(["--package", "pyerr-capi"])
            .args((self == Self::Release).then_some("--release"));
        cargo
    }

    fn output_dir(self, abi: Abi) -> PathBuf {
        abi.target_dir().join(if self == Self::Dev { "debug" } else { "release" })
    }
}

/// A built shared library.
#[derive(Debug)]
pub struct Library {
    pub path: PathBuf,
    /// The static library, which the same build makes.
    pub archive: PathBuf,
    /// A folder in which the loader finds it, under its own name and under libpython's.
    pub search_dir: PathBuf,
}

impl Library {
    /// Builds `libpyerr.so` for the default ABI.
    pub fn build(profile: Profile) -> Result<Self> {
        Self::build_for(Abi::DEFAULT, profile)
    }

    /// Builds the shared library for `abi`, which also gives its SONAME and its headers.
    pub fn build_for(abi: Abi, profile: Profile) -> Result<Self> {
        profile.cargo("build", abi).run().context("cannot build libpyerr")?;
        let search_dir = profile.output_dir(abi).join("drop-in");
        for name in [abi.soname(), abi.libpython()] {
            ensure_link("../libpyerr.so", &search_dir.join(name))?;
        }
        let [path, archive] =
            ["libpyerr.so", "libpyerr.a"].map(|name| profile.output_dir(abi).join(name));
        Ok(Self { path, archive, search_dir })
    }

    /// Links a program so that it finds this library with no help from its environment.
    pub fn link_flags(&self) -> [OsString; 5] {
        let search_dir = self.search_dir.clone().into();
        [
            self.path.clone().into(),
            "-Xlinker".into(),
            "-rpath".into(),
            "-Xlinker".into(),
            search_dir,
        ]
    }
}
