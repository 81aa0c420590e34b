//! How a memoryview holds another object's memory, and lends it on.

mod attributes;
mod casting;
mod class;
mod element;
mod record;
pub mod special_methods;
mod subscripts;

use core::cell::{Cell, UnsafeCell};
use core::ptr::null_mut;
use core::slice;

pub use class::{ITERATOR_TYPE, LOAN_TYPE, MEMORY_VIEW_TYPE};
use pyerr_runtime::abi::Py_buffer;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{Order, Strided, release_view, request_view};
pub use record::record_size;

/// The view that an exporter lent. It is returned when the last memoryview of it lets go.
#[repr(C)]
struct Loan {
    header: Object,
    view: UnsafeCell<Py_buffer>,
    /// The owner of a format that the view's own exporter did not provide.
    format: Field<Bytes>,
}
view!(Loan: Object, |object| object.is_exactly(&LOAN_TYPE));

impl Container for Loan {
    fn traverse(&self, visitor: Visitor) -> Visit {
        // SAFETY: the view owns its exporter, or has none.
        visitor.field(unsafe { Field::<Object>::at(&raw mut (*self.view.get()).obj) })
    }

    /// Any cycle also passes through a memoryview, which must be the first to let go.
    fn clear(&self) {}

    fn destroy(&self) {
        // SAFETY: the view is filled or empty, and nobody uses it any more.
        unsafe { release_view(self.view.get()) };
        self.format.clear();
    }
}

#[repr(C)]
pub struct MemoryView {
    header: Object,
    array_length: usize,
    /// Empty once the memoryview is released.
    loan: Field<Loan>,
    hash: Cell<isize>,
    flags: c_int,
    /// The views that it has lent on.
    borrowers: Cell<isize>,
    /// Written only while the memoryview is made. It always has a format, a shape and strides.
    view: UnsafeCell<Py_buffer>,
    weak_list: *mut c_void,
    arrays: UnsafeCell<[isize; 0]>,
}
view!(MemoryView: Object, |object| object.is_exactly(&MEMORY_VIEW_TYPE));
same_layout!(MemoryView, abi::PyMemoryViewObject, view = view, arrays = ob_array);

/// The view of a memoryview, whose memory stays lent even if that is released meanwhile.
struct Held<'a> {
    loan: Owned<Loan>,
    view: Strided<'a>,
}

/// The parts of a memoryview that is being made.
struct Draft<'a> {
    view: &'a mut Py_buffer,
    shape: &'a mut [isize],
    strides: &'a mut [isize],
}

impl MemoryView {
    pub fn of(object: &Object) -> PyResult<Owned<Self>> {
        if let Some(other) = object.downcast::<Self>() {
            return other.hold()?.derive(|_| {});
        }
        if !object.has_buffer() {
            let found = Clipped(object.class(), 200);
            return Err(raise!(
                TypeError,
                "memoryview: a bytes-like object is required, not '{}'",
                found
            ));
        }
        // SAFETY: the exporter is given an empty view.
        Self::filled_by(|view| unsafe { request_view(object, view, abi::PyBUF_FULL_RO) })
    }

    fn filled_by(fill: impl FnOnce(*mut Py_buffer) -> PyResult<()>) -> PyResult<Owned<Self>> {
        let loan = LOAN_TYPE.allocate::<Loan>(0)?;
        let view = loan.view.get();
        // SAFETY: the loan's view is empty, stays in place, and is emptied again if the exporter fails.
        unsafe {
            fill(view).inspect_err(|_| (*view).obj = null_mut())?;
            Held { loan, view: Strided::new(view) }.derive(|_| {})
        }
    }

    /// A memoryview of memory that no object owns.
    ///
    /// # Safety
    /// The memory and the format outlive the memoryview.
    pub unsafe fn of_unowned(view: Strided) -> PyResult<Owned<Self>> {
        Held { loan: LOAN_TYPE.allocate(0)?, view }.derive(|_| {})
    }

    /// A memoryview whose items have no gaps, in one of the orders "CFA". It is a copy if need be.
    pub fn contiguous(object: &Object, is_for_writing: bool, order: u8) -> PyResult<Owned<Self>> {
        let this = Self::of(object)?;
        let view = this.hold()?.view;
        let order = view.order_for(order);
        if is_for_writing && view.readonly != 0 {
            return Err(raise!(BufferError, "underlying buffer is not writable"));
        }
        if view.is_contiguous(order) {
            return Ok(this);
        }
        if is_for_writing {
            return Err(raise!(
                BufferError,
                "writable contiguous buffer requested for a non-contiguous object."
            ));
        }
        let (copy, format) =
            (Self::of(&*view.to_bytes(order)?)?, Bytes::new(view.format().to_bytes())?);
        let copy = copy.hold()?;
        copy.loan.format.set(format.clone());
        copy.reshape(view.shape(), format.data().cast(), view.itemsize, order)
    }

    fn hold(&self) -> PyResult<Held<'_>> {
        let loan = self.loan.get().ok_or_else(|| {
            raise!(ValueError, "operation forbidden on released memoryview object")
        })?;
        // SAFETY: the loan keeps the memory, and the arrays are part of this object.
        Ok(Held { loan, view: unsafe { Strided::new(self.view.get()) } })
    }

    fn release(&self) -> PyResult<()> {
        match self.borrowers.get() {
            0 => {
                self.loan.clear();
                Ok(())
            }
            1 => Err(raise!(BufferError, "memoryview has 1 exported buffer")),
            many => Err(raise!(BufferError, "memoryview has {} exported buffers", many)),
        }
    }

    /// Describes the memory in no more detail than `flags` asks for.
    fn lend(&self, flags: c_int) -> PyResult<Py_buffer> {
        let own = self.hold()?.view;
        let wants = |flag| flags & flag == flag;
        let (is_c, is_fortran) = (own.is_contiguous(Order::C), own.is_contiguous(Order::Fortran));
        let objections = [
            (wants(abi::PyBUF_WRITABLE) && own.readonly != 0, "underlying buffer is not writable"),
            (wants(abi::PyBUF_C_CONTIGUOUS) && !is_c, "underlying buffer is not C-contiguous"),
            (
                wants(abi::PyBUF_F_CONTIGUOUS) && !is_fortran,
                "underlying buffer is not Fortran contiguous",
            ),
            (
                wants(abi::PyBUF_ANY_CONTIGUOUS) && !is_c && !is_fortran,
                "underlying buffer is not contiguous",
            ),
            (
                !wants(abi::PyBUF_INDIRECT) && !own.suboffsets.is_null(),
                "underlying buffer requires suboffsets",
            ),
            (!wants(abi::PyBUF_STRIDES) && !is_c, "underlying buffer is not C-contiguous"),
            (
                !wants(abi::PyBUF_ND) && wants(abi::PyBUF_FORMAT),
                "cannot cast to unsigned bytes if the format flag is present",
            ),
        ];
        if let Some((_, objection)) = objections.into_iter().find(|&(applies, _)| applies) {
            return Err(raise!(BufferError, "memoryview: {}", objection));
        }
        self.borrowers.update(|count| count + 1);
        Ok(Py_buffer {
            obj: self.owned().into_ptr(),
            format: if wants(abi::PyBUF_FORMAT) { own.format } else { null_mut() },
            ndim: if wants(abi::PyBUF_ND) { own.ndim } else { 1 },
            shape: if wants(abi::PyBUF_ND) { own.shape } else { null_mut() },
            strides: if wants(abi::PyBUF_STRIDES) { own.strides } else { null_mut() },
            ..*own
        })
    }
}

impl Container for MemoryView {
    fn traverse(&self, visitor: Visitor) -> Visit {
        visitor.field(&self.loan)
    }

    fn clear(&self) {
        if self.borrowers.get() == 0 {
            self.loan.clear();
        }
    }

    fn destroy(&self) {
        self.loan.clear();
        pyerr_runtime::weak::clear_references(self);
    }
}

impl Held<'_> {
    /// Another memoryview of the same memory, which `adjust` may narrow.
    fn derive(&self, adjust: impl FnOnce(Draft)) -> PyResult<Owned<MemoryView>> {
        let source = self.view;
        self.build(source.ndim as usize, |Draft { view, shape, strides }| {
            match source.shape() {
                [] => shape.fill(source.count()),
                given => shape.copy_from_slice(given),
            }
            match source.strides() {
                [] => Order::C.fill_strides(shape, strides, source.itemsize),
                given => strides.copy_from_slice(given),
            }
            adjust(Draft { view, shape, strides });
        })
    }

    /// The same contiguous memory, seen as other items.
    fn reshape(
        &self,
        shape: &[isize],
        format: *const c_char,
        item_size: isize,
        order: Order,
    ) -> PyResult<Owned<MemoryView>> {
        self.build(shape.len(), |draft| {
            (draft.view.format, draft.view.itemsize) = (format.cast_mut(), item_size);
            draft.shape.copy_from_slice(shape);
            order.fill_strides(shape, draft.strides, item_size);
        })
    }

    fn build(&self, dimensions: usize, fill: impl FnOnce(Draft)) -> PyResult<Owned<MemoryView>> {
        if dimensions > abi::PyBUF_MAX_NDIM as usize {
            return Err(raise!(ValueError, "memoryview: number of dimensions must not exceed 64"));
        }
        let this = MEMORY_VIEW_TYPE.allocate::<MemoryView>(3 * dimensions)?;
        // SAFETY: the object is new and has three arrays of that length, and the loan's view is set.
        let (view, arrays, obj) = unsafe {
            let arrays =
                slice::from_raw_parts_mut(this.arrays.get().cast::<isize>(), 3 * dimensions);
            (&mut *this.view.get(), arrays, (*self.loan.view.get()).obj)
        };
        let (shape, rest) = arrays.split_at_mut(dimensions);
        let (strides, rest) = rest.split_at_mut(dimensions);
        let suboffsets = &mut rest[..self.view.suboffsets().len()];
        suboffsets.copy_from_slice(self.view.suboffsets());
        let or_null =
            |array: &mut [isize]| if array.is_empty() { null_mut() } else { array.as_mut_ptr() };
        let format = self.view.format().as_ptr().cast_mut();
        *view = Py_buffer { obj, format, ndim: dimensions as c_int, ..*self.view };
        fill(Draft { view, shape, strides });
        (view.shape, view.strides, view.suboffsets) =
            (or_null(shape), or_null(strides), or_null(suboffsets));
        this.hash.set(-1);
        this.loan.set(self.loan.clone());
        Ok(this)
    }
}
