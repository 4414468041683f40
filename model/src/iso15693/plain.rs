//! The plain tag: every memory command of ISO/IEC 15693-3, and nothing else.

use super::code::*;
use super::error::*;
use super::{Job, Outcome, Refusal, require};
use crate::eeprom::Exposed;

/// The most blocks that the plain tag can have.
pub const MOST_BLOCKS: usize = 256;
/// The most bytes that each can have.
pub const LARGEST_BLOCK: usize = 8;
/// The most bytes that Write multiple blocks takes.
const LONGEST_WRITE: usize = 128;

/// What the plain tag stores beside its blocks and its UID.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Registers {
    /// What Get system information reports.
    pub ic_reference: u8,
    /// The application family identifier.
    pub afi: u8,
    /// Whether it is locked.
    pub afi_locked: bool,
    /// The data storage format identifier.
    pub dsfid: u8,
    /// Whether it is locked.
    pub dsfid_locked: bool,
    /// Whether each block is locked. Those past the last block mean nothing.
    pub locked: [bool; MOST_BLOCKS],
}

impl Default for Registers {
    fn default() -> Self {
        let locked = [false; MOST_BLOCKS];
        Registers { ic_reference: 0x01, afi: 0, afi_locked: false, dsfid: 0, dsfid_locked: false, locked }
    }
}

pub(super) fn execute(job: &mut Job) -> Outcome {
    let (request, size) = (job.request, job.memory().block_size());
    let old = job.memory().plain().cloned().unwrap_or_default();
    if request.option()
        && matches!(request.code, WRITE_SINGLE_BLOCK | LOCK_BLOCK | WRITE_MULTIPLE_BLOCKS | WRITE_AFI..=LOCK_DSFID)
    {
        job.eofs = 1;
    }
    match (request.code, request.parameters) {
        (READ_SINGLE_BLOCK, &[block]) => read(job, &old, block, 0),
        (READ_MULTIPLE_BLOCKS, &[first, more]) => read(job, &old, first, more),
        (WRITE_SINGLE_BLOCK, &[block, ref data @ ..]) if data.len() == size => write(job, &old, block, 0, data),
        (WRITE_MULTIPLE_BLOCKS, &[first, more, ref data @ ..]) if data.len() == size * (usize::from(more) + 1) => {
            job.slot = 2;
            write(job, &old, first, more, data)
        }
        (LOCK_BLOCK, &[block]) => {
            let block = job.blocks(block, 0)?.start;
            set(job, old.locked[block], ALREADY_LOCKED, |new| new.locked[block] = true)
        }
        (WRITE_AFI, &[afi]) => set(job, old.afi_locked, LOCKED, |new| new.afi = afi),
        (LOCK_AFI, []) => set(job, old.afi_locked, ALREADY_LOCKED, |new| new.afi_locked = true),
        (WRITE_DSFID, &[dsfid]) => set(job, old.dsfid_locked, LOCKED, |new| new.dsfid = dsfid),
        (LOCK_DSFID, []) => set(job, old.dsfid_locked, ALREADY_LOCKED, |new| new.dsfid_locked = true),
        (GET_SYSTEM_INFORMATION, []) => job.system_information(job.memory().blocks(), old.ic_reference),
        (GET_SECURITY_STATUS, &[first, more]) => {
            Ok(job.blocks(first, more)?.map(|block| old.locked[block].into()).collect())
        }
        (READ_SINGLE_BLOCK..=GET_SECURITY_STATUS, _) => Err(Refusal::Silence),
        _ => Err(Refusal::Unsupported),
    }
}

fn read(job: &Job, registers: &Registers, first: u8, more: u8) -> Outcome {
    Ok(job.read(job.blocks(first, more)?, |block| registers.locked[block]))
}

fn write(job: &mut Job, registers: &Registers, first: u8, more: u8, data: &[u8]) -> Outcome {
    let blocks = job.blocks(first, more)?;
    require(data.len() <= LONGEST_WRITE, UNSPECIFIED)?;
    require(!registers.locked[blocks.clone()].contains(&true), LOCKED)?;
    let cells = job.memory().cells(blocks);
    job.program(Exposed::Bytes(cells.clone()), |memory| memory.bytes_mut()[cells].copy_from_slice(data))
}

/// Changes a register, or gives `error` if it is `locked`.
fn set(job: &mut Job, locked: bool, error: u8, change: impl FnOnce(&mut Registers)) -> Outcome {
    require(!locked, error)?;
    job.program(Exposed::Nothing, |memory| memory.plain_mut().map_or((), change))
}
