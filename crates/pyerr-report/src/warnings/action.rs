//! What a filter does with the warnings that it matches.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Default,
    Always,
    Ignore,
    Module,
    Once,
    Error,
}

/// An abbreviation means the first name that it fits.
const NAMES: [(&str, Action); 7] = [
    ("default", Action::Default),
    ("always", Action::Always),
    ("all", Action::Always),
    ("ignore", Action::Ignore),
    ("module", Action::Module),
    ("once", Action::Once),
    ("error", Action::Error),
];

impl Action {
    pub fn find(mut is_name: impl FnMut(&str) -> bool) -> Option<Self> {
        NAMES.iter().find(|(name, _)| is_name(name)).map(|&(_, action)| action)
    }

    /// The full name for an abbreviation.
    pub fn complete(prefix: &str) -> Option<&'static str> {
        NAMES.iter().map(|&(name, _)| name).find(|name| name.starts_with(prefix))
    }
}
