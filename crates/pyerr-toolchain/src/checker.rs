//! Building the `pyerr` command, and the checked library that it runs programs on.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::{Abi, Profile, Run, workspace};

/// The two built files. The command finds the library where it lies in the build tree.
#[derive(Debug)]
pub struct Checker {
    pub command: PathBuf,
    pub library: PathBuf,
}

impl Checker {
    pub fn build(abi: Abi, profile: Profile) -> Result<Self> {
        Ok(Self {
            library: Self::build_library(abi, profile)?,
            command: Self::build_command(profile)?,
        })
    }

    /// One command serves every ABI.
    pub fn build_command(profile: Profile) -> Result<PathBuf> {
        let output =
            build(&["--package", "pyerr-cli"], Abi::DEFAULT, profile, workspace::target_dir());
        Ok(output.context("cannot build the pyerr command")?.join("pyerr"))
    }

    /// A target folder of its own keeps this build from ever taking the ordinary library's place.
    pub fn build_library(abi: Abi, profile: Profile) -> Result<PathBuf> {
        let selection = ["--package", "pyerr-capi", "--features", "checked"];
        let output = build(&selection, abi, profile, abi.target_dir().join("checked"));
        Ok(output.context("cannot build the checked library")?.join("libpyerr.so"))
    }
}

/// Returns the folder of the output.
fn build(selection: &[&str], abi: Abi, profile: Profile, target_dir: PathBuf) -> Result<PathBuf> {
    let is_release = profile == Profile::Release;
    let mut cargo = workspace::cargo("build");
    cargo.env("CARGO_TARGET_DIR", &target_dir).env_remove(Abi::VARIABLE);
    cargo.envs((abi != Abi::DEFAULT).then(|| (Abi::VARIABLE, abi.to_string())));
    cargo.args(selection).args(is_release.then_some("--release")).run()?;
    Ok(target_dir.join(if is_release { "release" } else { "debug" }))
}
