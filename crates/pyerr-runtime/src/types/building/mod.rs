//! Making a class: from a static struct, from a spec, or by calling `type`.

mod by_call;
mod declared_slots;
mod inheritance;
mod layout;
mod namespace;
mod order;
mod ready;
mod spec;
mod static_types;
mod subclasses;

pub(super) use by_call::construct_class;
pub use by_call::new_class;
pub(super) use layout::layout_base;
pub(super) use namespace::is_built_in_new;
pub(super) use order::{linearize, resolution_order};
pub(crate) use ready::{prepare_builtin, release_builtin};
pub use spec::from_spec;
pub use static_types::keep_member_table;
pub(crate) use static_types::{has_static_types, release_member_tables, release_static_types};
