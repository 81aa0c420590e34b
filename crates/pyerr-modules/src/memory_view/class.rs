//! The class `memoryview`: its slots.

use core::mem::offset_of;

use pyerr_runtime::abi::Py_buffer;
use pyerr_runtime::boundary::IntoC;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::AddressOf;
use pyerr_runtime::strings::{Order, hash_bytes};
use pyerr_runtime::types::{bind_arguments, slots};
use pyerr_runtime::values::{Cursor, not_implemented};

use super::element::Element;
use super::{Loan, MemoryView, attributes, subscripts};

#[unsafe(export_name = "PyMemoryView_Type")]
pub static MEMORY_VIEW_TYPE: Type = Type::define(c"memoryview")
    .doc(c"The memory of another object, seen as an array without being copied.")
    .sizes(offset_of!(MemoryView, arrays), size_of::<isize>())
    .flags(abi::Py_TPFLAGS_SEQUENCE)
    .container::<MemoryView>()
    .weak_list_at(offset_of!(MemoryView, weak_list))
    .construct(construct)
    .repr(describe)
    .hash(hash)
    .compare(compare)
    .iter(iterate)
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .buffer(&BUFFER)
    .methods(&attributes::METHODS)
    .getsets(&attributes::GETSETS)
    .build();

pub static LOAN_TYPE: Type =
    Type::define(c"managedbuffer").size_of::<Loan>().container::<Loan>().build();

pub static ITERATOR_TYPE: Type = Cursor::class(c"memory_iterator").build();

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(length),
    sq_item: slots::indexed(subscripts::item_at),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: SEQUENCE.sq_length,
    mp_subscript: slots::binary(subscripts::item),
    mp_ass_subscript: slots::assign(subscripts::assign),
};

static BUFFER: abi::PyBufferProcs =
    abi::PyBufferProcs { bf_getbuffer: Some(lend), bf_releasebuffer: Some(take_back) };

fn construct(_: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<MemoryView>> {
    let [object] = bind_arguments("memoryview", ["object"], 1, 1, arguments, keywords)?;
    MemoryView::of(&object.unwrap_or_else(none))
}

fn describe(this: &MemoryView) -> PyResult<Owned<Str>> {
    text!("<{}memory at {}>", if this.loan.is_set() { "" } else { "released " }, AddressOf(this))
}

fn length(this: &MemoryView) -> PyResult<isize> {
    this.hold()?
        .view
        .shape()
        .first()
        .copied()
        .ok_or_else(|| raise!(TypeError, "0-dim memory has no length"))
}

fn iterate(this: &MemoryView) -> PyResult<Owned<Cursor>> {
    let view = this.hold()?.view;
    match view.ndim {
        0 => Err(subscripts::no_dimensions()),
        1 => Element::single_letter(view).and_then(|_| Cursor::new(&ITERATOR_TYPE, this)),
        _ => Err(subscripts::no_sub_views()),
    }
}

fn hash(this: &MemoryView) -> PyResult<isize> {
    if this.hash.get() == -1 {
        let held = this.hold()?;
        if held.view.readonly == 0 {
            return Err(raise!(ValueError, "cannot hash writable memoryview object"));
        }
        if !Element::parse(held.view.format().to_bytes()).is_some_and(Element::is_byte) {
            return Err(raise!(
                ValueError,
                "memoryview: hashing is restricted to formats 'B', 'b' or 'c'"
            ));
        }
        // Only an exporter that can be hashed promises not to change.
        attributes::exporter(this)?.hash()?;
        this.hash.set(hash_bytes(held.view.to_bytes(Order::C)?.as_bytes()));
    }
    Ok(this.hash.get())
}

fn compare(this: &MemoryView, other: &Object, operator: c_int) -> PyResult<Owned> {
    if !matches!(operator, abi::Py_EQ | abi::Py_NE) {
        return Ok(not_implemented());
    }
    let is_released = |view: &MemoryView| !view.loan.is_set();
    let is_equal = if is_released(this) || other.downcast().is_some_and(is_released) {
        this.is(other)
    } else {
        let Ok(other) = MemoryView::of(other).map_err(Raised::ignore) else {
            return Ok(not_implemented());
        };
        have_equal_items(this, &other)?
    };
    Ok(boolean(is_equal == (operator == abi::Py_EQ)))
}

/// Items are compared as values, whatever their formats. One that cannot be read equals nothing.
fn have_equal_items(left: &MemoryView, right: &MemoryView) -> PyResult<bool> {
    let (left, right) = (left.hold()?, right.hold()?);
    let [Some(ours), Some(theirs)] =
        [&left, &right].map(|held| Element::parse(held.view.format().to_bytes()))
    else {
        return Ok(false);
    };
    if left.view.shape() != right.view.shape() {
        return Ok(false);
    }
    let (left, right) = (left.view.to_bytes(Order::C)?, right.view.to_bytes(Order::C)?);
    for (left, right) in
        left.as_bytes().chunks_exact(ours.size).zip(right.as_bytes().chunks_exact(theirs.size))
    {
        if !ours.unpack(left)?.equals(&*theirs.unpack(right)?)? {
            return Ok(false);
        }
    }
    Ok(true)
}

unsafe extern "C" fn lend(this: slots::Raw, view: *mut Py_buffer, flags: c_int) -> c_int {
    // SAFETY: the slot gets an instance, and a view to fill.
    unsafe {
        (*view).obj = core::ptr::null_mut();
        (*this.cast::<MemoryView>()).lend(flags).map(|lent| view.write(lent)).into_c()
    }
}

unsafe extern "C" fn take_back(this: slots::Raw, _: *mut Py_buffer) {
    // SAFETY: the slot gets an instance.
    unsafe { &*this.cast::<MemoryView>() }.borrowers.update(|count| count - 1);
}
