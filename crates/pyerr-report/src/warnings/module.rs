//! The functions of the `warnings` module.

use pyerr_runtime::prelude::*;
use pyerr_runtime::types;

use super::action::Action;
use super::catcher::CATCHER_TYPE;
use super::issue::{Place, Warning};
use super::pattern::Pattern;
use super::record::{RECORD_TYPE, Record};
use super::{filters, registry, settings, show, startup};
use crate::signature::Signature;

static FUNCTIONS: &[Method] = &[
    Method::keywords(c"warn", warn),
    Method::keywords(c"warn_explicit", warn_explicit),
    Method::keywords(c"simplefilter", simple_filter),
    Method::keywords(c"filterwarnings", filter_warnings),
    Method::keywords(c"resetwarnings", reset_warnings),
    Method::keywords(c"showwarning", show_warning),
    Method::keywords(c"formatwarning", format_warning),
    Method::END,
];

pub fn create_module() -> PyResult<Owned> {
    let module = types::new_module(settings::module_name(), FUNCTIONS)?;
    let attributes = module.instance_dict()?;
    attributes.set(name!("WarningMessage"), &RECORD_TYPE)?;
    attributes.set(name!("catch_warnings"), &CATCHER_TYPE)?;
    settings::FILTERS.add_to(&attributes)?;
    settings::DEFAULT_ACTION.add_to(&attributes)?;
    settings::ONCE_REGISTRY.add_to(&attributes)?;
    show::SHOW.note_original(&module)?;
    show::FORMAT.note_original(&module)?;
    startup::apply_options(&module)?;
    Ok(module)
}

fn warn(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let names = ["message", "category", "stacklevel", "source", "skip_file_prefixes"];
    let [message, category, level, source, prefixes] =
        types::bind_arguments("warn", names, 1, 4, positional, keywords)?;
    // With no frames to walk, the level and the prefixes are only checked.
    level.map(|level| level.index()).transpose()?;
    let prefixes = prefixes
        .as_deref()
        .map(|prefixes| typed::<Tuple>(prefixes, "warn", "skip_file_prefixes", "tuple"))
        .transpose()?;

    let (message, category) =
        (message.unwrap_or_else(none), category.filter(|category| !category.is_none()));
    let category: &Object = if message.is_instance_of(&exc::Warning)? {
        message.class()
    } else {
        category.as_deref().unwrap_or(&exc::UserWarning)
    };
    if category.is_subclass(&exc::Warning).map_err(Raised::ignore) != Ok(true) {
        if wording::OF_3_15
            && let Some(class) = category.downcast::<Type>()
        {
            return Err(raise!(
                TypeError,
                "category must be a Warning subclass, not class '{}'",
                class.fully_qualified_name()?
            ));
        }
        return Err(raise!(
            TypeError,
            "category must be a Warning subclass, not '{}'",
            category.class()
        ));
    }
    if let Some(prefix) =
        prefixes.into_iter().flat_map(Tuple::as_slice).find(|prefix| !Str::is_instance(prefix))
    {
        return Err(raise!(TypeError, "Found non-str '{}' in skip_file_prefixes.", prefix.class()));
    }
    Warning { category, message: &message, source: source.as_deref() }.issue().map(|()| none())
}

fn warn_explicit(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let names = [
        "message",
        "category",
        "filename",
        "lineno",
        "module",
        "registry",
        "module_globals",
        "source",
    ];
    let [message, category, filename, line, module, registry, globals, source] =
        types::bind_arguments("warn_explicit", names, 4, names.len(), positional, keywords)?;
    let [message, category, filename, line, globals] =
        [message, category, filename, line, globals].map(|value| value.unwrap_or_else(none));
    let (filename, line) =
        (typed::<Str>(&filename, "warn_explicit", "filename", "str")?, line.to_c_int()?);
    if !globals.is_none() && !Dict::is_instance(&globals) {
        if wording::OF_3_15 {
            return Err(raise!(
                TypeError,
                "module_globals must be {}, not {}",
                wording::A_DICT,
                globals.class().fully_qualified_name()?
            ));
        }
        return Err(raise!(
            TypeError,
            "module_globals must be a dict, not '{}'",
            Clipped(globals.class(), 200)
        ));
    }
    let place = Place { filename, line, module: module.as_deref(), registry: registry.as_deref() };
    Warning { category: &category, message: &message, source: source.as_deref() }
        .issue_at(place)
        .map(|()| none())
}

fn typed<'a, T: View>(
    argument: &'a Object,
    function: &str,
    parameter: &str,
    expected: &str,
) -> PyResult<&'a T> {
    let found: &dyn Piece = if argument.is_none() { &"None" } else { argument.class() };
    argument.downcast().ok_or_else(|| {
        raise!(
            TypeError,
            "{}() argument '{}' must be {}, not {}",
            function,
            parameter,
            expected,
            found
        )
    })
}

fn simple_filter(module: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let signature =
        Signature::function("simplefilter", ["action", "category", "lineno", "append"], 1);
    add_simple_filter(module, signature.bind(positional, keywords)?).map(|()| none())
}

/// `simplefilter`, with its arguments in order.
pub fn add_simple_filter(
    module: &Object,
    [action, category, line, append]: [Option<Owned>; 4],
) -> PyResult<()> {
    let (action, line) = (checked_action(action)?, checked_line(line)?);
    let category = category.as_deref().unwrap_or(&exc::Warning);
    filters::add(module, [&action, &none(), category, &none(), &line], is_true(append)?)
}

fn filter_warnings(
    module: &Object,
    positional: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned> {
    let signature = Signature::function(
        "filterwarnings",
        ["action", "message", "category", "module", "lineno", "append"],
        1,
    );
    let [action, message, category, origin, line, append] = signature.bind(positional, keywords)?;
    let (action, message) = (checked_action(action)?, checked_pattern(message, "message")?);
    let category = category.as_deref().unwrap_or(&exc::Warning);
    if !category.downcast::<Type>().is_some_and(|category| category.is_subtype_of(&exc::Warning)) {
        return Err(raise!(TypeError, "category must be a Warning subclass"));
    }
    let (origin, line) = (checked_pattern(origin, "module")?, checked_line(line)?);
    let (message, origin) = (Pattern::compile(&message, true)?, Pattern::compile(&origin, false)?);
    filters::add(module, [&action, &message, category, &origin, &line], is_true(append)?)
        .map(|()| none())
}

fn checked_action(action: Option<Owned>) -> PyResult<Owned> {
    let action = action.unwrap_or_else(none);
    let is_known = action
        .downcast::<Str>()
        .is_some_and(|action| Action::find(|name| action.is_text(name)).is_some());
    if is_known {
        Ok(action)
    } else {
        Err(raise!(ValueError, "invalid action: {}", ReprOf(&action)))
    }
}

fn checked_pattern(source: Option<Owned>, parameter: &str) -> PyResult<Owned<Str>> {
    let source = source.unwrap_or_else(|| name!("").owned_object());
    source.downcast_into().map_err(|_| raise!(TypeError, "{} must be a string", parameter))
}

fn checked_line(line: Option<Owned>) -> PyResult<Owned<Int>> {
    let Some(line) = line else { return Int::new(0) };
    let line =
        line.downcast_into::<Int>().map_err(|_| raise!(TypeError, "lineno must be an int"))?;
    if line.is_negative() {
        Err(raise!(ValueError, "lineno must be an int >= 0"))
    } else {
        Ok(line)
    }
}

pub fn is_true(flag: Option<Owned>) -> PyResult<bool> {
    flag.map_or(Ok(false), |flag| flag.is_true())
}

fn reset_warnings(module: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    Signature::function("resetwarnings", [], 0).bind(positional, keywords)?;
    let filters = filters::of(module)?;
    (0..filters.len()).rev().for_each(|index| drop(filters.remove(index)));
    registry::filters_changed();
    Ok(none())
}

fn show_warning(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let signature = Signature::function(
        "showwarning",
        ["message", "category", "filename", "lineno", "file", "line"],
        4,
    );
    let [message, category, filename, lineno, file, line] =
        signature.bind_or_none(positional, keywords)?;
    show::show(&*Record::new([&message, &category, &filename, &lineno, &file, &line, &none()])?)
        .map(|()| none())
}

fn format_warning(_: &Object, positional: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Str>> {
    let signature = Signature::function(
        "formatwarning",
        ["message", "category", "filename", "lineno", "line"],
        4,
    );
    let [message, category, filename, lineno, line] =
        signature.bind_or_none(positional, keywords)?;
    show::format(&*Record::new([
        &message,
        &category,
        &filename,
        &lineno,
        &none(),
        &line,
        &none(),
    ])?)?
    .finish()
}
