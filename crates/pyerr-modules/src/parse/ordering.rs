//! Putting a call's arguments in the order of the parameters, unconverted, for Argument Clinic's output.

use pyerr_runtime::prelude::*;

use super::binding::Binding;

/// How many arguments of each kind a function takes.
#[derive(Clone, Copy)]
pub struct Arity {
    pub least_positional: usize,
    pub most_positional: usize,
    /// The keyword-only parameters that are required. They come first among their kind.
    pub required_keywords: usize,
    /// Whether `*args` takes the positional arguments beyond the most.
    pub takes_rest: bool,
}

impl Arity {
    /// Whether a call's arguments suit the function in the order that they came.
    pub fn accepts_unchanged(self, call: &Binding<'_>) -> bool {
        let given = call.positional.len();
        call.keywords.count() + self.required_keywords == 0
            && given >= self.least_positional
            && (given <= self.most_positional || self.takes_rest)
    }

    /// Hands `store` each parameter's index and argument, until no more are given or required.
    pub fn put_in_order(
        self,
        mut call: Binding<'_>,
        mut store: impl FnMut(usize, Option<&Object>),
    ) -> PyResult<()> {
        self.check_counts(&call)?;
        call.positional = &call.positional[..call.positional.len().min(self.most_positional)];
        for (index, argument) in call.positional.iter().enumerate() {
            store(index, Some(argument));
        }
        let keyword_only = self.most_positional..self.most_positional + self.required_keywords;
        let required_end =
            if keyword_only.is_empty() { self.least_positional } else { keyword_only.end };
        let mut unused_keywords = call.keywords.count();
        for index in call.positional.len().max(call.parameters.unnamed)..call.parameters.count() {
            if unused_keywords == 0 && index >= required_end {
                break;
            }
            let argument = call.by_name(index)?;
            store(index, argument.as_deref());
            if argument.is_some() {
                unused_keywords -= 1;
            } else if index < self.least_positional || keyword_only.contains(&index) {
                return Err(call.missing(index));
            }
        }
        if unused_keywords > 0 { call.report_unused_keyword() } else { Ok(()) }
    }

    fn check_counts(self, call: &Binding<'_>) -> PyResult<()> {
        let most = self.most_positional;
        if !self.takes_rest {
            call.check_total()?;
            call.check_positional(most, self.least_positional < most)?;
        }
        let least = self.least_positional.min(call.parameters.unnamed);
        if call.positional.len() < least {
            return Err(call.too_few_positional(least, self.takes_rest || least < most));
        }
        Ok(())
    }
}
