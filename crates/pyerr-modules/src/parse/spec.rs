//! The grammar of argument formats. Pure: it touches no object and allocates nothing.

/// How deep parentheses may nest.
pub const NESTING_LIMIT: usize = 30;

/// What a format says of the call as a whole.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Outline<'a> {
    pub required: usize,
    pub accepted: usize,
    pub labels: Labels<'a>,
}

/// The text after the units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Labels<'a> {
    /// After `:`, the name of the function.
    pub function: Option<&'a [u8]>,
    /// After `;`, a replacement for the usual messages.
    pub message: Option<&'a [u8]>,
}

impl<'a> Labels<'a> {
    /// With keywords, a colon starts the name even inside a message.
    pub fn with_keywords(format: &'a [u8]) -> Self {
        let after = |mark| format.iter().position(|&byte| byte == mark).map(|at| &format[at + 1..]);
        let function = after(b':');
        Self { function, message: if function.is_some() { None } else { after(b';') } }
    }
}

impl<'a> Outline<'a> {
    /// Fails with the rule that the format's parentheses break.
    pub fn of(format: &'a [u8]) -> Result<Self, &'static str> {
        let (mut outline, mut required, mut depth) = (Self::default(), None, 0_usize);
        for (at, &byte) in format.iter().enumerate() {
            outline.accepted += usize::from(depth == 0 && starts_item(byte));
            match byte {
                b'(' if depth + 1 == NESTING_LIMIT => {
                    return Err("too many tuple nesting levels in argument format string");
                }
                b'(' => depth += 1,
                b')' => depth = depth.checked_sub(1).ok_or("excess ')' in getargs format")?,
                b'|' if depth == 0 => required = Some(outline.accepted),
                b':' | b';' => {
                    let label = if byte == b':' {
                        &mut outline.labels.function
                    } else {
                        &mut outline.labels.message
                    };
                    *label = Some(&format[at + 1..]);
                    break;
                }
                _ => {}
            }
        }
        outline.required = required.unwrap_or(outline.accepted);
        if depth == 0 { Ok(outline) } else { Err("missing ')' in getargs format") }
    }
}

/// `e` is only a prefix: the letter after it is the one that counts.
fn starts_item(byte: u8) -> bool {
    byte == b'(' || (byte.is_ascii_alphabetic() && byte != b'e')
}

/// An integer unit, by the C type that it stores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Integer {
    Byte,
    Short,
    Int,
    Long,
    LongLong,
    Size,
    /// The unsigned units keep this many low bytes, and check no range.
    Wrapping(usize),
}

/// What a text unit takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accepts {
    Str,
    StrOrNone,
    Bytes,
}

/// How a text unit hands its bytes over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delivery {
    Terminated,
    Sized,
    View,
}

/// The conversion of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Integer(Integer),
    Float,
    Double,
    Complex,
    Truth,
    Byte,
    Character,
    Text(Accepts, Delivery),
    WritableView,
    Encoded { passes_bytes: bool, is_sized: bool },
    Object,
    ObjectOfType,
    StrObject,
    BytesObject,
    ByteArrayObject,
    Converter,
}

impl Unit {
    /// How many of the caller's pointers it takes.
    pub fn pointers(self) -> usize {
        match self {
            Self::Encoded { is_sized, .. } => 2 + usize::from(is_sized),
            Self::Text(_, Delivery::Sized) | Self::ObjectOfType | Self::Converter => 2,
            _ => 1,
        }
    }

    /// Whether what it stores is valid only while the argument lives.
    fn borrows(self) -> bool {
        use Unit::*;
        matches!(
            self,
            Object
                | ObjectOfType
                | StrObject
                | BytesObject
                | ByteArrayObject
                | Text(_, Delivery::Terminated | Delivery::Sized)
        )
    }
}

/// Why some characters are not a unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    Letter,
    Writable,
    Encoding,
}

/// The inside of a pair of parentheses.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Group {
    pub length: usize,
    pub borrows: bool,
}

/// The part of a format that is yet to be read.
#[derive(Clone, Copy)]
pub struct Cursor<'a>(pub &'a [u8]);

impl Cursor<'_> {
    /// Passes over `mark`, if it is next.
    pub fn eat(&mut self, mark: u8) -> bool {
        self.0.strip_prefix(&[mark]).inspect(|rest| self.0 = rest).is_some()
    }

    pub fn is_at_end(self) -> bool {
        matches!(self.0, [] | [b':' | b';', ..])
    }

    /// Whether parsing may stop here.
    pub fn is_between_items(self) -> bool {
        self.is_at_end() || matches!(self.0[0], b'(' | b'|') || self.0[0].is_ascii_alphabetic()
    }

    pub fn unit(&mut self) -> Result<Unit, Malformed> {
        Ok(match self.0.split_off_first().ok_or(Malformed::Letter)? {
            b'b' => Unit::Integer(Integer::Byte),
            b'h' => Unit::Integer(Integer::Short),
            b'i' => Unit::Integer(Integer::Int),
            b'l' => Unit::Integer(Integer::Long),
            b'L' => Unit::Integer(Integer::LongLong),
            b'n' => Unit::Integer(Integer::Size),
            b'B' => Unit::Integer(Integer::Wrapping(1)),
            b'H' => Unit::Integer(Integer::Wrapping(2)),
            b'I' => Unit::Integer(Integer::Wrapping(4)),
            b'k' | b'K' => Unit::Integer(Integer::Wrapping(8)),
            b'f' => Unit::Float,
            b'd' => Unit::Double,
            b'D' => Unit::Complex,
            b'p' => Unit::Truth,
            b'c' => Unit::Byte,
            b'C' => Unit::Character,
            b's' => Unit::Text(Accepts::Str, self.delivery()),
            b'z' => Unit::Text(Accepts::StrOrNone, self.delivery()),
            b'y' => Unit::Text(Accepts::Bytes, self.delivery()),
            b'w' if self.eat(b'*') => Unit::WritableView,
            b'w' => return Err(Malformed::Writable),
            b'e' if self.eat(b's') => {
                Unit::Encoded { passes_bytes: false, is_sized: self.eat(b'#') }
            }
            b'e' if self.eat(b't') => {
                Unit::Encoded { passes_bytes: true, is_sized: self.eat(b'#') }
            }
            b'e' => return Err(Malformed::Encoding),
            b'O' if self.eat(b'!') => Unit::ObjectOfType,
            b'O' if self.eat(b'&') => Unit::Converter,
            b'O' => Unit::Object,
            b'U' => Unit::StrObject,
            b'S' => Unit::BytesObject,
            b'Y' => Unit::ByteArrayObject,
            _ => return Err(Malformed::Letter),
        })
    }

    fn delivery(&mut self) -> Delivery {
        if self.eat(b'#') {
            Delivery::Sized
        } else if self.eat(b'*') {
            Delivery::View
        } else {
            Delivery::Terminated
        }
    }

    /// Looks ahead from just after an opening parenthesis.
    pub fn group(mut self) -> Group {
        let (mut group, mut depth) = (Group::default(), 1_usize);
        while depth > 0 && !self.is_at_end() {
            let is_direct_item =
                depth == 1 && (self.0[0] == b'(' || self.0[0].is_ascii_alphabetic());
            group.length += usize::from(is_direct_item);
            if self.eat(b'(') {
                depth += 1;
            } else if self.eat(b')') {
                depth -= 1;
            } else {
                group.borrows |= self.unit().is_ok_and(Unit::borrows);
            }
        }
        group
    }

    /// Passes over one item, and returns how many pointers it takes.
    pub fn skip_item(&mut self) -> Result<usize, &'static str> {
        let (mut pointers, mut depth) = (0, 0_usize);
        loop {
            if self.eat(b'(') {
                depth += 1;
            } else if self.eat(b')') {
                depth = depth.checked_sub(1).ok_or("Unmatched right paren in format string")?;
            } else if depth > 0 && self.is_at_end() {
                return Err("Unmatched left paren in format string");
            } else {
                pointers += self.unit().map_err(|_| "impossible<bad format char>")?.pointers();
            }
            if depth == 0 {
                return Ok(pointers);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outline_counts_outer_items() {
        let labels = Labels { function: Some(b"f;g"), message: None };
        assert_eq!(
            Outline::of(b"es#(i(ii))|O!:f;g"),
            Ok(Outline { required: 2, accepted: 3, labels })
        );
    }

    #[test]
    fn an_outline_needs_balanced_parentheses() {
        assert_eq!(Outline::of(b"(i:f)"), Err("missing ')' in getargs format"));
        assert_eq!(Outline::of(b"i)"), Err("excess ')' in getargs format"));
        assert!(Outline::of(&[[b'('; NESTING_LIMIT], [b')'; NESTING_LIMIT]].concat()).is_err());
    }

    #[test]
    fn a_group_borrows_if_any_unit_inside_does() {
        assert_eq!(Cursor(b"es#O&s*)O").group(), Group { length: 3, borrows: false });
        assert_eq!(Cursor(b"i(iz))").group(), Group { length: 2, borrows: true });
    }

    #[test]
    fn skipping_counts_pointers() {
        let mut cursor = Cursor(b"(es#(O!)y#)i");
        assert_eq!(cursor.skip_item(), Ok(7));
        assert_eq!(cursor.0, b"i");
    }
}
