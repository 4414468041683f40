//! A command while a chip carries it out: its memory, its time, and how it can end.

use super::regions::{identifiers, uid};
use super::request::{Inventory, Request, error};
use crate::Memory;
use crate::eeprom::{Eeprom, Exposed};
use crate::nonces::Nonces;
use std::ops::Range;

/// The earliest t1.
const T1: u64 = 4352;
/// From one moment at which a tag may answer to the next.
const SLOT: u64 = 4096;
/// The information flags of Get System Information: DSFID, AFI, memory size and IC reference all follow.
pub const ALL_INFORMATION: u8 = 0x0F;
/// An AFI in a request that every tag answers.
const ANY_FAMILY: u8 = 0x00;
/// The half of an AFI that is its family.
const FAMILY_BITS: u8 = 0xF0;
/// The bits of the UID above the mask, which choose one of 16 slots.
const SLOT_BITS: u64 = 0x0F;

/// t1 of an answer in slot `k`, in carrier periods.
pub const fn slot(k: u64) -> u64 {
    T1 + k * SLOT
}

/// Why a command has no good answer.
pub enum Refusal {
    Silence,
    /// The chip lacks the command.
    Unsupported,
    Error(u8),
}

/// What follows `00` in the answer.
pub type Outcome = Result<Vec<u8>, Refusal>;

pub fn require(allowed: bool, error: u8) -> Result<(), Refusal> {
    if allowed { Ok(()) } else { Err(Refusal::Error(error)) }
}

/// A command for this tag.
pub struct Transaction<'a> {
    pub request: Request<'a>,
    /// The slot in which the answer or the write starts.
    pub slot: u64,
    /// The lone ends of frame that the answer waits for.
    pub eofs: u8,
    /// Makes the tag quiet, and keeps it so through this many carrier periods without a field.
    pub quiet_for: Option<u64>,
    pub nonces: &'a mut Nonces,
    eeprom: &'a mut Eeprom,
    write_time: u64,
}

impl<'a> Transaction<'a> {
    pub fn new(request: Request<'a>, eeprom: &'a mut Eeprom, nonces: &'a mut Nonces, write_time: u64) -> Self {
        Transaction { request, slot: 0, eofs: 0, quiet_for: None, nonces, eeprom, write_time }
    }

    pub fn memory(&self) -> &Memory {
        self.eeprom.memory()
    }

    /// t1 of the answer: the first slot from this transaction's on in which no write is under way.
    pub fn delay(&self) -> u64 {
        self.eeprom.next_slot(slot(self.slot), SLOT)
    }

    /// Has the answer wait for the tag's slot in an inventory, or refuses if that asks for other tags.
    pub fn take_part(
        &mut self,
        Inventory { afi: wanted, mask_length, mask, one_slot }: Inventory,
    ) -> Result<(), Refusal> {
        let (uid, (afi, _)) = (uid(self.memory()), identifiers(self.memory()));
        let in_family = wanted.is_none_or(|wanted| [ANY_FAMILY, afi & FAMILY_BITS, afi].contains(&wanted));
        let matches_mask = (uid ^ mask).trailing_zeros() >= mask_length.into();
        if !in_family || !matches_mask {
            return Err(Refusal::Silence);
        }
        if !one_slot {
            self.eofs = (uid >> mask_length & SLOT_BITS) as u8;
        }
        Ok(())
    }

    /// The blocks from `first` on, one and `more`, if they all exist.
    pub fn blocks(&self, first: u8, more: u8) -> Result<Range<usize>, Refusal> {
        let blocks = first.into()..usize::from(first) + usize::from(more) + 1;
        require(blocks.end <= self.memory().blocks(), error::NO_SUCH_BLOCK).map(|()| blocks)
    }

    /// The bytes of `blocks`. With the option flag, a security byte before each says whether it is locked.
    pub fn read(&self, blocks: Range<usize>) -> Vec<u8> {
        let memory = self.memory();
        let read = |block| {
            let security = self.request.option().then(|| u8::from(memory.is_locked(block)));
            security.into_iter().chain(memory.block(block).into_iter().flatten().copied())
        };
        blocks.flat_map(read).collect()
    }

    /// Makes `change` in one programming cycle, and answers `00`.
    pub fn program(&mut self, exposed: Exposed, change: impl FnOnce(&mut Memory)) -> Outcome {
        let start = slot(self.slot);
        self.eeprom.program(start..start + self.write_time, exposed, change);
        Ok(Vec::new())
    }

    /// The answer to Get System Information, for a chip that reports this many blocks.
    pub fn system_information(&self, blocks: usize, ic_reference: u8) -> Outcome {
        let memory = self.memory();
        let (afi, dsfid) = identifiers(memory);
        let rest = [dsfid, afi, (blocks - 1) as u8, (memory.block_size() - 1) as u8, ic_reference];
        Ok([&[ALL_INFORMATION][..], &uid(memory).to_le_bytes(), &rest].concat())
    }
}
