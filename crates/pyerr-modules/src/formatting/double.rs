//! Writing and reading a double, whatever the locale.

use core::iter::repeat_n;

use pyerr_runtime::prelude::*;
use pyerr_runtime::values::float_repr;

/// No double has a digit other than zero after so many.
const MOST_DIGITS: usize = 1100;

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    /// So many digits after the point.
    Fixed(usize),
    /// One digit, so many after the point, and an exponent.
    Scientific(usize),
    /// So many significant digits, with an exponent only for extreme values.
    General(usize),
    /// The fewest digits that read back as the same value.
    Shortest,
}

#[derive(Clone, Copy)]
pub struct Style {
    pub notation: Notation,
    pub is_upper_case: bool,
    /// The `Py_DTSF_` options.
    pub flags: c_int,
}

impl Style {
    /// From one of printf's letters, or `r` for repr.
    pub fn from_letter(letter: u8, precision: usize, flags: c_int) -> Option<Self> {
        let notation = match letter {
            b'f' | b'F' => Notation::Fixed(precision),
            b'e' | b'E' => Notation::Scientific(precision),
            b'g' | b'G' => Notation::General(precision.max(1)),
            b'r' => Notation::Shortest,
            _ => return None,
        };
        Some(Self { notation, is_upper_case: letter.is_ascii_uppercase(), flags })
    }

    fn wants(self, flag: c_int) -> bool {
        self.flags & flag != 0
    }

    pub fn write(self, value: f64) -> PyResult<String> {
        let mut text = match value.abs() {
            f64::INFINITY => "inf".into(),
            size if size.is_nan() => "nan".into(),
            size => self.write_finite(size)?,
        };
        let is_zero =
            || text.bytes().take_while(|&byte| byte != b'e').all(|byte| b"0.".contains(&byte));
        if value.is_sign_negative()
            && !value.is_nan()
            && !(self.wants(abi::Py_DTSF_NO_NEG_0) && is_zero())
        {
            text.insert(0, '-');
        } else if self.wants(abi::Py_DTSF_SIGN) {
            text.insert(0, '+');
        }
        if self.is_upper_case {
            text.make_ascii_uppercase();
        }
        Ok(text)
    }

    fn write_finite(self, size: f64) -> PyResult<String> {
        let scientific =
            |places: usize| split_exponent(format!("{size:.0$e}", places.min(MOST_DIGITS)));
        let fixed = |places: usize| format!("{size:.0$}", places.min(MOST_DIGITS));
        let (mut digits, exponent, places) = match self.notation {
            Notation::Fixed(places) => (fixed(places), None, Some(places)),
            Notation::Scientific(places) => {
                let (digits, exponent) = scientific(places);
                (digits, Some(exponent), Some(places))
            }
            Notation::General(count) => {
                let (digits, exponent) = scientific(count - 1);
                // A ".0" that is added counts as a digit.
                let limit = count as i64 - i64::from(self.wants(abi::Py_DTSF_ADD_DOT_0));
                let kept = |places| self.wants(abi::Py_DTSF_ALT).then_some(places);
                if (-4..limit).contains(&exponent) {
                    let places = (count as i64 - 1 - exponent) as usize;
                    (fixed(places), None, kept(places))
                } else {
                    (digits, Some(exponent), kept(count - 1))
                }
            }
            Notation::Shortest => match float_repr(size) {
                plain if !plain.contains('e') => (plain, None, None),
                extreme => {
                    let (digits, exponent) = split_exponent(extreme);
                    (digits, Some(exponent), None)
                }
            },
        };
        let zeros = places.map_or(0, |places| places.saturating_sub(MOST_DIGITS));
        digits.try_reserve_exact(zeros + "-.0e+308".len()).map_err(|_| indicator::no_memory())?;
        digits.extend(repeat_n('0', zeros));
        if places.is_none() && digits.contains('.') {
            digits.truncate(digits.trim_end_matches('0').trim_end_matches('.').len());
        }
        if !digits.contains('.') {
            if exponent.is_none() && self.wants(abi::Py_DTSF_ADD_DOT_0) {
                digits += ".0";
            } else if self.wants(abi::Py_DTSF_ALT) {
                digits += ".";
            }
        }
        digits.extend(exponent.map(|exponent| format!("e{exponent:+03}")));
        Ok(digits)
    }
}

fn split_exponent(text: String) -> (String, i64) {
    let (digits, exponent) = text.split_once('e').unwrap_or_default();
    (digits.into(), exponent.parse().unwrap_or_default())
}

/// The double that starts `text`, and how many bytes it takes.
pub fn read_prefix(text: &[u8]) -> Option<(f64, usize)> {
    let skip = |from: usize, any_of: &[u8]| {
        from + usize::from(text.get(from).is_some_and(|byte| any_of.contains(byte)))
    };
    let skip_digits =
        |from: usize| from + text[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let start = skip(0, b"+-");
    let word = ["infinity", "inf", "nan"].into_iter().find(|word| {
        text[start..]
            .get(..word.len())
            .is_some_and(|head| head.eq_ignore_ascii_case(word.as_bytes()))
    });
    let end = word.map(|word| start + word.len()).unwrap_or_else(|| {
        let end = skip_digits(skip(skip_digits(start), b"."));
        let exponent = skip(skip(end, b"eE"), b"+-");
        if skip(end, b"eE") > end && skip_digits(exponent) > exponent {
            skip_digits(exponent)
        } else {
            end
        }
    });
    Some((str::from_utf8(&text[..end]).ok()?.parse().ok()?, end))
}
