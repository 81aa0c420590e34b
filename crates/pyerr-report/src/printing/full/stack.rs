//! The entries of one traceback: which of them are shown, and how, with their source lines.

use std::collections::BTreeMap;
use std::rc::Rc;

use pyerr_runtime::frames::{Code, Traceback};
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::characters::is_space;

use super::page::{Page, Role, Sink, Style, Verbatim, emit, split_lines};
use crate::printing::places::{Place, Row, rows};
use crate::printing::{sys_attribute, unless_none};
use crate::source::{SourceFile, current_file};

/// Which entries of a traceback are shown.
#[derive(Clone, Copy)]
pub enum Limit {
    Outermost(usize),
    Innermost(usize),
    /// The slice `[length - limit:]`, whose start wraps around when the limit exceeds the length.
    Wrapping(usize),
}

impl Limit {
    const NONE: Self = Self::Outermost(usize::MAX);

    /// As `PyErr_Display` reads `sys.tracebacklimit`.
    pub fn for_display() -> PyResult<Self> {
        system_limit()?.map_or(Ok(Self::NONE), |limit| {
            Ok(Self::Wrapping(limit.to_isize(None)?.unsigned_abs()))
        })
    }

    /// As the `traceback` module reads its `limit` argument.
    pub fn from_argument(argument: Option<Owned>) -> PyResult<Self> {
        let Some(limit) =
            unless_none(argument).map_or_else(system_limit, |limit| Ok(Some(limit)))?
        else {
            return Ok(Self::NONE);
        };
        if limit.compare_bool(&*Int::new(0)?, abi::Py_GE)? {
            let count = limit.to_isize(Some(&exc::OverflowError)).map_err(|raised| {
                raised.ignore();
                raise!(
                    ValueError,
                    "Stop argument for islice() must be None or an integer: 0 <= x <= sys.maxsize."
                )
            })?;
            return Ok(Self::Outermost(count.unsigned_abs()));
        }
        let limit =
            limit.downcast::<Int>().ok_or_else(|| raise!(TypeError, "an integer is required"))?;
        let count = limit.to_i64().and_then(|count| usize::try_from(count.checked_neg()?).ok());
        count
            .map(Self::Innermost)
            .ok_or_else(|| raise!(OverflowError, "Python int too large to convert to C ssize_t"))
    }

    /// How many entries to skip, and how many to keep after them.
    fn select(self, traceback: &Traceback) -> (usize, usize) {
        let length = || traceback.entries().count();
        match self {
            Self::Outermost(count) => (0, count),
            Self::Innermost(count) => (length().saturating_sub(count), usize::MAX),
            Self::Wrapping(count) if count <= length() => (length() - count, usize::MAX),
            Self::Wrapping(count) => ((2 * length()).saturating_sub(count), usize::MAX),
        }
    }
}

/// `sys.tracebacklimit`, raised to zero.
fn system_limit() -> PyResult<Option<Owned>> {
    let Some(limit) = unless_none(sys_attribute(name!("tracebacklimit"))) else { return Ok(None) };
    let zero = Int::new(0)?.into_object();
    Ok(Some(if limit.compare_bool(&zero, abi::Py_LT)? { zero } else { limit }))
}

pub struct Stack(Vec<Place>);

impl Stack {
    pub fn capture(traceback: Option<&Object>, limit: Limit) -> PyResult<Self> {
        let mut places = Vec::new();
        let Some(object) =
            traceback.filter(|object| !object.is_none() && !matches!(limit, Limit::Outermost(0)))
        else {
            return Ok(Self(places));
        };
        let Some(traceback) = object.downcast::<Traceback>() else {
            object.attribute(name!("tb_frame"))?;
            return Err(raise!(
                TypeError,
                "expected traceback object or None, got '{}'",
                object.class()
            ));
        };
        let (skipped, kept) = limit.select(traceback);
        for entry in traceback.entries().skip(skipped).take(kept) {
            if let Some(frame) = entry.frame() {
                places.try_push(place_of(&entry, &frame.code())?)?;
            }
        }
        Ok(Self(places))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// As `traceback.format_tb`.
    pub fn write(&self, sink: &mut dyn Sink) -> PyResult<()> {
        self.lay_out(
            &mut Page::new(sink, Style { chain: false, colour: false }),
            &mut Sources::default(),
        )
    }

    pub(super) fn lay_out(&self, page: &mut Page, sources: &mut Sources) -> PyResult<()> {
        rows(&self.0).try_for_each(|row| match row {
            Row::Place(place) => lay_out_place(page, place, sources),
            Row::Repeats(repeats) => emit!(page, "{}", repeats),
        })
    }
}

/// Unlike the plain printer, this one believes the instruction's line over the entry's own.
fn place_of(entry: &Traceback, code: &Code) -> PyResult<Place> {
    match (entry.offset(), code.line_at(entry.offset())) {
        (Code::LENGTH.., _) => Err(raise!(RuntimeError, "generator raised StopIteration")),
        (..0, _) | (_, -1) => Ok(Place::new(code, entry.line())),
        (_, line) => Ok(Place::new(code, line)),
    }
}

fn lay_out_place(page: &mut Page, place: &Place, sources: &mut Sources) -> PyResult<()> {
    let mut filename = Text::new();
    filename.write(&place.filename)?;
    let filename = filename.bytes()?;
    let is_interactive = filename.starts_with(b"<stdin-") && filename.ends_with(b">");
    let shown_name = Verbatim(if is_interactive { b"<stdin>" } else { filename });
    let line: &dyn Piece = place.line.as_ref().map_or(&"None", |line| line);

    let mut element = Text::new();
    write_text!(
        element,
        "  File {}, line {}, in {}\n",
        page.paint(Role::Detail, Quoted(shown_name)),
        page.paint(Role::Detail, line),
        page.paint(Role::Detail, &place.function),
    )?;
    let file = sources.file(filename, &place.filename);
    if let Some(source) =
        file.as_ref().zip(place.line).and_then(|(file, line)| file.line(line as isize))
    {
        append_source(
            &mut element,
            source.trim_matches(|character: char| is_space(character.into())),
        );
    }
    page.add(&element)
}

/// A form feed or the like inside the line starts another, which is indented unless it is blank.
fn append_source(element: &mut Text, source: &str) {
    for part in split_lines(source.as_bytes()) {
        if !str::from_utf8(part).is_ok_and(|part| part.chars().map(u32::from).all(is_space)) {
            element.push_str("    ");
        }
        element.push_bytes(part);
    }
    if !source.is_empty() {
        element.push_char('\n');
    }
}

pub(super) struct Quoted<P>(pub P);

impl<P: Piece> Piece for Quoted<P> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        write_text!(text, "\"{}\"", self.0)
    }
}

/// The files that a report has looked for, so that it asks the file system once about each.
#[derive(Default)]
pub(super) struct Sources(BTreeMap<Vec<u8>, Option<Rc<SourceFile>>>);

impl Sources {
    fn file(&mut self, spelling: &[u8], filename: &Str) -> Option<Rc<SourceFile>> {
        match self.0.get(spelling) {
            Some(known) => known.clone(),
            None => self.0.entry(spelling.to_vec()).or_insert(current_file(filename)).clone(),
        }
    }
}
