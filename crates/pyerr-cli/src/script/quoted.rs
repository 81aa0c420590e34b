//! Python's string and bytes literals.

use super::parser::Parsed;

pub struct Quoted {
    /// Code points, or bytes.
    pub units: Vec<u32>,
    pub is_bytes: bool,
}

/// Reads a literal from the start of `rest`, if there is one.
pub fn read(rest: &mut &str) -> Parsed<Option<Quoted>> {
    let text = rest.trim_start();
    let (prefix, body) = text.split_at(text.find(['\'', '"']).unwrap_or(0));
    let prefix = prefix.to_ascii_lowercase();
    let quote = ["'''", "\"\"\"", "'", "\""].into_iter().find(|quote| body.starts_with(quote));
    let Some(quote) = quote.filter(|_| ["", "u", "r", "b", "br", "rb"].contains(&&*prefix)) else {
        return Ok(None);
    };
    let (is_bytes, is_raw) = (prefix.contains('b'), prefix.contains('r'));

    *rest = &body[quote.len()..];
    let mut units = Vec::new();
    while !rest.starts_with(quote) {
        match next(rest, is_bytes)? {
            '\\' if is_raw => units.extend(['\\', next(rest, is_bytes)?].map(u32::from)),
            '\\' => units.extend(escape(rest, is_bytes)?),
            other => units.push(other.into()),
        }
    }
    *rest = &rest[quote.len()..];
    Ok(Some(Quoted { units, is_bytes }))
}

fn next(rest: &mut &str, is_bytes: bool) -> Parsed<char> {
    let character = rest.chars().next().ok_or("the string has no closing quote")?;
    if is_bytes && !character.is_ascii() {
        return Err("bytes may hold only ASCII characters and escapes".to_owned());
    }
    *rest = &rest[character.len_utf8()..];
    Ok(character)
}

/// What the text after a backslash stands for. An unknown escape keeps its backslash.
fn escape(rest: &mut &str, is_bytes: bool) -> Parsed<Option<u32>> {
    let start = *rest;
    let octal_digits = start.chars().take(3).take_while(|digit| digit.is_digit(8)).count();
    if octal_digits > 0 {
        *rest = &start[octal_digits..];
        return Ok(u32::from_str_radix(&start[..octal_digits], 8).ok());
    }
    Ok(Some(match next(rest, is_bytes)? {
        '\n' => return Ok(None),
        same @ ('\\' | '\'' | '"') => same.into(),
        'a' => 0x07,
        'b' => 0x08,
        't' => 0x09,
        'n' => 0x0A,
        'v' => 0x0B,
        'f' => 0x0C,
        'r' => 0x0D,
        'x' => hexadecimal(rest, 2)?,
        'u' if !is_bytes => hexadecimal(rest, 4)?,
        'U' if !is_bytes => hexadecimal(rest, 8)?,
        'N' if !is_bytes => {
            return Err(r"\N{...} is not supported: write the character, or \u".to_owned());
        }
        _ => {
            *rest = start;
            '\\'.into()
        }
    }))
}

fn hexadecimal(rest: &mut &str, length: usize) -> Parsed<u32> {
    let digits =
        rest.get(..length).filter(|digits| digits.chars().all(|digit| digit.is_ascii_hexdigit()));
    let value = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
    let value = value.ok_or_else(|| format!("the escape needs {length} hexadecimal digits"))?;
    *rest = &rest[length..];
    if value > char::MAX.into() {
        Err("the escape is beyond U+10FFFF".to_owned())
    } else {
        Ok(value)
    }
}
