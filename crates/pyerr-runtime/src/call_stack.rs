//! Finding the API function that is running, which spares every call from passing its name.

use crate::prelude::*;

/// The innermost API function on the stack.
pub fn function_called() -> Option<&'static str> {
    let mut frames = [core::ptr::null_mut(); 64];
    // SAFETY: the buffer has the length given.
    let depth = unsafe { libc::backtrace(frames.as_mut_ptr(), frames.len() as c_int) };
    frames.iter().take(depth.try_into().ok()?).find_map(|return_address| {
        let after_call = return_address.cast_const().cast::<u8>();
        // A function that ends in a jump leaves no frame, but the call to it can still be read.
        // A call that never returns may be its function's last instruction.
        callee(after_call).and_then(api_name).or_else(|| api_name(after_call.wrapping_sub(1)))
    })
}

/// What the loader knows of an address, if it is in the program or in a library.
fn locate(address: *const u8) -> Option<libc::Dl_info> {
    // SAFETY: `dladdr` only compares the address, and zeroes are a valid answer.
    unsafe {
        let mut place = core::mem::zeroed();
        (libc::dladdr(address.cast(), &raw mut place) != 0).then_some(place)
    }
}

fn api_name(code: *const u8) -> Option<&'static str> {
    // SAFETY: a symbol's name lives as long as the code that it names.
    let name = unsafe { CStr::from_ptr(locate(code)?.dli_sname.as_ref()?) }.to_str().ok()?;
    name.trim_start_matches('_').starts_with("Py").then_some(name)
}

fn read<T>(address: *const u8) -> Option<T> {
    locate(address).and(locate(address.wrapping_add(size_of::<T>() - 1)))?;
    // SAFETY: the bytes are part of a loaded file, and are only read as integers and pointers.
    Some(unsafe { address.cast::<T>().read_unaligned() })
}

/// The target of a call through the GOT, made directly or by way of the PLT.
fn callee(after_call: *const u8) -> Option<*const u8> {
    const CALL: u8 = 0xE8;
    const CALL_THROUGH: [u8; 2] = [0xFF, 0x15];
    const JUMP_THROUGH: [u8; 2] = [0xFF, 0x25];
    // Each of these ends in an offset from its own end.
    let operand =
        |end: *const u8| Some(end.wrapping_offset(read::<i32>(end.wrapping_sub(4))? as isize));
    match read(after_call.wrapping_sub(6))? {
        CALL_THROUGH => read(operand(after_call)?),
        [_, CALL] => {
            let stub = operand(after_call)?;
            let jump = read::<[u8; 12]>(stub)?.windows(2).position(|pair| pair == JUMP_THROUGH)?;
            read(operand(stub.wrapping_add(jump + 6))?)
        }
        _ => None,
    }
}
