//! Our own images: a chip's whole state as readable, versioned text. `docs/images.md` describes the format.

use tagcore_model::session::Error;
use tagcore_model::{Chip, Memory};

use super::{explain, fields};
use crate::choice::set_property;
use crate::text::{self, hex, parse_hex, quote};

pub(super) const MAGIC: &str = "tagcore-image";
const VERSION: u64 = 1;

/// The text of an image.
pub fn to_text(memory: &Memory) -> String {
    let chip = memory.chip();
    let mut lines = vec![format!("{MAGIC} {VERSION}"), format!("chip {chip}")];
    lines.extend(memory.plain().map(|_| format!("blocks {} of {}", memory.blocks(), memory.block_size())));
    lines.extend(fields::list(memory).iter().map(|(word, rest)| format!("{word} {rest}")));
    for (index, block) in memory.bytes().chunks(memory.block_size()).enumerate() {
        let comment = explain::role(memory, index).map(|role| format!("  # {role}")).unwrap_or_default();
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
        _ => Err("a line such as `chip sle66r01p` must follow the first".into()),
    };
    let mut memory = Memory::factory(chip.map_err(|cause| refuse(last, cause))?);
    if memory.plain().is_some() {
        let geometry;
        (last, geometry) = lines.next().unwrap_or((last, ""));
        resize(&mut memory, geometry).map_err(|cause| refuse(last, cause))?;
    }

    let words = Vec::from_iter(fields::list(&memory).into_iter().map(|(word, _)| word));
    let mut missing = Vec::from_iter(words.iter().map(|&word| word.into()).chain((0..memory.blocks()).map(block_key)));
    let mut other_lines = Vec::new();
    for (number, line) in lines {
        let key = match text::keyword(line) {
            (word, rest) if word == "block" => store_block(&mut memory, rest).map_err(|cause| refuse(number, cause))?,
            (word, rest) if words.contains(&word.as_str()) => {
                other_lines.push((number, word.clone(), rest));
                word
            }
            (word, _) => {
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
    // A MAX66140's CRC-8s depend on its blocks, so these lines come last.
    for (number, word, rest) in other_lines {
        fields::store(&mut memory, &word, rest).map_err(|cause| refuse(number, cause))?;
    }
    match missing.first() {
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
        _ => Err("a line such as `blocks 28 of 4` must follow `chip iso15693`".into()),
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_state_round_trips() {
        for &chip in Chip::ALL {
            let bytes: Vec<u8> = (0..chip.blocks() * chip.block_size()).map(|at| (at * 7) as u8).collect();
            let mut memory = Memory::from_bytes(chip, &bytes).unwrap();
            if memory.password().is_some() {
                memory.set_password([1, 2, 3, 0xFE]).unwrap();
                memory.set_retry_count(6).unwrap();
            }
            if let Some(plain) = memory.plain_mut() {
                (plain.ic_reference, plain.afi, plain.dsfid) = (0x12, 0x34, 0x56);
                (plain.dsfid_locked, plain.locked[0], plain.locked[27]) = (true, true, true);
            }
            if let Some(max) = memory.max66140_mut() {
                (max.ic_reference, max.secret, max.secret_protection) = (0xB2, *b"a secret", 0x0A);
                (max.counters[3], max.counters[17], max.crcs[5], max.crcs[17]) = (65535, 2, 0xFF, 0xF3);
            }
            memory.set_uid(&[9, 8, 7, 6, 5, 4, 3, 2][..chip.uid_len()]).unwrap();
            assert_eq!(parse("a", &to_text(&memory)).unwrap(), memory);
            assert_eq!(parse("a", &to_text(&memory).to_uppercase()).unwrap(), memory);
        }
    }

    #[test]
    fn every_geometry_round_trips() {
        for (blocks, size) in [(1, 1), (256, 8), (3, 7)] {
            let memory = Memory::with_geometry(blocks, size).unwrap();
            assert_eq!(parse("a", &to_text(&memory)).unwrap(), memory);
        }
    }

    #[test]
    fn a_fault_in_an_iso_15693_image_is_named_with_its_line() {
        for (chip, old, new, message) in [
            (Chip::Iso15693, "28 of 4", "257 of 4", "a:3: the number of blocks is 1 to 256"),
            (Chip::Iso15693, "28 of 4", "28 of 0", "a:3: a block's size is 1 to 8"),
            (Chip::Iso15693, "blocks 28 of 4", "", "a:4: a line such as `blocks 28 of 4`"),
            (Chip::Iso15693, "28 of 4", "29 of 4", "a:36: the image ends without block 1C"),
            (Chip::Iso15693, "afi 00 unlocked", "afi 00", "a:6: an AFI is locked or unlocked"),
            (Chip::Iso15693, "none", "1C", "a:8: the chip has no block 1C"),
            (Chip::Max66140, "secret 00", "secret", "a:5: a secret has 8 bytes, not 7"),
            (Chip::Max66140, "counters 0", "counters", "a:7: there are 18 counters, not 17"),
            (Chip::Max66140, "counters 0", "counters 65536", "a:7: a write counter is 0 to 65535"),
            (Chip::Max66140, "none", "04", "a:8: each block's number needs its CRC-8"),
            (Chip::Max66140, "none", "12: 00", "a:8: the chip has no block 12"),
        ] {
            let error = parse("a", &to_text(&Memory::factory(chip)).replace(old, new)).unwrap_err().to_string();
            assert!(error.starts_with(message), "{error}");
        }
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        let sound = to_text(&Memory::factory(Chip::Sle66r01p));
        for (old, new, message) in [
            ("image 1", "image 2", "a:1: this image has version 2"),
            ("tagcore-image", "Filetype:", "a:1: this is not a tagcore image"),
            ("r01p", "r02p", "a:2: \"sle66r02p\" is not a chip"),
            ("r01p", "r01l", "a:3: sle66r01l has no \"password\""),
            ("password 00", "password", "a:3: a password has 4 bytes, not 3"),
            ("count 0", "count 8", "a:4: a retry count is 0 to 7"),
            ("block 05", "block 04", "a:10: block 04 is given twice"),
            ("block 05", "block 26", "a:10: the chip has no block 26"),
            ("block 05: 00", "block 05:", "a:10: a block has 4 bytes after its number, not 3"),
            ("block 05", "# block 05", "a:42: the image ends without block 05"),
        ] {
            let error = parse("a", &sound.replace(old, new)).unwrap_err().to_string();
            assert!(error.starts_with(message), "{error}");
        }
    }
}
