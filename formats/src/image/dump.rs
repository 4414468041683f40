//! A file's content between reading it, loading it into a chip and writing it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use tagcore_model::session::Error;
use tagcore_model::{Chip, Memory};

use super::card::{Card, Damage, Kind};
use super::explain::explain;
use super::format::Format;
use super::nlm::program;
use super::options::ReadOptions;
use super::own::to_text;
use super::recognise::{self, Content, LIMIT_MIB};
use super::{binary, classic, fit, flipper, json, losses, regions, survey};
use crate::output::Output;
use crate::text;

/// What a file holds, before it is loaded into one of our chips. It may be of a chip that we do not have.
///
/// Whatever a step leaves out or changes comes back as notes, a sentence each, which the user should see.
#[derive(Clone, Debug)]
pub struct Dump {
    name: String,
    content: Content,
}

impl From<Memory> for Dump {
    fn from(memory: Memory) -> Self {
        Dump { name: memory.chip().to_string(), content: Content::Own(memory) }
    }
}

impl Dump {
    /// Reads a file. Its content tells its format, and its name does not.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Dump::load_with(path, &ReadOptions::default())
    }

    /// The same from a stream. Messages call it `name`.
    pub fn read(name: &str, input: impl Read) -> Result<Self, Error> {
        Dump::read_with(name, input, &ReadOptions::default())
    }

    /// Reads a file, with what the user says where that leaves something open.
    pub fn load_with(path: &Path, options: &ReadOptions) -> Result<Self, Error> {
        let name = path.display().to_string();
        Dump::read_with(&name, File::open(path).map_err(|cause| Error::refused(&name, cause))?, options)
    }

    /// The same from a stream. Messages call it `name`.
    pub fn read_with(name: &str, input: impl Read, options: &ReadOptions) -> Result<Self, Error> {
        let bytes = text::read_bytes(name, input, LIMIT_MIB)?;
        Ok(Dump { name: name.into(), content: recognise::read(name, &bytes, options)? })
    }

    /// The file's format.
    pub fn format(&self) -> Format {
        if let Content::Foreign(format, _) = self.content { format } else { Format::Tagcore }
    }

    /// Loads it into `chip`, or else into the chip that suits it best, which the first note then names.
    pub fn to_memory(&self, chip: Option<Chip>) -> Result<(Memory, Vec<String>), Error> {
        let loaded = match (&self.content, chip) {
            (Content::Own(memory), Some(chip)) if chip != memory.chip() => fit::transplant(memory, chip),
            (Content::Own(memory), _) => Ok((memory.clone(), Vec::new())),
            (Content::Foreign(_, card), Some(chip)) => fit::load(card, chip),
            (Content::Foreign(format, card), None) => return self.to_best_chip(*format, card),
        };
        loaded.map_err(|cause| Error::refused(&self.name, cause))
    }

    fn to_best_chip(&self, format: Format, card: &Card) -> Result<(Memory, Vec<String>), Error> {
        let place = match card.damage {
            Some(Damage { line: Some(line), .. }) => format!("{}:{line}", self.name),
            _ => self.name.clone(),
        };
        let (memory, mut notes) = fit::choose(card).map_err(|cause| Error::refused(place, cause))?;
        let (chip, product) = (memory.chip(), card.product());
        notes.insert(0, format!("{} of {product}, loaded as {chip}", format.in_words()));
        Ok((memory, notes))
    }

    /// Whether `chip` has a place for everything in it.
    pub fn is_held_by(&self, chip: Chip) -> bool {
        let Ok((memory, _)) = self.to_memory(Some(chip)) else { return false };
        let (card, hidden) = match &self.content {
            Content::Own(own) => (&Card::of(own), regions::hidden(own)),
            Content::Foreign(_, card) => (&**card, Vec::new()),
        };
        memory.bytes() == card.bytes && card.left_out_of(&memory).is_empty() && regions::hidden(&memory) == hidden
    }

    /// Explains it in words. No password, access code, key or secret is shown.
    pub fn explain(&self) -> Result<String, Error> {
        self.refuse_if_unknown()?;
        Ok(match &self.content {
            Content::Own(memory) => explain(memory),
            Content::Foreign(format, card) => survey::explain(*format, card),
        })
    }

    /// Bytes without a UID could be anything, until the user names their chip.
    fn refuse_if_unknown(&self) -> Result<(), Error> {
        let is_unknown = matches!(&self.content, Content::Foreign(_, card) if card.kind == Kind::Unknown);
        if is_unknown { self.to_memory(None).map(drop) } else { Ok(()) }
    }

    /// The bytes of a file in `format`. From one tool's dump to another's it passes through none of our chips.
    pub fn to_bytes(&self, format: Format) -> Result<(Vec<u8>, Vec<String>), Error> {
        self.refuse_if_unknown()?;
        if let Content::Own(memory) = &self.content {
            format.check(memory.chip())?;
        }
        let card = match &self.content {
            Content::Own(memory) => &Card::of(memory),
            Content::Foreign(_, card) => card,
        };
        let written = match format {
            Format::Tagcore | Format::Script => {
                let (memory, mut notes) = self.to_memory(None)?;
                format.check(memory.chip())?;
                let text =
                    if format == Format::Script { program::script(&memory, &mut notes) } else { to_text(&memory) };
                return Ok((text.into_bytes(), notes));
            }
            Format::ProxmarkBin => Ok(binary::write(card)),
            Format::ProxmarkEml => Ok(binary::write_eml(card).into_bytes()),
            Format::ProxmarkJson => json::write(card).map(String::into_bytes),
            Format::Flipper => flipper::write(card).map(String::into_bytes),
            Format::Bare => Ok(card.bytes.clone()),
            Format::ClassicTool => classic::write(card).map(String::into_bytes),
            Format::NfcTools | Format::Chameleon => Err(format!("{} is read, and not written", format.in_words())),
        };
        let bytes = written.map_err(|cause| Error::refused(&self.name, cause))?;
        let own = if let Content::Own(memory) = &self.content { Some(memory) } else { None };
        let notes = losses::notes(card, own, format, &bytes);
        Ok((bytes, notes))
    }

    /// Writes a file, for its owner's eyes only if it holds a secret.
    pub fn save(&self, format: Format, output: Output) -> Result<Vec<String>, Error> {
        let (bytes, notes) = self.to_bytes(format)?;
        let secret = match &self.content {
            Content::Own(memory) => memory.holds_secret(),
            Content::Foreign(_, card) => card.holds_secret(),
        };
        output.save(bytes, secret).map(|()| notes)
    }
}
