//! How every command reads and writes images, and tells the user what that changes.

use std::path::Path;

use tagcore::image::{Dump, Format, KeyOrder, ReadOptions};
use tagcore::model::{Chip, Memory};
use tagcore::text::parse_hex;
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
pub fn load(path: &Path, chip: Option<Chip>, options: &ReadOptions) -> Result<Memory, Error> {
    fit(&Dump::load_with(path, options)?, path, chip)
}

/// The help of `--key-order`.
pub const KEY_ORDER: &str = "How the file holds an Ultralight C's key, if not as its format does: cipher or pages";

/// What `--uid` and `--key-order` say of a file.
pub fn read_options(uid: Option<&str>, key_order: Option<KeyOrder>) -> Result<ReadOptions, Error> {
    let mut options = ReadOptions::default();
    options.uid = uid.map(parse_hex).transpose().map_err(|cause| Error::refused("--uid", cause))?;
    options.key_order = key_order;
    Ok(options)
}

/// Writes an image in the format that its suffix names, and tells the user what that leaves out.
pub fn save(memory: &Memory, output: Output) -> Result<(), Error> {
    let path = output.path().to_owned();
    Dump::from(memory.clone()).save(Format::of_path(&path), output).map(|notes| report(path.display(), &notes))
}
