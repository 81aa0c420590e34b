//! Where things happen: the user's frames on the stack, and the events that they identify.

pub mod modules;
mod unwind;

use std::sync::{LazyLock, Mutex};

use hashbrown::HashMap;
use pyerr_records::Site;
use pyerr_runtime::watch::Call;
use unwind::Unwinder;

use crate::lock;
use crate::roles::{Intent, Role};
use crate::trail::Inside;

const MOST_FRAMES: usize = 32;

/// A call to one function from one stack. Each is made once, and lives for ever.
pub struct Event {
    pub id: u32,
    /// Empty for a place that is not an API call.
    pub function: &'static str,
    pub role: Role,
    /// An address within the current instruction of each of the user's frames, innermost first.
    pub stack: &'static [usize],
}

impl Event {
    /// What the user wrote, which for these functions is a macro.
    pub fn name(&self) -> &'static str {
        match self.function {
            "" => "a slot",
            "_Py_Dealloc" | "_Py_DecRef" => "Py_DECREF",
            "_Py_IncRef" => "Py_INCREF",
            "_PyObject_New" => "PyObject_New",
            "_PyObject_GC_New" => "PyObject_GC_New",
            "PyModule_Create2" => "PyModule_Create",
            "PyType_GenericAlloc" => "tp_alloc",
            other => other,
        }
    }

    pub fn site(&self) -> Site {
        let stack = self.stack.iter().filter_map(|&address| modules::locate(address)).collect();
        Site { function: if self.function.is_empty() { "" } else { self.name() }.to_owned(), stack }
    }

    /// How many frames, from the outermost, are at the same instruction in both events.
    pub fn shared_frames(&self, other: &Self) -> usize {
        self.stack.iter().rev().zip(other.stack.iter().rev()).take_while(|(a, b)| a == b).count()
    }
}

#[derive(Default)]
struct Places {
    unwinder: Unwinder,
    events: HashMap<&'static [usize], Vec<&'static Event>>,
    count: u32,
    stack: Vec<usize>,
}

static PLACES: LazyLock<Mutex<Places>> = LazyLock::new(Mutex::default);

impl Places {
    /// The event for `self.stack`.
    fn intern(&mut self, function: &'static str, role: impl FnOnce() -> Role) -> &'static Event {
        let known = self.events.get(self.stack.as_slice());
        if let Some(event) = known.into_iter().flatten().find(|event| event.function == function) {
            return event;
        }
        self.count += 1;
        let stack = &*self.stack.clone().leak();
        let event = Box::leak(Box::new(Event { id: self.count, function, role: role(), stack }));
        self.events.entry(stack).or_default().push(event);
        event
    }
}

/// Fills `stack` with `innermost` and the user's frames among `return_addresses`.
fn keep_user_frames(
    stack: &mut Vec<usize>,
    innermost: Option<usize>,
    return_addresses: impl Iterator<Item = usize>,
) {
    // A return address may belong to the next line, or after a call that never returns, the next function.
    let calls = return_addresses.map(|address| address.wrapping_sub(1));
    stack.clear();
    stack.extend(
        innermost.into_iter().chain(calls).filter(|&at| modules::is_users(at)).take(MOST_FRAMES),
    );
}

/// The event for a call to an export, and whether the user's code made it.
///
/// A tail call returns straight to the library. Within a method, that stands in for the lost frame.
/// Within a slot it cannot be told from one export's use of another, so only two kinds are watched.
pub fn of_call(call: &Call<'_>, inside: Inside) -> Option<(&'static Event, bool)> {
    let export = call.export;
    let has_trampoline = crate::roles::is_variadic(export);
    let places = &mut *lock(&PLACES);
    let frames = places.unwinder.frames().iter().filter(|frame| frame.slot > call.frame);
    let mut callers =
        frames.skip(has_trampoline.into()).map(|frame| frame.return_address).peekable();
    let is_direct = callers.peek().is_some_and(|&caller| !modules::is_library(caller));
    if !is_direct && export.module.starts_with("pyerr_runtime") {
        return None;
    }
    let lost_frame = match inside {
        Inside::Callback(method) if !is_direct => method.stack.first().copied(),
        _ => None,
    };
    keep_user_frames(&mut places.stack, lost_frame, callers);
    let event = places.intern(export.name, || Role::of(export));
    let is_watched = match inside {
        Inside::Call(outer) if !is_direct => {
            event.role.releases
                || (event.role.intent == Intent::Raise && outer.role.intent == Intent::Other)
        }
        _ => true,
    };
    is_watched.then_some((event, is_direct || lost_frame.is_some()))
}

/// The event for the start of a function that the library calls.
pub fn of_function(address: usize) -> &'static Event {
    capture(Some(address))
}

pub fn here() -> &'static Event {
    capture(None)
}

fn capture(innermost: Option<usize>) -> &'static Event {
    let places = &mut *lock(&PLACES);
    let callers = places.unwinder.frames().iter().map(|frame| frame.return_address);
    keep_user_frames(&mut places.stack, innermost, callers);
    places.intern("", Role::default)
}

/// The event for the code that a signal interrupted. It takes no lock.
pub fn interrupted() -> &'static Event {
    let mut stack = Vec::new();
    keep_user_frames(&mut stack, None, unwind::through_signal().into_iter());
    let event = Event { id: 0, function: "", role: Role::default(), stack: stack.leak() };
    Box::leak(Box::new(event))
}
