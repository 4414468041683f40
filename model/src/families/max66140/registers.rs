//! What the chip stores beside its blocks: the UID, the secret, and a counter and a CRC-8 for each block.

use super::mac::Secret;
use super::protection::{is_afi_locked, is_dsfid_locked};
use crate::layers::iso15693::regions;
use crate::{Form, Memory, Region};
use crc::{CRC_8_MAXIM_DOW, Crc};

/// Blocks 00h to 11h.
pub(super) const BLOCKS: usize = 0x12;
pub(super) const BLOCK_SIZE: usize = 8;
/// Places among the memory's bytes.
pub(super) const AFI: usize = BLOCK_SIZE * 0x10 + 4;
pub(super) const DSFID: usize = AFI + 1;
/// The secret's protection when it can be computed, but not loaded.
pub(super) const COMPUTE_ONLY: u8 = 0x0A;
/// The region of the blocks' CRC-8s.
pub(super) const CRCS: &str = "crcs";

/// What a MAX66140 stores beside its blocks and its UID.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Registers {
    /// What Get System Information reports.
    pub ic_reference: u8,
    /// The secret.
    pub secret: Secret,
    /// 0Ah if the secret can be computed but not loaded, and AAh if it is locked.
    pub secret_protection: u8,
    /// Each block's write counter.
    pub counters: [u16; BLOCKS],
    /// The CRC-8 that each block was stored with. After a torn write it is not the block's [`crc8`].
    pub crcs: [u8; BLOCKS],
}

impl Default for Registers {
    fn default() -> Self {
        Registers { ic_reference: 0xA1, secret: [0; 8], secret_protection: 0, counters: [0; BLOCKS], crcs: [0; BLOCKS] }
    }
}

/// The CRC-8 that a block is stored with.
pub fn crc8(block: &[u8]) -> u8 {
    static CRC_8: Crc<u8> = Crc::<u8>::new(&CRC_8_MAXIM_DOW);
    CRC_8.checksum(block)
}

/// Whether a MAX66140's block fails its CRC-8.
pub fn is_damaged(memory: &Memory, block: usize) -> bool {
    memory.block(block).zip(memory.max66140()).is_some_and(|(bytes, stored)| crc8(bytes) != stored.crcs[block])
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    pub uid: [u8; 8],
    registers: Registers,
}

pub(super) fn get(memory: &Memory) -> &Registers {
    &memory.registers::<State>().registers
}

pub(super) fn get_mut(memory: &mut Memory) -> &mut Registers {
    &mut memory.registers_mut::<State>().registers
}

pub(super) const REGIONS: &[Region] = &[
    Region::view(Region::UID, "the UID", |memory| memory.registers::<State>().uid.to_vec())
        .set_by(|memory, uid| memory.registers_mut::<State>().uid.copy_from_slice(uid))
        .listed(Form::Bytes, "a UID"),
    Region::view(regions::IC_REFERENCE, "the IC reference", |memory| vec![get(memory).ic_reference])
        .set_by(|memory, bytes| get_mut(memory).ic_reference = bytes[0])
        .listed(Form::Bytes, "an IC reference"),
    Region::view("secret", "the secret", |memory| get(memory).secret.to_vec())
        .set_by(|memory, bytes| get_mut(memory).secret.copy_from_slice(bytes))
        .listed(Form::Bytes, "a secret")
        .secret(),
    Region::view("secret-protection", "the secret's protection", |memory| vec![get(memory).secret_protection])
        .set_by(|memory, bytes| get_mut(memory).secret_protection = bytes[0])
        .listed(Form::Bytes, "the secret's protection"),
    Region::view("counters", "the write counters", |memory| get(memory).counters.map(u16::to_le_bytes).concat())
        .set_by(|memory, bytes| {
            get_mut(memory).counters = std::array::from_fn(|block| u16::from_le_bytes(bytes.as_chunks().0[block]));
        })
        .listed(Form::Counters { width: 2 }, "a write counter"),
    Region::view(CRCS, "the wrong CRC-8s", |memory| get(memory).crcs.to_vec())
        .set_by(|memory, bytes| get_mut(memory).crcs.copy_from_slice(bytes))
        .listed(Form::BlockChecks { line: "wrong-crcs" }, "CRC-8"),
    Region::view(regions::AFI, "the AFI", |memory| vec![memory.bytes()[AFI]]),
    Region::view(regions::AFI_LOCKED, "the AFI's lock", |memory| vec![is_afi_locked(memory).into()]),
    Region::view(regions::DSFID, "the DSFID", |memory| vec![memory.bytes()[DSFID]]),
    Region::view(regions::DSFID_LOCKED, "the DSFID's lock", |memory| vec![is_dsfid_locked(memory).into()]),
];

impl Memory {
    /// A MAX66140's secret, write counters, CRC-8s and IC reference, if this is one.
    pub fn max66140(&self) -> Option<&Registers> {
        self.try_registers::<State>().map(|state| &state.registers)
    }

    /// The same, to change.
    pub fn max66140_mut(&mut self) -> Option<&mut Registers> {
        self.try_registers_mut::<State>().map(|state| &mut state.registers)
    }
}
