//! Python's regular expressions, as far as filters use them, on top of `regex-lite`. Pure.

use regex_lite::{Error, Regex};

/// Stands for a possessive repetition. The engine refuses this, but would misread that as two repetitions.
const ATOMIC_GROUP: &str = "(?>)";

/// A pattern that is matched at the start of a text.
pub struct Matcher {
    source: String,
    ignores_case: bool,
    for_ascii: Regex,
}

impl Matcher {
    /// Fails on a malformed pattern, and on look-around, backreferences and possessive forms.
    pub fn new(source: String, ignores_case: bool) -> Result<Self, Error> {
        // Alone first: the anchoring group could pair up with a stray parenthesis.
        Regex::new(&translate(&source, ""))?;
        let for_ascii = compile(&source, ignores_case, "")?;
        Ok(Self { source, ignores_case, for_ascii })
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn matches(&self, text: &str) -> bool {
        if text.is_ascii() {
            return self.for_ascii.is_match(text);
        }
        let text = fold(text, self.ignores_case);
        compile(&self.source, self.ignores_case, &text).is_ok_and(|regex| regex.is_match(&text))
    }
}

/// A bound on the bytes that compiling `source` and matching it with `text` allocate.
pub fn scratch_size(source: &str, text: &str) -> usize {
    const PER_SOURCE_BYTE: usize = 256;
    const PER_SET_MEMBER: usize = 32;
    /// The engine unrolls a counted repetition, up to a limit of its own.
    const UNROLLED: usize = 64 << 20;
    let count = |wanted| source.bytes().filter(|&byte| byte == wanted).count();
    let members = if text.is_ascii() { 0 } else { text.len().saturating_mul(count(b'\\') + 1) };
    (source.len() * PER_SOURCE_BYTE + count(b'{').min(1) * UNROLLED)
        .saturating_add(members.saturating_mul(PER_SET_MEMBER))
}

/// A pattern that matches exactly `text`, as `re.escape` writes it.
pub fn escape(text: &str) -> String {
    let is_special = |character| "()[]{}?*+-|^$\\.&~# \t\n\r\x0b\x0c".contains(character);
    text.chars()
        .flat_map(|character| is_special(character).then_some('\\').into_iter().chain([character]))
        .collect()
}

fn compile(source: &str, ignores_case: bool, text: &str) -> Result<Regex, Error> {
    let flags = if ignores_case { "i" } else { "" };
    Regex::new(&format!("\\A(?{flags}:{})", translate(&fold(source, ignores_case), text)))
}

/// The engine folds only ASCII.
fn fold(text: &str, ignores_case: bool) -> String {
    let lower = |character: char| character.to_lowercase().next().unwrap_or(character);
    text.chars()
        .map(
            |character| {
                if ignores_case && !character.is_ascii() { lower(character) } else { character }
            },
        )
        .collect()
}

/// Rewrites a pattern in the engine's dialect. Its classes know only ASCII, so they are given the
/// other characters of `text` that belong in them.
fn translate(source: &str, text: &str) -> String {
    let (mut pattern, mut rest) = (String::new(), source.chars());
    // Where the members of the open set begin in `pattern`.
    let mut set_start = None;
    while let Some(character) = rest.next() {
        match (character, set_start) {
            ('\\', _) => {
                pattern += &rest
                    .next()
                    .map_or("\\".into(), |next| translate_escape(next, set_start.is_some(), text))
            }
            ('[', None) => {
                pattern.push('[');
                if rest.as_str().starts_with('^') {
                    pattern.extend(rest.next());
                }
                set_start = Some(pattern.len());
            }
            (']', Some(start)) if pattern.len() > start => {
                pattern.push(']');
                set_start = None;
            }
            ('[' | ']' | '&' | '~', Some(_)) => pattern += &literal(character),
            ('*' | '+' | '?', None) if rest.as_str().starts_with('+') => pattern += ATOMIC_GROUP,
            ('{', None) => match repetition(rest.as_str()) {
                Some(bounds) if rest.as_str()[bounds.len()..].starts_with("}+") => {
                    pattern += ATOMIC_GROUP
                }
                Some(bounds) => pattern += if bounds.starts_with(',') { "{0" } else { "{" },
                None => pattern += &literal('{'),
            },
            ('$', None) if !source.starts_with("(?m") => pattern += "(?:\n?\\z)",
            _ => pattern.push(character),
        }
    }
    pattern
}

fn translate_escape(letter: char, is_in_set: bool, text: &str) -> String {
    let belongs: fn(char) -> bool = match letter {
        'w' | 'W' => char::is_alphanumeric,
        'd' | 'D' => char::is_numeric,
        's' | 'S' => char::is_whitespace,
        'Z' => return "\\z".into(),
        _ if letter.is_ascii_alphanumeric() => return format!("\\{letter}"),
        _ => return literal(letter),
    };
    let members: String =
        text.chars().filter(|&character| !character.is_ascii() && belongs(character)).collect();
    let class = letter.to_ascii_lowercase();
    match (is_in_set, letter == class) {
        (true, true) => format!("{members}\\{class}"),
        (true, false) => format!("\\{letter}"),
        (false, true) => format!("[{members}\\{class}]"),
        (false, false) => format!("[^{members}\\{class}]"),
    }
}

fn literal(character: char) -> String {
    format!("\\x{{{:x}}}", u32::from(character))
}

/// The bounds after a brace. A brace without any is an ordinary character.
fn repetition(after_brace: &str) -> Option<&str> {
    let (bounds, _) = after_brace.split_once('}')?;
    let are_numbers =
        bounds.splitn(2, ',').all(|bound| bound.bytes().all(|byte| byte.is_ascii_digit()));
    (are_numbers && !bounds.is_empty()).then_some(bounds)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matches(pattern: &str, text: &str) -> bool {
        Matcher::new(pattern.into(), false).unwrap().matches(text)
    }

    #[test]
    fn an_escaped_text_matches_itself() {
        let text: String = ('\0'..='\u{ff}').collect();
        assert!(matches(&escape(&text), &text));
    }

    #[test]
    fn sets_and_braces_read_as_in_python() {
        assert!(matches("[]a[]{,2}{x}", "][{x}"));
        assert!(!matches("[^]a]", "]"));
    }

    #[test]
    fn a_possessive_repetition_is_refused() {
        for pattern in ["a*+a", "a++", "a?+", "a{1,2}+"] {
            assert!(Matcher::new(pattern.into(), false).is_err(), "{pattern}");
        }
        assert!(matches(r"\*+[*+]{x}+", "**+{x}}"));
    }

    #[test]
    fn a_stray_parenthesis_is_an_error() {
        assert!(Matcher::new("a)(b".into(), false).is_err());
    }
}
