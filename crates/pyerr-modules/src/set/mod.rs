//! The hash table of a set or a frozenset. It probes and grows as libpython's does, because the
//! order of the elements shows in reprs and messages.

mod algebra;
mod class;
mod iterator;
mod methods;

use core::cell::Cell;
use core::ptr::null_mut;

pub use class::{FROZEN_SET_TYPE, SET_TYPE};
pub use iterator::SET_ITERATOR_TYPE;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::{DICT_TYPE, hash_as};
use pyerr_runtime::{memory, weak};

const SMALL_SIZE: usize = 8;
/// How many neighbours of a place are tried before the next jump.
const NEIGHBOURS: usize = 9;
/// The hash of a place whose element was removed. A search must go on past it.
const VACATED: isize = -1;
const NOT_HASHED: isize = -1;

#[repr(C)]
struct Place {
    key: Field,
    hash: Cell<isize>,
}

impl Place {
    const fn unused() -> Self {
        Self { key: Field::empty(), hash: Cell::new(0) }
    }

    fn is_unused(&self) -> bool {
        !self.key.is_set() && self.hash.get() != VACATED
    }

    fn put(&self, element: Element) {
        self.key.fill(element.key);
        self.hash.set(element.hash);
    }

    /// Leaves the place with that hash.
    fn take(&self, mark: isize) -> Option<Element> {
        let hash = self.hash.replace(mark);
        Some(Element { key: self.key.take()?, hash })
    }
}

#[derive(Clone)]
pub struct Element {
    pub key: Owned,
    pub hash: isize,
}

impl Element {
    pub fn of(key: &Object) -> PyResult<Self> {
        Ok(Self { hash: hash_as(key, "set element")?, key: key.owned() })
    }
}

#[repr(C)]
pub struct Set {
    header: Object,
    /// The places that hold an element, or once did.
    touched: Cell<usize>,
    length: Cell<usize>,
    mask: Cell<usize>,
    table: Cell<*mut Place>,
    hash: Cell<isize>,
    /// Where `pop` looks first.
    finger: Cell<usize>,
    small_table: [Place; SMALL_SIZE],
    weak_list: *mut c_void,
}
view!(Set: Object, |object| object.is_a(&SET_TYPE) || object.is_a(&FROZEN_SET_TYPE));
same_layout!(
    Set,
    abi::PySetObject,
    length = used,
    small_table = smalltable,
    weak_list = weakreflist
);

/// The indices at which to look for a hash, in order.
fn probes(hash: isize, mask: usize) -> impl Iterator<Item = usize> {
    let jump = move |&(index, rest): &(usize, usize)| {
        Some(((index * 5 + 1 + (rest >> 5)) & mask, rest >> 5))
    };
    let starts =
        core::iter::successors(Some((hash.cast_unsigned() & mask, hash.cast_unsigned())), jump);
    starts.flat_map(move |(index, _)| {
        index..=if index + NEIGHBOURS <= mask { index + NEIGHBOURS } else { index }
    })
}

impl Set {
    pub fn new(class: &Type, source: Option<&Object>) -> PyResult<Owned<Self>> {
        let this = class.allocate::<Self>(0)?;
        this.start_over(null_mut(), SMALL_SIZE);
        this.hash.set(NOT_HASHED);
        source.map_or(Ok(()), |source| this.update(source)).map(|()| this)
    }

    pub fn len(&self) -> usize {
        self.length.get()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn is_mutable(&self) -> bool {
        self.is_a(&SET_TYPE)
    }

    /// Foreign code may replace the table, so a place is never held across any.
    fn places(&self) -> &[Place] {
        if self.mask.get() < SMALL_SIZE {
            return &self.small_table;
        }
        // SAFETY: a larger table is a block of that many places.
        unsafe { core::slice::from_raw_parts(self.table.get(), self.mask.get() + 1) }
    }

    /// Takes a table of unused places: a block, or the small one for NULL.
    fn start_over(&self, block: *mut Place, size: usize) {
        self.table.set(if block.is_null() { self.small_table.as_ptr().cast_mut() } else { block });
        self.mask.set(size - 1);
        self.touched.set(0);
        self.length.set(0);
    }

    /// Swaps in an empty table, and then hands over each element of the old one.
    fn drain_into_new_table(
        &self,
        block: *mut Place,
        size: usize,
        mut receive: impl FnMut(Element),
    ) {
        let small = [const { Place::unused() }; SMALL_SIZE];
        for (from, to) in self.small_table.iter().zip(&small) {
            from.take(0).into_iter().for_each(|element| to.put(element));
        }
        let (old_block, old) = if self.mask.get() < SMALL_SIZE {
            (null_mut(), &small[..])
        } else {
            (self.table.get(), self.places())
        };
        self.start_over(block, size);
        old.iter().filter_map(|place| place.take(0)).for_each(&mut receive);
        // SAFETY: the block is NULL, or one that the set has let go of.
        unsafe { memory::free(old_block.cast()) }
    }

    /// Moves to the smallest table that has more than so many places.
    fn resize(&self, least: usize) -> PyResult<()> {
        let size = (least + 1).next_power_of_two().max(SMALL_SIZE);
        let mut block = null_mut::<Place>();
        if size > SMALL_SIZE {
            block = memory::allocate(size * size_of::<Place>())?.as_ptr().cast();
            // SAFETY: the block is that large, and an unused place is all zeros.
            unsafe { block.write_bytes(0, size) };
        }
        self.drain_into_new_table(block, size, |element| self.add_distinct(element));
        Ok(())
    }

    fn rebuild(&self) -> PyResult<()> {
        self.resize(self.len() * if self.len() > 50_000 { 2 } else { 4 })
    }

    fn is_crowded_with(&self, more: usize) -> bool {
        (self.touched.get() + more) * 5 >= self.mask.get() * 3
    }

    fn occupy(&self, index: usize, element: Element) {
        let place = &self.places()[index];
        self.touched.update(|count| count + usize::from(place.is_unused()));
        self.length.update(|count| count + 1);
        place.put(element);
    }

    /// Adds an element that equals no other, to a table that has room.
    fn add_distinct(&self, element: Element) {
        if let Some(index) =
            probes(element.hash, self.mask.get()).find(|&index| self.places()[index].is_unused())
        {
            self.occupy(index, element);
        }
    }

    /// Where an equal element is, or else where this one belongs.
    fn search(&self, wanted: &Element) -> PyResult<Result<usize, usize>> {
        'afresh: loop {
            let (table, mask, mut vacated) = (self.table.get(), self.mask.get(), None);
            for index in probes(wanted.hash, mask) {
                let place = &self.places()[index];
                match place.key.get() {
                    None if place.is_unused() => return Ok(Err(vacated.unwrap_or(index))),
                    None => vacated = Some(index),
                    Some(key) if place.hash.get() == wanted.hash => {
                        let is_equal = key.equals(&wanted.key)?;
                        let is_moved = (table, mask) != (self.table.get(), self.mask.get());
                        let is_refilled = || {
                            vacated.is_some_and(|index: usize| self.places()[index].key.is_set())
                        };
                        if is_moved || !self.places()[index].key.holds(&key) || is_refilled() {
                            continue 'afresh;
                        }
                        if is_equal {
                            return Ok(Ok(index));
                        }
                    }
                    Some(_) => {}
                }
            }
        }
    }

    pub fn contains(&self, element: &Element) -> PyResult<bool> {
        Ok(self.search(element)?.is_ok())
    }

    pub fn add(&self, element: Element) -> PyResult<()> {
        let Err(index) = self.search(&element)? else { return Ok(()) };
        let takes_room = self.places()[index].is_unused();
        // Only growth that failed can leave so little, and a search needs an unused place to end at.
        if takes_room && self.touched.get() >= self.mask.get() {
            return self.rebuild().map(|()| self.add_distinct(element));
        }
        self.occupy(index, element);
        if takes_room && self.is_crowded_with(0) { self.rebuild() } else { Ok(()) }
    }

    fn vacate(&self, index: usize) -> Option<Owned> {
        self.length.update(|count| count - 1);
        self.places()[index].take(VACATED).map(|element| element.key)
    }

    /// Says whether it was there.
    pub fn discard(&self, element: &Element) -> PyResult<bool> {
        Ok(self.search(element)?.is_ok_and(|index| self.vacate(index).is_some()))
    }

    pub fn pop(&self) -> PyResult<Owned> {
        let mut indices =
            (0..=self.mask.get()).map(|step| (self.finger.get() + step) & self.mask.get());
        let index = indices
            .find(|&index| self.places()[index].key.is_set())
            .inspect(|index| self.finger.set(index + 1));
        index
            .and_then(|index| self.vacate(index))
            .ok_or_else(|| raise!(KeyError, "pop from an empty set"))
    }

    pub fn remove_all(&self) {
        self.drain_into_new_table(null_mut(), SMALL_SIZE, drop);
    }

    /// The next element at or after a position in the table, which moves past it.
    pub fn next_element(&self, position: &mut usize) -> Option<Element> {
        loop {
            let place = self.places().get(*position)?;
            *position += 1;
            if let Some(key) = place.key.get() {
                return Some(Element { key, hash: place.hash.get() });
            }
        }
    }

    fn elements(&self) -> impl Iterator<Item = Element> {
        let mut position = 0;
        core::iter::from_fn(move || self.next_element(&mut position))
    }

    fn make_room_for(&self, more: usize) -> PyResult<()> {
        if self.is_crowded_with(more) { self.resize((self.len() + more) * 2) } else { Ok(()) }
    }

    /// Adds the items of any iterable.
    pub fn update(&self, source: &Object) -> PyResult<()> {
        if let Some(other) = source.downcast::<Self>() {
            return if other.is(self) || other.is_empty() { Ok(()) } else { self.merge(other) };
        }
        if source.is_exactly(&DICT_TYPE) {
            self.make_room_for(source.length()?)?;
        }
        source.iterate()?.try_for_each(|key| self.add(Element::of(&*key?)?))
    }

    fn merge(&self, other: &Self) -> PyResult<()> {
        self.make_room_for(other.len())?;
        if self.touched.get() != 0 {
            return other.elements().try_for_each(|element| self.add(element));
        }
        let keeps_places =
            self.mask.get() == other.mask.get() && other.touched.get() == other.len();
        let mut position = 0;
        while let Some(element) = other.next_element(&mut position) {
            if keeps_places {
                self.occupy(position - 1, element)
            } else {
                self.add_distinct(element)
            }
        }
        Ok(())
    }
}

impl Container for Set {
    fn traverse(&self, visitor: Visitor) -> Visit {
        self.places().iter().try_for_each(|place| visitor.field(&place.key))
    }

    fn clear(&self) {
        self.remove_all();
    }

    fn destroy(&self) {
        weak::clear_references(self);
        self.remove_all();
    }
}
