//! The input is a format of `Py_BuildValue`, which must give a value or an error, and keep no reference.
#![no_main]

use pyerr_fuzz::{Arguments, c_string, must, outcome};
use pyerr_modules::build_value::build;
use pyerr_modules::build_value::spec::{Characters, Spec, Unit};
use pyerr_runtime::prelude::*;

const NUMBERS: [i64; 4] = [0, 0x10_FFFF, -1, i64::MIN];
const STRINGS: [&CStr; 2] = [c"text", c"\xff\xfe\xfd"];
static WIDE_STRING: [u32; 4] = [0x61, 0xE9, 0x1_F40D, 0];
static COMPLEX: abi::Py_complex = abi::Py_complex { real: 1.0, imag: -2.0 };

libfuzzer_sys::fuzz_target!(init: pyerr_fuzz::start(), |input: &[u8]| {
    let (format, lent, given) = (c_string(input), must(List::new()), must(Float::new(0.5)));
    let arguments = arguments_for(format.to_bytes(), &lent, &given);
    // SAFETY: the arguments were chosen for the format.
    let built = outcome(arguments.lend(|list| unsafe { build(&format, list) }));
    let is_well_formed = match built {
        Ok(value) => !must(value.repr()).is_empty(),
        Err(error) => !error.is_a(&exc::SystemError),
    };
    assert_eq!(lent.reference_count(), 1);
    // As in libpython, nothing takes the references that follow a fault in the format.
    let is_read_whole = is_well_formed && is_balanced(format.to_bytes());
    assert!(given.reference_count() == 1 || !is_read_whole, "a reference for `N` was not taken");
    for _ in 1..given.reference_count() {
        // SAFETY: this is one of the references that were given away and not taken.
        drop(unsafe { Owned::<Object>::from_ptr(given.as_ptr()) });
    }
});

fn is_balanced(format: &[u8]) -> bool {
    let mut closers = Vec::new();
    let closes_in_order = format.iter().all(|&byte| {
        closers.extend(b"([{".iter().position(|&opener| opener == byte).map(|kind| b")]}"[kind]));
        !b")]}".contains(&byte) || closers.pop() == Some(byte)
    });
    closes_in_order && closers.is_empty()
}

unsafe extern "C" fn new_reference(object: *mut abi::PyObject) -> *mut abi::PyObject {
    // SAFETY: the converter is always paired with a live object.
    std::mem::forget(unsafe { Object::from_ptr(object) }.map(Object::owned));
    object
}

fn arguments_for(format: &[u8], lent: &Object, given: &Object) -> Arguments {
    let (mut spec, mut arguments) = (Spec::new(format), Arguments::default());
    // Every unit takes at least one byte.
    for index in 0..format.len() {
        match spec.next_unit() {
            Unit::Open(_) | Unit::Unknown => {}
            Unit::String { characters, sized } => {
                arguments.push_pointer(match characters {
                    Characters::Wide => WIDE_STRING.as_ptr().cast(),
                    _ => STRINGS[index % STRINGS.len()].as_ptr(),
                });
                if sized {
                    arguments.push([3, 0, u64::MAX][index % 3]);
                }
            }
            Unit::Complex => arguments.push_pointer(&raw const COMPLEX),
            Unit::Borrowed => arguments.push_pointer(lent.as_ptr()),
            Unit::Stolen => {
                std::mem::forget(given.owned());
                arguments.push_pointer(given.as_ptr());
            }
            Unit::Converter => {
                arguments.push_pointer(new_reference as *const ());
                arguments.push_pointer(lent.as_ptr());
            }
            _ => arguments.push(NUMBERS[index % NUMBERS.len()].cast_unsigned()),
        }
    }
    arguments
}
