//! Scripts that can be run: `tagcore-formats` reads them, and `tagcore-readers` plays them.

use std::io::Read;
use std::path::{Path, PathBuf};

use tagcore_formats::script as data;
use tagcore_formats::{Error, Observer};
use tagcore_model::{Chip, Memory};
use tagcore_sim::Engine;

/// A script that has been read and checked. `docs/scripts.md` describes the language.
///
/// A script with a `chips` line is one of these for each chip: see [`Script::load_each`].
#[derive(Clone, Debug)]
pub struct Script(data::Script);

impl Script {
    /// Reads a script file. Its `image` and `include` lines are relative to its folder.
    ///
    /// A script for several chips is refused, so that none of them is passed over unnoticed.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Script::load_for(None, path)
    }

    /// Reads a script file that is to run on `tag` if it names none of its own.
    ///
    /// The tag decides what `crc` stands for, and which words exist. With no tag at all, a script is for Type A. Of a
    /// script with a `chips` line, the tag picks its chip.
    pub fn load_for(tag: Option<&Memory>, path: &Path) -> Result<Self, Error> {
        Script::pick(Script::load_each(tag, path)?, tag.map(Memory::chip))
    }

    /// The same from a stream. Messages call it `name`, and the files that it names are relative to the current folder.
    pub fn read_for(tag: Option<&Memory>, name: &str, input: impl Read) -> Result<Self, Error> {
        Script::pick(Script::read_each(tag, name, input)?, tag.map(Memory::chip))
    }

    /// Reads a script's text. Messages call it `name`, and the files that it names are relative to `folder`.
    pub fn parse(name: &str, content: &str, folder: &Path) -> Result<Self, Error> {
        Script::pick(wrap(data::Script::parse_each(name, content, folder)?), None)
    }

    /// Reads a script file once for each chip of its `chips` lines, in their order.
    ///
    /// Any other script gives just one, as [`Script::load_for`] does.
    pub fn load_each(tag: Option<&Memory>, path: &Path) -> Result<Vec<Self>, Error> {
        data::Script::load_each(tag, path).map(wrap)
    }

    /// The same from a stream, as [`Script::read_for`] takes it.
    pub fn read_each(tag: Option<&Memory>, name: &str, input: impl Read) -> Result<Vec<Self>, Error> {
        data::Script::read_each(tag, name, input).map(wrap)
    }

    /// The one for `chip` among what [`Script::load_each`] gave. Without a chip there must be no choice.
    #[doc(hidden)]
    pub fn pick(mut each: Vec<Self>, chip: Option<Chip>) -> Result<Self, Error> {
        let fits =
            |script: &Script| script.chip().is_none() || script.chip() == chip || chip.is_none() && each.len() == 1;
        if let Some(index) = each.iter().position(fits) {
            return Ok(each.swap_remove(index));
        }
        let chips = Vec::from_iter(each.iter().filter_map(Script::chip).map(|chip| chip.to_string())).join(", ");
        let cause = match chip {
            Some(chip) => format!("the script is for {chips}, and not for {chip}"),
            None => format!("the script is for {chips}; name one of them, or read it with Script::load_each"),
        };
        Err(Error::refused(each.first().map_or("", Script::name), cause))
    }

    /// Runs the script on the tags in `engine`. It stops at the first failure, whose text starts with the script's line.
    pub fn run(&self, engine: &mut Engine, observer: &mut dyn Observer) -> Result<(), Error> {
        tagcore_readers::script::run(&self.0, engine, observer)
    }

    /// Refuses a script that waits longer than `periods` at a time. The whole minutes of a chip in lighting mode do not
    /// count, since they go through its `age` pin.
    pub fn refuse_waits_over(&self, periods: u64) -> Result<(), Error> {
        self.0.refuse_waits_over(periods)
    }

    /// The chip of its `chips` lines that this one is for.
    pub fn chip(&self) -> Option<Chip> {
        self.0.chip()
    }

    /// The files that its `include` lines name.
    pub fn parts(&self) -> &[PathBuf] {
        self.0.parts()
    }

    /// The tags that the script's `chips`, `tag` and `image` lines put in the field, if it has any.
    pub fn tags(&self) -> &[Memory] {
        self.0.tags()
    }

    /// The files that its `image` lines name.
    pub fn images(&self) -> &[PathBuf] {
        self.0.images()
    }

    /// What the user should know of the dumps that its `image` lines loaded.
    pub fn notes(&self) -> &[String] {
        self.0.notes()
    }

    /// What messages call the script.
    pub fn name(&self) -> &str {
        self.0.name()
    }

    /// The number of its `<` lines.
    pub fn expectations(&self) -> usize {
        self.0.expectations()
    }

    /// The number of its `pwm` lines.
    pub fn pwm_checks(&self) -> usize {
        self.0.pwm_checks()
    }
}

fn wrap(each: Vec<data::Script>) -> Vec<Script> {
    each.into_iter().map(Script).collect()
}
