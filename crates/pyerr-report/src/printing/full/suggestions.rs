//! The "Did you mean" that follows the message of an error about a name.

use pyerr_runtime::frames::{Frame, Traceback};
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::spelling::{
    LONGEST_DIFFERENCE, TOO_MANY_CANDIDATES, nearest, nearest_of_any_number,
};
use pyerr_runtime::system;

use super::hints;
use crate::printing::unless_none;

/// `sys.stdlib_module_names`.
const STANDARD_MODULES: &str = include_str!("standard_modules.txt");

/// The names in libpython's `builtins`, in its order. Ours holds only some of them.
const BUILTIN_NAMES: &str = include_str!("builtin_names.txt");

/// `message`, with what advice there is for `error`.
pub fn append_to(
    message: Owned<Str>,
    error: &Object,
    traceback: Option<&Traceback>,
) -> PyResult<Owned<Str>> {
    if versions::SUGGESTIONS_ARE_THOROUGH
        && let Some(message) = for_a_standard_module(error)?
    {
        return Ok(message);
    }
    let is_name_error = error.is_a(&exc::NameError);
    let attribute = if error.is_a(&exc::ImportError) {
        name!("name_from")
    } else if is_name_error || error.is_a(&exc::AttributeError) {
        name!("name")
    } else {
        return Ok(message);
    };
    let Some(wanted) = unless_none(error.optional_attribute(attribute)?) else {
        return Ok(message);
    };
    let Some(wanted) = wanted.downcast::<Str>() else {
        // libpython looks for it in a set, and so fails on one that has no hash.
        return if is_name_error { wanted.hash().map(|_| message) } else { Ok(message) };
    };

    if versions::SUGGESTIONS_ARE_THOROUGH
        && error.is_a(&exc::AttributeError)
        && let Some(owner) = error.optional_attribute(name!("obj"))?
        && let Some(hint) = hints::for_a_foreign_name(&owner, wanted.as_utf8()?)
    {
        return text!("{}. {}", message, hint);
    }

    let frame = traceback.and_then(|traceback| traceback.entries().last()?.frame());
    let meant = suggest(error, wanted, frame.as_deref())?.filter(|meant| !meant.is_empty());
    let mut text = Text::new();
    text.write(&message)?;
    if let Some(meant) = &meant {
        write_suggestion(&mut text, error, wanted, meant)?;
    }
    if is_name_error && is_standard_module(wanted) {
        write_text!(
            text,
            "{} you forget to import '{}'?",
            if meant.is_some() { " Or did" } else { ". Did" },
            wanted
        )?;
    }
    text.finish()
}

fn write_suggestion(text: &mut Text, error: &Object, wanted: &Str, meant: &Str) -> PyResult<()> {
    if !versions::SUGGESTIONS_ARE_THOROUGH {
        return write_text!(text, ". Did you mean: '{}'?", meant);
    }
    // Names that are not ASCII may look alike, so their escapes are shown too.
    let is_plain = meant.code_points().all(|character| character < 0x80);
    let escaped = |name: &Str| if is_plain { Str::new("") } else { text!(" ({})", name.ascii()?) };
    if error.is_a(&exc::AttributeError) {
        let (new, old) = (escaped(meant)?, escaped(wanted)?);
        write_text!(text, ". Did you mean '.{}'{} instead of '.{}'{}?", meant, new, wanted, old)
    } else {
        write_text!(text, ". Did you mean: '{}'{}?", meant, escaped(meant)?)
    }
}

fn is_standard_module(name: &Str) -> bool {
    let is_in = |names: &str| names.split_whitespace().any(|module| name.is_text(module));
    let [added, removed] = versions::STANDARD_MODULE_CHANGES;
    is_in(added) || (is_in(STANDARD_MODULES) && !is_in(removed))
}

/// What replaces the message of a ModuleNotFoundError for a part of the standard library.
fn for_a_standard_module(error: &Object) -> PyResult<Option<Owned<Str>>> {
    if !error.is_a(&exc::ModuleNotFoundError) || !error.attribute(name!("name_from"))?.is_none() {
        return Ok(None);
    }
    let name = error.attribute(name!("name"))?;
    let name = name.downcast::<Str>().filter(|name| is_standard_module(name));
    name.map(|name| text!("Standard library module {} was not found", ReprOf(name))).transpose()
}

fn suggest(error: &Object, wanted: &Str, frame: Option<&Frame>) -> PyResult<Option<Owned<Str>>> {
    let wants_private = is_private(wanted);
    let names = if error.is_a(&exc::AttributeError) {
        let owner = error.attribute(name!("obj"))?;
        let is_inside_owner =
            frame.map_or(Ok(None), own_instance)?.is_some_and(|instance| instance.is(&owner));
        or_nothing(attribute_names(&owner, wants_private || is_inside_owner))?
    } else if error.is_a(&exc::ImportError) {
        or_nothing(top_package(error).and_then(|module| attribute_names(&module, wants_private)))?
    } else if let Some(frame) = frame {
        if let Some(instance) = own_instance(frame)?
            && or_nothing(instance.optional_attribute(wanted))?.is_some()
        {
            return text!("self.{}", wanted).map(Some);
        }
        names_in_scope(frame)?
    } else {
        return Ok(None);
    };
    let spellings = names.iter().map(|name| name.as_utf8()).collect::<PyResult<Vec<_>>>()?;
    let spelling = wanted.as_utf8()?.as_bytes();
    let mut meant = nearest(spelling, &spellings);
    if versions::SUGGESTIONS_ARE_THOROUGH
        && meant.is_none()
        && names.len() <= TOO_MANY_CANDIDATES
        && wanted.len() <= LONGEST_DIFFERENCE
    {
        // libpython's second search allows one more candidate than its first.
        meant = nearest_of_any_number(spelling, &spellings);
        if meant.is_none() && error.is_a(&exc::AttributeError) {
            return hints::nested(&*error.attribute(name!("obj"))?, &names, wanted);
        }
    }
    meant.map(|meant| Str::new(meant)).transpose()
}

/// Looking for candidates may fail without spoiling the report.
fn or_nothing<T: Default>(result: PyResult<T>) -> PyResult<T> {
    result.or_else(|raised| raised.catch(&exc::Exception).map(|()| T::default()))
}

fn is_private(name: &Str) -> bool {
    name.code_point(0) == Some('_'.into())
}

/// The frame's local `self`.
fn own_instance(frame: &Frame) -> PyResult<Option<Owned>> {
    frame.locals()?.downcast::<Dict>().map_or(Ok(None), |locals| locals.get(name!("self")))
}

/// What `__import__(error.name)` returns.
fn top_package(error: &Object) -> PyResult<Owned> {
    let name = error.attribute(name!("name"))?;
    let name =
        name.downcast::<Str>().ok_or_else(|| raise!(TypeError, "module name must be a string"))?;
    system::import(name)?;
    let top_length = name.code_points().take_while(|&character| character != '.'.into()).count();
    system::import(&*name.substring(0, top_length)?)
}

/// The sorted result of `__dir__`.
fn attribute_names(owner: &Object, with_private: bool) -> PyResult<Vec<Owned<Str>>> {
    // On a class, the first call finds the method meant for its instances.
    let listing = owner.call_method(name!("__dir__"), &[]).or_else(|raised| {
        raised.catch(&exc::TypeError)?;
        owner.class().call_method(name!("__dir__"), &[owner])
    })?;
    let mut names = Vec::new();
    gather(&mut names, &listing)?;
    names.retain(|name| with_private || !is_private(name));
    names.sort_unstable_by(|a, b| a.code_points().cmp(b.code_points()));
    Ok(names)
}

fn names_in_scope(frame: &Frame) -> PyResult<Vec<Owned<Str>>> {
    let mut names = Vec::new();
    gather(&mut names, &*frame.locals()?)?;
    gather(&mut names, &*frame.globals()?)?;
    let mut builtins = Vec::new();
    gather(&mut builtins, &*frame.builtins()?)?;
    if !frame.has_own_builtins() {
        for standard in
            BUILTIN_NAMES.split_whitespace().chain(versions::ADDED_BUILTINS.split_whitespace())
        {
            names.try_push(Str::new(standard)?)?;
            builtins.retain(|name| !name.is_text(standard));
        }
    }
    names.try_grow(builtins.len())?;
    names.append(&mut builtins);
    Ok(names)
}

fn gather(names: &mut Vec<Owned<Str>>, iterable: &Object) -> PyResult<()> {
    for item in iterable.iterate()? {
        if let Ok(name) = item?.downcast_into() {
            names.try_push(name)?;
        }
    }
    Ok(())
}
