//! Struct sequences: tuples whose items have names, and which may keep further fields out of sight.

mod class;

use pyerr_runtime::prelude::*;
use pyerr_runtime::types::bind_arguments;
use pyerr_runtime::values::TUPLE_TYPE;

pub use class::{initialize_class, new_class};

/// A tuple, and after its items the hidden fields, which its class counts in `tp_basicsize`.
#[repr(transparent)]
pub struct StructSequence(Tuple);

view!(StructSequence: Tuple, |object| class::is_struct_sequence(object.class()));

/// How many fields a class has, as its attributes say.
#[derive(Clone, Copy)]
struct Counts {
    all: usize,
    visible: usize,
    unnamed: usize,
}

impl Counts {
    fn of(class: &Type) -> PyResult<Self> {
        let count = |name: &Str| {
            let missed = || raise!(TypeError, "Missed attribute '{}' of type {}", name, class);
            let count = class.dict()?.get(name)?.ok_or_else(missed)?;
            count.index()?.to_c("size_t")
        };
        Ok(Self {
            all: count(name!("n_fields"))?,
            visible: count(name!("n_sequence_fields"))?,
            unnamed: count(name!("n_unnamed_fields"))?,
        })
    }
}

impl StructSequence {
    /// An instance whose fields are all empty.
    pub fn unfilled(class: &Type) -> PyResult<Owned<Self>> {
        class.allocate(Counts::of(class)?.visible)
    }

    /// The visible fields, then the hidden ones.
    pub fn fields(&self) -> &[Field] {
        let hidden_size = self.class().instance_size(0) - TUPLE_TYPE.instance_size(0);
        let count = self.len() + hidden_size / size_of::<Field>();
        // SAFETY: the class's size makes room for the hidden fields after the items.
        unsafe { core::slice::from_raw_parts(self.items().as_ptr(), count) }
    }

    /// The name of each field that has one, in order.
    fn names(&self) -> impl Iterator<Item = &'static CStr> + use<> {
        // SAFETY: the table lasts as long as the class, and so outlasts this instance's methods.
        unsafe { Member::table(self.class().slots().tp_members) }.map(Member::name)
    }

    /// The fields from `start` on, each with its name.
    fn named_from(&self, start: usize) -> PyResult<impl Iterator<Item = (&'static CStr, &Field)>> {
        let names = self.names().skip(start.saturating_sub(Counts::of(self.class())?.unnamed));
        Ok(names.zip(self.fields().iter().skip(start)))
    }

    fn construct(
        class: &Type,
        arguments: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<Owned<Self>> {
        let [items, extras] =
            bind_arguments("structseq", ["sequence", "dict"], 1, 2, arguments, keywords)?;
        let items =
            items.unwrap_or_else(none).to_list_or_tuple(&"constructor requires a sequence")?;
        let (items, name) = (items.to_tuple()?, Clipped(class, 500));
        let extras = extras.map(Owned::downcast_into::<Dict>).transpose();
        let extras = extras
            .map_err(|_| raise!(TypeError, "{}() takes a dict as second arg, if any", name))?;
        check_length(class, items.len())?;

        let this = Self::unfilled(class)?;
        this.fields().iter().zip(items.items()).for_each(|(field, item)| field.set(item.get()));
        let extras = extras.map_or_else(Dict::new, |extras| extras.copy())?;
        for (name, field) in this.named_from(items.len())? {
            field.set(extras.remove(&*Str::from_utf8(name.to_bytes())?)?.unwrap_or_else(none));
        }
        if !extras.is_empty() {
            return Err(raise!(TypeError, "{}() got duplicate or unexpected field name(s)", name));
        }
        Ok(this)
    }

    /// As in libpython, an unnamed field takes the name of the next.
    fn repr(&self) -> PyResult<Owned<Str>> {
        let (mut text, mut names) = (Text::new(), self.names());
        write_text!(text, "{}(", self.class())?;
        for (index, item) in self.as_slice().iter().enumerate() {
            let name = names.next().ok_or_else(|| {
                let class = Clipped(self.class(), 500);
                raise!(
                    SystemError,
                    "In structseq_repr(), member {} name is NULL for type {}",
                    index,
                    class
                )
            })?;
            write_text!(text, "{}{}={}", if index == 0 { "" } else { ", " }, name, ReprOf(item))?;
        }
        text.push_char(')');
        text.finish()
    }

    fn reduce(&self) -> PyResult<Owned<Tuple>> {
        let hidden = Dict::new()?;
        for (name, field) in self.named_from(self.len())? {
            hidden.set(&*Str::from_utf8(name.to_bytes())?, &field.get().unwrap_or_else(none))?;
        }
        Tuple::new(&[self.class(), &*Tuple::new(&[&*Tuple::new(self.as_slice())?, &hidden])?])
    }

    fn replace(&self, arguments: &Tuple, changes: Option<&Dict>) -> PyResult<Owned<Self>> {
        if !arguments.is_empty() {
            return Err(raise!(TypeError, "__replace__() takes no positional arguments"));
        }
        if Counts::of(self.class())?.unnamed > 0 {
            return Err(raise!(
                TypeError,
                "__replace__() is not supported for {} because it has unnamed field(s)",
                Clipped(self.class(), 500)
            ));
        }
        let (copy, changes) =
            (Self::unfilled(self.class())?, changes.map_or_else(Dict::new, Dict::copy)?);
        for ((name, old), new) in self.named_from(0)?.zip(copy.fields()) {
            new.set(changes.remove(&*Str::from_utf8(name.to_bytes())?)?.or_else(|| old.get()));
        }
        if !changes.is_empty() {
            return Err(raise!(
                TypeError,
                "Got unexpected field name(s): {}",
                ReprOf(&*changes.keys()?)
            ));
        }
        Ok(copy)
    }
}

fn check_length(class: &Type, given: usize) -> PyResult<()> {
    let Counts { all, visible, .. } = Counts::of(class)?;
    let (relation, bound) = match given {
        _ if (visible..=all).contains(&given) => return Ok(()),
        _ if visible == all => ("a", all),
        _ if given < visible => ("an at least", visible),
        _ => ("an at most", all),
    };
    let class = Clipped(class, 500);
    Err(raise!(
        TypeError,
        "{}() takes {} {}-sequence ({}-sequence given)",
        class,
        relation,
        bound,
        given
    ))
}

impl Container for StructSequence {
    fn traverse(&self, visitor: Visitor) -> Visit {
        if self.class().as_heap().is_some() {
            visitor.object(self.class())?;
        }
        self.fields().iter().try_for_each(|field| visitor.field(field))
    }

    fn clear(&self) {
        self.fields().iter().for_each(Field::clear);
    }
}
