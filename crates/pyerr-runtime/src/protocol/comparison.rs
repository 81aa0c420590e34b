//! Comparing, hashing and truth.

use crate::prelude::*;
use crate::recursion;
use crate::values::not_implemented;

/// For each operator from `Py_LT` to `Py_GE`: its symbol, and the one that asks the same of swapped
/// operands.
const OPERATORS: [(&str, c_int); 6] = [
    ("<", abi::Py_GT),
    ("<=", abi::Py_GE),
    ("==", abi::Py_EQ),
    ("!=", abi::Py_NE),
    (">", abi::Py_LT),
    (">=", abi::Py_LE),
];

/// The low bits of an address are mostly zero, so they are moved to the top.
pub fn hash_address<T>(pointer: *const T) -> isize {
    match pointer.addr().rotate_right(4).cast_signed() {
        -1 => -2,
        hash => hash,
    }
}

/// Hashes an object by its identity: the default `tp_hash`.
#[export]
fn PyObject_GenericHash(object: &Object) -> isize {
    hash_address(object)
}

/// Raises TypeError: the `tp_hash` of an unhashable class.
#[export]
fn PyObject_HashNotImplemented(object: &Object) -> PyResult<isize> {
    Err(unhashable(object))
}

#[cold]
fn unhashable(object: &Object) -> Raised {
    raise!(TypeError, "unhashable type: '{}'", Clipped(object.class(), 200))
}

impl Object {
    #[inline]
    pub fn hash(&self) -> PyResult<isize> {
        let Some(hash) = self.class().slots().tp_hash else { return self.hash_once_ready() };
        // SAFETY: the slot is the class's own.
        match unsafe { hash(self.as_ptr()) } {
            -1 => Err(Raised),
            hash => Ok(hash),
        }
    }

    /// C code may use a static type that it never readied.
    #[cold]
    fn hash_once_ready(&self) -> PyResult<isize> {
        self.class().ready()?;
        if self.class().slots().tp_hash.is_some() { self.hash() } else { Err(unhashable(self)) }
    }

    pub fn is_true(&self) -> PyResult<bool> {
        if self.is_none() {
            return Ok(false);
        }
        let slots = self.class().slots();
        // SAFETY: the suites and their slots are the class's own.
        let answer = unsafe {
            let length = || {
                let of_mapping = slots.tp_as_mapping.as_ref().and_then(|suite| suite.mp_length);
                of_mapping.or_else(|| slots.tp_as_sequence.as_ref()?.sq_length)
            };
            match slots.tp_as_number.as_ref().and_then(|suite| suite.nb_bool) {
                Some(truth) => truth(self.as_ptr()) as isize,
                None => length().map_or(1, |length| length(self.as_ptr())),
            }
        };
        if answer < 0 { Err(Raised) } else { Ok(answer > 0) }
    }

    /// What this object's own class answers, or `None` for `NotImplemented`.
    pub(crate) fn compare_by_slot(
        &self,
        other: &Object,
        operator: c_int,
    ) -> PyResult<Option<Owned>> {
        let Some(compare) = self.class().slots().tp_richcompare else { return Ok(None) };
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        let answer: Owned =
            unsafe { Owned::from_result(compare(self.as_ptr(), other.as_ptr(), operator)) }?;
        Ok(Some(answer).filter(|answer| !answer.is(&not_implemented())))
    }

    /// As `PyObject_RichCompare`; `operator` is `abi::Py_EQ` or one of its kin.
    pub fn compare(&self, other: &Object, operator: c_int) -> PyResult<Owned> {
        let &(symbol, reflected) = OPERATORS
            .get(operator.cast_unsigned() as usize)
            .ok_or_else(|| raise!(SystemError, "{} is not a comparison operator", operator))?;
        let _level = recursion::enter(" in comparison")?;
        let mut attempts = [(self, other, operator), (other, self, reflected)];
        // A subclass gets the first say, so that it can override its base.
        if !other.is_exactly(self.class()) && other.is_a(self.class()) {
            attempts.reverse();
        }
        for (left, right, operator) in attempts {
            if let Some(answer) = left.compare_by_slot(right, operator)? {
                return Ok(answer);
            }
        }
        match operator {
            abi::Py_EQ => Ok(boolean(self.is(other))),
            abi::Py_NE => Ok(boolean(!self.is(other))),
            _ => {
                let (left, right) = (Clipped(self.class(), 100), Clipped(other.class(), 100));
                Err(raise!(
                    TypeError,
                    "'{}' not supported between instances of '{}' and '{}'",
                    symbol,
                    left,
                    right
                ))
            }
        }
    }

    /// As `PyObject_RichCompareBool`, for which an object equals itself.
    #[inline]
    pub fn compare_bool(&self, other: &Object, operator: c_int) -> PyResult<bool> {
        if self.is(other) && matches!(operator, abi::Py_EQ | abi::Py_NE) {
            return Ok(operator == abi::Py_EQ);
        }
        self.compare(other, operator)?.is_true()
    }

    #[inline]
    pub fn equals(&self, other: &Object) -> PyResult<bool> {
        self.compare_bool(other, abi::Py_EQ)
    }
}
