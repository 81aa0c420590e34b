//! `--module` and `--call`: the command runs itself again, as a host for the checked library.

mod parser;
mod quoted;

use std::ffi::{CStr, CString, OsString, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::{self, Path};
use std::{env, fs};

use anyhow::{Context, Result, bail, ensure};
pub use parser::parse;
use pyerr_records::{Script, Statement};

use crate::launch::prepended;

/// Names the file that holds the script for the host.
const SCRIPT_VARIABLE: &str = "PYERR_CHECK_SCRIPT";

/// Writes the script in `scratch`, and returns the variables under which a host runs it.
pub fn environment(
    module: &Path,
    statements: &[Statement],
    scratch: &Path,
) -> Result<Vec<(&'static str, OsString)>> {
    let shown = module.display();
    fs::metadata(module).with_context(|| format!("cannot open {shown}"))?;
    let module = path::absolute(module)?;
    let file_name =
        module.file_name().and_then(|name| name.to_str()).filter(|name| name.ends_with(".so"));
    let file_name = file_name
        .with_context(|| format!("{shown} is not an extension module, whose name ends with .so"))?;

    // A module in a package may import its siblings by their full names.
    let mut name = file_name.split('.').next().unwrap_or_default().to_owned();
    let mut root = module.parent().context("a file has a folder")?;
    while let Some((parent, package)) =
        root.parent().zip(root.file_name()).filter(|_| root.join("__init__.py").is_file())
    {
        (root, name) = (parent, format!("{}.{name}", package.to_string_lossy()));
    }
    ensure!(
        !root.as_os_str().as_bytes().contains(&b':'),
        "cannot import from {}, which has a : in its path",
        root.display()
    );
    let script = scratch.join("script.json");
    fs::write(
        &script,
        serde_json::to_vec(&Script {
            module: name,
            file: module.clone().into(),
            statements: statements.to_vec(),
        })?,
    )?;
    Ok(vec![(SCRIPT_VARIABLE, script.into()), prepended("PYTHONPATH", root.as_os_str())])
}

/// Loads the library where extension modules can see it, has it run the script, and returns its status.
pub fn host(library: &Path) -> Result<u8> {
    let script = CString::new(fs::read(
        env::var_os(SCRIPT_VARIABLE).context("only pyerr itself runs this command")?,
    )?)?;
    let path = CString::new(library.as_os_str().as_bytes())?;
    // SAFETY: the strings are terminated, and the checked library defines the function with this signature.
    unsafe {
        let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_GLOBAL);
        let entry = if handle.is_null() {
            handle
        } else {
            libc::dlsym(handle, c"pyerr_run_script".as_ptr())
        };
        if entry.is_null() {
            bail!(
                "cannot use the checked library: {}",
                CStr::from_ptr(libc::dlerror()).to_string_lossy()
            );
        }
        let run = core::mem::transmute::<*mut c_void, unsafe extern "C" fn(*const c_char) -> c_int>(
            entry,
        );
        Ok(run(script.as_ptr()) as u8)
    }
}
