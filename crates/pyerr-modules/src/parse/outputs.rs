//! The pointers that follow a format, and undoing what was stored through them.

use core::ptr;

use pyerr_runtime::prelude::*;
use pyerr_runtime::{memory, strings};

use super::failure::{Converted, Failure};

type Converter = unsafe extern "C" fn(*mut abi::PyObject, *mut c_void) -> c_int;

/// Something that the caller would own after a success, and so is given back after a failure.
enum Acquired {
    View(*mut abi::Py_buffer),
    Block(*mut *mut u8),
    Converted(Converter, *mut c_void),
}

/// The caller's pointers. Each unit must take exactly its own, in order.
pub struct Outputs<'a> {
    pointers: &'a mut VaList,
    acquired: Vec<Acquired>,
}

impl Outputs<'_> {
    /// Runs a parse, and cleans up if it fails.
    ///
    /// # Safety
    /// `pointers` are those that the format being parsed calls for.
    pub unsafe fn run(
        pointers: &VaList,
        parse: impl FnOnce(&mut Outputs<'_>) -> PyResult<()>,
    ) -> PyResult<()> {
        let mut outputs = Outputs { pointers: &mut pointers.clone(), acquired: Vec::new() };
        parse(&mut outputs).inspect_err(|_| outputs.give_back())
    }

    #[cold]
    fn give_back(self) {
        for acquired in self.acquired {
            // SAFETY: each was recorded just after it was filled, and the caller's variables outlive the parse.
            unsafe {
                match acquired {
                    Acquired::View(view) => strings::release_view(view),
                    Acquired::Block(variable) => {
                        memory::domains::MEM.free(variable.replace(ptr::null_mut()))
                    }
                    Acquired::Converted(converter, target) => {
                        _ = converter(ptr::null_mut(), target)
                    }
                }
            }
        }
    }

    fn next<T>(&mut self) -> *mut T {
        // SAFETY: the contract of `run`.
        unsafe { self.pointers.next() }
    }

    pub(super) fn skip(&mut self, count: usize) {
        (0..count).for_each(|_| _ = self.next::<c_void>());
    }

    pub(super) fn store<T>(&mut self, value: T) -> Converted {
        let target = self.next::<T>();
        if target.is_null() {
            return Err(Failure::misuse("output pointer is NULL"));
        }
        // SAFETY: the contract of `run`.
        unsafe { target.write(value) };
        Ok(())
    }

    /// The class that `O!` takes.
    pub(super) fn class(&mut self) -> Converted<Owned<Type>> {
        // SAFETY: the contract of `run`.
        unsafe { self.next::<Type>().as_ref() }
            .map(Type::owned)
            .ok_or_else(|| Failure::misuse("type is NULL"))
    }

    /// The encoding that `es` and `et` take.
    pub(super) fn encoding(&mut self) -> String {
        let name = self.next::<c_char>();
        // SAFETY: the contract of `run`.
        if name.is_null() { c"utf-8" } else { unsafe { CStr::from_ptr(name) } }
            .to_string_lossy()
            .into_owned()
    }

    pub(super) fn convert(&mut self, argument: &Object) -> Converted {
        // SAFETY: the contract of `run`.
        let converter = unsafe { self.pointers.next::<Option<Converter>>() };
        let (converter, target) =
            (converter.ok_or_else(|| Failure::misuse("converter is NULL"))?, self.next());
        // SAFETY: the caller paired the converter with this target.
        match unsafe { converter(argument.as_ptr(), target) } {
            0 => return Err(Failure::misuse("unspecified")),
            abi::Py_CLEANUP_SUPPORTED => self.acquired.push(Acquired::Converted(converter, target)),
            _ => {}
        }
        Ok(())
    }

    fn store_view(&mut self, fill: impl FnOnce(*mut abi::Py_buffer) -> PyResult<()>) -> Converted {
        let view = self.next::<abi::Py_buffer>();
        if view.is_null() {
            return Err(Failure::misuse("output pointer is NULL"));
        }
        fill(view)?;
        self.acquired.push(Acquired::View(view));
        Ok(())
    }

    pub(super) fn store_exported_view(&mut self, exporter: &Object, flags: c_int) -> Converted {
        // SAFETY: the contract of `run`.
        self.store_view(|view| unsafe { strings::request_view(exporter, view, flags) })
    }

    /// Stores a read-only view of bytes that `owner` keeps alive.
    pub(super) fn store_view_of(
        &mut self,
        bytes: *const [u8],
        owner: Option<&Object>,
    ) -> Converted {
        let memory = (bytes.cast_mut().cast(), bytes.len().cast_signed());
        // SAFETY: the contract of `run`.
        self.store_view(|view| unsafe {
            strings::fill_view(view, owner, memory, 1, abi::PyBUF_SIMPLE)
        })
    }

    /// Copies `bytes` and a terminator to a new block; or, if `is_sized`, to one that the caller supplied.
    pub(super) fn store_copy(&mut self, bytes: &[u8], is_sized: bool) -> Converted {
        let variable = self.next::<*mut u8>();
        // SAFETY: the contract of `run`.
        let block =
            unsafe { variable.as_mut() }.ok_or_else(|| Failure::misuse("buffer is NULL"))?;
        let size_variable = is_sized.then(|| self.next::<isize>());
        if size_variable.is_some_and(<*mut isize>::is_null) {
            return Err(Failure::misuse("buffer_len is NULL"));
        }
        // SAFETY: the contract of `run`.
        let size = size_variable.and_then(|size| unsafe { size.as_mut() });
        let length = bytes.len().cast_signed();
        match size.as_deref().filter(|_| !block.is_null()) {
            Some(&room) if length >= room => {
                return Err(raise!(
                    ValueError,
                    "encoded string too long ({}, maximum length {})",
                    length,
                    room.wrapping_sub(1)
                )
                .into());
            }
            Some(_) => {}
            None => {
                *block = memory::domains::MEM.allocate(bytes.len() + 1);
                if block.is_null() {
                    return Err(indicator::no_memory().into());
                }
                self.acquired.push(Acquired::Block(variable));
            }
        }
        // SAFETY: the block has room for the bytes and one more.
        unsafe {
            block.copy_from(bytes.as_ptr(), bytes.len());
            block.add(bytes.len()).write(0);
        }
        size.into_iter().for_each(|size| *size = length);
        Ok(())
    }
}
