//! Why an argument was refused, and the words for that.

use pyerr_runtime::prelude::*;

use super::spec::Labels;

pub type Converted<T = ()> = Result<T, Failure>;

pub enum Failure {
    Raised,
    /// Not yet raised, since only the outermost caller knows which argument it was.
    Refused(Box<Refusal>),
}

pub struct Refusal {
    class: &'static Type,
    reason: Owned<Str>,
    /// The indices that lead to the item, innermost first.
    path: Vec<usize>,
}

impl From<Raised> for Failure {
    fn from(_: Raised) -> Self {
        Self::Raised
    }
}

impl Failure {
    #[cold]
    fn new(class: &'static Type, reason: PyResult<Owned<Str>>) -> Self {
        reason.map_or(Self::Raised, |reason| {
            Self::Refused(Box::new(Refusal { class, reason, path: Vec::new() }))
        })
    }

    #[cold]
    pub fn must_be(expected: &dyn Piece, found: &dyn Piece) -> Self {
        Self::new(
            &exc::TypeError,
            text!("must be {}, not {}", Clipped(expected, 50), Clipped(found, 50)),
        )
    }

    #[cold]
    pub fn wrong_type(expected: &dyn Piece, argument: &Object) -> Self {
        Self::must_be(expected, if argument.is_none() { &"None" } else { argument.class() })
    }

    /// The fault is the C caller's, not the argument's.
    #[cold]
    pub fn misuse(reason: &str) -> Self {
        Self::new(&exc::SystemError, text!("({})", reason))
    }

    /// Notes the index of the item, or argument, that failed.
    pub fn at(mut self, index: usize) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.path.push(index);
        }
        self
    }

    /// An error that is already set wins.
    #[cold]
    pub fn raise(self, labels: Labels<'_>) -> Raised {
        match (self, labels.message) {
            (Self::Raised, _) => Raised,
            _ if indicator::is_set() => Raised,
            (Self::Refused(refusal), Some(message)) => raise_custom(refusal.class, message),
            (Self::Refused(refusal), None) => refusal
                .describe(labels)
                .map_or(Raised, |message| indicator::set_text(refusal.class, &message)),
        }
    }
}

impl Refusal {
    /// No more of the path is given once a message is this long.
    const ROOM: usize = 220;

    fn describe(&self, labels: Labels<'_>) -> PyResult<Text> {
        let (mut text, mut path) = (Text::new(), self.path.iter().rev());
        if let Some(function) = labels.function {
            write_text!(text, "{}() ", Clipped(function, 200))?;
        }
        text.push_str("argument");
        if let Some(index) = path.next() {
            write_text!(text, " {}", index + 1)?;
        }
        while let Some(index) = path.next().filter(|_| text.len() < Self::ROOM) {
            write_text!(text, ", item {}", index)?;
        }
        write_text!(text, " {}", self.reason)?;
        Ok(text)
    }
}

/// Raises the message that follows a format's semicolon.
pub fn raise_custom(class: &Type, message: &[u8]) -> Raised {
    Str::from_utf8(message).map_or(Raised, |message| indicator::set_object(class, Some(&message)))
}

/// How a message refers to the function: by name, or else as `anonymous`.
pub struct Callee<'a> {
    pub name: Option<&'a [u8]>,
    pub anonymous: &'static str,
    pub limit: usize,
}

impl<'a> Callee<'a> {
    pub fn named(name: Option<&'a [u8]>) -> Self {
        Self { name, anonymous: "function", limit: 200 }
    }

    pub fn of(labels: Labels<'a>) -> Self {
        Self::named(labels.function)
    }
}

impl Piece for Callee<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        match self.name {
            Some(name) => write_text!(text, "{}()", Clipped(name, self.limit)),
            None => text.write(self.anonymous),
        }
    }
}

/// A number and its noun: "1 argument", "2 arguments".
pub struct Count(pub usize, pub &'static str);

impl Piece for Count {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        write_text!(text, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}
