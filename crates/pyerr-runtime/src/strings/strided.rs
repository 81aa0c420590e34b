//! Finding the items of a view, which may have many dimensions, gaps and indirections.

use core::ops::Deref;
use core::slice;

use crate::abi::Py_buffer;
use crate::prelude::*;

/// The order in which the items of several dimensions follow each other.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// The last index varies fastest.
    C,
    Fortran,
}

impl Order {
    /// The dimensions, from the one that varies fastest.
    pub fn dimensions(self, count: usize) -> impl Iterator<Item = usize> {
        (0..count).map(move |nth| if self == Self::C { count - 1 - nth } else { nth })
    }

    /// Writes the strides of items that have no gaps between them.
    pub fn fill_strides(self, shape: &[isize], strides: &mut [isize], item_size: isize) {
        self.dimensions(shape.len()).fold(item_size, |stride, dimension| {
            strides[dimension] = stride;
            stride.wrapping_mul(shape[dimension])
        });
    }
}

/// A view that is filled, and whose memory is still lent.
#[derive(Clone, Copy)]
pub struct Strided<'a>(&'a Py_buffer);

impl Deref for Strided<'_> {
    type Target = Py_buffer;

    fn deref(&self) -> &Py_buffer {
        self.0
    }
}

impl<'a> Strided<'a> {
    /// # Safety
    /// For `'a`, the view's pointers are NULL or valid, and lead to all the items that it describes.
    pub unsafe fn new(view: *const Py_buffer) -> Self {
        // SAFETY: the caller's promise.
        Self(unsafe { &*view })
    }

    fn per_dimension(self, array: *const isize) -> &'a [isize] {
        if array.is_null() {
            &[]
        } else {
            // SAFETY: each of the view's arrays is NULL, or has an entry for every dimension.
            unsafe { slice::from_raw_parts(array, self.ndim as usize) }
        }
    }

    /// Empty if the view leaves it out, as are the next two.
    pub fn shape(self) -> &'a [isize] {
        self.per_dimension(self.0.shape)
    }

    pub fn strides(self) -> &'a [isize] {
        self.per_dimension(self.0.strides)
    }

    pub fn suboffsets(self) -> &'a [isize] {
        self.per_dimension(self.0.suboffsets)
    }

    /// What an item is, in the notation of `struct`.
    pub fn format(self) -> &'a CStr {
        // SAFETY: the format is NULL or a C string.
        if self.0.format.is_null() { c"B" } else { unsafe { CStr::from_ptr(self.0.format) } }
    }

    pub fn count(self) -> isize {
        self.len.checked_div(self.itemsize).unwrap_or(0)
    }

    pub fn is_contiguous(self, order: Order) -> bool {
        let shape = self.shape();
        if !self.0.suboffsets.is_null() || self.len == 0 {
            return self.0.suboffsets.is_null();
        }
        if self.strides().is_empty() {
            return order == Order::C || shape.iter().filter(|&&extent| extent > 1).count() <= 1;
        }
        let fits = |stride: isize, dimension: usize| {
            (shape[dimension] <= 1 || self.strides()[dimension] == stride)
                .then(|| stride * shape[dimension])
        };
        order.dimensions(shape.len()).try_fold(self.itemsize, fits).is_some()
    }

    /// The order that one of "CFA" stands for. 'A' is the view's own, if it has one.
    pub fn order_for(self, letter: u8) -> Order {
        let is_fortran = letter == b'F' || (letter == b'A' && self.is_contiguous(Order::Fortran));
        if is_fortran { Order::Fortran } else { Order::C }
    }

    /// Where an item is, given its index in each dimension.
    ///
    /// # Safety
    /// Each index is within its dimension.
    pub unsafe fn address(self, index_in: impl Fn(usize) -> isize) -> *mut u8 {
        let packed = |dimension: usize| {
            self.shape().iter().skip(dimension + 1).product::<isize>() * self.itemsize
        };
        (0..self.ndim as usize).fold(self.buf.cast::<u8>(), |address, dimension| {
            let stride =
                self.strides().get(dimension).copied().unwrap_or_else(|| packed(dimension));
            let address = address.wrapping_offset(index_in(dimension) * stride);
            match self.suboffsets().get(dimension) {
                // SAFETY: in such a dimension, the memory holds pointers.
                Some(&offset @ 0..) => unsafe { address.cast::<*mut u8>().read().offset(offset) },
                _ => address,
            }
        })
    }

    /// The memory of all the items, in as few runs as is easy.
    fn runs(self, order: Order) -> impl Iterator<Item = (*mut u8, usize)> {
        let is_whole = self.is_contiguous(order) || self.shape().is_empty();
        (0..if is_whole { self.len.min(1) } else { self.count() }).map(move |nth| {
            if is_whole {
                return (self.buf.cast(), self.len.cast_unsigned());
            }
            let index_in = |dimension: usize| {
                let faster =
                    order.dimensions(self.shape().len()).take_while(|&other| other != dimension);
                nth / faster.map(|other| self.shape()[other]).product::<isize>()
                    % self.shape()[dimension]
            };
            // SAFETY: each index is a remainder of its extent.
            (unsafe { self.address(index_in) }, self.itemsize.cast_unsigned())
        })
    }

    /// A copy of the items, with no gaps.
    pub fn to_bytes(self, order: Order) -> PyResult<Owned<Bytes>> {
        // SAFETY: the runs are the view's memory.
        let runs = self
            .runs(order)
            .map(|(start, size)| unsafe { slice::from_raw_parts(start.cast_const(), size) });
        Bytes::assemble(self.len.max(0).cast_unsigned(), runs)
    }

    /// Overwrites as many whole items as `bytes` has.
    ///
    /// # Safety
    /// The view is writable.
    pub unsafe fn overwrite(self, order: Order, mut bytes: &[u8]) {
        let is_whole = self.is_contiguous(order);
        for (start, size) in self.runs(order) {
            let Some(head) = bytes.split_off(..if is_whole { size.min(bytes.len()) } else { size })
            else {
                break;
            };
            // SAFETY: the run is the view's memory.
            unsafe { start.copy_from(head.as_ptr(), head.len()) }
        }
    }
}
