//! Combining a set with any iterable. Which operand is walked decides the order of the result.

use pyerr_runtime::prelude::*;
use pyerr_runtime::values::DICT_TYPE;

use super::{Element, FROZEN_SET_TYPE, SET_TYPE, Set};

/// Walks the elements of a set or the items of anything else, until `visit` says that it is done.
fn any_element(
    source: &Object,
    mut visit: impl FnMut(Element) -> PyResult<bool>,
) -> PyResult<bool> {
    let is_decisive = |verdict: &PyResult<bool>| !matches!(verdict, Ok(false));
    let verdict = match source.downcast::<Set>() {
        Some(set) => set.elements().map(visit).find(is_decisive),
        None => source.iterate()?.map(|key| visit(Element::of(&*key?)?)).find(is_decisive),
    };
    verdict.unwrap_or(Ok(false))
}

impl Set {
    /// A result is a plain set or frozenset, whatever the subclass.
    pub(super) fn of_same_kind(&self, source: Option<&Object>) -> PyResult<Owned<Self>> {
        Self::new(if self.is_mutable() { &SET_TYPE } else { &FROZEN_SET_TYPE }, source)
    }

    pub(super) fn union(&self, other: &Object) -> PyResult<Owned<Self>> {
        let result = self.of_same_kind(Some(self))?;
        if other.is(self) { Ok(result) } else { result.update(other).map(|()| result) }
    }

    pub(super) fn intersection(&self, other: &Object) -> PyResult<Owned<Self>> {
        if other.is(self) {
            return self.of_same_kind(Some(self));
        }
        let (result, larger) = (
            self.of_same_kind(None)?,
            other.downcast::<Self>().filter(|other| other.len() > self.len()),
        );
        let (searched, walked) = larger.map_or((self, other), |larger| (larger, self.as_object()));
        any_element(walked, |element| {
            if !searched.contains(&element)? {
                return Ok(false);
            }
            result.add(element).map(|()| result.len() >= searched.len())
        })?;
        Ok(result)
    }

    pub(super) fn keep_only(&self, other: &Object) -> PyResult<()> {
        let common = self.intersection(other)?;
        // The old elements are released last, when the set is whole again.
        let _old = self.of_same_kind(Some(self))?;
        self.remove_all();
        self.resize(common.mask.get())?;
        let mut position = 0;
        while let Some(element) = common.next_element(&mut position) {
            self.occupy(position - 1, element);
        }
        Ok(())
    }

    pub(super) fn difference(&self, other: &Object) -> PyResult<Owned<Self>> {
        let can_be_searched = Self::is_instance(other) || other.is_exactly(&DICT_TYPE);
        if !can_be_searched || self.len() / 4 > other.length()? {
            let result = self.of_same_kind(Some(self))?;
            return result.subtract(other).map(|()| result);
        }
        let result = self.of_same_kind(None)?;
        for element in self.elements() {
            if !other
                .downcast::<Self>()
                .map_or_else(|| other.has_item(&element.key), |other| other.contains(&element))?
            {
                result.add(element)?;
            }
        }
        Ok(result)
    }

    pub(super) fn subtract(&self, other: &Object) -> PyResult<()> {
        if other.is(self) {
            self.remove_all();
        }
        any_element(other, |element| self.discard(&element).map(|_| false))?;
        if self.touched.get() - self.len() > self.mask.get() / 4 { self.rebuild() } else { Ok(()) }
    }

    pub(super) fn symmetric_difference(&self, other: &Object) -> PyResult<Owned<Self>> {
        let result = self.of_same_kind(Some(other))?;
        result.toggle(self).map(|()| result)
    }

    /// Removes the elements of `other` that it has, and adds the rest.
    pub(super) fn toggle(&self, other: &Object) -> PyResult<()> {
        if other.is(self) {
            self.remove_all();
        }
        let is_distinct = Self::is_instance(other) || other.is_exactly(&DICT_TYPE);
        let other =
            if is_distinct { other.owned() } else { self.of_same_kind(Some(other))?.into_object() };
        any_element(&other, |element| {
            Ok(!self.discard(&element)? && self.add(element).map(|()| false)?)
        })
        .map(drop)
    }

    pub(super) fn is_superset(&self, other: &Object) -> PyResult<bool> {
        let is_larger = other.downcast::<Self>().is_some_and(|other| other.len() > self.len());
        Ok(!is_larger && !any_element(other, |element| Ok(!self.contains(&element)?))?)
    }

    pub(super) fn is_subset(&self, other: &Object) -> PyResult<bool> {
        match other.downcast::<Self>() {
            Some(other) => other.is_superset(self),
            None => Ok(self.intersection(other)?.len() == self.len()),
        }
    }

    pub(super) fn is_disjoint(&self, other: &Object) -> PyResult<bool> {
        Ok(!any_element(other, |element| self.contains(&element))?)
    }
}
