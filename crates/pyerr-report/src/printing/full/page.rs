//! Where the elements of a report go, and the margins and colours that they get on the way.

use pyerr_runtime::prelude::*;

use crate::printing::output::Output;

/// Receives a report as the strings that `traceback.format_exception` would list.
pub trait Sink {
    fn add(&mut self, element: &Text) -> PyResult<()>;

    /// Called before foreign code runs, which may print something of its own.
    fn catch_up(&mut self) -> PyResult<()> {
        Ok(())
    }
}

impl Sink for Owned<List> {
    fn add(&mut self, element: &Text) -> PyResult<()> {
        self.push(&*element.finish()?)
    }
}

impl Sink for Text {
    fn add(&mut self, element: &Text) -> PyResult<()> {
        self.write(element)
    }
}

impl Sink for Output<'_> {
    /// As `print(element, end="")`, which writes its `end` too.
    fn add(&mut self, element: &Text) -> PyResult<()> {
        self.write(element)?;
        self.write("")
    }

    fn catch_up(&mut self) -> PyResult<()> {
        Output::catch_up(self)
    }
}

#[derive(Clone, Copy)]
pub struct Style {
    /// Whether causes and contexts are shown.
    pub chain: bool,
    pub colour: bool,
}

/// What a piece of text is, which decides its colour.
#[derive(Clone, Copy)]
pub enum Role {
    ClassName,
    Detail,
    Fault,
    Note,
}

/// A piece in the colour of its role, if the page has colours.
pub struct Painted<P>(Option<Role>, P);

impl<P: Piece> Piece for Painted<P> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        let colour = match self.0 {
            None => return self.1.write_to(text),
            Some(Role::ClassName) => "1;35",
            Some(Role::Detail) => "35",
            Some(Role::Fault) => "1;31",
            Some(Role::Note) if versions::NOTES_ARE_COLOURED => "36",
            Some(Role::Note) => return self.1.write_to(text),
        };
        write_text!(text, "\x1b[{}m{}\x1b[0m", colour, self.1)
    }
}

/// Part of a [`Text`], which may hold surrogates.
pub struct Verbatim<'a>(pub &'a [u8]);

impl Piece for Verbatim<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        text.push_bytes(self.0);
        Ok(())
    }
}

/// Adds one element to a page, filling its template as `write_text!` does.
macro_rules! emit {
    ($page:expr, $($template_and_pieces:tt)*) => {{
        let mut element = Text::new();
        write_text!(element, $($template_and_pieces)*).and_then(|()| $page.add(&element))
    }};
}
pub(super) use emit;

pub struct Page<'a> {
    sink: &'a mut dyn Sink,
    pub style: Style,
    /// How many boxes of exception groups surround the text.
    pub boxes: usize,
    /// Spaces before each element, where groups are shown as an outline.
    pub indent: usize,
}

impl<'a> Page<'a> {
    pub fn new(sink: &'a mut dyn Sink, style: Style) -> Self {
        Self { sink, style, boxes: 0, indent: 0 }
    }

    pub fn paint<P: Piece>(&self, role: Role, piece: P) -> Painted<P> {
        Painted(self.style.colour.then_some(role), piece)
    }

    /// Adds an element, each of its lines behind the edge of the box that it is in.
    pub fn add(&mut self, element: &Text) -> PyResult<()> {
        if self.boxes == 0 && self.indent == 0 {
            return self.sink.add(element);
        }
        let mut framed = Text::new();
        framed.push_repeated(b' ', self.indent);
        for line in split_lines(element.bytes()?) {
            if self.boxes > 0 {
                framed.push_repeated(b' ', 2 * self.boxes);
                framed.push_str("| ");
            }
            framed.push_bytes(line);
        }
        self.sink.add(&framed)
    }

    /// Adds a line that starts on the edge of the box.
    pub fn add_border(&mut self, line: &dyn Piece) -> PyResult<()> {
        let mut border = Text::new();
        border.push_repeated(b' ', 2 * self.boxes);
        write_text!(border, "{}\n", line)?;
        self.sink.add(&border)
    }

    /// Sends what is written so far, unless describing `object` surely runs no foreign code.
    pub fn prepare_to_describe(&mut self, object: &Object) -> PyResult<()> {
        if object.downcast::<Str>().is_some() { Ok(()) } else { self.sink.catch_up() }
    }
}

/// As `str.splitlines(keepends=True)`.
pub fn split_lines(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let end = (0..text.len()).find_map(|at| match text[at..] {
            [b'\r', b'\n', ..] | [0xC2, 0x85, ..] => Some(at + 2),
            [b'\n'..=b'\r' | 0x1C..=0x1E, ..] => Some(at + 1),
            [0xE2, 0x80, 0xA8 | 0xA9, ..] => Some(at + 3),
            _ => None,
        });
        text.split_off(..end.unwrap_or(text.len())).filter(|line| !line.is_empty())
    })
}
