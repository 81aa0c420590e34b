//! The attributes and methods of a memoryview.

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{Order, Strided, str_argument};
use pyerr_runtime::types::bind_arguments;

use super::element::Element;
use super::{MemoryView, casting};

pub(super) static GETSETS: [GetSet; 13] = [
    GetSet::getter(c"obj", exporter),
    GetSet::getter(c"nbytes", |this| read(this, |view| Int::from_isize(view.len))),
    GetSet::getter(c"readonly", |this| test(this, |view| view.readonly != 0)),
    GetSet::getter(c"itemsize", |this| read(this, |view| Int::from_isize(view.itemsize))),
    GetSet::getter(c"format", |this| read(this, |view| Str::from_utf8(view.format().to_bytes()))),
    GetSet::getter(c"ndim", |this| read(this, |view| Int::new(view.ndim.into()))),
    GetSet::getter(c"shape", |this| read(this, |view| to_tuple(view.shape()))),
    GetSet::getter(c"strides", |this| read(this, |view| to_tuple(view.strides()))),
    GetSet::getter(c"suboffsets", |this| read(this, |view| to_tuple(view.suboffsets()))),
    GetSet::getter(c"c_contiguous", |this| test(this, |view| view.is_contiguous(Order::C))),
    GetSet::getter(c"f_contiguous", |this| test(this, |view| view.is_contiguous(Order::Fortran))),
    GetSet::getter(c"contiguous", |this| {
        test(this, |view| view.is_contiguous(view.order_for(b'A')))
    }),
    GetSet::END,
];

pub(super) static METHODS: [Method; 8] = [
    Method::no_arguments(c"release", |this: &MemoryView| this.release().map(|()| none())),
    Method::keywords(c"tobytes", to_bytes),
    Method::no_arguments(c"tolist", |this| read(this, to_list)),
    Method::keywords(c"cast", casting::cast),
    Method::no_arguments(c"toreadonly", |this: &MemoryView| {
        this.hold()?.derive(|draft| draft.view.readonly = 1)
    }),
    Method::no_arguments(c"__enter__", |this: &MemoryView| this.hold().map(|_| this.owned())),
    Method::positional(c"__exit__", |this: &MemoryView, _| this.release().map(|()| none())),
    Method::END,
];

fn read<T>(this: &MemoryView, look: impl FnOnce(Strided) -> PyResult<T>) -> PyResult<T> {
    look(this.hold()?.view)
}

fn test(this: &MemoryView, holds: impl FnOnce(Strided) -> bool) -> PyResult<Owned> {
    read(this, |view| Ok(boolean(holds(view))))
}

pub(super) fn exporter(this: &MemoryView) -> PyResult<Owned> {
    // SAFETY: the loan owns the exporter, if there is one.
    read(this, |view| Ok(unsafe { Object::from_ptr(view.obj) }.map_or_else(none, Object::owned)))
}

fn to_tuple(numbers: &[isize]) -> PyResult<Owned<Tuple>> {
    let items = numbers.iter().map(|&number| Int::from_isize(number).map(Owned::into_object));
    Tuple::from_owned(items.collect::<PyResult<Vec<_>>>()?)
}

fn to_bytes(
    this: &MemoryView,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned<Bytes>> {
    let [order] = bind_arguments("tobytes", ["order"], 0, 1, arguments, keywords)?;
    let order = order.as_deref().filter(|order| !order.is_none());
    let order =
        order.map_or(Ok("C"), |order| str_argument("tobytes", "'order'", order)?.as_utf8())?;
    read(this, |view| match *order.as_bytes() {
        [letter @ (b'C' | b'F' | b'A')] => view.to_bytes(view.order_for(letter)),
        _ => Err(raise!(ValueError, "order must be 'C', 'F' or 'A'")),
    })
}

fn to_list(view: Strided) -> PyResult<Owned> {
    nest(view.to_bytes(Order::C)?.as_bytes(), view.shape(), Element::of(view)?)
}

fn nest(bytes: &[u8], shape: &[isize], element: Element) -> PyResult<Owned> {
    let Some((&extent, inner)) = shape.split_first() else { return element.unpack(bytes) };
    let (list, extent) = (List::new()?, extent.cast_unsigned());
    for nth in 0..extent {
        let size = bytes.len() / extent;
        list.push(&*nest(&bytes[nth * size..][..size], inner, element)?)?;
    }
    Ok(list.into_object())
}
