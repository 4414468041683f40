//! Files that are replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tagcore_model::session::Error;
use tempfile::NamedTempFile;

/// The most symbolic links in a row that are followed, as in Linux.
const MOST_LINKS: usize = 40;

/// The drafts that may still be on disk.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A file that can be written. The old file stays until [`commit`](Output::commit), and dropping this leaves no trace.
///
/// A symbolic link is followed. A device or a pipe is written directly.
#[derive(Debug)]
pub struct Output {
    name: PathBuf,
    sink: Sink,
}

#[derive(Debug)]
enum Sink {
    Device(File),
    /// The draft is made at the first write, so that work which is killed before then leaves nothing behind.
    Replacement {
        target: PathBuf,
        draft: Option<NamedTempFile>,
    },
}

impl Output {
    /// Checks that `path` can be written, or says why not.
    pub fn create(path: &Path) -> Result<Self, Error> {
        Ok(Output { name: path.to_owned(), sink: Sink::open(path).map_err(|cause| cannot_write(path, cause))? })
    }

    /// The path that it was created with.
    pub fn path(&self) -> &Path {
        &self.name
    }

    /// Whether it is a file on a disk, and no device or pipe.
    pub fn is_file(&self) -> bool {
        matches!(self.sink, Sink::Replacement { .. })
    }

    /// Removes every unfinished file, and then calls `exit` before another can be started. This is for a process that
    /// has been told to stop.
    pub fn abandon_all(exit: impl FnOnce()) {
        let drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
        drafts.iter().for_each(|draft| drop(fs::remove_file(draft)));
        exit();
    }

    /// A handle on the new file, to stream into.
    pub fn writer(&mut self) -> Result<File, Error> {
        self.sink.file(false).and_then(File::try_clone).map_err(|cause| cannot_write(&self.name, cause))
    }

    /// Writes `content` and commits. If it is `secret`, only the file's owner may read it.
    pub fn save(mut self, content: impl AsRef<[u8]>, secret: bool) -> Result<(), Error> {
        let written = self.sink.file(secret).and_then(|mut file| file.write_all(content.as_ref()));
        written.map_err(|cause| cannot_write(&self.name, cause))?;
        self.commit()
    }

    /// Puts what was written in the old file's place.
    pub fn commit(self) -> Result<(), Error> {
        let Sink::Replacement { target, draft: Some(draft) } = self.sink else { return Ok(()) };
        let replaced = draft.as_file().sync_all().and_then(|()| Ok(draft.persist(target)?));
        replaced.map(drop).map_err(|cause| cannot_write(&self.name, cause))
    }
}

impl Sink {
    fn open(path: &Path) -> io::Result<Self> {
        if let Ok(old) = fs::metadata(path) {
            // Opening without truncating refuses a folder, and a file that the user may not write.
            let file = File::options().write(true).open(path)?;
            if !old.is_file() {
                return Ok(Sink::Device(file));
            }
        }
        if path.file_name().is_none() || path.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(io::Error::other("this is not a file's name"));
        }
        let target = follow_links(std::path::absolute(path)?)?;
        draft_of(&target, false)?;
        Ok(Sink::Replacement { target, draft: None })
    }

    fn file(&mut self, secret: bool) -> io::Result<&File> {
        match self {
            Sink::Device(file) => Ok(file),
            Sink::Replacement { target, draft } => {
                let file = draft.take().map_or_else(|| draft_of(target, secret), Ok)?;
                Ok(draft.insert(file).as_file())
            }
        }
    }
}

fn draft_of(target: &Path, secret: bool) -> io::Result<NamedTempFile> {
    let mut drafts = DRAFTS.lock().unwrap_or_else(PoisonError::into_inner);
    let draft = empty_file_beside(target, secret)?;
    drafts.retain(|path| path.exists());
    drafts.push(draft.path().to_owned());
    Ok(draft)
}

/// An empty file beside `target`, with its mode. A secret one is private from the start.
fn empty_file_beside(target: &Path, secret: bool) -> io::Result<NamedTempFile> {
    let folder = target.parent().unwrap_or(target);
    let mut builder = tempfile::Builder::new();
    builder.prefix(".tagcore-");
    if secret {
        return builder.tempfile_in(folder);
    }
    let draft = builder.make_in(folder, |path| File::options().write(true).create_new(true).open(path))?;
    match fs::metadata(target) {
        Ok(old) => draft.as_file().set_permissions(old.permissions())?,
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => {}
        Err(cause) => return Err(cause),
    }
    Ok(draft)
}

fn follow_links(mut path: PathBuf) -> io::Result<PathBuf> {
    for _ in 0..MOST_LINKS {
        let Ok(link) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(link);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn cannot_write(path: &Path, cause: io::Error) -> Error {
    Error::refused(path.display(), format!("cannot write this file: {cause}"))
}
