//! Start-up, threads, memory and reference counts.

mod allocation;
mod collector;
mod fatal_errors;
mod lifecycle;
mod memory;
mod references;
mod synchronization;
mod threads;
