//! Each thread's state, and the lock that lets one thread run at a time.

mod current;
pub mod gil;
mod state;

pub use current::{current, missing_state, try_current};
pub use state::ThreadState;
