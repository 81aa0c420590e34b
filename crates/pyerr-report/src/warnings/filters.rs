//! The list of filters, each a tuple of action, message, category, module and line.

use pyerr_runtime::prelude::*;

use super::action::Action;
use super::issue::module_of;
use super::pattern::Pattern;
use super::{registry, settings};

pub fn defaults() -> PyResult<Owned<List>> {
    let (filters, any, any_line) = (List::new()?, none(), Int::new(0)?);
    filters.push(&*Tuple::new(&[
        name!("default"),
        &any,
        &exc::DeprecationWarning,
        name!("__main__"),
        &any_line,
    ])?)?;
    for category in [
        &exc::DeprecationWarning,
        &exc::PendingDeprecationWarning,
        &exc::ImportWarning,
        &exc::ResourceWarning,
    ] {
        filters.push(&*Tuple::new(&[name!("ignore"), &any, category, &any, &any_line])?)?;
    }
    Ok(filters)
}

/// What a filter looks at.
pub struct Subject<'a> {
    pub text: &'a Object,
    pub category: &'a Object,
    pub module: Option<&'a Object>,
    pub filename: &'a Object,
    pub line: c_int,
}

/// The name of an action, and the filter that gave it, if one did.
pub struct Verdict {
    name: Owned<Str>,
    filter: Option<Owned>,
}

impl Verdict {
    pub fn action(&self) -> Option<Action> {
        Action::find(|name| self.name.is_text(name))
    }

    pub fn unrecognized(self) -> Raised {
        let filter = self.filter.unwrap_or_else(none);
        raise!(
            RuntimeError,
            "Unrecognized action ({}) in warnings.filters:\n {}",
            ReprOf(&self.name),
            ReprOf(&filter)
        )
    }
}

impl Subject<'_> {
    fn is_from(&self, wanted: &Object) -> PyResult<bool> {
        match self.module {
            Some(module) => matches(wanted, module),
            None if wanted.is_none() || Str::is_instance(wanted) => Ok(wanted.is_none()),
            None => {
                let path = module_of(self.filename)?.str()?;
                if matches(wanted, &path)? {
                    return Ok(true);
                }
                // Any tail of the path may be the module's name.
                let path = path.as_utf8()?;
                let name = path.strip_suffix("/__init__").unwrap_or(path).replace('/', ".");
                let starts = name.match_indices('.').map(|(dot, _)| dot + 1);
                for start in starts.chain([0]) {
                    if matches(wanted, &*Str::new(&name[start..])?)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
        }
    }

    /// The first filter that matches decides.
    pub fn judge(&self) -> PyResult<Verdict> {
        for (index, filter) in settings::FILTERS.get()?.iter().enumerate() {
            let Some(&[action, message, category, module, line]) =
                filter.downcast().map(Tuple::as_slice)
            else {
                return Err(raise!(
                    ValueError,
                    "{} item {} isn't a 5-tuple",
                    wording::WARNING_FILTERS,
                    index
                ));
            };
            let wrong_action = || {
                raise!(TypeError, "action must be a string, not '{}'", Clipped(action.class(), 200))
            };
            let name = action.downcast::<Str>().ok_or_else(wrong_action)?;
            // Every field is tested, so that a damaged one is reported whatever the others say.
            let fits = matches(message, self.text)? & self.is_from(module)?;
            if fits & self.category.is_subclass(category)? & self.is_on(line)? {
                return Ok(Verdict { name: name.owned(), filter: Some(filter) });
            }
        }
        Ok(Verdict { name: settings::DEFAULT_ACTION.get()?, filter: None })
    }

    fn is_on(&self, line: &Object) -> PyResult<bool> {
        let line =
            line.downcast::<Int>().ok_or_else(|| raise!(TypeError, "an integer is required"))?;
        let line = line
            .to_i64()
            .ok_or_else(|| raise!(OverflowError, "Python int too large to convert to C ssize_t"))?;
        Ok(line == 0 || line == i64::from(self.line))
    }
}

/// `None` matches anything and a str only itself. Any other object is asked to `match`.
fn matches(pattern: &Object, subject: &Object) -> PyResult<bool> {
    if pattern.is_none() {
        Ok(true)
    } else if let Some(expected) = pattern.downcast::<Str>() {
        let incomparable =
            || raise!(TypeError, "Can't compare str and {}", Clipped(subject.class(), 100));
        Ok(expected.same_text(subject.downcast().ok_or_else(incomparable)?))
    } else if let Some(pattern) = pattern.downcast::<Pattern>() {
        pattern.matches(subject)
    } else {
        pattern.call_method(name!("match"), &[subject])?.is_true()
    }
}

/// The list that a `warnings` module now has.
pub fn of(module: &Object) -> PyResult<Owned<List>> {
    let filters = module.optional_attribute(name!("filters"))?;
    filters.map_or_else(List::new, |filters| {
        filters.downcast_into().map_err(|_| raise!(TypeError, "warnings.filters must be a list"))
    })
}

/// Puts a filter first, or last unless it is already there.
pub fn add(module: &Object, filter: [&Object; 5], goes_last: bool) -> PyResult<()> {
    let (filters, filter) = (of(module)?, Tuple::new(&filter)?);
    let is_same = |(index, old): (usize, Owned)| {
        old.equals(&filter).map(|same| same.then_some(index)).transpose()
    };
    let twin = filters.iter().enumerate().find_map(is_same).transpose()?;
    if !goes_last {
        drop(twin.and_then(|twin| filters.remove(twin)));
        filters.insert(0, &filter)?;
    } else if twin.is_none() {
        filters.push(&filter)?;
    }
    registry::filters_changed();
    Ok(())
}
