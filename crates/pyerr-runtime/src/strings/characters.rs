//! Properties of code points, in the Unicode of this version of CPython.

pub use unicode_general_category::GeneralCategory;
use unicode_general_category::UNICODE_VERSION;

use crate::abi::versions::CATEGORY_CHANGES;

const _: () = assert!(UNICODE_VERSION.0 == 16, "`CATEGORY_CHANGES` starts from Unicode 16");

#[inline]
fn get_general_category(character: char) -> GeneralCategory {
    use GeneralCategory::*;
    let row = CATEGORY_CHANGES.partition_point(|&(_, last, _)| last < character.into());
    match CATEGORY_CHANGES.get(row).filter(|&&(first, ..)| first <= character.into()) {
        None => unicode_general_category::get_general_category(character),
        Some(&(.., category)) => match category {
            "Ll" => LowercaseLetter,
            "Lm" => ModifierLetter,
            "Lo" => OtherLetter,
            "Lu" => UppercaseLetter,
            "Mc" => SpacingMark,
            "Mn" => NonspacingMark,
            "Nd" => DecimalNumber,
            "Nl" => LetterNumber,
            "Po" => OtherPunctuation,
            "Sc" => CurrencySymbol,
            "Sm" => MathSymbol,
            "So" => OtherSymbol,
            _ => Unassigned,
        },
    }
}

pub fn is_surrogate(code_point: u32) -> bool {
    (0xD800..=0xDFFF).contains(&code_point)
}

/// The standard library may know a later Unicode, so this vets what it says about a character.
pub(super) fn is_assigned(character: char) -> bool {
    get_general_category(character) != GeneralCategory::Unassigned
}

/// Whether repr shows the code point as it is.
pub fn is_printable(code_point: u32) -> bool {
    use GeneralCategory::{
        Control, Format, LineSeparator, ParagraphSeparator, PrivateUse, SpaceSeparator, Unassigned,
    };
    match char::from_u32(code_point) {
        Some(' '..='~') => true,
        Some(character) => !matches!(
            get_general_category(character),
            Control
                | Format
                | PrivateUse
                | Unassigned
                | SpaceSeparator
                | LineSeparator
                | ParagraphSeparator
        ),
        None => false,
    }
}

/// Python counts the four ASCII separators as white space, which Unicode does not.
pub fn is_space(code_point: u32) -> bool {
    matches!(code_point, 0x1C..=0x1F) || char::from_u32(code_point).is_some_and(char::is_whitespace)
}

pub fn is_line_break(code_point: u32) -> bool {
    matches!(code_point, 0x0A..=0x0D | 0x1C..=0x1E | 0x85 | 0x2028 | 0x2029)
}

/// A surrogate, or a number that is no code point, counts as unassigned.
pub fn category(code_point: u32) -> GeneralCategory {
    char::from_u32(code_point).map_or(GeneralCategory::Unassigned, get_general_category)
}

/// The value of a decimal digit of any script. Unicode encodes them in whole runs of ten, from zero up.
pub fn decimal_value(code_point: u32) -> Option<u8> {
    let run = (0..=code_point)
        .rev()
        .take_while(|&earlier| category(earlier) == GeneralCategory::DecimalNumber);
    Some((run.count().checked_sub(1)? % 10) as u8)
}

pub(super) fn name_of(code_point: u32) -> Option<String> {
    Some(unicode_names2::name(char::from_u32(code_point)?)?.to_string())
}

/// The character that has this name or alias, in any case.
pub(super) fn named(name: &[u8]) -> Option<char> {
    unicode_names2::character(str::from_utf8(name).ok()?)
}
