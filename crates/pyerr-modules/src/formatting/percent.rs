//! The `%` operator of a str.

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::MAX_CODE_POINT;

use super::double::Style;
use super::layout::{Alignment, Layout, Numeral, Reader};

/// The values that conversions have yet to take.
struct Operands<'a> {
    positional: &'a [&'a Object],
    mapping: Option<&'a Object>,
    /// What the last key found.
    keyed: Option<Owned>,
}

impl Operands<'_> {
    fn take(&mut self) -> PyResult<Owned> {
        let next = self
            .keyed
            .take()
            .or_else(|| self.positional.split_off_first().map(|value| value.owned_object()));
        next.ok_or_else(|| raise!(TypeError, "not enough arguments for format string"))
    }

    /// What a `*` stands for.
    fn take_int(&mut self) -> PyResult<Owned<Int>> {
        self.take()?.downcast_into().map_err(|_| raise!(TypeError, "* wants int"))
    }

    /// Reads a key up to its closing parenthesis. Only keys can be used from then on.
    fn look_up(&mut self, reader: &mut Reader) -> PyResult<()> {
        let mapping = self.mapping.ok_or_else(|| raise!(TypeError, "format requires a mapping"))?;
        let (start, mut depth) = (reader.position, 1);
        while depth > 0 {
            let next =
                reader.advance().ok_or_else(|| raise!(ValueError, "incomplete format key"))?;
            depth += i64::from(next == u32::from('(')) - i64::from(next == u32::from(')'));
        }
        self.keyed = Some(mapping.item(&*reader.format.substring(start, reader.position - 1)?)?);
        self.positional = &[];
        Ok(())
    }
}

/// What lies between a `%` and its letter.
#[derive(Default)]
struct Options {
    is_left_aligned: bool,
    is_zero_filled: bool,
    is_alternate: bool,
    plus: &'static str,
    width: usize,
    precision: Option<usize>,
}

pub fn interpolate(format: &Str, values: &Object) -> PyResult<Owned<Str>> {
    let (single, tuple) = ([values], values.downcast().map(Tuple::as_slice));
    let mapping = Some(values)
        .filter(|values| values.is_mapping() && tuple.is_none() && !Str::is_instance(values));
    let mut operands = Operands { positional: tuple.unwrap_or(&single), mapping, keyed: None };
    let (mut reader, mut text) = (Reader { format, position: 0 }, Text::new());
    while let Some(next) = reader.advance() {
        if next != u32::from('%') || reader.take(b"%").is_some() {
            text.push_code_point(next);
            continue;
        }
        let options = Options::read(&mut reader, &mut operands)?;
        let letter = reader.advance().ok_or_else(|| raise!(ValueError, "incomplete format"))?;
        options.write(&mut text, &*operands.take()?, letter, reader.position - 1)?;
    }
    if mapping.is_none() && !operands.positional.is_empty() {
        return Err(raise!(TypeError, "not all arguments converted during string formatting"));
    }
    text.finish()
}

impl Options {
    fn read(reader: &mut Reader, operands: &mut Operands) -> PyResult<Self> {
        if reader.take(b"(").is_some() {
            operands.look_up(reader)?;
        }
        let mut this = Self::default();
        while let Some(flag) = reader.take(b"-0#+ ") {
            match flag {
                b'-' => this.is_left_aligned = true,
                b'0' => this.is_zero_filled = true,
                b'#' => this.is_alternate = true,
                _ => this.plus = if flag == b'+' || this.plus == "+" { "+" } else { " " },
            }
        }
        if reader.take(b"*").is_some() {
            let width: isize = operands.take_int()?.to_c("ssize_t")?;
            this.is_left_aligned |= width < 0;
            this.width = width.checked_abs().unwrap_or(0).cast_unsigned();
        } else {
            this.width = reader.number(isize::MAX as usize, "width too big")?.unwrap_or(0);
        }
        if reader.take(b".").is_some() {
            this.precision = Some(match reader.take(b"*") {
                Some(_) => operands.take_int()?.to_c_int()?.max(0) as usize,
                None => reader.number(c_int::MAX as usize, "precision too big")?.unwrap_or(0),
            });
        }
        reader.take(b"hlL");
        Ok(this)
    }

    fn write(&self, text: &mut Text, value: &Object, letter: u32, index: usize) -> PyResult<()> {
        let alignment = if self.is_left_aligned { Alignment::Left } else { Alignment::Right };
        let mut layout = Layout { fill: ' '.into(), alignment, width: self.width };
        let mut write_clipped = |body: &Str| {
            layout.write(
                text,
                "",
                &*body.substring(0, self.precision.unwrap_or(usize::MAX).min(body.len()))?,
            )
        };
        let numeral = match u8::try_from(letter).unwrap_or(0) {
            b's' => return write_clipped(&*value.str()?),
            b'r' => return write_clipped(&*value.repr()?),
            b'a' => return write_clipped(&*value.ascii()?),
            b'c' => return layout.write(text, "", &*character(value)?),
            letter @ (b'd' | b'i' | b'u' | b'o' | b'x' | b'X') => self.integer(value, letter)?,
            byte => {
                let flags = if self.is_alternate { abi::Py_DTSF_ALT } else { 0 };
                let style = Style::from_letter(byte, self.precision.unwrap_or(6), flags)
                    .ok_or_else(|| {
                        let shown = if (31..=126).contains(&byte) { char::from(byte) } else { '?' };
                        raise!(
                            ValueError,
                            "unsupported format character '{}' (0x{}) at index {}",
                            shown,
                            format_args!("{letter:x}"),
                            index
                        )
                    })?;
                Numeral::from_signed(&style.write(value.to_f64()?)?)
            }
        };
        if self.is_zero_filled && !self.is_left_aligned {
            (layout.fill, layout.alignment) = ('0'.into(), Alignment::AfterSign);
        }
        layout.write(text, &numeral.lead(self.plus), &*Str::new(&numeral.digits)?)
    }

    fn integer(&self, value: &Object, letter: u8) -> PyResult<Numeral> {
        let is_decimal = b"diu".contains(&letter);
        let refuse = || {
            let wanted = if is_decimal { "a real number" } else { "an integer" };
            raise!(
                TypeError,
                "%{} format: {} is required, not {}",
                char::from(letter),
                wanted,
                Clipped(value.class(), 200)
            )
        };
        if !value.is_number() {
            return Err(refuse());
        }
        let int =
            if is_decimal && !Int::is_instance(value) { value.to_int() } else { value.index() };
        let int =
            int.map_err(|raised| raised.catch(&exc::TypeError).map_or(Raised, |()| refuse()))?;
        let mut numeral = Numeral::of_int(&int, letter, self.is_alternate)?;
        let zeros = self.precision.unwrap_or(0).saturating_sub(numeral.digits.len());
        numeral.digits.try_reserve(zeros).map_err(|_| indicator::no_memory())?;
        numeral.digits.insert_str(
            0,
            Object::repeat(name!("0"), zeros.cast_signed(), false)?.str()?.as_utf8()?,
        );
        Ok(numeral)
    }
}

fn character(value: &Object) -> PyResult<Owned<Str>> {
    let refuse = |found: &dyn Piece| match wording::OF_3_14 {
        true => raise!(TypeError, "%c requires an int or a unicode character, not {}", found),
        false => raise!(TypeError, "%c requires int or char"),
    };
    match value.downcast::<Str>() {
        Some(text) if text.len() == 1 => Ok(text.owned()),
        Some(text) => Err(refuse(&format_args!("a string of length {}", text.len()))),
        None if value.is_index() => from_ordinal(value.index()?.fit()),
        None => Err(refuse(&value.class().fully_qualified_name()?)),
    }
}

pub(super) fn from_ordinal(ordinal: Option<u32>) -> PyResult<Owned<Str>> {
    let code_point = ordinal.filter(|&ordinal| ordinal <= MAX_CODE_POINT);
    Str::from_code_point(
        code_point.ok_or_else(|| raise!(OverflowError, "%c arg not in range(0x110000)"))?,
    )
}
