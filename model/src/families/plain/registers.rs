//! What the plain tag stores beside its blocks, and its size.

use crate::layers::iso15693::regions::{AFI, AFI_LOCKED, DSFID, DSFID_LOCKED, IC_REFERENCE};
use crate::{Chip, Error, Form, Memory, Region};

/// The most blocks that the plain tag can have.
pub const MOST_BLOCKS: usize = 256;
/// The most bytes that each can have.
pub const LARGEST_BLOCK: usize = 8;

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

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    uid: [u8; 8],
    registers: Registers,
}

pub(super) fn get(memory: &Memory) -> &Registers {
    &memory.registers::<State>().registers
}

pub(super) fn get_mut(memory: &mut Memory) -> &mut Registers {
    &mut memory.registers_mut::<State>().registers
}

pub(super) const REGIONS: &[Region] = &[
    Region::view("last-block", "the number of blocks", |memory| vec![(memory.blocks() - 1) as u8])
        .set_by(|memory, last| memory.resize(usize::from(last[0]) + 1, memory.block_size()))
        .listed(Form::Geometry, "a number of blocks"),
    Region::view("last-byte", "the size of a block", |memory| vec![(memory.block_size() - 1) as u8])
        .set_by(|memory, last| memory.resize(memory.blocks(), LARGEST_BLOCK.min(usize::from(last[0]) + 1)))
        .listed(Form::Geometry, "a block's size"),
    Region::view(Region::UID, "the UID", |memory| memory.registers::<State>().uid.to_vec())
        .set_by(|memory, uid| memory.registers_mut::<State>().uid.copy_from_slice(uid))
        .listed(Form::Bytes, "a UID"),
    Region::view(IC_REFERENCE, "the IC reference", |memory| vec![get(memory).ic_reference])
        .set_by(|memory, bytes| get_mut(memory).ic_reference = bytes[0])
        .listed(Form::Bytes, "an IC reference"),
    Region::view(AFI, "the AFI", |memory| vec![get(memory).afi])
        .set_by(|memory, bytes| get_mut(memory).afi = bytes[0])
        .listed(Form::Lockable { lock: AFI_LOCKED }, "an AFI"),
    Region::view(AFI_LOCKED, "the AFI's lock", |memory| vec![get(memory).afi_locked.into()])
        .set_by(|memory, bytes| get_mut(memory).afi_locked = bytes[0] != 0),
    Region::view(DSFID, "the DSFID", |memory| vec![get(memory).dsfid])
        .set_by(|memory, bytes| get_mut(memory).dsfid = bytes[0])
        .listed(Form::Lockable { lock: DSFID_LOCKED }, "a DSFID"),
    Region::view(DSFID_LOCKED, "the DSFID's lock", |memory| vec![get(memory).dsfid_locked.into()])
        .set_by(|memory, bytes| get_mut(memory).dsfid_locked = bytes[0] != 0),
    Region::view("locked-blocks", "the blocks' locks", |memory| {
        get(memory).locked[..memory.blocks()].iter().map(|&is_locked| is_locked.into()).collect()
    })
    .set_by(|memory, bytes| {
        get_mut(memory).locked = std::array::from_fn(|block| bytes.get(block).is_some_and(|&byte| byte != 0));
    })
    .listed(Form::BlockFlags, "a block's lock"),
];

impl Memory {
    /// The plain ISO/IEC 15693 tag as it ships, with 1 to 256 blocks of 1 to 8 bytes.
    pub fn with_geometry(blocks: usize, block_size: usize) -> Result<Self, Error> {
        if !(1..=MOST_BLOCKS).contains(&blocks) || !(1..=LARGEST_BLOCK).contains(&block_size) {
            return Err(Error::Geometry { blocks, block_size });
        }
        let mut memory = Memory::factory(Chip::Iso15693);
        memory.resize(blocks, block_size);
        Ok(memory)
    }

    /// The plain ISO/IEC 15693 tag's locks, AFI, DSFID and IC reference, if this is one.
    pub fn plain(&self) -> Option<&Registers> {
        self.try_registers::<State>().map(|state| &state.registers)
    }

    /// The same, to change.
    pub fn plain_mut(&mut self) -> Option<&mut Registers> {
        self.try_registers_mut::<State>().map(|state| &mut state.registers)
    }
}
