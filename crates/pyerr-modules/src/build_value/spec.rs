//! The grammar of `Py_BuildValue`'s format. It touches no object and no argument.

/// A kind of bracket.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Tuple,
    List,
    Dict,
}

impl Group {
    fn closer(self) -> u8 {
        match self {
            Group::Tuple => b')',
            Group::List => b']',
            Group::Dict => b'}',
        }
    }
}

/// What a pointer to characters becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Characters {
    Utf8,
    Wide,
    Bytes,
}

/// One value of the format, named for the C argument it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Open(Group),
    Int,
    UnsignedInt,
    Long,
    UnsignedLong,
    Bool,
    Byte,
    CodePoint,
    Double,
    Complex,
    /// With `sized`, a length follows the pointer.
    String {
        characters: Characters,
        sized: bool,
    },
    Borrowed,
    Stolen,
    Converter,
    Unknown,
}

/// The part of a format that is still to be read.
pub struct Spec<'a> {
    rest: &'a [u8],
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b',' | b':')
}

impl<'a> Spec<'a> {
    pub fn new(format: &'a [u8]) -> Self {
        Spec { rest: format }
    }

    /// How many values come before the end of `group`, or of the format. `None` if it never ends.
    pub fn count(&self, group: Option<Group>) -> Option<usize> {
        let closer = group.map(Group::closer);
        let (mut count, mut depth) = (0, 0isize);
        for &byte in self.rest {
            match byte {
                _ if depth <= 0 && Some(byte) == closer => return Some(count),
                b')' | b']' | b'}' => depth -= 1,
                b'#' | b'&' => {}
                _ if is_separator(byte) => {}
                _ => {
                    count += usize::from(depth == 0);
                    depth += isize::from(matches!(byte, b'(' | b'[' | b'{'));
                }
            }
        }
        (depth <= 0 && group.is_none()).then_some(count)
    }

    pub fn next_unit(&mut self) -> Unit {
        self.skip_separators();
        match self.rest.split_off_first() {
            Some(b'(') => Unit::Open(Group::Tuple),
            Some(b'[') => Unit::Open(Group::List),
            Some(b'{') => Unit::Open(Group::Dict),
            Some(b'b' | b'B' | b'h' | b'i') => Unit::Int,
            Some(b'H' | b'I') => Unit::UnsignedInt,
            Some(b'l' | b'L' | b'n') => Unit::Long,
            Some(b'k' | b'K') => Unit::UnsignedLong,
            Some(b'p') if pyerr_runtime::abi::versions::BUILDS_BOOLS => Unit::Bool,
            Some(b'c') => Unit::Byte,
            Some(b'C') => Unit::CodePoint,
            Some(b'f' | b'd') => Unit::Double,
            Some(b'D') => Unit::Complex,
            Some(b's' | b'z' | b'U') => self.string(Characters::Utf8),
            Some(b'u') => self.string(Characters::Wide),
            Some(b'y') => self.string(Characters::Bytes),
            Some(b'O' | b'S' | b'N') if self.eat(b'&') => Unit::Converter,
            Some(b'O' | b'S') => Unit::Borrowed,
            Some(b'N') => Unit::Stolen,
            _ => Unit::Unknown,
        }
    }

    /// Steps over the end of `group`, or of the format. False if something else comes first.
    pub fn close(&mut self, group: Option<Group>) -> bool {
        self.skip_separators();
        match group {
            Some(group) => self.eat(group.closer()),
            None => self.rest.is_empty(),
        }
    }

    fn string(&mut self, characters: Characters) -> Unit {
        Unit::String { characters, sized: self.eat(b'#') }
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.rest.strip_prefix(&[byte]).map(|rest| self.rest = rest).is_some()
    }

    fn skip_separators(&mut self) {
        while let [first, rest @ ..] = self.rest
            && is_separator(*first)
        {
            self.rest = rest;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_the_values_of_one_level() {
        assert_eq!(Spec::new(b"s#, (ii) O&").count(None), Some(3));
        assert_eq!(Spec::new(b"i[ii])i").count(Some(Group::Tuple)), Some(2));
        assert_eq!(Spec::new(b"i(i").count(None), None);
        assert_eq!(Spec::new(b"i]").count(Some(Group::Tuple)), None);
    }

    #[test]
    fn never_reads_past_the_end() {
        let mut spec = Spec::new(b" y#");
        assert_eq!(spec.next_unit(), Unit::String { characters: Characters::Bytes, sized: true });
        assert_eq!(spec.next_unit(), Unit::Unknown);
        assert!(!spec.close(Some(Group::List)));
        assert!(spec.close(None));
    }
}
