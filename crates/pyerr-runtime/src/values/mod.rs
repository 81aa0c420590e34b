//! The built-in values: constants, numbers and containers.

use core::cell::Cell;

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[&NONE_TYPE];

pub static NONE_TYPE: Type = Type::define(c"NoneType").build();

#[unsafe(export_name = "_Py_NoneStruct")]
pub static NONE: Immortal<Object> = Immortal::new(Object::immortal(&NONE_TYPE));

#[inline]
pub fn none() -> Owned {
    NONE.owned()
}
pub fn boolean(_value: bool) -> Owned {
    todo!()
}

pub fn not_implemented() -> Owned {
    todo!()
}

/// What a `tp_richcompare` returns for an ordering, which is `None` for a NaN.
pub fn compared(_ordering: Option<core::cmp::Ordering>, _operator: c_int) -> Owned {
    todo!()
}

impl Object {
    #[inline]
    pub fn is_none(&self) -> bool {
        self.is(&NONE)
    }

    /// As `PyNumber_Index`.
    pub fn index(&self) -> PyResult<Owned<Int>> {
        todo!()
    }

    /// As `PyLong_AsLong`.
    pub fn to_c_long(&self) -> PyResult<c_long> {
        todo!()
    }

    /// As `PyLong_AsInt`.
    pub fn to_c_int(&self) -> PyResult<c_int> {
        todo!()
    }

    /// As `PyNumber_AsSsize_t`: raises `overflow`, or clamps if there is none.
    pub fn to_isize(&self, _overflow: Option<&Type>) -> PyResult<isize> {
        todo!()
    }

    /// As `PyFloat_AsDouble`.
    pub fn to_f64(&self) -> PyResult<f64> {
        todo!()
    }

    pub fn is_sequence(&self) -> bool {
        todo!()
    }

    pub fn length(&self) -> PyResult<usize> {
        todo!()
    }

    pub fn item(&self, _key: &Object) -> PyResult<Owned> {
        todo!()
    }

    /// As `PySequence_GetItem`.
    pub fn item_at(&self, _index: isize) -> PyResult<Owned> {
        todo!()
    }

    /// As `PySequence_Tuple`.
    pub fn to_tuple(&self) -> PyResult<Owned<Tuple>> {
        todo!()
    }

    pub fn iterate(&self) -> PyResult<Items> {
        todo!()
    }
}

/// A Python iterator, as a Rust one.
pub struct Items(pub Owned);

impl Iterator for Items {
    type Item = PyResult<Owned>;

    fn next(&mut self) -> Option<Self::Item> {
        todo!()
    }
}

#[repr(C)]
pub struct Int {
    header: Object,
}
view!(Int: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_LONG_SUBCLASS));

impl Int {
    pub fn new(_value: i64) -> PyResult<Owned<Int>> {
        todo!()
    }

    /// `None` if it does not fit.
    pub fn to_i64(&self) -> Option<i64> {
        todo!()
    }
}

#[repr(C)]
pub struct Float {
    header: Object,
    pub value: f64,
}
view!(Float: Object, |_object| todo!());

impl Float {
    pub fn new(_value: f64) -> PyResult<Owned<Float>> {
        todo!()
    }
}

#[repr(C)]
pub struct Tuple {
    header: Object,
    length: Cell<usize>,
    hash: Cell<isize>,
    items: [Field; 0],
}
view!(Tuple: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_TUPLE_SUBCLASS));
same_layout!(Tuple, abi::PyTupleObject, hash = ob_hash, items = ob_item);

impl Tuple {
    /// The item fields, which are empty only while C code is still filling the tuple.
    #[inline]
    pub fn items(&self) -> &[Field] {
        // SAFETY: that many fields follow the header.
        unsafe { core::slice::from_raw_parts(self.items.as_ptr(), self.length.get()) }
    }

    pub fn empty() -> &'static Tuple {
        todo!()
    }

    pub fn new(_items: &[&Object]) -> PyResult<Owned<Tuple>> {
        todo!()
    }

    /// Takes over the references, touching no count.
    pub fn from_owned(
        _items: impl IntoIterator<Item = Owned, IntoIter: ExactSizeIterator>,
    ) -> PyResult<Owned<Tuple>> {
        todo!()
    }

    pub fn as_slice(&self) -> &[&Object] {
        todo!()
    }

    pub fn len(&self) -> usize {
        todo!()
    }

    pub fn is_empty(&self) -> bool {
        todo!()
    }

    pub fn get(&self, _index: usize) -> Option<&Object> {
        todo!()
    }
}

#[repr(C)]
pub struct List {
    header: Object,
}
view!(List: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_LIST_SUBCLASS));

impl List {
    pub fn new() -> PyResult<Owned<List>> {
        todo!()
    }

    pub fn len(&self) -> usize {
        todo!()
    }

    pub fn is_empty(&self) -> bool {
        todo!()
    }

    pub fn get(&self, _index: usize) -> Option<Owned> {
        todo!()
    }

    pub fn push(&self, _item: &Object) -> PyResult<()> {
        todo!()
    }

    pub fn insert(&self, _index: usize, _item: &Object) -> PyResult<()> {
        todo!()
    }

    pub fn remove(&self, _index: usize) -> Option<Owned> {
        todo!()
    }
    /// Safe against the list changing on the way.
    pub fn iter(&self) -> impl Iterator<Item = Owned> {
        (0..).map_while(|index| self.get(index))
    }
}

#[repr(C)]
pub struct Dict {
    header: Object,
}
view!(Dict: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_DICT_SUBCLASS));

impl Dict {
    pub fn new() -> PyResult<Owned<Dict>> {
        todo!()
    }

    pub fn len(&self) -> usize {
        todo!()
    }

    pub fn is_empty(&self) -> bool {
        todo!()
    }

    pub fn get(&self, _key: &Object) -> PyResult<Option<Owned>> {
        todo!()
    }

    pub fn set(&self, _key: &Object, _value: &Object) -> PyResult<()> {
        todo!()
    }

    pub fn remove(&self, _key: &Object) -> PyResult<Option<Owned>> {
        todo!()
    }

    pub fn copy(&self) -> PyResult<Owned<Dict>> {
        todo!()
    }

    pub fn remove_all(&self) {
        todo!()
    }
    /// Keys and values in order. Safe against the dict changing on the way.
    pub fn iter(&self) -> impl Iterator<Item = (Owned, Owned)> {
        core::iter::from_fn(|| todo!())
    }
}
