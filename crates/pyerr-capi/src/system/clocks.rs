//! Reading clocks, in nanoseconds.

use pyerr_runtime::abi::PyTime_t;
use pyerr_runtime::prelude::*;

const SECOND: PyTime_t = 1_000_000_000;

/// Linux always has these clocks, and keeps their readings within 64 bits, so this cannot fail.
fn read(clock: libc::clockid_t, result: Out<PyTime_t>) -> c_int {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the struct is ours to fill.
    let status = unsafe { libc::clock_gettime(clock, &mut time) };
    result.write(time.tv_sec.saturating_mul(SECOND).saturating_add(time.tv_nsec));
    status
}

/// Stores the time since 1970.
#[export]
fn PyTime_Time(result: Out<PyTime_t>) -> c_int {
    read(libc::CLOCK_REALTIME, result)
}

/// As `PyTime_Time`, for a thread that need not hold the GIL.
#[export]
fn PyTime_TimeRaw(result: Out<PyTime_t>) -> c_int {
    read(libc::CLOCK_REALTIME, result)
}

/// Stores the reading of a clock that never goes back.
#[export]
fn PyTime_Monotonic(result: Out<PyTime_t>) -> c_int {
    read(libc::CLOCK_MONOTONIC, result)
}

/// As `PyTime_Monotonic`, for a thread that need not hold the GIL.
#[export]
fn PyTime_MonotonicRaw(result: Out<PyTime_t>) -> c_int {
    read(libc::CLOCK_MONOTONIC, result)
}

/// Stores the reading of the finest clock for short intervals.
#[export]
fn PyTime_PerfCounter(result: Out<PyTime_t>) -> c_int {
    read(libc::CLOCK_MONOTONIC, result)
}

/// As `PyTime_PerfCounter`, for a thread that need not hold the GIL.
#[export]
fn PyTime_PerfCounterRaw(result: Out<PyTime_t>) -> c_int {
    read(libc::CLOCK_MONOTONIC, result)
}

/// A reading in seconds. Whole seconds are exact.
#[export]
fn PyTime_AsSecondsDouble(time: PyTime_t) -> f64 {
    if time % SECOND == 0 { (time / SECOND) as f64 } else { time as f64 / 1e9 }
}
