//! Recordings that can be replayed: `tagcore-formats` reads them, and `tagcore-readers` plays them.

use std::fs::{self, File};
use std::io::{Read, Seek};
use std::path::Path;

use tagcore_formats::recording::Content;
use tagcore_formats::{Error, Observer};
use tagcore_model::Air;
use tagcore_sim::Engine;

/// An open recording that has been checked to its end. It is streamed, and never held whole.
pub struct Recording<'a> {
    name: String,
    content: Content<'a>,
}

impl<'a> Recording<'a> {
    /// Opens a file, whose content tells its format, to be played at tags of this air interface.
    ///
    /// `signal` names the one in a VCD file or a sigrok session that holds the pauses or the envelope. `progress`
    /// gets the work done and its total.
    pub fn open(path: &Path, air: Air, signal: Option<&str>, progress: impl FnMut(u64, u64)) -> Result<Self, Error> {
        let name = path.display().to_string();
        if !fs::metadata(path).map_err(|cause| Error::refused(&name, cause))?.is_file() {
            return Err(Error::refused(
                name,
                "a recording must be an ordinary file, because it is read more than once",
            ));
        }
        Recording::read(&name, File::open(path).map_err(|cause| Error::refused(&name, cause))?, air, signal, progress)
    }

    /// The same from any input. Messages call it `name`.
    pub fn read(
        name: &str,
        input: impl Read + Seek + 'a,
        air: Air,
        signal: Option<&str>,
        mut progress: impl FnMut(u64, u64),
    ) -> Result<Self, Error> {
        let content = Content::check(input, air, signal, &mut progress);
        Ok(Recording { name: name.into(), content: content.map_err(|cause| Error::refused(name, cause))? })
    }

    /// Plays it at the tags in `engine`, which must be fresh from
    /// [`Setup::without_field`](tagcore_sim::Setup::without_field).
    pub fn replay(&mut self, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
        tagcore_readers::replay::play(&self.name, &mut self.content, engine, observer)
    }

    /// What was guessed in reading it. After a replay, also the frames that were left out of that.
    pub fn notes(&self) -> Vec<String> {
        self.content.notes()
    }
}
