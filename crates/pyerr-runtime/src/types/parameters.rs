//! Checking the arguments of the library's own functions, with libpython's messages.

use crate::prelude::*;

pub(super) fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

/// Matches a call's arguments to parameter names, with Argument Clinic's errors. The first
/// `required` must be given, and only the first `most_positional` may be given by position.
pub fn bind_arguments<const N: usize>(
    function: &str,
    names: [&str; N],
    required: usize,
    most_positional: usize,
    positional: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<[Option<Owned>; N]> {
    check_totals(
        function,
        N,
        required,
        most_positional,
        positional.len(),
        keywords.map_or(0, Dict::len),
    )?;
    let mut bound: [Option<Owned>; N] =
        core::array::from_fn(|index| positional.get(index).map(Object::owned));
    let (mut repeated, mut unknown) = (None, None);
    for (keyword, value) in keywords.into_iter().flat_map(Dict::iter) {
        match keyword
            .downcast::<Str>()
            .and_then(|keyword| names.iter().position(|name| keyword.is_text(name)))
        {
            Some(index) if index < positional.len() => {
                repeated = Some(repeated.unwrap_or(index).min(index))
            }
            Some(index) => bound[index] = Some(value),
            None => unknown = unknown.or(Some(keyword)),
        }
    }
    if let Some(index) = bound[..required].iter().position(Option::is_none) {
        return Err(raise!(
            TypeError,
            "{}() missing required argument '{}' (pos {})",
            function,
            names[index],
            index + 1
        ));
    }
    if let Some(index) = repeated {
        return Err(raise!(
            TypeError,
            "argument for {}() given by name ('{}') and position ({})",
            function,
            names[index],
            index + 1
        ));
    }
    unknown.map_or(Ok(bound), |keyword| Err(unexpected_keyword(function, &keyword, &names)))
}

#[cold]
fn unexpected_keyword(function: &str, keyword: &Object, names: &[&str]) -> Raised {
    match keyword.downcast::<Str>() {
        Some(keyword) => {
            crate::spelling::unexpected_keyword(&format_args!("{function}()"), keyword, names)
        }
        None => raise!(TypeError, "keywords must be strings"),
    }
}

fn check_totals(
    function: &str,
    most: usize,
    required: usize,
    most_positional: usize,
    positional: usize,
    keywords: usize,
) -> PyResult<()> {
    let given = positional + keywords;
    if given > most {
        let kind = if positional == 0 { "keyword " } else { "" };
        Err(raise!(
            TypeError,
            "{}() takes at most {} {}argument{} ({} given)",
            function,
            most,
            kind,
            plural(most),
            given
        ))
    } else if positional <= most_positional {
        Ok(())
    } else if most_positional == 0 {
        Err(raise!(TypeError, "{}() takes no positional arguments", function))
    } else {
        let (bound, ending) = (
            if required < most_positional { "at most" } else { "exactly" },
            plural(most_positional),
        );
        Err(raise!(
            TypeError,
            "{}() takes {} {} positional argument{} ({} given)",
            function,
            bound,
            most_positional,
            ending,
            positional
        ))
    }
}

/// "f expected at least 1 argument, got 0", and its kin.
pub fn check_argument_count(
    function: &str,
    given: usize,
    least: usize,
    most: usize,
) -> PyResult<()> {
    if (least..=most).contains(&given) {
        return Ok(());
    }
    let (bound, expected) = if given < least { ("at least ", least) } else { ("at most ", most) };
    let bound = if least == most { "" } else { bound };
    Err(raise!(
        TypeError,
        "{} expected {}{} argument{}, got {}",
        function,
        bound,
        expected,
        plural(expected),
        given
    ))
}

/// "f() takes no keyword arguments".
#[inline]
pub fn reject_keywords(function: &dyn Piece, keywords: Option<&Dict>) -> PyResult<()> {
    if keywords.is_none_or(Dict::is_empty) {
        return Ok(());
    }
    Err(raise!(TypeError, "{}() takes no keyword arguments", Clipped(function, 200)))
}

/// A type's name as messages about a wrong argument give it, where `None` stands for itself.
pub fn kind_of(argument: &Object) -> &CStr {
    if argument.is_none() { c"None" } else { argument.class().c_name() }
}
