//! Where an NDEF message lies in a memory: the NFC Forum's tags of Type 2, 4 and 5.

use std::ops::{Range, RangeInclusive};

use tagcore_model::{Fact, Layout, Memory};

use crate::ndef::{self, Record};
use crate::text::hex;

/// The first byte of a capability container.
const MAGIC: u8 = 0xE1;
/// The same on a Type 5 tag whose blocks need two bytes of address.
const WIDE_MAGIC: u8 = 0xE2;
/// A Type 2 container's second byte at version 1, which is the only major one.
const TYPE_2_VERSIONS: RangeInclusive<u8> = 0x10..=0x1F;
/// A Type 5 container's second byte has version 1.x, and reads that are open, if these bits of it are so.
const TYPE_5_VERSION: u8 = 0x40;
const VERSION_AND_READ_BITS: u8 = 0xCC;
/// The bits of its fourth byte that no version has a use for.
const RESERVED_FEATURES: u8 = 0xE0;
/// Where a Type 2 tag's container and its data area start, and a Type 4 tag's file.
const TYPE_2_CONTAINER: usize = 12;
const DATA: usize = 16;

const NULL: u8 = 0x00;
const LOCK_CONTROL: u8 = 0x01;
const MEMORY_CONTROL: u8 = 0x02;
const MESSAGE: u8 = 0x03;
const TERMINATOR: u8 = 0xFE;
/// A length of this much or more takes three bytes.
const LONG: usize = 0xFF;

/// The blocks up to the end of the user's.
fn user_end(memory: &Memory) -> usize {
    let chip = memory.chip();
    memory.block_size() * if chip.is_resizable() { memory.blocks() } else { chip.user_blocks().end }
}

/// The size of the data area that a Type 2 tag's container gives, if it has one.
pub(super) fn promised_type_2_bytes(bytes: &[u8]) -> Option<usize> {
    let &[MAGIC, version, size, ..] = bytes.get(TYPE_2_CONTAINER..DATA)? else { return None };
    TYPE_2_VERSIONS.contains(&version).then_some(8 * usize::from(size))
}

pub(super) fn is_formatted_type_2(bytes: &[u8]) -> bool {
    promised_type_2_bytes(bytes).is_some()
}

/// That data area, as far as `bytes` reach.
fn type_2_area(bytes: &[u8]) -> Option<Range<usize>> {
    Some(DATA..bytes.len().min(DATA + promised_type_2_bytes(bytes)?))
}

/// The same for Type 5, whose container has four bytes or eight.
fn type_5_area(bytes: &[u8]) -> Option<Range<usize>> {
    let &[MAGIC | WIDE_MAGIC, version, size, features, ref rest @ ..] = bytes else { return None };
    if version & VERSION_AND_READ_BITS != TYPE_5_VERSION || features & RESERVED_FEATURES != 0 {
        return None;
    }
    let (start, size) = match (size, rest) {
        (0, &[_, _, high, low, ..]) => (8, u16::from_be_bytes([high, low])),
        _ => (4, size.into()),
    };
    Some(start..bytes.len().min(start + 8 * usize::from(size)))
}

/// Passes the blocks of type, length and value that are no message. Returns where the first that is one starts, or
/// would start, and where its value lies.
fn find(area: &[u8]) -> (usize, Option<Range<usize>>) {
    let (mut at, mut free) = (0, 0);
    loop {
        let (kind, value) = match area[at.min(area.len())..] {
            [NULL, ..] => (NULL, at + 1..at + 1),
            [] | [_] | [TERMINATOR, ..] => return (free, None),
            [kind, 0xFF, high, low, ..] => (kind, at + 4..at + 4 + usize::from(u16::from_be_bytes([high, low]))),
            [kind, length, ..] => (kind, at + 2..at + 2 + usize::from(length)),
        };
        if kind == MESSAGE {
            return (free, Some(value));
        }
        at = value.end;
        // Lock control and memory control must stay.
        if matches!(kind, LOCK_CONTROL | MEMORY_CONTROL) && at <= area.len() {
            free = at;
        }
    }
}

/// Replaces the tag's NDEF message, and formats the tag for one if it is not. The error is the cause, in words.
pub fn set_ndef(memory: &mut Memory, records: &[Record]) -> Result<(), String> {
    let (chip, end, message) = (memory.chip(), user_end(memory), ndef::encode(records));
    let too_long =
        |room: usize| format!("the NDEF message has {} bytes, and {chip} has room for {room}", message.len());
    if let Some(cause) = chip.why_no_ndef() {
        return Err(format!("{chip} {cause}"));
    }
    let mut bytes = memory.bytes()[..end].to_vec();
    let [high, low] = (message.len() as u16).to_be_bytes();
    let is_file = chip.layout() == Layout::Type4;
    let (area, room, header) = if is_file {
        (DATA..end, end - DATA - 2, vec![high, low])
    } else {
        let area = format(&mut bytes, chip.layout() == Layout::Type2).ok_or_else(|| too_long(0))?;
        let area = area.start + find(&bytes[area.clone()]).0..area.end;
        let room = area.len().saturating_sub(2).min(LONG - 1).max(area.len().saturating_sub(4));
        (area, room, if message.len() < LONG { vec![MESSAGE, low] } else { vec![MESSAGE, 0xFF, high, low] })
    };
    if message.len() > room || area.len() < header.len() {
        return Err(too_long(room));
    }
    let terminator = (!is_file).then_some(TERMINATOR);
    let content = header.into_iter().chain(message.iter().copied()).chain(terminator).chain(std::iter::repeat(0));
    bytes[area].iter_mut().zip(content).for_each(|(cell, byte)| *cell = byte);
    memory.bytes_mut()[..end].copy_from_slice(&bytes);
    memory.renew_checks();
    Ok(())
}

/// Writes a capability container unless there is one, and returns its data area.
fn format(bytes: &mut [u8], is_type_2: bool) -> Option<Range<usize>> {
    let area = if is_type_2 { type_2_area } else { type_5_area };
    if area(bytes).is_none() {
        let (start, version) =
            if is_type_2 { (TYPE_2_CONTAINER, *TYPE_2_VERSIONS.start()) } else { (0, TYPE_5_VERSION) };
        let size = u8::try_from(bytes.len().checked_sub(start + 4)? / 8).ok().filter(|size| *size > 0)?;
        bytes[start..].fill(0);
        bytes[start..start + 4].copy_from_slice(&[MAGIC, version, size, 0x00]);
    }
    area(bytes)
}

pub(super) fn facts(memory: &Memory) -> Vec<Fact> {
    let bytes = &memory.bytes()[..user_end(memory)];
    if memory.chip().why_no_ndef().is_some() {
        return Vec::new();
    }
    match memory.chip().layout() {
        Layout::Type2 => type_2_facts(bytes),
        Layout::Vicinity => type_5_facts(bytes),
        Layout::Type4 => {
            let length = usize::from(u16::from_be_bytes([bytes[DATA], bytes[DATA + 1]]));
            describe(&bytes[DATA..], Some(2..2 + length))
        }
        _ => Vec::new(),
    }
}

pub(super) fn type_2_facts(bytes: &[u8]) -> Vec<Fact> {
    area_facts(bytes.get(TYPE_2_CONTAINER..).unwrap_or_default(), type_2_area(bytes).map(|area| &bytes[area]))
}

pub(super) fn type_5_facts(bytes: &[u8]) -> Vec<Fact> {
    area_facts(bytes, type_5_area(bytes).map(|area| &bytes[area]))
}

fn area_facts(container: &[u8], area: Option<&[u8]>) -> Vec<Fact> {
    let words = match (area, container.first_chunk::<4>()) {
        (Some(area), _) => return describe(area, find(area).1),
        (None, Some(start @ [MAGIC, ..])) => {
            format!("not formatted: {} is no capability container, by its version, access or feature bits", hex(start))
        }
        (None, _) => "not formatted".into(),
    };
    vec![("NDEF", words)]
}

fn describe(area: &[u8], message: Option<Range<usize>>) -> Vec<Fact> {
    let words = match message.map(|range| (range.len(), area.get(range).map(ndef::parse))) {
        None => vec!["formatted, with no message".into()],
        Some((0, _)) => vec![format!("an empty message, in an area of {} bytes", area.len())],
        Some((length, None)) => vec![format!("a message of {length} bytes runs past the area of {}", area.len())],
        Some((_, Some(Err(cause)))) => vec![cause],
        Some((_, Some(Ok(records)))) => records.iter().map(Record::to_string).collect(),
    };
    words.into_iter().enumerate().map(|(index, words)| (if index == 0 { "NDEF" } else { "" }, words)).collect()
}
