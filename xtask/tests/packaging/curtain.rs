//! Putting the build tree out of a command's reach, in a mount namespace of the command's own.

use std::ffi::{CStr, CString, c_int};
use std::io::{self, Write};
use std::os::unix::ffi::OsStringExt;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;
use std::ptr::null;
use std::sync::LazyLock;

use pyerr_toolchain::{Abi, Run, workspace};

/// Many containers allow no namespaces. There, what the loader and the files say must suffice.
static IS_POSSIBLE: LazyLock<bool> = LazyLock::new(|| {
    let outcome = hide_in_namespace(&mut Command::new("true")).read();
    // Past the capture of a test's output, so that this is always seen.
    let tell =
        |error: &_| _ = writeln!(io::stderr(), "note: the build tree stays visible: {error}");
    outcome.inspect_err(tell).is_ok()
});

/// The sources and all that is built from them, but not the fetched tools or libpython.
fn build_tree() -> impl Iterator<Item = PathBuf> {
    let sources =
        ["crates", "examples", "include", "xtask"].map(|name| workspace::root().join(name));
    let products = Abi::SUPPORTED.iter().flat_map(|abi| {
        ["checked", "debug", "headers", "release"].map(|name| abi.target_dir().join(name))
    });
    sources.into_iter().chain(products).filter(|folder| folder.is_dir())
}

/// Makes those folders look empty to `command`.
pub fn hide_build_tree(command: &mut Command) {
    if *IS_POSSIBLE {
        hide_in_namespace(command);
    }
}

fn hide_in_namespace(command: &mut Command) -> &mut Command {
    let to_c = |folder: PathBuf| CString::new(folder.into_os_string().into_vec());
    let folders: Vec<_> = build_tree().flat_map(to_c).collect();
    // SAFETY: these only read the process's identity.
    let [user, group] =
        unsafe { [libc::geteuid(), libc::getegid()] }.map(|id| format!("{id} {id} 1"));
    // SAFETY: after the fork this makes only system calls, on memory that it owns.
    unsafe {
        command.pre_exec(move || {
            if libc::unshare(libc::CLONE_NEWNS) != 0 {
                check(libc::unshare(libc::CLONE_NEWUSER | libc::CLONE_NEWNS))?;
                write_setting(c"/proc/self/setgroups", "deny")?;
                write_setting(c"/proc/self/uid_map", &user)?;
                write_setting(c"/proc/self/gid_map", &group)?;
            }
            // First of all, so that no other process sees the mounts.
            let private = libc::MS_REC | libc::MS_PRIVATE;
            check(libc::mount(null(), c"/".as_ptr(), null(), private, null()))?;
            let tmpfs = c"tmpfs".as_ptr();
            folders.iter().try_for_each(|folder| {
                check(libc::mount(tmpfs, folder.as_ptr(), tmpfs, libc::MS_RDONLY, null())).map(drop)
            })
        })
    }
}

fn write_setting(file: &CStr, text: &str) -> io::Result<()> {
    // SAFETY: the name is terminated, and the length is the text's. The exec closes the file.
    unsafe {
        let file = check(libc::open(file.as_ptr(), libc::O_WRONLY | libc::O_CLOEXEC))?;
        check(libc::write(file, text.as_ptr().cast(), text.len()) as c_int).map(drop)
    }
}

fn check(result: c_int) -> io::Result<c_int> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(result) }
}

#[test]
fn the_headers_are_hidden_from_the_command_alone() {
    let header = workspace::include_dir().join("pyerr.h");
    let mut cat = Command::new("cat");
    hide_build_tree(cat.arg(&header));
    assert_eq!(cat.read().is_err(), *IS_POSSIBLE);
    assert!(header.exists());
}
