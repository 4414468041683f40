//! The memory map: access codes, locks and areas.

use crate::Memory;
use std::ops::Range;

/// The blocks of access codes 1 and 2.
pub const CODE_BLOCKS: [usize; 2] = [CODE_1, CODE_2];

pub(super) const CODE_2: usize = 0x03;
pub(super) const PERIOD: usize = 0x0B;
pub(super) const CODE_1: usize = 0x0C;
pub(super) const AFI_BLOCK: usize = 0x0F;
pub(super) const SERVICE: usize = 0x10;
pub(super) const LOCKS: usize = 0x11;

/// Places among the memory's bytes.
pub(super) const UID: Range<usize> = 4 * 0x0D..4 * AFI_BLOCK;
pub(super) const AFI: usize = 4 * AFI_BLOCK + 3;
pub(super) const SERVICE_LOCKS: usize = 4 * SERVICE + 2;

/// The bits of a block that are its access code.
pub(super) const CODE_BITS: u32 = 0x000F_FFFF;
/// A pair of lock bits that allows writing.
pub(super) const WRITABLE: u32 = 0b10;

/// Figures 9 and 10, without the UID.
pub(super) fn shipped_block(block: usize, locks: u32) -> u32 {
    match block {
        0x00 => 0x0065_FFFF,
        0x01 => 0xF7F6_F5F4,
        0x02 => 0xF3F2_F1F0,
        0x04 | 0x06 | 0x08 => 0x5555_5555,
        0x05 | 0x07 => 0xAAAA_AAAA,
        PERIOD => 0x03E8_0000,
        SERVICE => 0x00A0_0000,
        LOCKS => locks,
        _ => 0,
    }
}

/// Whether an NLM001x's lock block protects this one of the blocks 00h to 0Fh.
pub fn is_locked(memory: &Memory, block: usize) -> bool {
    block <= AFI_BLOCK && memory.word(LOCKS) >> (2 * block) & 3 != WRITABLE
}

/// Whether an NLM001x's AFI is locked.
pub fn is_afi_locked(memory: &Memory) -> bool {
    memory.word(SERVICE) >> 22 & 3 != WRITABLE
}

/// The blocks of an NLM001x that access code 2 may write: table 9.
pub fn area_2(memory: &Memory) -> Range<usize> {
    match memory.word(PERIOD) as usize & 0x0F {
        end @ 5..=9 => 0..end,
        _ => 0..4,
    }
}

/// What a block is for, unless it is the user's.
pub(super) fn role(block: usize) -> Option<&'static str> {
    Some(match block {
        0x00 => "high CLO duty bits, T_on",
        0x01 => "CLO points 5-8",
        0x02 => "CLO points 1-4",
        CODE_2 => "access code 2",
        0x09 => "switch-off time, on/off count",
        0x0A => "operating time",
        PERIOD => "area assignment, PWM period, FR",
        CODE_1 => "access code 1",
        0x0D | 0x0E => "UID",
        AFI_BLOCK => "AFI",
        SERVICE => "service block",
        LOCKS => "lock block",
        _ => return None,
    })
}
