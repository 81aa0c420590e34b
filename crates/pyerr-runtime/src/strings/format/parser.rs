//! The grammar of a format: `%[flags][width][.precision][length]conversion`.
//!
//! Nothing here reads an argument or touches the runtime.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Literal(&'a [u8]),
    Conversion(Conversion),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    pub kind: Kind,
    pub flags: Flags,
    pub width: Size,
    pub precision: Size,
    /// The integer is 64 bits wide, or the string is of `wchar_t`.
    pub is_long: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Flags {
    pub align_left: bool,
    pub pad_with_zeros: bool,
    pub alternate: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    Unset,
    Given(usize),
    FromArgument,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Signed,
    Unsigned,
    Octal,
    LowerHex,
    UpperHex,
    Character,
    Pointer,
    CString,
    /// `%U`
    Str,
    /// `%V`
    StrOrCString,
    StrOf,
    ReprOf,
    AsciiOf,
    /// `%T`
    NameOfClass,
    /// `%N`
    NameOfType,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Malformed {
    Conversion,
    WidthTooBig,
    PrecisionTooBig,
}

/// Splits the first token from a format that is not empty.
#[inline(always)]
pub fn next_token(format: &[u8]) -> Result<(Token<'_>, &[u8]), Malformed> {
    match format {
        [b'%', b'%', rest @ ..] => Ok((Token::Literal(b"%"), rest)),
        [b'%', rest @ ..] => {
            let mut cursor = Cursor(rest);
            Ok((Token::Conversion(cursor.conversion()?), cursor.0))
        }
        _ => {
            let (literal, rest) = format.split_at(literal_length(format));
            Ok((Token::Literal(literal), rest))
        }
    }
}

/// Literals are mostly too short to repay a call to `memchr`, so this looks at a word at a time.
#[inline(always)]
fn literal_length(format: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 0xFF;
    let (words, tail) = format.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let zero_at_percent = u64::from_le_bytes(*word) ^ (ONES * u64::from(b'%'));
        let found = zero_at_percent.wrapping_sub(ONES) & !zero_at_percent & (ONES << 7);
        if found != 0 {
            return index * 8 + found.trailing_zeros() as usize / 8;
        }
    }
    words.len() * 8 + tail.iter().take_while(|&&byte| byte != b'%').count()
}

struct Cursor<'a>(&'a [u8]);

impl Cursor<'_> {
    #[inline(always)]
    fn conversion(&mut self) -> Result<Conversion, Malformed> {
        let (mut flags, mut width, mut precision) = (Flags::default(), Size::Unset, Size::Unset);
        if !self.0.first().is_some_and(u8::is_ascii_alphabetic) {
            flags = self.flags();
            width = self.size().ok_or(Malformed::WidthTooBig)?;
            if self.accept(b'.') {
                precision = self.size().ok_or(Malformed::PrecisionTooBig)?;
            }
        }
        let (kind, is_long, rest) = match *self.0 {
            [b'l', b's', ref rest @ ..] => (Some(Kind::CString), true, rest),
            [b'l', b'V', ref rest @ ..] => (Some(Kind::StrOrCString), true, rest),
            [b'l', b'l', letter, ref rest @ ..]
            | [b'l' | b'z' | b't' | b'j', letter, ref rest @ ..] => {
                (integer_kind(letter), true, rest)
            }
            [letter, ref rest @ ..] => (kind(letter), false, rest),
            [] => return Err(Malformed::Conversion),
        };
        self.0 = rest;
        Ok(Conversion {
            kind: kind.ok_or(Malformed::Conversion)?,
            flags,
            width,
            precision,
            is_long,
        })
    }

    #[inline]
    fn accept(&mut self, byte: u8) -> bool {
        self.0.strip_prefix(&[byte]).map(|rest| self.0 = rest).is_some()
    }

    #[inline]
    fn flags(&mut self) -> Flags {
        let mut flags = Flags::default();
        loop {
            match self.0.first() {
                Some(b'-') => flags.align_left = true,
                Some(b'0') => flags.pad_with_zeros = true,
                Some(b'#') => flags.alternate = true,
                _ => return flags,
            }
            self.0 = &self.0[1..];
        }
    }

    /// `None` if the number does not fit a `Py_ssize_t`.
    #[inline]
    fn size(&mut self) -> Option<Size> {
        if self.accept(b'*') {
            return Some(Size::FromArgument);
        }
        let (mut size, mut value) = (Size::Unset, 0_isize);
        while let [digit @ b'0'..=b'9', rest @ ..] = self.0 {
            value = value.checked_mul(10)?.checked_add((digit - b'0').into())?;
            (size, self.0) = (Size::Given(value.cast_unsigned()), rest);
        }
        Some(size)
    }
}

#[inline(always)]
fn integer_kind(letter: u8) -> Option<Kind> {
    Some(match letter {
        b'd' | b'i' => Kind::Signed,
        b'u' => Kind::Unsigned,
        b'o' => Kind::Octal,
        b'x' => Kind::LowerHex,
        b'X' => Kind::UpperHex,
        _ => return None,
    })
}

#[inline(always)]
fn kind(letter: u8) -> Option<Kind> {
    Some(match letter {
        b'c' => Kind::Character,
        b'p' => Kind::Pointer,
        b's' => Kind::CString,
        b'U' => Kind::Str,
        b'V' => Kind::StrOrCString,
        b'S' => Kind::StrOf,
        b'R' => Kind::ReprOf,
        b'A' => Kind::AsciiOf,
        b'T' => Kind::NameOfClass,
        b'N' => Kind::NameOfType,
        _ => return integer_kind(letter),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_ends_at_the_first_percent_sign() {
        for filler in [b'$', b'&', 0xA5, 0] {
            for length in 0..20 {
                let mut format = vec![filler; length];
                assert_eq!(literal_length(&format), length);
                format.extend(b"%$%d and more");
                assert_eq!(literal_length(&format), length);
            }
        }
    }

    #[test]
    fn every_token_consumes_a_prefix() {
        let alphabet = b"%-01*.lzdsU";
        for number in 0..alphabet.len().pow(5) {
            let format = [0, 1, 2, 3, 4]
                .map(|place| alphabet[number / alphabet.len().pow(place) % alphabet.len()]);
            if let Ok((_, rest)) = next_token(&format) {
                assert!(
                    rest.len() < format.len() && format.ends_with(rest),
                    "{}",
                    format.escape_ascii()
                );
            }
        }
    }
}
