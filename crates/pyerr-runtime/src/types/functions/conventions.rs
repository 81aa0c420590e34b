//! Calling a `PyMethodDef`, in whichever `METH_` convention it has.

use core::mem::transmute;
use core::ptr::null_mut;

use crate::abi::PyTypeObject;
use crate::prelude::*;
use crate::protocol::Arguments;
use crate::types::documentation::{Documentation, text_or_none};
use crate::types::slots::{Raw, raw};
use crate::{recursion, watch};

type Plain = unsafe extern "C" fn(Raw, Raw) -> Raw;
type WithKeywords = unsafe extern "C" fn(Raw, Raw, Raw) -> Raw;
type Fast = unsafe extern "C" fn(Raw, *const Raw, usize) -> Raw;
type FastWithKeywords = unsafe extern "C" fn(Raw, *const Raw, usize, Raw) -> Raw;
type WithClass = unsafe extern "C" fn(Raw, *mut PyTypeObject, *const Raw, usize, Raw) -> Raw;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convention {
    NoArguments,
    OneArgument,
    Packed,
    PackedWithKeywords,
    Vector,
    VectorWithKeywords,
    VectorWithClass,
}

/// How an error names a callable: `module.Class.name()`.
#[cold]
pub(in crate::types) fn call_name(callable: &Object) -> PyResult<Owned<Str>> {
    let Some(name) = callable.optional_attribute(name!("__qualname__"))? else {
        return callable.str();
    };
    match callable.optional_attribute(name!("__module__"))? {
        Some(module) if !module.is_none() && !module.equals(name!("builtins"))? => {
            text!("{}.{}()", StrOf(&module), StrOf(&name))
        }
        _ => text!("{}()", StrOf(&name)),
    }
}

#[cold]
fn refuse(callable: &Object, takes: &str, given: Option<usize>) -> Raised {
    call_name(callable).map_or(Raised, |name| match given {
        Some(given) => raise!(TypeError, "{} takes {} ({} given)", name, takes, given),
        None => raise!(TypeError, "{} takes {}", name, takes),
    })
}

impl Method {
    #[inline]
    pub(in crate::types) fn convention(&self) -> PyResult<Convention> {
        use abi::{METH_FASTCALL, METH_KEYWORDS, METH_METHOD, METH_NOARGS, METH_O, METH_VARARGS};
        const PACKED_WITH_KEYWORDS: c_int = METH_VARARGS | METH_KEYWORDS;
        const VECTOR_WITH_KEYWORDS: c_int = METH_FASTCALL | METH_KEYWORDS;
        const VECTOR_WITH_CLASS: c_int = VECTOR_WITH_KEYWORDS | METH_METHOD;
        Ok(match self.0.ml_flags & (VECTOR_WITH_CLASS | METH_VARARGS | METH_NOARGS | METH_O) {
            METH_NOARGS => Convention::NoArguments,
            METH_O => Convention::OneArgument,
            METH_VARARGS => Convention::Packed,
            PACKED_WITH_KEYWORDS => Convention::PackedWithKeywords,
            METH_FASTCALL => Convention::Vector,
            VECTOR_WITH_KEYWORDS => Convention::VectorWithKeywords,
            VECTOR_WITH_CLASS => Convention::VectorWithClass,
            _ => return Err(raise!(SystemError, "{}() method: bad call flags", self.name())),
        })
    }

    #[inline]
    fn function(&self) -> PyResult<Plain> {
        self.0
            .ml_meth
            .ok_or_else(|| raise!(SystemError, "{}() method: ml_meth is NULL", self.name()))
    }

    /// Calls a `METH_VARARGS` function. Only one that also has `METH_KEYWORDS` sees the keywords.
    #[inline]
    pub(super) fn invoke_packed(
        &self,
        receiver: Option<&Object>,
        arguments: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<Owned> {
        let (function, receiver) = (self.function()?, raw(receiver));
        // SAFETY: the flags give the function's real signature, and it returns a new reference or NULL.
        watch::call_back(function as usize, arguments.as_slice(), || unsafe {
            Owned::from_result(if self.has_flag(abi::METH_KEYWORDS) {
                transmute::<Plain, WithKeywords>(function)(
                    receiver,
                    arguments.as_ptr(),
                    raw(keywords),
                )
            } else {
                function(receiver, arguments.as_ptr())
            })
        })
    }

    /// Calls the function, if the arguments suit it. An error about them names `callable`.
    #[inline]
    pub(in crate::types) fn invoke(
        &self,
        callable: &Object,
        receiver: Option<&Object>,
        class: Option<&Type>,
        arguments: Arguments<'_>,
    ) -> PyResult<Owned> {
        use Convention::*;
        let (convention, function, this) = (self.convention()?, self.function()?, raw(receiver));
        let (values, count, names) = arguments.to_c();
        match convention {
            _ if arguments.has_keywords() && !self.has_flag(abi::METH_KEYWORDS) => {
                return Err(refuse(callable, "no keyword arguments", None));
            }
            NoArguments if count != 0 => return Err(refuse(callable, "no arguments", Some(count))),
            OneArgument if count != 1 => {
                return Err(refuse(callable, "exactly one argument", Some(count)));
            }
            _ => {}
        }
        let _level = recursion::enter(" while calling a Python object")?;
        // SAFETY: the flags give the function's real signature, and it returns a new reference or NULL.
        watch::call_back(function as usize, arguments.positional(), || unsafe {
            Owned::from_result(match convention {
                NoArguments => function(this, null_mut()),
                OneArgument => function(this, *values),
                Vector => transmute::<Plain, Fast>(function)(this, values, count),
                VectorWithKeywords => {
                    transmute::<Plain, FastWithKeywords>(function)(this, values, count, names)
                }
                VectorWithClass => transmute::<Plain, WithClass>(function)(
                    this,
                    raw(class).cast(),
                    values,
                    count,
                    names,
                ),
                Packed | PackedWithKeywords => {
                    let (arguments, keywords) = arguments.pack()?;
                    return self.invoke_packed(receiver, &arguments, keywords.as_deref());
                }
            })
        })
    }

    /// `__doc__`.
    pub(in crate::types) fn doc_attribute(&self) -> PyResult<Owned> {
        Documentation::parse(self.name(), self.c_doc()).doc()
    }

    /// `__text_signature__`. The simplest conventions imply one.
    pub(in crate::types) fn signature_attribute(&self) -> PyResult<Owned> {
        if let Some(signature) = Documentation::parse(self.name(), self.c_doc()).signature {
            return text_or_none(Some(signature));
        }
        let receiver = if self.has_flag(abi::METH_CLASS) { "$type" } else { "$self" };
        let signature = match (self.convention()?, self.has_flag(abi::METH_STATIC)) {
            (Convention::NoArguments, true) => text!("()"),
            (Convention::OneArgument, true) => text!("(object, /)"),
            (Convention::NoArguments, false) => text!("({}, /)", receiver),
            (Convention::OneArgument, false) => text!("({}, object, /)", receiver),
            _ => return Ok(none()),
        };
        Ok(signature?.into_object())
    }
}
