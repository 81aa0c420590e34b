//! The input is a format of `PyArg_ParseTuple` and its kin, a newline, and a letter for each argument.
//! A parse must write only inside its variables, and keep nothing if it fails.
#![no_main]

use pyerr_fuzz::{Arguments, c_string, must, outcome};
use pyerr_modules::parse::spec::{Cursor, Delivery, Labels, Outline, Unit};
use pyerr_modules::parse::{self, Binding, Outputs, Parameters};
use pyerr_runtime::prelude::*;
use pyerr_runtime::{memory, strings};

const NAMES: [&CStr; 6] = [c"", c"a", c"b", c"c", c"d", c"e"];
const DEEPEST_ARGUMENT: usize = 40;

libfuzzer_sys::fuzz_target!(init: pyerr_fuzz::start(), |input: &[u8]| {
    let mut lines = input.splitn(2, |&byte| byte == b'\n');
    let (format, mut letters) = (c_string(lines.next().unwrap_or_default()), lines.next().unwrap_or_default());
    let (format, values) = (format.to_bytes(), values_from(&mut letters, 0));
    let values: Vec<&Object> = values.iter().map(|value| &**value).collect();
    let counts = || values.iter().map(|value| value.reference_count()).collect::<Vec<_>>();
    let counts_before = counts();

    // Without keywords, unbalanced parentheses are a fatal error, as in libpython.
    let outline = Outline::of(format);
    if outline.is_ok() {
        check(format, |outputs| parse::positional(&values, format, outputs));
        check(format, |outputs| parse::lone(values.first().copied(), format, outputs));
    }
    let parameter_count = outline.map_or(2, |outline| outline.accepted.min(NAMES.len()));
    for positional_count in 0..=values.len().min(NAMES.len()) {
        check_with_keywords(format, &NAMES[..parameter_count], values.split_at(positional_count));
    }
    assert_eq!(counts(), counts_before);
});

/// Reads values up to a closing bracket.
fn values_from(letters: &mut &[u8], depth: usize) -> Vec<Owned> {
    let mut values = Vec::new();
    while let Some(&letter) = letters.split_off_first().filter(|&&letter| letter != b')') {
        values.push(match letter {
            b'(' | b'[' if depth < DEEPEST_ARGUMENT => {
                let items = values_from(letters, depth + 1);
                let tuple = must(Tuple::new(&items.iter().map(|item| &**item).collect::<Vec<_>>()));
                if letter == b'(' {
                    tuple.into_object()
                } else {
                    must(tuple.to_list()).into_object()
                }
            }
            b's' => must(Str::new("t\u{e9}xt")).into_object(),
            b'c' => must(Str::new("\0")).into_object(),
            b'y' => must(Bytes::new(b"bytes")).into_object(),
            b'b' => must(Bytes::new(b"b")).into_object(),
            b'f' => must(Float::new(0.5)).into_object(),
            b'N' => none(),
            b'K' => must(Int::from_u64(u64::MAX)).into_object(),
            _ => must(Int::new(i64::from(letter.cast_signed()).pow(3))).into_object(),
        });
    }
    values
}

fn check_with_keywords(
    format: &[u8],
    names: &[&CStr],
    (positional, named): (&[&Object], &[&Object]),
) {
    let keywords = must(Dict::new());
    for (name, value) in NAMES.iter().skip(positional.len()).zip(named) {
        let key = must(Str::from_utf8(name.to_bytes()));
        must(keywords.set(&key, value));
    }
    let names: Vec<_> = names.iter().map(|name| name.as_ptr()).chain([std::ptr::null()]).collect();
    // SAFETY: the names end with NULL.
    let parameters = must(unsafe { Parameters::new(names.as_ptr()) });
    let (keywords, function) = (Some(&*keywords).into(), Labels::with_keywords(format).function);
    let call = Binding { positional, keywords, parameters, function };
    check(format, |outputs| parse::with_keywords(call, format, outputs));
}

/// Room for the largest thing that a unit stores, and a word after it that none may touch.
#[derive(Clone, Default)]
#[repr(C)]
struct Variable {
    words: [usize; size_of::<abi::Py_buffer>() / size_of::<usize>()],
    guard: usize,
}

extern "C" fn accept_anything(_: *mut abi::PyObject, _: *mut c_void) -> c_int {
    abi::Py_CLEANUP_SUPPORTED
}

fn units_of(format: &[u8]) -> Vec<Unit> {
    let (mut cursor, mut units) = (Cursor(format), Vec::new());
    while !cursor.is_at_end() {
        units.extend(cursor.unit());
    }
    units
}

fn check(format: &[u8], parse: impl FnOnce(&mut Outputs<'_>) -> PyResult<()>) {
    let (units, mut arguments) = (units_of(format), Arguments::default());
    let mut variables = vec![[Variable::default(), Variable::default()]; units.len()];
    for (unit, variables) in units.iter().zip(&mut variables) {
        let input: Option<*const ()> = match unit {
            Unit::Encoded { passes_bytes: true, .. } => Some(c"ascii".as_ptr().cast()),
            Unit::Encoded { .. } => Some(c"latin-1".as_ptr().cast()),
            Unit::ObjectOfType => Some(strings::STR_TYPE.as_ptr().cast_const().cast()),
            Unit::Converter => Some(accept_anything as *const ()),
            _ => None,
        };
        let outputs = variables.iter_mut().map(|variable| (&raw mut *variable).cast_const().cast());
        input
            .into_iter()
            .chain(outputs)
            .take(unit.pointers())
            .for_each(|pointer| arguments.push_pointer(pointer));
    }
    // SAFETY: the pointers were chosen for the format.
    let is_parsed = outcome(arguments.lend(|list| unsafe { Outputs::run(list, parse) })).is_ok();
    for (unit, [first, second]) in units.iter().zip(&mut variables) {
        assert_eq!((first.guard, second.guard), (0, 0));
        // SAFETY: after a success the caller owns what was stored. An untouched variable is zero.
        unsafe {
            match unit {
                Unit::Encoded { .. } if is_parsed => {
                    memory::domains::MEM.free(first.words[0] as *mut u8)
                }
                Unit::Encoded { .. } => assert_eq!(first.words[0], 0, "a block outlived a failure"),
                Unit::Text(_, Delivery::View) | Unit::WritableView if is_parsed => {
                    strings::release_view((&raw mut first.words).cast());
                }
                _ => {}
            }
        }
    }
}
