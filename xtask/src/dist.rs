//! `cargo xtask dist`: a package as a relocatable tarball and as a .deb.

use std::path::{self, Path, PathBuf};
use std::process::{self, Command};
use std::{env, fs};

use anyhow::{Context, Result};
use clap::Args;
use pyerr_toolchain::{Abi, Run, workspace};

use crate::package::{Package, Prefix, Selection, VERSION, fill};

#[derive(Args)]
pub struct Options {
    /// The folder that gets the archives [default: target/dist]
    #[arg(long, value_name = "DIR")]
    output: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
}

pub fn dist(Options { output, selection }: &Options) -> Result<()> {
    let default = || workspace::target_dir().join("dist");
    let output = path::absolute(output.clone().unwrap_or_else(default))?;
    fs::create_dir_all(&output).with_context(|| format!("cannot create {}", output.display()))?;

    // An archive is made in a stage too, so that one which has its final name is whole.
    let publish = |pack: &dyn Fn(&Path) -> Result<String>| -> Result<()> {
        let stage = Stage(output.join(format!(".partial-{}", process::id())));
        let name = pack(&stage.0)?;
        fs::rename(stage.0.join(&name), output.join(&name))?;
        println!("{}", output.join(name).display());
        Ok(())
    };
    for mut package in selection.build()? {
        publish(&|stage| tarball(&package, stage))?;
        // dpkg lets only one package own a file.
        let needs_command = package.abi != Abi::DEFAULT && package.remove_command();
        publish(&|stage| deb(&package, needs_command, stage))?;
    }
    Ok(())
}

/// A folder that is removed after use.
struct Stage(PathBuf);

impl Drop for Stage {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

/// Makes the tarball in `stage`, and returns its name.
fn tarball(package: &Package, stage: &Path) -> Result<String> {
    let top = format!("{}-{VERSION}-x86_64-linux", package.abi.name());
    package.write(&stage.join(&top), Prefix::Relocatable)?;
    undo_umask(stage)?;
    let name = format!("{top}.tar.gz");
    let mut tar = Command::new("tar");
    tar.args(["--create", "--gzip", "--sort=name", "--owner=0", "--group=0", "--numeric-owner"]);
    tar.args(["--file", &name, &top]).current_dir(stage).read()?;
    Ok(name)
}

/// Makes the .deb in `stage`, and returns its name.
fn deb(package: &Package, needs_command: bool, stage: &Path) -> Result<String> {
    let (abi, root) = (package.abi, stage.join("root"));
    package.write(&root.join("usr"), Prefix::Fixed(Path::new("/usr")))?;
    let files = package.paths().map(|path| Path::new("usr").join(path));
    let files: Vec<_> = files.filter(|file| !root.join(file).is_symlink()).collect();
    let sizes = files.iter().map(|file| Ok(root.join(file).metadata()?.len().div_ceil(1024)));
    let kilobytes = sizes.sum::<Result<u64>>()?.to_string();
    let checksums = Command::new("md5sum").args(&files).current_dir(&root).read()?;
    let glibc = glibc_needed(package)?;
    let recommends =
        if needs_command { format!("\nRecommends: pyerr (= {VERSION})") } else { String::new() };
    let fields = [
        ("KILOBYTES", &*kilobytes),
        ("GLIBC", &*glibc),
        ("RECOMMENDS", &*recommends),
        ("MAINTAINER", &*maintainer()),
    ];

    fs::create_dir(root.join("DEBIAN"))?;
    for (file, text) in [
        ("control", fill(include_str!("../templates/debian-control"), abi, &fields)),
        ("md5sums", checksums + "\n"),
        ("shlibs", fill("lib@NAME@ 0 @NAME@ (>= @VERSION@)\n", abi, &[])),
        ("triggers", "activate-noawait ldconfig\n".to_owned()),
    ] {
        fs::write(root.join("DEBIAN").join(file), text)?;
    }
    undo_umask(stage)?;
    let name = format!("{}_{VERSION}_amd64.deb", abi.name());
    let mut dpkg = Command::new("dpkg-deb");
    dpkg.args(["--root-owner-group", "-Zgzip", "-z6", "--build", "root", &name]);
    dpkg.current_dir(stage).read().context("cannot make the .deb")?;
    Ok(name)
}

fn undo_umask(folder: &Path) -> Result<()> {
    Command::new("chmod").args(["-R", "u=rwX,go=rX,a-s"]).arg(folder).read().map(drop)
}

/// Whoever Debian's usual variables name.
fn maintainer() -> String {
    let name = env::var("DEBFULLNAME").unwrap_or_else(|_| "The pyerr authors".to_owned());
    env::var("DEBEMAIL").map_or_else(|_| name.clone(), |address| format!("{name} <{address}>"))
}

/// The newest version of glibc that any binary asks for.
fn glibc_needed(package: &Package) -> Result<String> {
    let mut readelf = Command::new("readelf");
    let listing = readelf.args(["--version-info", "--wide"]).args(package.executables()).read()?;
    let minors = listing.split_whitespace().filter_map(|word| match word {
        // Packed relocations.
        "GLIBC_ABI_DT_RELR" => Some(36),
        _ => word.strip_prefix("GLIBC_2.")?.split('.').next()?.parse::<u32>().ok(),
    });
    Ok(format!("2.{}", minors.max().context("the library names no version of glibc")?))
}
