//! BaseExceptionGroup and ExceptionGroup.

mod reraise;
mod split;

use core::mem::offset_of;

pub use reraise::prepare_reraise;

use super::layout::{layout, or_none, str_argument, with_fields};
use crate::prelude::*;
use crate::types::{self, Definition, GenericAlias};

layout! {
    /// An exception group. `excs` is the tuple of its members, and `excs_str` the repr of the
    /// sequence that they came in, if that was neither a list nor a tuple.
    Group(BaseExceptionGroup, PyBaseExceptionGroupObject) { msg, excs, excs_str }
}

static METHODS: [Method; 5] = [
    GenericAlias::CLASS_GETITEM,
    Method::one_argument(c"derive", |this: &Group, members| {
        exc::BaseExceptionGroup.call(&[&or_none(&this.msg), members])
    }),
    Method::one_argument(c"split", split::split),
    Method::one_argument(c"subgroup", split::subgroup),
    Method::END,
];

static MEMBERS: [Member; 3] = [
    Member::object(c"message", offset_of!(Group, msg)).read_only(),
    Member::object(c"exceptions", offset_of!(Group, excs)).read_only(),
    Member::END,
];

static EXCEPTION_GROUP: Root<Type> = Root::empty();

/// ExceptionGroup. It has two bases, so it is a heap class, made on first use.
pub fn exception_group() -> PyResult<Owned<Type>> {
    EXCEPTION_GROUP.get_or_create(|| {
        let namespace = Dict::new()?;
        namespace.set(name!("__module__"), name!("builtins"))?;
        let bases = Tuple::new(&[&exc::BaseExceptionGroup, &exc::Exception])?;
        types::new_class(name!("ExceptionGroup"), &bases, &namespace)
    })
}

impl Group {
    pub(super) const fn define(class: Definition) -> Definition {
        // The class shows an `__init__` of its own only if the optimiser cannot merge this with the base's.
        with_fields(class, |this: &Self, arguments, keywords| {
            core::hint::black_box(&this.base).init(arguments, keywords)
        })
        .construct(Self::new)
        .repr(Self::repr)
        .str(Self::str)
        .methods(&METHODS)
        .members(&MEMBERS)
    }

    fn new(class: &Type, arguments: &Tuple, _keywords: Option<&Dict>) -> PyResult<Owned<Self>> {
        const FUNCTION: &str = "BaseExceptionGroup.__new__() ";
        let &[message, sequence] = arguments.as_slice() else {
            let given = arguments.len();
            return Err(raise!(
                TypeError,
                "{}takes exactly 2 arguments ({} given)",
                FUNCTION,
                given
            ));
        };
        str_argument(FUNCTION, 1, message)?;
        if !sequence.is_sequence() {
            return Err(raise!(TypeError, "second argument (exceptions) must be a sequence"));
        }
        // The sequence may change later, and only a list's or a tuple's repr can be made again.
        let is_ordinary = List::is_instance(sequence) || Tuple::is_instance(sequence);
        let sequence_repr = (!is_ordinary).then(|| sequence.repr()).transpose()?;
        let members = sequence.to_tuple()?;

        let this: Owned<Self> = class_for_members(class, &members)?.allocate(0)?;
        this.args.set(arguments.owned_object());
        this.msg.set(message.owned());
        this.excs.set(members.into_object());
        this.excs_str.set(sequence_repr.map(Owned::into_object));
        Ok(this)
    }

    /// `exceptions`, or the empty tuple for a group that no constructor made.
    pub fn members(&self) -> Owned<Tuple> {
        let members = self.excs.get().and_then(|members| members.downcast_into().ok());
        members.unwrap_or_else(|| Tuple::empty().owned())
    }

    fn str(&self) -> PyResult<Owned<Str>> {
        let count = self.members().len();
        let plural = if count > 1 { "s" } else { "" };
        text!("{} ({} sub-exception{})", StrOf(&or_none(&self.msg)), count, plural)
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let came_in_a_list =
            matches!(self.arguments().as_slice(), [_, it] if List::is_instance(it));
        let members = match self.excs_str.get() {
            Some(sequence_repr) => sequence_repr.str(),
            None if came_in_a_list => self.members().to_list()?.repr(),
            None => self.members().repr(),
        }?;
        text!("{}({}, {})", self.short_class_name(), ReprOf(&or_none(&self.msg)), members)
    }
}

/// The class that a group of `members` gets when `class` is asked for. `except Exception` must catch
/// a group only if it would catch every member.
fn class_for_members(class: &Type, members: &Tuple) -> PyResult<Owned<Type>> {
    if members.is_empty() {
        return Err(raise!(
            ValueError,
            "second argument (exceptions) must be a non-empty sequence"
        ));
    }
    let mut are_all_ordinary = true;
    for (index, member) in members.as_slice().iter().enumerate() {
        if !Exception::is_instance(member) {
            return Err(raise!(
                ValueError,
                "Item {} of second argument (exceptions) is not an exception",
                index
            ));
        }
        are_all_ordinary &=
            member.is_a(&exc::Exception) || member.is_instance_of(&exc::Exception)?;
    }
    if are_all_ordinary && class.is(&exc::BaseExceptionGroup) {
        exception_group()
    } else if are_all_ordinary || !class.is_subtype_of(&exc::Exception) {
        Ok(class.owned())
    } else if EXCEPTION_GROUP.get().is_some_and(|group| group.is(class)) {
        Err(raise!(TypeError, "Cannot nest BaseExceptions in an ExceptionGroup"))
    } else {
        Err(raise!(TypeError, "Cannot nest BaseExceptions in '{}'", Clipped(class, 200)))
    }
}
