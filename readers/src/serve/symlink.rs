//! The symbolic link by which clients find a pseudo-terminal.

use std::path::{Path, PathBuf};
use std::{fs, io};

use tagcore_formats::Error;

/// A link that is removed when this is dropped, unless something else has taken its place.
#[derive(Debug)]
pub(super) struct Symlink {
    path: PathBuf,
    terminal: PathBuf,
}

impl Symlink {
    /// Makes the link. The only thing that it replaces is the link of a server that was killed.
    pub fn create(path: &Path, terminal: PathBuf) -> Result<Self, Error> {
        let refuse = |cause: io::Error| match cause.kind() {
            io::ErrorKind::AlreadyExists => Error::refused(
                path.display(),
                "this exists, and may be a running server's link; remove it, or choose another name",
            ),
            _ => Error::refused(path.display(), format!("cannot make this link: {cause}")),
        };
        if fs::read_link(path).is_ok_and(|old| is_stale(&old, &terminal)) {
            fs::remove_file(path).map_err(refuse)?;
        }
        std::os::unix::fs::symlink(&terminal, path).map_err(refuse)?;
        Ok(Symlink { path: path.to_owned(), terminal })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// Whether `old` names a pseudo-terminal that has been closed. `ours` may have been given its number since.
fn is_stale(old: &Path, ours: &Path) -> bool {
    let stem = |path: &Path| path.to_string_lossy().trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    old == ours || stem(old) == stem(ours) && !old.exists()
}

impl Drop for Symlink {
    fn drop(&mut self) {
        if fs::read_link(&self.path).is_ok_and(|target| target == self.terminal) {
            let _ = fs::remove_file(&self.path);
        }
    }
}
