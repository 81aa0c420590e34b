//! The objects among a call's arguments, including those that a format describes.

use core::ptr::with_exposed_provenance;

use pyerr_modules::build_value::spec::{Spec, Unit};
use pyerr_runtime::prelude::*;
use pyerr_runtime::watch::{Call, Passing};

use crate::places::Event;

#[derive(Clone, Copy)]
pub struct Argument {
    /// Empty for the value of a format unit.
    pub name: &'static str,
    pub address: usize,
    pub is_stolen: bool,
    pub may_be_null: bool,
}

impl Argument {
    pub fn object<'a>(self) -> Option<&'a Object> {
        // SAFETY: the caller passed NULL or an object, whose memory the quarantine keeps if it is dead.
        unsafe { with_exposed_provenance::<Object>(self.address).as_ref() }
    }
}

pub struct Arguments {
    pub objects: Vec<Argument>,
    /// What is in the variables whose references the call may replace.
    pub replaceable: Vec<usize>,
    /// Whether a format has an `O&` unit, whose converter may take over what it is given.
    pub has_converter: bool,
}

impl Arguments {
    pub fn read(call: &Call<'_>, event: &Event) -> Self {
        let parameters = call.export.parameters.iter().zip(call.arguments);
        let objects = parameters
            .filter(|(parameter, _)| {
                matches!(parameter.passing, Passing::Borrowed | Passing::Stolen)
            })
            .map(|(parameter, &address)| Argument {
                name: parameter.name,
                address,
                is_stolen: parameter.passing == Passing::Stolen,
                may_be_null: parameter.may_be_null,
            });
        let replaceable = call
            .export
            .parameters
            .iter()
            .zip(call.arguments)
            .filter(|&(parameter, &address)| parameter.passing == Passing::Replaced && address != 0)
            // SAFETY: the caller passed the address of a variable that it has set.
            .map(|(_, &address)| unsafe { with_exposed_provenance::<usize>(address).read() });
        let mut arguments = Self {
            objects: objects.collect(),
            replaceable: replaceable.collect(),
            has_converter: false,
        };
        if let &[view @ (1..)] = call.arguments
            && event.function == "PyBuffer_Release"
        {
            // SAFETY: the argument is a view.
            let address = unsafe { (*with_exposed_provenance::<abi::Py_buffer>(view)).obj.addr() };
            arguments.objects.push(Argument {
                name: "view",
                address,
                is_stolen: true,
                may_be_null: true,
            });
        }
        if let &[.., format, values] = call.arguments
            && event.role.builds_from_format
            && format != 0
            && values != 0
        {
            // SAFETY: such a function ends with a format and the values that it names.
            unsafe {
                let values = (*with_exposed_provenance::<VaList>(values)).clone();
                arguments.read_format(CStr::from_ptr(with_exposed_provenance(format)), values);
            }
        }
        arguments
    }

    /// # Safety
    /// `values` are those that the format names.
    unsafe fn read_format(&mut self, format: &CStr, mut values: VaList) {
        let units: Vec<_> =
            format.to_bytes().iter().copied().filter(|byte| !b"()[]{}".contains(byte)).collect();
        let mut spec = Spec::new(&units);
        loop {
            let unit = spec.next_unit();
            // SAFETY: the caller's promise. An integer of any width takes one word.
            let word = unsafe {
                match unit {
                    Unit::Unknown => return,
                    Unit::Double => values.next_double() as usize,
                    Unit::Converter | Unit::String { sized: true, .. } => {
                        values.next::<usize>();
                        values.next()
                    }
                    _ => values.next(),
                }
            };
            self.has_converter |= unit == Unit::Converter;
            if matches!(unit, Unit::Borrowed | Unit::Stolen) {
                let is_stolen = unit == Unit::Stolen;
                self.objects.push(Argument {
                    name: "",
                    address: word,
                    is_stolen,
                    may_be_null: true,
                });
            }
        }
    }

    pub fn object(&self, index: usize) -> Option<&Object> {
        self.objects.get(index)?.object()
    }

    pub fn nulls(&self) -> impl Iterator<Item = &Argument> {
        self.objects.iter().filter(|argument| argument.address == 0)
    }
}
