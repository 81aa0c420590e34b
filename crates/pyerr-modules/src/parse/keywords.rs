//! Parsing, by a format, arguments that may be given by name.

use pyerr_runtime::prelude::*;

use super::binding::Binding;
use super::outputs::Outputs;
use super::spec::{Cursor, Labels};
use super::units;

/// As `PyArg_ParseTupleAndKeywords`, which finds each fault as it reaches that parameter.
pub fn with_keywords(call: Binding<'_>, format: &[u8], outputs: &mut Outputs<'_>) -> PyResult<()> {
    Walk::new(call, format).parse(outputs)
}

/// As `_PyArg_ParseStackAndKeywords`, which checks the format and the counts before it converts anything.
pub fn with_parser(call: Binding<'_>, format: &[u8], outputs: &mut Outputs<'_>) -> PyResult<()> {
    let (mut survey, count) = (Walk::new(call, format), call.parameters.count());
    for index in 0..count {
        survey.read_markers(index)?;
        survey.check_unit_follows(index)?;
        survey.skip_item()?;
    }
    survey.check_end()?;
    let most = survey.most_positional.unwrap_or(count);
    call.check_total()?;
    call.check_positional(most, survey.required.is_some_and(|required| required < most))?;
    with_keywords(call, format, outputs)
}

/// A way through a format, one parameter at a time.
struct Walk<'a> {
    call: Binding<'a>,
    labels: Labels<'a>,
    cursor: Cursor<'a>,
    /// The parameters before `|`, once that has been read.
    required: Option<usize>,
    /// The parameters before `$`, once that has been read.
    most_positional: Option<usize>,
}

impl<'a> Walk<'a> {
    fn new(call: Binding<'a>, format: &'a [u8]) -> Self {
        let labels = Labels::with_keywords(format);
        Self { call, labels, cursor: Cursor(format), required: None, most_positional: None }
    }

    fn parse(mut self, outputs: &mut Outputs<'_>) -> PyResult<()> {
        let call = self.call;
        call.check_total()?;
        let mut unused_keywords = call.keywords.count();
        for index in 0..call.parameters.count() {
            self.enter(index)?;
            let may_be_named = index >= call.positional.len() && unused_keywords > 0;
            let named = if may_be_named { call.by_name(index)? } else { None };
            unused_keywords -= usize::from(named.is_some());
            match call.positional.get(index).copied().or(named.as_deref()) {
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
        if unused_keywords > 0 { call.report_unused_keyword() } else { Ok(()) }
    }

    /// Moves to the unit of a parameter.
    fn enter(&mut self, index: usize) -> PyResult<()> {
        self.read_markers(index)?;
        if self.most_positional == Some(index) {
            self.call.check_positional(index, self.required.is_some())?;
        }
        self.check_unit_follows(index)
    }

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
            } else if index < self.call.parameters.unnamed {
                return Err(raise!(SystemError, "Empty parameter name after $"));
            }
        }
        Ok(())
    }

    fn check_unit_follows(&self, index: usize) -> PyResult<()> {
        if !self.cursor.is_at_end() {
            return Ok(());
        }
        Err(raise!(
            SystemError,
            "More keyword list entries ({}) than format specifiers ({})",
            self.call.parameters.count(),
            index
        ))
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

    #[cold]
    fn report_missing(mut self, index: usize) -> PyResult<()> {
        let (count, unnamed) = (self.call.parameters.count(), self.call.parameters.unnamed);
        if index >= unnamed {
            return Err(self.call.missing(index));
        }
        // With no name to give, the message needs the counts, which lie further on in the format.
        for later in index + 1..=count {
            self.skip_item()?;
            if later == count {
                break;
            }
            self.enter(later)?;
            if self.most_positional.is_some() {
                break;
            }
        }
        let least = self.required.map_or(unnamed, |required| required.min(unnamed));
        Err(self.call.too_few_positional(least, least != self.most_positional.unwrap_or(count)))
    }
}
