//! The memory commands of ISO/IEC 15693-3.

use super::registers::{self, Registers};
use crate::Memory;
use crate::eeprom::Exposed;
use crate::layers::iso15693::request::{code::*, error::*};
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction, require};
use crate::layers::iso15693::vicc::Application;

/// The most bytes that Write multiple blocks takes.
const LONGEST_WRITE: usize = 128;
/// The slot in which it starts to write.
const MULTIPLE_WRITE_SLOT: u64 = 2;

/// The tag forgets nothing with the field but the standard's state.
#[derive(Clone, Debug)]
pub(super) struct Session;

impl Application for Session {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;

    /// The byte of the UID that follows E0h.
    fn maker(memory: &Memory) -> u8 {
        memory.uid()[1]
    }

    fn execute(&mut self, transaction: &mut Transaction) -> Outcome {
        let (request, size) = (transaction.request, transaction.memory().block_size());
        let old = registers::get(transaction.memory()).clone();
        let writes =
            matches!(request.code, WRITE_SINGLE_BLOCK | LOCK_BLOCK | WRITE_MULTIPLE_BLOCKS | WRITE_AFI..=LOCK_DSFID);
        if writes && request.option() {
            transaction.eofs = 1;
        }
        match (request.code, request.parameters) {
            (READ_SINGLE_BLOCK, &[block]) => Ok(transaction.read(transaction.blocks(block, 0)?)),
            (READ_MULTIPLE_BLOCKS, &[first, more]) => Ok(transaction.read(transaction.blocks(first, more)?)),
            (WRITE_SINGLE_BLOCK, &[block, ref data @ ..]) if data.len() == size => write(transaction, block, 0, data),
            (WRITE_MULTIPLE_BLOCKS, &[first, more, ref data @ ..]) if data.len() == size * (usize::from(more) + 1) => {
                transaction.slot = MULTIPLE_WRITE_SLOT;
                write(transaction, first, more, data)
            }
            (LOCK_BLOCK, &[block]) => {
                let block = transaction.blocks(block, 0)?.start;
                set(transaction, old.locked[block], ALREADY_LOCKED, |new| new.locked[block] = true)
            }
            (WRITE_AFI, &[afi]) => set(transaction, old.afi_locked, LOCKED, |new| new.afi = afi),
            (LOCK_AFI, []) => set(transaction, old.afi_locked, ALREADY_LOCKED, |new| new.afi_locked = true),
            (WRITE_DSFID, &[dsfid]) => set(transaction, old.dsfid_locked, LOCKED, |new| new.dsfid = dsfid),
            (LOCK_DSFID, []) => set(transaction, old.dsfid_locked, ALREADY_LOCKED, |new| new.dsfid_locked = true),
            (GET_SYSTEM_INFORMATION, []) => {
                transaction.system_information(transaction.memory().blocks(), old.ic_reference)
            }
            (GET_SECURITY_STATUS, &[first, more]) => {
                Ok(transaction.blocks(first, more)?.map(|block| old.locked[block].into()).collect())
            }
            // One of the commands above, with the wrong length.
            (READ_SINGLE_BLOCK..=GET_SECURITY_STATUS, _) => Err(Refusal::Silence),
            _ => Err(Refusal::Unsupported),
        }
    }
}

fn write(transaction: &mut Transaction, first: u8, more: u8, data: &[u8]) -> Outcome {
    let blocks = transaction.blocks(first, more)?;
    require(data.len() <= LONGEST_WRITE, UNSPECIFIED)?;
    require(!blocks.clone().any(|block| transaction.memory().is_locked(block)), LOCKED)?;
    let cells = transaction.memory().cells(blocks);
    transaction.program(Exposed::bytes(cells.clone()), |memory| memory.bytes_mut()[cells].copy_from_slice(data))
}

/// Changes a register, or gives `error` if it is `locked`.
fn set(transaction: &mut Transaction, locked: bool, error: u8, change: impl FnOnce(&mut Registers)) -> Outcome {
    require(!locked, error)?;
    transaction.program(Exposed::Nothing, |memory| change(registers::get_mut(memory)))
}
