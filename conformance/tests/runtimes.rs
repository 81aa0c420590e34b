//! Judging other runtimes: each fault gets its own grade, and the reports say what was found.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::time::Duration;

use pyerr_conformance::Case;
use pyerr_conformance::runtimes::{self, Grade, Judge, Runtime, Scoreboard};
use pyerr_toolchain::{Abi, Language, Library, Profile, Reference, Run};
use serde_json::Value;

static REFERENCE: LazyLock<Reference> = LazyLock::new(|| Reference::find(Abi::DEFAULT).unwrap());
static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::build(Profile::Dev).unwrap());
const PATIENCE: Duration = Duration::from_secs(60);

/// Text that would end the page's data, run a script or break the XML, if it were taken as markup.
const MARKUP: &str = "</script><!--<img src=x onerror=alert(1)>]]>&amp;";

fn scratch() -> PathBuf {
    let dir = Path::new(env!("CARGO_TARGET_TMPDIR")).join("runtimes");
    fs::create_dir_all(&dir).unwrap();
    dir
}

/// A case whose `run` has this body.
fn case(name: &str, body: &str) -> Case {
    let source = scratch().join(format!("{name}.c"));
    let text = format!("/* {MARKUP} */\n#include \"case.h\"\nvoid run(void) {{\n{body}\n}}\n");
    fs::write(&source, text).unwrap();
    Case { name: format!("runtimes/{name}.c"), source }
}

/// A library that is libpyerr, but for the functions that `source` defines.
fn pyerr_but(name: &str, source: &str) -> PathBuf {
    let (file, library) = (scratch().join(format!("lib{name}.c")), format!("lib{name}.so"));
    let includes = "#include <signal.h>\n#include <stdio.h>\n#include <unistd.h>";
    fs::write(&file, format!("{includes}\n{source}\n")).unwrap();
    let mut compiler = Language::C.compiler();
    compiler.args(["-shared", "-fPIC", "-Wl,--no-as-needed"]).arg(file).args(LIBRARY.link_flags());
    compiler.arg("-o").arg(scratch().join(&library)).read().unwrap();
    scratch().join(library)
}

fn library(path: &Path) -> Runtime {
    Runtime::library(path, &REFERENCE).unwrap()
}

fn interpreter_of(reference: &Reference) -> Runtime {
    Runtime::interpreter(&reference.home.join("bin").join(reference.abi.python())).unwrap()
}

fn score(runtimes: Vec<Runtime>, cases: &[Case]) -> Scoreboard {
    Judge::new(&REFERENCE, runtimes, PATIENCE).unwrap().score(cases).unwrap()
}

fn verdicts(scoreboard: &Scoreboard, column: usize) -> Vec<String> {
    scoreboard.verdicts(column).map(ToString::to_string).collect()
}

/// The reference, and a library with a fault of each kind.
static FAULTY: LazyLock<Scoreboard> = LazyLock::new(|| {
    let faults = format!(
        r#"int PyErr_BadArgument(void) {{ puts("{MARKUP}\x1b\xff\xef\xbf\xbf"); return 0; }}
        void *PyErr_NoMemory(void) {{ raise(SIGSEGV); return 0; }}
        void *PyList_New(long size) {{ return 0; }}"#
    );
    let cases = [
        case("right", r#"DO(PyErr_SetString(PyExc_ValueError, "text"));"#),
        case("wrong", "STATUS(PyErr_BadArgument());"),
        case("crash", "TAKE(PyErr_NoMemory());"),
        case("lacking", r#"STATUS(PyRun_SimpleString("pass"));"#),
        case("set_up", "TAKE(must(PyList_New(0)));"),
        case("silent", ""),
    ];
    let mut faulty = library(&pyerr_but("faulty", &faults));
    faulty.name = MARKUP.to_owned();
    score(vec![library(&REFERENCE.library), faulty], &cases)
});

#[test]
fn each_fault_of_a_library_gets_its_own_grade() {
    assert_eq!(
        verdicts(&FAULTY, 1),
        [
            "passed",
            "wrong: the transcript differs",
            "crashed: killed by SIGSEGV",
            "unsupported: needs PyRun_SimpleStringFlags",
            "wrong: it fails in the set-up, before what the case is about",
            "not applicable: it does not run to an end on the reference in this way",
        ]
    );
    assert_eq!((FAULTY.count(0, Grade::Passed), FAULTY.applicable(0)), (5, 5));
    assert_eq!(FAULTY.shortfall().unwrap(), 4);
}

#[test]
fn the_summary_counts_each_grade() {
    let summary = FAULTY.summary();
    let line = summary.lines().find_map(|line| line.strip_prefix(MARKUP)).unwrap();
    let columns: Vec<_> = line.split_whitespace().collect();
    assert_eq!(columns, ["library", "1", "2", "1", "0", "1", "1", "20.0%"]);
    assert!(summary.contains("Most needed: PyRun_SimpleStringFlags (1)"), "{summary}");
}

#[test]
fn the_page_holds_foreign_text_only_as_data() {
    let page = FAULTY.html().unwrap();
    assert!(!page.contains("<img") && !page.contains("<!--"));
    let (_, rest) = page.split_once(r#"type="application/json">"#).unwrap();
    let data: Value = serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap();
    assert_eq!(data["runtimes"][1]["name"], MARKUP);
    assert_eq!(data["cases"][1]["about"], MARKUP);

    let names = data["sections"][0]["names"].as_array().unwrap();
    let function = names.iter().find(|entry| entry["name"] == "PyErr_BadArgument").unwrap();
    let at = |index: &Value| usize::try_from(index.as_u64().unwrap()).unwrap();
    let verdict = &data["verdicts"][at(&data["cases"][at(&function["cases"][0])]["results"][1])];
    assert!(verdict["evidence"].as_str().unwrap().contains(&format!("\n+{MARKUP}")), "{verdict}");
}

#[test]
fn an_xml_parser_reads_the_grades_and_the_text_back() {
    const READER: &str = "
import sys, xml.etree.ElementTree as tree
suite = tree.parse(sys.argv[1]).findall('testsuite')[1]
print(suite.get('name'))
print(*[case[0].tag if len(case) else 'passed' for case in suite.iter('testcase')])
print(suite.find('testcase/failure').text)";
    let file = scratch().join("junit.xml");
    fs::write(&file, FAULTY.junit().unwrap()).unwrap();
    let mut python = REFERENCE.interpreter();
    let read = python.args(["-X", "utf8", "-c", READER]).arg(file).read().unwrap();
    let start = format!("{MARKUP}\npassed failure error skipped failure skipped\n");
    let printed = format!("\n+{MARKUP}‹1b›‹invalid ff›‹ffff›\n");
    assert!(read.starts_with(&start) && read.contains(&printed), "{read}");
}

#[test]
fn a_library_that_hangs_times_out() {
    let hanging = pyerr_but("hanging", "void *PyErr_NoMemory(void) { pause(); return 0; }");
    let cases = [case("hang", "TAKE(PyErr_NoMemory());")];
    // This stores the reference's transcript, so that only the hang meets the short limit.
    score(vec![library(&REFERENCE.library)], &cases);
    let judge = Judge::new(&REFERENCE, vec![library(&hanging)], Duration::from_millis(200));
    let scoreboard = judge.unwrap().score(&cases).unwrap();
    assert_eq!(verdicts(&scoreboard, 0), ["timed out: still running after 200ms"]);
}

#[test]
fn interpreters_are_judged_through_modules_built_with_their_own_headers() {
    let older = Reference::find(Abi { minor: 13 }).unwrap();
    let cases = [
        case("same", r#"DO(PyErr_SetString(PyExc_KeyError, "key"));"#),
        case("version", "SHOW_INT(Py_Version >> 16 & 255);"),
        case("guarded", "puts(\"all\");\n#if PY_MINOR_VERSION >= 14\nputs(\"part\");\n#endif"),
        case("address", "TAKE(PyObject_GetAttrString(Py_True, \"bit_length\"));"),
        case("new_function", "TAKE(PyLong_FromInt32(1));"),
        case("new_constant", "SHOW_INT(Py_tp_token);"),
        case(
            "declared_here",
            "extern PyObject *PyLong_FromInt64(int64_t); TAKE(PyLong_FromInt64(1));",
        ),
        case("aborts", r#"puts("a"); if (Py_Version < 0x030E0000) abort();"#),
        case("embeds", "Py_Initialize(); puts(\"a\");"),
        case("unstable", "SHOW_INT(getpid());"),
    ];
    let scoreboard = score(vec![interpreter_of(&REFERENCE), interpreter_of(&older)], &cases);
    assert_eq!((scoreboard.count(0, Grade::Passed), scoreboard.applicable(0)), (8, 8));
    assert_eq!(
        verdicts(&scoreboard, 1),
        [
            "passed",
            "wrong: the transcript differs",
            "passed",
            "passed",
            "unsupported: needs PyLong_FromInt32",
            "unsupported: needs Py_tp_token",
            "unsupported: needs PyLong_FromInt64",
            "crashed: killed by SIGABRT",
            "not applicable: it has its own main, or starts or stops the interpreter",
            "not applicable: its transcript on the reference differs from run to run",
        ]
    );
    let diff = &scoreboard.rows[1].verdicts[1].evidence;
    assert!(diff.contains("+Py_Version >> 16 & 255 = 13"), "{diff}");
}

#[test]
fn with_no_filter_the_exception_chapter_is_scored() {
    let has = |cases: &[Case], folder| cases.iter().any(|case| case.name.contains(folder));
    let chapter = runtimes::cases(&[]).unwrap();
    assert!(has(&chapter, "/raising/") && !has(&chapter, "/strings/"));
    assert!(has(&runtimes::cases(&["cases/".to_owned()]).unwrap(), "/strings/"));
}

/// Runs the command on one case, with its reports in a new folder.
fn command(arguments: &[&str]) -> (Output, tempfile::TempDir) {
    let dir = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_pyerr-conformance"));
    command.current_dir(&dir).args(["--dev", "--html", "new/page.html", "--junit", "junit.xml"]);
    (command.arg("raising/shorthands.c").args(arguments).output().unwrap(), dir)
}

#[test]
fn the_exit_status_says_whether_every_case_passed() {
    let (output, dir) = command(&["--lib", "pyerr"]);
    assert_eq!(output.status.code(), Some(0), "{output:?}");
    for report in ["new/page.html", "junit.xml"] {
        assert!(fs::read_to_string(dir.path().join(report)).unwrap().contains("shorthands.c"));
    }
    let idle = pyerr_but("idle", "int PyErr_BadArgument(void) { return 0; }");
    let (output, _) = command(&["--lib", idle.to_str().unwrap()]);
    assert_eq!(output.status.code(), Some(1), "{output:?}");
}

#[test]
fn what_is_no_runtime_gets_an_error_and_no_score() {
    let broken = pyerr_but("broken", "void Py_Initialize(void) { _exit(3); }");
    let text = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
    for (option, path, complaint) in [
        ("--lib", "absent.so", "cannot open absent.so"),
        ("--lib", ".", "is not a shared library"),
        ("--lib", text, "is not valid ELF"),
        ("--lib", broken.to_str().unwrap(), "it does not run an empty case"),
        ("--lib", "debian:pypy3", "has no library"),
        ("--interpreter", "absent", "cannot use absent as an interpreter"),
        ("--interpreter", "true", "it does not answer as Python 3 does"),
        ("--interpreter", "debian:perl", "`debian:` takes"),
    ] {
        let (output, dir) = command(&[option, path]);
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && stderr.contains(complaint), "{path}: {stderr}");
        assert_eq!(fs::read(dir.path().join("junit.xml")).unwrap(), b"");
    }
}
