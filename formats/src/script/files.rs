//! Where the parts that a script includes come from.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// A store of files. A test or a fuzzer brings its own, so that a script cannot reach the disk.
pub trait Files {
    /// The one name of the file at `path`, however that is spelled.
    fn identify(&self, path: &Path) -> io::Result<PathBuf>;

    /// The content of the file that [`identify`](Files::identify) has named.
    fn open(&self, identity: &Path) -> io::Result<Box<dyn Read + '_>>;
}

/// The file system.
pub struct Disk;

impl Files for Disk {
    fn identify(&self, path: &Path) -> io::Result<PathBuf> {
        fs::canonicalize(path)
    }

    fn open(&self, identity: &Path) -> io::Result<Box<dyn Read + '_>> {
        // A pipe or a terminal would keep the script waiting for good.
        if !fs::metadata(identity)?.is_file() {
            return Err(io::Error::other("only an ordinary file can be included"));
        }
        Ok(Box::new(File::open(identity)?))
    }
}

/// Files in memory, each with its name.
impl Files for Vec<(&str, &[u8])> {
    fn identify(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(path.into())
    }

    fn open(&self, identity: &Path) -> io::Result<Box<dyn Read + '_>> {
        let (_, content) = self.iter().find(|(name, _)| Path::new(name) == identity).ok_or(io::ErrorKind::NotFound)?;
        Ok(Box::new(*content))
    }
}
