//! Parsing arguments that may be given by name.

use pyerr_runtime::prelude::*;

use super::failure::{Callee, Count};
use super::outputs::Outputs;
use super::spec::{Cursor, Labels};
use super::units;

/// The names of a function's parameters. Those with empty names come first, and are positional-only.
pub struct Parameters<'a> {
    names: &'a [*const c_char],
    unnamed: usize,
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

    fn name(&self, index: usize) -> &'a [u8] {
        // SAFETY: the contract of `new`.
        unsafe { CStr::from_ptr(self.names[index]) }.to_bytes()
    }
}

/// As `PyArg_ParseTupleAndKeywords`.
pub fn with_keywords(
    positional: &[&Object],
    keywords: Option<&Dict>,
    format: &[u8],
    parameters: Parameters<'_>,
    outputs: &mut Outputs<'_>,
) -> PyResult<()> {
    let labels = Labels::with_keywords(format);
    let call = Call {
        positional,
        keywords,
        parameters,
        labels,
        cursor: Cursor(format),
        required: None,
        most_positional: None,
    };
    call.parse(outputs)
}

/// As `PyArg_ValidateKeywordArguments`.
pub fn check_keywords(keywords: &Dict) -> PyResult<()> {
    keywords.iter().try_for_each(|(key, _)| keyword(&key).map(drop))
}

fn keyword(key: &Object) -> PyResult<&Str> {
    key.downcast().ok_or_else(|| raise!(TypeError, "keywords must be strings"))
}

/// A parse under way. Converters run as their parameters are reached, so faults are found in that order too.
struct Call<'a> {
    positional: &'a [&'a Object],
    keywords: Option<&'a Dict>,
    parameters: Parameters<'a>,
    labels: Labels<'a>,
    cursor: Cursor<'a>,
    /// The parameters before `|`, once that has been read.
    required: Option<usize>,
    /// The parameters before `$`, once that has been read.
    most_positional: Option<usize>,
}

impl Call<'_> {
    fn parse(mut self, outputs: &mut Outputs<'_>) -> PyResult<()> {
        let (count, mut unused_keywords) =
            (self.parameters.names.len(), self.keywords.map_or(0, Dict::len));
        if self.positional.len() + unused_keywords > count {
            let noun = if self.positional.is_empty() { "keyword argument" } else { "argument" };
            let given = self.positional.len() + unused_keywords;
            return Err(raise!(
                TypeError,
                "{} takes at most {} ({} given)",
                self.callee(),
                Count(count, noun),
                given
            ));
        }
        for index in 0..count {
            self.read_markers(index)?;
            let may_be_named = index >= self.positional.len() && unused_keywords > 0;
            let named = if may_be_named { self.by_name(index)? } else { None };
            unused_keywords -= usize::from(named.is_some());
            match self.positional.get(index).copied().or(named.as_deref()) {
                Some(argument) => {
                    units::convert(argument, &mut self.cursor, outputs)
                        .map_err(|failure| failure.at(index).raise(self.labels))?;
                }
                None if self.required.is_none() => return self.report_missing(index),
                None if unused_keywords == 0 => return Ok(()),
                None => outputs.skip(self.skip_item()?),
            }
        }
        self.check_end()?;
        if unused_keywords > 0 { self.report_unused_keyword() } else { Ok(()) }
    }

    fn callee(&self) -> Callee<'_> {
        Callee::of(self.labels)
    }

    fn by_name(&self, index: usize) -> PyResult<Option<Owned>> {
        let Some(keywords) = self.keywords.filter(|_| index >= self.parameters.unnamed) else {
            return Ok(None);
        };
        keywords.get(&*Str::from_utf8(self.parameters.name(index))?)
    }

    /// Reads what comes before the unit of a parameter.
    fn read_markers(&mut self, index: usize) -> PyResult<()> {
        let invalid = |fault: &str| Err(raise!(SystemError, "Invalid format string ({})", fault));
        if self.cursor.eat(b'|') {
            if self.required.replace(index).is_some() {
                return invalid("| specified twice");
            } else if self.most_positional.is_some() {
                return invalid("$ before |");
            }
        }
        if self.cursor.eat(b'$') {
            if self.most_positional.replace(index).is_some() {
                return invalid("$ specified twice");
            } else if index < self.parameters.unnamed {
                return Err(raise!(SystemError, "Empty parameter name after $"));
            } else if index == 0 && !self.positional.is_empty() {
                return Err(raise!(TypeError, "{} takes no positional arguments", self.callee()));
            } else if index < self.positional.len() {
                return Err(self.wrong_positional_count(
                    if self.required.is_some() { "at most" } else { "exactly" },
                    index,
                ));
            }
        }
        if self.cursor.is_at_end() {
            let count = self.parameters.names.len();
            return Err(raise!(
                SystemError,
                "More keyword list entries ({}) than format specifiers ({})",
                count,
                index
            ));
        }
        Ok(())
    }

    fn skip_item(&mut self) -> PyResult<usize> {
        let rest = self.cursor.0;
        self.cursor.skip_item().map_err(|fault| raise!(SystemError, "{}: '{}'", fault, rest))
    }

    fn check_end(&self) -> PyResult<()> {
        if self.cursor.is_at_end() || matches!(self.cursor.0[0], b'|' | b'$') {
            return Ok(());
        }
        Err(raise!(
            SystemError,
            "more argument specifiers than keyword list entries (remaining format:'{}')",
            self.cursor.0
        ))
    }

    fn wrong_positional_count(&self, relation: &str, bound: usize) -> Raised {
        let (bound, given) = (Count(bound, "positional argument"), self.positional.len());
        raise!(TypeError, "{} takes {} {} ({} given)", self.callee(), relation, bound, given)
    }

    #[cold]
    fn report_missing(mut self, index: usize) -> PyResult<()> {
        let Parameters { names, unnamed } = self.parameters;
        if index >= unnamed {
            let name = self.parameters.name(index);
            return Err(raise!(
                TypeError,
                "{} missing required argument '{}' (pos {})",
                self.callee(),
                name,
                index + 1
            ));
        }
        // With no name to give, the message needs the counts, which lie further on in the format.
        for later in index + 1..=names.len() {
            self.skip_item()?;
            if later == names.len() {
                break;
            }
            self.read_markers(later)?;
            if self.most_positional.is_some() {
                break;
            }
        }
        let least = self.required.map_or(unnamed, |required| required.min(unnamed));
        let is_fixed = least == self.most_positional.unwrap_or(names.len());
        Err(self.wrong_positional_count(if is_fixed { "exactly" } else { "at least" }, least))
    }

    #[cold]
    fn report_unused_keyword(&self) -> PyResult<()> {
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
        let named = self.parameters.unnamed..self.parameters.names.len();
        let known: Vec<&str> =
            named.filter_map(|index| str::from_utf8(self.parameters.name(index)).ok()).collect();
        for (key, _) in self.keywords.into_iter().flat_map(Dict::iter) {
            let key = keyword(&key)?;
            if !known.iter().any(|name| key.is_text(name)) {
                return Err(pyerr_runtime::spelling::unexpected_keyword(&callee, key, &known));
            }
        }
        Err(raise!(TypeError, "invalid keyword argument for {}", callee))
    }
}
