//! Binding arguments with the errors of a function written in Python, which libpython's own
//! versions of the native modules are.

use pyerr_runtime::prelude::*;
use pyerr_runtime::spelling;

pub struct Signature<const N: usize> {
    function: &'static str,
    names: [&'static str; N],
    required: usize,
    most_positional: usize,
    /// 1 for a method: the messages count `self`.
    implicit: usize,
    takes_other_keywords: bool,
}

impl<const N: usize> Signature<N> {
    /// The first `required` parameters have no default.
    pub const fn function(
        function: &'static str,
        names: [&'static str; N],
        required: usize,
    ) -> Self {
        Self {
            function,
            names,
            required,
            most_positional: N,
            implicit: 0,
            takes_other_keywords: false,
        }
    }

    pub const fn method(function: &'static str, names: [&'static str; N], required: usize) -> Self {
        Self { implicit: 1, ..Self::function(function, names, required) }
    }

    pub const fn keyword_only_from(self, most_positional: usize) -> Self {
        Self { most_positional, ..self }
    }

    /// `f(first, /, ..., **others)`: unknown keywords are ignored, and so is the first parameter's name.
    pub const fn with_other_keywords(self) -> Self {
        Self { takes_other_keywords: true, ..self }
    }

    pub fn bind(
        &self,
        positional: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<[Option<Owned>; N]> {
        let mut values = core::array::from_fn(|index| {
            positional.get(index).filter(|_| index < self.most_positional).map(Object::owned)
        });
        for (key, value) in keywords.into_iter().flat_map(Dict::iter) {
            let key = key
                .downcast::<Str>()
                .ok_or_else(|| raise!(TypeError, "keywords must be strings"))?;
            let index = self.names.iter().position(|name| key.is_text(name));
            if self.takes_other_keywords && matches!(index, None | Some(0)) {
                continue;
            }
            let Some(index) = index else {
                return Err(spelling::unexpected_keyword(
                    &format_args!("{}()", self.function),
                    key,
                    &self.names,
                ));
            };
            if values[index].replace(value).is_some() {
                return Err(raise!(
                    TypeError,
                    "{}() got multiple values for argument '{}'",
                    self.function,
                    key
                ));
            }
        }
        if positional.len() > self.most_positional {
            return Err(self.too_many(
                positional.len(),
                values[self.most_positional..].iter().flatten().count(),
            ));
        }
        let missing: Vec<_> = (0..self.required)
            .filter(|&index| values[index].is_none())
            .map(|index| self.names[index])
            .collect();
        if missing.is_empty() { Ok(values) } else { Err(self.too_few(&missing)) }
    }

    /// For a function whose every default is `None`.
    pub fn bind_or_none(
        &self,
        positional: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<[Owned; N]> {
        Ok(self.bind(positional, keywords)?.map(|value| value.unwrap_or_else(none)))
    }

    fn too_many(&self, given: usize, keyword_only: usize) -> Raised {
        let [least, most, given] =
            [self.required, self.most_positional, given].map(|count| count + self.implicit);
        let accepted = match most {
            _ if least < most => format!("from {least} to {most} positional arguments"),
            _ => arguments(most, "positional"),
        };
        let given = match (given, keyword_only) {
            (1, 0) => "1 was".to_owned(),
            (_, 0) => format!("{given} were"),
            _ => format!(
                "{} (and {}) were",
                arguments(given, "positional"),
                arguments(keyword_only, "keyword-only")
            ),
        };
        raise!(TypeError, "{}() takes {} but {} given", self.function, accepted, given)
    }

    fn too_few(&self, missing: &[&str]) -> Raised {
        let list = match missing {
            [only] => format!("argument: '{only}'"),
            [first, second] => format!("arguments: '{first}' and '{second}'"),
            _ => format!(
                "arguments: '{}', and '{}'",
                missing[..missing.len() - 1].join("', '"),
                missing[missing.len() - 1]
            ),
        };
        raise!(
            TypeError,
            "{}() missing {} required positional {}",
            self.function,
            missing.len(),
            list
        )
    }
}

fn arguments(count: usize, kind: &str) -> String {
    format!("{count} {kind} argument{}", if count == 1 { "" } else { "s" })
}
