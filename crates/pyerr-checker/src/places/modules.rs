//! The executable and the shared libraries that are loaded, and which of them are the user's.

use core::ffi::{CStr, c_int, c_void};
use core::ops::Range;
use core::sync::atomic::{AtomicBool, Ordering};
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{self, Path};
use std::sync::LazyLock;

use pyerr_records::Address;

const SYSTEM_LIBRARIES: [&str; 6] =
    ["ld-linux", "libc.so", "libgcc_s.so", "libm.so", "libpthread.so", "linux-vdso"];

/// Set when the executable is the `pyerr` command, running a script.
static IS_HOSTED: AtomicBool = AtomicBool::new(false);
static LIBRARY: LazyLock<Range<usize>> = LazyLock::new(|| {
    let own = loaded().into_iter().find(|module| module.owner == Owner::Library);
    own.map_or(0..0, |module| module.span)
});
static NOT_USERS: LazyLock<Vec<Range<usize>>> = LazyLock::new(|| {
    let others = loaded().into_iter().filter(|module| module.owner != Owner::User);
    others.map(|module| module.span).collect()
});

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    User,
    Library,
    System,
}

pub struct Module {
    pub owner: Owner,
    /// Its static variables, and the calling thread's thread-local ones.
    pub variables: Vec<Range<usize>>,
    /// Empty for the executable.
    name: Box<Path>,
    base: usize,
    span: Range<usize>,
}

impl Module {
    /// # Safety
    /// `info` is the loader's description of a module.
    unsafe fn new(info: &libc::dl_phdr_info) -> Self {
        // SAFETY: the caller's promise.
        let (name, headers) = unsafe {
            let headers = core::slice::from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into());
            (Path::new(OsStr::from_bytes(CStr::from_ptr(info.dlpi_name).to_bytes())), headers)
        };
        let base = info.dlpi_addr as usize;
        let (mut span, mut variables) = (Range { start: usize::MAX, end: 0 }, Vec::new());
        for header in headers {
            let from = |start| start..start + header.p_memsz as usize;
            if header.p_type == libc::PT_LOAD {
                let segment = from(base + header.p_vaddr as usize);
                span = span.start.min(segment.start)..span.end.max(segment.end);
                variables.extend((header.p_flags & libc::PF_W != 0).then_some(segment));
            } else if header.p_type == libc::PT_TLS && !info.dlpi_tls_data.is_null() {
                variables.push(from(info.dlpi_tls_data.addr()));
            }
        }
        let file_name = name.file_name().unwrap_or_default().as_bytes();
        let is_system =
            SYSTEM_LIBRARIES.iter().any(|system| file_name.starts_with(system.as_bytes()))
                || (file_name.is_empty() && IS_HOSTED.load(Ordering::Relaxed));
        let owner = match is_system {
            _ if span.contains(&(&raw const IS_HOSTED).addr()) => Owner::Library,
            true => Owner::System,
            false => Owner::User,
        };
        Self { owner, variables, name: name.into(), base, span }
    }
}

pub fn loaded() -> Vec<Module> {
    unsafe extern "C" fn add(info: *mut libc::dl_phdr_info, _: usize, list: *mut c_void) -> c_int {
        // SAFETY: the loader passes a description, and the list that it was given.
        unsafe { (*list.cast::<Vec<Module>>()).push(Module::new(&*info)) };
        0
    }
    let mut modules = Vec::new();
    // SAFETY: `add` takes the argument as what it is.
    unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut modules).cast()) };
    modules
}

/// Must come before the first API call.
pub fn disown_executable() {
    IS_HOSTED.store(true, Ordering::Relaxed);
}

pub fn is_library(address: usize) -> bool {
    LIBRARY.contains(&address)
}

pub fn is_users(address: usize) -> bool {
    !NOT_USERS.iter().any(|span| span.contains(&address))
}

/// An address in a form that means something to another process.
pub fn locate(address: usize) -> Option<Address> {
    let module = loaded().into_iter().find(|module| module.span.contains(&address))?;
    let is_executable = module.name.as_os_str().is_empty();
    let path = if is_executable { std::env::current_exe() } else { path::absolute(&module.name) };
    Some(Address { module: path.ok()?.into(), offset: (address - module.base) as u64 })
}
