//! The path of one warning: past its registry, through the filters, to being raised or shown.

use pyerr_runtime::exceptions::lazy;
use pyerr_runtime::prelude::*;
use pyerr_runtime::{strings, system};

use super::action::Action;
use super::filters::Subject;
use super::record::Record;
use super::registry::Registry;
use super::{settings, show};

pub struct Warning<'a> {
    pub category: &'a Object,
    /// The category's argument, or an instance, whose own class then is the category.
    pub message: &'a Object,
    /// The object that a ResourceWarning is about.
    pub source: Option<&'a Object>,
}

/// Where a warning comes from.
pub struct Place<'a> {
    pub filename: &'a Object,
    pub line: c_int,
    /// By default, the file's name without ".py". `None`, the object, drops the warning.
    pub module: Option<&'a Object>,
    pub registry: Option<&'a Object>,
}

/// A warning as the filters see it.
struct Content<'a> {
    category: &'a Object,
    text: Owned,
    /// Absent while nobody could tell that it is, so that a hidden warning never needs one.
    instance: Option<Owned>,
}

impl<'a> Warning<'a> {
    /// With no frame to blame, a warning belongs to `sys`.
    pub fn issue(self) -> PyResult<()> {
        let (sys, registry_name) = (system::attributes()?, name!("__warningregistry__"));
        let registry = match sys.get(registry_name)? {
            Some(registry) => registry,
            None => Dict::new().and_then(|registry| {
                sys.set(registry_name, &registry).map(|()| registry.into_object())
            })?,
        };
        let module =
            sys.get(name!("__name__"))?.filter(|name| name.is_none() || Str::is_instance(name));
        let module = module.as_deref().unwrap_or(name!("<string>"));
        self.issue_at(Place {
            filename: name!("<sys>"),
            line: 0,
            module: Some(module),
            registry: Some(&registry),
        })
    }

    pub fn issue_at(self, place: Place<'_>) -> PyResult<()> {
        if place.module.is_some_and(Object::is_none) {
            return Ok(());
        }
        let not_a_dict = || raise!(TypeError, "'registry' must be a dict or None");
        let entries = place.registry.filter(|registry| !registry.is_none());
        let entries =
            entries.map(|entries| entries.downcast().ok_or_else(not_a_dict)).transpose()?;
        let module = match place.module {
            None if !versions::WARNINGS_KEEP_THEIR_MODULE => Some(module_of(place.filename)?),
            given => given.map(Object::owned),
        };
        let content = self.content()?;

        let (registry, line) =
            (entries.map(Registry::open).transpose()?, Int::new(place.line.into())?);
        let key = || Tuple::new(&[&content.text, content.category, &line]);
        if let Some(registry) =
            registry.filter(|registry| registry.needs_search(content.instance.is_none()))
            && registry.contains(&*key()?)?
        {
            return Ok(());
        }
        let verdict = Subject {
            text: &content.text,
            category: content.category,
            module: module.as_deref(),
            filename: place.filename,
            line: place.line,
        }
        .judge()?;
        let is_due = match verdict.action() {
            Some(Action::Ignore) => false,
            Some(Action::Always) => true,
            Some(Action::Error) => {
                return Err(indicator::set_object(content.category, Some(&*content.instance()?)));
            }
            limited => {
                registry.map_or(Ok(()), |registry| registry.add(&*key()?))?;
                content.is_first(limited.ok_or_else(|| verdict.unrecognized())?, registry)?
            }
        };
        if !is_due {
            return Ok(());
        }
        let (instance, nothing) = (content.instance()?, none());
        let source = self.source.unwrap_or(&nothing);
        let record = Record::new([
            &instance,
            content.category,
            place.filename,
            &line,
            &nothing,
            &nothing,
            source,
        ])?;
        record.module.set(module);
        show::dispatch(&record)
    }

    fn content(&self) -> PyResult<Content<'a>> {
        let Self { category, message, .. } = *self;
        if message.is_exactly(&strings::STR_TYPE)
            && lazy::class_for_message(category).is_some()
            && !indicator::is_set()
        {
            Ok(Content { category, text: message.owned(), instance: None })
        } else if message.is_instance_of(&exc::Warning)? {
            Ok(Content {
                category: message.class(),
                text: message.str()?.into_object(),
                instance: Some(message.owned()),
            })
        } else {
            Ok(Content {
                category,
                text: message.owned(),
                instance: Some(category.call(&[message])?),
            })
        }
    }
}

impl Content<'_> {
    fn instance(&self) -> PyResult<Owned> {
        self.instance.clone().map_or_else(|| self.category.call(&[&self.text]), Ok)
    }

    /// For a warning that is new on its line: whether it is also new in the action's scope.
    fn is_first(&self, action: Action, registry: Option<Registry<'_>>) -> PyResult<bool> {
        let key = Tuple::new(&[&self.text, self.category])?;
        match (action, registry) {
            (Action::Once | Action::Module, Some(registry)) => registry.add_if_absent(&key),
            (Action::Once, None) => {
                Registry::open(&*settings::ONCE_REGISTRY.get()?)?.add_if_absent(&key)
            }
            _ => Ok(true),
        }
    }
}

pub(super) fn module_of(filename: &Object) -> PyResult<Owned> {
    let filename = filename.downcast::<Str>().ok_or_else(indicator::bad_argument)?;
    let stem = filename.len().saturating_sub(".py".len());
    Ok(if filename.is_empty() {
        name!("<unknown>").owned_object()
    } else if filename.code_points().skip(stem).eq(".py".chars().map(u32::from)) {
        filename.substring(0, stem)?.into_object()
    } else {
        filename.owned_object()
    })
}
