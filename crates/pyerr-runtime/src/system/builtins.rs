//! The `builtins` module: the exception classes, the basic types and the constants.

use super::spec;
use crate::prelude::*;
use crate::{exceptions, hooks, strings, types, values};

static MODULE: Root = Root::empty();

static BASIC_TYPES: &[&Type] = &[
    &types::OBJECT_TYPE,
    &types::TYPE_TYPE,
    &values::BOOL_TYPE,
    &values::INT_TYPE,
    &values::FLOAT_TYPE,
    &values::complex::COMPLEX_TYPE,
    &strings::STR_TYPE,
    &strings::BYTES_TYPE,
    &strings::BYTE_ARRAY_TYPE,
    &values::TUPLE_TYPE,
    &values::LIST_TYPE,
    &values::DICT_TYPE,
    &values::SLICE_TYPE,
];

pub fn builtins() -> PyResult<Owned> {
    MODULE.get_or_create(|| {
        let module = types::new_module(name!("builtins"), &[Method::END])?;
        let names = module.instance_dict()?;
        spec::mark_built_in(&names, name!("builtins"))?;
        names.set(name!("None"), &none())?;
        names.set(name!("NotImplemented"), &values::not_implemented())?;
        names.set(name!("False"), &boolean(false))?;
        names.set(name!("True"), &boolean(true))?;
        names.set(name!("__debug__"), &boolean(true))?;
        for class in BASIC_TYPES.iter().chain(hooks::get().builtins).chain(exceptions::TYPES) {
            // A class with a dot in its name belongs to another module.
            let name = class.c_name().to_bytes();
            if !name.contains(&b'.') {
                names.set(&*Str::from_utf8(name)?, class)?;
            }
        }
        names.set(name!("ExceptionGroup"), &*exceptions::exception_group()?)?;
        names.set(name!("EnvironmentError"), &exc::OSError)?;
        names.set(name!("IOError"), &exc::OSError)?;
        Ok(module)
    })
}
