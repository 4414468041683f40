//! The commands, and the access codes that guard them.

use super::layout::*;
use crate::Memory;
use crate::eeprom::Exposed;
use crate::layers::iso15693::request::{code::*, error::*};
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction, require};
use crate::layers::iso15693::vicc::{Application, Departures};

/// Infineon's code, which follows a custom command.
pub const MAKER: u8 = 0x05;
/// The one custom command.
pub const WRITE_BYTE: u8 = 0xA0;
/// What Write byte's parameters start with.
const EMBEDDED_CODE: u8 = 0x90;

/// The strongest access code that has been presented.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Access {
    #[default]
    None,
    Code2,
    Code1,
}

impl Application for Access {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;
    const DEPARTURES: Departures =
        Departures { reset_is_for_quiet_tags: true, answers_stay_quiet: true, ..Departures::NONE };

    fn maker(_: &Memory) -> u8 {
        MAKER
    }

    fn execute(&mut self, transaction: &mut Transaction) -> Outcome {
        let request = transaction.request;
        let no_option = require(!request.option(), UNSUPPORTED);
        let afi_writable = require(!is_afi_locked(transaction.memory()), LOCKED);
        match (request.code, request.parameters) {
            (READ_SINGLE_BLOCK, &[block]) => no_option.and_then(|()| self.read(transaction, block, 0)),
            (READ_MULTIPLE_BLOCKS, &[first, more]) => no_option.and_then(|()| self.read(transaction, first, more)),
            (WRITE_SINGLE_BLOCK, &[block, a, b, c, d]) => {
                no_option.and_then(|()| self.write(transaction, block, [a, b, c, d]))
            }
            (WRITE_AFI, &[afi]) => {
                no_option.and(afi_writable)?;
                transaction.program(Exposed::Nothing, |memory| memory.bytes_mut()[AFI] = afi)
            }
            (LOCK_AFI, []) => {
                no_option.and(afi_writable)?;
                transaction.program(Exposed::Nothing, |memory| memory.bytes_mut()[SERVICE_LOCKS] &= 0x3F)
            }
            (WRITE_BYTE, &[embedded, block, _, byte, value]) => {
                require(embedded == EMBEDDED_CODE, UNSPECIFIED)?;
                self.write_byte(transaction, block.into(), usize::from(byte & 3), value)
            }
            (READ_SINGLE_BLOCK | READ_MULTIPLE_BLOCKS | WRITE_SINGLE_BLOCK | WRITE_AFI | LOCK_AFI | WRITE_BYTE, _) => {
                Err(Refusal::Silence)
            }
            _ => Err(Refusal::Unsupported),
        }
    }
}

impl Access {
    fn read(self, transaction: &Transaction, first: u8, more: u8) -> Outcome {
        let blocks = transaction.blocks(first, more)?;
        require(!blocks.contains(&AFI_BLOCK), UNSPECIFIED)?;
        let shown = |block| block > CODE_1 || self != Access::None && !CODE_BLOCKS.contains(&block);
        Ok(blocks
            .flat_map(|block| if shown(block) { transaction.memory().word(block) } else { 0 }.to_le_bytes())
            .collect())
    }

    fn write(&mut self, transaction: &mut Transaction, block: u8, data: [u8; 4]) -> Outcome {
        let block = transaction.blocks(block, 0)?.start;
        require(block <= CODE_1 || block == LOCKS, LOCKED)?;
        let presented = match (block, *self) {
            (CODE_1, Access::None | Access::Code2) => Access::Code1,
            (CODE_2, Access::None) => Access::Code2,
            _ => return self.store(transaction, 4 * block, &data),
        };
        require((u32::from_le_bytes(data) ^ transaction.memory().word(block)) & CODE_BITS == 0, UNSPECIFIED)?;
        *self = presented;
        Ok(Vec::new())
    }

    fn write_byte(self, transaction: &mut Transaction, block: usize, byte: usize, value: u8) -> Outcome {
        require(block <= LOCKS, UNSPECIFIED)?;
        let value = match (block, byte) {
            (..=CODE_1 | LOCKS, _) => value,
            (SERVICE, 2) => transaction.memory().bytes()[SERVICE_LOCKS] & (value | 0x0F),
            (SERVICE, 3) if transaction.memory().word(SERVICE) >> 20 & 3 == WRITABLE => value,
            _ => return Err(Refusal::Error(LOCKED)),
        };
        self.store(transaction, 4 * block + byte, &[value])
    }

    /// Stores `data` from byte `at` on, within one block, if the access codes and the lock block allow it.
    fn store(self, transaction: &mut Transaction, at: usize, data: &[u8]) -> Outcome {
        let (block, cells) = (at / 4, at..at + data.len());
        let in_area = self == Access::Code1 || self == Access::Code2 && area_2(transaction.memory()).contains(&block);
        require(in_area || block > CODE_1, UNSPECIFIED)?;
        require(!is_locked(transaction.memory(), block), LOCKED)?;
        let guarded = block == CODE_2 || block >= CODE_1;
        transaction.program(if guarded { Exposed::Nothing } else { Exposed::bytes(cells.clone()) }, |memory| {
            for (cell, &byte) in memory.bytes_mut()[cells].iter_mut().zip(data) {
                *cell = if block == LOCKS { *cell & byte } else { byte };
            }
        })
    }
}
