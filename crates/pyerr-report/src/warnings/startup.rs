//! Turning `sys.warnoptions`, the entries of PYTHONWARNINGS, into filters.

use pyerr_runtime::prelude::*;
use pyerr_runtime::system;

use super::option::{Invalid, WarningOption};
use super::pattern::{self, Pattern};
use super::{filters, regex};

pub fn apply_options(module: &Object) -> PyResult<()> {
    for entry in system::required_attribute(name!("warnoptions"))?.iterate()? {
        let entry = pattern::lossy(&*entry?.str()?)?;
        if let Err(fault) = apply(module, &entry)? {
            report(&fault)?;
        }
    }
    Ok(())
}

fn apply<'a>(module: &Object, entry: &'a str) -> PyResult<Result<(), Invalid<'a>>> {
    let option = match WarningOption::parse(entry) {
        Ok(option) => option,
        Err(fault) => return Ok(Err(fault)),
    };
    let (category, line) = match (category(option.category)?, option.line) {
        (Ok(category), Ok(line)) => (category, Int::new(line)?),
        (Err(fault), _) | (_, Err(fault)) => return Ok(Err(fault)),
    };
    // The message is a prefix, but the module is a whole name.
    let message = Pattern::compile(&*Str::new(&regex::escape(option.message))?, true)?;
    let end = if option.module.is_empty() { "" } else { wording::END_OF_PATTERN };
    let origin = Pattern::compile(&*text!("{}{}", regex::escape(option.module), end)?, false)?;
    filters::add(module, [&*Str::new(option.action)?, &message, &category, &origin, &line], false)
        .map(Ok)
}

fn category(path: &str) -> PyResult<Result<Owned<Type>, Invalid<'_>>> {
    if path.is_empty() {
        return Ok(Ok(exc::Warning.owned()));
    }
    let (module_name, name) = path.rsplit_once('.').unwrap_or(("builtins", path));
    // `warnings` is being made, and importing it would start this over.
    if module_name == "warnings" {
        return Ok(Err(Invalid::UnknownCategory(path)));
    }
    let module = match system::import(&*Str::new(module_name)?) {
        Ok(module) => module,
        Err(raised) => {
            return raised.catch(&exc::ImportError).map(|()| Err(Invalid::ModuleName(module_name)));
        }
    };
    let found = module.optional_attribute(&*Str::new(name)?)?.ok_or(Invalid::UnknownCategory(path));
    Ok(found.and_then(|found| {
        let class =
            found.downcast_into::<Type>().ok().filter(|class| class.is_subtype_of(&exc::Warning));
        class.ok_or(Invalid::NotACategory(path))
    }))
}

fn report(fault: &Invalid<'_>) -> PyResult<()> {
    let quoted = |field| Str::new(field).map(Owned::into_object);
    let (reason, culprit) = match *fault {
        Invalid::TooManyFields(entry) => ("too many fields (max 5):", quoted(entry)),
        Invalid::Action(action) => ("invalid action:", quoted(action)),
        Invalid::Line(line) => ("invalid lineno", quoted(line)),
        Invalid::NegativeLine(line) => ("invalid lineno", Int::new(line).map(Owned::into_object)),
        Invalid::ModuleName(name) => ("invalid module name:", quoted(name)),
        Invalid::UnknownCategory(name) => ("unknown warning category:", quoted(name)),
        Invalid::NotACategory(name) => ("invalid warning category:", quoted(name)),
    };
    let (mut text, culprit) = (Text::new(), culprit?);
    write_text!(text, "Invalid -W option ignored: {} {}\n", reason, ReprOf(&culprit))?;
    system::write_stderr(&text);
    Ok(())
}
