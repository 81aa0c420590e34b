//! The places that a traceback lists, and the folding of those that repeat.

use pyerr_runtime::frames::Code;
use pyerr_runtime::prelude::*;

const REPEATS_SHOWN: usize = 3;

pub struct Place {
    pub filename: Owned<Str>,
    pub function: Owned<Str>,
    pub line: Option<c_int>,
}

impl Place {
    /// A line of -1 is no line.
    pub fn new(code: &Code, line: c_int) -> Self {
        Self {
            filename: code.filename(),
            function: code.name(),
            line: (line != -1).then_some(line),
        }
    }

    fn repeats(&self, other: &Self) -> bool {
        self.line.is_some()
            && self.line == other.line
            && self.function.same_text(&other.function)
            && self.filename.same_text(&other.filename)
    }
}

/// One item of a printed traceback.
pub enum Row<'a> {
    Place(&'a Place),
    Repeats(Repeats),
}

/// The line that stands for so many more of the place before it.
pub struct Repeats(usize);

impl Piece for Repeats {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        write_text!(text, "  [Previous line repeated {} more time{}]\n", self.0, plural(self.0))
    }
}

pub fn rows(places: &[Place]) -> impl Iterator<Item = Row<'_>> {
    places.chunk_by(Place::repeats).flat_map(|run| {
        let repeats =
            (run.len() > REPEATS_SHOWN).then(|| Row::Repeats(Repeats(run.len() - REPEATS_SHOWN)));
        run.iter().take(REPEATS_SHOWN).map(Row::Place).chain(repeats)
    })
}

pub fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}
