//! The grammar of `--call`: names and calls, whose arguments are Python literals.

use pyerr_records::{Literal, Statement, Step};

use super::quoted::{self, Quoted};

/// The script travels as JSON, whose reader limits depth.
const DEEPEST: usize = 32;

pub type Parsed<T> = Result<T, String>;

pub fn parse(source: &str) -> Parsed<Statement> {
    let mut parser = Parser { rest: source, depth: 0 };
    let steps = parser.steps().map_err(|problem| {
        format!(
            "{problem}, at column {}",
            source[..source.len() - parser.rest.len()].chars().count() + 1
        )
    })?;
    Ok(Statement { source: source.trim().to_owned(), steps })
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: char) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn name(&mut self) -> Option<&'a str> {
        self.rest = self.rest.trim_start();
        let end = self
            .rest
            .find(|next: char| !next.is_alphanumeric() && next != '_')
            .unwrap_or(self.rest.len());
        let (name, rest) = self.rest.split_at(end);
        name.starts_with(|first: char| !first.is_numeric()).then(|| self.rest = rest).map(|()| name)
    }

    fn steps(&mut self) -> Parsed<Vec<Step>> {
        let mut steps = Vec::new();
        loop {
            if steps.is_empty() || self.eat('.') {
                steps.push(Step::Attribute(self.name().ok_or("expected a name")?.to_owned()));
            } else if self.eat('(') {
                steps.push(self.call()?);
            } else if !self.rest.is_empty() {
                return Err("expected ( or . or the end".to_owned());
            } else if steps.iter().any(|step| matches!(step, Step::Call { .. })) {
                return Ok(steps);
            } else {
                return Err("expected a call, such as name(1, \"text\")".to_owned());
            }
        }
    }

    /// Reads items up to `closer`. Returns whether a comma came after the last.
    fn items(
        &mut self,
        closer: char,
        mut item: impl FnMut(&mut Self) -> Parsed<()>,
    ) -> Parsed<bool> {
        if self.depth == DEEPEST {
            return Err(format!("brackets nest more than {DEEPEST} deep"));
        }
        self.depth += 1;
        let mut has_comma = true;
        while !self.eat(closer) {
            if !has_comma {
                return Err(format!("expected , or {closer}"));
            }
            item(self)?;
            has_comma = self.eat(',');
        }
        self.depth -= 1;
        Ok(has_comma)
    }

    fn call(&mut self) -> Parsed<Step> {
        let (mut positional, mut keywords) = (Vec::new(), Vec::<(String, Literal)>::new());
        self.items(')', |parser| {
            let start = parser.rest.trim_start();
            match parser.name().filter(|_| parser.eat('=')) {
                Some(name) if keywords.iter().any(|(known, _)| known == name) => {
                    return Err(format!("{name} is given twice"));
                }
                Some(name) => keywords.push((name.to_owned(), parser.literal()?)),
                None => {
                    parser.rest = start;
                    if !keywords.is_empty() {
                        return Err("a positional argument follows a keyword".to_owned());
                    }
                    positional.push(parser.literal()?);
                }
            }
            Ok(())
        })?;
        Ok(Step::Call { positional, keywords })
    }

    fn literal(&mut self) -> Parsed<Literal> {
        let mut items = Vec::new();
        let push = |parser: &mut Self| parser.literal().map(|item| items.push(item));
        if self.eat('[') {
            self.items(']', push)?;
            Ok(Literal::List(items))
        } else if self.eat('(') {
            let is_tuple = self.items(')', push)? || items.len() != 1;
            Ok(if is_tuple { Literal::Tuple(items) } else { items.remove(0) })
        } else if self.eat('{') {
            self.dict()
        } else if self
            .rest
            .starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first))
        {
            self.number()
        } else if let Some(text) = self.text()? {
            Ok(text)
        } else {
            let start = self.rest;
            let constants = [
                ("None", Literal::None),
                ("True", Literal::Bool(true)),
                ("False", Literal::Bool(false)),
            ];
            let name = self.name();
            constants.into_iter().find(|(known, _)| Some(*known) == name).map(|(_, value)| value).ok_or_else(|| {
                self.rest = start;
                "expected a literal: a number, a string, bytes, a tuple, a list, a dict, None, True or False".to_owned()
            })
        }
    }

    fn dict(&mut self) -> Parsed<Literal> {
        let mut pairs = Vec::new();
        self.items('}', |parser| {
            let key = Some(parser.literal()?)
                .filter(is_hashable)
                .ok_or("a list or a dict cannot be a key")?;
            if !parser.eat(':') {
                return Err("expected : after a key (sets are not supported)".to_owned());
            }
            parser.literal().map(|value| pairs.push((key, value)))
        })?;
        Ok(Literal::Dict(pairs))
    }

    /// Strings that follow one another are one.
    fn text(&mut self) -> Parsed<Option<Literal>> {
        let Some(Quoted { mut units, is_bytes }) = quoted::read(&mut self.rest)? else {
            return Ok(None);
        };
        while let Some(more) = quoted::read(&mut self.rest)? {
            if more.is_bytes != is_bytes {
                return Err("bytes and a string cannot be joined".to_owned());
            }
            units.extend(more.units);
        }
        Ok(Some(if is_bytes {
            Literal::Bytes(units.into_iter().map(|unit| unit as u8).collect())
        } else {
            Literal::Str(units)
        }))
    }

    fn number(&mut self) -> Parsed<Literal> {
        let sign = if self.eat('-') { "-" } else { "" };
        if sign.is_empty() {
            self.eat('+');
        }
        let lower = self.rest.trim_start().to_ascii_lowercase();
        let radix = [("0x", 16), ("0o", 8), ("0b", 2)]
            .into_iter()
            .find(|(prefix, _)| lower.starts_with(prefix))
            .map_or(10, |row| row.1);
        let is_part = |&(at, next): &(usize, char)| {
            next.is_ascii_alphanumeric()
                || "_.".contains(next)
                || ("+-".contains(next) && radix == 10 && lower[..at].ends_with('e'))
        };
        let token = &lower[..lower.char_indices().take_while(is_part).count()];
        let plain = token.replace('_', "");
        let digits = if radix == 10 { &plain[..] } else { &plain[2..] };
        let number = if !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix)) {
            let is_old_octal =
                radix == 10 && digits.starts_with('0') && digits.contains(|digit| digit != '0');
            (!is_old_octal).then(|| Literal::Int(format!("{sign}{plain}")))
        } else {
            let value = format!("{sign}{plain}")
                .parse::<f64>()
                .ok()
                .filter(|_| plain.contains(|next: char| next.is_ascii_digit()));
            value.map(|value| Literal::Float(value.to_bits()))
        };
        let number = number.ok_or_else(|| format!("`{token}` is not an int or a float"))?;
        self.rest = &self.rest.trim_start()[token.len()..];
        Ok(number)
    }
}

fn is_hashable(literal: &Literal) -> bool {
    match literal {
        Literal::List(_) | Literal::Dict(_) => false,
        Literal::Tuple(items) => items.iter().all(is_hashable),
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use Literal::*;

    use super::*;

    fn text(text: &str) -> Literal {
        Str(text.chars().map(u32::from).collect())
    }

    #[test]
    fn literals_mean_what_they_do_in_python() {
        let int = |digits: &str| Int(digits.to_owned());
        for (source, value) in [
            ("-0x_fF", int("-0xff")),
            ("1_000", int("1000")),
            ("-1.5e-3", Float((-1.5e-3_f64).to_bits())),
            (".5", Float(0.5_f64.to_bits())),
            ("1e999", Float(f64::INFINITY.to_bits())),
            ("(1)", int("1")),
            ("(1,)", Tuple(vec![int("1")])),
            ("()", Tuple(vec![])),
            ("[None, True,]", List(vec![None, Bool(true)])),
            ("{(1,): False}", Dict(vec![(Tuple(vec![int("1")]), Bool(false))])),
            (r#"'a\n\x41\101\u00e9\q' "é""#, text("a\nAAé\\qé")),
            (r"r'\n\''", text(r"\n\'")),
            (r#""""a"b""""#, text("a\"b")),
            (r"'\ud800'", Str(vec![0xD800])),
            (r"b'\xff\0\u'", Bytes(b"\xff\0\\u".to_vec())),
        ] {
            let call = Step::Call { positional: vec![value], keywords: vec![] };
            assert_eq!(parse(&format!("f({source})")).unwrap().steps[1], call, "{source}");
        }
    }

    #[test]
    fn calls_chain_and_take_keywords() {
        let steps = parse(" Cache ( size = None ) . keys() ").unwrap().steps;
        let call = |keywords| Step::Call { positional: vec![], keywords };
        let name = |name: &str| Step::Attribute(name.to_owned());
        assert_eq!(
            steps,
            [name("Cache"), call(vec![("size".to_owned(), None)]), name("keys"), call(vec![])]
        );
    }

    #[test]
    fn a_mistake_is_named_with_its_column() {
        for (source, complaint) in [
            ("", "expected a name, at column 1"),
            ("f", "expected a call"),
            ("f(1", "expected , or ), at column 4"),
            ("f(é, x)", "None, True or False, at column 3"),
            ("f(1 + 2)", "expected , or )"),
            ("f(a=1, 2)", "follows a keyword, at column 8"),
            ("f(a=1, a=2)", "a is given twice"),
            ("f(007)", "`007` is not"),
            ("f(1j)", "`1j` is not"),
            ("f(-inf)", "`inf` is not"),
            ("f({1, 2})", "sets are not supported"),
            ("f({[]: 1})", "cannot be a key"),
            ("f('a)", "no closing quote"),
            ("f(b'é')", "only ASCII"),
            (r"f('\x4')", "2 hexadecimal digits"),
            (r"f('\U00110000')", "beyond"),
            ("f('a' b'b')", "cannot be joined"),
            ("f() x", "or the end"),
            (&format!("f({})", "[".repeat(100_000)), "nest more than 32"),
        ] {
            let error = parse(source).unwrap_err();
            assert!(error.contains(complaint), "{error}");
        }
    }
}
