//! Calls exports as C would, through a stand-in for the runtime's boundary.

extern crate self as pyerr_runtime;

use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::transmute;

use boundary::Variadic;
use pyerr_export::export;

mod boundary {
    use super::*;

    pub struct Argument {
        pub function: &'static str,
        pub name: &'static str,
    }

    pub struct VaList;
    pub type Variadic<'a> = &'a mut VaList;

    pub trait FromC<C> {
        unsafe fn from_c(raw: C, argument: &'static Argument) -> Self;
    }

    pub trait IntoC<C> {
        fn into_c(self) -> C;
    }

    impl FromC<*const c_char> for &CStr {
        unsafe fn from_c(raw: *const c_char, argument: &'static Argument) -> Self {
            assert!(!raw.is_null(), "{}: {} is NULL", argument.function, argument.name);
            // SAFETY: the tests pass literals.
            unsafe { CStr::from_ptr(raw) }
        }
    }

    impl FromC<*mut VaList> for Variadic<'_> {
        unsafe fn from_c(raw: *mut VaList, _: &'static Argument) -> Self {
            // SAFETY: the trampoline passes its own list.
            unsafe { &mut *raw }
        }
    }

    impl IntoC<c_int> for bool {
        fn into_c(self) -> c_int {
            self.into()
        }
    }
}

unsafe extern "C" {
    fn vsnprintf(buffer: *mut u8, size: usize, format: *const c_char, list: *mut c_void) -> c_int;
}

#[export]
fn is_longer(#[c_type(*const c_void)] text: &CStr, length: usize) -> bool {
    text.count_bytes() > length
}

#[export]
unsafe fn print_to(buffer: *mut [u8; 128], format: &CStr, arguments: Variadic) -> c_int {
    // SAFETY: the caller's arguments match its format.
    unsafe { vsnprintf(buffer.cast(), 128, format.as_ptr(), (&raw mut *arguments).cast()) }
}

#[export]
unsafe fn sum_and_print(
    a: i32,
    b: i32,
    c: i32,
    d: i32,
    e: i32,
    to: *mut u8,
    rest: Variadic,
) -> i32 {
    // SAFETY: the caller passes an int and a double.
    unsafe { vsnprintf(to, 128, c"%d %g".as_ptr(), (&raw mut *rest).cast()) };
    a + b + c + d + e
}

fn text(buffer: &[u8]) -> &str {
    CStr::from_bytes_until_nul(buffer).unwrap().to_str().unwrap()
}

#[test]
fn arguments_and_results_are_converted() {
    // SAFETY: the pointer is to a C string.
    let answers = [2, 3].map(|length| unsafe { is_longer(c"abc".as_ptr().cast(), length) });
    assert_eq!(answers, [1, 0]);
}

#[test]
fn variadic_arguments_come_from_registers_and_the_stack() {
    type Print = unsafe extern "C" fn(*mut [u8; 128], *const c_char, ...) -> c_int;
    let mut buffer = [0; 128];
    let format = c"%d %d %d %d %d %s %g %g %g %g %g %g %g %g %g %d".as_ptr();
    // SAFETY: this is the signature that C sees, and the arguments match the format.
    #[rustfmt::skip]
    unsafe {
        let print = transmute::<*const (), Print>(print_to as *const ());
        print(&mut buffer, format, 1, 2, 3, 4, 5, c"six".as_ptr(),
              0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 7)
    };
    assert_eq!(text(&buffer), "1 2 3 4 5 six 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 7");
}

#[test]
fn six_fixed_arguments_leave_the_list_to_the_stack() {
    type Sum = unsafe extern "C" fn(i32, i32, i32, i32, i32, *mut u8, ...) -> i32;
    let mut buffer = [0; 128];
    // SAFETY: this is the signature that C sees.
    let sum = unsafe {
        let sum = transmute::<*const (), Sum>(sum_and_print as *const ());
        sum(1, 2, 3, 4, 5, buffer.as_mut_ptr(), 6, 7.5)
    };
    assert_eq!((sum, text(&buffer)), (15, "6 7.5"));
}
