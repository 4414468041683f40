//! Where the card keeps things, in its EEPROM and in its work RAM.
//!
//! Block 00h and the NDEF file fill two planes and the start of a third, in which the identity and the ATS follow them.

use crate::microcode::{Cell, PLANE, Program, Var, variables};
use crate::region::Region;
use crate::type_a::StoredIdentity;
use crate::type_a::variables::ACTIVE;

pub const NDEF_FILE_START: u16 = 0x10;
pub const NDEF_FILE_SIZE: u16 = 512;

pub const SYSTEM_PLANE: u8 = 2;
const CASCADE_SAK: Cell = Cell(0x14);
pub const IDENTITY: StoredIdentity =
    StoredIdentity { plane: SYSTEM_PLANE, first: Cell(0x10), cascade_sak: Some(CASCADE_SAK), stores_all_bccs: true };
pub const ATS: Cell = Cell(0x20);
const LONGEST_ATS: u8 = 64;

pub const MEMORY_SIZE: usize = ATS.at(LONGEST_ATS).in_plane(SYSTEM_PLANE);

pub fn regions() -> Vec<Region> {
    let blocks = (NDEF_FILE_START + NDEF_FILE_SIZE).into();
    let mut regions = vec![Region::new("blocks", Cell(0), blocks, "Block 00h with the UID, and then the NDEF file")];
    regions.extend(IDENTITY.regions());
    regions.extend([
        Region::new("cascade-sak", CASCADE_SAK.in_plane(SYSTEM_PLANE), 1, "The SAK of the levels before the last"),
        Region::new("ats", ATS.in_plane(SYSTEM_PLANE), LONGEST_ATS.into(), "The ATS without its CRC, and then zeros"),
    ]);
    regions
}

/// A value of STATE: from RATS to DESELECT.
pub const PROTOCOL: u8 = ACTIVE + 1;

// Numbers of two bytes have their low one first.
variables! {
    /// The request's bytes between its first and its CRC, and the most of those that the reader takes.
    pub BODY;
    pub READER_BODY;
    /// The card's CID, and not zero if it takes one.
    pub CID;
    pub CID_SUPPORTED;
    /// Not zero if a write must wait for more time.
    pub NEEDS_MORE_TIME;
    /// The bank of the buffer that collects the next command, and that command's bytes so far, up to FULL.
    pub BANK;
    pub COLLECTED[2];
    /// The bank and the length of the last whole command.
    pub COMMAND_BANK;
    pub COMMAND_LENGTH[2];
    /// The response: where its data goes on in the selected file, its bytes from there on, and its last two.
    pub OFFSET[2];
    pub RESPONSE_LENGTH[2];
    pub STATUS[2];
    /// The place in the selected file that is read or written next.
    pub CURSOR[2];
    /// A pointer into the EEPROM.
    pub ADDRESS;
}

/// Selects the plane of the NDEF file's byte at CURSOR, and points ADDRESS at it.
pub fn seek(p: &mut Program) -> &mut Program {
    let [low, high] = NDEF_FILE_START.to_le_bytes();
    p.load(CURSOR).plus(low).store(ADDRESS);
    p.load(CURSOR.at(1)).plus_with_carry(high).put(PLANE)
}

/// Sets a number of two bytes to another.
pub fn copy(p: &mut Program, to: Var, from: Var) -> &mut Program {
    p.set_all(to, from.bytes::<2>())
}
