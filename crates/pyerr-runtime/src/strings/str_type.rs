//! The class `str`: its slots and its constructor.

use super::parameters::{CodecArguments, gather, subscript};
use super::{CodePoints, codecs, iterator, str_methods};
use crate::prelude::*;
use crate::types::{bind_arguments, check_argument_count, slots};
use crate::values::{Slice, compared, not_implemented};

#[unsafe(export_name = "PyUnicode_Type")]
pub static STR_TYPE: Type = Type::define(c"str")
    .doc(c"Immutable text: a sequence of Unicode code points.")
    .size_of::<abi::PyUnicodeObject>()
    .flags(abi::Py_TPFLAGS_UNICODE_SUBCLASS | abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .construct(construct)
    .destroy(Str::release_parts)
    .repr(Str::quoted)
    .str(Str::exact)
    .hash(Str::text_hash)
    .compare(Str::rich_compare)
    .iter(iterator::over_str)
    .number(&NUMBER)
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .methods(&str_methods::METHODS)
    .build();

static NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_remainder: slots::binary(|format: &Object, values| match format.downcast() {
        Some(format) => (crate::hooks::get().interpolate)(format, values).map(Owned::into_object),
        None => Ok(not_implemented()),
    }),
    ..abi::PyNumberMethods::ZERO
};

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(length),
    sq_concat: slots::binary(Str::concat_object),
    sq_repeat: slots::indexed(Str::repeat),
    sq_item: slots::indexed(character_at),
    sq_contains: slots::contains(Str::contains),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: slots::size(length),
    mp_subscript: slots::binary(item),
    ..abi::PyMappingMethods::ZERO
};

fn construct(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Str>> {
    if class.is(&STR_TYPE) && keywords.is_none_or(Dict::is_empty) {
        check_positional_call(arguments.as_slice())?;
    }
    let [object, encoding, errors] =
        bind_arguments("str", ["object", "encoding", "errors"], 0, 3, arguments, keywords)?;
    let codec = CodecArguments::new("str", &encoding, &errors)?;
    let text = match object {
        None => Str::empty().owned(),
        Some(object) if codec.are_given() => {
            codecs::decode_object(&object, codec.encoding.map(CStr::to_bytes), codec.handler())?
        }
        Some(object) => object.str()?,
    };
    if class.is(&STR_TYPE) { Ok(text) } else { text.copy_as(class) }
}

/// libpython words these two errors differently when `str` itself is called without keywords.
fn check_positional_call(arguments: &[&Object]) -> PyResult<()> {
    check_argument_count("str", arguments.len(), 0, 3)?;
    for (argument, name) in arguments.iter().skip(1).zip(["encoding", "errors"]) {
        let Some(argument) = argument.downcast::<Str>() else {
            let class = argument.class().fully_qualified_name()?;
            return Err(raise!(TypeError, "str() argument '{}' must be str, not {}", name, class));
        };
        argument.as_c_str()?;
    }
    Ok(())
}

fn length(this: &Str) -> isize {
    this.len().cast_signed()
}

fn character_at(this: &Str, index: isize) -> PyResult<Owned<Str>> {
    Str::from_code_point(this.read(index)?)
}

fn item(this: &Str, key: &Object) -> PyResult<Owned<Str>> {
    if key.is_index() {
        return character_at(this, subscript(key, this.len())?);
    }
    let Some(slice) = key.downcast::<Slice>() else {
        return Err(raise!(
            TypeError,
            "string indices must be integers, not '{}'",
            Clipped(key.class(), 200)
        ));
    };
    let selection = slice.select(|| this.len())?;
    if selection.step == 1 {
        return this.part(selection.position(0)..selection.position(selection.count));
    }
    let code_points = gather(selection, |index| this.contents().at(index))?;
    Str::from_runs([CodePoints::Ucs4(&code_points)].into_iter())
}

impl Str {
    /// The code point at an index, or IndexError.
    pub fn read(&self, index: isize) -> PyResult<u32> {
        self.code_point(index.cast_unsigned())
            .ok_or_else(|| raise!(IndexError, "string index out of range"))
    }

    /// Python's `needle in self`.
    pub fn contains(&self, needle: &Object) -> PyResult<bool> {
        Ok(self.contents().find(Self::require_needle(needle)?.contents()).is_some())
    }

    pub fn require_needle(needle: &Object) -> PyResult<&Self> {
        let class = Clipped(needle.class(), 100);
        needle.downcast().ok_or_else(|| {
            raise!(TypeError, "'in <string>' requires string as left operand, not {}", class)
        })
    }

    pub fn rich_compare(&self, other: &Object, operator: c_int) -> PyResult<Owned> {
        let Some(other) = other.downcast::<Self>() else { return Ok(not_implemented()) };
        match operator {
            abi::Py_EQ | abi::Py_NE => {
                Ok(boolean(self.same_text(other) == (operator == abi::Py_EQ)))
            }
            abi::Py_LT..=abi::Py_GE => {
                Ok(compared(Some(self.contents().compare(other.contents())), operator))
            }
            _ => Err(indicator::bad_argument()),
        }
    }
}
