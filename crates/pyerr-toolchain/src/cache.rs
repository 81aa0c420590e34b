//! Folders of build products that are made once, and survive interruption and concurrent runs.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::ErrorKind;
use std::os::unix::fs::symlink;
use std::path::Path;

use anyhow::{Context, Result};

/// Condenses everything that a product is made from.
pub fn digest(inputs: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    inputs.hash(&mut hasher);
    hasher.finish()
}

/// Has `make` fill an empty `dir`, unless it was completely filled before under the same `key`.
pub fn refresh(dir: &Path, key: u64, make: impl FnOnce() -> Result<()>) -> Result<()> {
    let _lock = lock(dir).with_context(|| format!("cannot write to {}", dir.display()))?;
    let stamp = dir.join(".complete");
    if fs::read(&stamp).is_ok_and(|stored| stored == key.to_le_bytes()) {
        return Ok(());
    }
    // The stamp goes first and returns last, so a folder that has one is whole.
    if stamp.exists() {
        fs::remove_file(&stamp)?;
    }
    fs::remove_dir_all(dir)?;
    fs::create_dir(dir)?;
    make()?;
    Ok(fs::write(stamp, key.to_le_bytes())?)
}

fn lock(dir: &Path) -> Result<File> {
    fs::create_dir_all(dir.parent().context("it has no parent")?)?;
    let file = File::create(dir.with_added_extension("lock"))?;
    file.lock()?;
    fs::create_dir_all(dir)?;
    Ok(file)
}

/// Makes a symbolic link whose target never changes, and the folders above it.
pub fn ensure_link(target: impl AsRef<Path>, link: &Path) -> Result<()> {
    let folder = link.parent().context("a link needs a folder")?;
    match fs::create_dir_all(folder).and_then(|()| symlink(target, link)) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(()),
        result => result.with_context(|| format!("cannot create {}", link.display())),
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    use std::thread;

    use super::*;

    #[test]
    fn a_folder_is_made_once_for_each_key_however_many_ask() {
        let scratch = tempfile::tempdir().unwrap();
        let made = AtomicUsize::new(0);
        let make = || {
            made.fetch_add(1, Relaxed);
            Ok(())
        };
        for key in [1, 1, 2] {
            thread::scope(|scope| {
                for _ in 0..4 {
                    scope.spawn(|| refresh(&scratch.path().join("product"), key, make).unwrap());
                }
            });
        }
        assert_eq!(made.into_inner(), 2);
    }

    #[test]
    fn a_half_made_folder_is_made_again_from_nothing() {
        let scratch = tempfile::tempdir().unwrap();
        let dir = scratch.path().join("product");
        let interrupted = refresh(&dir, 1, || {
            fs::write(dir.join("half"), "")?;
            anyhow::bail!("interrupted")
        });
        assert!(interrupted.is_err());
        refresh(&dir, 1, || Ok(fs::write(dir.join("whole"), "")?)).unwrap();
        assert!(dir.join("whole").exists() && !dir.join("half").exists());
    }
}
