//! Opening an extension's shared library, and naming all that it lacks when that fails.

use std::collections::BTreeSet;
use std::ffi::{CString, OsStr};
use std::os::unix::ffi::OsStrExt;

use object::LittleEndian;
use object::elf::{FileHeader64, SHT_DYNSYM};
use object::read::elf::{FileHeader, Sym};
use pyerr_runtime::exceptions::raise_import_error;
use pyerr_runtime::prelude::*;

use super::InitFunction;
use super::initialize::EntryName;

/// What the dynamic linker writes between a library's path and the first name that it cannot bind.
const UNDEFINED_SYMBOL: &[u8] = b": undefined symbol: ";

/// Loads a library for good, since objects may point into it for as long as the process lives.
pub fn init_function(name: &Str, file: &Str) -> PyResult<InitFunction> {
    let refuse = |name: &Str, message: PyResult<Owned<Str>>| {
        message.map_or(Raised, |text| {
            raise_import_error(&exc::ImportError, &text, Some(name), Some(file))
        })
    };
    let entry = EntryName::of(name)?;
    let library = match open(file.to_path()?.as_bytes()) {
        Ok(library) => library,
        Err(reason) => {
            let message = with_every_missing_name(&reason).unwrap_or(reason);
            return Err(refuse(&*Str::new(&entry.module)?, Str::from_path(&message)));
        }
    };
    // SAFETY: a function of this name is an init function.
    let init = unsafe {
        core::mem::transmute::<*mut c_void, Option<InitFunction>>(look_up(
            library,
            entry.symbol().as_bytes(),
        ))
    };
    init.ok_or_else(|| {
        let mut symbol = entry.symbol();
        if versions::HAS_UNIFIED_SLOTS {
            let hook = symbol.replacen("PyInit", "PyModExport", 1);
            if !look_up(library, hook.as_bytes()).is_null() {
                return refuse(
                    name,
                    text!("pyerr cannot start a module from {}; it needs {}", &*hook, &*symbol),
                );
            }
            symbol = format!("{hook} or {symbol}");
        }
        refuse(name, text!("dynamic module does not define module export function ({})", &*symbol))
    })
}

/// Binds every name at once, so that a missing one is found before even a constructor runs.
fn open(path: &[u8]) -> Result<*mut c_void, Vec<u8>> {
    let path = CString::new(path).map_err(|error| error.to_string())?;
    // An extension need not name libm, which libpython always brings along.
    pyerr_runtime::math::open();
    // SAFETY: whoever put the file on the path vouches for it. A failure leaves a message.
    unsafe {
        let library = libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL);
        if library.is_null() {
            Err(CStr::from_ptr(libc::dlerror()).to_bytes().to_vec())
        } else {
            Ok(library)
        }
    }
}

/// NULL if there is no such symbol.
fn look_up(library: *mut c_void, symbol: &[u8]) -> *mut c_void {
    // SAFETY: the handle is that of an open library, or RTLD_DEFAULT.
    CString::new(symbol)
        .map_or(core::ptr::null_mut(), |symbol| unsafe { libc::dlsym(library, symbol.as_ptr()) })
}

/// The linker stops at one name. This adds the library's other unbound names from Python's C API.
#[cold]
fn with_every_missing_name(reason: &[u8]) -> Option<Vec<u8>> {
    let at =
        reason.windows(UNDEFINED_SYMBOL.len()).rposition(|window| window == UNDEFINED_SYMBOL)?;
    let (path, first) = (&reason[..at], &reason[at + UNDEFINED_SYMBOL.len()..]);
    let image = std::fs::read(OsStr::from_bytes(path)).ok()?;
    let is_missing = |name: &&[u8]| {
        name.strip_prefix(b"_").unwrap_or(name).starts_with(b"Py")
            && look_up(libc::RTLD_DEFAULT, name).is_null()
    };
    let missing: BTreeSet<_> = required_names(&image)?.filter(is_missing).chain([first]).collect();
    let names = Vec::from_iter(missing);
    (names.len() > 1)
        .then(|| [path, b": undefined symbols: ", &names.join(b", ".as_slice())].concat())
}

fn required_names(image: &[u8]) -> Option<impl Iterator<Item = &[u8]>> {
    let sections =
        FileHeader64::<LittleEndian>::parse(image).ok()?.sections(LittleEndian, image).ok()?;
    let table = sections.symbols(LittleEndian, image, SHT_DYNSYM).ok()?;
    let required =
        table.iter().filter(|symbol| symbol.is_undefined(LittleEndian) && !symbol.is_weak());
    Some(required.filter_map(move |symbol| table.symbol_name(LittleEndian, symbol).ok()))
}
