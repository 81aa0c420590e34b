//! Finds the exports in the source, and lowers each to an item that cbindgen can declare.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result, bail};
use proc_macro2::TokenStream;
use pyerr_conformance::files_under;
use pyerr_contract::{Contract, Passing, Versions};
use quote::{ToTokens, format_ident, quote};
use syn::{Attribute, Item, ItemFn, ItemStatic, Meta, MetaNameValue, Type, parse_quote};

use crate::source;

/// Where exports live, in the order of the header. A file belongs to the first entry that holds it.
const GROUPS: [(&str, &str); 13] = [
    ("pyerr-capi/src/errors", "Raising and handling"),
    ("pyerr-capi/src/exceptions", "Exception objects"),
    ("pyerr-capi/src/printing", "Printing and tracebacks"),
    ("pyerr-capi/src/runtime", "Start-up, threads and memory"),
    ("pyerr-capi/src/objects", "Objects, types and modules"),
    ("pyerr-capi/src/arguments", "Parsing arguments"),
    ("pyerr-capi/src/strings", "Strings and bytes"),
    ("pyerr-capi/src/values", "Numbers and containers"),
    ("pyerr-capi/src/system", "`sys`, imports and files"),
    ("pyerr-capi/src", "Other functions"),
    ("pyerr-runtime/src", SLOTS),
    ("pyerr-modules/src", SLOTS),
    ("pyerr-report/src", SLOTS),
];
const CLASS_PREFIX: &str = "PyExc_";
const SLOTS: &str = "Functions that fill the slots of built-in types";

/// The functions of one source file, or the data of one kind.
pub struct Topic {
    pub group: &'static str,
    pub title: String,
    pub exports: Vec<Export>,
}

pub struct Export {
    pub name: String,
    pub doc: Vec<String>,
    /// Data have none.
    pub contract: Option<Contract>,
    /// The export in C's types.
    pub item: Item,
    pub versions: Versions,
}

impl Export {
    pub fn is_function(&self) -> bool {
        self.contract.is_some()
    }

    /// The contract in words.
    pub fn ownership(&self) -> Option<String> {
        self.contract.as_ref().map(Contract::ownership)
    }
}

/// The exports that the source at `root` defines. `built` has the names in the library.
pub fn read(root: &Path, built: &BTreeSet<String>) -> Result<Vec<Topic>> {
    let crates = root.join("crates");
    let mut unread = files_under(&crates, "rs")?;
    let mut topics = Vec::new();
    let mut data: Vec<Export> = Vec::new();
    for (folder, group) in GROUPS {
        for path in unread.extract_if(.., |path| path.starts_with(crates.join(folder))) {
            let file = source::parse(&path)?;
            let exports = exports_of(&file.items).with_context(|| path.display().to_string())?;
            let (functions, found): (Vec<_>, _) =
                exports.into_iter().partition(Export::is_function);
            data.extend(found);
            if !functions.is_empty() {
                topics.push(Topic { group, title: source::title(&file), exports: functions });
            }
        }
    }
    let classes = data.extract_if(.., |datum| datum.name.starts_with(CLASS_PREFIX)).collect();
    topics.insert(0, exception_classes(classes, built));
    data.sort_by(|a, b| a.name.cmp(&b.name));
    let title = "Built-in types, singletons and other variables".to_owned();
    topics.push(Topic { group: "Data", title, exports: data });
    Ok(topics)
}

/// A macro defines those of every version from the table of classes, so only the library has their
/// names. The source spells out the `others`.
fn exception_classes(mut others: Vec<Export>, built: &BTreeSet<String>) -> Topic {
    let is_from_table = |name: &&String| {
        name.starts_with(CLASS_PREFIX) && others.iter().all(|other| other.name != **name)
    };
    let names = built.iter().filter(is_from_table);
    let declare = |name: &String| variable(name.clone(), &parse_quote!(*mut PyObject), Vec::new());
    let title = "The standard exceptions and warnings".to_owned();
    let mut exports: Vec<_> = names.map(declare).collect();
    exports.append(&mut others);
    Topic { group: "Exception classes", title, exports }
}

fn exports_of(items: &[Item]) -> Result<Vec<Export>> {
    let mut exports = Vec::new();
    for item in items {
        match item {
            Item::Fn(function) => exports.extend(read_function(function)?),
            Item::Static(datum) => exports.extend(read_datum(datum)?),
            _ => {}
        }
    }
    Ok(exports)
}

/// What stands between the parentheses of `#[export]`, if that attribute is there.
fn export_options(attributes: &[Attribute]) -> Option<TokenStream> {
    let is_export = |attribute: &&Attribute| {
        attribute.path().segments.last().is_some_and(|last| last.ident == "export")
    };
    Some(match &attributes.iter().find(is_export)?.meta {
        Meta::List(list) => list.tokens.clone(),
        _ => TokenStream::new(),
    })
}

fn read_function(function: &ItemFn) -> Result<Option<Export>> {
    let Some(options) = export_options(&function.attrs) else { return Ok(None) };
    let contract = Contract::read(options, function)?;

    let parameters = contract.parameters.iter().map(|parameter| {
        let name = syn::Ident::new_raw(&c_name(parameter.public_name()), parameter.name.span());
        let c_type = &parameter.lowering.c_type;
        match parameter.passing {
            Passing::Variadic => quote!(#name: ...),
            Passing::VaList => quote!(#name: va_list),
            _ => quote!(#name: #c_type),
        }
    });
    let (name, result) = (&contract.name, &contract.outcome.lowering.c_type);
    Ok(Some(Export {
        name: name.to_string(),
        doc: source::doc_lines(&function.attrs),
        item: parse_quote!(#[no_mangle] pub extern "C" fn #name(#(#parameters),*) -> #result {}),
        versions: contract.versions,
        contract: Some(contract),
    }))
}

/// Steers a parameter's name clear of macros of the C library. cbindgen sees to keywords.
fn c_name(name: String) -> String {
    const TAKEN: [&str; 7] = ["errno", "stdin", "stdout", "stderr", "unix", "linux", "self"];
    if TAKEN.contains(&name.as_str()) { name + "_" } else { name }
}

fn read_datum(datum: &ItemStatic) -> Result<Option<Export>> {
    let exported_as = |attribute: &Attribute| {
        let inner = attribute.parse_args::<MetaNameValue>().ok()?;
        inner.path.is_ident("export_name").then(|| source::string(&inner.value))?
    };
    let options = export_options(&datum.attrs);
    let name = options.is_some().then(|| datum.ident.to_string());
    let Some(name) = name.or_else(|| datum.attrs.iter().find_map(exported_as)) else {
        return Ok(None);
    };
    let versions = Versions::read(options.unwrap_or_default())?;
    let rust_type = datum.ty.to_token_stream().to_string();
    let c_type = match (name.as_str(), rust_type.as_str()) {
        _ if name.starts_with(CLASS_PREFIX) => parse_quote!(*mut PyObject),
        (_, "Global < * const c_char >") => parse_quote!(*const c_char),
        (_, "Type") => parse_quote!(PyTypeObject),
        ("_Py_TrueStruct" | "_Py_FalseStruct", _) => parse_quote!(PyLongObject),
        (_, wrapper) if wrapper.starts_with("Immortal") => parse_quote!(PyObject),
        (_, scalar) if scalar.trim_start_matches('[').starts_with("c_") => {
            let (ident, c_type) = (format_ident!("{name}"), &datum.ty);
            let mutability = &datum.mutability;
            let item = parse_quote!(#[no_mangle] pub static #mutability #ident: #c_type = 0;);
            return Ok(Some(Export {
                name,
                doc: source::doc_lines(&datum.attrs),
                contract: None,
                item,
                versions,
            }));
        }
        _ => bail!("{name} is a `{rust_type}`, which has no known C type"),
    };
    Ok(Some(Export { versions, ..variable(name, &c_type, source::doc_lines(&datum.attrs)) }))
}

fn variable(name: String, c_type: &Type, doc: Vec<String>) -> Export {
    let ident = format_ident!("{name}");
    let item = parse_quote!(#[no_mangle] pub static mut #ident: #c_type = 0;);
    Export { name, doc, contract: None, item, versions: Versions::default() }
}
