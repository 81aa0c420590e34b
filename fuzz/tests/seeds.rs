//! Every target builds, and passes its seeds. An input that once failed is kept among them.

use std::fs;
use std::path::Path;
use std::process::Command;

macro_rules! replay {
    ($($target:ident),*) => {$(
        #[test]
        fn $target() {
            replay(env!(concat!("CARGO_BIN_EXE_", stringify!($target))), stringify!($target));
        }
    )*};
}
replay!(argument_spec, build_value_spec, coding_line, format_string, warning_filter);

fn replay(executable: &str, target: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("seeds").join(target);
    let seeds: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    // With no file to replay, it would fuzz for ever.
    assert!(!seeds.is_empty());
    let output = Command::new(executable).args(&seeds).output().unwrap();
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{log}");
    assert_eq!(log.matches("Executed ").count(), seeds.len(), "{log}");
}
