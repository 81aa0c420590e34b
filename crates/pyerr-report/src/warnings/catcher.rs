//! `catch_warnings`: saves the module's state on entry, and puts it back on exit.

use core::cell::Cell;

use pyerr_runtime::prelude::*;
use pyerr_runtime::system;

use super::{filters, module, registry, settings, show};
use crate::signature::Signature;

pub static CATCHER_TYPE: Type = Type::define(wording::CATCH_WARNINGS)
    .doc(c"A context in which changes to the filters are temporary, and warnings can be recorded.")
    .size_of::<Catcher>()
    .container::<Catcher>()
    .construct(Catcher::construct)
    .repr(Catcher::repr)
    .methods(METHODS)
    .build();

static METHODS: &[Method] = &[
    Method::no_arguments(c"__enter__", Catcher::enter),
    Method::positional(c"__exit__", Catcher::exit),
    Method::END,
];

#[repr(C)]
struct Catcher {
    header: Object,
    module: Field,
    records: Cell<bool>,
    // The arguments for `simplefilter`, if there is an action.
    action: Field,
    category: Field,
    line: Field,
    append: Field,
    /// Set once it has been entered.
    saved_filters: Field<List>,
    saved_show: Field,
    saved_log: Field<List>,
}

view!(Catcher: Object, |object| object.is_exactly(&CATCHER_TYPE));
container!(Catcher {
    module,
    action,
    category,
    line,
    append,
    saved_filters,
    saved_show,
    saved_log
});

impl Catcher {
    fn construct(
        class: &Type,
        positional: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<Owned<Self>> {
        let names = ["record", "module", "action", "category", "lineno", "append"];
        let signature = Signature::method("catch_warnings.__init__", names, 0).keyword_only_from(0);
        let [record, target, action, category, line, append] =
            signature.bind(positional, keywords)?;
        let this = class.allocate::<Self>(0)?;
        this.records.set(module::is_true(record)?);
        this.module.set(
            target
                .filter(|target| !target.is_none())
                .map_or_else(|| system::import(settings::module_name()), Ok)?,
        );
        this.action.set(action.filter(|action| !action.is_none()));
        this.category.set(category);
        this.line.set(line);
        this.append.set(append);
        Ok(this)
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        text!("catch_warnings({})", if self.records.get() { "record=True" } else { "" })
    }

    fn enter(&self) -> PyResult<Owned> {
        if self.saved_filters.is_set() {
            return Err(raise!(RuntimeError, "Cannot enter {} twice", ReprOf(self)));
        }
        let target = self.module.get().unwrap_or_else(none);
        let (filters, copy) = (filters::of(&target)?, List::new()?);
        filters.iter().try_for_each(|filter| copy.push(&filter))?;
        self.saved_show.set(show::SHOW.get(&target)?);
        self.saved_log.set(show::LOG.get());
        self.saved_filters.set(filters);
        target.set_attribute(name!("filters"), Some(&copy))?;
        registry::filters_changed();

        let log = self.records.get().then(List::new).transpose()?;
        if let Some(log) = &log {
            show::LOG.set(log.clone());
            show::SHOW.set(&target, None)?;
        }
        if self.action.is_set() {
            module::add_simple_filter(
                &target,
                [&self.action, &self.category, &self.line, &self.append].map(Field::get),
            )?;
        }
        Ok(log.map_or_else(none, Owned::into_object))
    }

    fn exit(&self, _exception: &[&Object]) -> PyResult<Owned> {
        let filters = self.saved_filters.get();
        let filters = filters.ok_or_else(|| {
            raise!(RuntimeError, "Cannot exit {} without entering first", ReprOf(self))
        })?;
        let target = self.module.get().unwrap_or_else(none);
        target.set_attribute(name!("filters"), Some(&filters))?;
        show::LOG.set(self.saved_log.get());
        show::SHOW.set(&target, self.saved_show.get())?;
        registry::filters_changed();
        Ok(none())
    }
}
