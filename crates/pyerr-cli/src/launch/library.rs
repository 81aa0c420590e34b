//! Finding the checked library, and having the dynamic loader take it for libpyerr or libpython.

use std::env;
use std::ffi::OsString;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::abi::{Abi, Linking};
use super::prepended;

const PRELOAD_NAME: &str = "libpyerr-checked.so";

pub struct CheckedLibrary {
    pub path: PathBuf,
    abi: Abi,
}

impl CheckedLibrary {
    /// The file that was chosen, or else the one that was installed or built with this command.
    /// With no ABI asked for, any will do.
    pub fn find(chosen: Option<&Path>, wanted: Option<Abi>) -> Result<Self> {
        let abi = wanted.unwrap_or(Abi::DEFAULT);
        if let Some(path) = chosen {
            let path =
                path.canonicalize().with_context(|| format!("cannot open {}", path.display()))?;
            return Ok(Self { path, abi });
        }
        let command = env::current_exe()?;
        let folder = command.parent().context("the command has no folder")?;
        let prefix = folder.parent().unwrap_or(folder);
        let installed = |abi| prefix.join(format!("lib/pyerr/{abi}/checked/libpyerr.so"));
        let built = |abi| {
            let target = if abi == Abi::DEFAULT {
                prefix.to_owned()
            } else {
                prefix.join(format!("abi-{abi}"))
            };
            target.join("checked").join(folder.file_name().unwrap_or_default()).join("libpyerr.so")
        };
        let abis = Abi::ALL.into_iter().filter(|&abi| wanted.is_none_or(|wanted| wanted == abi));
        let mut candidates =
            abis.flat_map(|abi| [installed(abi), built(abi)].map(|path| Self { path, abi }));
        candidates.find(|library| library.path.is_file()).with_context(|| {
            format!(
                "cannot find the checked library at {}: install it with `cargo xtask install --abi {abi}`, or name it with --library",
                installed(abi).display()
            )
        })
    }

    /// Makes links to it in `folder`, and returns the variables under which a program finds them.
    pub fn substitute(
        &self,
        folder: &Path,
        linking: &Linking,
    ) -> Result<Vec<(&'static str, OsString)>> {
        let is_listable =
            !folder.as_os_str().as_encoded_bytes().iter().any(|byte| b":;".contains(byte));
        ensure!(
            is_listable,
            "the loader cannot search {}: set TMPDIR to a folder with no : or ; in its path",
            folder.display()
        );
        for name in self.abi.library_names().into_iter().chain([PRELOAD_NAME.to_owned()]) {
            symlink(&self.path, folder.join(name)).context("cannot link to the checked library")?;
        }
        let mut environment = vec![prepended("LD_LIBRARY_PATH", folder.as_os_str())];
        if linking.overrides_search_path {
            environment.push(prepended("LD_PRELOAD", PRELOAD_NAME.as_ref()));
        }
        Ok(environment)
    }
}
