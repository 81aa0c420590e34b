//! Spells one Rust item in C, with cbindgen.

use std::fs;

use anyhow::{Result, ensure};
use cbindgen::{Builder, Config, DocumentationStyle, FunctionConfig, Language, Style};
use quote::{ToTokens, format_ident};
use syn::visit_mut::VisitMut;
use syn::{Ident, Item};

/// The width that declarations and comments are wrapped to.
pub const LINE_LENGTH: usize = 100;

/// The C declaration of `item`, whose name is `name`.
///
/// cbindgen would sort a whole crate by kind of item. Asking for one at a time lets the header keep
/// the order of the source, which is by topic.
pub fn to_c(name: &str, mut item: Item) -> Result<String> {
    SignedSize.visit_item_mut(&mut item);
    let folder = tempfile::tempdir()?;
    let source = folder.path().join("item.rs");
    fs::write(&source, item.to_token_stream().to_string())?;

    let mut bytes = Vec::new();
    let builder = Builder::new().with_config(config()).include_item(name);
    builder.with_src(source).generate()?.write(&mut bytes);
    let declaration = String::from_utf8(bytes)?.trim().to_owned();
    ensure!(declaration.contains(name), "cbindgen cannot declare {name}");
    Ok(declaration + "\n")
}

/// `lines` as a C comment.
pub fn comment<S: AsRef<str>>(lines: &[S]) -> String {
    lines.iter().map(|line| format!("// {}", line.as_ref()).trim_end().to_owned() + "\n").collect()
}

/// A comment that starts a section.
pub fn heading(title: &str) -> String {
    let rule = "=".repeat(LINE_LENGTH - 3);
    let mut lines = wrap(title);
    lines.insert(0, rule.clone());
    lines.push(rule);
    format!("\n{}", comment(&lines))
}

/// Breaks `text` into lines that fit a comment.
pub fn wrap(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() + 4 <= LINE_LENGTH => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

fn config() -> Config {
    let no_return = Some("__attribute__((noreturn))".to_owned());
    Config {
        language: Language::C,
        style: Style::Tag,
        tab_width: 4,
        line_length: LINE_LENGTH,
        no_includes: true,
        usize_is_size_t: true,
        documentation_style: DocumentationStyle::C99,
        function: FunctionConfig { no_return, ..FunctionConfig::default() },
        ..Config::default()
    }
}

/// Writes `isize` as `Py_ssize_t`, where cbindgen would write `ptrdiff_t`.
struct SignedSize;

impl VisitMut for SignedSize {
    fn visit_ident_mut(&mut self, ident: &mut Ident) {
        if ident == "isize" || ident == "ssize_t" {
            *ident = format_ident!("Py_ssize_t");
        }
    }
}
