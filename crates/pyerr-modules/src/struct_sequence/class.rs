//! Making the class of a struct sequence from its description.

use core::mem::offset_of;
use core::ptr;

use pyerr_runtime::abi::{PyStructSequence_Desc, PyType_Slot, PyType_Spec};
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::{self, HeapType, slots};
use pyerr_runtime::values::TUPLE_TYPE;

use super::StructSequence;

/// The name, known by its address, of a field that only an index reaches.
#[unsafe(export_name = "PyStructSequence_UnnamedField")]
pub static UNNAMED_FIELD: Global<*const c_char> = Global::new(c"unnamed field".as_ptr());

static METHODS: [Method; 3] = [
    Method::no_arguments(c"__reduce__", StructSequence::reduce),
    Method::keywords(c"__replace__", StructSequence::replace),
    Method::END,
];

static DEALLOCATE: abi::destructor = Some(deallocate);
const CONSTRUCT: abi::newfunc = slots::new(StructSequence::construct);
const REPR: abi::reprfunc = slots::unary(StructSequence::repr);
const TRAVERSE: abi::traverseproc = slots::traverse::<StructSequence>();

/// Whether the class, or one that it derives from, was made here.
pub(super) fn is_struct_sequence(class: &Type) -> bool {
    let is_ours = |class: &Type| {
        class
            .slots()
            .tp_dealloc
            .zip(DEALLOCATE)
            .is_some_and(|(its, ours)| ptr::fn_addr_eq(its, ours))
    };
    core::iter::successors(Some(class), |class| class.base()).any(is_ours)
}

unsafe extern "C" fn deallocate(this: slots::Raw) {
    const FREE: abi::destructor = slots::deallocator(StructSequence::clear);
    // SAFETY: the slot gets a dead instance, whose reference to its class is taken over.
    unsafe {
        let _class = Owned::<Object>::from_ptr((*this).ob_type.cast());
        FREE.inspect(|free| free(this));
    }
}

/// What a description says, as a class needs it.
struct Layout {
    /// The named fields, and the row that ends a table.
    members: Vec<Member>,
    /// The names of the visible fields that have one.
    visible_names: Owned<List>,
    visible: usize,
    all: usize,
}

impl Layout {
    /// # Safety
    /// The fields end with a NULL name, and their strings outlast the class.
    unsafe fn read(description: &PyStructSequence_Desc) -> PyResult<Self> {
        let visible = description.n_in_sequence.max(0) as usize;
        let mut layout = Self { members: Vec::new(), visible_names: List::new()?, visible, all: 0 };
        // SAFETY: the caller's promise.
        let fields = (0..).map(|index| unsafe { *description.fields.add(index) });
        for (index, field) in fields.take_while(|field| !field.name.is_null()).enumerate() {
            layout.all += 1;
            if field.name == *UNNAMED_FIELD {
                continue;
            }
            // SAFETY: the caller's promise.
            let name = unsafe { CStr::from_ptr(field.name) };
            let offset = offset_of!(abi::PyTupleObject, ob_item) + index * size_of::<Field>();
            let mut member = Member::object(name, offset).read_only();
            member.0.doc = field.doc;
            layout.members.try_push(member)?;
            if index < visible {
                layout.visible_names.push(&*Str::from_utf8(name.to_bytes())?)?;
            }
        }
        if visible > layout.all {
            return Err(raise!(SystemError, "n_in_sequence is more than the number of fields"));
        }
        layout.members.try_push(Member::END)?;
        Ok(layout)
    }

    fn basic_size(&self) -> usize {
        TUPLE_TYPE.instance_size(self.all - self.visible)
    }

    fn publish(&self, class: &Type) -> PyResult<()> {
        let (attributes, named) = (class.dict()?, self.members.len() - 1);
        attributes.set(name!("n_sequence_fields"), &*Int::from_usize(self.visible)?)?;
        attributes.set(name!("n_fields"), &*Int::from_usize(self.all)?)?;
        attributes.set(name!("n_unnamed_fields"), &*Int::from_usize(self.all - named)?)?;
        attributes.set(name!("__match_args__"), &*self.visible_names.snapshot()?)
    }
}

/// # Safety
/// The description's fields end with a NULL name, and its strings outlast the class.
pub unsafe fn new_class(description: &PyStructSequence_Desc) -> PyResult<Owned<HeapType>> {
    // SAFETY: the caller's promise.
    let layout = unsafe { Layout::read(description) }?;
    let slot = |slot, value: *const c_void| PyType_Slot { slot, pfunc: value.cast_mut() };
    let mut slots = [
        slot(abi::Py_tp_dealloc, DEALLOCATE.map_or(ptr::null(), |function| function as _)),
        slot(abi::Py_tp_new, CONSTRUCT.map_or(ptr::null(), |function| function as _)),
        slot(abi::Py_tp_repr, REPR.map_or(ptr::null(), |function| function as _)),
        slot(abi::Py_tp_traverse, TRAVERSE.map_or(ptr::null(), |function| function as _)),
        slot(abi::Py_tp_doc, description.doc.cast()),
        slot(abi::Py_tp_methods, METHODS.as_ptr().cast()),
        slot(abi::Py_tp_members, layout.members.as_ptr().cast()),
        slot(0, ptr::null()),
    ];
    let spec = PyType_Spec {
        name: description.name,
        basicsize: layout.basic_size() as c_int,
        itemsize: size_of::<Field>() as c_int,
        flags: abi::Py_TPFLAGS_HAVE_GC as c_uint,
        slots: slots.as_mut_ptr(),
    };
    // SAFETY: each slot has what its number calls for, and the class copies the members.
    let class = unsafe { types::from_spec(None, None, &spec, Some(&TUPLE_TYPE)) }?;
    layout.publish(&class).map(|()| class)
}

/// Fills in and readies a static type that is all zeroes.
///
/// # Safety
/// As for [`new_class`], and nothing else is using the type.
pub unsafe fn initialize_class(class: &Type, description: &PyStructSequence_Desc) -> PyResult<()> {
    if class.reference_count() != 0 {
        return Err(indicator::bad_internal_call());
    }
    // SAFETY: the caller's promise.
    let (layout, slots) = unsafe { (Layout::read(description)?, &mut *class.as_type_ptr()) };
    (slots.tp_name, slots.tp_doc) = (description.name, description.doc);
    slots.tp_basicsize = layout.basic_size().cast_signed();
    slots.tp_itemsize = size_of::<Field>().cast_signed();
    (slots.tp_base, slots.tp_flags) = (TUPLE_TYPE.as_type_ptr(), abi::Py_TPFLAGS_HAVE_GC);
    (slots.tp_new, slots.tp_repr) = (CONSTRUCT, REPR);
    (slots.tp_dealloc, slots.tp_traverse) = (DEALLOCATE, TRAVERSE);
    slots.tp_methods = METHODS.as_ptr().cast_mut().cast();
    slots.tp_members = layout.members.as_ptr().cast_mut().cast();
    let published = class.ready().and_then(|()| layout.publish(class));
    types::keep_member_table(layout.members);
    published
}
