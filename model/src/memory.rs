//! Everything that a chip keeps without a field.

use crate::{Chip, Error, Family, card, iso15693, max66140, myd, nlm};
use std::ops::Range;

/// A chip's whole persistent state: its blocks, and what no command reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Memory {
    chip: Chip,
    block_size: usize,
    bytes: Vec<u8>,
    pub(crate) password: [u8; 4],
    pub(crate) retry_count: u8,
    beside: Beside,
}

/// The UID and the registers of a chip that keeps them outside its blocks.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Beside {
    Nothing,
    Plain([u8; 8], Box<iso15693::Registers>),
    Max66140([u8; 8], Box<max66140::Registers>),
}

impl Memory {
    /// The chip as it ships, with its default UID.
    pub fn factory(chip: Chip) -> Self {
        let (block_size, beside) = (chip.block_size(), Beside::Nothing);
        let bytes = vec![0; chip.blocks() * block_size];
        let mut memory = Memory { chip, block_size, bytes, password: [0; 4], retry_count: 0, beside };
        match chip {
            Chip::Sle66r01l | Chip::Sle66r01p | Chip::Iso14443_4 => {}
            Chip::Mifare1k | Chip::Mifare4k => card::classic::ship(chip, &mut memory.bytes),
            Chip::Ultralight | Chip::UltralightC | Chip::Ntag203 => card::ultralight::ship(chip, &mut memory.bytes),
            Chip::Sle66r01ln | Chip::Sle66r01pn => {
                // The capability container gives the user memory in units of 8 bytes. An empty NDEF message follows.
                let size = (chip.user_blocks().len() / 2) as u8;
                memory.bytes[12..20].copy_from_slice(&[0xE1, 0x10, size, 0x00, 0x03, 0x00, 0xFE, 0x00]);
            }
            Chip::Iso15693 => memory.beside = Beside::Plain([0; 8], Box::default()),
            Chip::Nlm0011 | Chip::Nlm0010 => memory.bytes = nlm::factory(chip),
            Chip::Max66140 => memory.beside = Beside::Max66140([0; 8], Box::default()),
        }
        memory.store_uid(chip.default_uid());
        memory
    }

    /// The plain ISO/IEC 15693 tag as it ships, with 1 to 256 blocks of 1 to 8 bytes.
    pub fn with_geometry(blocks: usize, block_size: usize) -> Result<Self, Error> {
        if !(1..=iso15693::MOST_BLOCKS).contains(&blocks) || !(1..=iso15693::LARGEST_BLOCK).contains(&block_size) {
            return Err(Error::Geometry { blocks, block_size });
        }
        Ok(Memory { block_size, bytes: vec![0; blocks * block_size], ..Memory::factory(Chip::Iso15693) })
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
        if let Some(registers) = memory.max66140_mut() {
            registers.crcs.iter_mut().zip(bytes.chunks(8)).for_each(|(crc, block)| *crc = max66140::crc8(block));
        }
        Ok(memory)
    }

    /// The chip that this is the memory of.
    pub fn chip(&self) -> Chip {
        self.chip
    }

    /// The UID, as it is printed on a tag.
    pub fn uid(&self) -> Vec<u8> {
        match &self.beside {
            Beside::Plain(uid, _) | Beside::Max66140(uid, _) => uid.to_vec(),
            _ if self.chip.family() == Family::Nlm => self.bytes[nlm::UID].iter().rev().copied().collect(),
            _ if self.chip.family() == Family::Classic => self.bytes[..4].to_vec(),
            _ => [&self.bytes[0..3], &self.bytes[4..8]].concat(),
        }
    }

    /// Replaces the UID and any check bytes.
    pub fn set_uid(&mut self, uid: &[u8]) -> Result<(), Error> {
        if uid.len() != self.chip.uid_len() {
            return Err(Error::UidLength { chip: self.chip, found: uid.len() });
        }
        self.store_uid(uid);
        Ok(())
    }

    fn store_uid(&mut self, uid: &[u8]) {
        match &mut self.beside {
            Beside::Plain(stored, _) | Beside::Max66140(stored, _) => stored.copy_from_slice(uid),
            _ if self.chip.family() == Family::Nlm => {
                self.bytes[nlm::UID].copy_from_slice(uid);
                self.bytes[nlm::UID].reverse();
            }
            _ if self.chip.family() == Family::Classic => {
                self.bytes[..4].copy_from_slice(uid);
                self.bytes[4] = uid.iter().fold(0, |bcc, byte| bcc ^ byte);
            }
            _ => self.store_cascaded_uid(uid),
        }
    }

    fn store_cascaded_uid(&mut self, uid: &[u8]) {
        self.bytes[0..3].copy_from_slice(&uid[..3]);
        self.bytes[3] = uid[..3].iter().fold(myd::CASCADE_TAG, |bcc, byte| bcc ^ byte);
        self.bytes[4..8].copy_from_slice(&uid[3..]);
        self.bytes[8] = uid[3..].iter().fold(0, |bcc, byte| bcc ^ byte);
    }

    /// The number of blocks.
    pub fn blocks(&self) -> usize {
        self.bytes.len() / self.block_size
    }

    /// The bytes in a block.
    pub fn block_size(&self) -> usize {
        self.block_size
    }

    /// Where some blocks lie in [`bytes`](Memory::bytes).
    pub(crate) fn cells(&self, blocks: Range<usize>) -> Range<usize> {
        blocks.start * self.block_size..blocks.end * self.block_size
    }

    /// Every block, from block 0 on.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Every block, to change without regard to locks. A MAX66140's CRC-8s stay as they are.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        &mut self.bytes
    }

    /// One block, if the chip has it.
    pub fn block(&self, index: usize) -> Option<&[u8]> {
        self.bytes.chunks(self.block_size).nth(index)
    }

    /// The password in the order in which ACS sends it, if the chip has one.
    pub fn password(&self) -> Option<[u8; 4]> {
        (self.chip.family() == Family::Move).then_some(self.password)
    }

    /// Replaces the password.
    pub fn set_password(&mut self, password: [u8; 4]) -> Result<(), Error> {
        self.password().ok_or(Error::NoPassword(self.chip))?;
        self.password = password;
        Ok(())
    }

    /// The wrong passwords counted since the last right one, if the chip has a password.
    pub fn retry_count(&self) -> Option<u8> {
        self.password().map(|_| self.retry_count)
    }

    /// Replaces the retry count, which is 0 to 7.
    pub fn set_retry_count(&mut self, count: u8) -> Result<(), Error> {
        self.password().ok_or(Error::NoPassword(self.chip))?;
        if count > 7 {
            return Err(Error::RetryCount(count));
        }
        self.retry_count = count;
        Ok(())
    }

    /// The plain ISO/IEC 15693 tag's locks, AFI, DSFID and IC reference, if this is one.
    pub fn plain(&self) -> Option<&iso15693::Registers> {
        if let Beside::Plain(_, registers) = &self.beside { Some(registers) } else { None }
    }

    /// The same, to change.
    pub fn plain_mut(&mut self) -> Option<&mut iso15693::Registers> {
        if let Beside::Plain(_, registers) = &mut self.beside { Some(registers) } else { None }
    }

    /// A MAX66140's secret, write counters, CRC-8s and IC reference, if this is one.
    pub fn max66140(&self) -> Option<&max66140::Registers> {
        if let Beside::Max66140(_, registers) = &self.beside { Some(registers) } else { None }
    }

    /// The same, to change.
    pub fn max66140_mut(&mut self) -> Option<&mut max66140::Registers> {
        if let Beside::Max66140(_, registers) = &mut self.beside { Some(registers) } else { None }
    }

    /// Whether the memory holds a password, an access code, a key or a secret other than the factory's.
    pub fn holds_secret(&self) -> bool {
        let has_code = || nlm::CODE_BLOCKS.iter().any(|&block| self.block(block) != Some(&[0; 4]));
        let shipped = Memory::factory(self.chip);
        self.password != [0; 4]
            || card::key_bytes(self.chip).into_iter().any(|key| self.bytes[key.clone()] != shipped.bytes[key])
            || self.chip.family() == Family::Nlm && has_code()
            || self.max66140().is_some_and(|registers| registers.secret != [0; 8])
    }
}
