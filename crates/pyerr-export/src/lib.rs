//! The attribute that turns a Rust function into a C export.

mod checked;
mod variadic;

use proc_macro2::TokenStream;
use pyerr_contract::{C_TYPE_ATTRIBUTE, Contract, Lowering, Parameter, Versions};
use quote::{format_ident, quote};
use syn::{FnArg, Item, ItemFn, ItemStatic, Visibility, parse_macro_input};

/// Exports a function to C under its own name.
///
/// The name then denotes the C entry point, which converts each argument with `boundary::FromC`,
/// runs the function, and converts the result with `boundary::IntoC`. `pyerr-contract` lists the
/// types that a signature may use.
///
/// - `#[c_type(*mut PyVarObject)]` on a parameter overrides its C type.
/// - `#[export(returns = *mut PyTypeObject)]` overrides the result's.
/// - `#[export(note = "steals only on success")]` adds to the documented ownership.
/// - `#[export(since = "3.14")]` and `before` keep it out of the ABIs whose libpython lacks it.
///   They also serve a static, which is then exported under its Rust name.
#[proc_macro_attribute]
pub fn export(
    options: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    let expansion = match parse_macro_input!(item as Item) {
        Item::Fn(function) => expand(options.into(), function),
        Item::Static(datum) => expand_static(options.into(), &datum),
        other => Err(syn::Error::new_spanned(other, "only a function or a static is exported")),
    };
    expansion.unwrap_or_else(syn::Error::into_compile_error).into()
}

fn is_in_this_abi(versions: Versions) -> bool {
    versions.contains(pyerr_abi::PY_MINOR_VERSION as u8)
}

fn expand_static(options: TokenStream, datum: &ItemStatic) -> syn::Result<TokenStream> {
    let exported = is_in_this_abi(Versions::read(options)?).then(|| quote!(#[unsafe(no_mangle)]));
    Ok(quote!(#[allow(non_upper_case_globals, dead_code)] #exported #datum))
}

fn expand(options: TokenStream, mut function: ItemFn) -> syn::Result<TokenStream> {
    let contract = Contract::read(options, &function)?;
    let attributes = std::mem::take(&mut function.attrs);
    let name = &contract.name;
    let output = function.sig.output.clone();
    let mut body = converting_body(&contract, function);
    if cfg!(feature = "checked") {
        body = checked::watched(&contract, &output, body);
    }
    let signature = c_signature(&contract, &contract.parameters);
    let allowances = quote! {
        #[allow(non_snake_case, unused_unsafe)]
        #[allow(clippy::missing_safety_doc, clippy::too_many_arguments)]
    };
    if !is_in_this_abi(contract.versions) {
        // Still compiled, so that what it uses is not unused. Its name stays free for another.
        return Ok(quote! {
            const _: () = {
                #allowances
                #[allow(dead_code)]
                unsafe extern "C" fn #name #signature { #body }
            };
        });
    }
    if !contract.is_variadic() {
        // The checker tells who made a call by the return address of the export's own frame.
        let own_frame = cfg!(feature = "checked").then(|| quote!(#[inline(never)]));
        return Ok(quote! {
            #(#attributes)*
            #allowances
            #own_frame
            #[unsafe(no_mangle)]
            pub unsafe extern "C" fn #name #signature { #body }
        });
    }

    let target = format_ident!("{name}_with_va_list");
    let fixed_signature = c_signature(&contract, contract.fixed_parameters());
    let instructions = variadic::trampoline(&contract)?;
    Ok(quote! {
        #(#attributes)*
        #allowances
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        pub unsafe extern "C" fn #name #fixed_signature {
            ::core::arch::naked_asm!(#(#instructions,)* target = sym #target)
        }

        #(#attributes)*
        #allowances
        unsafe extern "C" fn #target #signature { #body }
    })
}

/// `(name: CType, ...) -> CType`
fn c_signature(contract: &Contract, parameters: &[Parameter]) -> TokenStream {
    let names = parameters.iter().map(|parameter| &parameter.name);
    let types = parameters.iter().map(|parameter| &parameter.lowering.c_type);
    let output = match &contract.outcome.lowering.c_type {
        syn::Type::Tuple(_) => None,
        c_type => Some(quote!(-> #c_type)),
    };
    quote!((#(#names: #types),*) #output)
}

/// Nests `function`, and calls it between the conversions.
fn converting_body(contract: &Contract, mut function: ItemFn) -> TokenStream {
    function.vis = Visibility::Inherited;
    function.sig.ident = format_ident!("exported");
    for input in &mut function.sig.inputs {
        if let FnArg::Typed(typed) = input {
            typed.attrs.retain(|attribute| !attribute.path().is_ident(C_TYPE_ATTRIBUTE));
        }
    }
    let arguments = contract.parameters.iter().map(|parameter| argument(contract, parameter));
    let call = quote!(exported(#(#arguments),*));
    let result = match &contract.outcome.lowering {
        Lowering { converted_as: None, .. } => call,
        Lowering { converted_as: Some(converted_as), c_type } => cast(
            quote!(::pyerr_runtime::boundary::IntoC::<#converted_as>::into_c(#call)),
            converted_as,
            c_type,
        ),
    };
    quote! {
        #[inline(always)]
        #function

        unsafe { #result }
    }
}

fn argument(contract: &Contract, parameter: &Parameter) -> TokenStream {
    let Parameter { name, lowering, .. } = parameter;
    let Some(converted_as) = &lowering.converted_as else { return quote!(#name) };
    let raw = cast(quote!(#name), &lowering.c_type, converted_as);
    let (function, name) = (contract.name.to_string(), parameter.public_name());
    quote! {
        ::pyerr_runtime::boundary::FromC::<#converted_as>::from_c(
            #raw,
            &::pyerr_runtime::boundary::Argument { function: #function, name: #name },
        )
    }
}

fn cast(value: TokenStream, from: &syn::Type, to: &syn::Type) -> TokenStream {
    if from == to { value } else { quote!(#value as #to) }
}
