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
use super::own::{self, parse, to_text};
use super::{binary, fit, flipper, json, regions, survey};
use crate::fields;
use crate::output::Output;
use crate::text;

const LIMIT_MIB: u64 = 1;

/// What a file holds, before it is loaded into one of our chips. It may be of a chip that we do not have.
///
/// Whatever a step leaves out or changes comes back as notes, a sentence each, which the user should see.
#[derive(Clone, Debug)]
pub struct Dump {
    name: String,
    content: Content,
}

#[derive(Clone, Debug)]
enum Content {
    Own(Memory),
    Foreign(Format, Box<Card>),
}

impl From<Memory> for Dump {
    fn from(memory: Memory) -> Self {
        Dump { name: memory.chip().to_string(), content: Content::Own(memory) }
    }
}

impl Dump {
    /// Reads a file. Its content tells its format, and its name does not.
    pub fn load(path: &Path) -> Result<Self, Error> {
        let name = path.display().to_string();
        Dump::read(&name, File::open(path).map_err(|cause| Error::refused(&name, cause))?)
    }

    /// The same from a stream. Messages call it `name`.
    pub fn read(name: &str, input: impl Read) -> Result<Self, Error> {
        let bytes = text::read_bytes(name, input, LIMIT_MIB)?;
        let foreign = |format, card| Content::Foreign(format, Box::new(card));
        let decoded = text::decode(&bytes);
        let (line, first) = text::lines(&decoded).next().unwrap_or((1, ""));
        let word = text::keyword(first).0;
        // A binary dump may start like text, but nearly a whole one never is.
        let is_odd = |c: &char| c.is_control() && !c.is_whitespace() || *c == '\u{FFFD}';
        let said = Vec::from_iter(text::lines(&decoded).flat_map(|(_, line)| line.chars()));
        let is_text = 20 * (said.iter().filter(|c| is_odd(c)).count() + decoded.matches('\0').count()) <= said.len();
        let text = || text::from_bytes(name, &bytes);
        let content = match binary::read(&bytes, None) {
            _ if bytes.is_empty() => return Err(Error::refused(name, "the file is empty")),
            _ if word == own::MAGIC => Content::Own(parse(name, &text()?)?),
            _ if word.starts_with("filetype") => foreign(Format::Flipper, flipper::read(name, &text()?)?),
            _ if is_text && first.starts_with('{') => foreign(Format::ProxmarkJson, json::read(name, &text()?)?),
            _ if is_text && binary::is_eml(first) => foreign(Format::ProxmarkEml, binary::read_eml(name, &text()?)?),
            Ok((format, card)) if card.kind != Kind::Unknown || !is_text => foreign(format, card),
            Err(cause) if !is_text => return Err(Error::refused(name, cause)),
            _ => {
                let tools = "a Proxmark3, a Flipper Zero, libnfc or a ChameleonMini";
                let start = text::quote(first);
                let cause = format!("this is not a tagcore image, nor a dump from {tools}: it starts with {start}");
                return Err(Error::refused(format!("{name}:{line}"), cause));
            }
        };
        Ok(Dump { name: name.into(), content })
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
        let engine = if chip.is_model_only() { ", which is model-only" } else { "" };
        notes.insert(0, format!("{} of {product}, loaded as {chip}{engine}", format.in_words()));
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
        };
        let bytes = written.map_err(|cause| Error::refused(&self.name, cause))?;
        let notes = self.losses(card, format, &bytes);
        Ok((bytes, notes))
    }

    /// What the file `bytes` lacks, as found by reading it back.
    fn losses(&self, card: &Card, format: Format, bytes: &[u8]) -> Vec<String> {
        let back = match Dump::read("", bytes).map(|dump| dump.content) {
            Ok(Content::Foreign(_, back)) => *back,
            _ => Card::bare(&card.bytes, None),
        };
        let (mut lost, mut notes) = (card.lacking_in(&back), Vec::new());
        let chosen = |card: &Card| fit::choose(card).ok().map(|(memory, _)| memory.chip());
        let chip = if let Content::Own(memory) = &self.content {
            lost = own_losses(memory, lost, &back);
            Some(memory.chip())
        } else {
            chosen(card)
        };
        if back.bytes != card.bytes || ![card.kind, Kind::Unknown].contains(&back.kind) {
            notes.push(format!("by chance, the file looks like a dump of {}; use another format", back.product()));
        } else {
            let unnamed = chip.filter(|chip| chosen(&back) != Some(*chip));
            notes.extend(unnamed.map(|chip| format!("the file does not name its chip; give --chip {chip} with it")));
            let loses_label = card.label.is_some() && back.label != card.label;
            if loses_label || unnamed.is_none() && back.kind != card.kind {
                let product = card.label.clone().unwrap_or_else(|| card.product());
                notes.push(format!("the file does not tell that it is of {product}"));
            }
        }
        if !lost.is_empty() {
            notes.insert(0, format!("left out, since {} has no place for it: {}", format.in_words(), lost.join(", ")));
        }
        notes.extend(card.damage.as_ref().map(|damage| damage.cause.clone()));
        notes.extend(card.unread_note().filter(|_| back.unread != card.unread));
        notes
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

/// What a dump of `memory` does not bring back. Of the things that it lacks, those that are the factory's do return.
fn own_losses(memory: &Memory, mut lacking: Vec<String>, back: &Card) -> Vec<String> {
    let (ours, shipped) = (Card::of(memory), Card::of(&Memory::factory(memory.chip())));
    lacking.retain(|key| ours.extra(key).is_none() || ours.extra(key) != shipped.extra(key));
    lacking.extend(regions::hidden(memory));
    if lacking.is_empty()
        && let Ok((returned, _)) = fit::load(back, memory.chip())
    {
        lacking.extend(fields::differing(memory, &returned).iter().map(|region| region.title.into()));
    }
    lacking
}
