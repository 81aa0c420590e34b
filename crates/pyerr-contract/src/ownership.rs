//! Puts a contract into words.

use crate::{Contract, Failure, Parameter, Passing, Returning};

impl Contract {
    /// Who owns each reference, what may be NULL and how failure shows, in a few sentences.
    /// Empty when the signature tells none of that.
    pub fn ownership(&self) -> String {
        let passed = |passing, verb: &str| {
            let names = self.names(|parameter| parameter.passing == passing)?;
            Some(format!("{verb} {names}."))
        };
        let sentences = [
            passed(Passing::Borrowed, "Borrows"),
            passed(Passing::Stolen, "Steals"),
            passed(Passing::ReceivesNew, "Stores a new reference in"),
            passed(Passing::ReceivesBorrowed, "Stores a borrowed reference in"),
            passed(Passing::Replaced, "Replaces the owned reference in"),
            self.names(|parameter| parameter.may_be_null).map(|n| format!("{n} may be NULL.")),
            self.returned(),
            self.outcome.failure.map(|failure| failure.sentence().to_owned()),
            self.note.as_deref().map(as_sentence),
        ];
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    fn returned(&self) -> Option<String> {
        let kind = match self.outcome.returning {
            Returning::Value => return None,
            Returning::New => "a new reference",
            Returning::Borrowed => "a borrowed reference",
            Returning::Immortal => "an immortal object",
        };
        let or_null = if self.outcome.may_be_null { " or NULL" } else { "" };
        Some(format!("Returns {kind}{or_null}."))
    }

    /// The chosen parameters as "`a`, `b` and `c`".
    fn names(&self, chosen: impl Fn(&Parameter) -> bool) -> Option<String> {
        let chosen = self.parameters.iter().filter(|parameter| chosen(parameter));
        let names: Vec<_> = chosen.map(|p| format!("`{}`", p.public_name())).collect();
        match names.split_last()? {
            (only, []) => Some(only.clone()),
            (last, others) => Some(format!("{} and {last}", others.join(", "))),
        }
    }
}

impl Failure {
    fn sentence(self) -> &'static str {
        match self {
            Self::Null => "Fails with NULL.",
            Self::AlwaysNull => "Always returns NULL.",
            Self::MinusOne => "Fails with -1.",
            Self::Zero => "Fails with 0.",
        }
    }
}

fn as_sentence(note: &str) -> String {
    let mut characters = note.trim_end_matches('.').chars();
    let first = characters.next().map(|first| first.to_ascii_uppercase());
    first.into_iter().chain(characters).chain(['.']).collect()
}

#[cfg(test)]
mod tests {
    use quote::quote;
    use syn::parse_quote;

    use super::*;

    #[test]
    fn each_kind_of_reference_is_stated() {
        let function = parse_quote! {
            fn f(a: &Object, b: Option<&Str>, c: Stolen, d: Out<Owned>, e: InOut, n: isize)
                -> PyResult<Option<Borrowed>> {}
        };
        let contract = Contract::read(quote!(note = "steals only on success"), &function).unwrap();
        assert_eq!(
            contract.ownership(),
            "Borrows `a` and `b`. Steals `c`. Stores a new reference in `d`. Replaces the owned \
             reference in `e`. `b` may be NULL. Returns a borrowed reference or NULL. Fails with \
             NULL. Steals only on success."
        );
    }

    #[test]
    fn a_signature_without_a_c_form_is_refused() {
        for (function, complaint) in [
            (parse_quote! { fn f(text: String) {} }, "no C form"),
            (parse_quote! { fn f(text: &str) {} }, "no C form"),
            (parse_quote! { fn f(count: Option<c_int>) {} }, "no C form"),
            (parse_quote! { fn f() -> Option<isize> {} }, "no C form"),
            (parse_quote! { fn f(rest: Variadic, last: bool) {} }, "must be the last"),
            (parse_quote! { fn f(#[c_type(c_long)] n: isize) {} }, "passes through"),
        ] {
            let error = Contract::read(quote!(), &function).err().expect("it is refused");
            assert!(error.to_string().contains(complaint), "{error}");
        }
    }
}
