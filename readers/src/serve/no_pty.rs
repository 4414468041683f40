//! Systems without pseudo-terminals.

use std::path::Path;

use tagcore_formats::Error;

use super::device::Device;
use super::stop::Stop;

/// A pseudo-terminal, which cannot exist here.
#[derive(Debug)]
pub enum Pty {}

impl Pty {
    /// Refuses.
    pub fn open(link: &Path, _: &Stop) -> Result<Self, Error> {
        Err(Error::refused(link.display(), "this system has no pseudo-terminals"))
    }

    /// Cannot be called.
    pub fn serve(&mut self, _: &mut dyn Device, _: &Stop) -> Result<(), Error> {
        match *self {}
    }
}
