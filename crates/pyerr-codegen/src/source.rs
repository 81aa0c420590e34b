//! Reads source files and their comments.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use syn::{Attribute, Expr, ExprLit, Lit};

pub fn read(path: &Path) -> Result<String> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

pub fn parse(path: &Path) -> Result<syn::File> {
    syn::parse_file(&read(path)?).with_context(|| format!("cannot parse {}", path.display()))
}

/// The lines of a doc comment, up to its first heading, which is for Rust callers.
pub fn doc_lines(attributes: &[Attribute]) -> Vec<String> {
    let docs = attributes.iter().filter(|attribute| attribute.path().is_ident("doc"));
    let lines = docs.filter_map(|doc| string(&doc.meta.require_name_value().ok()?.value));
    let mut lines: Vec<_> = lines
        .map(|line| line.strip_prefix(' ').unwrap_or(&line).replace("[`", "`").replace("`]", "`"))
        .take_while(|line| !line.starts_with("# "))
        .collect();
    lines.pop_if(|last| last.is_empty());
    lines
}

/// The first sentence of a file's first comment, without its full stop.
pub fn title(file: &syn::File) -> String {
    let lines = doc_lines(&file.attrs).into_iter().take_while(|line| !line.is_empty());
    let paragraph = lines.collect::<Vec<_>>().join(" ");
    paragraph.split(". ").next().unwrap_or_default().trim_end_matches('.').to_owned()
}

/// The value of a string literal.
pub fn string(expression: &Expr) -> Option<String> {
    match expression {
        Expr::Lit(ExprLit { lit: Lit::Str(literal), .. }) => Some(literal.value()),
        _ => None,
    }
}
