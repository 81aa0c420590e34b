//! Times the C programs in `workloads/` on libpyerr and on the libraries that it is compared with.

pub mod chart;
pub mod libraries;
pub mod measure;
pub mod page;
pub mod process;
pub mod table;
pub mod targets;
pub mod workload;
