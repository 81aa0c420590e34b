//! Declares the types and constants of `pyerr-abi` in C.

use std::path::Path;

use anyhow::{Result, bail, ensure};
use pyerr_conformance::files_under;
use pyerr_contract::Versions;
use pyerr_toolchain::Abi;
use quote::{ToTokens, format_ident};
use syn::{Attribute, Expr, Fields, Item, ItemConst, ItemStruct, ItemType, ItemUnion, Lit, UnOp};

use crate::conditions::{guard, merge_guards, versions_of};
use crate::source;
use crate::translate::{comment, heading, to_c};

/// The modules that the others hold by value, in the order that C needs.
const FOUNDATIONS: [&str; 3] = ["version", "object", "slots"];

/// The struct tags that differ from their typedefs. Other headers use them to declare these types
/// without including `Python.h`.
const TAGS: [(&str, &str); 14] = [
    ("PyDictKeysObject", "_dictkeysobject"),
    ("PyDictValues", "_dictvalues"),
    ("PyFrameObject", "_frame"),
    ("PyHeapTypeObject", "_heaptypeobject"),
    ("PyInterpreterState", "_is"),
    ("PyLongObject", "_longobject"),
    ("PyObject", "_object"),
    ("PyThreadState", "_ts"),
    ("PyTracebackObject", "_traceback"),
    ("PyTypeObject", "_typeobject"),
    ("PyWeakReference", "_PyWeakReference"),
    ("Py_tss_t", "_Py_tss_t"),
    ("_PyErr_StackItem", "_err_stackitem"),
    ("_PyStackChunk", "_stack_chunk"),
];

/// What C source expects and Rust cannot say: cbindgen's text, then the same layout as C has it.
const RESPELLINGS: [(&str, &str); 6] = [
    ("typedef Py_ssize_t Py_ssize_t;", "typedef ssize_t Py_ssize_t;"),
    ("    PyBaseExceptionObject head;", "    PyException_HEAD"),
    (
        "struct PyBaseExceptionObject {
    PyObject ob_base;
    PyObject *dict;
    PyObject *args;
    PyObject *notes;
    PyObject *traceback;
    PyObject *context;
    PyObject *cause;
    char suppress_context;
};",
        "#define PyException_HEAD \\
    PyObject ob_base;    \\
    PyObject *dict;      \\
    PyObject *args;      \\
    PyObject *notes;     \\
    PyObject *traceback; \\
    PyObject *context;   \\
    PyObject *cause;     \\
    char suppress_context;
struct PyBaseExceptionObject {
    PyException_HEAD
};",
    ),
    (
        "    uint32_t ob_refcnt;
    uint16_t ob_overflow;
    uint16_t ob_flags;",
        "    __extension__ union {
        int64_t ob_refcnt_full;
        __extension__ struct {
            uint32_t ob_refcnt;
            uint16_t ob_overflow;
            uint16_t ob_flags;
        };
    };",
    ),
    (
        "    Py_ssize_t ob_refcnt;",
        "    __extension__ union {
        Py_ssize_t ob_refcnt;
        uint32_t ob_refcnt_split[2];
    };",
    ),
    (
        "typedef uint32_t _PyUnicodeObject_state;",
        "typedef struct _PyUnicodeObject_state {
    unsigned int interned : 2;
    unsigned int kind : 3;
    unsigned int compact : 1;
    unsigned int ascii : 1;
    unsigned int statically_allocated : 1;
    unsigned int : 24;
} _PyUnicodeObject_state;",
    ),
];

/// A typedef for every struct, then a section for each module.
pub fn generate(root: &Path) -> Result<String> {
    let mut paths = files_under(&root.join("crates/pyerr-abi/src"), "rs")?;
    paths.retain(|path| {
        !path.ends_with("versions.rs") && !path.with_file_name("").ends_with("versions")
    });
    paths.sort_by_key(|path| {
        let is_named = |name: &&str| path.file_stem().is_some_and(|stem| stem == *name);
        FOUNDATIONS.iter().position(is_named).unwrap_or(FOUNDATIONS.len())
    });

    let (mut typedefs, mut sections) = (String::from("\n"), String::new());
    // The headers of another ABI are these with this one line changed.
    typedefs += "// The version of CPython that everything below follows.\n";
    typedefs += &format!("#define PY_MINOR_VERSION {}\n\n", Abi::DEFAULT.minor);
    for path in paths {
        let file = source::parse(&path)?;
        let section = declare_all(&file.items, &mut typedefs)?;
        if !section.is_empty() {
            sections += &(heading(&source::title(&file)) + &section);
        }
    }
    sections = merge_guards(&sections);
    for (generated, wanted) in RESPELLINGS {
        ensure!(sections.contains(generated), "update RESPELLINGS: nothing matches\n{generated}");
        sections = sections.replace(generated, wanted);
    }
    Ok(typedefs + &sections)
}

fn declare_all(items: &[Item], typedefs: &mut String) -> Result<String> {
    let mut text = String::new();
    let mut previous_kind = None;
    for item in items {
        let mut item = item.clone();
        let versions = match &mut item {
            Item::Const(constant) if constant.ident == "PY_MINOR_VERSION" => continue,
            Item::Const(ItemConst { attrs, .. })
            | Item::Type(ItemType { attrs, .. })
            | Item::Struct(ItemStruct { attrs, .. })
            | Item::Union(ItemUnion { attrs, .. }) => take_versions(attrs)?,
            _ => continue,
        };
        let declaration = match &item {
            Item::Const(constant) => define(constant)?,
            Item::Type(alias) => to_c(&alias.ident.to_string(), item.clone())?,
            Item::Struct(layout) => declare_struct(layout.clone(), versions, typedefs)?,
            Item::Union(layout) => {
                *typedefs += &guard(versions, &format!("typedef union {0} {0};\n", layout.ident));
                to_c(&layout.ident.to_string(), item.clone())?
            }
            _ => continue,
        };
        let kind = Some(std::mem::discriminant(&item));
        if kind != previous_kind || declaration.starts_with("//") {
            text.push('\n');
        }
        previous_kind = kind;
        text += &guard(versions, &declaration);
    }
    Ok(text)
}

/// Reads the versions that `attributes` name, and removes the conditions that cbindgen would see.
fn take_versions(attributes: &mut Vec<Attribute>) -> Result<Versions> {
    let versions = versions_of(attributes)?;
    attributes.retain(|attribute| !attribute.path().is_ident("cfg"));
    Ok(versions)
}

fn declare_struct(
    mut layout: ItemStruct,
    versions: Versions,
    typedefs: &mut String,
) -> Result<String> {
    let name = layout.ident.to_string();
    let tag = TAGS.iter().find(|(typedef, _)| *typedef == name).map_or(&*name, |(_, tag)| tag);
    *typedefs += &guard(versions, &format!("typedef struct {tag} {name};\n"));
    layout.ident = format_ident!("{tag}");
    if layout.fields.iter().all(|field| field.vis == syn::Visibility::Inherited) {
        // cbindgen leaves a struct without `repr(C)` opaque.
        layout.attrs.retain(|attribute| !attribute.path().is_ident("repr"));
        layout.fields = Fields::Unit;
    }
    let conditions = layout.fields.iter_mut().map(|field| take_versions(&mut field.attrs));
    let mut conditions = conditions.collect::<Result<Vec<_>>>()?.into_iter();

    // A field is the indented lines up to one that ends a declaration.
    let (mut text, mut field) = (String::new(), String::new());
    for line in to_c(tag, layout.into())?.split_inclusive('\n') {
        if !line.starts_with(' ') {
            text += line;
            continue;
        }
        field += line;
        if line.ends_with(";\n") && !line.trim_start().starts_with("//") {
            text += &guard(conditions.next().unwrap_or_default(), &std::mem::take(&mut field));
        }
    }
    Ok(text)
}

/// A constant as a macro. cbindgen would drop its type, and make `1 << 31` overflow an `int`.
fn define(constant: &ItemConst) -> Result<String> {
    let suffix = match constant.ty.to_token_stream().to_string().as_str() {
        "c_ulong" | "usize" => "UL",
        "u32" | "digit" => "U",
        _ => "",
    };
    let doc = comment(&source::doc_lines(&constant.attrs));
    Ok(format!("{doc}#define {} {}\n", constant.ident, expression(&constant.expr, suffix)?))
}

fn expression(rust: &Expr, suffix: &str) -> Result<String> {
    Ok(match rust {
        Expr::Lit(number) if matches!(number.lit, Lit::Int(_)) => {
            format!("{}{suffix}", rust.to_token_stream())
        }
        Expr::Lit(_) | Expr::Path(_) => rust.to_token_stream().to_string(),
        Expr::Paren(inner) => expression(&inner.expr, suffix)?,
        Expr::Unary(negation) if matches!(negation.op, UnOp::Neg(_)) => {
            format!("(-{})", expression(&negation.expr, suffix)?)
        }
        Expr::Binary(binary) => {
            let (mut left, right) =
                (expression(&binary.left, suffix)?, expression(&binary.right, "")?);
            if matches!(&*binary.left, Expr::Binary(chain) if chain.op == binary.op) {
                left = left[1..left.len() - 1].to_owned();
            }
            format!("({left} {} {right})", binary.op.to_token_stream())
        }
        _ => bail!("cannot write `{}` in C", rust.to_token_stream()),
    })
}
