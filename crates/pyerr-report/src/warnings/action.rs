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

fn names() -> impl Iterator<Item = (&'static str, Action)> {
    NAMES
        .into_iter()
        .filter(|&(name, _)| pyerr_runtime::abi::versions::HAS_ACTION_ALL || name != "all")
}

impl Action {
    pub fn find(mut is_name: impl FnMut(&str) -> bool) -> Option<Self> {
        names().find(|(name, _)| is_name(name)).map(|(_, action)| action)
    }

    /// The full name for an abbreviation.
    pub fn complete(prefix: &str) -> Option<&'static str> {
        // An option could say "all" before a filter could.
        let is_alias = prefix == "all" && !pyerr_runtime::abi::versions::HAS_ACTION_ALL;
        let prefix = if is_alias { "always" } else { prefix };
        names().map(|(name, _)| name).find(|name| name.starts_with(prefix))
    }
}
