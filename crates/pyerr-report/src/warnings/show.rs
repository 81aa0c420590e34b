//! Showing a warning, through `showwarning` and `formatwarning` if a program has replaced them.

use pyerr_runtime::prelude::*;
use pyerr_runtime::{lifecycle, strings, system};

use super::record::Record;
use super::settings;
use crate::source;

/// A function of the module that a program may replace.
pub struct Hook {
    name: fn() -> &'static Str,
    original: Root,
}

pub static SHOW: Hook = Hook { name: || name!("showwarning"), original: Root::empty() };
pub static FORMAT: Hook = Hook { name: || name!("formatwarning"), original: Root::empty() };

/// Where warnings go instead, inside `catch_warnings(record=True)`.
pub static LOG: Root<List> = Root::empty();

impl Hook {
    pub fn note_original(&'static self, module: &Object) -> PyResult<()> {
        self.get(module).map(|function| self.original.set(function))
    }

    pub fn get(&self, module: &Object) -> PyResult<Owned> {
        module.attribute((self.name)())
    }

    /// No function puts the original back.
    pub fn set(&self, module: &Object, function: Option<Owned>) -> PyResult<()> {
        module.set_attribute((self.name)(), function.or_else(|| self.original.get()).as_deref())
    }

    fn replacement(&self) -> PyResult<Option<Owned>> {
        let Some(module) = system::imported_module(settings::module_name())? else {
            return Ok(None);
        };
        let is_original =
            |function: &Owned| self.original.get().is_some_and(|original| original.is(function));
        Ok(module.optional_attribute((self.name)())?.filter(|function| !is_original(function)))
    }
}

pub fn dispatch(record: &Record) -> PyResult<()> {
    if !lifecycle::is_stopping() {
        system::import(settings::module_name())
            .map(drop)
            .or_else(|raised| raised.catch(&exc::ImportError))?;
    }
    let Some(hook) = SHOW.replacement()? else { return show(record) };
    if !hook.is_callable() {
        return Err(raise!(
            TypeError,
            "warnings.showwarning() must be set to a function or method"
        ));
    }
    let [message, category, filename, lineno, file, line, _] = record.values();
    hook.call(&[&message, &category, &filename, &lineno, &file, &line]).map(drop)
}

/// What the original `showwarning` does.
pub fn show(record: &Record) -> PyResult<()> {
    if let Some(log) = LOG.get() {
        return log.push(record);
    }
    let [message, category, filename, lineno, file, line, _] = record.values();
    let file = match file.is_none() {
        true if lifecycle::is_stopping() => system::attribute(name!("stderr"))?.unwrap_or(file),
        true => system::required_attribute(name!("stderr"))?,
        false => file,
    };
    if file.is_none() {
        return Ok(());
    }
    let written = match FORMAT.replacement()? {
        Some(hook) => {
            let text = hook.call(&[&message, &category, &filename, &lineno, &line])?;
            file.call_method(name!("write"), &[&text]).map(drop)
        }
        None => system::write(&file, &format(record)?),
    };
    written.or_else(|raised| raised.catch(&exc::OSError))
}

/// What the original `formatwarning` does.
pub fn format(record: &Record) -> PyResult<Text> {
    let [message, category, filename, lineno, _, line, source] = record.values();
    let (mut text, category) = (Text::new(), category.attribute(name!("__name__"))?);
    write_text!(
        text,
        "{}:{}: {}: {}\n",
        StrOf(&filename),
        StrOf(&lineno),
        StrOf(&category),
        StrOf(&message)
    )?;

    let line = if line.is_none() { source_line(&filename, &lineno) } else { Some(line.str()?) };
    if let Some(line) = line.filter(|line| !line.is_empty()) {
        write_text!(text, "  {}\n", trimmed(&line)?)?;
    }
    if !source.is_none() && !lifecycle::is_stopping() {
        write_text!(
            text,
            "{}: Enable tracemalloc to get the object allocation traceback\n",
            StrOf(&category)
        )?;
    }
    Ok(text)
}

fn source_line(filename: &Object, lineno: &Object) -> Option<Owned<Str>> {
    let lineno = lineno.downcast::<Int>()?.to_i64()?.try_into().ok()?;
    source::cached_line(filename.downcast()?, lineno).map_err(Raised::ignore).ok()?
}

fn trimmed(line: &Str) -> PyResult<Owned<Str>> {
    let mut visible = (0..line.len())
        .filter(|&index| !line.code_point(index).is_some_and(strings::characters::is_space));
    let Some(first) = visible.next() else { return Str::new("") };
    line.substring(first, visible.next_back().unwrap_or(first) + 1)
}
