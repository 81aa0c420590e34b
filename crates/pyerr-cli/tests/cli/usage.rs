//! How the command gets the checked library under a program, and what it says when it cannot.

use std::fs;

use pyerr_toolchain::{Abi, Library, Reference};

use crate::{Bench, LIBRARY, Outcome, profile, program};

impl Bench {
    fn install_command(&self) {
        fs::create_dir_all(self.path("prefix/bin")).unwrap();
        // A copy made by this process could still be open for writing in a child of another test.
        Outcome::of(self.command("cp").args([env!("CARGO_BIN_EXE_pyerr"), "prefix/bin"]))
            .assert(0, &[]);
    }

    fn installed_check(&self, arguments: &[&str]) -> Outcome {
        let mut pyerr = self.command(self.path("prefix/bin/pyerr").to_str().unwrap());
        Outcome::of(pyerr.env_remove("PYERR_CHECKED_LIBRARY").arg("check").args(arguments))
    }
}

#[test]
fn a_program_built_for_libpython_is_checked_as_it_is() {
    let (bench, reference) = (Bench::new(), Reference::find(Abi::DEFAULT).unwrap());
    let includes = reference.include_flags();
    let mut flags = vec!["-g", reference.library.to_str().unwrap(), "-Wl,--allow-shlib-undefined"];
    flags.extend(includes.iter().map(String::as_str));
    bench.build(&program("released_twice_on_failure"), "program", &flags);
    let findings = bench.pyerr(&["sweep", "--format=json", "./program"]).findings();
    assert_eq!(findings, [("over-release".to_owned(), 9)]);
}

#[test]
fn a_run_path_to_the_ordinary_library_is_overridden() {
    let ordinary = Library::build(profile()).unwrap();
    let link_flags = ordinary.link_flags();
    for tags in ["-Wl,--enable-new-dtags", "-Wl,--disable-new-dtags"] {
        let bench = Bench::new();
        let flags: Vec<_> =
            link_flags.iter().map(|flag| flag.to_str().unwrap()).chain([tags]).collect();
        bench.build(&program("extra_incref"), "program", &flags);
        bench.pyerr(&["check", "./program"]).assert(1, &["error[leak]"]);
    }
}

#[test]
fn the_ordinary_library_has_no_checker_in_it() {
    let has_watcher =
        |path| String::from_utf8_lossy(&fs::read(path).unwrap()).contains("PYERR_CHECK_RECORDS");
    assert!(has_watcher(LIBRARY.clone()));
    assert!(!has_watcher(Library::build(profile()).unwrap().path));
}

#[test]
fn an_installed_command_finds_its_library() {
    let bench = Bench::new();
    bench.compile(&program("extra_incref"), &[]);
    bench.install_command();
    let check = || bench.installed_check(&["./program"]);
    check().assert(2, &["cannot find the checked library"]);
    fs::create_dir_all(bench.path("prefix/lib/pyerr/3.14/checked")).unwrap();
    fs::copy(&*LIBRARY, bench.path("prefix/lib/pyerr/3.14/checked/libpyerr.so")).unwrap();
    check().assert(1, &["error[leak]"]);
}

#[test]
fn the_abi_is_the_one_that_the_file_asks_for() {
    let bench = Bench::new();
    let (empty, main) = (bench.write("empty.c", ""), bench.write("main.c", "int main(void) {}"));
    let check = |arguments: &[&str]| bench.installed_check(arguments);
    bench.install_command();
    for (needed, complaint) in [
        ("libpyerr.so.0", "lib/pyerr/3.14/checked"),
        ("libpyerr-3.15.so.0", "lib/pyerr/3.15/checked"),
        ("libpython3.13.so.1.0", "lib/pyerr/3.13/checked"),
        ("libpython3.11.so.1.0", "./program was built for CPython 3.11: pyerr implements"),
        ("libpython3.14t.so.1.0", "was built for CPython 3.14t"),
    ] {
        bench.build(&empty, "stub.so", &["-shared", &format!("-Wl,-soname,{needed}")]);
        bench.build(&main, "program", &["-Wl,--no-as-needed", "stub.so"]);
        check(&["./program"]).assert(2, &[complaint]);
    }
    check(&["--module=m.cpython-313-x86_64-linux-gnu.so"]).assert(2, &["lib/pyerr/3.13/checked"]);
    check(&["--module=m.cpython-39-x86_64-linux-gnu.so"]).assert(2, &["was built for CPython 3.9"]);
    check(&["--module=m.abi3.so", "--abi=3.15"]).assert(2, &["lib/pyerr/3.15/checked"]);
}

#[test]
fn a_program_may_run_under_a_script_and_read_a_file_on_stdin() {
    let bench = Bench::new();
    bench.compile(&program("list_leaks_on_failure"), &[]);
    let input = fs::File::open(bench.write("input", "go\n")).unwrap();
    let mut pyerr = bench.command(env!("CARGO_BIN_EXE_pyerr"));
    pyerr.args(["sweep", "--", "sh", "-c", "read word && ./program"]).stdin(input);
    Outcome::of(&mut pyerr).assert(1, &["seen in 6 runs"]);
}

#[test]
fn what_cannot_be_checked_is_a_usage_error() {
    let bench = Bench::new();
    bench.compile(&program("extra_incref"), &[]);
    for (arguments, complaint) in [
        (&["check"][..], "<PROGRAM>"),
        (&["check", "--", "true"], "true never called the checked library"),
        (&["sweep", "--", "sh", "-c", "echo oops >&2"], "its last words were: oops"),
        (&["check", "--", "./absent"], "cannot run ./absent"),
        (&["check", "--fail", "0", "./program"], "expected the number of a failure point"),
        (&["check", "--fail", "99", "./program"], "never reaches failure point 99"),
        (&["sweep", "--timeout", "0", "./program"], "a positive number of seconds"),
        (&["check", "--suppressions", "absent", "./program"], "cannot read absent"),
        (&["check", "--output", "absent/report", "./program"], "cannot write absent/report"),
        (&["check", "--library", "absent", "./program"], "cannot open absent"),
        (&["check", "--call", "f()", "./program"], "cannot be used with"),
    ] {
        bench.pyerr(arguments).assert(2, &[complaint]);
    }
}
