//! The module, with the user's keys: selects a tag, and keeps it selected.

use std::path::Path;
use std::thread;
use std::time::Duration;

use tagcore_formats::Error;
use tagcore_formats::image::Dump;
use tagcore_model::{Chip, Memory};

use crate::activate::CASCADE_TAG;
use crate::sl060::codes::{Status, Wake};
use crate::sl060::driver::Sl060;
use crate::sl060::error::Error as ModuleError;

/// How long the field stays off, and how long tags then get to start.
pub(super) const SETTLE: Duration = Duration::from_millis(5);

/// A key that the user has given.
#[derive(Clone, Copy)]
pub enum Key {
    /// For a sector of a MIFARE Classic.
    Classic([u8; 6]),
    /// For 3DES authentication.
    TripleDes([u8; 16]),
}

/// The tag that is selected.
pub(super) struct Selected {
    pub uid: Vec<u8>,
    /// The module tells it only for a UID of four bytes.
    pub sak: Option<u8>,
}

/// `None` if the card refused or was silent. A fault of the module or the line stays an error.
pub(super) fn attempt<T>(outcome: Result<T, ModuleError>) -> Result<Option<T>, Error> {
    match outcome {
        Err(ModuleError::Status { status, .. }) if status != Status::RF_DAMAGED => Ok(None),
        other => Ok(Some(other?)),
    }
}

pub(super) fn no_tag() -> Error {
    Error::Finding("no tag answers".into())
}

/// The module, and what the user allows.
pub struct Session {
    /// The driver.
    pub module: Sl060,
    /// The keys to try.
    pub keys: Vec<Key>,
    /// Writes that may not be undone are allowed.
    pub irreversible: bool,
    /// Takes each warning and note.
    pub tell: fn(String),
}

impl Session {
    pub(super) fn warn(&self, warning: &str) {
        (self.tell)(format!("warning: {warning}"));
    }

    /// Loads the dump from `path` into `chip` or the one that suits it, and tells the user what that changes.
    pub(super) fn fit(&self, dump: &Dump, path: &Path, chip: Option<Chip>) -> Result<Memory, Error> {
        let (memory, notes) = dump.to_memory(chip)?;
        for note in notes {
            (self.tell)(format!("note: {}: {note}", path.display()));
        }
        Ok(memory)
    }

    pub(super) fn classic_keys(&self) -> impl Iterator<Item = [u8; 6]> {
        self.keys.iter().filter_map(|key| if let Key::Classic(key) = key { Some(*key) } else { None })
    }

    pub(super) fn triple_des_keys(&self) -> impl Iterator<Item = [u8; 16]> {
        self.keys.iter().filter_map(|key| if let Key::TripleDes(key) = key { Some(*key) } else { None })
    }

    pub(super) fn restart_field(&mut self) -> Result<(), Error> {
        for on in [false, true] {
            self.module.set_field(on)?;
            thread::sleep(SETTLE);
        }
        Ok(())
    }

    /// Selects one of the tags that are not halted. Until it is halted too, that is the same one every time.
    pub(super) fn next_tag(&mut self) -> Result<Option<Selected>, Error> {
        // The first request may only send a selected tag back to sleep.
        if attempt(self.module.request(Wake::Idle))?.is_none() && attempt(self.module.request(Wake::Idle))?.is_none() {
            return Ok(None);
        }
        let uid = self.module.anticollision()?;
        Ok(Some(match uid.first() {
            Some(&CASCADE_TAG) => Selected { uid: self.module.select_ultralight()?.into(), sak: None },
            _ => Selected { sak: Some(self.module.select(&uid)?), uid },
        }))
    }

    /// Selects the tag again, as it takes after every refusal.
    pub(super) fn reselect(&mut self) -> Result<Selected, Error> {
        self.next_tag()?.ok_or_else(no_tag)
    }

    /// Selects a tag, whatever state it was in.
    pub(super) fn restart(&mut self) -> Result<Selected, Error> {
        self.restart_field()?;
        self.reselect()
    }

    /// Like [`attempt`], and leaves the tag selected.
    pub(super) fn probe<T>(
        &mut self,
        ask: impl FnOnce(&mut Sl060) -> Result<T, ModuleError>,
    ) -> Result<Option<T>, Error> {
        let answer = attempt(ask(&mut self.module))?;
        if answer.is_none() {
            self.reselect()?;
        }
        Ok(answer)
    }
}
