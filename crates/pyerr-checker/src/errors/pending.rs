//! The error that is set, and the call that set it.

use std::sync::{LazyLock, Mutex};

use hashbrown::HashMap;
use pyerr_runtime::prelude::*;
use pyerr_runtime::thread;

use crate::lock;
use crate::objects::{class_name, ledger, quarantine};
use crate::places::Event;

const LONGEST_MESSAGE: usize = 100;

/// The setting of an error of one class by one event. Its first message stands for all of them.
pub struct Raise {
    pub event: &'static Event,
    pub class: String,
    message: Option<String>,
    /// A MemoryError or a KeyboardInterrupt, which no other error should replace.
    pub is_critical: bool,
}

static RAISES: LazyLock<Mutex<HashMap<(u32, usize), &'static Raise>>> =
    LazyLock::new(Mutex::default);

impl Raise {
    fn of(error: &Object, event: &'static Event) -> &'static Self {
        let key = (event.id, error.class().as_ptr().addr());
        if let Some(known) = lock(&RAISES).get(&key) {
            return known;
        }
        let is_critical = error.is_a(&exc::MemoryError) || error.is_a(&exc::KeyboardInterrupt);
        let raise = Self {
            event,
            class: class_name(error.class()),
            message: message_of(error),
            is_critical,
        };
        let raise = Box::leak(Box::new(raise));
        lock(&RAISES).insert(key, raise);
        raise
    }

    /// The text for the place of the raise.
    pub fn label(&self) -> String {
        let message = self.message.as_ref().map(|message| format!(": {message}"));
        format!("{{}} sets {}{}", self.class, message.unwrap_or_default())
    }
}

/// The only argument of an exception, if that is a str. Unlike `str()`, this runs no code.
fn message_of(error: &Object) -> Option<String> {
    let arguments = error.downcast::<Exception>()?.args.get()?;
    let [only] = arguments.downcast::<Tuple>()?.items() else { return None };
    let only = only.get()?;
    let text = only.downcast::<Str>()?;
    let characters = text
        .code_points()
        .map(|point| char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER));
    Some(
        characters
            .take(LONGEST_MESSAGE)
            .chain((text.len() > LONGEST_MESSAGE).then_some('…'))
            .collect(),
    )
}

#[derive(Clone, Copy)]
pub struct Pending {
    /// The instance's. The quarantine keeps another from taking its place.
    pub address: usize,
    pub raise: &'static Raise,
    /// Whether it has been out of the indicator, by `PyErr_GetRaisedException` or `PyErr_Fetch`.
    pub was_set_aside: bool,
}

impl Pending {
    /// The error that is set. If it was not seen before, `suspect` is taken to have set it.
    pub fn find(suspect: &'static Event) -> Option<Self> {
        let state = thread::try_current()?;
        indicator::settle(state);
        // SAFETY: the state is this thread's, and its error is an object, dead or alive.
        let error = unsafe { Object::from_ptr((*state.as_ptr()).current_exception) }?;
        let address = error.as_ptr().addr();
        let history = ledger::with(address, |entry| (entry.raise, entry.set_aside_by.is_some()));
        let (known, was_set_aside) = history.unwrap_or_default();
        if known.is_none() && quarantine::holds(error) {
            return None;
        }
        let raise = known.unwrap_or_else(|| Raise::of(error, suspect));
        ledger::with(address, |entry| entry.raise = Some(raise));
        Some(Self { address, raise, was_set_aside })
    }
}
