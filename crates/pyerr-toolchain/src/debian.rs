//! Debian's packages, unpacked into a folder: no root is needed and the system is left as it is.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::{Run, cache, workspace};

const KEYRING: &str = "/usr/share/keyrings/debian-archive-keyring.gpg";

/// The Debian release that packages PyPy and every version of CPython that pyerr follows.
pub const PYTHON_SUITE: &str = "forky";

/// Where packages come from.
#[derive(Clone, Copy, Debug)]
pub enum Suite<'a> {
    /// The release this machine runs. Only the dependencies that it lacks come along.
    Host,
    /// Another release. Every dependency comes along, down to its C library.
    Named(&'a str),
}

/// Downloads `packages` and their dependencies, checks their signatures and unpacks them in `root`.
pub fn unpack(suite: Suite, packages: &[&str], root: &Path) -> Result<()> {
    let state = root.join("apt");
    configure_apt(suite, &state)?;
    let apt = || {
        let mut apt = Command::new("apt-get");
        apt.arg("--config-file").arg(state.join("apt.conf"));
        apt
    };
    apt().arg("update").read()?;
    apt()
        .args(["install", "--yes", "--download-only", "--no-install-recommends"])
        .args(packages)
        .read()?;
    for entry in fs::read_dir(state.join("cache/archives"))? {
        let file = entry?.path();
        if file.extension().is_some_and(|extension| extension == "deb") {
            Command::new("dpkg-deb").arg("--extract").arg(file).arg(root).read()?;
        }
    }
    Ok(fs::remove_dir_all(state)?)
}

/// The folder under `target/` that holds a tool from the system's own release, fetched on first use.
pub fn unpack_tool(package: &str, tool: &str) -> Result<PathBuf> {
    let root = workspace::target_dir().join("tools").join(package);
    cache::refresh(&root, 0, || {
        eprintln!("Fetching {tool} from Debian into {} (once)", root.display());
        unpack(Suite::Host, &[package], &root)
    })
    .with_context(|| {
        format!("the tests need {tool}; install it, since Debian's could not be fetched")
    })?;
    Ok(root)
}

/// Gives apt a state of its own. The system's proxy settings still apply, but not its hooks.
fn configure_apt(suite: Suite, state: &Path) -> Result<()> {
    let mirror = mirror()?;
    ensure!(Path::new(KEYRING).exists(), "the package debian-archive-keyring is not installed");
    let (suite, installed) = match suite {
        Suite::Host => (host_release()?, fs::read("/var/lib/dpkg/status")?),
        Suite::Named(name) => (name.to_owned(), Vec::new()),
    };
    for folder in ["empty", "lists/partial", "cache/archives/partial"] {
        fs::create_dir_all(state.join(folder))?;
    }
    fs::write(state.join("status"), installed)?;
    let source = format!("deb [signed-by={KEYRING} target=Packages] {mirror} {suite} main\n");
    fs::write(state.join("sources.list"), source)?;
    let dir = state.display();
    let configuration = format!(
        r#"
        Dir::Etc::sourcelist "{dir}/sources.list";
        Dir::Etc::sourceparts "{dir}/empty";
        Dir::Etc::preferences "{dir}/empty/preferences";
        Dir::Etc::preferencesparts "{dir}/empty";
        Dir::State "{dir}";
        Dir::State::lists "{dir}/lists";
        Dir::State::status "{dir}/status";
        Dir::Cache "{dir}/cache";
        Dir::Cache::archives "{dir}/cache/archives";
        Dir::Log "{dir}";
        Acquire::Retries "3";
        APT::Update::Error-Mode "any";
        #clear APT::Default-Release;
        #clear APT::Update::Pre-Invoke;
        #clear APT::Update::Post-Invoke;
        #clear APT::Update::Post-Invoke-Success;
        "#
    );
    let lines: Vec<_> = configuration.lines().map(str::trim).collect();
    Ok(fs::write(state.join("apt.conf"), lines.join("\n"))?)
}

/// The code name of the Debian release that this machine runs.
fn host_release() -> Result<String> {
    let os = fs::read_to_string("/etc/os-release").unwrap_or_default();
    let field = |name| {
        os.lines().find_map(|line| line.strip_prefix(name)).map(|value| value.trim_matches('"'))
    };
    let release = field("VERSION_CODENAME=").filter(|_| field("ID=") == Some("debian"));
    Ok(release.context("this machine does not run Debian")?.to_owned())
}

fn mirror() -> Result<String> {
    if let Ok(mirror) = env::var("PYERR_DEBIAN_MIRROR") {
        return Ok(mirror);
    }
    let release = host_release()?;
    // apt reads its own sources, whichever format they are in.
    let format = "$(REPO_URI) $(RELEASE) $(COMPONENT)";
    let sources = Command::new("apt-get")
        .args(["indextargets", "--no-release-info", "--format", format])
        .read()?;
    let mirror = debian_mirror(&sources, &release);
    Ok(mirror
        .context("apt's sources name no Debian mirror; set PYERR_DEBIAN_MIRROR to one")?
        .to_owned())
}

/// Picks Debian's own archive from lines of `URI SUITE COMPONENT`.
///
/// A few third parties also call their suite by the release's name and their component `main`, so
/// an archive named `debian` wins. Debian's keyring would reject any other's signature.
fn debian_mirror<'a>(sources: &'a str, release: &str) -> Option<&'a str> {
    let suites = [release, "oldstable", "stable", "testing", "unstable", "sid"];
    let candidates =
        sources.lines().filter_map(|line| match line.split(' ').collect::<Vec<_>>()[..] {
            [uri, suite, "main"] if suites.contains(&suite) => Some((uri, suite)),
            _ => None,
        });
    let is_named_debian =
        |uri: &str| uri.trim_end_matches('/').trim_end_matches(".list").ends_with("/debian");
    candidates
        .filter(|&(uri, suite)| is_named_debian(uri) || suite == release)
        .min_by_key(|&(uri, suite)| (!is_named_debian(uri), suite != release))
        .map(|(uri, _)| uri)
}

#[cfg(test)]
mod tests {
    use super::debian_mirror;

    const OTHERS: &str = "https://cloud.example/apt/ cloud-sdk-bookworm main\n\
        https://containers.example/linux/debian/ bookworm stable\n\
        https://browser.example/deb/ stable main\n\
        http://mirror.example/debian-security/ bookworm-security main\n";

    #[test]
    fn third_party_sources_are_ignored() {
        assert_eq!(debian_mirror(OTHERS, "bookworm"), None);
    }

    #[test]
    fn debians_archive_wins_over_one_that_looks_like_it() {
        for mirror in ["http://mirror.example/debian/", "mirror+file:/etc/apt/mirrors/debian.list/"]
        {
            let sources =
                format!("{OTHERS}https://php.example/ bookworm main\n{mirror} bookworm main");
            assert_eq!(debian_mirror(&sources, "bookworm"), Some(mirror));
        }
    }

    #[test]
    fn a_mirror_may_have_any_name() {
        let sources = format!("{OTHERS}https://proxy.example/apt/ bookworm main");
        assert_eq!(debian_mirror(&sources, "bookworm"), Some("https://proxy.example/apt/"));
    }
}
