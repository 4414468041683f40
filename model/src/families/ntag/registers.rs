//! What the chips store outside their pages.

use crate::layers::type_a::identity::DOUBLE_SIZE_UID;
use crate::{Form, Memory, Region};

/// The bytes in a counter, and its highest value.
pub(super) const COUNTER_BYTES: usize = 3;
pub(super) const HIGHEST_COUNT: u32 = 0xFF_FFFF;
/// An NTAG21x has this counter alone.
pub(super) const NFC_COUNTER: usize = 2;
/// A tearing flag after a whole increment.
pub(super) const NOT_TORN: u8 = 0xBD;
/// The region of the tearing flags.
pub(super) const TEARING_FLAGS: &str = "tearing-flags";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Registers {
    pub version: [u8; 8],
    pub signature: [u8; 32],
    /// Each is low byte first.
    pub counters: [[u8; COUNTER_BYTES]; 3],
    pub tearing_flags: [u8; 3],
    pub failed_attempts: u8,
}

impl Registers {
    pub fn shipped(version: [u8; 8]) -> Self {
        let counters = [[0; COUNTER_BYTES]; 3];
        Registers { version, signature: [0; 32], counters, tearing_flags: [NOT_TORN; 3], failed_attempts: 0 }
    }

    pub fn count(&self, counter: usize) -> u32 {
        let [low, middle, high] = self.counters[counter];
        u32::from_le_bytes([low, middle, high, 0])
    }

    pub fn set_count(&mut self, counter: usize, count: u32) {
        self.counters[counter].copy_from_slice(&count.to_le_bytes()[..COUNTER_BYTES]);
    }
}

pub(super) fn get(memory: &Memory) -> &Registers {
    memory.registers()
}

pub(super) fn get_mut(memory: &mut Memory) -> &mut Registers {
    memory.registers_mut()
}

const VERSION: Region = Region::view("version", "the version", |memory| get(memory).version.to_vec())
    .set_by(|memory, bytes| get_mut(memory).version.copy_from_slice(bytes))
    .listed(Form::Bytes, "a version");

const SIGNATURE: Region = Region::view("signature", "the signature", |memory| get(memory).signature.to_vec())
    .set_by(|memory, bytes| get_mut(memory).signature.copy_from_slice(bytes))
    .listed(Form::Bytes, "a signature");

const FAILED_ATTEMPTS: Region =
    Region::view("failed-attempts", "the count of wrong passwords", |memory| vec![get(memory).failed_attempts])
        .set_by(|memory, bytes| get_mut(memory).failed_attempts = bytes[0])
        .listed(Form::Count { most: u8::MAX }, "a count of wrong passwords");

pub(super) const NTAG21X_REGIONS: &[Region] = &[
    DOUBLE_SIZE_UID,
    VERSION,
    SIGNATURE,
    Region::view("nfc-counter", "the NFC counter", |memory| get(memory).counters[NFC_COUNTER].to_vec())
        .set_by(|memory, bytes| get_mut(memory).counters[NFC_COUNTER].copy_from_slice(bytes))
        .listed(Form::Counters { width: COUNTER_BYTES }, "the NFC counter"),
    FAILED_ATTEMPTS,
];

pub(super) const EV1_REGIONS: &[Region] = &[
    DOUBLE_SIZE_UID,
    VERSION,
    SIGNATURE,
    Region::view("counters", "the counters", |memory| get(memory).counters.concat())
        .set_by(|memory, bytes| get_mut(memory).counters.as_flattened_mut().copy_from_slice(bytes))
        .listed(Form::Counters { width: COUNTER_BYTES }, "a counter"),
    Region::view(TEARING_FLAGS, "the tearing flags", |memory| get(memory).tearing_flags.to_vec())
        .set_by(|memory, bytes| get_mut(memory).tearing_flags.copy_from_slice(bytes))
        .listed(Form::Bytes, "the line of tearing flags"),
    FAILED_ATTEMPTS,
];
