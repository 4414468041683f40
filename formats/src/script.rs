//! Scripts as data, in the language that `docs/scripts.md` describes. A script is checked whole before any of it runs.
//!
//! A file is cut into lines (`source`), unrolled for each of its chips (`expand`), and read into steps (`parse`).

mod expand;
mod expect;
mod files;
mod max;
mod parse;
mod place;
pub(crate) mod print;
mod source;
pub(crate) mod step;
mod time;
mod values;

use std::io::Read;
use std::path::{Path, PathBuf};

use tagcore_model::session::Error;
use tagcore_model::{CARRIER_HZ, Chip, Memory};

use crate::choice::{self, Choice};
use crate::text;
use expand::Expander;
pub use expect::Expected;
use files::Disk;
pub use files::Files;
use parse::Parser;
pub use place::Place;
pub use print::Printer;
use source::{Line, Source};
pub use step::{LONGEST_FRAME, Step};

const LIMIT_MIB: u64 = 64;
/// So many lines are unrolled before they are parsed. A short script that grows past a limit is then refused at once,
/// and a long one is not held twice.
const BATCH: usize = 4096;

/// A script that has been read and checked. One with a `chips` line gives one of these for each chip.
#[derive(Clone, Debug)]
pub struct Script {
    name: String,
    chip: Option<Chip>,
    parts: Vec<PathBuf>,
    content: parse::Content,
}

impl Script {
    /// Reads a script file that is to run on `tag` if it names none of its own. Its folder holds its images and parts.
    pub fn load_each(tag: Option<&Memory>, path: &Path) -> Result<Vec<Self>, Error> {
        let (content, folder) = (text::read_file(path, LIMIT_MIB)?, path.parent().unwrap_or(Path::new("")));
        let (name, identity) = (path.display().to_string().into(), Disk.identify(path).ok());
        each(&Disk, tag, &Source { name, folder: folder.into(), identity }, &content)
    }

    /// The same from a stream. Messages call it `name`, and the current folder holds its images and parts.
    pub fn read_each(tag: Option<&Memory>, name: &str, input: impl Read) -> Result<Vec<Self>, Error> {
        Script::read_each_from(&Disk, tag, name, input)
    }

    /// The same, with its parts in `files`.
    pub fn read_each_from(
        files: &dyn Files,
        tag: Option<&Memory>,
        name: &str,
        input: impl Read,
    ) -> Result<Vec<Self>, Error> {
        each(files, tag, &stream(name, Path::new("")), &text::read(name, input, LIMIT_MIB)?)
    }

    /// Reads a script's text. Messages call it `name`, and `folder` holds its images and parts.
    pub fn parse_each(name: &str, content: &str, folder: &Path) -> Result<Vec<Self>, Error> {
        each(&Disk, None, &stream(name, folder), content)
    }

    /// The chip of its `chips` lines that this one is for.
    pub fn chip(&self) -> Option<Chip> {
        self.chip
    }

    /// The files that its `include` lines name, for any of its chips.
    pub fn parts(&self) -> &[PathBuf] {
        &self.parts
    }

    /// What the reader does, each step with its line.
    pub fn steps(&self) -> &[(Place, Step)] {
        &self.content.steps
    }

    /// The tags that the script's `tag` and `image` lines put in the field, if it has any.
    pub fn tags(&self) -> &[Memory] {
        &self.content.tags
    }

    /// The files that its `image` lines name.
    pub fn images(&self) -> &[PathBuf] {
        &self.content.images
    }

    /// What the user should know of the dumps that its `image` lines loaded.
    pub fn notes(&self) -> &[String] {
        &self.content.notes
    }

    /// What messages call the script.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of its `<` lines.
    pub fn expectations(&self) -> usize {
        self.content.steps.iter().filter(|(_, step)| matches!(step, Step::Expect(_))).count()
    }

    /// The number of its `pwm` lines.
    pub fn pwm_checks(&self) -> usize {
        self.content.steps.iter().filter(|(_, step)| matches!(step, Step::ExpectPwm(_))).count()
    }

    /// Refuses a script that waits longer than `periods` at a time. The whole minutes of a chip in lighting mode do not count,
    /// since they go through its `age` pin.
    pub fn refuse_waits_over(&self, periods: u64) -> Result<(), Error> {
        let (mut field, mut vcc, mut field_came_first) = (true, false, true);
        for (place, step) in self.steps() {
            let lighting = vcc && !field_came_first;
            match *step {
                Step::Field(on) if on != field => (field, field_came_first) = (on, on && !vcc),
                Step::Vcc(on) => vcc = on,
                Step::Send(_, Some(wait)) | Step::Wait(wait)
                    if wait % if lighting { 60 * CARRIER_HZ } else { u64::MAX } > periods =>
                {
                    let cause =
                        format!("this engine cannot skip idle time, so it waits at most {} s", periods / CARRIER_HZ);
                    return Err(Error::refused(place, cause));
                }
                _ => {}
            }
            // A tear takes the field away, and brings it back.
            if matches!(step, Step::Send(_, Some(_))) {
                (field, field_came_first) = (true, !vcc);
            }
        }
        Ok(())
    }
}

fn stream(name: &str, folder: &Path) -> Source {
    Source { name: name.into(), folder: folder.into(), identity: None }
}

/// The script for each chip of its `chips` lines, or just one if it has none.
fn each(files: &dyn Files, given: Option<&Memory>, source: &Source, text: &str) -> Result<Vec<Script>, Error> {
    let (mut listed, mut head) = (Vec::new(), 0);
    for line in source.lines(text).map_while(Result::ok).take_while(|line| line.word == "chips") {
        list_chips(&line, &mut listed).map_err(|cause| source.refuse(line.number, cause))?;
        head += 1;
    }
    let turns = if listed.is_empty() { vec![None] } else { listed.into_iter().map(Some).collect() };

    let mut expander = Expander::new(files, given.map(Memory::chip));
    let mut contents = Vec::new();
    for tag in turns {
        let chip = tag.as_ref().map(|(_, tag)| tag.memory.chip());
        let pass = expander.start(source, text.len(), chip)?;
        let mut parser = Parser::new(given);
        if let Some((line, tag)) = tag {
            parser.choose(tag, &Place { pass: pass.clone(), line }).map_err(|cause| source.refuse(line, cause))?;
        }
        let mut lines = source.lines(text).skip(head).peekable();
        while lines.peek().is_some() {
            let batch = lines.by_ref().take(BATCH).collect::<Result<Vec<_>, _>>()?;
            expander.expand(source, &batch, &pass)?.into_iter().try_for_each(|line| parser.read(line))?;
        }
        contents.push((chip, parser.finish()?));
    }
    let script = |(chip, content)| Script { name: source.name.to_string(), chip, parts: expander.parts(), content };
    Ok(contents.into_iter().map(script).collect())
}

/// Adds the tags of a `chips` line, each with that line's number.
/// The line has the names of chips, and then the properties of them all.
fn list_chips(line: &Line, tags: &mut Vec<(usize, Choice)>) -> Result<(), String> {
    let words = Vec::from_iter(expand::chip_names(&line.rest));
    let (names, properties) = words.split_at(words.iter().take_while(|word| !choice::is_property(word)).count());
    if names.is_empty() {
        return Err("chips needs the names of chips; `tagcore chips` lists them".into());
    }
    for name in names {
        let tag = choice::parse(&format!("{name} {}", properties.join(" ")))?;
        let chip = tag.memory.chip();
        if tags.iter().any(|(_, listed)| listed.memory.chip() == chip) {
            return Err(format!("{chip} is listed twice"));
        }
        tags.push((line.number, tag));
    }
    Ok(())
}
