//! The view of a class.

use core::cell::UnsafeCell;
use core::iter::successors;

use crate::abi::PyTypeObject;
use crate::prelude::*;

#[repr(transparent)]
pub struct Type(UnsafeCell<PyTypeObject>);

view!(Type: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_TYPE_SUBCLASS));

// SAFETY: the GIL serialises every access to an object.
unsafe impl Sync for Type {}

impl Type {
    pub(super) const fn from_slots(slots: PyTypeObject) -> Self {
        Self(UnsafeCell::new(slots))
    }

    #[inline]
    pub const fn as_type_ptr(&self) -> *mut PyTypeObject {
        self.0.get()
    }

    /// The C struct. Copy a slot out of it; do not hold it across a call that may change the class.
    #[inline]
    pub const fn slots(&self) -> &PyTypeObject {
        // SAFETY: the class is alive, and the borrow is brief.
        unsafe { &*self.as_type_ptr() }
    }

    /// Whether any of `flags` is set.
    #[inline]
    pub fn has_flag(&self, flags: c_ulong) -> bool {
        self.slots().tp_flags & flags != 0
    }

    /// `tp_name`, which is also what a class writes as a [`Piece`].
    pub fn c_name(&self) -> &CStr {
        // SAFETY: every class has a name.
        unsafe { CStr::from_ptr(self.slots().tp_name) }
    }

    #[inline]
    pub fn base(&self) -> Option<&Type> {
        // SAFETY: a class keeps its base alive.
        unsafe { self.slots().tp_base.cast::<Type>().as_ref() }
    }

    #[inline]
    pub fn mro(&self) -> Option<&Tuple> {
        // SAFETY: a class keeps its MRO, a tuple, alive.
        unsafe { self.slots().tp_mro.cast::<Tuple>().as_ref() }
    }

    #[inline]
    pub fn is_subtype_of(&self, base: &Type) -> bool {
        self.is(base)
            || match self.mro() {
                Some(mro) => mro.items().iter().any(|class| class.holds(base)),
                None => successors(self.base(), |class| class.base()).any(|class| class.is(base)),
            }
    }

    #[inline]
    pub fn item_size(&self) -> usize {
        self.slots().tp_itemsize.cast_unsigned()
    }

    /// The bytes of an instance with so many items, or more than can be allocated.
    #[inline]
    pub fn instance_size(&self, items: usize) -> usize {
        let size = self
            .item_size()
            .saturating_mul(items)
            .saturating_add(self.slots().tp_basicsize.cast_unsigned());
        size.saturating_add(7) & !7
    }

    /// A zeroed instance from `tp_alloc`, tracked if the class is a collected one.
    #[inline]
    pub fn allocate<T: View>(&self, items: usize) -> PyResult<Owned<T>> {
        let Some(allocate) = self.slots().tp_alloc else {
            return Err(raise!(SystemError, "type '{}' is not ready", self));
        };
        // SAFETY: the slot returns a new reference, or NULL with an error set.
        let instance: Owned =
            unsafe { Owned::from_result(allocate(self.as_type_ptr(), items.cast_signed())) }?;
        instance
            .downcast_into()
            .map_err(|_| raise!(TypeError, "cannot create '{}' instances", self))
    }

    /// Changes the C struct. `change` must not run foreign code.
    #[inline]
    pub(super) fn edit(&self, change: impl FnOnce(&mut PyTypeObject)) {
        // SAFETY: borrows from `slots` are brief, and `change` reaches the class no other way.
        change(unsafe { &mut *self.as_type_ptr() });
    }

    pub fn add_flags(&self, flags: c_ulong) {
        self.edit(|slots| slots.tp_flags |= flags);
    }

    pub(super) fn remove_flags(&self, flags: c_ulong) {
        self.edit(|slots| slots.tp_flags &= !flags);
    }

    #[inline]
    pub(crate) fn is_builtin(&self) -> bool {
        self.has_flag(abi::_Py_TPFLAGS_STATIC_BUILTIN)
    }

    /// The class and all that it inherits from, in method resolution order.
    pub fn ancestors(&self) -> impl Iterator<Item = Owned<Type>> + use<> {
        let mro = self.mro_field().get();
        let by_base =
            successors(mro.is_none().then(|| self.owned()), |class| class.base().map(Type::owned));
        (0..)
            .map_while(move |index| Some(mro.as_ref()?.get(index)?.downcast::<Type>()?.owned()))
            .chain(by_base)
    }

    pub(super) fn bases(&self) -> impl Iterator<Item = Owned<Type>> + use<> {
        let bases = self.bases_field().get();
        (0..).map_while(move |index| Some(bases.as_ref()?.get(index)?.downcast::<Type>()?.owned()))
    }

    /// The class's own attributes. A built-in class makes them when they are first wanted.
    #[inline]
    pub fn dict(&self) -> PyResult<Owned<Dict>> {
        self.own_dict().get().map_or_else(|| self.make_dict(), Ok)
    }

    /// Finds an attribute along the MRO, without binding it.
    pub fn lookup(&self, name: &Str) -> PyResult<Option<Owned>> {
        if !self.has_flag(abi::Py_TPFLAGS_READY | abi::Py_TPFLAGS_READYING) {
            self.ready()?;
        }
        self.ancestors()
            .find_map(|class| class.dict().and_then(|dict| dict.get(name)).transpose())
            .transpose()
    }
}

macro_rules! reference_fields {
    ($($name:ident: $view:ty = $field:ident;)*) => {
        impl Type {$(
            #[inline]
            pub(super) fn $name(&self) -> &Field<$view> {
                // SAFETY: the field is NULL, or a reference of that kind which the class owns.
                unsafe { Field::at((&raw mut (*self.as_type_ptr()).$field).cast()) }
            }
        )*}
    };
}

reference_fields! {
    base_field: Type = tp_base;
    bases_field: Tuple = tp_bases;
    mro_field: Tuple = tp_mro;
    own_dict: Dict = tp_dict;
}
