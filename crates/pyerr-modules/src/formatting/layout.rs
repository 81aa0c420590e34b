//! Placing a formatted value in a field of some width.

use pyerr_runtime::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Alignment {
    Left,
    Right,
    Center,
    /// Padding goes between a number's sign and its digits.
    AfterSign,
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub fill: u32,
    pub alignment: Alignment,
    pub width: usize,
}

impl Layout {
    /// `lead` is a number's sign and the prefix of its base.
    pub fn write(self, text: &mut Text, lead: &str, body: &Str) -> PyResult<()> {
        let spare = self.width.saturating_sub(lead.len() + body.len());
        let (before, between) = match self.alignment {
            Alignment::Left => (0, 0),
            Alignment::Right => (spare, 0),
            Alignment::Center => (spare / 2, 0),
            Alignment::AfterSign => (0, spare),
        };
        let fill = Str::from_code_point(self.fill)?;
        let [before, between, after] = [before, between, spare - before - between]
            .map(|count| Object::repeat(&fill, count.cast_signed(), false));
        write_text!(
            text,
            "{}{}{}{}{}",
            StrOf(&*before?),
            lead,
            StrOf(&*between?),
            body,
            StrOf(&*after?)
        )
    }
}

/// A number as it is spelled, in parts.
pub struct Numeral {
    pub is_negative: bool,
    /// Such as "0x".
    pub prefix: &'static str,
    pub digits: String,
}

impl Numeral {
    pub fn from_signed(spelling: &str) -> Self {
        Self {
            is_negative: spelling.starts_with('-'),
            prefix: "",
            digits: spelling.trim_start_matches('-').into(),
        }
    }

    /// In the base that one of the letters "boxX" names, or else in decimal.
    pub fn of_int(value: &Int, letter: u8, shows_base: bool) -> PyResult<Self> {
        let (prefix, spelling) = match letter {
            b'b' => ("0b", value.to_prefixed(2, "")?),
            b'o' => ("0o", value.to_prefixed(8, "")?),
            b'x' => ("0x", value.to_prefixed(16, "")?),
            b'X' => ("0X", value.to_prefixed(16, "")?.upper()?),
            _ => ("", value.to_decimal()?),
        };
        Ok(Self {
            prefix: if shows_base { prefix } else { "" },
            ..Self::from_signed(spelling.as_utf8()?)
        })
    }

    /// What precedes the digits, given what a number that is not negative starts with.
    pub fn lead(&self, plus: &str) -> String {
        [if self.is_negative { "-" } else { plus }, self.prefix].concat()
    }
}

/// Reads a format one code point at a time.
pub struct Reader<'a> {
    pub format: &'a Str,
    pub position: usize,
}

impl Reader<'_> {
    pub fn advance(&mut self) -> Option<u32> {
        self.format.code_point(self.position).inspect(|_| self.position += 1)
    }

    /// Steps over the next character if it is one of these.
    pub fn take(&mut self, choices: &[u8]) -> Option<u8> {
        let next = u8::try_from(self.format.code_point(self.position)?).ok();
        next.filter(|next| choices.contains(next)).inspect(|_| self.position += 1)
    }

    /// The value of the digits that come next, if any do.
    pub fn number(&mut self, greatest: usize, if_greater: &str) -> PyResult<Option<usize>> {
        let mut number = None::<usize>;
        while let Some(digit) = self.take(b"0123456789") {
            let value =
                number.unwrap_or(0).saturating_mul(10).saturating_add((digit - b'0').into());
            number = Some(
                Some(value)
                    .filter(|&value| value <= greatest)
                    .ok_or_else(|| raise!(ValueError, "{}", if_greater))?,
            );
        }
        Ok(number)
    }
}
