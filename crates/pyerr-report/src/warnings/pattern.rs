//! The compiled regular expression that a filter holds.

use core::cell::Cell;

use pyerr_runtime::memory;
use pyerr_runtime::prelude::*;
use pyerr_runtime::{types, values};

use super::regex::{Matcher, scratch_size};

pub static PATTERN_TYPE: Type = Type::define(c"re.Pattern")
    .doc(c"The regular expression of a warning filter.")
    .size_of::<Pattern>()
    .destroy(|this: &Pattern| {
        this.source.clear();
        this.matcher.set(None);
    })
    .repr(Pattern::repr)
    .hash(|this: &Pattern| this.source().text_hash())
    .compare(Pattern::compare)
    .getsets(&[GetSet::getter(c"pattern", Pattern::source), GetSet::END])
    .build();

#[repr(C)]
pub struct Pattern {
    header: Object,
    source: Field<Str>,
    ignores_case: Cell<bool>,
    matcher: Cell<Option<Box<Matcher>>>,
}

view!(Pattern: Object, |object| object.is_exactly(&PATTERN_TYPE));

impl Pattern {
    /// An empty source gives `None`, which matches anything.
    pub fn compile(source: &Str, ignores_case: bool) -> PyResult<Owned> {
        if source.is_empty() {
            return Ok(none());
        }
        let spelling = lossy(source)?;
        memory::ensure_room_for(scratch_size(&spelling, ""))?;
        let matcher = Matcher::new(spelling, ignores_case)
            .map_err(|error| raise_pattern_error(&error.to_string()))?;
        let pattern = PATTERN_TYPE.allocate::<Self>(0)?;
        pattern.source.set(source.owned());
        pattern.ignores_case.set(ignores_case);
        pattern.matcher.set(Some(Box::new(matcher)));
        Ok(pattern.into_object())
    }

    pub fn matches(&self, subject: &Object) -> PyResult<bool> {
        let wrong_type = || {
            raise!(
                TypeError,
                "expected string or bytes-like object, got '{}'",
                Clipped(subject.class(), 200)
            )
        };
        let (text, matcher) =
            (lossy(subject.downcast().ok_or_else(wrong_type)?)?, self.matcher.take());
        let is_match = matcher.as_ref().map_or(Some(false), |matcher| {
            memory::has_room_for(scratch_size(matcher.source(), &text))
                .then(|| matcher.matches(&text))
        });
        self.matcher.set(matcher);
        is_match.ok_or_else(indicator::no_memory)
    }

    fn source(&self) -> Owned<Str> {
        self.source.get().unwrap_or_else(|| name!("").owned())
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let flags = if self.ignores_case.get() { ", re.IGNORECASE" } else { "" };
        text!("re.compile({}{})", Clipped(ReprOf(&self.source()), 200), flags)
    }

    fn compare(&self, other: &Object, operator: c_int) -> Owned {
        let Some(other) =
            other.downcast::<Self>().filter(|_| matches!(operator, abi::Py_EQ | abi::Py_NE))
        else {
            return values::not_implemented();
        };
        let is_same =
            self.ignores_case == other.ignores_case && self.source().same_text(&other.source());
        boolean(is_same == (operator == abi::Py_EQ))
    }
}

/// The text, with U+FFFD for each surrogate.
pub fn lossy(text: &Str) -> PyResult<String> {
    // A character takes up to four bytes, in a string that doubles as it grows.
    memory::ensure_room_for(text.len().saturating_mul(8))?;
    let character = |code_point| char::from_u32(code_point).unwrap_or(char::REPLACEMENT_CHARACTER);
    Ok(text.code_points().map(character).collect())
}

fn raise_pattern_error(message: &str) -> Raised {
    static CLASS: Root<Type> = Root::empty();
    let class = CLASS.get_or_create(|| {
        let namespace = Dict::new()?;
        namespace.set(name!("__module__"), name!("re"))?;
        types::new_class(name!("PatternError"), &*Tuple::new(&[&exc::Exception])?, &namespace)
    });
    class.map_or(Raised, |class| indicator::set_str(&class, message))
}
