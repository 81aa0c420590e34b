//! `memoryview.cast`: the same memory as other items, or in another shape.

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{Order, str_argument};
use pyerr_runtime::types::bind_arguments;

use super::MemoryView;
use super::element::Element;

pub(super) fn cast(
    this: &MemoryView,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned<MemoryView>> {
    let [format, shape] = bind_arguments("cast", ["format", "shape"], 1, 2, arguments, keywords)?;
    let format = format.unwrap_or_else(none);
    let format = str_argument("cast", "'format'", &format)?;
    let held = this.hold()?;
    let view = held.view;
    if !view.is_contiguous(Order::C) {
        return Err(raise!(TypeError, "memoryview: casts are restricted to C-contiguous views"));
    }
    if (shape.is_some() || view.ndim != 1) && view.shape().contains(&0) {
        return Err(raise!(
            TypeError,
            "memoryview: cannot cast view with zeros in shape or strides"
        ));
    }
    let shape = shape.as_deref().map(as_tuple).transpose()?;
    if view.ndim != 1 && shape.as_ref().is_some_and(|shape| shape.len() != 1) {
        return Err(raise!(TypeError, "memoryview: cast must be 1D -> ND or ND -> 1D"));
    }
    let Some(element) = Element::parse(format.encode("ascii", "strict")?.as_bytes()) else {
        return Err(raise!(
            ValueError,
            "memoryview: destination format must be a native {} prefixed with an optional '@'",
            wording::CASTABLE_FORMAT
        ));
    };
    if !element.is_byte() && !Element::parse(view.format().to_bytes()).is_some_and(Element::is_byte)
    {
        return Err(raise!(TypeError, "memoryview: cannot cast between two non-byte formats"));
    }
    let size = element.size.cast_signed();
    if view.len % size != 0 {
        return Err(raise!(TypeError, "memoryview: length is not a multiple of itemsize"));
    }
    let shape = shape.map_or(Ok(vec![view.len / size]), |shape| {
        shape.as_slice().iter().copied().map(extent).collect()
    })?;
    match shape.iter().try_fold(size, |total, &extent| total.checked_mul(extent)) {
        None => Err(raise!(ValueError, "memoryview.cast(): product(shape) > SSIZE_MAX")),
        Some(total) if total != view.len => {
            Err(raise!(TypeError, "memoryview: product(shape) * itemsize != buffer size"))
        }
        Some(_) => held.reshape(&shape, element.format.as_ptr(), size, Order::C),
    }
}

fn as_tuple(shape: &Object) -> PyResult<Owned<Tuple>> {
    if !Tuple::is_instance(shape) && !List::is_instance(shape) {
        return Err(raise!(TypeError, "shape must be a list or a tuple"));
    }
    shape.to_tuple()
}

fn extent(number: &Object) -> PyResult<isize> {
    let number = number.downcast::<Int>();
    match number
        .ok_or_else(|| raise!(TypeError, "memoryview.cast(): elements of shape must be integers"))?
        .to_c("ssize_t")?
    {
        ..=0 => {
            Err(raise!(ValueError, "memoryview.cast(): elements of shape must be integers > 0"))
        }
        extent => Ok(extent),
    }
}
