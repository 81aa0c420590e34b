//! Advice on a missing attribute that goes beyond its spelling, in the versions that give any.

use pyerr_runtime::prelude::*;
use pyerr_runtime::values::FLOAT_TYPE;

/// How many of an object's attributes are searched for the missing one.
const MOST_SEARCHED: usize = 20;

/// What to say of a name that belongs to another language, or to another built-in class.
pub fn for_a_foreign_name(owner: &Object, wanted: &str) -> Option<&'static str> {
    let (list, text) = (List::is_instance(owner), Str::is_instance(owner));
    let dict = Dict::is_instance(owner);
    let frozen = owner.class().c_name() == c"frozenset";
    Some(match wanted {
        "push" if list => "Did you mean '.append'?",
        "concat" | "addAll" if list => "Did you mean '.extend'?",
        "contains" if list => "Use 'x in list'.",
        "add" if list => "Did you mean to use a 'set' object?",
        "add" | "remove" | "discard" | "update" if frozen => "Did you mean to use a 'set' object?",
        "toUpperCase" if text => "Did you mean '.upper'?",
        "toLowerCase" if text => "Did you mean '.lower'?",
        "trimStart" if text => "Did you mean '.lstrip'?",
        "trimEnd" if text => "Did you mean '.rstrip'?",
        "keySet" if dict => "Did you mean '.keys'?",
        "entrySet" | "entries" if dict => "Did you mean '.items'?",
        "putAll" if dict => "Did you mean '.update'?",
        "put" if dict => "Use d[k] = v.",
        "append" | "extend" | "insert" | "remove" if Tuple::is_instance(owner) => {
            "Did you mean to use a 'list' object?"
        }
        "__or__" | "__and__" | "__xor__" | "__lshift__" | "__rshift__"
            if owner.is_a(&FLOAT_TYPE) =>
        {
            "Did you mean to use an 'int' object? Bitwise operators are not supported by 'float'."
        }
        _ => return None,
    })
}

/// `inner.wanted`, for the first of the `names` of `owner` whose value has that attribute.
pub fn nested(owner: &Object, names: &[Owned<Str>], wanted: &Str) -> PyResult<Option<Owned<Str>>> {
    let public = names.iter().filter(|name| name.code_point(0) != Some('_'.into()));
    for name in public.take(MOST_SEARCHED) {
        match leads_to(owner, name, wanted) {
            Ok(true) => return text!("{}.{}", name, wanted).map(Some),
            Ok(false) => {}
            Err(raised) => raised.catch(&exc::Exception)?,
        }
    }
    Ok(None)
}

/// Runs no descriptor, since that could have effects.
fn leads_to(owner: &Object, name: &Str, wanted: &Str) -> PyResult<bool> {
    let is_descriptor = |found: Owned| found.class().slots().tp_descr_get.is_some();
    if owner.class().lookup(name)?.is_some_and(is_descriptor) {
        return Ok(false);
    }
    let inner = owner.attribute(name)?;
    let own = match inner.downcast::<Type>() {
        Some(class) => class.lookup(wanted)?,
        None => inner
            .instance_dict()
            .map_err(Raised::ignore)
            .map_or(Ok(None), |dict| dict.get(wanted))?,
    };
    Ok(own.is_some() || inner.class().lookup(wanted)?.is_some())
}
