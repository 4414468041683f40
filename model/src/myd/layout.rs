//! What the service blocks mean: CONFIG, lock and freeze bits, OTP, and the value counter's format.

use crate::{Family, Memory};

/// The highest block that no password protects.
pub(super) const LAST_OPEN_BLOCK: u8 = 0x0F;
pub(super) const COUNTER_BLOCKS: [u8; 2] = [0x22, 0x23];

/// BCC1, CONFIG, LOCK0 and LOCK1.
const STATIC_LOCKS: u8 = 0x02;
const OTP: u8 = 0x03;
/// LOCK2 to LOCK5.
const DYNAMIC_LOCKS: u8 = 0x24;

/// For each of LOCK0's low bits, the bits of LOCK0 and LOCK1 that it freezes. Bit n locks block n.
const STATIC_FREEZE: [u32; 3] = [0x0008, 0x03F0, 0xFC00];
/// For each of LOCK5's low bits, the bits of LOCK2 to LOCK4 that it freezes. Bit n locks block 10h + n.
const DYNAMIC_FREEZE: [u32; 4] = [0x1F, 0x1F << 5, 0x1F << 10, 0x1F << 15];

/// The move's configuration byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Config(u8);

impl Config {
    /// Whether the byte can no longer change.
    pub fn is_frozen(self) -> bool {
        self.0 & 0x01 != 0
    }

    /// Whether a write above block 0Fh needs the password: SP-W or SP-WR.
    pub fn protects_writes(self) -> bool {
        self.0 & 0x06 != 0
    }

    /// Whether a read above block 0Fh needs the password: SP-WR.
    pub fn protects_reads(self) -> bool {
        self.0 & 0x04 != 0
    }

    /// The wrong passwords in a row after which none is accepted; zero for no limit.
    pub fn retry_limit(self) -> u8 {
        self.0 >> 4 & 7
    }

    /// Whether DCR16 works.
    pub fn counter_on(self) -> bool {
        self.0 & 0x80 != 0
    }
}

/// The configuration byte as it is stored, if the chip has one.
pub fn config(memory: &Memory) -> Option<Config> {
    (memory.chip().family() == Family::Move).then(|| Config(block(memory, STATIC_LOCKS)[1]))
}

/// The value counter, if the chip has the blocks for one and either of them is valid.
pub fn counter(memory: &Memory) -> Option<u16> {
    counter_block(memory).map(|(_, value)| value)
}

/// The block that holds the value counter, and its value.
pub(super) fn counter_block(memory: &Memory) -> Option<(u8, u16)> {
    let valid = |index: u8| match *memory.block(index.into())? {
        [low, inverse, high, 0x00] if inverse == !low => Some((index, u16::from_le_bytes([low, high]))),
        _ => None,
    };
    COUNTER_BLOCKS.into_iter().filter_map(valid).reduce(|first, second| if second.1 > first.1 { second } else { first })
}

/// Whether a block refuses every write command, with or without the password. A block that the chip lacks does.
pub fn is_locked(memory: &Memory, index: u8) -> bool {
    let static_bits = word(memory, STATIC_LOCKS) >> 16;
    match index {
        _ if memory.block(index.into()).is_none() => true,
        STATIC_LOCKS => static_bits & 0x07 == 0x07,
        OTP..=0x0F => static_bits >> index & 1 == 1,
        0x10..=0x23 => word(memory, DYNAMIC_LOCKS) >> (index - 0x10) & 1 == 1,
        DYNAMIC_LOCKS => word(memory, DYNAMIC_LOCKS) >> 24 & 0x0F == 0x0F,
        _ => true,
    }
}

/// Whether a write can only set bits of this block.
pub(super) fn is_set_only(index: u8) -> bool {
    matches!(index, STATIC_LOCKS | OTP | DYNAMIC_LOCKS)
}

/// What a block that is not locked holds after `data` is written to it.
pub(super) fn merge(memory: &Memory, index: u8, data: &[u8]) -> Vec<u8> {
    let old = word(memory, index);
    let settable = match index {
        STATIC_LOCKS => {
            let config_bits = if config(memory).is_some_and(|config| !config.is_frozen()) { 0xFF00 } else { 0 };
            config_bits | !frozen(old >> 16, &STATIC_FREEZE) << 16
        }
        OTP => u32::MAX,
        DYNAMIC_LOCKS => 0x0F0F_FFFF & !frozen(old >> 24, &DYNAMIC_FREEZE),
        _ => return data.to_vec(),
    };
    (old | little_endian(data) & settable).to_le_bytes().to_vec()
}

fn frozen(freeze_bits: u32, groups: &[u32]) -> u32 {
    groups.iter().enumerate().filter(|(bit, _)| freeze_bits >> bit & 1 == 1).map(|(_, group)| group).sum()
}

fn block(memory: &Memory, index: u8) -> &[u8] {
    &memory.bytes()[4 * usize::from(index)..][..4]
}

fn word(memory: &Memory, index: u8) -> u32 {
    little_endian(block(memory, index))
}

fn little_endian(bytes: &[u8]) -> u32 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte))
}
