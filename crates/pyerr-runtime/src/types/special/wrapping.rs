//! Calling a C slot as the special method that it stands for.

use core::mem::transmute;
use core::ptr::null_mut;

use super::{Slot, SpecialMethod, dispatches};
use crate::hooks;
use crate::prelude::*;
use crate::types::check_argument_count;
use crate::types::parameters::plural;
use crate::types::slots::{Raw, raw};

/// How a method's arguments and result map to those of its slot.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// The method fills the slot, but the slot does not show as it.
    Hidden,
    Unary,
    Next,
    Truth,
    Size,
    Finalize,
    Binary,
    Operator,
    Reflected,
    Power,
    ReflectedPower,
    Compare(c_int),
    Contains,
    Get,
    Assign,
    Delete,
    SetAttribute,
    DeleteAttribute,
    Repeat,
    ItemAt,
    AssignAt,
    DeleteAt,
    Call,
    Init,
    LendBuffer,
    ReturnBuffer,
}

/// Calls an erased function as one that takes exactly the types of these arguments.
macro_rules! invoke {
    (@type_of $argument:expr) => { _ };
    ($function:ident($($argument:expr),*) -> $result:ty) => {
        transmute::<*const (), unsafe extern "C" fn($(invoke!(@type_of $argument)),*) -> $result>(
            $function,
        )($($argument),*)
    };
}

impl SpecialMethod {
    pub fn is_shown(&self) -> bool {
        self.shape != Shape::Hidden
    }

    fn check_arguments(&self, given: usize, keywords: Option<&Dict>) -> PyResult<()> {
        use Shape::*;
        let expected = match self.shape {
            Call | Init => return Ok(()),
            _ if keywords.is_some_and(|keywords| !keywords.is_empty()) => {
                return Err(raise!(
                    TypeError,
                    "wrapper {}() takes no keyword arguments",
                    self.name
                ));
            }
            Power | ReflectedPower if matches!(given, 1 | 2) => return Ok(()),
            Power | ReflectedPower if !wording::OF_3_14 => {
                return check_argument_count("", given, 1, 2);
            }
            Assign | SetAttribute | AssignAt if !wording::OF_3_14 => {
                return check_argument_count("", given, 2, 2);
            }
            Power | ReflectedPower => {
                return Err(raise!(TypeError, "expected 1 or 2 arguments, got {}", given));
            }
            Get => return check_argument_count("__get__", given, 1, 2),
            LendBuffer | ReturnBuffer if !wording::OF_3_14 => {
                return check_argument_count("", given, 1, 1);
            }
            LendBuffer | ReturnBuffer => {
                return check_argument_count(self.name.as_utf8()?, given, 1, 1);
            }
            Assign | SetAttribute | AssignAt => {
                return check_argument_count(self.name.as_utf8()?, given, 2, 2);
            }
            Hidden | Unary | Next | Truth | Size | Finalize => 0,
            _ => 1,
        };
        if given == expected {
            Ok(())
        } else {
            Err(raise!(
                TypeError,
                "expected {} argument{}, got {}",
                expected,
                plural(expected),
                given
            ))
        }
    }

    /// # Safety
    /// `function` fills this method's slot in a class that `receiver` is an instance of.
    pub unsafe fn call(
        &self,
        function: *const (),
        receiver: &Object,
        arguments: &[&Object],
        keywords: Option<&Dict>,
    ) -> PyResult<Owned> {
        use Shape::*;
        self.check_arguments(arguments.len(), keywords)?;
        if matches!(self.shape, SetAttribute | DeleteAttribute) {
            self.check_not_bypassing(function, receiver)?;
        }
        let (this, first, second) =
            (receiver.as_ptr(), raw(arguments.first().copied()), raw(arguments.get(1).copied()));
        let modulus = if second.is_null() { none().as_ptr() } else { second };
        let done = |status| Raised::check(status).map(|_| none());
        let answer = |status| Raised::check(status).map(|answer| boolean(answer != 0));
        // SAFETY: the shape says what signature the slot has, and each lends its arguments and
        // returns a new reference.
        unsafe {
            let result = match self.shape {
                Hidden | Unary | Next => invoke!(function(this) -> Raw),
                Binary | Operator => invoke!(function(this, first) -> Raw),
                Reflected => invoke!(function(first, this) -> Raw),
                Power => invoke!(function(this, first, modulus) -> Raw),
                ReflectedPower => {
                    invoke!(function(first, this, modulus) -> Raw)
                }
                Compare(operator) => {
                    invoke!(function(this, first, operator) -> Raw)
                }
                Repeat => {
                    invoke!(function(this, arguments[0].to_isize(Some(&exc::OverflowError))?) -> Raw)
                }
                ItemAt => {
                    invoke!(function(this, position(receiver, arguments[0])?) -> Raw)
                }
                LendBuffer => {
                    let flags = arguments[0].to_isize(Some(&exc::OverflowError))?.try_into();
                    let flags =
                        flags.map_err(|_| raise!(OverflowError, "buffer flags out of range"))?;
                    let lend = transmute::<*const (), abi::getbufferproc>(function);
                    return (hooks::get().lend_view)(receiver, flags, lend);
                }
                ReturnBuffer => {
                    return (hooks::get().return_view)(receiver, arguments[0]).map(|()| none());
                }
                Call => {
                    invoke!(function(this, Tuple::new(arguments)?.as_ptr(), raw(keywords)) -> Raw)
                }
                Get => {
                    let [instance, owner] = [first, second]
                        .map(|given| if given == none().as_ptr() { null_mut() } else { given });
                    if instance.is_null() && owner.is_null() {
                        return Err(raise!(TypeError, "__get__(None, None) is invalid"));
                    }
                    invoke!(function(this, instance, owner) -> Raw)
                }
                Truth => return answer(invoke!(function(this) -> c_int)),
                Contains => return answer(invoke!(function(this, first) -> c_int)),
                Init => {
                    return done(
                        invoke!(function(this, Tuple::new(arguments)?.as_ptr(), raw(keywords)) -> c_int),
                    );
                }
                Assign | Delete | SetAttribute | DeleteAttribute => {
                    return done(invoke!(function(this, first, second) -> c_int));
                }
                AssignAt | DeleteAt => {
                    return done(
                        invoke!(function(this, position(receiver, arguments[0])?, second) -> c_int),
                    );
                }
                Size => {
                    let size = invoke!(function(this) -> isize);
                    return if size == -1 && indicator::is_set() {
                        Err(Raised)
                    } else {
                        Ok(Int::new(size as i64)?.into_object())
                    };
                }
                Finalize => {
                    invoke!(function(this) -> ());
                    return Ok(none());
                }
            };
            if self.shape == Next && result.is_null() && !indicator::is_set() {
                return Err(indicator::set_none(&exc::StopIteration));
            }
            Owned::from_result(result)
        }
    }

    /// `object.__setattr__` must not go around `type.__setattr__`, which protects built-in classes.
    fn check_not_bypassing(&self, function: *const (), receiver: &Object) -> PyResult<()> {
        let native = core::iter::successors(Some(receiver.class()), |class| class.base())
            .find(|class| !dispatches(class, Slot::SET_ATTRIBUTE));
        if receiver.downcast::<Type>().is_some()
            && native.is_some_and(|class| class.slot(Slot::SET_ATTRIBUTE) != function)
        {
            return Err(raise!(
                TypeError,
                "can't apply this {} to {} object",
                self.name,
                receiver.class()
            ));
        }
        Ok(())
    }
}

/// An index into a sequence, counted from the end if it is negative.
fn position(sequence: &Object, index: &Object) -> PyResult<isize> {
    let index = index.to_isize(Some(&exc::OverflowError))?;
    let has_length = !sequence.class().slot(super::slot::slot!(as_sequence.sq_length)).is_null();
    Ok(if index < 0 && has_length { index + sequence.length()?.cast_signed() } else { index })
}
