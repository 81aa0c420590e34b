//! The forms of a report. JSON needs no code: it is the report's own shape.

mod sarif;
mod text;

pub use sarif::sarif;
pub use text::{summary, text};

/// Escapes whatever in the user's text would steer a terminal: controls, and changes of direction.
pub fn printable(text: &str) -> String {
    let mut result = String::new();
    for character in text.chars() {
        match character {
            '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
                result.extend(character.escape_default())
            }
            _ if character.is_control() => result.extend(character.escape_default()),
            _ => result.push(character),
        }
    }
    result
}
