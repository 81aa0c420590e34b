//! `isinstance` and `issubclass`, with their hooks and their tolerance of objects that pose as classes.

use crate::prelude::*;
use crate::recursion;
use crate::types::TYPE_TYPE;

fn any(classes: &Tuple, place: &str, test: impl Fn(&Object) -> PyResult<bool>) -> PyResult<bool> {
    let _level = recursion::enter(place)?;
    for class in classes.as_slice() {
        if test(class)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Asks each class of a nested tuple through its metaclass's `hook`, or through `plain` if it has none.
fn ask(
    subject: &Object,
    classes: &Object,
    (hook, place): (&Str, &str),
    plain: fn(&Object, &Object) -> PyResult<bool>,
    whole: fn(&Object, &Object) -> PyResult<bool>,
) -> PyResult<bool> {
    if classes.is_exactly(&TYPE_TYPE) {
        return plain(subject, classes);
    }
    if let Some(classes) = classes.downcast::<Tuple>() {
        return any(classes, place, |class| whole(subject, class));
    }
    let Some(hook) = classes.special_method(hook)? else { return plain(subject, classes) };
    let _level = recursion::enter(place)?;
    hook.call(&[subject])?.is_true()
}

impl Object {
    /// Python's `isinstance`.
    pub fn is_instance_of(&self, classes: &Object) -> PyResult<bool> {
        let hook = (name!("__instancecheck__"), " in __instancecheck__");
        Ok(self.class().is(classes)
            || ask(self, classes, hook, is_plain_instance, Self::is_instance_of)?)
    }

    /// Python's `issubclass`.
    #[inline]
    pub fn is_subclass(&self, classes: &Object) -> PyResult<bool> {
        // Another metaclass is asked even about the class itself.
        Ok(self.is(classes) && classes.is_exactly(&TYPE_TYPE) || self.descends_from(classes)?)
    }

    fn descends_from(&self, classes: &Object) -> PyResult<bool> {
        if let (Some(class), Some(base)) = (self.downcast::<Type>(), classes.downcast::<Type>())
            && base.is_exactly(&TYPE_TYPE)
        {
            return Ok(class.is_subtype_of(base));
        }
        ask(
            self,
            classes,
            (name!("__subclasscheck__"), " in __subclasscheck__"),
            is_plain_subclass,
            Self::is_subclass,
        )
    }
}

/// Anything with a tuple for `__bases__` passes for a class.
fn declared_bases(class: &Object) -> PyResult<Option<Owned<Tuple>>> {
    Ok(class.optional_attribute(name!("__bases__"))?.and_then(|bases| bases.downcast_into().ok()))
}

fn require_class(class: &Object, complaint: &str) -> PyResult<()> {
    declared_bases(class)?.map(drop).ok_or_else(|| indicator::set_str(&exc::TypeError, complaint))
}

fn declares_descent(class: &Object, ancestor: &Object) -> PyResult<bool> {
    if class.is(ancestor) {
        return Ok(true);
    }
    declared_bases(class)?.map_or(Ok(false), |bases| {
        any(&bases, " in __issubclass__", |base| declares_descent(base, ancestor))
    })
}

/// `type.__instancecheck__`.
pub(crate) fn is_plain_instance(object: &Object, class: &Object) -> PyResult<bool> {
    let claimed_class = || object.optional_attribute(name!("__class__"));
    if let Some(class) = class.downcast::<Type>() {
        return Ok(object.is_a(class)
            || claimed_class()?.is_some_and(|claimed| {
                claimed.downcast::<Type>().is_some_and(|claimed| claimed.is_subtype_of(class))
            }));
    }
    require_class(class, "isinstance() arg 2 must be a type, a tuple of types, or a union")?;
    claimed_class()?.map_or(Ok(false), |claimed| declares_descent(&claimed, class))
}

/// `type.__subclasscheck__`.
pub(crate) fn is_plain_subclass(class: &Object, ancestor: &Object) -> PyResult<bool> {
    if let (Some(class), Some(ancestor)) = (class.downcast::<Type>(), ancestor.downcast()) {
        return Ok(class.is_subtype_of(ancestor));
    }
    require_class(class, "issubclass() arg 1 must be a class")?;
    require_class(ancestor, "issubclass() arg 2 must be a class, a tuple of classes, or a union")?;
    declares_descent(class, ancestor)
}
