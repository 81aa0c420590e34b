//! Changing the case of a str.

use super::characters::is_assigned;
use crate::prelude::*;

impl Str {
    pub fn lower(&self) -> PyResult<Owned<Self>> {
        self.convert_case(char::to_lowercase, true)
    }

    pub fn upper(&self) -> PyResult<Owned<Self>> {
        self.convert_case(char::to_uppercase, false)
    }

    fn convert_case<Mapped>(
        &self,
        convert: impl Fn(char) -> Mapped,
        is_lowering: bool,
    ) -> PyResult<Owned<Self>>
    where
        Mapped: Iterator<Item = char> + Clone,
    {
        let mut text = Text::new();
        for (index, code_point) in self.code_points().enumerate() {
            match char::from_u32(code_point)
                .filter(|&character| is_assigned(character))
                .map(&convert)
            {
                Some(_) if is_lowering && code_point == u32::from('Σ') && self.ends_word(index) => {
                    text.push_char('ς')
                }
                Some(mapped) if mapped.clone().all(is_assigned) => {
                    mapped.for_each(|character| text.push_char(character))
                }
                _ => text.push_code_point(code_point),
            }
        }
        text.finish()
    }

    /// Unicode's Final_Sigma: a cased letter comes before the index, and none after.
    fn ends_word(&self, index: usize) -> bool {
        let contents = self.contents();
        let before = contents.slice(0..index).iter().rev().find_map(casedness);
        before == Some(true) && contents.skip(index + 1).iter().find_map(casedness) != Some(true)
    }
}

/// Whether a code point is cased, or `None` if case ignores it. The standard library shows these
/// properties only in how it lowers a sigma that follows.
fn casedness(code_point: u32) -> Option<bool> {
    let Some(character) = char::from_u32(code_point).filter(|&character| is_assigned(character))
    else {
        return Some(false);
    };
    let ends_word_after =
        |first: char| String::from_iter([first, character, 'Σ']).to_lowercase().ends_with('ς');
    let is_cased = ends_word_after(' ');
    (is_cased == ends_word_after('A')).then_some(is_cased)
}
