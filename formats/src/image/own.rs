//! Our own images: a chip's whole state as readable, versioned text. `docs/images.md` describes the format.

use tagcore_model::session::Error;
use tagcore_model::{Chip, Memory};

use crate::choice::set_property;
use crate::fields;
use crate::text::{self, hex, parse_hex, quote};

pub(super) const MAGIC: &str = "tagcore-image";
const VERSION: u64 = 1;

/// The text of an image.
pub fn to_text(memory: &Memory) -> String {
    let chip = memory.chip();
    let mut lines = vec![format!("{MAGIC} {VERSION}"), format!("chip {chip}")];
    if chip.is_resizable() {
        lines.push(format!("blocks {} of {}", memory.blocks(), memory.block_size()));
    }
    lines.extend(fields::shown(memory).map(|(word, region)| format!("{word} {}", fields::show(memory, region))));
    for (index, block) in memory.bytes().chunks(memory.block_size()).enumerate() {
        let comment = chip.role(index).map(|role| format!("  # {role}")).unwrap_or_default();
        lines.push(format!("block {index:02X}: {}{comment}", hex(block)));
    }
    lines.join("\n") + "\n"
}

/// Reads the text of an image. Messages call it `name`.
pub fn parse(name: &str, content: &str) -> Result<Memory, Error> {
    let refuse = |line: usize, cause: String| Error::refused(format!("{name}:{line}"), cause);
    let mut lines = text::lines(content);
    let (first, header) = lines.next().unwrap_or((1, ""));
    check_header(header).map_err(|cause| refuse(first, cause))?;

    let (mut last, chip) = lines.next().unwrap_or((first, ""));
    let chip = match text::keyword(chip) {
        (word, chip) if word == "chip" => chip.parse::<Chip>().map_err(|cause| cause.to_string()),
        _ => Err("a line such as `chip NAME` must follow the first".into()),
    };
    let mut memory = Memory::factory(chip.map_err(|cause| refuse(last, cause))?);
    if memory.chip().is_resizable() {
        let geometry;
        (last, geometry) = lines.next().unwrap_or((last, ""));
        resize(&mut memory, geometry).map_err(|cause| refuse(last, cause))?;
    }

    let (words, regions): (Vec<_>, Vec<_>) = fields::listed(memory.chip()).unzip();
    let mut missing = Vec::from_iter(words.iter().map(|&word| word.into()).chain((0..memory.blocks()).map(block_key)));
    let mut other_lines = Vec::new();
    for (number, line) in lines {
        let (word, rest) = text::keyword(line);
        let key = match words.iter().position(|known| *known == word) {
            Some(index) => {
                other_lines.push((number, regions[index], rest));
                word
            }
            None if word == "block" => store_block(&mut memory, rest).map_err(|cause| refuse(number, cause))?,
            None => {
                let known = [&words[..], &["block"]].concat().join(", ");
                return Err(refuse(
                    number,
                    format!("{} has no {}; its lines are {known}", memory.chip(), quote(&word)),
                ));
            }
        };
        let place = missing.iter().position(|wanted| *wanted == key);
        missing.remove(place.ok_or_else(|| refuse(number, format!("{key} is given twice")))?);
        last = number;
    }
    // A chip's check bytes depend on its blocks, so these lines come last.
    for (number, region, rest) in other_lines {
        fields::store(&mut memory, region, rest).map_err(|cause| refuse(number, cause))?;
    }
    let is_optional = |key: &String| regions.iter().any(|region| region.is_optional && region.name == key);
    match missing.iter().find(|key| !is_optional(key)) {
        Some(key) => Err(refuse(last, format!("the image ends without {key}"))),
        None => Ok(memory),
    }
}

/// Gives the plain tag the geometry in its line.
fn resize(memory: &mut Memory, line: &str) -> Result<(), String> {
    match line.to_lowercase().split_whitespace().collect::<Vec<_>>()[..] {
        ["blocks", blocks, "of", size] => {
            set_property(memory, "blocks", blocks).and_then(|()| set_property(memory, "block-size", size))
        }
        _ => Err(format!("a line such as `blocks 28 of 4` must follow `chip {}`", memory.chip())),
    }
}

fn block_key(index: usize) -> String {
    format!("block {index:02X}")
}

fn check_header(line: &str) -> Result<(), String> {
    let (word, version) = text::keyword(line);
    match version.parse::<u64>() {
        _ if word != MAGIC => Err(format!("this is not a tagcore image, which starts with `{MAGIC} {VERSION}`")),
        Ok(VERSION) => Ok(()),
        Ok(newer) if newer > VERSION => Err(format!(
            "this image has version {newer}, and this tagcore reads version {VERSION}; use a newer tagcore"
        )),
        _ => Err(format!("{} is not an image version", quote(version))),
    }
}

/// Stores a block's line, and names the block.
fn store_block(memory: &mut Memory, text: &str) -> Result<String, String> {
    let (size, bytes) = (memory.block_size(), parse_hex(text)?);
    let (&number, data) = bytes.split_first().ok_or("a block needs its number and its bytes")?;
    let index = fields::existing(number, memory.blocks())?;
    if data.len() != size {
        return Err(format!("a block has {size} bytes after its number, not {}", data.len()));
    }
    memory.bytes_mut()[index * size..][..size].copy_from_slice(data);
    Ok(block_key(index))
}
