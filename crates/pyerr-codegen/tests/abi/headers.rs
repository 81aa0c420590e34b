//! Every size, offset, type, constant and signature in our headers is the one in CPython's.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use pyerr_conformance::files_under;
use pyerr_toolchain::{Abi, Language, Run, workspace};
use regex_lite::Regex;

use crate::facts::{self, Facts};
use crate::{reference, test_each_abi};

const INCLUDES: &str = "#include <Python.h>\n#include <frameobject.h>\n#include <structmember.h>\n";
const API_NAMES: &str = "_?(Py|PY).*|METH_.*";

/// Subjects on which the headers may differ.
const EXEMPT: [&str; 6] = [
    // The reference may be any release of the same minor version.
    "PY_MICRO_VERSION",
    "PY_RELEASE_LEVEL",
    "PY_RELEASE_SERIAL",
    "PY_VERSION_HEX",
    // Private bit fields, which we declare as one word.
    "_ts::_status",
    // A member of a union that only aligns it.
    "_object__bindgen_ty_1::_aligner",
];

/// Subjects on which we keep the declaration of 3.14 for one other version.
const EXEMPT_ON: [(u8, &str); 5] = [
    // A count is unsigned there, which changes nothing in a call.
    (13, "Symbol _PyLong_NumBits"),
    (13, "Typedef PyCMethod"),
    // A pointer is to const there.
    (15, "Symbol PyUnicodeWriter_WriteUCS4"),
    // Still exported for the stable ABI, but no longer declared.
    (15, "Symbol PyImport_ImportModuleNoBlock"),
    (15, "Symbol PyWeakref_GetObject"),
];

/// The includes, and a variable for each integer macro of ours. bindgen skips a macro with a cast
/// in it, as some of CPython's have, but has the compiler work out the value of a variable.
fn probes(include: &Path) -> String {
    let ours: String = texts(include).collect();
    let macros = facts::read(INCLUDES, &[format!("-I{}", include.display())], "[A-Z_].*");
    let numbers = macros.iter().filter(|(_, value)| !value.contains(['"', '.']));
    let names = numbers.filter_map(|(subject, _)| subject.strip_prefix("Value of "));
    let names = names.filter(|name| ours.contains(&format!("#define {name} ")));
    let probes = names.map(|name| format!("static const long probe_{name} = {name};\n"));
    INCLUDES.to_owned() + &probes.collect::<String>()
}

/// What CPython's headers say, of the subjects that are public or among `ours`.
fn read_cpythons(abi: Abi, probes: &str, ours: &Facts) -> Facts {
    let reference = reference(abi);
    let mut flags = reference.include_flags();
    let mut facts = read_public(probes, &flags);

    // Binaries built before 3.13 call `_Name_SizeT` for `Name`. No header declares those now.
    let old_names = facts.iter().filter_map(|(subject, signature)| {
        Some((format!("Symbol _{}_SizeT", subject.strip_prefix("Symbol ")?), signature.clone()))
    });
    facts.extend(old_names.collect::<Facts>());

    let private: Vec<_> = ours.keys().filter(|subject| !facts.contains_key(*subject)).collect();
    let private: Vec<_> = private.iter().filter_map(|name| name.strip_prefix("Symbol ")).collect();
    let includes = internal_headers(&reference.include_dirs, &private);
    flags.push("-DPy_BUILD_CORE".to_owned());
    let internal = facts::read(&format!("{INCLUDES}{includes}"), &flags, &private.join("|"));
    facts.extend(internal.into_iter().filter(|(subject, _)| subject.starts_with("Symbol ")));
    facts
}

test_each_abi!(the_headers_agree_with_cpythons);
fn the_headers_agree_with_cpythons(abi: Abi) {
    let include = abi.include_dir().unwrap();
    let probes = probes(&include);
    let ours = read_ours(&probes, &include);
    let mut differences = differences(&ours, &read_cpythons(abi, &probes, &ours));
    differences.retain(|text| !EXEMPT_ON.contains(&(abi.minor, text.lines().next().unwrap())));
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    println!("{} facts agree", ours.len());
}

#[test]
fn each_kind_of_mistake_is_noticed() {
    let mistakes = [
        ("    int tb_lasti;\n", "    long tb_lasti;\n", "Offset of field: _traceback::tb_lineno"),
        ("    Py_ssize_t written;\n", "", "Size of PyOSErrorObject"),
        ("    uint16_t tp_versions_used;\n", "", "Offset of field: _typeobject::tp_versions_used"),
        ("reprfunc tp_str;", "inquiry tp_str;", "Type of field: _typeobject::tp_str"),
        ("kind : 3;", "kind : 2;", "Bits of field: PyASCIIObject__bindgen_ty_1::kind"),
        ("METH_O 0x8", "METH_O 0x10", "Value of probe_METH_O"),
        ("(1UL << 63)", "(1UL << 62)", "Value of probe_PY_VECTORCALL_ARGUMENTS_OFFSET"),
        ("void PyErr_SetNone(PyObject", "void PyErr_SetNone(PyTypeObject", "Symbol PyErr_SetNone"),
        ("int PyErr_BadArgument(", "long PyErr_BadArgument(", "Symbol PyErr_BadArgument"),
        ("_PyErr_SetKeyError(PyObject", "_PyErr_SetKeyError(char", "Symbol _PyErr_SetKeyError"),
        ("PyObject *PyExc_KeyError;", "PyObject PyExc_KeyError;", "Symbol PyExc_KeyError"),
    ];
    let (original, copy) = (workspace::include_dir(), tempfile::tempdir().unwrap());
    for header in files_under(&original, "h").unwrap() {
        let mut text = fs::read_to_string(&header).unwrap();
        for (right, wrong, _) in mistakes {
            text = text.replace(right, wrong);
        }
        let path = copy.path().join(header.strip_prefix(&original).unwrap());
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    let probes = probes(&original);
    let ours = read_ours(&probes, copy.path());
    let differences = differences(&ours, &read_cpythons(Abi::DEFAULT, &probes, &ours));
    for (_, _, subject) in mistakes {
        let noticed = differences.iter().any(|line| line.starts_with(&format!("{subject}\n")));
        assert!(noticed, "no difference is reported in: {subject}");
    }
}

test_each_abi!(each_header_compiles_alone_under_strict_warnings);
fn each_header_compiles_alone_under_strict_warnings(abi: Abi) {
    let include = abi.include_dir().unwrap();
    let headers = files_under(&include, "h").unwrap();
    // An empty translation unit is not ISO C, and pyconfig.h holds only macros.
    let public =
        |header: &&PathBuf| header.parent() == Some(&include) && !header.ends_with("pyconfig.h");
    for header in headers.iter().filter(public) {
        for (language, flags) in
            [(Language::C, ["-xc", "-std=c11"]), (Language::Cxx, ["-xc++", "-std=c++17"])]
        {
            let mut compiler = language.compiler();
            compiler.args(flags).args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-Wundef"]);
            compiler.args(["-Wconversion", "-Wshadow", "-Wcast-qual", "-fsyntax-only"]);
            compiler.arg(header).read().unwrap();
        }
    }
}

#[test]
fn the_macros_use_only_names_that_exist() {
    let include = workspace::include_dir();
    let comment = Regex::new(r"(?s)/\*.*?\*/|//[^\n]*").unwrap();
    let api_name = Regex::new(r"\b_?(Py|PY)[A-Z_]\w*").unwrap();
    let names_in = |text: &str| -> BTreeSet<String> {
        let code = comment.replace_all(text, "");
        api_name.find_iter(&code).map(|name| name.as_str().to_owned()).collect()
    };
    let all: String = texts(&include).collect();
    let definition = Regex::new(r"#define \w+|static inline [^(]*|typedef [^;{]*;").unwrap();
    let definitions: Vec<_> = definition.find_iter(&all).map(|found| found.as_str()).collect();
    let generated = fs::read_to_string(include.join("pyerr.h")).unwrap();

    let defined = names_in(&(generated + &definitions.join("\n")));
    let dangling: Vec<_> = names_in(&all).into_iter().filter(|n| !defined.contains(n)).collect();
    assert!(dangling.is_empty(), "used by a macro, but not exported: {dangling:?}");
}

fn read_ours(probes: &str, include: &Path) -> Facts {
    read_public(probes, &[format!("-I{}", include.display())])
}

fn read_public(probes: &str, flags: &[String]) -> Facts {
    let mut facts = facts::read(probes, flags, &format!("{API_NAMES}|probe_.*"));
    facts.retain(|subject, _| !subject.starts_with("Value of ") || subject.contains("probe_"));
    facts
}

/// The text of each header in `folder`.
fn texts(folder: &Path) -> impl Iterator<Item = String> {
    files_under(folder, "h").unwrap().into_iter().map(|path| fs::read_to_string(path).unwrap())
}

/// Includes for those of CPython's internal headers that declare one of `names`.
fn internal_headers(include_dirs: &[PathBuf], names: &[&str]) -> String {
    let declares = Regex::new(&format!(r"PyAPI_\w+\(.*\b({})\b", names.join("|"))).unwrap();
    let folders = include_dirs.iter().map(|dir| dir.join("internal")).filter(|dir| dir.is_dir());
    let headers = folders.flat_map(|folder| files_under(&folder, "h").unwrap());
    headers
        .filter(|header| declares.is_match(&fs::read_to_string(header).unwrap()))
        .map(|header| format!("#include \"{}\"\n", header.display()))
        .collect()
}

/// Each fact of ours that is not CPython's, and each field that one of our structs lacks.
fn differences(ours: &Facts, cpythons: &Facts) -> Vec<String> {
    let is_our_field = |subject: &&String| {
        let field =
            subject.strip_prefix("Offset of field: ").and_then(|name| name.split_once("::"));
        field.is_some_and(|(owner, _)| ours.contains_key(&format!("Size of {owner}")))
    };
    let subjects: BTreeSet<_> = ours.keys().chain(cpythons.keys().filter(is_our_field)).collect();
    // CPython declares some arrays without a length. The test of symbols compares their sizes.
    let length = Regex::new(r"\d+usize\]$").unwrap();
    let is_unsized = |subject: &String| {
        let both = ours.get(subject).zip(cpythons.get(subject));
        subject.starts_with("Symbol ")
            && both.is_some_and(|(ours, theirs)| length.replace(ours, "0usize]") == *theirs)
    };
    let differing = subjects.into_iter().filter(|subject| {
        let name = subject.rsplit(' ').next().unwrap_or_default().trim_start_matches("probe_");
        !name.starts_with("pyerr_")
            && !EXEMPT.contains(&name)
            && !is_unsized(subject)
            && ours.get(*subject) != cpythons.get(*subject)
    });
    let said = |facts: &Facts, subject| facts.get(subject).map_or("nothing".into(), String::clone);
    differing
        .map(|subject| {
            let (ours, theirs) = (said(ours, subject), said(cpythons, subject));
            format!("{subject}\n    pyerr:   {ours}\n    CPython: {theirs}")
        })
        .collect()
}
