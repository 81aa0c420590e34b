//! The class `bytearray`: its slots and its constructor.

use super::methods::METHODS;
use super::{ByteArray, cannot_concatenate, to_byte};
use crate::boundary::IntoC;
use crate::prelude::*;
use crate::strings::buffer::copy_contents;
use crate::strings::bytes_type::{holds, source_or_encoded};
use crate::strings::parameters::{gather, subscript};
use crate::strings::{Buffer, fill_view};
use crate::types::slots;
use crate::values::{Cursor, Slice, compared, not_implemented};

#[unsafe(export_name = "PyByteArray_Type")]
pub static BYTE_ARRAY_TYPE: Type = Type::define(c"bytearray")
    .doc(c"A mutable sequence of integers from 0 to 255.")
    .size_of::<ByteArray>()
    .flags(abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .destroy(ByteArray::free_block)
    .construct(|class, _, _| ByteArray::empty(class))
    .init(initialize)
    .repr(describe)
    .without_hash()
    .compare(compare)
    .iter(|this: &ByteArray| Cursor::new(&BYTE_ARRAY_ITERATOR_TYPE, this))
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .buffer(&BUFFER)
    .methods(&METHODS)
    .build();

#[unsafe(export_name = "PyByteArrayIter_Type")]
pub static BYTE_ARRAY_ITERATOR_TYPE: Type = Cursor::class(c"bytearray_iterator").build();

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(|this: &ByteArray| this.len().cast_signed()),
    sq_concat: slots::binary(ByteArray::concat),
    sq_repeat: slots::indexed(|this: &ByteArray, times| {
        repeat(&*ByteArray::new(&Buffer::of(this)?)?, times)
    }),
    sq_item: slots::indexed(byte_at),
    sq_ass_item: slots::assign_indexed(assign_byte),
    sq_contains: slots::contains(|this: &ByteArray, needle| holds(&Buffer::of(this)?, needle)),
    sq_inplace_concat: slots::binary(|this: &ByteArray, tail| {
        this.append(&Buffer::of(tail).map_err(|_| cannot_concatenate(this, tail))?)
            .map(|()| this.owned())
    }),
    sq_inplace_repeat: slots::indexed(repeat),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: SEQUENCE.sq_length,
    mp_subscript: slots::binary(item),
    mp_ass_subscript: slots::assign(assign),
};

static BUFFER: abi::PyBufferProcs =
    abi::PyBufferProcs { bf_getbuffer: Some(lend), bf_releasebuffer: Some(take_back) };

fn initialize(this: &ByteArray, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    let source = source_or_encoded("bytearray", arguments, keywords)?;
    this.resize(0)?;
    source.map_or(Ok(()), |source| fill(this, &source))
}

fn fill(this: &ByteArray, source: &Object) -> PyResult<()> {
    if source.is_index() {
        let count = source.to_isize(Some(&exc::OverflowError))?;
        return this.resize(count.try_into().map_err(|_| raise!(ValueError, "negative count"))?);
    }
    if source.has_buffer() {
        return this.append(copy_contents(source)?.as_bytes());
    }
    let mut items = source.iterate().or_else(|raised| {
        raised.catch(&exc::TypeError)?;
        Err(raise!(
            TypeError,
            "cannot convert '{}' object to bytearray",
            Clipped(source.class(), 200)
        ))
    })?;
    items.try_for_each(|item| this.append(&[to_byte(&*item?)?]))
}

fn describe(this: &ByteArray) -> PyResult<Owned<Str>> {
    let quoted = this.to_bytes()?.quoted()?;
    // Unlike a bytes, it escapes single quotes even between double ones.
    let is_doubly_quoted = quoted.code_point(1) == Some('"'.into());
    let quoted = if is_doubly_quoted && !wording::OF_3_15 {
        quoted.replace(name!("'"), name!("\\'"), usize::MAX)?
    } else {
        quoted
    };
    text!("{}({})", this.class().name()?, quoted)
}

fn compare(this: &ByteArray, other: &Object, operator: c_int) -> PyResult<Owned> {
    let Some(theirs) =
        other.has_buffer().then(|| Buffer::of(other).map_err(Raised::ignore).ok()).flatten()
    else {
        return Ok(not_implemented());
    };
    Ok(compared(Some(Buffer::of(this)?[..].cmp(&theirs)), operator))
}

fn repeat(this: &ByteArray, times: isize) -> PyResult<Owned<ByteArray>> {
    let length = this.len();
    this.resize(length.saturating_mul(times.max(0).cast_unsigned()))?;
    this.with_cells(|cells| {
        (length..cells.len()).for_each(|at| cells[at].set(cells[at - length].get()))
    });
    Ok(this.owned())
}

fn position(this: &ByteArray, index: isize) -> PyResult<usize> {
    Some(index.cast_unsigned())
        .filter(|&at| at < this.len())
        .ok_or_else(|| raise!(IndexError, "bytearray index out of range"))
}

fn byte_at(this: &ByteArray, index: isize) -> PyResult<Owned<Int>> {
    let at = position(this, index)?;
    Int::new(this.with_cells(|cells| cells[at].get()).into())
}

fn assign_byte(this: &ByteArray, index: isize, value: Option<&Object>) -> PyResult<()> {
    let byte = value.map(to_byte).transpose()?;
    let at = position(this, index)?;
    this.splice(at..at + 1, byte.as_slice())
}

fn require_slice(key: &Object) -> PyResult<&Slice> {
    key.downcast().ok_or_else(|| {
        raise!(
            TypeError,
            "bytearray indices must be integers or slices, not {}",
            Clipped(key.class(), 200)
        )
    })
}

fn item(this: &ByteArray, key: &Object) -> PyResult<Owned> {
    if key.is_index() {
        return byte_at(this, subscript(key, this.len())?).map(Owned::into_object);
    }
    let selection = require_slice(key)?.select(|| this.len())?;
    let bytes = this.with_cells(|cells| gather(selection, |at| cells[at].get()))?;
    ByteArray::new(&bytes).map(Owned::into_object)
}

fn assign(this: &ByteArray, key: &Object, value: Option<&Object>) -> PyResult<()> {
    if key.is_index() {
        return assign_byte(this, subscript(key, this.len())?, value);
    }
    let bounds = require_slice(key)?.bounds()?;
    let replacement = ByteArray::zeroed(0)?;
    if let Some(value) = value {
        if value.is_number() || Str::is_instance(value) {
            return Err(raise!(
                TypeError,
                "can assign only bytes, buffers, or iterables of ints in range(0, 256)"
            ));
        }
        fill(&replacement, value)?;
    }
    let (selection, bytes) = (bounds.select(this.len()), Buffer::of(&replacement)?);
    if selection.step == 1 {
        return this.splice(selection.position(0)..selection.position(selection.count), &bytes);
    }
    if bytes.is_empty() {
        this.check_resizable()?;
        this.with_cells(|cells| {
            let kept = (0..cells.len()).filter(|&at| !selection.contains(at));
            cells.iter().zip(kept).for_each(|(cell, at)| cell.set(cells[at].get()));
        });
        return this.resize(this.len() - selection.count);
    }
    if bytes.len() != selection.count {
        let (given, needed) = (bytes.len(), selection.count);
        return Err(raise!(
            ValueError,
            "attempt to assign bytes of size {} to extended slice of size {}",
            given,
            needed
        ));
    }
    this.with_cells(|cells| {
        selection.positions().zip(&*bytes).for_each(|(at, &byte)| cells[at].set(byte))
    });
    Ok(())
}

unsafe extern "C" fn lend(this: slots::Raw, view: *mut abi::Py_buffer, flags: c_int) -> c_int {
    // SAFETY: the slot gets an instance, and a view to fill.
    unsafe {
        let this = &*this.cast::<ByteArray>();
        fill_view(view, Some(this), (this.data().cast(), this.len().cast_signed()), 0, flags)
            .map(|()| this.views.update(|views| views + 1))
            .into_c()
    }
}

unsafe extern "C" fn take_back(this: slots::Raw, _: *mut abi::Py_buffer) {
    // SAFETY: the slot gets an instance.
    unsafe { &*this.cast::<ByteArray>() }.views.update(|views| views - 1);
}
