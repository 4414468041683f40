//! Everything that a chip keeps without a field.

use crate::registers::Stored;
use crate::{Chip, Error};
use std::any::Any;
use std::ops::Range;

/// A chip's whole persistent state: its blocks, and what no command reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Memory {
    chip: Chip,
    block_size: usize,
    bytes: Vec<u8>,
    registers: Stored,
}

impl Memory {
    /// The chip as it ships, with its default UID.
    pub fn factory(chip: Chip) -> Self {
        let block_size = chip.block_size();
        let mut bytes = vec![0; chip.blocks() * block_size];
        let registers = Stored(chip.record().behaviour.ship(&mut bytes));
        let mut memory = Memory { chip, block_size, bytes, registers };
        memory.set_uid(chip.default_uid()).expect("a row's default UID fits its family");
        memory
    }

    /// The chip as it ships, with this UID.
    pub fn with_uid(chip: Chip, uid: &[u8]) -> Result<Self, Error> {
        let mut memory = Memory::factory(chip);
        memory.set_uid(uid)?;
        Ok(memory)
    }

    /// A chip whose blocks hold exactly `bytes`. What lies outside them is as it ships, and any CRC-8 is right.
    pub fn from_bytes(chip: Chip, bytes: &[u8]) -> Result<Self, Error> {
        let mut memory = Memory::factory(chip);
        if bytes.len() != memory.bytes.len() {
            return Err(Error::MemoryLength { chip, found: bytes.len() });
        }
        memory.bytes.copy_from_slice(bytes);
        memory.renew_checks();
        Ok(memory)
    }

    /// The chip that this is the memory of.
    pub fn chip(&self) -> Chip {
        self.chip
    }

    /// The number of blocks.
    pub fn blocks(&self) -> usize {
        self.bytes.len() / self.block_size
    }

    /// The bytes in a block.
    pub fn block_size(&self) -> usize {
        self.block_size
    }

    /// Every block, from block 0 on.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Every block, to change without regard to locks. CRC-8s that a chip stores with its blocks stay as they are.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        &mut self.bytes
    }

    /// One block, if the chip has it.
    pub fn block(&self, index: usize) -> Option<&[u8]> {
        self.bytes.chunks(self.block_size).nth(index)
    }

    /// Whether a block refuses every write. One that the chip lacks does.
    pub fn is_locked(&self, block: usize) -> bool {
        block >= self.blocks() || self.chip.record().behaviour.is_locked(self, block)
    }

    /// Renews whatever the chip works out from its blocks and stores with them.
    #[doc(hidden)]
    pub fn renew_checks(&mut self) {
        self.chip.record().behaviour.renew_checks(self);
    }

    /// Where some blocks lie in [`bytes`](Memory::bytes).
    pub(crate) fn cells(&self, blocks: Range<usize>) -> Range<usize> {
        blocks.start * self.block_size..blocks.end * self.block_size
    }

    /// A block of four bytes as a number, low byte first. Zero if the chip has no such block.
    pub(crate) fn word(&self, block: impl Into<usize>) -> u32 {
        self.block(block.into()).and_then(|bytes| bytes.try_into().ok()).map_or(0, u32::from_le_bytes)
    }

    /// Replaces the blocks by so many that are zero.
    pub(crate) fn resize(&mut self, blocks: usize, block_size: usize) {
        (self.bytes, self.block_size) = (vec![0; blocks * block_size], block_size);
    }

    /// What the chip stores outside its blocks, if its family keeps that in a `T`.
    pub(crate) fn try_registers<T: Any>(&self) -> Option<&T> {
        self.registers.get()
    }

    pub(crate) fn try_registers_mut<T: Any>(&mut self) -> Option<&mut T> {
        self.registers.get_mut()
    }

    /// The same for a family's own code, which is given no other family's memory.
    pub(crate) fn registers<T: Any>(&self) -> &T {
        self.try_registers().expect("a family is given its own chips' memory")
    }

    pub(crate) fn registers_mut<T: Any>(&mut self) -> &mut T {
        self.try_registers_mut().expect("a family is given its own chips' memory")
    }
}
