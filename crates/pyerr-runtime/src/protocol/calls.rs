//! Calling an object, through its vectorcall function or else `tp_call`.

use super::Arguments;
use crate::abi::PyObject;
use crate::prelude::*;
use crate::recursion;
use crate::types::slots::raw;

type Vectorcall = unsafe extern "C" fn(
    *mut PyObject,
    *const *mut PyObject,
    usize,
    *mut PyObject,
) -> *mut PyObject;

/// Turns a callee's breach of the protocol into SystemError: failure with no error set, or success
/// with one.
#[inline]
pub fn check_result(callable: &Object, result: PyResult<Owned>) -> PyResult<Owned> {
    if result.is_err() == indicator::is_set() {
        result
    } else {
        Err(report_breach(callable, result))
    }
}

#[cold]
fn report_breach(callable: &Object, result: PyResult<Owned>) -> Raised {
    crate::watch::tell(|watcher| watcher.breached(callable, result.is_ok()));
    if result.is_err() {
        return raise!(
            SystemError,
            "{} returned NULL without setting an exception",
            ReprOf(callable)
        );
    }
    drop(result);
    indicator::raise_from(|| {
        raise!(SystemError, "{} returned a result with an exception set", ReprOf(callable))
    })
}

#[inline]
fn call_unchecked(
    function: Vectorcall,
    callable: &Object,
    arguments: Arguments<'_>,
) -> PyResult<Owned> {
    let (values, count, names) = arguments.to_c();
    // SAFETY: the function is the callable's own, and returns a new reference or NULL.
    unsafe { Owned::from_result(function(callable.as_ptr(), values, count, names)) }
}

impl Object {
    pub fn is_callable(&self) -> bool {
        self.class().slots().tp_call.is_some()
    }

    /// The function stored at `tp_vectorcall_offset`, whether or not the class's flags allow its use.
    #[inline]
    fn stored_vectorcall(&self) -> Option<Vectorcall> {
        let offset = self.class().slots().tp_vectorcall_offset;
        // SAFETY: the class says that its instances keep such a function there.
        if offset > 0 { unsafe { *self.as_ptr().byte_offset(offset).cast() } } else { None }
    }

    #[inline]
    pub fn vectorcall_function(&self) -> abi::vectorcallfunc {
        self.stored_vectorcall().filter(|_| self.class().has_flag(abi::Py_TPFLAGS_HAVE_VECTORCALL))
    }

    #[inline]
    pub fn call(&self, arguments: &[&Object]) -> PyResult<Owned> {
        self.call_vector(Arguments::new(arguments))
    }

    /// As `PyObject_Vectorcall`.
    pub fn call_vector(&self, arguments: Arguments<'_>) -> PyResult<Owned> {
        if let Some(function) = self.vectorcall_function() {
            return check_result(self, call_unchecked(function, self, arguments));
        }
        let (positional, keywords) = arguments.pack()?;
        self.call_slot(&positional, keywords.as_deref())
    }

    /// As `PyObject_VectorcallDict`.
    pub fn call_with_keywords(
        &self,
        positional: &[&Object],
        keywords: Option<&Dict>,
    ) -> PyResult<Owned> {
        if self.vectorcall_function().is_some() {
            return Arguments::unpacking(positional, keywords, |arguments| {
                self.call_vector(arguments)
            });
        }
        self.call_slot(&*Tuple::new(positional)?, keywords)
    }

    /// As `PyObject_Call`.
    pub fn call_with(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        if self.vectorcall_function().is_some() {
            self.call_stored_vectorcall(arguments, keywords)
        } else {
            self.call_slot(arguments, keywords)
        }
    }

    /// As `PyVectorcall_Call`, which checks the result only when there are keywords.
    pub fn call_stored_vectorcall(
        &self,
        arguments: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<Owned> {
        let function = self.stored_vectorcall().ok_or_else(|| {
            raise!(TypeError, "'{}' object does not support vectorcall", Clipped(self.class(), 200))
        })?;
        Arguments::unpacking(arguments.as_slice(), keywords, |arguments| {
            let result = call_unchecked(function, self, arguments);
            if arguments.has_keywords() { check_result(self, result) } else { result }
        })
    }

    fn call_slot(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        let call = self.class().slots().tp_call.ok_or_else(|| self.not_callable())?;
        let _level = recursion::enter(" while calling a Python object")?;
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        check_result(self, unsafe {
            Owned::from_result(call(self.as_ptr(), arguments.as_ptr(), raw(keywords)))
        })
    }

    #[cold]
    fn not_callable(&self) -> Raised {
        match self.downcast::<crate::types::Module>().and_then(|module| module.callable_namesake())
        {
            Some(name) => raise!(
                TypeError,
                "'{}' object is not callable. Did you mean: '{}.{}(...)'?",
                self.class(),
                name,
                name
            ),
            None => raise!(TypeError, "'{}' object is not callable", Clipped(self.class(), 200)),
        }
    }

    pub fn call_method(&self, name: &Str, arguments: &[&Object]) -> PyResult<Owned> {
        self.call_method_vector(name, Arguments::new(arguments))
    }

    /// Calls a method, without making a bound one if that can be avoided.
    pub fn call_method_vector(&self, name: &Str, arguments: Arguments<'_>) -> PyResult<Owned> {
        match self.unbound_method(name)? {
            Some(method) => arguments.with_first(self, |arguments| method.call_vector(arguments)),
            None => self.attribute(name)?.call_vector(arguments),
        }
    }
}
