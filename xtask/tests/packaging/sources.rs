//! The routes that start from the source. Each builds from nothing, so none is optimised.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};
use pyerr_toolchain::{Abi, Run, cache, workspace};

use crate::packages::check_pkg_config;
use crate::sandbox::{Printed, Sandbox};

/// Commits the checkout as it is now to a new repository, and returns its URL.
fn publish(sandbox: &Sandbox) -> Result<String> {
    let repository = sandbox.root.join("pyerr.git");
    sandbox.command("git").args(["init", "--bare"]).arg(&repository).read()?;
    for arguments in [["add", "--all"], ["commit", "--message=Snapshot"]] {
        // Not one of the sandbox's commands, which cannot see the sources.
        let mut git = Command::new("git");
        git.env("GIT_CONFIG_GLOBAL", "/dev/null").env_remove("GIT_INDEX_FILE");
        git.env("GIT_DIR", &repository).env("GIT_WORK_TREE", workspace::root());
        git.args(["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]);
        git.args(arguments).current_dir(workspace::root()).read()?;
    }
    Ok(format!("file://{}", repository.display()))
}

/// cargo, for a project that has a build tree of its own.
fn cargo(project: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(project).env("CARGO_TARGET_DIR", project.join("target"));
    cargo.env("CARGO_INCREMENTAL", "0").env_remove("DESTDIR").env_remove(Abi::VARIABLE);
    cargo
}

#[test]
fn an_installation_from_a_clone_outlives_the_clone() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    let clone = sandbox.root.join("clone");
    sandbox.command("git").args(["clone", &publish(&sandbox)?]).arg(&clone).read()?;
    let arguments = ["xtask", "install", "--dev", "--no-checker", "--prefix"];
    cargo(&clone).args(arguments).arg(&sandbox.prefix).read()?;
    fs::remove_dir_all(clone)?;
    assert!(!sandbox.prefix.join("bin").exists());
    check_pkg_config(&sandbox, Abi::DEFAULT)
}

#[test]
fn a_rust_crate_depends_on_the_repository() -> Result<()> {
    let sandbox = Sandbox::empty()?;
    let project = sandbox.root.join("examples/rust");
    let manifest = fs::read_to_string(project.join("Cargo.toml"))?;
    let manifest = manifest.replace("file:///path/to/pyerr", &publish(&sandbox)?);
    fs::write(project.join("Cargo.toml"), manifest)?;
    // These versions are downloaded already.
    fs::copy(workspace::root().join("Cargo.lock"), project.join("Cargo.lock"))?;
    // A home that shares the user's registry, so that theirs is left with no checkout of this URL.
    let home = env::var_os("CARGO_HOME").map(Into::into);
    let home = home.or_else(|| Some(env::home_dir()?.join(".cargo"))).context("no cargo home")?;
    let own_home = sandbox.root.join("cargo");
    for name in ["registry", "config", "config.toml"] {
        if home.join(name).exists() {
            cache::ensure_link(home.join(name), &own_home.join(name))?;
        }
    }
    cargo(&project).env("CARGO_HOME", own_home).arg("build").read()?;

    let stdout = "app.SettingsError: cannot start\n";
    let stderr = "<sys>:0: UserWarning: no settings were named\n\
        FileNotFoundError: [Errno 2] No such file or directory: 'absent.toml'\n\n\
        The above exception was the direct cause of the following exception:\n\n\
        app.SettingsError: cannot start\n\
        create the file, then try again\n";
    let printed = sandbox.run_on("examples/rust/target/debug/example", None)?;
    assert_eq!(printed, Printed { stdout: stdout.into(), stderr: stderr.into() });
    Ok(())
}
