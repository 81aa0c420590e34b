//! Ints to and from text.

use num_bigint::{BigInt, BigUint, Sign};

use super::ensure_room;
use crate::prelude::*;
use crate::values::literal::{IntLiteral, Malformed};
use crate::values::spelling;

/// Conversion takes quadratic time unless the base is a power of two, so its length is limited.
const MOST_DIGITS: usize = 4300;
/// No int of more bits than this has few enough decimal digits.
const MOST_BITS: u64 = 4 * MOST_DIGITS as u64;
const LONGEST_QUOTE: usize = 200;

fn too_many_digits(detail: &dyn Piece) -> Raised {
    raise!(
        ValueError,
        "Exceeds the limit ({} digits) for integer string conversion{}; use sys.set_int_max_str_digits() to increase the limit",
        MOST_DIGITS,
        detail
    )
}

fn invalid_literal(base: u32, source: &Object) -> Raised {
    raise!(
        ValueError,
        "invalid literal for int() with base {}: {}",
        base,
        Clipped(ReprOf(source), LONGEST_QUOTE)
    )
}

fn check_base(base: c_int) -> PyResult<u32> {
    match base {
        0 | 2..=36 => Ok(base.cast_unsigned()),
        _ => Err(raise!(ValueError, "int() arg 2 must be >= 2 and <= 36")),
    }
}

impl Int {
    /// As `PyLong_FromString`. `stopped` learns how far the text was read.
    pub fn parse(text: &[u8], base: c_int, stopped: impl FnOnce(usize)) -> PyResult<Owned<Int>> {
        match IntLiteral::read(text, check_base(base)?) {
            Ok(literal) => Self::from_literal(&literal).inspect(|_| stopped(text.len())),
            Err(Malformed { at, base }) => {
                stopped(at);
                let quoted = Str::from_utf8(&text[..text.len().min(LONGEST_QUOTE)])?;
                Err(invalid_literal(base, &quoted))
            }
        }
    }

    /// Reads a str or a bytes. `None` for any other object.
    pub fn parse_object(source: &Object, base: c_int) -> PyResult<Option<Owned<Int>>> {
        let Some(text) = spelling::of(source)? else { return Ok(None) };
        let base = check_base(base)?;
        let literal = IntLiteral::read(&text, base).map_err(|_| invalid_literal(base, source))?;
        Self::from_literal(&literal).map(Some)
    }

    fn from_literal(literal: &IntLiteral) -> PyResult<Owned<Int>> {
        let count = literal.digits().count();
        if count > MOST_DIGITS && !literal.radix.is_power_of_two() {
            return Err(too_many_digits(&format_args!(": value has {count} digits")));
        }
        let append =
            |sum: i64, digit: u8| sum.checked_mul(literal.radix.into())?.checked_add(digit.into());
        if let Some(small) = literal.digits().try_fold(0, append) {
            return Self::new(if literal.negative { -small } else { small });
        }
        ensure_room(count as u64 * 8)?;
        let magnitude =
            BigUint::from_radix_be(&literal.digits().collect::<Vec<_>>(), literal.radix);
        let sign = if literal.negative { Sign::Minus } else { Sign::Plus };
        Self::from_big(&BigInt::from_biguint(sign, magnitude.unwrap_or_default()))
    }

    pub fn to_decimal(&self) -> PyResult<Owned<Str>> {
        if let Some(small) = self.to_i64() {
            return Str::new(itoa::Buffer::new().format(small));
        }
        if self.bit_length() <= MOST_BITS {
            let text = self.to_big()?.to_string();
            if text.trim_start_matches('-').len() <= MOST_DIGITS {
                return Str::new(&text);
            }
        }
        Err(too_many_digits(&""))
    }

    /// The value in base 2, 8 or 16, with `prefix` after any sign.
    pub fn to_prefixed(&self, radix: u32, prefix: &str) -> PyResult<Owned<Str>> {
        ensure_room(self.bit_length().saturating_mul(8))?;
        let sign = if self.is_negative() { "-" } else { "" };
        text!("{}{}{}", sign, prefix, self.to_big()?.magnitude().to_str_radix(radix))
    }
}
