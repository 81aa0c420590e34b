//! Writing to any object that has a `write` method.

use pyerr_runtime::prelude::*;

/// Writes the repr of `object`, or its str if `flags` has `Py_PRINT_RAW`.
#[export]
fn PyFile_WriteObject(
    object: Option<&Object>,
    file: Option<&Object>,
    flags: c_int,
) -> PyResult<()> {
    let write = file
        .ok_or_else(|| raise!(TypeError, "writeobject with NULL file"))?
        .attribute(name!("write"))?;
    let text = match object {
        Some(object) if flags & abi::Py_PRINT_RAW != 0 => object.str()?,
        Some(object) => object.repr()?,
        None => name!("<NULL>").owned(),
    };
    write.call(&[&text]).map(drop)
}

/// Writes UTF-8 text. If an error is already set, fails without writing.
#[export]
fn PyFile_WriteString(text: &CStr, file: Option<&Object>) -> PyResult<()> {
    indicator::check()?;
    let file = file.ok_or_else(|| raise!(SystemError, "null file for PyFile_WriteString"))?;
    pyerr_runtime::system::write_str(file, &*Str::from_utf8(text.to_bytes())?)
}
