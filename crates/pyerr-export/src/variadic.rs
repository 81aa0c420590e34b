//! `va_start` for the x86-64 System V ABI, since stable Rust cannot define a variadic function.

use pyerr_contract::Contract;
use syn::{Error, parse_quote};

const INTEGER_REGISTERS: [&str; 6] = ["rdi", "rsi", "rdx", "rcx", "r8", "r9"];
const SSE_REGISTERS: usize = 8;

// The trampoline's frame, from the stack pointer up. Offset 0 is for a seventh argument.
const VA_LIST: usize = 8;
const REGISTER_AREA: usize = VA_LIST + 24;
const SSE_OFFSET: usize = 8 * INTEGER_REGISTERS.len();
/// With the return address this is a multiple of 16, as a call and `movaps` need.
const FRAME_SIZE: usize = REGISTER_AREA + SSE_OFFSET + 16 * SSE_REGISTERS + 8;
const OVERFLOW_AREA: usize = FRAME_SIZE + 8;

/// Instructions that call `{target}` with the fixed arguments and a `va_list` of the others.
pub fn trampoline(contract: &Contract) -> syn::Result<Vec<String>> {
    let fixed = contract.fixed_parameters();
    let floats: [syn::Type; 4] =
        [parse_quote!(f32), parse_quote!(f64), parse_quote!(c_float), parse_quote!(c_double)];
    if fixed.len() > INTEGER_REGISTERS.len()
        || fixed.iter().any(|parameter| floats.contains(&parameter.lowering.c_type))
    {
        let rule = "a variadic export takes at most six fixed parameters, all integers or pointers";
        return Err(Error::new(contract.name.span(), rule));
    }

    let mut code = vec![
        ".cfi_startproc".to_owned(),
        format!("sub rsp, {FRAME_SIZE}"),
        format!(".cfi_adjust_cfa_offset {FRAME_SIZE}"),
    ];
    for (index, register) in INTEGER_REGISTERS.iter().enumerate().skip(fixed.len()) {
        code.push(format!("mov [rsp + {}], {register}", REGISTER_AREA + 8 * index));
    }
    // The caller says in `al` whether any argument is in an SSE register.
    code.extend(["test al, al".to_owned(), "je 2f".to_owned()]);
    for index in 0..SSE_REGISTERS {
        code.push(format!(
            "movaps [rsp + {}], xmm{index}",
            REGISTER_AREA + SSE_OFFSET + 16 * index
        ));
    }
    code.extend([
        "2:".to_owned(),
        format!("mov dword ptr [rsp + {VA_LIST}], {}", 8 * fixed.len()),
        format!("mov dword ptr [rsp + {VA_LIST} + 4], {SSE_OFFSET}"),
        format!("lea rax, [rsp + {OVERFLOW_AREA}]"),
        format!("mov [rsp + {VA_LIST} + 8], rax"),
        format!("lea rax, [rsp + {REGISTER_AREA}]"),
        format!("mov [rsp + {VA_LIST} + 16], rax"),
        format!("lea rax, [rsp + {VA_LIST}]"),
        format!("mov {}, rax", INTEGER_REGISTERS.get(fixed.len()).unwrap_or(&"[rsp]")),
        "call {target}".to_owned(),
        format!("add rsp, {FRAME_SIZE}"),
        format!(".cfi_adjust_cfa_offset -{FRAME_SIZE}"),
        "ret".to_owned(),
        ".cfi_endproc".to_owned(),
    ]);
    Ok(code)
}
