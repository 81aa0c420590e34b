//! The forms of a report, replaying a failure, and suppressions.

use std::fs;

use pretty_assertions::assert_eq;
use pyerr_toolchain::workspace;
use serde_json::json;

use crate::{Bench, Outcome, program};

/// A bench with a copy of a test program under another name, and `./program` built from that.
fn with_copy(name: &str, copy: &str, flags: &[&str]) -> Bench {
    let bench = Bench::new();
    let source = bench.write(copy, fs::read(program(name)).unwrap());
    bench.compile(&source, flags);
    bench
}

#[test]
fn a_report_quotes_the_source_and_its_replay_command_works() {
    let bench = with_copy("list_leaks_on_failure", "repeat.c", &["-g"]);
    let outcome = bench.pyerr(&["sweep", "--", "./program", "it's", "two words"]);
    outcome.assert(
        1,
        &[
            "error[leak]: a 'list' object is leaked\n --> repeat.c:5:22\n",
            "5 |     PyObject *list = PyList_New(0);",
            "^^^^^^^^^^ PyList_New gives a reference that is never released",
            "---- PyUnicode_FromFormat is made to fail here\n",
            "= note: in repeat, called from call_method",
            "= note: seen in 6 runs",
            "= help: release it with Py_DECREF",
            "pyerr: 1 error (10 failure points, 11 runs, ",
        ],
    );
    let replay = outcome.stderr.lines().find_map(|line| line.split_once("= replay: ")).unwrap().1;
    assert!(
        replay.contains("check --fail 5 ")
            && replay.ends_with(r" -- ./program 'it'\''s' 'two words'"),
        "{replay}"
    );
    Outcome::of(bench.command("sh").args(["-c", replay]))
        .assert(1, &["MemoryError\n", "repeat.c:5:22"]);
}

#[test]
fn the_manual_shows_a_real_report() {
    let (bench, docs) = (Bench::new(), workspace::root().join("docs"));
    fs::create_dir(bench.path("docs")).unwrap();
    bench.compile(&bench.write("docs/leaky.c", fs::read(docs.join("leaky.c")).unwrap()), &["-g"]);
    let outcome = bench.pyerr(&["sweep", "./program"]);
    let (report, _) = outcome.stderr.split_once("= replay: ").unwrap();
    let report = &report[report.find("error[").unwrap()..];
    assert!(fs::read_to_string(docs.join("checking.md")).unwrap().contains(report), "{report}");
}

#[test]
fn a_loop_can_be_sampled() {
    let bench = with_copy("list_leaks_on_failure", "repeat.c", &["-g"]);
    bench
        .pyerr(&["sweep", "--per-site=1", "--jobs=1", "./program"])
        .assert(1, &["1 error (6 failure points"]);
}

#[test]
fn a_freed_object_is_shown_with_its_history() {
    let bench = with_copy("stolen_item_is_used", "measure.c", &["-g"]);
    let report = bench.pyerr(&["check", "--format=json", "./program"]).json();
    let labels = report["findings"][0]["labels"].as_array().unwrap().iter();
    let history: Vec<_> =
        labels.map(|label| json!([label["stack"][0]["line"], label["message"]])).collect();
    let expected = json!([
        [17, "PyObject_Size uses it"],
        [11, "PyTuple_SetItem steals a reference to it"],
        [16, "it is freed here, in Py_DECREF"],
        [6, "PyUnicode_FromString makes it"],
    ]);
    assert_eq!(json!(history), expected);
}

#[test]
fn without_debug_information_a_place_is_a_function_and_an_offset() {
    let bench = with_copy("released_twice_on_failure", "pair.c", &["-g0"]);
    bench
        .pyerr(&["sweep", "./program"])
        .assert(1, &["--> pair+0x", "(program): this releases it again"]);
    let bench = with_copy("released_twice_on_failure", "pair.c", &["-s", "-no-pie"]);
    bench.pyerr(&["sweep", "./program"]).assert(1, &["--> program+0x"]);
}

#[test]
fn a_source_file_is_quoted_however_it_was_saved() {
    let bench = with_copy("overflow_is_overwritten", "level.c", &["-g"]);
    let text = fs::read_to_string(bench.path("level.c")).unwrap();
    let windows: Vec<u8> = ("\u{feff}".to_owned() + &text.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for contents in [windows, [b"/* \xe9 */", text.replace('\n', "\r").as_bytes()].concat()] {
        bench.write("level.c", contents);
        bench
            .pyerr(&["check", "./program"])
            .assert(1, &["level.c:12:9", "12 |         PyErr_Format(PyExc_ValueError"]);
    }
    bench.write("level.c", [b"/* \xe9 */", text.replace("bad level", "café").as_bytes()].concat());
    bench.pyerr(&["check", "./program"]).assert(1, &["\"café %ld\""]);
    for shrink in [|path| fs::write(path, "\n"), fs::remove_file] {
        shrink(bench.path("level.c")).unwrap();
        bench
            .pyerr(&["check", "./program"])
            .assert(1, &["--> level.c:12", "set_level (level.c:5): PyLong_AsLong sets"]);
    }
}

#[test]
fn sarif_has_stdout_to_itself() {
    let bench = with_copy("error_is_left_set", "left over.c", &["-g"]);
    let outcome = bench.pyerr(&["check", "--format=sarif", "./program"]);
    outcome.assert(1, &["-1\n", "pyerr: 1 error"]);
    let report = outcome.json();
    assert_eq!(report["version"], "2.1.0");
    let result = &report["runs"][0]["results"][0];
    assert_eq!((&result["ruleId"], &result["level"]), (&json!("error-left-set"), &json!("error")));
    let place =
        json!({ "artifactLocation": { "uri": "left%20over.c" }, "region": { "startLine": 6 } });
    assert_eq!(result["locations"][0]["physicalLocation"], place);
}

#[test]
fn a_warning_fails_the_check_only_on_request() {
    let bench = with_copy("tuple_key_is_unpacked", "miss.c", &["-g"]);
    bench
        .pyerr(&["check", "./program"])
        .assert(0, &["warning[unpacked-tuple]", "pyerr: 2 warnings"]);
    bench.pyerr(&["check", "--deny-warnings", "./program"]).assert(1, &["pyerr: 2 warnings"]);
}

#[test]
fn a_suppression_covers_one_kind_in_one_place() {
    let bench = with_copy("raised_instance_leaks", "read port.c", &["-g"]);
    let check = |rules: &[u8]| {
        bench.write("known", rules);
        bench.pyerr(&["check", "--suppressions=known", "./program"])
    };
    for rules in [
        "leak read_port",
        "\u{feff}# known\r\n\r\n Leak\tread_* # why\r\n",
        "* read port.c:10",
        "leak *.c",
        "leak program",
    ] {
        check(rules.as_bytes()).assert(0, &["pyerr: no findings, 1 suppressed"]);
    }
    for rules in ["", "crash read_port", "leak main", "leak read port.c:1", "# leak *"] {
        check(rules.as_bytes()).assert(1, &["pyerr: 1 error\n"]);
    }
    check(b"\nleaks *").assert(2, &["known:2: `leaks` is not a kind of finding"]);
    check(b"leak").assert(2, &["known:1: `leak` needs a place"]);
}
