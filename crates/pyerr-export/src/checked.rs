//! What an entry point gains in the checked build: its contract as data, and a call to the watcher.

use proc_macro2::TokenStream;
use pyerr_contract::{Contract, Failure, Parameter};
use quote::{ToTokens, format_ident, quote};
use syn::ReturnType;

/// Wraps `body`, the code of an entry point whose Rust function returns `output`.
pub fn watched(contract: &Contract, output: &ReturnType, body: TokenStream) -> TokenStream {
    let name = contract.name.to_string();
    let names = contract.parameters.iter().map(|parameter| &parameter.name);
    let parameters = contract.parameters.iter().map(parameter);
    let returning = variant(contract.outcome.returning);
    let failure = match contract.outcome.failure.map(variant) {
        Some(failure) => quote!(Some(watch::Failure::#failure)),
        None => quote!(None),
    };
    let fails_plainly = fails_plainly(contract, output);
    quote! {
        use ::pyerr_runtime::watch;
        static EXPORT: watch::Export = watch::Export {
            name: #name,
            module: module_path!(),
            parameters: &[#(#parameters),*],
            returning: watch::Returning::#returning,
            failure: #failure,
            fails_plainly: #fails_plainly,
        };
        unsafe { watch::call(&EXPORT, &[#(watch::word_of(&#names)),*], move || { #body }) }
    }
}

fn parameter(parameter: &Parameter) -> TokenStream {
    let (name, may_be_null) = (parameter.public_name(), parameter.may_be_null);
    let passing = variant(parameter.passing);
    quote! {
        watch::Parameter { name: #name, passing: watch::Passing::#passing, may_be_null: #may_be_null }
    }
}

/// The runtime's enums name their variants as the contract's do.
fn variant(value: impl std::fmt::Debug) -> syn::Ident {
    format_ident!("{}", format!("{value:?}"))
}

/// False where NULL or -1 may also be an ordinary result, as with `PyIter_Next` and `PyLong_AsLong`.
fn fails_plainly(contract: &Contract, output: &ReturnType) -> bool {
    let output = output.to_token_stream().to_string().replace(' ', "");
    match contract.outcome.failure {
        Some(Failure::Null) => output.starts_with("->PyResult<Owned"),
        Some(Failure::MinusOne) => output == "->PyResult<()>" || output == "->PyResult<bool>",
        _ => false,
    }
}
