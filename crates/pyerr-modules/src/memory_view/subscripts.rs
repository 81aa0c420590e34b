//! Reading and writing a memoryview by index and by slice.

use core::slice;

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{Order, Strided};
use pyerr_runtime::values::{ELLIPSIS, Slice};

use super::element::{Element, bare};
use super::{Held, MemoryView};

pub(super) fn no_dimensions() -> Raised {
    raise!(TypeError, "invalid indexing of 0-dim memory")
}

pub(super) fn no_sub_views() -> Raised {
    raise!(NotImplementedError, "multi-dimensional sub-views are not implemented")
}

fn invalid_key() -> Raised {
    raise!(TypeError, "memoryview: invalid slice key")
}

/// The parts of a tuple key, if they all pass the test.
fn parts(key: &Object, test: impl Fn(&Object) -> bool) -> Option<&[&Object]> {
    Some(key.downcast::<Tuple>()?.as_slice()).filter(|parts| parts.iter().all(|part| test(part)))
}

/// Where the item with these indices is. They count from the end if they are negative.
fn locate(view: Strided, mut indices: Vec<isize>) -> PyResult<*mut u8> {
    let (given, needed) = (indices.len(), view.shape().len());
    if given < needed {
        return Err(raise!(NotImplementedError, "sub-views are not implemented"));
    }
    if given > needed {
        return Err(raise!(
            TypeError,
            "cannot index {}-dimension view with {}-element tuple",
            needed,
            given
        ));
    }
    for (dimension, (index, &extent)) in indices.iter_mut().zip(view.shape()).enumerate() {
        if !(-extent..extent).contains(index) {
            return Err(raise!(IndexError, "index out of bounds on dimension {}", dimension + 1));
        }
        *index = index.rem_euclid(extent);
    }
    // SAFETY: each index was just checked.
    Ok(unsafe { view.address(|dimension| indices[dimension]) })
}

fn to_indices(keys: &[&Object]) -> PyResult<Vec<isize>> {
    keys.iter().map(|key| key.to_isize(Some(&exc::IndexError))).collect()
}

fn read(this: &MemoryView, indices: Vec<isize>) -> PyResult<Owned> {
    let held = this.hold()?;
    let element = Element::of(held.view)?;
    // SAFETY: an item has at least the size of its element.
    element.unpack(unsafe { slice::from_raw_parts(locate(held.view, indices)?, element.size) })
}

fn write(this: &MemoryView, indices: Vec<isize>, value: &Object) -> PyResult<()> {
    let held = this.hold()?;
    let (element, address) = (Element::of(held.view)?, locate(held.view, indices)?);
    let bytes = element.pack(value)?;
    // Converting the value may have released the memoryview.
    this.hold()?;
    // SAFETY: the view is writable, and an item has at least the size of its element.
    unsafe { address.copy_from_nonoverlapping(bytes.as_ptr(), element.size) };
    Ok(())
}

pub(super) fn item_at(this: &MemoryView, index: isize) -> PyResult<Owned> {
    match this.hold()?.view.ndim {
        0 => Err(no_dimensions()),
        1 => read(this, vec![index]),
        _ => Err(no_sub_views()),
    }
}

fn select(held: &Held, slice: &Slice) -> PyResult<Owned<MemoryView>> {
    let selection = slice.select(|| held.view.shape()[0].cast_unsigned())?;
    held.derive(|draft| {
        let offset = selection.position(0).cast_signed().wrapping_mul(draft.strides[0]);
        draft.view.buf = draft.view.buf.wrapping_byte_offset(offset);
        draft.shape[0] = selection.count.cast_signed();
        draft.strides[0] = draft.strides[0].wrapping_mul(selection.step);
        draft.view.len = draft.shape.iter().product::<isize>() * draft.view.itemsize;
    })
}

pub(super) fn item(this: &MemoryView, key: &Object) -> PyResult<Owned> {
    let held = this.hold()?;
    if held.view.ndim == 0 && parts(key, |_| false).is_none() {
        if key.is(&ELLIPSIS) { Ok(this.owned_object()) } else { Err(no_dimensions()) }
    } else if key.is_index() {
        item_at(this, key.to_isize(Some(&exc::IndexError))?)
    } else if let Some(slice) = key.downcast() {
        select(&held, slice).map(Owned::into_object)
    } else if let Some(keys) = parts(key, Object::is_index) {
        read(this, to_indices(keys)?)
    } else if parts(key, Slice::is_instance).is_some() {
        Err(raise!(NotImplementedError, "multi-dimensional slicing is not implemented"))
    } else {
        Err(invalid_key())
    }
}

pub(super) fn assign(this: &MemoryView, key: &Object, value: Option<&Object>) -> PyResult<()> {
    let held = this.hold()?;
    Element::single_letter(held.view)?;
    if held.view.readonly != 0 {
        return Err(raise!(TypeError, "cannot modify read-only memory"));
    }
    let value = value.ok_or_else(|| raise!(TypeError, "cannot delete memory"))?;
    if held.view.ndim == 0 {
        let is_whole = key.is(&ELLIPSIS) || parts(key, |_| false).is_some();
        if is_whole { write(this, Vec::new(), value) } else { Err(no_dimensions()) }
    } else if key.is_index() {
        write(this, to_indices(&[key])?, value)
    } else if let Some(slice) = key.downcast().filter(|_| held.view.ndim == 1) {
        copy_items(&*select(&held, slice)?, value)
    } else if let Some(keys) = parts(key, Object::is_index) {
        write(this, to_indices(keys)?, value)
    } else if Slice::is_instance(key) || parts(key, Slice::is_instance).is_some() {
        Err(raise!(
            NotImplementedError,
            "memoryview slice assignments are currently restricted to ndim = 1"
        ))
    } else {
        Err(invalid_key())
    }
}

fn copy_items(target: &MemoryView, source: &Object) -> PyResult<()> {
    let target = target.hold()?;
    pyerr_runtime::strings::with_view(source, abi::PyBUF_FULL_RO, |source| {
        let structure = |view: Strided| (view.itemsize, view.ndim, view.len);
        if bare(source.format()) != bare(target.view.format())
            || structure(source) != structure(target.view)
        {
            return Err(raise!(
                ValueError,
                "memoryview assignment: lvalue and rvalue have different structures"
            ));
        }
        // SAFETY: the view is writable. The source is copied first, since the two may overlap.
        unsafe { target.view.overwrite(Order::C, source.to_bytes(Order::C)?.as_bytes()) };
        Ok(())
    })
}
