//! The input is a line, read as an entry of PYTHONWARNINGS and as a filter's pattern, and then a message.
#![no_main]

use pyerr_report::warnings::option::WarningOption;
use pyerr_report::warnings::regex::{Matcher, escape};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let input = String::from_utf8_lossy(input);
    let (line, message) = input.split_once('\n').unwrap_or((&input, ""));
    if let Ok(option) = WarningOption::parse(line) {
        check_option(option, message);
    }
    for ignores_case in [false, true] {
        if let Ok(matcher) = Matcher::new(line.to_owned(), ignores_case) {
            matcher.matches(message);
        }
    }
});

fn check_option(option: WarningOption<'_>, warning: &str) {
    let WarningOption { action, message, category, module, .. } = option;
    let literal =
        |ignores_case| Matcher::new(escape(message), ignores_case).expect("it is escaped");
    assert_eq!(literal(false).matches(warning), warning.starts_with(message));
    assert!(literal(true).matches(&(message.to_ascii_uppercase() + warning)));
    if let Ok(line) = option.line {
        let spelled_out = format!("{action}:{message}:{category}:{module}:{line}");
        assert_eq!(WarningOption::parse(&spelled_out), Ok(option));
    }
}
