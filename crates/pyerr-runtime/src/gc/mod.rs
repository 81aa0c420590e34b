//! The cycle collector.

mod collect;
mod container;
mod list;

pub use collect::{collect, collect_if_due, is_due, is_enabled, set_enabled};
pub(crate) use collect::{collect_at_exit, has_survivors, reset};
pub use container::{Container, Visit, Visitor};
pub(crate) use list::{Link, mark_finalized, postpone, resume};
pub use list::{is_collectable, is_finalized, is_tracked, track, untrack};
