//! Looking for a module's file in a list of folders.

use core::mem::offset_of;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use pyerr_runtime::prelude::*;
use pyerr_runtime::system::{self, Spec};

/// Python code is looked for too, since it hides a module of the same name in a later folder.
const CODE_EXTENSIONS: [&str; 2] = ["py", "pyc"];

pub enum Found {
    Extension {
        spec: Owned<Spec>,
        file: Owned<Str>,
    },
    /// Python code, with its folder if it is the `__init__` of a package.
    Source {
        file: Owned<Str>,
        folders: Option<Owned<List>>,
    },
    /// Folders of the module's name that have no `__init__`.
    Namespace(Owned<List>),
    Nothing,
}

/// Searches the `__path__` of the module's package, or else `sys.path`.
pub fn find(name: &Str, folders: Option<&Object>) -> PyResult<Found> {
    let folders = match folders.filter(|folders| !folders.is_none()) {
        Some(folders) => folders.owned(),
        None => system::required_attribute(name!("path"))?,
    };
    let Some(stem) = file_name(name)? else { return Ok(Found::Nothing) };
    let portions = List::new()?;
    for entry in folders.iterate()? {
        let Some(folder) = searchable_folder(&*entry?)? else { continue };
        let candidate = folder.join(&stem);
        if candidate.is_dir() {
            let (folder, own_folders) = (to_str(&candidate)?, List::new()?);
            own_folders.push(&folder)?;
            if let Some(found) = find_file(name, &candidate.join("__init__"), Some(own_folders))? {
                return Ok(found);
            }
            portions.push(&folder)?;
        }
        if let Some(found) = find_file(name, &candidate, None)? {
            return Ok(found);
        }
    }
    Ok(if portions.is_empty() { Found::Nothing } else { Found::Namespace(portions) })
}

/// The last part of a module's name, if a folder could list a file by it.
fn file_name(name: &Str) -> PyResult<Option<PathBuf>> {
    let stem = match to_path(&*name.after_last_dot()?) {
        Ok(stem) => stem,
        Err(raised) => return raised.catch(&exc::UnicodeEncodeError).map(|()| None),
    };
    let bytes = stem.as_os_str().as_bytes();
    Ok((!bytes.is_empty() && !bytes.contains(&b'/')).then_some(stem))
}

/// An entry that is not a str is passed over, and an empty one is the working directory.
fn searchable_folder(entry: &Object) -> PyResult<Option<PathBuf>> {
    let Some(entry) = entry.downcast::<Str>() else { return Ok(None) };
    let folder = to_path(entry)?;
    if folder.as_os_str().as_bytes().contains(&0) {
        return Err(raise!(ValueError, "stat: embedded null character in path"));
    }
    let here = std::env::current_dir().ok();
    Ok(match folder.as_os_str().as_bytes() {
        b"" | b"." => here,
        _ if folder.is_absolute() => Some(folder),
        _ => here.map(|here| here.join(folder.strip_prefix(".").unwrap_or(&folder))),
    })
}

fn find_file(name: &Str, stem: &Path, folders: Option<Owned<List>>) -> PyResult<Option<Found>> {
    let first_with = |extensions: &[&str]| {
        let with_extension = |extension: &&str| stem.with_added_extension(extension);
        extensions
            .iter()
            .map(with_extension)
            .find(|file| file.is_file())
            .as_deref()
            .map(to_str)
            .transpose()
    };
    let (major, minor) = (abi::PY_MAJOR_VERSION, abi::PY_MINOR_VERSION);
    let tagged = format!("cpython-{major}{minor}-x86_64-linux-gnu.so");
    if let Some(file) = first_with(&[&tagged, "abi3.so", "abi3-x86_64-linux-gnu.so", "so"])? {
        let spec = extension_spec(name, &file, folders.as_deref())?;
        return Ok(Some(Found::Extension { spec, file }));
    }
    Ok(first_with(&CODE_EXTENSIONS)?.map(|file| Found::Source { file, folders }))
}

pub fn extension_spec(name: &Str, file: &Str, folders: Option<&List>) -> PyResult<Owned<Spec>> {
    let loader = FileLoader::new(name, file)?;
    Spec::new(name, &loader, Some(file), folders)
}

fn to_path(text: &Str) -> PyResult<PathBuf> {
    Ok(OsStr::from_bytes(text.to_path()?.as_bytes()).into())
}

fn to_str(path: &Path) -> PyResult<Owned<Str>> {
    Str::from_path(path.as_os_str().as_bytes())
}

pub static FILE_LOADER_TYPE: Type = Type::define(c"_frozen_importlib_external.ExtensionFileLoader")
    .size_of::<FileLoader>()
    .container::<FileLoader>()
    .members(LOADER_MEMBERS)
    .build();

static LOADER_MEMBERS: &[Member] = &[
    Member::object(c"name", offset_of!(FileLoader, name)),
    Member::object(c"path", offset_of!(FileLoader, path)),
    Member::END,
];

/// The `__loader__` of a module that came from a file.
#[repr(C)]
struct FileLoader {
    header: Object,
    name: Field,
    path: Field,
}

view!(FileLoader: Object, |object| object.is_exactly(&FILE_LOADER_TYPE));
container!(FileLoader { name, path });

impl FileLoader {
    fn new(name: &Str, file: &Str) -> PyResult<Owned<Self>> {
        let loader = FILE_LOADER_TYPE.allocate::<Self>(0)?;
        loader.name.set(name.owned_object());
        loader.path.set(file.owned_object());
        Ok(loader)
    }
}
