//! The properties of single code points that only extension modules ask about, as of Unicode 16.

use core::ops::RangeInclusive;

use pyerr_runtime::strings::characters::{GeneralCategory, category, decimal_value};

/// Digits that are not decimal ones, such as "²" and "①", and the value that each run starts with.
const OTHER_DIGITS: [(RangeInclusive<u32>, u8); 21] = [
    (0xB2..=0xB3, 2),
    (0xB9..=0xB9, 1),
    (0x1369..=0x1371, 1),
    (0x19DA..=0x19DA, 1),
    (0x2070..=0x2070, 0),
    (0x2074..=0x2079, 4),
    (0x2080..=0x2089, 0),
    (0x2460..=0x2468, 1),
    (0x2474..=0x247C, 1),
    (0x2488..=0x2490, 1),
    (0x24EA..=0x24EA, 0),
    (0x24F5..=0x24FD, 1),
    (0x24FF..=0x24FF, 0),
    (0x2776..=0x277E, 1),
    (0x2780..=0x2788, 1),
    (0x278A..=0x2792, 1),
    (0x1_0A40..=0x1_0A43, 1),
    (0x1_0E60..=0x1_0E68, 1),
    (0x1_1052..=0x1_105A, 1),
    (0x1_F100..=0x1_F100, 0),
    (0x1_F101..=0x1_F10A, 0),
];

/// Letters by category, which yet stand for numbers.
const NUMERIC_IDEOGRAPHS: &str = "\
    㐅㒃㠪㭍一七万三两九二五亖京亿什仟仨伍佰俩倆億兆兩八六十千卄卅卌叁参\
    參叄四壱壹幺廾廿弌弍弎弐拐拾捌柒洞漆玖百皕秭肆萬貮貳贰鈎钩阡陆陌陸零\
    \u{F96B}\u{F973}\u{F978}\u{F9B2}\u{F9D1}\u{F9D3}\u{F9FD}\u{20001}\u{20064}\u{200E2}\
    \u{20121}\u{2092A}\u{20983}\u{2098C}\u{2099C}\u{20AEA}\u{20AFD}\u{20B19}\u{22390}\u{22998}\
    \u{23B1B}\u{2626D}\u{2F890}";

/// The standard library may know a later Unicode, so it is asked only about what ours has.
fn assigned(code_point: u32) -> Option<char> {
    char::from_u32(code_point).filter(|_| category(code_point) != GeneralCategory::Unassigned)
}

pub fn is_letter(code_point: u32) -> bool {
    category(code_point).abbreviation().starts_with('L')
}

pub fn is_lower_case(code_point: u32) -> bool {
    category(code_point) == GeneralCategory::LowercaseLetter
        || assigned(code_point).is_some_and(char::is_lowercase)
}

pub fn is_upper_case(code_point: u32) -> bool {
    assigned(code_point).is_some_and(char::is_uppercase)
}

pub fn is_title_case(code_point: u32) -> bool {
    category(code_point) == GeneralCategory::TitlecaseLetter
}

pub fn is_numeric(code_point: u32) -> bool {
    category(code_point).abbreviation().starts_with('N')
        || pyerr_runtime::abi::versions::ADDED_NUMERIC_LETTERS.contains(&code_point)
        || (code_point >= 0x3400
            && assigned(code_point).is_some_and(|character| NUMERIC_IDEOGRAPHS.contains(character)))
}

pub fn digit_value(code_point: u32) -> Option<u8> {
    decimal_value(code_point).or_else(|| {
        let (run, first) = OTHER_DIGITS.iter().find(|(run, _)| run.contains(&code_point))?;
        Some(first + (code_point - run.start()) as u8)
    })
}

/// Where the other case takes several characters, this gives the first.
fn first_of<Mapped: Iterator<Item = char>>(code_point: u32, convert: fn(char) -> Mapped) -> u32 {
    assigned(code_point)
        .and_then(|character| assigned(convert(character).next()?.into()))
        .map_or(code_point, u32::from)
}

pub fn to_lower_case(code_point: u32) -> u32 {
    first_of(code_point, char::to_lowercase)
}

pub fn to_upper_case(code_point: u32) -> u32 {
    first_of(code_point, char::to_uppercase)
}

pub fn to_title_case(code_point: u32) -> u32 {
    match code_point {
        // Digraphs come in threes: "DŽ", "Dž", "dž".
        0x1C4..=0x1CC => code_point - (code_point - 0x1C4) % 3 + 1,
        0x1F1..=0x1F3 => 0x1F2,
        // Georgian does not start words with its capitals.
        0x10D0..=0x10FF => code_point,
        // Greek vowels keep their iota below them.
        0x1F80..=0x1FAF => code_point | 8,
        0x1FB3 | 0x1FBC | 0x1FC3 | 0x1FCC | 0x1FF3 | 0x1FFC => code_point & !0xF | 0xC,
        _ => to_upper_case(code_point),
    }
}
