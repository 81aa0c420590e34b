//! Reading C's variable arguments, as the System V x86-64 ABI lays them out.

/// Six integer registers are saved first, then eight 16-byte vector registers.
const INTEGER_REGISTERS_END: u32 = 6 * 8;
const VECTOR_REGISTERS_END: u32 = INTEGER_REGISTERS_END + 8 * 16;

/// What a `va_list` points to. Cloning it is `va_copy`.
#[repr(C)]
#[derive(Clone)]
pub struct VaList {
    gp_offset: u32,
    fp_offset: u32,
    overflow_area: *const u64,
    register_area: *const u8,
}

/// As an export's last parameter, this is C's `...`.
pub type Variadic<'a> = &'a mut VaList;

impl VaList {
    /// The next integer or pointer.
    ///
    /// # Safety
    /// There is a next argument, and it is a `T`, which is not a floating-point type.
    #[inline]
    pub unsafe fn next<T: Copy>(&mut self) -> T {
        const { assert!(size_of::<T>() <= 8) };
        // SAFETY: the caller's promise; a narrow value is the first bytes of its slot.
        unsafe {
            if self.gp_offset >= INTEGER_REGISTERS_END {
                return self.next_on_stack();
            }
            self.gp_offset += 8;
            self.register_area.add(self.gp_offset as usize - 8).cast::<T>().read()
        }
    }

    /// # Safety
    /// There is a next argument, and it is a `double`.
    #[inline]
    pub unsafe fn next_double(&mut self) -> f64 {
        // SAFETY: the caller's promise.
        unsafe {
            if self.fp_offset >= VECTOR_REGISTERS_END {
                return self.next_on_stack();
            }
            self.fp_offset += 16;
            self.register_area.add(self.fp_offset as usize - 16).cast::<f64>().read()
        }
    }

    #[inline]
    unsafe fn next_on_stack<T: Copy>(&mut self) -> T {
        let slot = self.overflow_area;
        // SAFETY: the caller knows that the slot holds an argument.
        unsafe {
            self.overflow_area = slot.add(1);
            slot.cast::<T>().read()
        }
    }
}
