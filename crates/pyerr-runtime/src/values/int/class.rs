//! The classes `int` and `bool`.

use core::mem::offset_of;

use super::{ByteOrder, arithmetic};
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::strings::ByteArray;
use crate::strings::{BYTES_TYPE, Buffer};
use crate::types::{bind_arguments, check_argument_count, reject_keywords};
use crate::values::{compared, hashing, not_implemented, sole_argument};

#[unsafe(export_name = "PyLong_Type")]
pub static INT_TYPE: Type = Type::define(c"int")
    .doc(c"An integer of any size.")
    .sizes(offset_of!(Int, digits), size_of::<u32>())
    .flags(abi::Py_TPFLAGS_LONG_SUBCLASS | abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .construct(construct)
    .repr(Int::to_decimal)
    .hash(|int: &Int| hashing::of_digits(int.digits(), int.is_negative()))
    .compare(|int: &Int, other, operator| match other.downcast() {
        Some(other) => compared(Some(int.order(other)), operator),
        None => not_implemented(),
    })
    .number(&arithmetic::INT_NUMBER)
    .methods(&METHODS)
    .build();

#[unsafe(export_name = "PyBool_Type")]
pub static BOOL_TYPE: Type = Type::extend(&INT_TYPE, c"bool")
    .doc(c"The class of True and False, which count as 1 and 0.")
    .construct(|class, arguments, keywords| {
        reject_keywords(class, keywords)?;
        sole_argument("bool", arguments)?.map_or(Ok(false), Object::is_true).map(boolean)
    })
    .repr(
        |int: &Int| if int.signum() == 0 { name!("False").owned() } else { name!("True").owned() },
    )
    .number(&arithmetic::BOOL_NUMBER)
    .build();

static METHODS: [Method; 6] = [
    Method::FORMAT,
    Method::no_arguments(c"bit_length", |int: &Int| Int::from_u64(int.bit_length())),
    Method::no_arguments(c"bit_count", |int: &Int| Int::from_u64(int.bit_count())),
    Method::keywords(c"to_bytes", to_bytes),
    Method::keywords(c"from_bytes", from_bytes).of_class(),
    Method::END,
];

fn construct(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Int>> {
    if class.is(&INT_TYPE) && keywords.is_none_or(Dict::is_empty) {
        check_argument_count("int", arguments.len(), 0, 2)?;
    }
    let value = match bind_arguments("int", ["", "base"], 0, 2, arguments, keywords)? {
        [None, None] => Int::new(0)?,
        [None, Some(_)] => return Err(raise!(TypeError, "int() missing string argument")),
        [Some(source), None] => source.to_int()?,
        [Some(source), Some(base)] => {
            let base @ (0 | 2..=36) = base.to_isize(None)? else {
                return Err(raise!(ValueError, "int() base must be >= 2 and <= 36, or 0"));
            };
            let is_text = Str::is_instance(&source)
                || Bytes::is_instance(&source)
                || ByteArray::is_instance(&source);
            let parsed = if is_text { Int::parse_object(&source, base as c_int)? } else { None };
            parsed.ok_or_else(|| {
                raise!(TypeError, "int() can't convert non-string with explicit base")
            })?
        }
    };
    if class.is(&INT_TYPE) { Ok(value) } else { value.to_subclass(class) }
}

fn byte_order(method: &str, argument: Option<Owned>) -> PyResult<ByteOrder> {
    let Some(argument) = argument else { return Ok(ByteOrder::Big) };
    match argument.downcast::<Str>() {
        Some(order) if order.is_text("big") => Ok(ByteOrder::Big),
        Some(order) if order.is_text("little") => Ok(ByteOrder::Little),
        Some(_) => Err(raise!(ValueError, "byteorder must be either 'little' or 'big'")),
        None => {
            let found = if argument.is_none() { c"None" } else { argument.class().c_name() };
            Err(raise!(
                TypeError,
                "{}() argument 'byteorder' must be str, not {}",
                method,
                Clipped(found, 50)
            ))
        }
    }
}

fn to_bytes(int: &Int, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Bytes>> {
    let [length, order, signed] =
        bind_arguments("to_bytes", ["length", "byteorder", "signed"], 0, 2, arguments, keywords)?;
    let length: isize = length.map_or(Ok(1), |length| length.index()?.to_c("ssize_t"))?;
    let order = byte_order("to_bytes", order)?;
    let signed = signed.map_or(Ok(false), |signed| signed.is_true())?;
    let length =
        usize::try_from(length).map_err(|_| raise!(ValueError, "{}", wording::NEGATIVE_LENGTH))?;
    int.check_fits_bytes(length, signed)?;
    let mut bytes = Vec::new();
    bytes.try_grow(length)?;
    bytes.resize(length, 0);
    int.write_low_bytes(&mut bytes, order);
    Bytes::new(&bytes)
}

fn from_bytes(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let [source, order, signed] =
        bind_arguments("from_bytes", ["bytes", "byteorder", "signed"], 1, 2, arguments, keywords)?;
    let order = byte_order("from_bytes", order)?;
    let signed = signed.map_or(Ok(false), |signed| signed.is_true())?;
    let source = source.unwrap_or_else(none);
    // Calling `bytes` with one of these would mean something else.
    if Str::is_instance(&source) || Int::is_instance(&source) {
        return Err(raise!(
            TypeError,
            "cannot convert '{}' object to bytes",
            Clipped(source.class(), 200)
        ));
    }
    let value = Int::from_bytes(&Buffer::of(&*BYTES_TYPE.call(&[&source])?)?, order, signed)?;
    if class.is(&INT_TYPE) { Ok(value.into_object()) } else { class.call(&[&value]) }
}
