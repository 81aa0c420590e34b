//! BaseException: the fields, attributes and methods that every exception has.

use core::cell::Cell;
use core::mem::offset_of;

use super::classes::restate_unless_lean;
use super::layout::or_none;
use crate::boundary::IntoC;
use crate::frames::Traceback;
use crate::prelude::*;
use crate::protocol::{Arguments, attribute_name};
use crate::strings::STR_TYPE;
use crate::types::Restated;
use crate::types::slots::{self, Raw};
use crate::types::{Definition, kind_of, reject_keywords};
use crate::values::TUPLE_TYPE;
use crate::{gc, memory};

#[repr(C)]
pub struct Exception {
    header: Object,
    pub dict: Field<Dict>,
    /// A tuple, unless C code stored something else: read it with [`Self::arguments`].
    pub args: Field,
    /// Unused, as in libpython: notes live in `dict`.
    pub notes: Field,
    pub traceback: Field,
    pub context: Field,
    pub cause: Field,
    pub suppress_context: Cell<c_char>,
}

view!(Exception: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS));
same_layout!(
    Exception,
    abi::PyBaseExceptionObject,
    dict = dict,
    args = args,
    notes = notes,
    traceback = traceback,
    context = context,
    cause = cause,
    suppress_context = suppress_context
);

impl Container for Exception {
    fn traverse(&self, visitor: Visitor) -> Visit {
        visitor.field(&self.dict)?;
        [&self.args, &self.notes, &self.traceback, &self.cause, &self.context]
            .into_iter()
            .try_for_each(|field| visitor.field(field))
    }

    #[inline(never)]
    fn clear(&self) {
        self.dict.clear();
        self.clear_arguments();
        [&self.notes, &self.traceback, &self.cause, &self.context]
            .into_iter()
            .for_each(Field::clear);
    }

    /// Most exceptions die holding nothing but their arguments.
    #[inline(always)]
    fn destroy(&self) {
        let others = [
            self.dict.as_ptr(),
            self.notes.as_ptr(),
            self.traceback.as_ptr(),
            self.cause.as_ptr(),
            self.context.as_ptr(),
        ];
        if others.into_iter().fold(0, |any, field| any | field.addr()) == 0 {
            self.clear_arguments()
        } else {
            self.clear()
        }
    }
}

pub(super) const fn define(mut class: Definition) -> Definition {
    class.0.tp_new = Some(new_slot);
    if versions::EXCEPTION_CLASSES_ARE_LEAN {
        class.0.tp_vectorcall = slots::vectorcall(call_plain_class);
    }
    restate_unless_lean(class, Restated::GetAttribute)
        .size_of::<Exception>()
        .dict_at(offset_of!(Exception, dict))
        .flags(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS)
        .container::<Exception>()
        .init(Exception::init)
        .repr(Exception::repr)
        .str(Exception::str)
        .methods(&METHODS)
        .members(&MEMBERS)
        .getsets(&ATTRIBUTES)
}

static METHODS: [Method; 5] = [
    Method::no_arguments(c"__reduce__", |this: &Exception| {
        this.reduction(&this.arguments(), this.dict.get())
    }),
    Method::one_argument(c"__setstate__", Exception::set_state),
    Method::one_argument(c"with_traceback", |this: &Exception, traceback| {
        this.set_traceback(Some(traceback)).map(|()| this.owned())
    }),
    Method::one_argument(c"add_note", |this: &Exception, note| match note.downcast() {
        Some(note) => this.add_note(note).map(|()| none()),
        None if !wording::OF_3_14 => {
            Err(raise!(TypeError, "note must be a str, not '{}'", note.class()))
        }
        None => Err(raise!(
            TypeError,
            "add_note() argument must be str, not {}",
            Clipped(kind_of(note), 50)
        )),
    }),
    Method::END,
];

static MEMBERS: [Member; 2] = [
    Member::new(c"__suppress_context__", abi::Py_T_BOOL, offset_of!(Exception, suppress_context)),
    Member::END,
];

static ATTRIBUTES: [GetSet; 6] = [
    GetSet::getter(c"__dict__", Object::instance_dict).setter(Exception::set_dict),
    GetSet::getter(c"args", |this: &Exception| or_none(&this.args)).setter(
        |this: &Exception, value| {
            this.args.set(undeletable("args", value)?.to_tuple()?.into_object());
            Ok(())
        },
    ),
    GetSet::getter(c"__traceback__", |this: &Exception| or_none(&this.traceback))
        .setter(Exception::set_traceback),
    GetSet::getter(c"__context__", |this: &Exception| or_none(&this.context)).setter(
        |this: &Exception, value| {
            link("context", undeletable("__context__", value)?).map(|link| this.context.set(link))
        },
    ),
    GetSet::getter(c"__cause__", |this: &Exception| or_none(&this.cause)).setter(
        |this: &Exception, value| {
            link("cause", undeletable("__cause__", value)?).map(|link| this.set_cause(link))
        },
    ),
    GetSet::END,
];

impl Exception {
    /// An instance with only `args` set, made without running any slot of `class`.
    ///
    /// # Safety
    /// `class` is an exception class whose instances come from the default allocator.
    #[inline(always)]
    pub(super) unsafe fn blank(class: &Type, arguments: Owned<Tuple>) -> PyResult<Owned<Self>> {
        let is_plain_builtin = class.has_flag(abi::_Py_TPFLAGS_STATIC_BUILTIN)
            && class.slots().tp_basicsize == size_of::<Self>().cast_signed();
        // SAFETY: every exception class is a collected one, and empty fields can be traversed.
        unsafe {
            let this: Owned<Self> = if is_plain_builtin {
                let object = memory::allocate_container(class, size_of::<Self>())?;
                object
                    .as_ptr()
                    .add(1)
                    .cast::<u8>()
                    .write_bytes(0, size_of::<Self>() - size_of::<Object>());
                object.cast_into()
            } else {
                memory::allocate_zeroed_object(class, 0)?.cast_into()
            };
            this.args.fill(arguments.into_object());
            gc::track(&this);
            Ok(this)
        }
    }

    /// The usual `args`, a message in a tuple, is freed without calling a slot.
    #[inline(always)]
    fn clear_arguments(&self) {
        let Some(arguments) = self.args.take() else { return };
        // SAFETY: this is all that the deallocator of `tuple` does with one item.
        unsafe {
            arguments.release_expecting(
                |dead| dead.is_exactly(&TUPLE_TYPE) && dead.cast::<Tuple>().len() == 1,
                |dead| {
                    gc::untrack(dead);
                    dead.cast::<Tuple>().items()[0]
                        .take()
                        .into_iter()
                        .for_each(Str::release_likely);
                    memory::free_container(dead);
                },
            )
        }
    }

    pub(super) fn new(class: &Type, arguments: Option<&Tuple>) -> PyResult<Owned<Self>> {
        let this: Owned<Self> = class.allocate(0)?;
        this.args.set(arguments.unwrap_or(Tuple::empty()).owned_object());
        Ok(this)
    }

    pub(super) fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        reject_keywords(&self.class(), keywords)?;
        self.args.set(arguments.owned_object());
        Ok(())
    }

    /// `args`, or the empty tuple if that is not a tuple.
    #[inline]
    pub fn arguments(&self) -> Owned<Tuple> {
        let arguments = self.args.get().and_then(|arguments| arguments.downcast_into().ok());
        arguments.unwrap_or_else(|| Tuple::empty().owned())
    }

    /// The one argument, if that is a plain str.
    #[inline(always)]
    pub fn message(&self) -> Option<Owned<Str>> {
        // SAFETY: nothing runs while the arguments are examined.
        let arguments: &Tuple = unsafe { self.args.peek() }?.downcast()?;
        let only =
            arguments.get(0).filter(|only| arguments.len() == 1 && only.is_exactly(&STR_TYPE))?;
        // SAFETY: the class was just checked.
        Some(unsafe { only.cast::<Str>() }.owned())
    }

    pub(super) fn str(&self) -> PyResult<Owned<Str>> {
        let arguments = self.arguments();
        match arguments.as_slice() {
            [] => Ok(Str::empty().owned()),
            [only] => only.str(),
            _ => Object::str(&arguments),
        }
    }

    pub(super) fn repr(&self) -> PyResult<Owned<Str>> {
        let arguments = self.arguments();
        match arguments.as_slice() {
            [only] => text!("{}({})", self.short_class_name(), ReprOf(only)),
            _ => text!("{}{}", self.short_class_name(), ReprOf(&arguments)),
        }
    }

    /// What follows the last dot of `tp_name`.
    pub(super) fn short_class_name(&self) -> &[u8] {
        let name = self.class().c_name().to_bytes();
        memchr::memrchr(b'.', name).map_or(name, |dot| &name[dot + 1..])
    }

    pub fn set_cause(&self, cause: Option<Owned>) {
        self.suppress_context.set(1);
        self.cause.set(cause);
    }

    /// Assigns `__traceback__`. No value is an attempt to delete it.
    pub fn set_traceback(&self, value: Option<&Object>) -> PyResult<()> {
        match undeletable("__traceback__", value)? {
            value if Traceback::is_instance(value) => self.traceback.set(value.owned()),
            value if value.is_none() => self.traceback.clear(),
            _ => return Err(raise!(TypeError, "__traceback__ must be a traceback or None")),
        }
        Ok(())
    }

    pub fn add_note(&self, note: &Str) -> PyResult<()> {
        let notes = match self.optional_attribute(name!("__notes__"))? {
            Some(notes) => notes
                .downcast_into()
                .map_err(|_| raise!(TypeError, "Cannot add note: __notes__ is not a list"))?,
            None => {
                let notes = List::new()?;
                self.set_attribute(name!("__notes__"), Some(&notes))?;
                notes
            }
        };
        notes.push(note)
    }

    fn set_dict(&self, value: Option<&Object>) -> PyResult<()> {
        let value = value.ok_or_else(|| raise!(TypeError, "cannot delete __dict__"))?;
        self.set_instance_dict(Some(value))
    }

    /// What `__reduce__` returns: the class, what to call it with, and what `__setstate__` takes.
    pub(super) fn reduction(
        &self,
        arguments: &Tuple,
        state: Option<Owned<Dict>>,
    ) -> PyResult<Owned<Tuple>> {
        match state {
            Some(state) => Tuple::new(&[self.class(), arguments, &state]),
            None => Tuple::new(&[self.class(), arguments]),
        }
    }

    /// `__dict__`, or a copy of it with those of `fields` that are set.
    pub(super) fn state_with(&self, fields: &[(&Str, &Field)]) -> PyResult<Option<Owned<Dict>>> {
        if !fields.iter().any(|(_, field)| field.is_set()) {
            return Ok(self.dict.get());
        }
        let state = self.dict.get().map_or_else(Dict::new, |dict| dict.copy())?;
        for (name, field) in fields {
            if let Some(value) = field.get() {
                state.set(name, &value)?;
            }
        }
        Ok(Some(state))
    }

    fn set_state(&self, state: &Object) -> PyResult<Owned> {
        if !state.is_none() {
            let state: &Dict =
                state.downcast().ok_or_else(|| raise!(TypeError, "state is not a dictionary"))?;
            for (name, value) in state.iter() {
                self.set_attribute(attribute_name(&name)?, Some(&value))?;
            }
        }
        Ok(none())
    }
}

fn undeletable<'a>(name: &str, value: Option<&'a Object>) -> PyResult<&'a Object> {
    value.ok_or_else(|| raise!(TypeError, "{} may not be deleted", name))
}

/// What the field of a cause or a context holds when its attribute is given `value`.
fn link(role: &str, value: &Object) -> PyResult<Option<Owned>> {
    if value.is_none() {
        Ok(None)
    } else if Exception::is_instance(value) {
        Ok(Some(value.owned()))
    } else {
        Err(raise!(TypeError, "exception {} must be None or derive from BaseException", role))
    }
}

/// `tp_new`. C code that calls it directly may pass NULL as the arguments.
unsafe extern "C" fn new_slot(class: *mut abi::PyTypeObject, arguments: Raw, _: Raw) -> Raw {
    // SAFETY: the slot is lent a class, and a tuple or NULL.
    unsafe { Exception::new(&*class.cast(), arguments.cast::<Tuple>().as_ref()) }.into_c()
}

/// The `tp_vectorcall` of the built-in classes that only store their arguments. It is not inherited.
fn call_plain_class(class: &Type, arguments: Arguments<'_>) -> PyResult<Owned<Exception>> {
    let (arguments, keywords) = arguments.pack()?;
    reject_keywords(&class, keywords.as_deref())?;
    // SAFETY: only built-in exception classes have this slot.
    unsafe { Exception::blank(class, arguments) }
}
