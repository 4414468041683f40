//! The commands on blocks, under their locks and the pages' protection, and the counter.

use super::passwords::{Passwords, READ, WRITE};
use super::registers::{self, allow, store};
use super::variant::{BLOCK_SIZE, Icode};
use crate::Memory;
use crate::eeprom::Exposed;
use crate::layers::iso15693::regions::uid;
use crate::layers::iso15693::transaction::{Outcome, Refusal, Transaction};
use std::ops::Range;

/// The upper page's conditions stand this far above the lower one's. Each page's two are the passwords' identifiers.
const UPPER_PAGE_SHIFT: u8 = 4;
/// What is written to the counter to add one.
const INCREMENT: [u8; BLOCK_SIZE] = [0x01, 0x00, 0x00, 0x00];
/// The bits of the UID that choose one of an inventory's 16 slots.
const SLOT_BITS: u8 = 4;

/// The passwords that the lower and the upper page ask for.
pub(super) fn conditions(memory: &Memory) -> [u8; 2] {
    let both = registers::get(memory).conditions;
    [both, both >> UPPER_PAGE_SHIFT].map(|page| page & (READ | WRITE))
}

/// The count in a counter's block, and whether adding to it needs the read password.
pub(super) fn count(memory: &Memory, block: usize) -> (u16, bool) {
    let [low, high, _, protection] = memory.word(block).to_le_bytes();
    (u16::from_le_bytes([low, high]), protection != 0)
}

/// The blocks, as a reader that has given some passwords reaches them.
pub(super) struct Blocks<'a> {
    pub chip: Icode,
    pub passwords: &'a Passwords,
}

impl Blocks<'_> {
    /// The blocks from `first` on, one and `more`, as far as the chip has them.
    pub fn range(&self, first: u8, more: u8) -> Result<Range<usize>, Refusal> {
        let blocks = first.into()..self.chip.blocks.min(usize::from(first) + usize::from(more) + 1);
        allow(!blocks.is_empty()).map(|()| blocks)
    }

    /// The same, if they may all be read.
    pub fn readable(&self, memory: &Memory, first: u8, more: u8) -> Result<Range<usize>, Refusal> {
        let blocks = self.range(first, more)?;
        allow(blocks.clone().all(|block| self.opens(memory, self.guards(memory, block) & READ))).map(|()| blocks)
    }

    /// Inventory read. Its errors are silent, since it is for no one tag.
    pub fn inventory_read(&self, transaction: &mut Transaction) -> Outcome {
        let request = transaction.request;
        let (leading, &[first, more]) = request.parameters.split_last_chunk().ok_or(Refusal::Silence)?;
        let inventory = request.inventory_in(leading).ok_or(Refusal::Silence)?;
        transaction.take_part(inventory)?;
        let memory = transaction.memory();
        let known_bits = inventory.mask_length + if inventory.one_slot { 0 } else { SLOT_BITS };
        let uid = uid(memory).to_le_bytes();
        let rest_of_uid = if request.option() { &uid[usize::from(known_bits / 8)..] } else { &[] };
        Ok([rest_of_uid, &memory.bytes()[memory.cells(self.readable(memory, first, more)?)]].concat())
    }

    pub fn write(&self, transaction: &mut Transaction, block: u8, data: [u8; BLOCK_SIZE]) -> Outcome {
        let memory = transaction.memory();
        let block = self.writable(memory, block)?;
        let cells = memory.cells(block..block + 1);
        let (new, exposed) = match self.chip.counter() {
            Some(counter) if counter == block => (self.counted(memory, block, data)?, Exposed::Nothing),
            _ => (data, Exposed::bytes(cells.clone())),
        };
        transaction.program(exposed, |memory| memory.bytes_mut()[cells].copy_from_slice(&new))
    }

    pub fn lock(&self, transaction: &mut Transaction, block: u8) -> Outcome {
        let block = self.writable(transaction.memory(), block)?;
        store(transaction, Some(block) != self.chip.counter(), |new| new.locked[block] = true)
    }

    fn writable(&self, memory: &Memory, block: u8) -> Result<usize, Refusal> {
        let block = block.into();
        allow(!memory.is_locked(block) && self.opens(memory, self.guards(memory, block))).map(|()| block)
    }

    /// What the counter's block holds after `data` is written to it.
    fn counted(&self, memory: &Memory, block: usize, data: [u8; BLOCK_SIZE]) -> Result<[u8; BLOCK_SIZE], Refusal> {
        if data != INCREMENT {
            return allow(self.opens(memory, WRITE)).map(|()| data);
        }
        let (count, is_protected) = count(memory, block);
        allow(count < u16::MAX && (!is_protected || self.opens(memory, READ)))?;
        Ok((memory.word(block) + 1).to_le_bytes())
    }

    /// The passwords that the protection of a block's page asks for. The counter is in neither page.
    fn guards(&self, memory: &Memory, block: usize) -> u8 {
        let is_upper = block >= registers::get(memory).pointer.into();
        if Some(block) == self.chip.counter() { 0 } else { conditions(memory)[usize::from(is_upper)] }
    }

    /// Whether the `needed` passwords count as given. Under 64-bit protection, to need either is to need both.
    fn opens(&self, memory: &Memory, needed: u8) -> bool {
        let needs_both = needed != 0 && registers::get(memory).protection_64_bit;
        self.passwords.has(if needs_both { READ | WRITE } else { needed })
    }
}
