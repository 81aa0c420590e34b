//! Numbers as Python spells them. Nothing here touches an object.

/// A well-formed integer literal.
pub struct IntLiteral<'a> {
    pub negative: bool,
    pub radix: u32,
    /// Digits, with single underscores between some of them.
    body: &'a [u8],
}

/// Where reading an integer stopped, and the base that the error message names.
pub struct Malformed {
    pub at: usize,
    pub base: u32,
}

/// C's `isspace`, which unlike Rust's includes the vertical tab.
fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

fn count_spaces(text: &[u8]) -> usize {
    text.iter().take_while(|byte| is_space(byte)).count()
}

fn prefix_radix(text: &[u8]) -> Option<u32> {
    match text {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'b' | b'B', ..] => Some(2),
        _ => None,
    }
}

impl<'a> IntLiteral<'a> {
    /// Reads all of `text` in `base`, which is 2 to 36, or 0 to go by the prefix.
    pub fn read(text: &'a [u8], base: u32) -> Result<Self, Malformed> {
        let mut at = count_spaces(text);
        let negative = text.get(at) == Some(&b'-');
        at += usize::from(matches!(text.get(at), Some(b'+' | b'-')));

        let prefix = prefix_radix(&text[at..]).filter(|&radix| base == 0 || base == radix);
        let radix = prefix.unwrap_or(if base == 0 { 10 } else { base });
        if prefix.is_some() {
            at += 2 + usize::from(text.get(at + 2) == Some(&b'_'));
        }

        let start = at;
        let is_digit =
            |at: usize| text.get(at).is_some_and(|&byte| char::from(byte).is_digit(radix));
        while is_digit(at) {
            at += if text.get(at + 1) == Some(&b'_') && is_digit(at + 2) { 2 } else { 1 };
        }
        let body = &text[start..at];
        if !body.is_empty() {
            at += count_spaces(&text[at..]);
        }
        if body.is_empty() || at < text.len() {
            return Err(Malformed { at, base: radix });
        }

        let literal = IntLiteral { negative, radix, body };
        let looks_like_c_octal = base == 0 && prefix.is_none() && body[0] == b'0';
        if looks_like_c_octal && literal.digits().any(|digit| digit != 0) {
            return Err(Malformed { at, base: 0 });
        }
        Ok(literal)
    }

    /// The value of each digit, most significant first.
    pub fn digits(&self) -> impl Iterator<Item = u8> {
        self.body.iter().filter_map(|&byte| Some(char::from(byte).to_digit(self.radix)? as u8))
    }
}

/// Reads all of `text` as `float()` does.
pub fn read_float(text: &[u8]) -> Option<f64> {
    let text = &text[count_spaces(text)..];
    let text = str::from_utf8(&text[..text.iter().rposition(|byte| !is_space(byte))? + 1]).ok()?;
    underscores_join_digits(text).then(|| text.replace('_', "").parse().ok())?
}

pub fn underscores_join_digits(text: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    text.match_indices('_')
        .all(|(at, _)| text[..at].ends_with(is_digit) && text[at + 1..].starts_with(is_digit))
}

/// The repr of a float: the shortest text that reads back as the same value.
pub fn float_repr(value: f64) -> String {
    let mut buffer = ryu::Buffer::new();
    let shortest = if value.is_nan() { "nan" } else { buffer.format(value.abs()) };
    let sign = if value.is_sign_negative() && !value.is_nan() { "-" } else { "" };
    if let Some((mantissa, exponent)) = shortest.split_once('e') {
        let (direction, size) =
            exponent.strip_prefix('-').map_or(('+', exponent), |size| ('-', size));
        format!("{sign}{mantissa}e{direction}{size:0>2}")
    } else if let Some(digits) = shortest.strip_prefix("0.0000") {
        // Python turns to an exponent one power of ten sooner than ryu does.
        let (first, rest) = digits.split_at(1);
        format!("{sign}{first}{}{rest}e-05", if rest.is_empty() { "" } else { "." })
    } else {
        format!("{sign}{shortest}")
    }
}
