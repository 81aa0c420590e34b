//! `types.GenericAlias`: what subscripting a generic class gives, as in `BaseExceptionGroup[KeyError]`.
//!
//! Type variables are defined in Python, so an alias here never has parameters left to fill.

use core::mem::offset_of;

use crate::prelude::*;
use crate::protocol::attribute_name;
use crate::values::{self, ELLIPSIS, LIST_TYPE};

#[repr(C)]
pub struct GenericAlias {
    header: Object,
    origin: Field,
    arguments: Field<Tuple>,
}

view!(GenericAlias: Object, |object| object.is_exactly(&GENERIC_ALIAS_TYPE));
container!(GenericAlias { origin, arguments });

pub(super) static GENERIC_ALIAS_TYPE: Type = Type::define(c"types.GenericAlias")
    .size_of::<GenericAlias>()
    .container::<GenericAlias>()
    .repr(GenericAlias::repr)
    .hash(|this: &GenericAlias| PyResult::Ok(this.origin().hash()? ^ this.arguments().hash()?))
    .compare(GenericAlias::compare)
    .call(GenericAlias::instantiate)
    .get_attribute(GenericAlias::forward_attribute)
    .members(&MEMBERS)
    .getsets(&ATTRIBUTES)
    .build();

static MEMBERS: [Member; 3] = [
    Member::object(c"__origin__", offset_of!(GenericAlias, origin)).read_only(),
    Member::object(c"__args__", offset_of!(GenericAlias, arguments)).read_only(),
    Member::END,
];

static ATTRIBUTES: [GetSet; 2] =
    [GetSet::getter(c"__parameters__", |_: &GenericAlias| Tuple::empty().owned()), GetSet::END];

/// Every other attribute is the origin's.
const OWN_ATTRIBUTES: [&str; 5] =
    ["__class__", "__bases__", "__origin__", "__args__", "__parameters__"];

impl GenericAlias {
    /// The row that makes a class generic.
    pub const CLASS_GETITEM: Method =
        Method::one_argument(c"__class_getitem__", Self::new).of_class();

    pub fn new(origin: &Object, subscript: &Object) -> PyResult<Owned<Self>> {
        let arguments = match subscript.downcast::<Tuple>() {
            Some(arguments) => arguments.owned(),
            None => Tuple::new(&[subscript])?,
        };
        let this: Owned<Self> = GENERIC_ALIAS_TYPE.allocate(0)?;
        this.origin.set(origin.owned());
        this.arguments.set(arguments);
        Ok(this)
    }

    fn origin(&self) -> Owned {
        self.origin.get().unwrap_or_else(none)
    }

    fn arguments(&self) -> Owned<Tuple> {
        self.arguments.get().unwrap_or_else(|| Tuple::empty().owned())
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let (origin, arguments) = (self.origin(), self.arguments());
        let mut text = Text::new();
        write_annotation(&mut text, &origin)?;
        if arguments.is_empty() {
            text.push_str("[()]");
        } else {
            write_bracketed(&mut text, &arguments, |text, argument| {
                if argument.is_exactly(&LIST_TYPE) {
                    write_bracketed(text, &*argument.to_tuple()?, write_annotation)
                } else {
                    write_annotation(text, argument)
                }
            })?;
        }
        text.finish()
    }

    fn compare(&self, other: &Object, operator: c_int) -> PyResult<Owned> {
        let (Some(other), abi::Py_EQ | abi::Py_NE) = (other.downcast::<Self>(), operator) else {
            return Ok(values::not_implemented());
        };
        let is_equal = self.origin().equals(&other.origin())?
            && self.arguments().equals(&other.arguments())?;
        Ok(boolean(is_equal == (operator == abi::Py_EQ)))
    }

    /// Calls the origin, and tells the instance which alias made it if it can be told.
    fn instantiate(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        let instance = self.origin().call_with(arguments, keywords)?;
        instance.set_attribute(name!("__orig_class__"), Some(self)).or_else(|raised| {
            raised.catch(&exc::AttributeError).or_else(|raised| raised.catch(&exc::TypeError))
        })?;
        Ok(instance)
    }

    fn forward_attribute(&self, name: &Object) -> PyResult<Owned> {
        let name = attribute_name(name)?;
        if !OWN_ATTRIBUTES.iter().any(|own| name.is_text(own)) {
            return self.origin().attribute(name);
        }
        self.find_generic_attribute(name)?.ok_or_else(|| {
            raise!(AttributeError, "'{}' object has no attribute '{}'", self.class(), name)
        })
    }
}

fn write_bracketed(
    text: &mut Text,
    items: &Tuple,
    write_item: impl Fn(&mut Text, &Object) -> PyResult<()>,
) -> PyResult<()> {
    text.push_char('[');
    for (index, item) in items.as_slice().iter().enumerate() {
        text.push_str(if index == 0 { "" } else { ", " });
        write_item(text, item)?;
    }
    text.push_char(']');
    Ok(())
}

/// Writes an object as it would be spelt in an annotation.
fn write_annotation(text: &mut Text, object: &Object) -> PyResult<()> {
    match object.downcast::<Type>() {
        Some(class) if wording::OF_3_14 && class.is(none().class()) => text.write("None"),
        Some(class) => match class.module_name()?.downcast::<Str>() {
            Some(module) if module.is_text("builtins") => text.write(&class.qualified_name()?),
            Some(module) => write_text!(text, "{}.{}", module, class.qualified_name()?),
            None => text.write(&ReprOf(object)),
        },
        None if object.is(&ELLIPSIS) => text.write("..."),
        None => text.write(&ReprOf(object)),
    }
}
