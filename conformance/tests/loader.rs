//! Where importing differs from libpython on purpose, so that no case can compare it.

use std::fs;
use std::process::Command;

use pyerr_toolchain::{Language, Library, Profile, Run, workspace};

/// Imports each of its arguments, and prints the module's name or the error.
const IMPORTER: &str = r#"
#include <Python.h>
int main(int count, char **names) {
    Py_Initialize();
    PySys_SetObject("stderr", PySys_GetObject("stdout"));
    for (int i = 1; i < count; i++) {
        PyObject *module = PyImport_ImportModule(names[i]);
        module ? PySys_WriteStdout("imported %s\n", PyModule_GetName(module)) : PyErr_Print();
        Py_XDECREF(module);
    }
    return Py_FinalizeEx();
}"#;

const SOUND: &str = r#"
#include <Python.h>
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "sound"};
PyMODINIT_FUNC PyInit_sound(void) { return PyModuleDef_Init(&definition); }"#;

/// Its init function would succeed: what it lacks is for later calls.
const NEEDY: &str = r#"
#include <Python.h>
extern char PyGen_Type;
extern void PyEval_EvalCode(char *), _PyAbsent(void), PyOptional(void) __attribute__((weak));
void later(void) { PyEval_EvalCode(&PyGen_Type); _PyAbsent(); PyOptional(); PyErr_Clear(); }
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "needy"};
PyMODINIT_FUNC PyInit_needy(void) { return PyModuleDef_Init(&definition); }"#;

const DEPENDENT: &str = r#"
#include <Python.h>
PyMODINIT_FUNC PyInit_dependent(void) { return PyImport_ImportModule("decimal"); }"#;

/// What importing `names` prints, with `files` on the path. The source of a `.so` is compiled.
fn import(files: &[(&str, &str)], names: &[&str]) -> String {
    let (library, folder) = (Library::build(Profile::Dev).unwrap(), tempfile::tempdir().unwrap());
    let compile = |source: &str, output: &str| {
        fs::write(folder.path().join("source.c"), source).unwrap();
        let mut compiler = Language::C.compiler();
        compiler.current_dir(&folder).arg("-I").arg(workspace::include_dir());
        compiler.args(["source.c", "-o", output]);
        compiler
    };
    compile(IMPORTER, "importer").args(library.link_flags()).read().unwrap();
    for (name, contents) in files {
        let file = folder.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        if name.ends_with(".so") {
            compile(contents, name).args(["-shared", "-fPIC"]).read().unwrap();
        } else {
            fs::write(file, contents).unwrap();
        }
    }
    let mut importer = Command::new(folder.path().join("importer"));
    let output = importer.env_clear().env("PYTHONPATH", folder.path()).args(names).read().unwrap();
    output.replace(folder.path().to_str().unwrap(), "HERE").trim_end().to_owned()
}

#[test]
fn every_missing_name_is_listed_before_any_is_called() {
    assert_eq!(
        import(&[("needy.so", NEEDY)], &["needy"]),
        "ImportError: HERE/needy.so: undefined symbols: PyEval_EvalCode, PyGen_Type, _PyAbsent"
    );
}

#[test]
fn a_module_in_python_is_not_found_and_a_note_says_why() {
    assert_eq!(
        import(&[("dependent.so", DEPENDENT), ("decimal.py", "")], &["dependent"]),
        "ModuleNotFoundError: No module named 'decimal'\n\
         HERE/decimal.py is Python code, which libpyerr does not run"
    );
}

#[test]
fn a_package_in_python_only_holds_its_extensions() {
    let init = "raise SystemExit(1)";
    let files = [("a/__init__.py", init), ("a/b/__init__.py", init), ("a/b/sound.abi3.so", SOUND)];
    assert_eq!(
        import(&files, &["a", "a.b.sound"]),
        "ModuleNotFoundError: No module named 'a'\n\
         HERE/a/__init__.py is Python code, which libpyerr does not run\n\
         imported a.b.sound"
    );
}
