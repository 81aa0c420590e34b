//! Locks, threads and thread-specific storage. None of it needs the GIL.

mod locks;
mod storage;
mod threads;
