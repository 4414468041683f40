//! Infineon's NLM0011 and NLM0010, from their datasheet: the memory map and the commands.

mod lighting;

pub(crate) use lighting::Spell;
pub use lighting::{CLOCK_HZ, Counters, Point, Pwm, Settings};

use crate::eeprom::Exposed;
use crate::iso15693::code::*;
use crate::iso15693::error::*;
use crate::iso15693::{Job, Outcome, Refusal, require};
use crate::{Chip, Memory};
use std::ops::Range;

/// Infineon's code, which follows a custom command.
pub const MAKER: u8 = 0x05;
/// The one custom command.
pub const WRITE_BYTE: u8 = 0xA0;
/// The blocks of access codes 1 and 2.
pub const CODE_BLOCKS: [usize; 2] = [CODE_1, CODE_2];

/// What Write byte's parameters start with.
const EMBEDDED_CODE: u8 = 0x90;

const CODE_2: usize = 0x03;
const PERIOD: usize = 0x0B;
const CODE_1: usize = 0x0C;
const AFI_BLOCK: usize = 0x0F;
const SERVICE: usize = 0x10;
const LOCKS: usize = 0x11;

/// Places among the memory's bytes.
pub(crate) const UID: Range<usize> = 4 * 0x0D..4 * AFI_BLOCK;
pub(crate) const AFI: usize = 4 * AFI_BLOCK + 3;
const SERVICE_LOCKS: usize = 4 * SERVICE + 2;

/// The bits of a block that are its access code.
const CODE_BITS: u32 = 0x000F_FFFF;
/// A pair of lock bits that allows writing.
const WRITABLE: u32 = 0b10;

/// Figures 9 and 10, without the UID.
pub(crate) fn factory(chip: Chip) -> Vec<u8> {
    let locks = if chip == Chip::Nlm0010 { 0x02AA_AA82 } else { 0x02AA_AAAA };
    let word = |block| match block {
        0x00 => 0x0065_FFFF,
        0x01 => 0xF7F6_F5F4,
        0x02 => 0xF3F2_F1F0,
        0x04 | 0x06 | 0x08 => 0x5555_5555,
        0x05 | 0x07 => 0xAAAA_AAAA,
        PERIOD => 0x03E8_0000,
        SERVICE => 0x00A0_0000,
        LOCKS => locks,
        _ => 0_u32,
    };
    (0..chip.blocks()).map(word).flat_map(u32::to_le_bytes).collect()
}

/// A block as the datasheet writes it.
fn word(memory: &Memory, block: usize) -> u32 {
    memory.block(block).and_then(|bytes| bytes.try_into().ok()).map_or(0, u32::from_le_bytes)
}

/// Whether an NLM001x's lock block protects this one of the blocks 00h to 0Fh.
pub fn is_locked(memory: &Memory, block: usize) -> bool {
    block <= AFI_BLOCK && word(memory, LOCKS) >> (2 * block) & 3 != WRITABLE
}

/// Whether an NLM001x's AFI is locked.
pub fn is_afi_locked(memory: &Memory) -> bool {
    word(memory, SERVICE) >> 22 & 3 != WRITABLE
}

/// The blocks of an NLM001x that access code 2 may write: table 9.
pub fn area_2(memory: &Memory) -> Range<usize> {
    match word(memory, PERIOD) as usize & 0x0F {
        end @ 5..=9 => 0..end,
        _ => 0..4,
    }
}

/// The strongest access code that has been presented.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Access {
    #[default]
    None,
    Code2,
    Code1,
}

impl Access {
    pub(crate) fn execute(&mut self, job: &mut Job) -> Outcome {
        let request = job.request;
        let no_option = require(!request.option(), UNSUPPORTED);
        let afi_writable = require(!is_afi_locked(job.memory()), LOCKED);
        match (request.code, request.parameters) {
            (READ_SINGLE_BLOCK, &[block]) => no_option.and_then(|()| self.read(job, block, 0)),
            (READ_MULTIPLE_BLOCKS, &[first, more]) => no_option.and_then(|()| self.read(job, first, more)),
            (WRITE_SINGLE_BLOCK, &[block, a, b, c, d]) => no_option.and_then(|()| self.write(job, block, [a, b, c, d])),
            (WRITE_AFI, &[afi]) => {
                no_option.and(afi_writable)?;
                job.program(Exposed::Nothing, |memory| memory.bytes_mut()[AFI] = afi)
            }
            (LOCK_AFI, []) => {
                no_option.and(afi_writable)?;
                job.program(Exposed::Nothing, |memory| memory.bytes_mut()[SERVICE_LOCKS] &= 0x3F)
            }
            (WRITE_BYTE, &[embedded, block, _, byte, value]) => {
                require(embedded == EMBEDDED_CODE, UNSPECIFIED)?;
                self.write_byte(job, block.into(), usize::from(byte & 3), value)
            }
            (READ_SINGLE_BLOCK | READ_MULTIPLE_BLOCKS | WRITE_SINGLE_BLOCK | WRITE_AFI | LOCK_AFI | WRITE_BYTE, _) => {
                Err(Refusal::Silence)
            }
            _ => Err(Refusal::Unsupported),
        }
    }

    fn read(self, job: &Job, first: u8, more: u8) -> Outcome {
        let blocks = job.blocks(first, more)?;
        require(!blocks.contains(&AFI_BLOCK), UNSPECIFIED)?;
        let shown = |block| block > CODE_1 || self != Access::None && !CODE_BLOCKS.contains(&block);
        Ok(blocks.flat_map(|block| if shown(block) { word(job.memory(), block) } else { 0 }.to_le_bytes()).collect())
    }

    fn write(&mut self, job: &mut Job, block: u8, data: [u8; 4]) -> Outcome {
        let block = job.blocks(block, 0)?.start;
        require(block <= CODE_1 || block == LOCKS, LOCKED)?;
        let presented = match (block, *self) {
            (CODE_1, Access::None | Access::Code2) => Access::Code1,
            (CODE_2, Access::None) => Access::Code2,
            _ => return self.store(job, 4 * block, &data),
        };
        require((u32::from_le_bytes(data) ^ word(job.memory(), block)) & CODE_BITS == 0, UNSPECIFIED)?;
        *self = presented;
        Ok(Vec::new())
    }

    fn write_byte(self, job: &mut Job, block: usize, byte: usize, value: u8) -> Outcome {
        require(block <= LOCKS, UNSPECIFIED)?;
        let value = match (block, byte) {
            (..=CODE_1 | LOCKS, _) => value,
            (SERVICE, 2) => job.memory().bytes()[SERVICE_LOCKS] & (value | 0x0F),
            (SERVICE, 3) if word(job.memory(), SERVICE) >> 20 & 3 == WRITABLE => value,
            _ => return Err(Refusal::Error(LOCKED)),
        };
        self.store(job, 4 * block + byte, &[value])
    }

    /// Stores `data` from byte `at` on, within one block, if the access codes and the lock block allow it.
    fn store(self, job: &mut Job, at: usize, data: &[u8]) -> Outcome {
        let (block, cells) = (at / 4, at..at + data.len());
        let in_area = self == Access::Code1 || self == Access::Code2 && area_2(job.memory()).contains(&block);
        require(in_area || block > CODE_1, UNSPECIFIED)?;
        require(!is_locked(job.memory(), block), LOCKED)?;
        let guarded = block == CODE_2 || block >= CODE_1;
        job.program(if guarded { Exposed::Nothing } else { Exposed::Bytes(cells.clone()) }, |memory| {
            for (cell, &byte) in memory.bytes_mut()[cells].iter_mut().zip(data) {
                *cell = if block == LOCKS { *cell & byte } else { byte };
            }
        })
    }
}
