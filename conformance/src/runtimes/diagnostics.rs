//! Reading from the complaints of gcc, clang and the loader which names a runtime lacks.

use std::collections::BTreeSet;

/// What comes before the quoted name of a function that is called without a declaration.
const UNDECLARED_CALL: [&str; 2] = ["implicit declaration of function '", "undeclared function '"];
/// What comes before the quoted name of a missing type or constant.
const UNKNOWN_NAME: [&str; 2] = ["unknown type name '", "undeclared identifier '"];

/// The functions that the headers do not declare. Only a warning, since a fixture that a case
/// does not use may be all that calls one.
pub fn undeclared_functions(diagnostics: &str) -> BTreeSet<String> {
    diagnostics.lines().filter_map(|line| quoted_after(line, &UNDECLARED_CALL)).collect()
}

/// The lines that stopped the compiler, each once.
pub fn errors(diagnostics: &str) -> impl Iterator<Item = &str> {
    let mut seen = BTreeSet::new();
    diagnostics.lines().filter(move |&line| line.contains("error: ") && seen.insert(line))
}

/// The names of the API whose absence stopped the compiler, with a field as `Struct.field`. The
/// case's own variables, which are unknown too once their type is, are left out.
pub fn unknown_names(diagnostics: &str) -> BTreeSet<String> {
    let name_in = |line: &str| match line.split_once("' undeclared") {
        Some((before, _)) => Some(before.rsplit('\'').next()?.to_owned()),
        None => quoted_after(line, &UNKNOWN_NAME).or_else(|| unknown_field(line)),
    };
    errors(diagnostics).filter_map(name_in).filter(|name| name.contains(['P', '_'])).collect()
}

fn unknown_field(line: &str) -> Option<String> {
    let field = quoted_after(line, &["no member named '"])?;
    let owner = quoted_after(line, &["error: '", "' in '"])?;
    Some(format!("{}.{field}", owner.trim_start_matches("struct ")))
}

/// The symbol that the dynamic loader says it could not find.
pub fn undefined_symbol(output: &str) -> Option<String> {
    let (_, rest) = output.split_once(": undefined symbol: ")?;
    rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().map(String::from)
}

fn quoted_after(line: &str, openings: &[&str]) -> Option<String> {
    let (_, rest) = openings.iter().find_map(|opening| line.split_once(opening))?;
    Some(rest.split_once('\'')?.0.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_compilers_are_understood() {
        let gcc = "a.c:1:2: warning: implicit declaration of function 'PyA'; did you mean 'PyZ'?\n\
            a.c:2:2: error: 'Py_B' undeclared (first use in this function); did you mean 'Py_Z'?\n\
            a.c:3:2: error: unknown type name 'PyC'\n\
            a.c:4:2: error: 'PyTypeObject' {aka 'struct _typeobject'} has no member named 'tp_d'\n\
            a.c:5:2: error: 'local' undeclared (first use in this function)";
        let clang = "a.c:1:2: warning: call to undeclared function 'PyA'; ISO C99 and later\n\
            a.c:2:2: error: use of undeclared identifier 'Py_B'\n\
            a.c:3:2: error: unknown type name 'PyC'\n\
            a.c:4:2: error: no member named 'tp_d' in 'PyTypeObject'";
        for diagnostics in [gcc, clang] {
            assert_eq!(Vec::from_iter(undeclared_functions(diagnostics)), ["PyA"]);
            assert_eq!(
                Vec::from_iter(unknown_names(diagnostics)),
                ["PyC", "PyTypeObject.tp_d", "Py_B"]
            );
        }
    }

    #[test]
    fn the_loader_is_understood() {
        let output = "ImportError: /x/pyerr_case.so: undefined symbol: _PyErr_Gone\n";
        assert_eq!(undefined_symbol(output).unwrap(), "_PyErr_Gone");
    }
}
