//! Walks from an exception to its causes, contexts and members, without recursion.

use std::collections::HashSet;
use std::ops::Range;

use pyerr_runtime::exceptions::lazy;
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;

use super::layout::MOST_MEMBERS;
use super::stack::{Limit, Stack};
use super::summary::Summary;
use crate::printing::{Link, unless_none};

/// All that is printed about an exception. The first node is its own.
pub struct Report {
    pub(super) nodes: Vec<Node>,
}

/// One appearance of an exception. Nodes refer to each other by index, and form a tree.
pub(super) struct Node {
    value: Owned,
    pub stack: Stack,
    pub summary: Summary,
    pub earlier: Option<(Link, usize)>,
    /// `None` unless the exception is a group.
    pub members: Option<Members>,
}

#[derive(Clone, Default)]
pub(super) struct Members {
    pub nodes: Range<usize>,
    /// Also counts those that are not shown, and so may have no node.
    pub count: usize,
}

/// How much of a report will be written.
#[derive(Clone, Copy)]
pub struct Extent {
    pub frames: Limit,
    /// Of each group.
    pub members: usize,
}

impl Extent {
    /// What [`Report::write`] needs.
    pub fn boxed(frames: Limit) -> Self {
        Self { frames, members: MOST_MEMBERS }
    }
}

/// The traceback of an exception, or of `None`, which stands for no exception.
pub fn traceback_of(value: &Object) -> PyResult<Option<Owned>> {
    match value.downcast::<Exception>() {
        Some(exception) => Ok(exception.traceback.get()),
        None if value.is_none() => Ok(None),
        None => Err(not_an_exception(value)),
    }
}

fn not_an_exception(value: &Object) -> Raised {
    match value.class().name() {
        Ok(name) => raise!(TypeError, "Exception expected for value, {} found", name),
        Err(raised) => raised,
    }
}

/// Fails as libpython does, on the first attribute of an exception that it reads.
fn expect_exception<'a>(value: &'a Object, first_read: &Str) -> PyResult<&'a Exception> {
    value
        .downcast()
        .ok_or_else(|| value.attribute(first_read).err().unwrap_or_else(|| not_an_exception(value)))
}

impl Report {
    pub fn capture(value: &Object, traceback: Option<Owned>, extent: Extent) -> PyResult<Self> {
        let mut walk =
            Walk { nodes: Vec::new(), unvisited: Vec::new(), seen: Seen::default(), extent };
        walk.add(value, traceback)?;
        // The newest node goes first. The order decides where a shared cause is shown.
        while let Some(index) = walk.unvisited.pop() {
            let value = walk.nodes[index].value.clone();
            if !value.is_none() {
                let exception = expect_exception(&value, name!("__suppress_context__"))?;
                walk.nodes[index].earlier = walk.add_predecessor(exception)?;
                walk.nodes[index].members = walk.add_members(exception)?;
            }
        }
        Ok(Self { nodes: walk.nodes })
    }
}

struct Walk {
    nodes: Vec<Node>,
    unvisited: Vec<usize>,
    seen: Seen,
    extent: Extent,
}

/// The exceptions that were met. They are hashed only when one has a cause or context to look up.
#[derive(Default)]
struct Seen {
    hashed: HashSet<*mut abi::PyObject>,
    recent: Vec<*mut abi::PyObject>,
}

impl Seen {
    fn unless_met(&mut self, field: &Field) -> PyResult<Option<Owned>> {
        let Some(other) = unless_none(field.get()) else { return Ok(None) };
        self.hashed.try_reserve(self.recent.len()).map_err(|_| indicator::no_memory())?;
        self.hashed.extend(self.recent.drain(..));
        Ok((!self.hashed.contains(&other.as_ptr())).then_some(other))
    }
}

impl Walk {
    fn add(&mut self, value: &Object, traceback: Option<Owned>) -> PyResult<usize> {
        let index = self.nodes.len();
        let stack = Stack::capture(traceback.as_deref(), self.extent.frames)?;
        let summary = Summary::capture(value, traceback.as_deref().and_then(Object::downcast))?;
        self.nodes.try_push(Node {
            value: value.owned(),
            stack,
            summary,
            earlier: None,
            members: None,
        })?;
        self.unvisited.try_push(index)?;
        self.seen.recent.try_push(value.as_ptr())?;
        Ok(index)
    }

    fn add_related(&mut self, value: &Object) -> PyResult<usize> {
        self.add(value, expect_exception(value, name!("__traceback__"))?.traceback.get())
    }

    fn add_predecessor(&mut self, exception: &Exception) -> PyResult<Option<(Link, usize)>> {
        let (link, earlier) = match (
            self.seen.unless_met(&exception.cause)?,
            self.seen.unless_met(&exception.context)?,
        ) {
            (Some(cause), _) => (Link::Cause, cause),
            (None, Some(context)) if exception.suppress_context.get() == 0 => {
                (Link::Context, context)
            }
            _ => return Ok(None),
        };
        Ok(Some((link, self.add_related(&earlier)?)))
    }

    fn add_members(&mut self, exception: &Exception) -> PyResult<Option<Members>> {
        if !exception.is_a(&exc::BaseExceptionGroup) {
            return Ok(None);
        }
        let (first, mut count) = (self.nodes.len(), 0);
        for member in exception.attribute(name!("exceptions"))?.iterate()? {
            let member = member?;
            count += 1;
            if count > self.extent.members && is_inert(&member) {
                self.seen.recent.try_push(member.as_ptr())?;
            } else {
                self.add_related(&member)?;
            }
        }
        Ok(Some(Members { nodes: first..self.nodes.len(), count }))
    }
}

/// Whether capturing `value` would run no foreign code and lead to no other exception. libpython
/// captures even the members that it does not show.
fn is_inert(value: &Object) -> bool {
    value.downcast::<Exception>().is_some_and(|exception| {
        let links = [&exception.traceback, &exception.cause, &exception.context];
        lazy::plain_builtin(exception.class()).is_some()
            && !exception.dict.is_set()
            && !links.into_iter().any(Field::is_set)
            && exception.message().is_some()
    })
}
