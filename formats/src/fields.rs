//! An image's lines for what a chip keeps outside its blocks: one for each listed region of its state.

use tagcore_model::{Chip, Form, Memory, Region};

use crate::text::{self, decimal, hex, hex_of_length, parse_hex, quote};

/// The first word of a region's line, if it has one.
fn word(region: &Region) -> Option<&'static str> {
    match region.form {
        Form::Geometry | Form::Implied => None,
        Form::BlockChecks { line } => Some(line),
        Form::Bytes
        | Form::Sized
        | Form::Flag
        | Form::Count { .. }
        | Form::Counters { .. }
        | Form::Lockable { .. }
        | Form::BlockFlags => Some(region.name),
    }
}

/// The regions that have a line, each with its word.
pub(crate) fn listed(chip: Chip) -> impl Iterator<Item = (&'static str, &'static Region)> {
    chip.regions().iter().filter_map(|region| Some((word(region)?, region)))
}

/// What follows the word of a region's line.
pub(crate) fn show(memory: &Memory, region: &Region) -> String {
    let bytes = memory.region(region.name).unwrap_or_default();
    let or_none = |words: Vec<String>| if words.is_empty() { "none".into() } else { words.join(", ") };
    match region.form {
        Form::Bytes | Form::Geometry | Form::Implied => hex(&bytes),
        Form::Sized => hex(&bytes[..bytes[0].into()]),
        Form::Flag => if bytes == [0] { "no" } else { "yes" }.into(),
        Form::Count { .. } => number(&bytes).to_string(),
        Form::Counters { width } => {
            Vec::from_iter(bytes.chunks(width).map(|count| number(count).to_string())).join(" ")
        }
        Form::Lockable { lock } => {
            let is_locked = memory.region(lock).is_some_and(|lock| lock != [0]);
            format!("{} {}", hex(&bytes), if is_locked { "locked" } else { "unlocked" })
        }
        Form::BlockFlags => {
            or_none((0..bytes.len()).filter(|&block| bytes[block] != 0).map(|block| format!("{block:02X}")).collect())
        }
        Form::BlockChecks { .. } => {
            let right = right_checks(memory, region);
            let wrong = (0..bytes.len()).filter(|&block| bytes[block] != right[block]);
            or_none(wrong.map(|block| format!("{block:02X}: {:02X}", bytes[block])).collect())
        }
    }
}

/// The inverse of [`show`]. The blocks must be in place. The error is the cause, in words.
pub(crate) fn store(memory: &mut Memory, region: &Region, text: &str) -> Result<(), String> {
    let length = memory.region(region.name).unwrap_or_default().len();
    let bytes = match region.form {
        Form::Bytes | Form::Geometry | Form::Implied => hex_of_length(region.value, text, length)?,
        Form::Sized => sized(region.value, text, length)?,
        Form::Flag => vec![flag(region.name, text)?.into()],
        Form::Count { most } => vec![decimal(region.value, text, 0..=most)?],
        Form::Counters { width } => counters(region.value, text, length / width, width)?,
        Form::Lockable { lock } => {
            let (value, is_locked) = lockable(region.value, text)?;
            memory.set_region(lock, &[is_locked.into()]).map_err(|cause| cause.to_string())?;
            value
        }
        Form::BlockFlags => {
            let mut flags = vec![0; length];
            for block in hex_or_none(text)? {
                flags[existing(block, length)?] = 1;
            }
            flags
        }
        Form::BlockChecks { .. } => {
            let mut checks = right_checks(memory, region);
            for pair in hex_or_none(text)?.chunks(2) {
                let &[block, check] = pair else {
                    return Err(format!("each block's number needs its {} after it", region.value));
                };
                checks[existing(block, length)?] = check;
            }
            checks
        }
    };
    memory.set_region(region.name, &bytes).map_err(|cause| cause.to_string())
}

/// The regions whose lines an image of `memory` has, each with its word.
pub(crate) fn shown(memory: &Memory) -> impl Iterator<Item = (&'static str, &'static Region)> {
    let shipped = Memory::factory(memory.chip());
    let is_shown =
        move |region: &Region| !region.is_optional || memory.region(region.name) != shipped.region(region.name);
    listed(memory.chip()).filter(move |(_, region)| is_shown(region))
}

/// The regions whose lines differ between two memories of one chip.
pub(crate) fn differing(one: &Memory, other: &Memory) -> Vec<&'static Region> {
    let regions = listed(one.chip()).map(|(_, region)| region);
    regions.filter(|region| show(one, region) != show(other, region)).collect()
}

/// The index of a block, if it is one of so many.
pub(crate) fn existing(block: u8, blocks: usize) -> Result<usize, String> {
    let refusal = || format!("the chip has no block {block:02X}; its last is {:02X}", blocks - 1);
    Some(block.into()).filter(|&index| index < blocks).ok_or_else(refusal)
}

/// Bytes as a number, low byte first.
pub(crate) fn number(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |number, &byte| number << 8 | u64::from(byte))
}

fn right_checks(memory: &Memory, region: &Region) -> Vec<u8> {
    let mut sound = memory.clone();
    sound.renew_checks();
    sound.region(region.name).unwrap_or_default()
}

fn counters(what: &str, text: &str, count: usize, width: usize) -> Result<Vec<u8>, String> {
    let highest = number(&vec![0xFF; width]);
    let values = text.split_whitespace().map(|value| decimal(what, value, 0..=highest));
    let values = values.collect::<Result<Vec<_>, _>>()?;
    match (count, values.len()) {
        (_, found) if found == count => {
            Ok(values.iter().flat_map(|value| value.to_le_bytes().into_iter().take(width)).collect())
        }
        (1, found) => Err(format!("{what} is one number, not {found}")),
        (_, found) => Err(format!("there are {count} counters, not {found}")),
    }
}

/// Bytes whose first counts them, padded to `room`.
fn sized(what: &str, text: &str, room: usize) -> Result<Vec<u8>, String> {
    let mut bytes = parse_hex(text)?;
    let (found, said) = (bytes.len(), bytes.first().map_or(0, |&length| usize::from(length)));
    if !(1..=room).contains(&found) {
        return Err(format!("{what} has 1 to {room} bytes, not {found}"));
    }
    if said != found {
        return Err(format!(
            "{what} starts with its length and has no CRC; this one says {said} and has {found} bytes"
        ));
    }
    bytes.resize(room, 0);
    Ok(bytes)
}

fn flag(name: &str, text: &str) -> Result<bool, String> {
    match text.to_lowercase().as_str() {
        "yes" => Ok(true),
        "no" => Ok(false),
        _ => Err(format!("{name} is yes or no, not {}", quote(text))),
    }
}

fn hex_or_none(text: &str) -> Result<Vec<u8>, String> {
    if text.eq_ignore_ascii_case("none") { Ok(Vec::new()) } else { parse_hex(text) }
}

fn lockable(what: &str, text: &str) -> Result<(Vec<u8>, bool), String> {
    let (value, lock) = text::keyword(text);
    let value = hex_of_length(what, &value, 1)?;
    match lock.to_lowercase().as_str() {
        "locked" => Ok((value, true)),
        "unlocked" => Ok((value, false)),
        _ => Err(format!("{what} is locked or unlocked, not {}", quote(lock))),
    }
}
