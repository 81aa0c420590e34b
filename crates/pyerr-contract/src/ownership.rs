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
            Returning::New => "new",
            Returning::Borrowed => "borrowed",
        };
        let or_null = if self.outcome.may_be_null { " or NULL" } else { "" };
        Some(format!("Returns a {kind} reference{or_null}."))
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
