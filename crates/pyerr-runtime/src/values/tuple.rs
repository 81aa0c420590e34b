//! `tuple`.

use core::cell::Cell;

use super::hashing::Combiner;
use super::iterators::TUPLE_ITERATOR_TYPE;
use super::positional::{self, Positional};
use super::{Cursor, Selection, reject_unread_keywords, sole_argument};
use crate::prelude::*;
use crate::types::slots;
use crate::{fatal, gc, memory, recursion};

const NOT_HASHED: isize = -1;

#[repr(C)]
pub struct Tuple {
    header: Object,
    length: Cell<usize>,
    hash: [Cell<isize>; versions::TUPLES_KEEP_THEIR_HASH as usize],
    items: [Field; 0],
}

view!(Tuple: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_TUPLE_SUBCLASS));
same_layout!(Tuple, abi::PyTupleObject, items = ob_item);

#[unsafe(export_name = "PyTuple_Type")]
pub static TUPLE_TYPE: Type = Type::define(c"tuple")
    .doc(c"An immutable sequence of objects.")
    .sizes(size_of::<Tuple>(), size_of::<Field>())
    .flags(abi::Py_TPFLAGS_TUPLE_SUBCLASS | abi::Py_TPFLAGS_SEQUENCE | abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .container::<Tuple>()
    .construct(construct)
    .repr(|tuple: &Tuple| {
        let close = if tuple.len() == 1 { ",)" } else { ")" };
        positional::repr(tuple, "(", close, name!("(...)"))
    })
    .hash(hash)
    .compare(positional::compare::<Tuple>)
    .iter(|tuple: &Tuple| Cursor::new(&TUPLE_ITERATOR_TYPE, tuple))
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .methods(&METHODS)
    .build();

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(|tuple: &Tuple| tuple.len().cast_signed()),
    sq_concat: slots::binary(positional::concatenate::<Tuple>),
    sq_repeat: slots::indexed(positional::repeat::<Tuple>),
    sq_item: slots::indexed(positional::item::<Tuple>),
    sq_contains: slots::contains(positional::contains::<Tuple>),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: SEQUENCE.sq_length,
    mp_subscript: slots::binary(positional::subscript::<Tuple>),
    mp_ass_subscript: None,
};

static METHODS: [Method; 3] = [
    Method::positional(c"index", positional::index::<Tuple>),
    Method::one_argument(c"count", positional::count::<Tuple>),
    Method::END,
];

/// The empty tuple, behind the link that the collector expects of every tuple.
#[repr(C)]
struct Empty {
    link: Cell<[usize; 2]>,
    tuple: Tuple,
}

static EMPTY: Immortal<Empty> = Immortal::new(Empty {
    link: Cell::new([0; 2]),
    tuple: Tuple {
        header: Object::immortal(&TUPLE_TYPE),
        length: Cell::new(0),
        hash: [const { Cell::new(Combiner::START.finish_with_length(0)) }; _],
        items: [],
    },
});

impl Tuple {
    #[inline]
    pub const fn empty() -> &'static Tuple {
        &EMPTY.inner().tuple
    }

    #[inline]
    pub fn new(items: &[&Object]) -> PyResult<Owned<Tuple>> {
        Self::from_fn(items.len(), |position| Some(items[position].owned()))
    }

    /// Takes over the references, touching no count.
    #[inline(always)]
    pub fn from_owned(
        items: impl IntoIterator<Item = Owned, IntoIter: ExactSizeIterator>,
    ) -> PyResult<Owned<Tuple>> {
        let mut items = items.into_iter();
        Self::from_fn(items.len(), |_| items.next())
    }

    #[inline]
    fn keep_hash(&self, hash: isize) {
        self.hash.iter().for_each(|kept| kept.set(hash));
    }

    /// A tuple of empty fields, for the caller to fill.
    pub fn unfilled(length: usize) -> PyResult<Owned<Tuple>> {
        Self::from_fn(length, |_| None)
    }

    /// The item fields, which are empty only while C code is still filling the tuple.
    #[inline]
    pub fn items(&self) -> &[Field] {
        // SAFETY: that many fields follow the header.
        unsafe { core::slice::from_raw_parts(self.items.as_ptr(), self.len()) }
    }

    /// The items of a tuple that has been filled.
    #[inline]
    pub fn as_slice(&self) -> &[&Object] {
        // Tuples are filled from the front, so the last field tells without a scan.
        if self.items().last().is_some_and(|last| !last.is_set()) {
            unfilled_tuple();
        }
        // SAFETY: every field is set, and a tuple that is in use does not change.
        unsafe { core::slice::from_raw_parts(self.items.as_ptr().cast(), self.len()) }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.length.get()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<&Object> {
        // SAFETY: a tuple that is in use does not change.
        unsafe { self.items().get(index)?.peek() }
    }

    /// The items from `low` up to `high`, both clamped to the tuple.
    pub fn between(&self, low: isize, high: isize) -> PyResult<Owned<Tuple>> {
        positional::select(self, Selection::clamped(low, high, self.len()))
    }

    /// Moves the items of a tuple that nobody else holds into one of another length.
    pub fn resized(&self, length: usize) -> PyResult<Owned<Tuple>> {
        Self::from_fn(length, |position| self.items().get(position)?.take())
    }
}

#[cold]
fn unfilled_tuple() -> ! {
    let function = fatal::function_called().unwrap_or("PyTuple_New");
    fatal::misuse(
        function,
        format_args!("every item of a tuple must be set before the tuple is used"),
    )
}

impl Positional for Tuple {
    const NAME: &'static str = "tuple";

    #[inline]
    fn size(&self) -> usize {
        self.len()
    }

    #[inline]
    fn at(&self, position: usize) -> Option<Owned> {
        self.items().get(position)?.get()
    }

    #[inline(always)]
    fn from_fn(
        length: usize,
        mut item: impl FnMut(usize) -> Option<Owned>,
    ) -> PyResult<Owned<Self>> {
        if length == 0 {
            return Ok(Self::empty().owned());
        }
        let size = length.saturating_mul(size_of::<Field>()).saturating_add(size_of::<Tuple>());
        // SAFETY: there is room for `length` fields, and each is written before the length counts it.
        unsafe {
            let tuple = memory::allocate_container(&TUPLE_TYPE, size)?.cast_into::<Tuple>();
            let fields = tuple.items.as_ptr().cast::<Option<Owned>>().cast_mut();
            (0..length).for_each(|position| fields.add(position).write(item(position)));
            tuple.length.set(length);
            tuple.keep_hash(NOT_HASHED);
            gc::track(&tuple);
            Ok(tuple)
        }
    }

    fn is_shareable(&self) -> bool {
        self.is_exactly(&TUPLE_TYPE)
    }
}

impl Container for Tuple {
    fn traverse(&self, visitor: Visitor) -> Visit {
        self.items().iter().rev().try_for_each(|item| visitor.field(item))
    }

    /// A cycle always passes through something mutable, and is broken there.
    fn clear(&self) {}

    #[inline]
    fn destroy(&self) {
        self.items().iter().rev().for_each(Field::clear);
    }
}

fn construct(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Tuple>> {
    reject_unread_keywords(class, &TUPLE_TYPE, keywords)?;
    let source = sole_argument("tuple", arguments)?.unwrap_or(Tuple::empty()).to_tuple()?;
    if class.is(&TUPLE_TYPE) {
        return Ok(source);
    }
    let instance = class.allocate::<Tuple>(source.len())?;
    instance.keep_hash(NOT_HASHED);
    instance.items().iter().zip(source.items()).for_each(|(field, item)| field.set(item.get()));
    Ok(instance)
}

fn hash(tuple: &Tuple) -> PyResult<isize> {
    // An instance that C code took straight from `tp_alloc` starts with zero.
    if let Some(kept) = tuple.hash.first().filter(|kept| !matches!(kept.get(), NOT_HASHED | 0)) {
        return Ok(kept.get());
    }
    recursion::check_stack(" while hashing a tuple")?;
    let combined =
        tuple.each().try_fold(Combiner::START, |combined, item| Ok(combined.mix(item.hash()?)))?;
    let hash = combined.finish_with_length(tuple.len());
    tuple.keep_hash(hash);
    Ok(hash)
}
