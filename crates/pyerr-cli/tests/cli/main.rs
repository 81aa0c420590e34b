//! The `pyerr` command, run as a user runs it.

mod faults;
mod modules;
mod reports;
mod usage;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use pyerr_toolchain::{Abi, Checker, Language, Profile, Run, workspace};
use serde_json::Value;
use tempfile::TempDir;

static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let chosen = std::env::var_os("PYERR_CHECKED_LIBRARY").map(PathBuf::from);
    chosen.unwrap_or_else(|| Checker::build_library(Abi::DEFAULT, profile()).unwrap())
});

/// Optimisation changes the library's own frames, so the tests use the build that is installed.
fn profile() -> Profile {
    Profile::from_dev_flag(
        std::env::var("PYERR_DEV").is_ok_and(|value| value == "1" || value == "true"),
    )
}

/// A folder to build and run in.
struct Bench(TempDir);

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

fn program(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/programs/{name}.c"))
}

impl Bench {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        std::fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }

    /// Builds `./program`, linked to libpyerr.
    fn compile(&self, source: &Path, flags: &[&str]) {
        self.build(source, "program", &[flags, &[LIBRARY.to_str().unwrap()]].concat());
    }

    fn build(&self, source: &Path, output: &str, flags: &[&str]) {
        let mut compiler = Language::of(source).unwrap().compiler();
        compiler
            .current_dir(self.0.path())
            .arg(source)
            .args(["-Wall", "-Wextra", "-Werror", "-o", output])
            .args(flags);
        compiler
            .arg("-I")
            .arg(workspace::include_dir())
            .arg("-I")
            .arg(program("").parent().unwrap());
        compiler.args(["-pthread", "-lm"]).run().unwrap();
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("PYERR_CHECKED_LIBRARY", &*LIBRARY)
            .env_remove("CLICOLOR_FORCE");
        command
    }

    fn pyerr(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(self.command(env!("CARGO_BIN_EXE_pyerr")).args(arguments))
    }
}

impl Outcome {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Self {
            status: output.status.code().unwrap(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}: {}", self.stderr))
    }

    /// The kind and the line of each finding in a JSON report, sorted.
    fn findings(&self) -> Vec<(String, u64)> {
        let report = self.json();
        let pair = |finding: &Value| {
            (
                finding["kind"].as_str().unwrap().to_owned(),
                finding["location"]["line"].as_u64().unwrap_or(0),
            )
        };
        let mut findings: Vec<_> =
            report["findings"].as_array().unwrap().iter().map(pair).collect();
        findings.sort();
        findings
    }

    #[track_caller]
    fn assert(&self, status: i32, phrases: &[&str]) {
        assert_eq!(self.status, status, "{}", self.stderr);
        for phrase in phrases {
            assert!(self.stderr.contains(phrase), "no {phrase:?} in:\n{}", self.stderr);
        }
    }
}
