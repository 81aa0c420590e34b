//! What an `import` statement adds to importing one name: relative names, and the list after `from`.

use pyerr_runtime::prelude::*;
use pyerr_runtime::{hooks, system};

use super::{Purpose, import, import_for};

/// As `PyImport_ImportModuleLevelObject`.
pub fn statement(
    name: &Str,
    globals: Option<&Object>,
    from_list: Option<&Object>,
    level: c_int,
) -> PyResult<Owned> {
    let full_name = match level {
        ..0 => return Err(raise!(ValueError, "level must be >= 0")),
        0 => name.owned(),
        _ => resolve(name, &*package_of(globals)?, level)?,
    };
    let module = import(&full_name)?;
    if let Some(names) = from_list
        && names.is_true()?
    {
        if module.optional_attribute(name!("__path__"))?.is_some() {
            import_members(&module, names, Listing::FromList)?;
        }
        return Ok(module);
    }
    // `import a.b.c` binds `a`.
    let Some(first_dot) = name.code_points().position(|code| code == u32::from('.')) else {
        return Ok(module);
    };
    import_for(
        Purpose::AsPackage,
        &*full_name.substring(0, full_name.len() - (name.len() - first_dot))?,
    )
}

fn resolve(name: &Str, package: &Str, level: c_int) -> PyResult<Owned<Str>> {
    if package.is_empty() {
        return Err(raise!(ImportError, "attempted relative import with no known parent package"));
    }
    let base = (1..level).try_fold(package.owned(), |base, _| {
        let beyond = || raise!(ImportError, "attempted relative import beyond top-level package");
        base.substring(0, base.last_dot().ok_or_else(beyond)?)
    })?;
    if name.is_empty() { Ok(base) } else { text!("{}.{}", base, name) }
}

/// The package of the module whose attributes these are.
fn package_of(globals: Option<&Object>) -> PyResult<Owned<Str>> {
    let nameless = || raise!(KeyError, "'__name__' not in globals");
    let globals: &Dict = globals
        .ok_or_else(nameless)?
        .downcast()
        .ok_or_else(|| raise!(TypeError, "globals must be {}", wording::A_DICT))?;
    let present = |key: &Str| globals.get(key).map(|value| value.filter(|value| !value.is_none()));
    let as_str = |value: Owned, label: &str| {
        value.downcast_into::<Str>().map_err(|_| raise!(TypeError, "{} must be a string", label))
    };
    match (present(name!("__package__"))?, present(name!("__spec__"))?) {
        (Some(package), spec) => {
            let package = as_str(package, "package")?;
            if let Some(spec) = spec
                && !package.equals(&*spec.attribute(name!("parent"))?)?
            {
                hooks::warn(&exc::DeprecationWarning, name!("__package__ != __spec__.parent"))?;
            }
            Ok(package)
        }
        (None, Some(spec)) => as_str(spec.attribute(name!("parent"))?, "__spec__.parent"),
        (None, None) => {
            let complaint = name!(
                "can't resolve package from __spec__ or __package__, falling back on __name__ and __path__"
            );
            hooks::warn(&exc::ImportWarning, complaint)?;
            let name = as_str(globals.get(name!("__name__"))?.ok_or_else(nameless)?, "__name__")?;
            if globals.contains_key(name!("__path__"))? {
                return Ok(name);
            }
            name.substring(0, name.last_dot().unwrap_or(0))
        }
    }
}

/// Where a list of a package's members came from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Listing {
    FromList,
    All,
}

fn import_members(package: &Object, names: &Object, listing: Listing) -> PyResult<()> {
    let package_name = || package.attribute(name!("__name__"));
    for member in names.iterate()? {
        let member = member?;
        let Some(member) = member.downcast::<Str>() else {
            let list = match listing {
                Listing::FromList => text!("``from list''")?,
                Listing::All => text!("{}.__all__", StrOf(&*package_name()?))?,
            };
            let kind = member.class().attribute(name!("__name__"))?;
            return Err(raise!(TypeError, "Item in {} must be str, not {}", list, StrOf(&kind)));
        };
        if !member.is_text("*") {
            if package.optional_attribute(member)?.is_none() {
                import_if_present(&*text!("{}.{}", StrOf(&*package_name()?), member)?)?;
            }
        } else if listing == Listing::FromList
            && let Some(all) = package.optional_attribute(name!("__all__"))?
        {
            import_members(package, &all, Listing::All)?;
        }
    }
    Ok(())
}

/// A member that is not a submodule is no error here: the caller finds out when it looks for it.
fn import_if_present(name: &Str) -> PyResult<()> {
    let Err(raised) = import(name) else { return Ok(()) };
    let error = raised.into_exception();
    let is_absent = error.is_a(&exc::ModuleNotFoundError)
        && name.equals(&*error.attribute(name!("name"))?)?
        && system::imported_module(name)?.is_none();
    if is_absent { Ok(()) } else { Err(indicator::reraise(error)) }
}
