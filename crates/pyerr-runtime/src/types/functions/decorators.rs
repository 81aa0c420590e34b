//! Wrappers that say what a callable in a class's dict binds to: the instance, the class, or nothing.

use core::mem::offset_of;

use super::bound::{check_callable, forward_attribute, shown_name};
use super::{BoundMethod, compare_for_equality, was_cleared};
use crate::prelude::*;
use crate::protocol::AddressOf;
use crate::types::{Definition, check_argument_count, reject_keywords};

fn only_argument<'a>(
    class: &str,
    arguments: &'a Tuple,
    keywords: Option<&Dict>,
) -> PyResult<&'a Object> {
    reject_keywords(&class, keywords)?;
    check_argument_count(class, arguments.len(), 1, 1)?;
    Ok(arguments.as_slice()[0])
}

/// `instancemethod`, which binds as a Python function does.
#[repr(C)]
pub struct InstanceMethod {
    header: Object,
    pub function: Field,
}

view!(InstanceMethod: Object, |object| object.is_exactly(&INSTANCE_METHOD_TYPE));
container!(InstanceMethod { function });

#[unsafe(export_name = "PyInstanceMethod_Type")]
pub static INSTANCE_METHOD_TYPE: Type = Type::define(c"instancemethod")
    .size_of::<InstanceMethod>()
    .container::<InstanceMethod>()
    .construct(|_, arguments, keywords| {
        let function = only_argument("instancemethod", arguments, keywords)?;
        check_callable(function).and_then(|()| InstanceMethod::new(function))
    })
    .call(|this: &InstanceMethod, arguments, keywords| {
        this.function()?.call_with(arguments, keywords)
    })
    .repr(|this: &InstanceMethod| {
        text!(
            "<instancemethod {} at {}>",
            shown_name(this.function()?.optional_attribute(name!("__name__"))?),
            AddressOf(this)
        )
    })
    .without_hash()
    .compare(|this: &InstanceMethod, other, operator| {
        compare_for_equality(other, operator, |other: &InstanceMethod| {
            this.function()?.equals(&*other.function()?)
        })
    })
    .get_attribute(|this: &InstanceMethod, name| forward_attribute(this, &*this.function()?, name))
    .descriptor_get(|this: &InstanceMethod, instance, _| match instance {
        Some(instance) => BoundMethod::new(&*this.function()?, instance).map(Owned::into_object),
        None => this.function(),
    })
    .members(&INSTANCE_METHOD_MEMBERS)
    .getsets(&INSTANCE_METHOD_GETSETS)
    .build();

static INSTANCE_METHOD_MEMBERS: [Member; 2] =
    [Member::object(c"__func__", offset_of!(InstanceMethod, function)).read_only(), Member::END];

static INSTANCE_METHOD_GETSETS: [GetSet; 2] = [
    GetSet::getter(c"__doc__", |this: &InstanceMethod| {
        this.function()?.attribute(name!("__doc__"))
    }),
    GetSet::END,
];

impl InstanceMethod {
    pub fn new(function: &Object) -> PyResult<Owned<Self>> {
        let method: Owned<Self> = INSTANCE_METHOD_TYPE.allocate(0)?;
        method.function.set(function.owned());
        Ok(method)
    }

    fn function(&self) -> PyResult<Owned> {
        self.function.get().ok_or_else(was_cleared)
    }
}

/// A `staticmethod` or a `classmethod`.
#[repr(C)]
pub struct Decorator {
    header: Object,
    function: Field,
    dict: Field,
}

view!(Decorator: Object, |object| object.is_a(&STATIC_METHOD_TYPE) || object.is_a(&CLASS_METHOD_TYPE));
container!(Decorator { function, dict });

const fn define(name: &'static CStr) -> Definition {
    Type::define(name)
        .size_of::<Decorator>()
        .container::<Decorator>()
        .dict_at(offset_of!(Decorator, dict))
        .subclassable()
        .construct(|class, _, _| class.allocate::<Decorator>(0))
        .init(Decorator::init)
        .repr(|this: &Decorator| text!("<{}({})>", this.kind(), ReprOf(&this.function())))
        .members(&DECORATOR_MEMBERS)
        .getsets(&DECORATOR_GETSETS)
}

#[unsafe(export_name = "PyStaticMethod_Type")]
pub static STATIC_METHOD_TYPE: Type = define(c"staticmethod")
    .doc(c"Keeps a function in a class from being bound.")
    .call(|this: &Decorator, arguments, keywords| this.function().call_with(arguments, keywords))
    .descriptor_get(|this: &Decorator, _, _| this.function())
    .build();

#[unsafe(export_name = "PyClassMethod_Type")]
pub static CLASS_METHOD_TYPE: Type = define(c"classmethod")
    .doc(c"Binds a function to the class, not to the instance.")
    .descriptor_get(|this: &Decorator, instance, class| {
        let class = class
            .or_else(|| Some(instance?.class()))
            .ok_or_else(|| raise!(TypeError, "__get__(None, None) is invalid"))?;
        BoundMethod::new(&this.function(), class)
    })
    .build();

static DECORATOR_MEMBERS: [Member; 3] = [
    Member::object(c"__func__", offset_of!(Decorator, function)).read_only(),
    Member::object(c"__wrapped__", offset_of!(Decorator, function)).read_only(),
    Member::END,
];

static DECORATOR_GETSETS: [GetSet; 2] = [
    GetSet::getter(c"__dict__", Object::instance_dict).setter(Object::set_instance_dict),
    GetSet::END,
];

impl Decorator {
    /// `kind` is one of the two classes.
    pub fn new(kind: &Type, function: &Object) -> PyResult<Owned<Self>> {
        let decorator: Owned<Self> = kind.allocate(0)?;
        decorator.function.set(function.owned());
        Ok(decorator)
    }

    fn kind(&self) -> &'static str {
        if self.is_a(&STATIC_METHOD_TYPE) { "staticmethod" } else { "classmethod" }
    }

    fn function(&self) -> Owned {
        self.function.get().unwrap_or_else(none)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        let function = only_argument(self.kind(), arguments, keywords)?;
        self.function.set(function.owned());
        self.copy_names(function)
    }

    /// As `PyStaticMethod_New` and `PyClassMethod_New`.
    pub fn new_for_c(kind: &Type, function: &Object) -> PyResult<Owned<Self>> {
        let decorator = Self::new(kind, function)?;
        if versions::C_DECORATORS_COPY_NAMES {
            decorator.copy_names(function)?;
        }
        Ok(decorator)
    }

    fn copy_names(&self, function: &Object) -> PyResult<()> {
        for name in
            [name!("__module__"), name!("__name__"), name!("__qualname__"), name!("__doc__")]
        {
            if let Some(value) = function.optional_attribute(name)? {
                self.set_attribute(name, Some(&value))?;
            }
        }
        Ok(())
    }
}
