//! What one exception says of itself: its class, its message and its notes.

use pyerr_runtime::frames::Traceback;
use pyerr_runtime::prelude::*;

use super::page::{Page, Role, Verbatim, emit};
use super::suggestions;
use super::syntax_error::SyntaxDetails;
use crate::printing::{is_implied_module, unless_none};

pub struct Summary {
    class_name: Owned<Str>,
    message: Owned<Str>,
    syntax: Option<Box<SyntaxDetails>>,
    notes: Option<Owned>,
}

impl Summary {
    pub fn capture(value: &Object, traceback: Option<&Traceback>) -> PyResult<Self> {
        let message = or_substitute(value.str(), name!("<exception str() failed>"));
        let notes = notes_of(value)?;
        let class_name = class_name(value.class())?;
        if value.is_a(&exc::SyntaxError) {
            return Ok(Self {
                class_name,
                message,
                syntax: Some(Box::new(SyntaxDetails::capture(value)?)),
                notes,
            });
        }
        Ok(Self {
            class_name,
            message: suggestions::append_to(message, value, traceback)?,
            syntax: None,
            notes,
        })
    }

    pub fn lay_out(&self, page: &mut Page) -> PyResult<()> {
        match &self.syntax {
            Some(syntax) => syntax.lay_out(page, &self.class_name)?,
            None => self.lay_out_message(page)?,
        }
        self.notes.as_ref().map_or(Ok(()), |notes| lay_out_notes(page, notes))
    }

    fn lay_out_message(&self, page: &mut Page) -> PyResult<()> {
        let mut line = Text::new();
        line.write(&page.paint(Role::ClassName, &self.class_name))?;
        if !self.message.is_empty() {
            write_text!(line, ": {}", page.paint(Role::Detail, &self.message))?;
        }
        if page.indent > 0 {
            return lines_of(&line)?.try_for_each(|line| emit!(page, "{}\n", line));
        }
        line.push_char('\n');
        page.add(&line)
    }
}

fn class_name(class: &Type) -> PyResult<Owned<Str>> {
    let (name, module) = (class.qualified_name()?, class.module_name()?);
    match module.downcast::<Str>() {
        Some(module) if is_implied_module(module) => Ok(name),
        Some(module) => text!("{}.{}", module, name),
        None => text!("<unknown>.{}", name),
    }
}

fn or_substitute(text: PyResult<Owned<Str>>, substitute: &Str) -> Owned<Str> {
    text.map_err(Raised::ignore).unwrap_or_else(|()| substitute.owned())
}

fn notes_of(value: &Object) -> PyResult<Option<Owned>> {
    let failure = match value.optional_attribute(name!("__notes__")) {
        Ok(notes) => return Ok(unless_none(notes)),
        Err(raised) => raised.into_exception(),
    };
    if !failure.is_a(&exc::Exception) {
        return Err(indicator::reraise(failure));
    }
    let reason = or_substitute(failure.repr(), name!("<__notes__ repr() failed>"));
    let note = text!("Ignored error getting __notes__: {}", reason)?;
    Ok(Some(Tuple::new(&[&note])?.into_object()))
}

fn lay_out_notes(page: &mut Page, notes: &Object) -> PyResult<()> {
    if notes.downcast::<List>().is_none() && notes.downcast::<Tuple>().is_none() {
        page.prepare_to_describe(notes)?;
        let repr = or_substitute(notes.repr(), name!("<__notes__ repr() failed>"));
        return match versions::NOTES_ARE_COLOURED {
            true => lay_out_note(page, &repr),
            false => emit!(page, "{}\n", repr),
        };
    }
    for note in notes.iterate()? {
        let note = note?;
        page.prepare_to_describe(&note)?;
        lay_out_note(page, &or_substitute(note.str(), name!("<note str() failed>")))?;
    }
    Ok(())
}

fn lay_out_note(page: &mut Page, note: &Str) -> PyResult<()> {
    let mut text = Text::new();
    text.write(note)?;
    lines_of(&text)?.try_for_each(|line| emit!(page, "{}\n", page.paint(Role::Note, line)))
}

fn lines_of(text: &Text) -> PyResult<impl Iterator<Item = Verbatim<'_>>> {
    Ok(text.bytes()?.split(|&byte| byte == b'\n').map(Verbatim))
}
