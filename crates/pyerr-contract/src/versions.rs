//! The versions of CPython that have an export.

use syn::meta::ParseNestedMeta;
use syn::{Error, LitStr};

/// A range of minor versions of CPython 3. The default has no bounds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Versions {
    pub since: Option<u8>,
    pub before: Option<u8>,
}

impl Versions {
    pub fn contains(self, minor: u8) -> bool {
        self.since.is_none_or(|since| minor >= since)
            && self.before.is_none_or(|before| minor < before)
    }

    /// Takes `since = "3.14"` or `before = "3.14"`, and says whether the option was one of those.
    pub fn read_option(&mut self, option: &ParseNestedMeta) -> syn::Result<bool> {
        let bound = match option.path.get_ident() {
            Some(name) if name == "since" => &mut self.since,
            Some(name) if name == "before" => &mut self.before,
            _ => return Ok(false),
        };
        let version: LitStr = option.value()?.parse()?;
        let minor = version.value().strip_prefix("3.").and_then(|minor| minor.parse().ok());
        *bound =
            Some(minor.ok_or_else(|| {
                Error::new(version.span(), "expected a version such as \"3.14\"")
            })?);
        Ok(true)
    }

    /// Reads options that may only be `since` and `before`.
    pub fn read(options: proc_macro2::TokenStream) -> syn::Result<Self> {
        let mut versions = Self::default();
        let parser = syn::meta::parser(|option| match versions.read_option(&option)? {
            true => Ok(()),
            false => Err(option.error("expected `since` or `before`")),
        });
        syn::parse::Parser::parse2(parser, options)?;
        Ok(versions)
    }
}
