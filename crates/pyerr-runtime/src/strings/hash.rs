//! The hash of str and bytes: SipHash-1-3, under the key that `PYTHONHASHSEED` selects.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

use siphasher::sip::SipHasher13;

/// What an object holds in place of a hash that nobody has asked for.
pub(super) const NOT_HASHED: isize = -1;

/// Chosen once for the process, since static strings keep their hashes from one run to the next.
static HASHER: LazyLock<SipHasher13> = LazyLock::new(|| {
    match std::env::var("PYTHONHASHSEED").ok().and_then(|seed| seed.parse().ok()) {
        Some(0) => SipHasher13::new(),
        Some(seed) => SipHasher13::new_with_key(&key_from_seed(seed)),
        None => SipHasher13::new_with_keys(
            RandomState::new().hash_one(0),
            RandomState::new().hash_one(1),
        ),
    }
});

/// Bytes from a linear congruential generator.
fn key_from_seed(mut state: u32) -> [u8; 16] {
    core::array::from_fn(|_| {
        state = state.wrapping_mul(214_013).wrapping_add(2_531_011);
        (state >> 16) as u8
    })
}

pub fn hash_bytes(bytes: &[u8]) -> isize {
    if bytes.is_empty() {
        return 0;
    }
    match HASHER.hash(bytes) as isize {
        NOT_HASHED => -2,
        hash => hash,
    }
}
