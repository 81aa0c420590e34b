//! Matching arguments to named parameters, and the words for each way that can fail.

use pyerr_runtime::prelude::*;
use pyerr_runtime::spelling;

use super::failure::{Callee, Count};

/// The names of a function's parameters. Those with empty names come first, and are positional-only.
#[derive(Clone, Copy)]
pub struct Parameters<'a> {
    names: &'a [*const c_char],
    pub(super) unnamed: usize,
}

impl<'a> Parameters<'a> {
    /// # Safety
    /// For `'a`, `names` is an array of strings that ends with NULL.
    pub unsafe fn new(names: *const *const c_char) -> PyResult<Self> {
        // SAFETY: reading stops at the NULL.
        let names = unsafe {
            core::slice::from_raw_parts(
                names,
                (0..).take_while(|&index| !(*names.add(index)).is_null()).count(),
            )
        };
        // SAFETY: even an empty string has a first byte.
        let is_empty = |name: &&*const c_char| unsafe { name.read() } == 0;
        let unnamed = names.iter().take_while(is_empty).count();
        if names[unnamed..].iter().any(|name| is_empty(&name)) {
            return Err(raise!(SystemError, "Empty keyword parameter name"));
        }
        Ok(Self { names, unnamed })
    }

    pub(super) fn count(&self) -> usize {
        self.names.len()
    }

    fn name(&self, index: usize) -> &'a [u8] {
        // SAFETY: the contract of `new`.
        unsafe { CStr::from_ptr(self.names[index]) }.to_bytes()
    }
}

/// The arguments that a call gives by name.
#[derive(Clone, Copy)]
pub enum Keywords<'a> {
    Dict(&'a Dict),
    /// As a vectorcall passes them.
    Vector {
        names: &'a [&'a Object],
        values: &'a [&'a Object],
    },
}

impl<'a> From<Option<&'a Dict>> for Keywords<'a> {
    fn from(dict: Option<&'a Dict>) -> Self {
        dict.map_or(Self::Vector { names: &[], values: &[] }, Self::Dict)
    }
}

impl Keywords<'_> {
    pub(super) fn count(self) -> usize {
        match self {
            Self::Dict(dict) => dict.len(),
            Self::Vector { names, .. } => names.len(),
        }
    }

    fn get(self, name: &[u8]) -> PyResult<Option<Owned>> {
        match self {
            Self::Dict(dict) => dict.get(&*Str::from_utf8(name)?),
            Self::Vector { names, values } => {
                let name = String::from_utf8_lossy(name);
                let is_wanted =
                    |key: &&Object| key.downcast::<Str>().is_some_and(|key| key.is_text(&name));
                Ok(names.iter().position(is_wanted).map(|index| values[index].owned()))
            }
        }
    }

    fn try_each_name(self, mut visit: impl FnMut(&Str) -> PyResult<()>) -> PyResult<()> {
        let mut visit = |key: &Object| {
            visit(key.downcast().ok_or_else(|| raise!(TypeError, "keywords must be strings"))?)
        };
        match self {
            Self::Dict(dict) => dict.iter().try_for_each(|(key, _)| visit(&key)),
            Self::Vector { names, .. } => names.iter().try_for_each(|key| visit(key)),
        }
    }

    /// As `PyArg_ValidateKeywordArguments`.
    pub fn check_names(self) -> PyResult<()> {
        self.try_each_name(|_| Ok(()))
    }
}

/// A call's arguments, beside the parameters that they are for.
#[derive(Clone, Copy)]
pub struct Binding<'a> {
    pub positional: &'a [&'a Object],
    pub keywords: Keywords<'a>,
    pub parameters: Parameters<'a>,
    /// The name that messages give the function.
    pub function: Option<&'a [u8]>,
}

impl Binding<'_> {
    fn callee(&self) -> Callee<'_> {
        Callee::named(self.function)
    }

    pub(super) fn by_name(&self, index: usize) -> PyResult<Option<Owned>> {
        if index < self.parameters.unnamed {
            return Ok(None);
        }
        self.keywords.get(self.parameters.name(index))
    }

    /// Fails if there are more arguments than parameters.
    pub(super) fn check_total(&self) -> PyResult<()> {
        let (most, given) =
            (self.parameters.count(), self.positional.len() + self.keywords.count());
        if given <= most {
            return Ok(());
        }
        let noun = if self.positional.is_empty() { "keyword argument" } else { "argument" };
        let most = Count(most, noun);
        Err(raise!(TypeError, "{} takes at most {} ({} given)", self.callee(), most, given))
    }

    /// Fails if there are more than `most` positional arguments.
    pub(super) fn check_positional(&self, most: usize, some_are_optional: bool) -> PyResult<()> {
        match most {
            _ if self.positional.len() <= most => Ok(()),
            0 => Err(raise!(TypeError, "{} takes no positional arguments", self.callee())),
            _ if some_are_optional => Err(self.wrong_positional_count("at most", most)),
            _ => Err(self.wrong_positional_count("exactly", most)),
        }
    }

    #[cold]
    pub(super) fn too_few_positional(&self, least: usize, takes_more: bool) -> Raised {
        self.wrong_positional_count(if takes_more { "at least" } else { "exactly" }, least)
    }

    fn wrong_positional_count(&self, relation: &str, bound: usize) -> Raised {
        let (bound, given) = (Count(bound, "positional argument"), self.positional.len());
        raise!(TypeError, "{} takes {} {} ({} given)", self.callee(), relation, bound, given)
    }

    #[cold]
    pub(super) fn missing(&self, index: usize) -> Raised {
        let (callee, name) = (self.callee(), self.parameters.name(index));
        raise!(TypeError, "{} missing required argument '{}' (pos {})", callee, name, index + 1)
    }

    /// Says what is wrong with a keyword that no parameter took.
    #[cold]
    pub(super) fn report_unused_keyword(&self) -> PyResult<()> {
        for index in 0..self.positional.len() {
            if self.by_name(index)?.is_some() {
                let (callee, name) = (self.callee(), self.parameters.name(index));
                return Err(raise!(
                    TypeError,
                    "argument for {} given by name ('{}') and position ({})",
                    callee,
                    name,
                    index + 1
                ));
            }
        }
        let callee = Callee { anonymous: "this function", ..self.callee() };
        let named = self.parameters.unnamed..self.parameters.count();
        let known: Vec<&str> =
            named.filter_map(|index| str::from_utf8(self.parameters.name(index)).ok()).collect();
        self.keywords.try_each_name(|key| {
            let is_known = known.iter().any(|name| key.is_text(name));
            if is_known { Ok(()) } else { Err(spelling::unexpected_keyword(&callee, key, &known)) }
        })?;
        Err(raise!(TypeError, "invalid keyword argument for {}", callee))
    }
}
