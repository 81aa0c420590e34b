//! The input is a format of `PyErr_Format`, which must raise what `PyUnicode_FromFormat` makes of it.
//! The two take different paths: the first has a short cut for common messages, and defers its error.
#![no_main]

use pyerr_fuzz::{Arguments, c_string, must, outcome};
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::format::parser::{Conversion, Kind, Size, Token, next_token};
use pyerr_runtime::strings::format::{raise_c_format, str_from_c_format};

const NUMBERS: [i64; 8] = [0, 65, -1, 0xD800, 0x10_FFFF, 0x11_0000, i64::MIN, i64::MAX];
const SIZES: [i64; 4] = [0, 3, -5, 300];
const STRINGS: [&CStr; 4] = [c"plain", c"", c"\u{e9}\u{20ac}\u{1f40d}", c"cut \xe2\x82"];
static WIDE_STRING: [u32; 4] = [0x61, 0xE9, 0x1_F40D, 0];
/// Padding is only slow from here up to the sizes that fail at once.
const SLOW_SIZES: std::ops::Range<usize> = 1 << 12..1 << 62;

libfuzzer_sys::fuzz_target!(init: pyerr_fuzz::start(), |input: &[u8]| {
    let objects = [
        must(Str::new("text")).into_object(),
        must(Str::new("it's \u{1f40d}\n")).into_object(),
        must(List::new()).into_object(),
        exc::KeyError.owned().into_object(),
    ];
    let counts = || objects.each_ref().map(|object| object.reference_count());
    let (format, counts_before) = (c_string(input), counts());
    if let Some(arguments) = arguments_for(format.to_bytes(), &objects) {
        compare(&format, &arguments);
    }
    assert_eq!(counts(), counts_before);
});

fn compare(format: &CStr, arguments: &Arguments) {
    // SAFETY: the arguments were chosen for the format.
    let made = outcome(arguments.lend(|list| unsafe { str_from_c_format(format, list) }));
    // SAFETY: likewise.
    let raised =
        arguments.lend(|list| unsafe { raise_c_format(&exc::Warning, format.as_ptr(), list) });
    let raised = raised.into_exception();
    let (class, message) = match &made {
        Ok(message) => (&exc::Warning, message.clone()),
        Err(error) => (error.class(), must(error.str())),
    };
    assert!(raised.is_exactly(class) && must(raised.str()).same_text(&message));
}

/// `None` if the format is not worth the time that it would take.
fn arguments_for(mut format: &[u8], objects: &[Owned]) -> Option<Arguments> {
    let mut arguments = Arguments::default();
    while !format.is_empty()
        && let Ok((token, rest)) = next_token(format)
    {
        assert!(rest.len() < format.len() && format.ends_with(rest));
        format = rest;
        if let Token::Conversion(conversion) = token {
            // What follows a conversion picks its values, which leaves them in the fuzzer's hands.
            let choice = rest.first().map_or(0, |&byte| usize::from(byte));
            push_values(&mut arguments, conversion, choice, &objects[choice % objects.len()])?;
        }
    }
    Some(arguments)
}

fn push_values(
    arguments: &mut Arguments,
    conversion: Conversion,
    choice: usize,
    object: &Object,
) -> Option<()> {
    for (size, choice) in [(conversion.width, choice / 8), (conversion.precision, choice / 32)] {
        match size {
            Size::FromArgument => arguments.push(SIZES[choice % SIZES.len()].cast_unsigned()),
            Size::Given(size) if SLOW_SIZES.contains(&size) => return None,
            _ => {}
        }
    }
    let string = if conversion.is_long {
        WIDE_STRING.as_ptr().cast()
    } else {
        STRINGS[choice % STRINGS.len()].as_ptr()
    };
    let object = if choice % 5 == 4 { std::ptr::null() } else { object.as_ptr().cast_const() };
    match conversion.kind {
        Kind::CString => arguments.push_pointer(string),
        Kind::StrOrCString => {
            arguments.push_pointer(object);
            arguments.push_pointer(string);
        }
        Kind::Str
        | Kind::StrOf
        | Kind::ReprOf
        | Kind::AsciiOf
        | Kind::NameOfClass
        | Kind::NameOfType => {
            arguments.push_pointer(object);
        }
        _ => arguments.push(NUMBERS[choice % NUMBERS.len()].cast_unsigned()),
    }
    Some(())
}
