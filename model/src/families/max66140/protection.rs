//! What block 11h protects.

use crate::Memory;

/// The block with the user bytes, AFI and DSFID.
pub(super) const REGISTER_BLOCK: usize = 0x10;
pub(super) const PROTECTION_BLOCK: usize = 0x11;

/// Places among the memory's bytes.
const FIRST_PROTECTION: usize = 8 * PROTECTION_BLOCK;
const USER_LOCK: usize = FIRST_PROTECTION + 4;
pub(super) const AFI_LOCK: usize = USER_LOCK + 1;
pub(super) const DSFID_LOCK: usize = USER_LOCK + 2;
const OWN_LOCK: usize = USER_LOCK + 3;

/// The value of a lock byte that locks.
pub(super) const LOCK: u8 = 0xAA;

/// What a page's protection byte means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Protection {
    /// Nothing is protected.
    Open,
    /// A copy can only clear bits.
    Eprom,
    /// The blocks whose bits are set cannot be written. The page's first block has the lowest bit.
    Write(u8),
    /// The same, and no block of the page can be read.
    ReadAndWrite(u8),
}

impl Protection {
    /// The protection of a MAX66140's page. Only pages 0 to 3 have any.
    pub fn of(memory: &Memory, page: usize) -> Self {
        let byte = memory.block(PROTECTION_BLOCK).and_then(|block| block.get(..4)?.get(page));
        byte.map_or(Protection::Open, |&byte| Protection::from_byte(page, byte))
    }

    fn from_byte(page: usize, byte: u8) -> Self {
        match byte {
            0x0A => Protection::Eprom,
            0xA0..=0xAF => Protection::Write(byte & 0x0F),
            0x50..=0x5F if page == 3 => Protection::ReadAndWrite(byte & 0x0F),
            _ => Protection::Open,
        }
    }

    fn blocks(self) -> u8 {
        if let Protection::Write(blocks) | Protection::ReadAndWrite(blocks) = self { blocks } else { 0 }
    }

    fn may_become(self, new: Self) -> bool {
        use Protection::*;
        match (self, new) {
            (Open, _) | (Eprom, Eprom | Write(0xF) | ReadAndWrite(0xF)) => true,
            (Write(old), Write(new) | ReadAndWrite(new)) | (ReadAndWrite(old), ReadAndWrite(new)) => old & new == old,
            _ => false,
        }
    }
}

/// Whether a MAX66140's whole block is write-protected, which is what its security byte says.
pub fn is_locked(memory: &Memory, block: usize) -> bool {
    match block {
        PROTECTION_BLOCK => memory.bytes().get(OWN_LOCK) == Some(&LOCK),
        _ => Protection::of(memory, block / 4).blocks() >> (block % 4) & 1 == 1,
    }
}

/// Whether a MAX66140's AFI is locked.
pub fn is_afi_locked(memory: &Memory) -> bool {
    memory.bytes().get(AFI_LOCK) == Some(&LOCK)
}

/// Whether a MAX66140's DSFID is locked.
pub fn is_dsfid_locked(memory: &Memory) -> bool {
    memory.bytes().get(DSFID_LOCK) == Some(&LOCK)
}

/// Whether `new` may be copied to a block.
pub(super) fn allows(memory: &Memory, block: usize, new: &[u8; 8]) -> bool {
    let bytes = memory.bytes();
    let byte_allowed = |at: usize| match (block, at) {
        _ if bytes[8 * block + at] == new[at] => true,
        (REGISTER_BLOCK, 4) => !is_afi_locked(memory),
        (REGISTER_BLOCK, 5) => !is_dsfid_locked(memory),
        (REGISTER_BLOCK, _) => bytes[USER_LOCK] != LOCK,
        (PROTECTION_BLOCK, page @ 0..4) => {
            Protection::of(memory, page).may_become(Protection::from_byte(page, new[at]))
        }
        (PROTECTION_BLOCK, _) => bytes[FIRST_PROTECTION + at] != LOCK,
        _ => true,
    };
    !is_locked(memory, block) && (0..8).all(byte_allowed)
}
