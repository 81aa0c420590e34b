//! The methods of `str`.

use super::characters::is_space;
use super::parameters::{CodecArguments, bounds, limit, str_argument};
use super::{CodePoints, codecs};
use crate::prelude::*;
use crate::types::{bind_arguments, check_argument_count};

pub(super) static METHODS: [Method; 15] = [
    Method::FORMAT,
    Method::keywords(c"encode", encode),
    Method::positional(c"endswith", |this, arguments| {
        has_affix(this, arguments, "endswith", |text, end| text.ends_with(end))
    }),
    Method::positional(c"find", find),
    Method::one_argument(c"join", Str::join),
    Method::no_arguments(c"lower", Str::lower),
    Method::positional(c"lstrip", |this, arguments| strip(this, arguments, "lstrip", Ends::Start)),
    Method::keywords(c"replace", replace),
    Method::positional(c"rstrip", |this, arguments| strip(this, arguments, "rstrip", Ends::End)),
    Method::keywords(c"split", split),
    Method::keywords(c"splitlines", split_lines),
    Method::positional(c"startswith", |this, arguments| {
        has_affix(this, arguments, "startswith", |text, start| text.starts_with(start))
    }),
    Method::positional(c"strip", |this, arguments| strip(this, arguments, "strip", Ends::Both)),
    Method::no_arguments(c"upper", Str::upper),
    Method::END,
];

fn encode(this: &Str, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Bytes>> {
    let [encoding, errors] =
        bind_arguments("encode", ["encoding", "errors"], 0, 2, arguments, keywords)?;
    let codec = CodecArguments::new("encode", &encoding, &errors)?;
    codecs::encode(this, codec.encoding.map(CStr::to_bytes), codec.handler())
}

fn find(this: &Str, arguments: &[&Object]) -> PyResult<Owned<Int>> {
    check_argument_count("find", arguments.len(), 1, 3)?;
    let needle = str_argument("find", "1", arguments[0])?;
    let (start, end) = bounds(&arguments[1..])?;
    Int::new(
        this.find_between(needle.contents(), start, end, true).map_or(-1, |index| index as i64),
    )
}

fn has_affix(
    this: &Str,
    arguments: &[&Object],
    name: &str,
    test: fn(CodePoints, CodePoints) -> bool,
) -> PyResult<Owned> {
    check_argument_count(name, arguments.len(), 1, 3)?;
    let (start, end) = bounds(&arguments[1..])?;
    let alternatives = arguments[0].downcast::<Tuple>();
    for affix in alternatives.map_or(&arguments[..1], Tuple::as_slice) {
        let Some(affix) = affix.downcast::<Str>() else {
            let class = Clipped(affix.class(), 100);
            return Err(match alternatives {
                Some(_) => {
                    raise!(TypeError, "tuple for {} must only contain str, not {}", name, class)
                }
                None => raise!(
                    TypeError,
                    "{} first arg must be str or a tuple of str, not {}",
                    name,
                    class
                ),
            });
        };
        if this.window(start, end).is_some_and(|(_, window)| test(window, affix.contents())) {
            return Ok(boolean(true));
        }
    }
    Ok(boolean(false))
}

fn replace(this: &Str, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Str>> {
    let [old, new, ..] = arguments.as_slice() else {
        return Err(raise!(
            TypeError,
            "replace() takes at least 2 positional arguments ({} given)",
            arguments.len()
        ));
    };
    let [_, _, count] = bind_arguments("replace", ["", "", "count"], 2, 3, arguments, keywords)?;
    this.replace(
        str_argument("replace", "1", old)?,
        str_argument("replace", "2", new)?,
        limit(count)?,
    )
}

fn split(this: &Str, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<List>> {
    let [separator, cuts] =
        bind_arguments("split", ["sep", "maxsplit"], 0, 2, arguments, keywords)?;
    let cuts = limit(cuts)?;
    let separator =
        separator.as_deref().filter(|separator| !separator.is_none()).map(|separator| {
            let refuse = || {
                raise!(TypeError, "must be str or None, not {}", Clipped(separator.class(), 100))
            };
            separator.downcast().ok_or_else(refuse)
        });
    this.split(separator.transpose()?, cuts)
}

fn split_lines(this: &Str, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<List>> {
    let [keep_ends] = bind_arguments("splitlines", ["keepends"], 0, 1, arguments, keywords)?;
    this.split_lines(keep_ends.map_or(Ok(false), |keep_ends| keep_ends.is_true())?)
}

#[derive(PartialEq)]
enum Ends {
    Start,
    End,
    Both,
}

fn strip(this: &Str, arguments: &[&Object], name: &str, ends: Ends) -> PyResult<Owned<Str>> {
    check_argument_count(name, arguments.len(), 0, 1)?;
    let unwanted = arguments.first().filter(|unwanted| !unwanted.is_none());
    let refuse = || raise!(TypeError, "{} arg must be None or str", name);
    let unwanted =
        unwanted.map(|unwanted| unwanted.downcast::<Str>().ok_or_else(refuse)).transpose()?;
    let is_unwanted = |&code_point: &u32| match unwanted {
        Some(unwanted) => unwanted.code_points().any(|other| other == code_point),
        None => is_space(code_point),
    };
    let leading =
        if ends == Ends::End { 0 } else { this.code_points().take_while(is_unwanted).count() };
    let trailing = if ends == Ends::Start {
        0
    } else {
        this.code_points().rev().take_while(is_unwanted).count()
    };
    this.substring(leading, this.len() - trailing)
}
