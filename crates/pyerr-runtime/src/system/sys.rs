//! The `sys` module, made when one of its attributes is first wanted.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Component, Path, PathBuf};

use super::stream::Stream;
use super::{Standard, environment, modules, spec, version};
use crate::prelude::*;
use crate::{hooks, recursion, types};

static MODULE: Root = Root::empty();
static ATTRIBUTES: Root<Dict> = Root::empty();

static FUNCTIONS: &[Method] = &[
    Method::no_arguments(c"exception", |_: &Object| indicator::handled().unwrap_or_else(none)),
    Method::no_arguments(c"exc_info", exc_info),
    Method::positional(c"exit", exit),
    Method::no_arguments(c"getrecursionlimit", |_: &Object| Int::new(recursion::limit().into())),
    Method::one_argument(c"setrecursionlimit", set_recursion_limit),
    Method::END,
];

/// An attribute of `sys`.
pub fn attribute(name: &Str) -> PyResult<Option<Owned>> {
    attributes()?.get(name)
}

/// Raises AttributeError if there is none.
pub fn required_attribute(name: &Str) -> PyResult<Owned> {
    module()?.attribute(name)
}

/// No value deletes.
pub fn set_attribute(name: &Str, value: Option<&Object>) -> PyResult<()> {
    match value {
        Some(value) => attributes()?.set(name, value),
        None => attributes()?.remove(name).map(drop),
    }
}

/// `sys.__dict__`.
pub fn attributes() -> PyResult<Owned<Dict>> {
    ATTRIBUTES.get_or_create(|| module()?.instance_dict())
}

pub(super) fn existing_attributes() -> Option<Owned<Dict>> {
    MODULE.get().and_then(|_| attributes().map_err(Raised::ignore).ok())
}

pub(super) fn module() -> PyResult<Owned> {
    MODULE.get_or_create(|| {
        let module = types::new_module(name!("sys"), FUNCTIONS)?;
        let (sys, environment) = (module.instance_dict()?, environment::get());
        spec::mark_built_in(&sys, name!("sys"))?;
        for (standard, original) in
            [(Standard::Output, name!("__stdout__")), (Standard::Error, name!("__stderr__"))]
        {
            let stream = Stream::open(standard)?;
            sys.set(standard.name(), &stream)?;
            sys.set(original, &stream)?;
        }
        let folders = environment
            .search_path
            .iter()
            .flat_map(|path| path.split(|&byte| byte == b':'))
            .map(absolute);
        let options = environment
            .warning_options
            .iter()
            .flat_map(|options| options.split(|&byte| byte == b','));
        sys.set(
            name!("path"),
            &*distinct_names(folders.map(|folder| folder.into_os_string().into_encoded_bytes()))?,
        )?;
        sys.set(
            name!("warnoptions"),
            &*distinct_names(options.filter(|option| !option.is_empty()))?,
        )?;
        sys.set(name!("argv"), &*distinct_names([b""].into_iter())?)?;
        version::describe(&sys)?;
        (hooks::get().add_sys_hooks)(&sys)?;
        sys.set(name!("modules"), &*modules::create_table(&module)?)?;
        Ok(module)
    })
}

/// Decodes each name as a file name is decoded, and leaves out repeats.
fn distinct_names(names: impl Iterator<Item = impl AsRef<[u8]>>) -> PyResult<Owned<List>> {
    let list = List::new()?;
    for name in names {
        let name = Str::from_path(name.as_ref())?;
        if !list.iter().any(|seen| seen.downcast().is_some_and(|seen| name.same_text(seen))) {
            list.push(&name)?;
        }
    }
    Ok(list)
}

/// Works on the text alone, following no link.
fn absolute(folder: &[u8]) -> PathBuf {
    let mut path = std::env::current_dir().unwrap_or_default();
    for component in Path::new(OsStr::from_bytes(folder)).components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => _ = path.pop(),
            _ => path.push(component),
        }
    }
    path
}

fn exc_info(_: &Object) -> PyResult<Owned<Tuple>> {
    let handled = indicator::handled();
    let Some(exception) = handled.as_deref().and_then(Object::downcast::<Exception>) else {
        return Tuple::from_owned([none(), none(), none()]);
    };
    Tuple::new(&[exception.class(), exception, &exception.traceback.get().unwrap_or_else(none)])
}

fn exit(_: &Object, arguments: &[&Object]) -> PyResult<Owned> {
    types::check_argument_count("exit", arguments.len(), 0, 1)?;
    Err(indicator::set_object(&exc::SystemExit, arguments.first().copied()))
}

fn set_recursion_limit(_: &Object, limit: &Object) -> PyResult<Owned> {
    match limit.to_c_int()? {
        ..1 => return Err(raise!(ValueError, "recursion limit must be greater or equal than 1")),
        limit => recursion::set_limit(limit),
    }
    Ok(none())
}
