//! What a Type A tag says of itself in activation: its ATQA, the cascade levels of its UID, and its SAKs.

use super::activation::{Identity, SAK_INCOMPLETE};
use crate::behaviour::Fact;
use crate::error::byte_counts;
use crate::words::hex;
use crate::{Chip, Form, Memory, Region};

/// Stands before the first three bytes of a UID that goes on at the next level.
const CASCADE_TAG: u8 = 0x88;
/// The bytes of the UID at the last level, and at each one before it.
const LAST_BYTES: usize = 4;
const EARLIER_BYTES: usize = 3;
/// The first byte of an ATQA has the number of cascade levels, less one, from this bit on.
const SIZE_SHIFT: u8 = 6;

/// A UID's lengths at one, two and three cascade levels.
pub const SINGLE_SIZE: usize = 4;
pub const DOUBLE_SIZE: usize = 7;
pub const TRIPLE_SIZE: usize = 10;

/// Four bytes and their BCC.
pub type Level = [u8; 5];

/// All that a tag sends in activation.
pub struct Introduction {
    pub identity: Identity,
    pub levels: Vec<Level>,
    /// The SAK of every level but the last.
    pub cascade_sak: u8,
}

impl Introduction {
    pub fn new(identity: Identity, levels: Vec<Level>) -> Self {
        Introduction { identity, levels, cascade_sak: SAK_INCOMPLETE }
    }
}

fn level_count(uid_length: usize) -> usize {
    uid_length / EARLIER_BYTES
}

/// The cascade levels of a UID, with the right BCCs.
pub fn levels_of(uid: &[u8]) -> Vec<Level> {
    let (earlier, last) = uid.split_at(uid.len() - LAST_BYTES);
    let bytes = earlier.chunks(EARLIER_BYTES).map(|three| [&[CASCADE_TAG], three].concat()).chain([last.to_vec()]);
    bytes.map(|four| [four[0], four[1], four[2], four[3], four.iter().fold(0, |bcc, byte| bcc ^ byte)]).collect()
}

/// Stores a UID at the start of the memory, as its cascade levels without their cascade tags.
pub fn store_levels(memory: &mut Memory, uid: &[u8]) {
    let levels = levels_of(uid);
    let skipped = |index: usize| usize::from(index + 1 < levels.len());
    let stored = Vec::from_iter(levels.iter().enumerate().flat_map(|(index, level)| &level[skipped(index)..]).copied());
    memory.bytes_mut()[..stored.len()].copy_from_slice(&stored);
}

/// The cascade levels that [`store_levels`] left, with their BCCs as they are stored.
pub fn stored_levels(memory: &Memory, uid_length: usize) -> Vec<Level> {
    let level = |index: usize| {
        let stored = &memory.bytes()[(EARLIER_BYTES + 1) * index..];
        if index + 1 < level_count(uid_length) {
            [CASCADE_TAG, stored[0], stored[1], stored[2], stored[3]]
        } else {
            [stored[0], stored[1], stored[2], stored[3], stored[4]]
        }
    };
    (0..level_count(uid_length)).map(level).collect()
}

/// The UID that some cascade levels carry.
pub fn uid_of(levels: &[Level]) -> Vec<u8> {
    let skipped = |index: usize| usize::from(index + 1 < levels.len());
    levels.iter().enumerate().flat_map(|(index, level)| &level[skipped(index)..LAST_BYTES]).copied().collect()
}

/// A UID of seven bytes at the start of the memory: UID 0-2, BCC0, UID 3-6 and BCC1.
pub const DOUBLE_SIZE_UID: Region =
    Region::view(Region::UID, "the UID", |memory| uid_of(&stored_levels(memory, DOUBLE_SIZE))).set_by(store_levels);

/// The stored state of a card that can take another's identity.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Chosen {
    pub uid_length: usize,
    pub identity: Identity,
}

impl Chosen {
    /// Takes a UID of this length, and says so in the ATQA. Returns whether that is a change.
    pub fn resize(&mut self, uid_length: usize) -> bool {
        let is_change = std::mem::replace(&mut self.uid_length, uid_length) != uid_length;
        if is_change {
            let first = &mut self.identity.atqa[0];
            *first = *first & !(u8::MAX << SIZE_SHIFT) | (level_count(uid_length) as u8 - 1) << SIZE_SHIFT;
        }
        is_change
    }

    pub fn facts(&self) -> Vec<Fact> {
        vec![("ATQA", hex(&self.identity.atqa)), ("SAK", format!("{:02X}h", self.identity.sak))]
    }
}

/// The registers of a family that has a [`Chosen`] among them, and the regions for that.
pub trait HasChosen: Sized + 'static {
    fn chosen(&self) -> &Chosen;

    fn chosen_mut(&mut self) -> &mut Chosen;

    const UID_LENGTH: Region =
        Region::view("uid-length", "the UID's length", |memory| vec![of::<Self>(memory).uid_length as u8])
            .set_by(|memory, bytes| of_mut::<Self>(memory).uid_length = bytes[0].into())
            .checked_by(check_uid_length)
            .optional(Form::Count { most: u8::MAX }, "a UID's length");

    const ATQA: Region = Region::view("atqa", "the ATQA", |memory| of::<Self>(memory).identity.atqa.to_vec())
        .set_by(|memory, bytes| of_mut::<Self>(memory).identity.atqa.copy_from_slice(bytes))
        .optional(Form::Bytes, "an ATQA");

    const SAK: Region = Region::view("sak", "the SAK", |memory| vec![of::<Self>(memory).identity.sak])
        .set_by(|memory, bytes| of_mut::<Self>(memory).identity.sak = bytes[0])
        .optional(Form::Bytes, "a SAK");
}

fn of<T: HasChosen>(memory: &Memory) -> &Chosen {
    memory.registers::<T>().chosen()
}

fn of_mut<T: HasChosen>(memory: &mut Memory) -> &mut Chosen {
    memory.registers_mut::<T>().chosen_mut()
}

fn check_uid_length(chip: Chip, bytes: &[u8]) -> Result<(), String> {
    if chip.uid_lengths().contains(&bytes[0].into()) {
        return Ok(());
    }
    Err(format!("the UID of {chip} has {}, not {}", byte_counts(chip.uid_lengths()), bytes[0]))
}
