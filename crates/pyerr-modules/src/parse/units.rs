//! Converting one argument: by a unit, or by a group of them in parentheses.

use pyerr_runtime::hooks;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::ByteArray;

use super::failure::{Converted, Failure};
use super::outputs::Outputs;
use super::spec::{Cursor, Group, Malformed, Unit};
use super::{numbers, texts};

pub fn convert(argument: &Object, format: &mut Cursor<'_>, outputs: &mut Outputs<'_>) -> Converted {
    if format.eat(b'(') {
        return convert_group(argument, format, outputs);
    }
    let lend_if = |outputs: &mut Outputs<'_>, fits: bool, expected: &dyn Piece| {
        if fits {
            outputs.store(argument.as_ptr())
        } else {
            Err(Failure::wrong_type(expected, argument))
        }
    };
    match format.unit().map_err(malformed)? {
        Unit::Integer(kind) => numbers::integer(argument, kind, outputs),
        Unit::Float => outputs.store(argument.to_f64()? as f32),
        Unit::Double => outputs.store(argument.to_f64()?),
        Unit::Complex => outputs.store(argument.to_complex()?),
        Unit::Truth => outputs.store(c_int::from(argument.is_true()?)),
        Unit::Byte => outputs.store(texts::byte(argument)?),
        Unit::Character => outputs.store(texts::character(argument)?),
        Unit::Text(accepts, delivery) => texts::text(argument, accepts, delivery, outputs),
        Unit::WritableView => texts::writable_view(argument, outputs),
        Unit::Encoded { passes_bytes, is_sized } => {
            texts::encoded(argument, passes_bytes, is_sized, outputs)
        }
        Unit::Object => outputs.store(argument.as_ptr()),
        Unit::ObjectOfType => {
            outputs.class().and_then(|class| lend_if(outputs, argument.is_a(&class), &class))
        }
        Unit::StrObject => lend_if(outputs, Str::is_instance(argument), &"str"),
        Unit::BytesObject => lend_if(outputs, Bytes::is_instance(argument), &"bytes"),
        Unit::ByteArrayObject => lend_if(outputs, ByteArray::is_instance(argument), &"bytearray"),
        Unit::Converter => outputs.convert(argument),
    }
}

fn malformed(fault: Malformed) -> Failure {
    Failure::misuse(match fault {
        Malformed::Letter => "impossible<bad format char>",
        Malformed::Writable => "invalid use of 'w' format character",
        Malformed::Encoding => "unknown parser marker combination",
    })
}

fn convert_group(
    argument: &Object,
    format: &mut Cursor<'_>,
    outputs: &mut Outputs<'_>,
) -> Converted {
    pyerr_runtime::recursion::check_stack(" while parsing arguments")?;
    let items = items_for(argument, &format.group())?;
    for (index, item) in items.as_slice().iter().enumerate() {
        convert(item, format, outputs).map_err(|failure| failure.at(index))?;
    }
    if format.eat(b')') { Ok(()) } else { Err(malformed(Malformed::Letter)) }
}

fn items_for(argument: &Object, group: &Group) -> Converted<Owned<Tuple>> {
    let check_length = |kind: &str, found: usize| {
        if found == group.length {
            Ok(())
        } else {
            Err(Failure::must_be(&format_args!("{kind} of length {}", group.length), &found))
        }
    };
    let items = if !versions::HAS_REVISED_ARGUMENT_UNITS {
        if !argument.is_sequence() || Bytes::is_instance(argument) {
            return Err(Failure::wrong_type(
                &format_args!("{}-item sequence", group.length),
                argument,
            ));
        }
        check_length("sequence", argument.length()?)?;
        argument.to_tuple()?
    } else if let Some(tuple) = argument.downcast::<Tuple>() {
        tuple.owned()
    } else if !argument.is_sequence()
        || Str::is_instance(argument)
        || Bytes::is_instance(argument)
        || ByteArray::is_instance(argument)
    {
        return Err(Failure::wrong_type(&format_args!("{}-item tuple", group.length), argument));
    } else {
        // Only a tuple is sure to keep alive the items that are lent to the caller.
        if group.borrows {
            let warning = text!(
                "argument must be {}-item tuple, not {}",
                group.length,
                argument.class().fully_qualified_name()?
            )?;
            hooks::warn(&exc::DeprecationWarning, &warning)?;
        }
        check_length(if group.borrows { "tuple" } else { "sequence" }, argument.length()?)?;
        argument.to_tuple()?
    };
    check_length("tuple", items.len())?;
    Ok(items)
}
