//! The grammar of one entry of PYTHONWARNINGS. Pure: it touches no object.

use super::action::Action;

/// `action:message:category:module:line`, with each field trimmed and absent ones empty.
#[derive(Debug, PartialEq, Eq)]
pub struct WarningOption<'a> {
    pub action: &'static str,
    pub message: &'a str,
    pub category: &'a str,
    pub module: &'a str,
    /// A bad line is reported only if the category is good.
    pub line: Result<i64, Invalid<'a>>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Invalid<'a> {
    TooManyFields(&'a str),
    Action(&'a str),
    Line(&'a str),
    NegativeLine(i64),
    ModuleName(&'a str),
    UnknownCategory(&'a str),
    NotACategory(&'a str),
}

impl<'a> WarningOption<'a> {
    pub fn parse(entry: &'a str) -> Result<Self, Invalid<'a>> {
        let mut fields = entry.split(':').map(str::trim);
        let [action, message, category, module, line] =
            core::array::from_fn(|_| fields.next().unwrap_or(""));
        if fields.next().is_some() {
            return Err(Invalid::TooManyFields(entry));
        }
        let action = Action::complete(action).ok_or(Invalid::Action(action))?;
        Ok(Self { action, message, category, module, line: parse_line(line) })
    }
}

/// As in a Python literal, single underscores may separate the digits.
fn parse_line(field: &str) -> Result<i64, Invalid<'_>> {
    if field.is_empty() {
        return Ok(0);
    }
    let is_grouped =
        field.split('_').all(|group| group.ends_with(|last: char| last.is_ascii_digit()));
    match field.replace('_', "").parse() {
        Ok(line @ 0..) if is_grouped => Ok(line),
        Ok(line) if is_grouped => Err(Invalid::NegativeLine(line)),
        _ => Err(Invalid::Line(field)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_are_trimmed_and_the_action_completed() {
        let expected = WarningOption {
            action: "error",
            message: "a b",
            category: "C",
            module: "",
            line: Ok(12),
        };
        assert_eq!(WarningOption::parse(" e : a b :C::1_2"), Ok(expected));
    }

    #[test]
    fn underscores_go_between_digits() {
        for field in ["_1", "1_", "1__2", "+_1"] {
            assert_eq!(parse_line(field), Err(Invalid::Line(field)));
        }
    }
}
