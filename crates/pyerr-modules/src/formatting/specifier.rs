//! `format()` for a str, an int or a float: `[[fill]align][sign][z][#][0][width][,][.precision[,]][type]`.

use pyerr_runtime::prelude::*;
use pyerr_runtime::types::kind_of;

use super::double::{Notation, Style};
use super::layout::{Alignment, Layout, Numeral, Reader};
use super::percent::from_ordinal;

struct Specifier {
    layout: Layout,
    sign: Option<u8>,
    hides_negative_zero: bool,
    is_alternate: bool,
    separator: Option<u8>,
    precision: Option<usize>,
    fraction_separator: Option<u8>,
    /// NUL if the class has no default.
    code: u32,
}

/// The `__format__` of the three classes.
pub fn format_value(value: &Object, specifier: &Object) -> PyResult<Owned<Str>> {
    let specifier = specifier.downcast::<Str>().ok_or_else(|| {
        raise!(TypeError, "__format__() argument must be str, not {}", kind_of(specifier))
    })?;
    if specifier.is_empty() {
        return value.str();
    }
    let (specifier, mut text) = (Specifier::read(specifier, value)?, Text::new());
    match (value.downcast::<Str>(), value.downcast::<Int>(), u8::try_from(specifier.code)) {
        (Some(body), _, Ok(b's')) => specifier.write_str(&mut text, body),
        (_, Some(int), Ok(letter @ (b'b' | b'c' | b'd' | b'n' | b'o' | b'x' | b'X'))) => {
            specifier.write_int(&mut text, int, letter)
        }
        (None, None, Ok(letter @ (0 | b'n')))
        | (None, _, Ok(letter @ (b'e'..=b'g' | b'E'..=b'G' | b'%'))) => {
            specifier.write_float(&mut text, value.to_f64()?, letter)
        }
        _ => Err(raise!(
            ValueError,
            "Unknown format code '{}' for object of type '{}'",
            shown(specifier.code),
            Clipped(value.class(), 200)
        )),
    }?;
    text.finish()
}

fn shown(code: u32) -> String {
    char::from_u32(code)
        .filter(|_| (33..128).contains(&code))
        .map_or_else(|| format!("\\x{code:x}"), String::from)
}

fn read_separator(reader: &mut Reader) -> PyResult<Option<u8>> {
    let separator = reader.take(b",_");
    if separator.is_some_and(|first| reader.take(if first == b',' { b"_" } else { b"," }).is_some())
    {
        return Err(raise!(ValueError, "Cannot specify both ',' and '_'."));
    }
    Ok(separator)
}

/// The fill character and the alignment, where they are given.
fn read_alignment(reader: &mut Reader) -> (Option<u32>, Option<Alignment>) {
    let alignment_at = |index| match u8::try_from(reader.format.code_point(index)?).ok()? {
        b'<' => Some(Alignment::Left),
        b'>' => Some(Alignment::Right),
        b'^' => Some(Alignment::Center),
        b'=' => Some(Alignment::AfterSign),
        _ => None,
    };
    let fill = alignment_at(1).and(reader.format.code_point(0));
    let alignment = alignment_at(1).or(alignment_at(0));
    reader.position = usize::from(fill.is_some()) + usize::from(alignment.is_some());
    (fill, alignment)
}

/// Raises about the first thing that is present.
fn forbid<const N: usize>(things: [(bool, &str); N], place: &str) -> PyResult<()> {
    let present = things.into_iter().find(|&(is_present, _)| is_present);
    present.map_or(Ok(()), |(_, thing)| Err(raise!(ValueError, "{} not allowed {}", thing, place)))
}

impl Specifier {
    fn read(format: &Str, value: &Object) -> PyResult<Self> {
        let read_number = |reader: &mut Reader| {
            reader.number(isize::MAX as usize, "Too many decimal digits in format string")
        };
        let reader = &mut Reader { format, position: 0 };
        let (fill, alignment) = read_alignment(reader);
        let (sign, hides_negative_zero, is_alternate) =
            (reader.take(b"+- "), reader.take(b"z").is_some(), reader.take(b"#").is_some());
        let is_zero_filled = fill.is_none() && reader.take(b"0").is_some();
        let (usual_alignment, usual_code) = match value {
            _ if Str::is_instance(value) => (Alignment::Left, 's'),
            _ => (
                if is_zero_filled { Alignment::AfterSign } else { Alignment::Right },
                if Int::is_instance(value) { 'd' } else { '\0' },
            ),
        };
        let layout = Layout {
            fill: fill.unwrap_or(if is_zero_filled { '0' } else { ' ' }.into()),
            alignment: alignment.unwrap_or(usual_alignment),
            width: read_number(reader)?.unwrap_or(0),
        };
        let (separator, mut precision, mut fraction_separator) =
            (read_separator(reader)?, None, None);
        if reader.take(b".").is_some() {
            precision = read_number(reader)?;
            if versions::FRACTIONS_CAN_BE_GROUPED {
                fraction_separator = read_separator(reader)?;
            }
            if precision.is_none() && fraction_separator.is_none() {
                return Err(raise!(ValueError, "Format specifier missing precision"));
            }
        }
        let code = reader.advance().unwrap_or(usual_code.into());
        if reader.advance().is_some() {
            return Err(raise!(
                ValueError,
                "Invalid format specifier '{}' for object of type '{}'",
                format,
                Clipped(value.class(), 200)
            ));
        }
        let is_one_of = |codes: &str| codes.chars().any(|known| u32::from(known) == code);
        let misplaced = separator.filter(|&separator| {
            !(is_one_of("\0deEfFgG%") || separator == b'_' && is_one_of("boxX"))
        });
        if let Some(separator) = misplaced.or(fraction_separator.filter(|_| is_one_of("n"))) {
            return Err(raise!(
                ValueError,
                "Cannot specify '{}' with '{}'.",
                char::from(separator),
                shown(code)
            ));
        }
        Ok(Self {
            layout,
            sign,
            hides_negative_zero,
            is_alternate,
            separator,
            precision,
            fraction_separator,
            code,
        })
    }

    fn write_str(&self, text: &mut Text, body: &Str) -> PyResult<()> {
        let numeric_options = [
            (self.sign == Some(b' '), "Space"),
            (self.sign.is_some(), "Sign"),
            (self.hides_negative_zero, "Negative zero coercion (z)"),
            (self.is_alternate, "Alternate form (#)"),
            (self.layout.alignment == Alignment::AfterSign, "'=' alignment"),
        ];
        forbid(numeric_options, "in string format specifier")?;
        self.layout.write(
            text,
            "",
            &*body.substring(0, self.precision.unwrap_or(usize::MAX).min(body.len()))?,
        )
    }

    fn write_int(&self, text: &mut Text, value: &Int, letter: u8) -> PyResult<()> {
        let float_options = [
            (self.precision.is_some(), "Precision"),
            (self.hides_negative_zero, "Negative zero coercion (z)"),
        ];
        forbid(float_options, "in integer format specifier")?;
        if letter == b'c' {
            forbid(
                [(self.sign.is_some(), "Sign"), (self.is_alternate, "Alternate form (#)")],
                "with integer format specifier 'c'",
            )?;
            return self.layout.write(
                text,
                "",
                &*from_ordinal(value.to_c_long()?.try_into().ok())?,
            );
        }
        let numeral = Numeral::of_int(value, letter, self.is_alternate)?;
        self.write_number(text, &numeral, numeral.digits.len(), if letter == b'd' { 3 } else { 4 })
    }

    fn write_float(&self, text: &mut Text, value: f64, letter: u8) -> PyResult<()> {
        let precision = self.precision.unwrap_or(6);
        if precision > c_int::MAX as usize {
            return Err(raise!(ValueError, "precision too big"));
        }
        let notation = match letter.to_ascii_lowercase() {
            0 if self.precision.is_none() => Notation::Shortest,
            b'e' => Notation::Scientific(precision),
            b'f' | b'%' => Notation::Fixed(precision),
            _ => Notation::General(precision.max(1)),
        };
        let flags = (c_int::from(letter == 0) * abi::Py_DTSF_ADD_DOT_0)
            | (c_int::from(self.is_alternate) * abi::Py_DTSF_ALT)
            | (c_int::from(self.hides_negative_zero) * abi::Py_DTSF_NO_NEG_0);
        let style = Style { notation, is_upper_case: letter.is_ascii_uppercase(), flags };
        let numeral = Numeral::from_signed(&if letter == b'%' {
            style.write(value * 100.0)? + "%"
        } else {
            style.write(value)?
        });
        self.write_number(text, &numeral, count_digits(&numeral.digits), 3)
    }

    /// The first `whole` digits are grouped from the right, and those of a fraction from the left.
    fn write_number(
        &self,
        text: &mut Text,
        numeral: &Numeral,
        whole: usize,
        group: usize,
    ) -> PyResult<()> {
        let lead = numeral.lead(if self.sign == Some(b'+') {
            "+"
        } else if self.sign == Some(b' ') {
            " "
        } else {
            ""
        });
        let (whole, rest) = numeral.digits.split_at(whole);
        let fraction = rest.strip_prefix('.').map_or(0, count_digits);
        let mut tail = Text::new();
        for (index, character) in rest.chars().enumerate() {
            let starts_group = (2..=fraction).contains(&index) && index % 3 == 1;
            tail.push_bytes(self.fraction_separator.filter(|_| starts_group).as_slice());
            tail.push_char(character);
        }

        // Zeros that pad the number are grouped like its own digits.
        let pads_with_digits = self.layout.fill == u32::from('0')
            && self.layout.alignment == Alignment::AfterSign
            && !whole.is_empty();
        let room = self.layout.width.saturating_sub(lead.len() + tail.len());
        let count = if pads_with_digits && self.separator.is_some() {
            whole.len().max(room - room.saturating_sub(1) / (group + 1))
        } else {
            whole.len()
        };
        let (mut digits, mut body) = (Text::new(), Text::new());
        digits.push_repeated(b'0', count - whole.len());
        digits.push_str(whole);
        for (index, chunk) in digits.bytes()?.rchunks(group).rev().enumerate() {
            body.push_bytes(self.separator.filter(|_| index > 0).as_slice());
            body.push_bytes(chunk);
        }
        body.write(&tail)?;
        self.layout.write(text, &lead, &*body.finish()?)
    }
}

fn count_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}
