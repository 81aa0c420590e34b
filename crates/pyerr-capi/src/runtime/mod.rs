//! Start-up, threads, memory and reference counts.

mod lifecycle;
mod references;
