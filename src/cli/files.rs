//! How every command reads and writes images, and tells the user what that changes.

use std::path::Path;

use tagcore::image::{Dump, Format};
use tagcore::model::{Chip, Memory};
use tagcore::{Error, Output};

use super::console::tell;

/// Prints each note on a file or an option.
pub fn report(place: impl std::fmt::Display, notes: &[String]) {
    notes.iter().for_each(|note| tell(format!("note: {place}: {note}")));
}

/// Loads the dump from `path` into `chip` or the one that suits it, and tells the user what that changes.
pub fn fit(dump: &Dump, path: &Path, chip: Option<Chip>) -> Result<Memory, Error> {
    let (memory, notes) = dump.to_memory(chip)?;
    report(path.display(), &notes);
    Ok(memory)
}

/// The same for a file that is still to be read.
pub fn load(path: &Path, chip: Option<Chip>) -> Result<Memory, Error> {
    fit(&Dump::load(path)?, path, chip)
}

/// Writes an image in the format that its suffix names, and tells the user what that leaves out.
pub fn save(memory: &Memory, output: Output) -> Result<(), Error> {
    let path = output.path().to_owned();
    Dump::from(memory.clone()).save(Format::of_path(&path), output).map(|notes| report(path.display(), &notes))
}
