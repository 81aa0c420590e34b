//! `builtin_function_or_method`: a `PyMethodDef` with its receiver.

use core::cell::Cell;
use core::mem::offset_of;
use core::ops::ControlFlow;

use super::{compare_for_equality, hash_pair};
use crate::prelude::*;
use crate::protocol::{AddressOf, Arguments, check_result};
use crate::types::tables::RowField;
use crate::types::{Module, reject_keywords, slots};

/// With `METH_METHOD`, a reference to the defining class follows.
#[repr(C)]
pub struct Function {
    header: Object,
    method: RowField<Method>,
    receiver: Field,
    module: Field,
    weak_list: *mut c_void,
    vectorcall: Cell<abi::vectorcallfunc>,
}

view!(Function: Object, |object| object.is_a(&FUNCTION_TYPE));
same_layout!(
    Function,
    abi::PyCFunctionObject,
    method = m_ml,
    receiver = m_self,
    module = m_module,
    vectorcall = vectorcall
);

#[unsafe(export_name = "PyCFunction_Type")]
pub static FUNCTION_TYPE: Type = Type::define(c"builtin_function_or_method")
    .size_of::<Function>()
    .container::<Function>()
    .weak_list_at(offset_of!(Function, weak_list))
    .vectorcall_at(offset_of!(Function, vectorcall))
    .call(Function::call_packed)
    .repr(Function::describe)
    .hash(|this: &Function| hash_pair(&this.receiver, this.identity().0.cast_signed()))
    .compare(|this: &Function, other, operator| {
        compare_for_equality(other, operator, |other: &Function| {
            Ok(this.identity() == other.identity())
        })
    })
    .members(&MEMBERS)
    .getsets(&GETSETS)
    .build();

#[unsafe(export_name = "PyCMethod_Type")]
pub static FUNCTION_WITH_CLASS_TYPE: Type = {
    let mut definition =
        Type::extend(&FUNCTION_TYPE, c"builtin_method").size_of::<abi::PyCMethodObject>();
    definition.0.tp_flags &= !abi::Py_TPFLAGS_DISALLOW_INSTANTIATION;
    definition.build()
};

static MEMBERS: [Member; 2] =
    [Member::object(c"__module__", offset_of!(Function, module)), Member::END];

static GETSETS: [GetSet; 6] = [
    GetSet::getter(c"__doc__", |this: &Function| this.method().doc_attribute()),
    GetSet::getter(c"__name__", |this: &Function| Str::from_utf8(this.method().name().to_bytes())),
    GetSet::getter(c"__qualname__", Function::qualified_name),
    GetSet::getter(c"__self__", |this: &Function| this.receiver().map_or_else(none, Object::owned)),
    GetSet::getter(c"__text_signature__", |this: &Function| this.method().signature_attribute()),
    GetSet::END,
];

/// A built-in function, bound to `receiver`.
pub fn new_function(
    method: &'static Method,
    receiver: Option<&Object>,
    module: Option<&Str>,
) -> PyResult<Owned> {
    Ok(Function::new(method, receiver, module.map(Str::as_object), None)?.into_object())
}

impl Function {
    /// As `PyCMethod_New`.
    pub fn new(
        method: &'static Method,
        receiver: Option<&Object>,
        module: Option<&Object>,
        class: Option<&Type>,
    ) -> PyResult<Owned<Self>> {
        method.convention()?;
        let kind = match (method.has_flag(abi::METH_METHOD), class) {
            (false, None) => &FUNCTION_TYPE,
            (true, Some(_)) => &FUNCTION_WITH_CLASS_TYPE,
            (true, None) => {
                return Err(raise!(
                    SystemError,
                    "attempting to create PyCMethod with a METH_METHOD flag but no class"
                ));
            }
            (false, Some(_)) => {
                return Err(raise!(
                    SystemError,
                    "attempting to create PyCFunction with class but no METH_METHOD flag"
                ));
            }
        };
        let function: Owned<Self> = kind.allocate(0)?;
        function.method.set(method);
        function.receiver.set(receiver.map(Object::owned));
        function.module.set(module.map(Object::owned));
        if let Some(field) = function.defining_class() {
            field.set(class.map(Type::owned));
        }
        // A function that wants a tuple is called through `tp_call`, which may be given one.
        if !method.has_flag(abi::METH_VARARGS) {
            function.vectorcall.set(slots::vectorcall(Self::call_with_vector));
        }
        Ok(function)
    }

    #[inline]
    pub fn method(&self) -> &'static Method {
        self.method.get()
    }

    /// What the C function gets as `self`.
    #[inline]
    pub fn receiver(&self) -> Option<&Object> {
        // SAFETY: the receiver is kept until the function is freed.
        unsafe { self.receiver.peek() }.filter(|_| !self.method().has_flag(abi::METH_STATIC))
    }

    #[inline]
    fn defining_class(&self) -> Option<&Field<Type>> {
        let whole = self.as_ptr().cast::<abi::PyCMethodObject>();
        // SAFETY: instances of that class have the field.
        self.is_exactly(&FUNCTION_WITH_CLASS_TYPE)
            .then(|| unsafe { Field::at((&raw mut (*whole).mm_class).cast()) })
    }

    fn identity(&self) -> (usize, *mut abi::PyObject) {
        (self.method().0.ml_meth.map_or(0, |function| function as usize), self.receiver.as_ptr())
    }

    fn call_with_vector(&self, arguments: Arguments<'_>) -> PyResult<Owned> {
        let class = self.defining_class().and_then(Field::get);
        self.method().invoke(self, self.receiver(), class.as_deref(), arguments)
    }

    fn call_packed(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        let method = self.method();
        if !method.has_flag(abi::METH_VARARGS) {
            return self.call_stored_vectorcall(arguments, keywords);
        }
        if keywords.is_some() && !method.has_flag(abi::METH_KEYWORDS) {
            reject_keywords(&method.name(), keywords)?;
        }
        check_result(self, method.invoke_packed(self.receiver(), arguments, keywords))
    }

    /// The receiver, unless that is a module, whose functions do not count as its methods.
    fn owner(&self) -> Option<Owned> {
        self.receiver.get().filter(|receiver| receiver.downcast::<Module>().is_none())
    }

    fn qualified_name(&self) -> PyResult<Owned<Str>> {
        match self.owner() {
            Some(owner) => text!(
                "{}.{}",
                owner.downcast::<Type>().unwrap_or(owner.class()).qualified_name()?,
                self.method().name()
            ),
            None => Str::from_utf8(self.method().name().to_bytes()),
        }
    }

    fn describe(&self) -> PyResult<Owned<Str>> {
        match self.owner() {
            Some(owner) => text!(
                "<built-in method {} of {} object at {}>",
                self.method().name(),
                owner.class(),
                AddressOf(&owner)
            ),
            None => text!("<built-in function {}>", self.method().name()),
        }
    }
}

impl Container for Function {
    fn traverse(&self, visitor: Visitor) -> Visit {
        visitor.field(&self.receiver)?;
        visitor.field(&self.module)?;
        self.defining_class().map_or(ControlFlow::Continue(()), |class| visitor.field(class))
    }

    /// The C function counts on its receiver, so a cycle must break elsewhere.
    fn clear(&self) {}

    fn destroy(&self) {
        crate::weak::clear_references(self);
        if let Some(class) = self.defining_class() {
            class.clear();
        }
        self.receiver.clear();
        self.module.clear();
    }
}
