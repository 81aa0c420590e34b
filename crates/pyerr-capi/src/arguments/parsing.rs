//! Converting a call's arguments to C values.

use pyerr_modules::parse::spec::Labels;
use pyerr_modules::parse::{self, Binding, Keywords, Outputs, Parameters};
use pyerr_runtime::prelude::*;

/// # Safety
/// `pointers` are those that the format calls for.
unsafe fn parse_lone(argument: Option<&Object>, format: &CStr, pointers: &VaList) -> PyResult<()> {
    // SAFETY: the caller vouches for the pointers.
    unsafe { Outputs::run(pointers, |outputs| parse::lone(argument, format.to_bytes(), outputs)) }
}

/// # Safety
/// `pointers` are those that the format calls for.
unsafe fn parse_tuple(
    arguments: Option<&Object>,
    format: &CStr,
    pointers: &VaList,
) -> PyResult<()> {
    let arguments = arguments.and_then(Object::downcast::<Tuple>);
    let arguments = arguments.ok_or_else(|| {
        raise!(SystemError, "new style getargs format but argument is not a tuple")
    })?;
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        Outputs::run(pointers, |outputs| {
            parse::positional(arguments.as_slice(), format.to_bytes(), outputs)
        })
    }
}

/// # Safety
/// `names` is NULL or ends with NULL, and `pointers` are those that the format calls for.
unsafe fn parse_with_keywords(
    arguments: Option<&Object>,
    keywords: Option<&Object>,
    format: Option<&CStr>,
    names: *const *mut c_char,
    pointers: &VaList,
) -> PyResult<()> {
    let misuse = || indicator::bad_internal_call();
    let arguments = arguments.and_then(Object::downcast::<Tuple>).ok_or_else(misuse)?.as_slice();
    let keywords = keywords.map(|keywords| keywords.downcast().ok_or_else(misuse)).transpose()?;
    let format = format.filter(|_| !names.is_null()).ok_or_else(misuse)?.to_bytes();
    // SAFETY: the caller vouches for the names and the pointers.
    unsafe {
        let parameters = Parameters::new(names.cast())?;
        let (keywords, function) = (keywords.into(), Labels::with_keywords(format).function);
        let call = Binding { positional: arguments, keywords, parameters, function };
        Outputs::run(pointers, |outputs| parse::with_keywords(call, format, outputs))
    }
}

/// Converts a tuple of arguments as `format` says. Objects and strings that it stores are borrowed.
#[export]
unsafe fn PyArg_ParseTuple(
    arguments: Option<&Object>,
    format: &CStr,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_tuple(arguments, format, outputs) })
}

/// As `PyArg_ParseTuple`, with a `va_list`.
#[export]
unsafe fn PyArg_VaParse(
    arguments: Option<&Object>,
    format: &CStr,
    outputs: &mut VaList,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_tuple(arguments, format, outputs) })
}

/// As `PyArg_ParseTuple`, with keywords too. `names` ends with NULL, and an empty name is positional-only.
#[export]
unsafe fn PyArg_ParseTupleAndKeywords(
    arguments: Option<&Object>,
    keywords: Option<&Object>,
    format: Option<&CStr>,
    names: *const *mut c_char,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_with_keywords(arguments, keywords, format, names, outputs) })
}

/// As `PyArg_ParseTupleAndKeywords`, with a `va_list`.
#[export]
unsafe fn PyArg_VaParseTupleAndKeywords(
    arguments: Option<&Object>,
    keywords: Option<&Object>,
    format: Option<&CStr>,
    names: *const *mut c_char,
    outputs: &mut VaList,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_with_keywords(arguments, keywords, format, names, outputs) })
}

/// Converts one object, by a format of one unit or group.
#[export]
unsafe fn PyArg_Parse(argument: Option<&Object>, format: &CStr, outputs: Variadic) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_lone(argument, format, outputs) })
}

/// Stores a borrowed reference to each argument, if there are from `least` to `most` of them.
#[export]
unsafe fn PyArg_UnpackTuple(
    arguments: &Object,
    function: Option<&CStr>,
    least: abi::Py_ssize_t,
    most: abi::Py_ssize_t,
    outputs: Variadic,
) -> Succeeded {
    let Some(arguments) = arguments.downcast::<Tuple>().map(Tuple::as_slice) else {
        return Succeeded(Err(raise!(
            SystemError,
            "PyArg_UnpackTuple() argument list is not a tuple"
        )));
    };
    let [least, most] = [least, most].map(|bound| bound.max(0).cast_unsigned());
    // SAFETY: the caller passes `most` pointers.
    Succeeded(unsafe {
        Outputs::run(outputs, |outputs| parse::unpack(arguments, function, least, most, outputs))
    })
}

/// Checks that every key of a dict is a str.
#[export]
fn PyArg_ValidateKeywordArguments(keywords: &Object) -> Succeeded {
    let keywords = keywords.downcast().ok_or_else(|| indicator::bad_internal_call());
    Succeeded(keywords.and_then(|keywords| Keywords::Dict(keywords).check_names()))
}

/// `PyArg_ParseTuple`, as programs built against older headers name it.
#[export]
unsafe fn _PyArg_ParseTuple_SizeT(
    arguments: Option<&Object>,
    format: &CStr,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_tuple(arguments, format, outputs) })
}

/// `PyArg_VaParse`, as programs built against older headers name it.
#[export]
unsafe fn _PyArg_VaParse_SizeT(
    arguments: Option<&Object>,
    format: &CStr,
    outputs: &mut VaList,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_tuple(arguments, format, outputs) })
}

/// `PyArg_ParseTupleAndKeywords`, as programs built against older headers name it.
#[export]
unsafe fn _PyArg_ParseTupleAndKeywords_SizeT(
    arguments: Option<&Object>,
    keywords: Option<&Object>,
    format: Option<&CStr>,
    names: *const *mut c_char,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_with_keywords(arguments, keywords, format, names, outputs) })
}

/// `PyArg_VaParseTupleAndKeywords`, as programs built against older headers name it.
#[export]
unsafe fn _PyArg_VaParseTupleAndKeywords_SizeT(
    arguments: Option<&Object>,
    keywords: Option<&Object>,
    format: Option<&CStr>,
    names: *const *mut c_char,
    outputs: &mut VaList,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_with_keywords(arguments, keywords, format, names, outputs) })
}

/// `PyArg_Parse`, as programs built against older headers name it.
#[export]
unsafe fn _PyArg_Parse_SizeT(
    argument: Option<&Object>,
    format: &CStr,
    outputs: Variadic,
) -> Succeeded {
    // SAFETY: the caller passes what the format calls for.
    Succeeded(unsafe { parse_lone(argument, format, outputs) })
}
