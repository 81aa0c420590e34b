//! Reading `steps.txt`, and writing its steps as C: for the driver, and for a program of their own.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// As many as the driver's record holds.
pub const MOST_OPERANDS: usize = 6;

pub static TABLE: LazyLock<Table> = LazyLock::new(|| Table::read(include_str!("steps.txt")));

pub struct Table {
    pub templates: Vec<Template>,
    /// How many of the templates may open a sequence.
    pub openers: usize,
}

/// A step whose operands are still to be chosen.
pub struct Template {
    pub weight: usize,
    text: &'static str,
    /// For each operand, its placeholder and the C expressions that it may be.
    pub operands: Vec<(&'static str, Vec<&'static str>)>,
}

type Kinds = BTreeMap<&'static str, Vec<&'static str>>;

impl Table {
    /// The table is compiled in, so a slip in it is a bug and panics.
    fn read(text: &'static str) -> Self {
        let (mut kinds, mut kind) = (Kinds::new(), "");
        let mut table = Self { templates: Vec::new(), openers: 0 };
        for line in text.lines().map(str::trim) {
            let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
            match first.bytes().next() {
                None | Some(b'#') => {}
                Some(b'-') => table.openers = table.templates.len(),
                Some(b'$' | b'|') => {
                    kind = if first == "|" { kind } else { first };
                    for choice in rest.trim_start_matches("= ").split(" | ") {
                        let choices = kinds.get(choice).cloned().unwrap_or(vec![choice]);
                        kinds.entry(kind).or_default().extend(choices);
                    }
                }
                Some(_) => {
                    let weight = first.parse().unwrap_or_else(|_| panic!("no weight: {line}"));
                    table.templates.push(Template::read(weight, rest, &kinds));
                }
            }
        }
        table
    }

    /// The driver's `perform`, which chooses a step and its operands at run time.
    pub fn interpreter(&self) -> String {
        let mut text = "static void perform(unsigned step, const uint8_t *operands) {\n".to_owned();
        text += "    switch (step) {\n";
        for (index, template) in self.templates.iter().enumerate() {
            let statement = template.fill(|operand, choices| {
                let (last, others) = choices.split_last().expect("a kind has a choice");
                let test = |(n, choice)| format!("operands[{operand}] == {n} ? {choice} : ");
                format!("({}{last})", others.iter().enumerate().map(test).collect::<String>())
            });
            text += &format!("    case {index}:\n        {statement}\n        break;\n");
        }
        text + "    }\n}\n"
    }
}

impl Template {
    fn read(weight: usize, text: &'static str, kinds: &Kinds) -> Self {
        let mut operands = Vec::new();
        for (start, _) in text.match_indices('$') {
            let name = placeholder(&text[start..]);
            if operands.iter().all(|&(known, _)| known != name) {
                let choices = kinds.get(name.trim_end_matches(char::is_numeric));
                operands.push((name, choices.unwrap_or_else(|| panic!("no kind {name}")).clone()));
            }
        }
        assert!(operands.len() <= MOST_OPERANDS, "too many operands: {text}");
        Self { weight, text, operands }
    }

    /// The step as a statement, with each operand's number and choices turned into C by `write`.
    pub fn fill(&self, write: impl Fn(usize, &[&str]) -> String) -> String {
        let (mut statement, mut rest) = (String::new(), self.text);
        while let Some(start) = rest.find('$') {
            let name = placeholder(&rest[start..]);
            let operand = self.operands.iter().position(|&(known, _)| known == name);
            let operand = operand.expect("every placeholder was read");
            statement += &rest[..start];
            statement += &write(operand, &self.operands[operand].1);
            rest = &rest[start + name.len()..];
        }
        statement + rest
    }
}

/// The `$name` that `text` starts with.
fn placeholder(text: &str) -> &str {
    let length = text[1..].find(|next: char| !next.is_alphanumeric() && next != '_');
    &text[..length.map_or(text.len(), |length| length + 1)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_placeholder_is_one_operand_wherever_it_stands() {
        let table = Table::read("$x = a | b\n$y = $x\n  | c\n# note\n3 f($y, $y2, $y);");
        let template = &table.templates[0];
        assert_eq!(template.fill(|operand, choices| choices[2 - operand].into()), "f(c, b, c);");
    }
}
