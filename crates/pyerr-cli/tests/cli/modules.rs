//! `--module` and `--call`.

use std::fs;
use std::path::Path;

use pretty_assertions::assert_eq;

use crate::Bench;

fn with_module(file: &str) -> Bench {
    let bench = Bench::new();
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/shapes.c");
    fs::create_dir_all(bench.path(file).parent().unwrap()).unwrap();
    bench.build(&source, file, &["-g", "-shared", "-fPIC"]);
    bench
}

#[test]
fn literals_reach_the_module_and_errors_are_no_findings() {
    let call =
        r#"echo(-0x10, 2.5, "é\n", (None,), [True], {1: 2}, 100000000000000000000, key=b"\xff")"#;
    let bench = with_module("shapes.abi3.so");
    let calls = [
        "--module",
        "shapes.abi3.so",
        "--call",
        call,
        "--call",
        "label()",
        "--call",
        "echo(7).count((7,))",
    ];
    let outcome = bench.pyerr(&[&["check"], &calls[..]].concat());
    outcome.assert(
        0,
        &["TypeError: shapes.label() takes exactly one argument (0 given)", "no findings"],
    );
    let results: Vec<_> = outcome.stdout.lines().filter(|line| !line.starts_with(">>>")).collect();
    let echoed =
        r"((-16, 2.5, 'é\n', (None,), [True], {1: 2}, 100000000000000000000), {'key': b'\xff'})";
    assert_eq!(results, [echoed, "1"]);
    bench.pyerr(&[&["sweep"], &calls[..]].concat()).assert(0, &["no findings (3 failure points"]);
}

#[test]
fn faults_in_a_module_are_named_at_their_lines() {
    let bench = with_module("package/shapes.so");
    bench.write("package/__init__.py", "");
    let findings = |command, call| {
        bench
            .pyerr(&[command, "--format=json", "--module=package/shapes.so", "--call", call])
            .findings()
    };
    assert_eq!(findings("check", "keep([])"), [("leak".to_owned(), 8)]);
    assert_eq!(findings("check", "label(1.5)"), []);
    assert_eq!(findings("sweep", "label(1.5)"), [("leak".to_owned(), 14)]);
}

#[test]
fn the_users_text_cannot_steer_a_terminal_or_a_viewer() {
    let bench = with_module("shapes.so");
    let call = r#"complain("\x1b[2J\u202e[x](y) {0}\n\"")"#;
    let report = |format| {
        bench
            .pyerr(&[
                "check",
                "--format",
                format,
                "--output=report",
                "--module=shapes.so",
                "--call",
                call,
            ])
            .assert(1, &["1 error"]);
        fs::read_to_string(bench.path("report")).unwrap()
    };
    assert!(report("text").contains(r#"ValueError: \u{1b}[2J\u{202e}[x](y) {0}\n""#));
    let json: serde_json::Value = serde_json::from_str(&report("json")).unwrap();
    assert_eq!(
        json["findings"][0]["labels"][0]["message"],
        "PyErr_SetObject sets ValueError: \x1b[2J\u{202e}[x](y) {0}\n\""
    );
    assert!(report("sarif").contains(r"\\[x\\](y) {{0}}"));
}

#[test]
fn a_script_that_cannot_run_is_a_usage_error() {
    let bench = with_module("shapes.so");
    bench.write("broken.so", "not a library");
    bench.write("notes.txt", "");
    for (module, call, complaint) in [
        ("shapes.so", "absent()", "has no attribute 'absent'"),
        ("shapes.so", "echo(name)", "expected a literal"),
        ("absent.so", "echo()", "cannot open absent.so"),
        ("broken.so", "echo()", "cannot import broken: ImportError"),
        ("notes.txt", "echo()", "not an extension module"),
    ] {
        for command in ["check", "sweep"] {
            bench.pyerr(&[command, "--module", module, "--call", call]).assert(2, &[complaint]);
        }
    }
}

#[test]
fn the_file_that_is_named_is_the_one_that_is_checked() {
    let bench = with_module("shapes.so");
    bench.write("shapes.abi3.so", "an older build, which an import would prefer");
    bench
        .pyerr(&["check", "--module", "shapes.so", "--call", "keep([])"])
        .assert(1, &["error[leak]"]);
}
