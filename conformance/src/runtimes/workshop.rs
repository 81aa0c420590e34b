//! Building cases with headers that may lack what they need. Unlike the suite's own builder it
//! forgives warnings, and keeps the compiler's complaints as a result.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use pyerr_toolchain::cache::{digest, refresh};
use pyerr_toolchain::{Abi, Language, Run, fastest_linker, workspace};

use crate::case::{Case, files_under};
use crate::symbols::imports;

const FLAGS: [&str; 10] = [
    "-std=gnu11",
    "-pipe",
    "-fPIC",
    "-fdiagnostics-color=never",
    "-DCASE_PORTABLE",
    "-D_GNU_SOURCE=1",
    // Before 3.13, a format with `#` needs it.
    "-DPY_SSIZE_T_CLEAN=",
    // Newer compilers stop at these, even in a fixture that the case does not use.
    "-Wno-error=implicit-function-declaration",
    "-Wno-error=int-conversion",
    "-Wno-error=incompatible-pointer-types",
];
const LINK_FLAGS: [&str; 3] = ["-pthread", "-lm", "-ldl"];

/// The folder of the C files that only this mode needs.
pub fn support_dir() -> PathBuf {
    workspace::root().join("conformance/src/runtimes/c")
}

/// What the compiler made of a case.
#[derive(Debug)]
pub struct Compiled {
    /// None if it does not compile.
    pub object: Option<PathBuf>,
    /// The external names that its own code uses.
    pub imports: BTreeSet<String>,
    pub diagnostics: String,
    /// A digest of everything that it was built from.
    pub key: u64,
}

/// Builds cases against one set of headers.
#[derive(Debug)]
pub struct Workshop {
    dir: PathBuf,
    include_dirs: Vec<PathBuf>,
    /// The version of the reference.
    abi: Abi,
    key: u64,
}

impl Workshop {
    /// Builds the harness, on its portable path.
    pub fn new(include_dirs: &[PathBuf], abi: Abi) -> Result<Self> {
        let harness = workspace::root().join("conformance/harness");
        let sources =
            [harness.join("case.c"), harness.join("main.c"), support_dir().join("module.c")];
        let own_headers = [files_under(&harness, "h")?, files_under(&support_dir(), "h")?].concat();
        let mut inputs = [sources.as_slice(), &own_headers].concat();
        for dir in include_dirs {
            inputs.extend(files_under(dir, "h")?);
        }
        let contents = inputs.iter().map(fs::read).collect::<Result<Vec<_>, _>>()?;
        let mut compiler = Language::C.compiler();
        let compiler = (compiler.arg("--version").read()?, format!("{compiler:?}"));
        let workshop = Self {
            dir: workspace::target_dir()
                .join(format!("conformance/runtimes/headers-{:016x}", digest((include_dirs, abi)))),
            abi,
            include_dirs: include_dirs.to_vec(),
            key: digest((compiler, contents, FLAGS, LINK_FLAGS)),
        };

        let dir = workshop.harness_dir();
        refresh(&dir, workshop.key, || {
            for header in &own_headers {
                fs::copy(header, dir.join(header.file_name().context("a header has a name")?))?;
            }
            workshop.compiler(&dir).arg("-c").args(&sources).read()?;
            // Reading Python.h is most of the work of compiling a case.
            workshop
                .compiler(&dir)
                .args(["-xc-header", "prelude.h", "-o", "prelude.h.gch"])
                .read()?;
            // From an archive, so that a case's own main() wins.
            Command::new("ar").current_dir(&dir).args(["rcs", "main.a", "main.o"]).read().map(drop)
        })
        .context("cannot build the harness")?;
        Ok(workshop)
    }

    fn harness_dir(&self) -> PathBuf {
        self.dir.join("harness")
    }

    fn compiler(&self, folder: &Path) -> Command {
        let mut compiler = Language::C.compiler();
        compiler
            .current_dir(folder)
            .env("LC_ALL", "C")
            .args(FLAGS)
            .arg(format!("-DCASE_REFERENCE_MINOR={}", self.abi.minor))
            .arg("-I")
            .arg(self.harness_dir());
        for dir in &self.include_dirs {
            compiler.arg("-I").arg(dir);
            // Debian's pyconfig.h forwards to a folder beside this one.
            compiler.arg("-idirafter").arg(dir.join(".."));
        }
        compiler
    }

    pub fn compile(&self, case: &Case) -> Result<Compiled> {
        let dir = self.dir.join(&case.name).join("compiled");
        let (object, log) = (dir.join("case.o"), dir.join("diagnostics"));
        let key = digest((self.key, case.digest()?));
        refresh(&dir, key, || {
            // From its own folder, so that `__FILE__` holds no path of this machine.
            let (folder, file) =
                case.source.parent().zip(case.source.file_name()).context("a case is a file")?;
            let mut compiler = self.compiler(folder);
            if case.opens_with_harness() {
                compiler.arg("-include").arg(self.harness_dir().join("prelude.h"));
            }
            let output = compiler.arg("-c").arg(file).arg("-o").arg(&object).output()?;
            let diagnostics = String::from_utf8_lossy(&output.stderr);
            // A compiler that was killed, or found the disk full, says nothing about the headers.
            let blames_a_line =
                diagnostics.contains(": error: ") || diagnostics.contains("No such file");
            ensure!(
                output.status.success() || blames_a_line,
                "the compiler failed:\n{diagnostics}"
            );
            Ok(fs::write(&log, &*diagnostics)?)
        })?;
        let object = object.exists().then_some(object);
        let imports = object.as_deref().map(imports).transpose()?.unwrap_or_default();
        Ok(Compiled { object, imports, diagnostics: fs::read_to_string(log)?, key })
    }

    /// Links a compiled case into a program that asks the loader for `libpython`.
    pub fn link_program(&self, case: &Compiled, libpython: &Path) -> Result<PathBuf> {
        self.link(case, "program", "case", digest(libpython), |linker| {
            linker.args(["-pie", "main.a", "-Wl,--no-as-needed,--allow-shlib-undefined,-z,lazy"]);
            linker.arg(libpython);
        })
    }

    /// Links a compiled case into the extension module `pyerr_case`.
    pub fn link_module(&self, case: &Compiled, suffix: &str) -> Result<PathBuf> {
        // Without -Bsymbolic, a name in the interpreter would take the place of the case's own.
        self.link(case, &format!("module{suffix}"), &format!("pyerr_case{suffix}"), 0, |linker| {
            linker.args(["-shared", "module.o", "-Wl,-Bsymbolic"]);
        })
    }

    fn link(
        &self,
        case: &Compiled,
        folder: &str,
        file: &str,
        key: u64,
        complete: impl FnOnce(&mut Command),
    ) -> Result<PathBuf> {
        let object = case.object.as_deref().context("it did not compile")?;
        let dir = object.parent().context("an object is in a folder")?.with_file_name(folder);
        refresh(&dir, digest((case.key, key)), || {
            let mut linker = Language::C.compiler();
            linker.current_dir(self.harness_dir()).args(fastest_linker()).arg(object).arg("case.o");
            complete(&mut linker);
            linker.args(LINK_FLAGS).arg("-o").arg(dir.join(file)).read().map(drop)
        })?;
        Ok(dir.join(file))
    }
}
