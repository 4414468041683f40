//! Files to write, which must not take the place of one that is still needed.

use std::path::Path;

use tagcore_formats::image::{Dump, Format, ReadOptions};
use tagcore_formats::{Error, Output};
use tagcore_model::{Chip, Memory};

/// Whether two paths lead to one file, which need not exist yet.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    let identity = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    identity(one) == identity(other)
}

/// Starts to write `path`, unless that would replace one of the files in `keep`.
pub fn output(path: &Path, keep: &[Option<&Path>]) -> Result<Output, Error> {
    let is_device = path.metadata().is_ok_and(|metadata| !metadata.is_file());
    if !is_device && keep.iter().flatten().any(|kept| is_same_file(kept, path)) {
        return Err(Error::refused(
            path.display(),
            "this command uses the file for something else; choose another name",
        ));
    }
    Output::create(path)
}

/// Starts to write the image of a `chip` at `path`, unless that would replace one of the files in `keep`.
pub fn image_output(path: &Path, chip: Chip, keep: &[Option<&Path>]) -> Result<Output, Error> {
    Format::of_path(path).check(chip).map_err(|error| error.at(path.display()))?;
    output(path, keep)
}

/// Refuses to save over the dump that the tag came from, if the tag holds less than that does.
pub fn refuse_to_shrink(source: Option<&Path>, target: &Path, memory: &Memory) -> Result<(), Error> {
    let Some(source) = source.filter(|source| source.is_file() && is_same_file(source, target)) else {
        return Ok(());
    };
    let mut options = ReadOptions::default();
    options.uid = Some(memory.uid());
    let dump = Dump::load_with(source, &options)?;
    if !dump.format().is_written() {
        return Err(Error::refused(
            target.display(),
            "tagcore reads this file's format, and does not write it; choose another name",
        ));
    }
    if dump.is_held_by(memory.chip()) {
        return Ok(());
    }
    let cause = format!(
        "the dump holds more than {} does, which saving over it would lose; choose another name",
        memory.chip()
    );
    Err(Error::refused(target.display(), cause))
}
