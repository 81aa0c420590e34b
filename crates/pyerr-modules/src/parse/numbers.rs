//! The integer units.

use pyerr_runtime::prelude::*;

use super::failure::{Converted, Failure};
use super::outputs::Outputs;
use super::spec::Integer;

pub fn integer(argument: &Object, kind: Integer, outputs: &mut Outputs<'_>) -> Converted {
    let wide = |overflow: &str| {
        argument.index()?.to_i64().ok_or_else(|| raise!(OverflowError, "{}", overflow))
    };
    let low_bits = || argument.index().map(|value| value.low_bits());
    match kind {
        Integer::Byte => outputs.store(narrow::<u8>(argument, "unsigned byte integer")?),
        Integer::Short => outputs.store(narrow::<i16>(argument, "signed short integer")?),
        Integer::Int => outputs.store(narrow::<c_int>(argument, "signed integer")?),
        Integer::Long => outputs.store(argument.to_c_long()?),
        Integer::LongLong => outputs.store(wide("int too big to convert")?),
        Integer::Size => outputs.store(wide("Python int too large to convert to C ssize_t")?),
        Integer::Wrapping(1) => outputs.store(low_bits()? as u8),
        Integer::Wrapping(2) => outputs.store(low_bits()? as u16),
        Integer::Wrapping(4) => outputs.store(low_bits()? as u32),
        Integer::Wrapping(_)
            if Int::is_instance(argument)
                || (versions::HAS_REVISED_ARGUMENT_UNITS && argument.is_index()) =>
        {
            outputs.store(low_bits()?)
        }
        Integer::Wrapping(_) => Err(Failure::wrong_type(&"int", argument)),
    }
}

fn narrow<T: TryFrom<c_long>>(argument: &Object, c_type: &str) -> PyResult<T> {
    let value = argument.to_c_long()?;
    let side = if value < 0 { "less than minimum" } else { "greater than maximum" };
    T::try_from(value).map_err(|_| raise!(OverflowError, "{} is {}", c_type, side))
}
