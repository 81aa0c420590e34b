//! What can be done with any object: attributes, calls, text, comparison.

use crate::prelude::*;

impl Object {
    pub fn repr(&self) -> PyResult<Owned<Str>> {
        todo!()
    }

    pub fn str(&self) -> PyResult<Owned<Str>> {
        todo!()
    }

    pub fn ascii(&self) -> PyResult<Owned<Str>> {
        todo!()
    }

    pub fn hash(&self) -> PyResult<isize> {
        todo!()
    }

    pub fn is_true(&self) -> PyResult<bool> {
        todo!()
    }

    /// As `PyObject_RichCompare`; `operator` is `abi::Py_EQ` or one of its kin.
    pub fn compare(&self, _other: &Object, _operator: c_int) -> PyResult<Owned> {
        todo!()
    }

    /// As `PyObject_RichCompareBool`, for which an object equals itself.
    pub fn compare_bool(&self, _other: &Object, _operator: c_int) -> PyResult<bool> {
        todo!()
    }

    pub fn equals(&self, _other: &Object) -> PyResult<bool> {
        todo!()
    }

    pub fn attribute(&self, _name: &Str) -> PyResult<Owned> {
        todo!()
    }

    pub fn optional_attribute(&self, _name: &Str) -> PyResult<Option<Owned>> {
        todo!()
    }

    /// No value deletes.
    pub fn set_attribute(&self, _name: &Str, _value: Option<&Object>) -> PyResult<()> {
        todo!()
    }

    /// The instance's or module's `__dict__`, made if need be.
    pub fn instance_dict(&self) -> PyResult<Owned<Dict>> {
        todo!()
    }

    pub fn is_callable(&self) -> bool {
        todo!()
    }

    pub fn call(&self, _arguments: &[&Object]) -> PyResult<Owned> {
        todo!()
    }

    pub fn call_with(&self, _arguments: &Tuple, _keywords: Option<&Dict>) -> PyResult<Owned> {
        todo!()
    }

    pub fn call_method(&self, _name: &Str, _arguments: &[&Object]) -> PyResult<Owned> {
        todo!()
    }

    /// Python's `isinstance`.
    pub fn is_instance_of(&self, _classes: &Object) -> PyResult<bool> {
        todo!()
    }

    /// Python's `issubclass`.
    pub fn is_subclass(&self, _classes: &Object) -> PyResult<bool> {
        todo!()
    }
}
