//! A str that C code writes piece by piece, through functions or straight into its storage.

use core::cell::Cell;
use core::ptr::null_mut;

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{CodePoints, Form, MAX_CODE_POINT};

#[repr(C)]
pub struct Writer {
    buffer: Field<Str>,
    data: Cell<*mut u8>,
    kind: Cell<c_int>,
    greatest: Cell<u32>,
    capacity: Cell<usize>,
    position: Cell<usize>,
    least_capacity: usize,
    least_greatest: u32,
    expects_more: u8,
    /// The buffer is someone else's str, which is copied if anything is added to it.
    is_shared: Cell<bool>,
}
same_layout!(
    Writer,
    abi::_PyUnicodeWriter,
    capacity = size,
    position = pos,
    least_greatest = min_char,
    is_shared = readonly
);

impl Writer {
    pub fn new(expects_more: bool) -> Self {
        Self {
            buffer: Field::empty(),
            data: Cell::new(null_mut()),
            kind: Cell::new(0),
            greatest: Cell::new(0),
            capacity: Cell::new(0),
            position: Cell::new(0),
            least_capacity: 0,
            least_greatest: 0x7F,
            expects_more: expects_more.into(),
            is_shared: Cell::new(false),
        }
    }

    /// Makes room for `count` more code points, none of them above `greatest`.
    pub fn reserve(&self, count: usize, greatest: u32) -> PyResult<()> {
        let needed = self.position.get().saturating_add(count);
        if needed <= self.capacity.get() && greatest <= self.greatest.get() {
            return Ok(());
        }
        let capacity = match self.capacity.get() {
            enough if needed <= enough => enough,
            old => needed.max(old + old / 2).max(self.least_capacity),
        };
        let form = Form::holding(greatest.max(self.greatest.get()).max(self.least_greatest));
        // SAFETY: only what precedes the position is ever read, and that is copied here.
        let larger = unsafe {
            let larger = Str::allocate(capacity.max(1), form)?;
            if let Some(old) = self.buffer.get() {
                larger.write_at(0, old.contents().slice(0..self.position.get()));
            }
            larger
        };
        self.adopt(larger, false);
        Ok(())
    }

    fn adopt(&self, buffer: Owned<Str>, is_shared: bool) {
        self.data.set(buffer.data());
        self.greatest.set(greatest_of(buffer.form()));
        self.kind.set(if is_shared { 0 } else { buffer.form().unit_size() as c_int });
        self.capacity.set(if is_shared { 0 } else { buffer.len() });
        self.is_shared.set(is_shared);
        self.buffer.set(buffer);
    }

    pub fn push(&self, run: CodePoints) -> PyResult<()> {
        if run.is_empty() {
            return Ok(());
        }
        self.reserve(run.len(), greatest_of(run.narrowest_form()))?;
        if let Some(buffer) = self.buffer.get() {
            // SAFETY: the buffer is the writer's own, and has just been made long and wide enough.
            unsafe { buffer.write_at(self.position.get(), run) };
        }
        self.position.update(|position| position + run.len());
        Ok(())
    }

    pub fn push_str(&self, text: &Str) -> PyResult<()> {
        if self.expects_more != 0 || self.buffer.is_set() || text.is_empty() {
            return self.push(text.contents());
        }
        self.adopt(text.owned(), true);
        self.position.set(text.len());
        Ok(())
    }

    /// Gives the text, and leaves nothing to release.
    pub fn finish(&self) -> PyResult<Owned<Str>> {
        match self.buffer.take() {
            None => Ok(Str::empty().owned()),
            Some(shared) if self.is_shared.get() => Ok(shared),
            Some(buffer) => Str::from_code_points(buffer.contents().slice(0..self.position.get())),
        }
    }

    pub fn discard(&self) {
        self.buffer.clear();
    }
}

fn greatest_of(form: Form) -> u32 {
    [0x7F, 0xFF, 0xFFFF]
        .into_iter()
        .find(|&limit| Form::holding(limit) == form)
        .unwrap_or(MAX_CODE_POINT)
}
