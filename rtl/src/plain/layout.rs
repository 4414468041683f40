//! Where the plain tag keeps things.
//!
//! Its EEPROM is ten planes of 256 bytes. Plane i holds byte i of every block, so a block's number is its address.

use crate::microcode::{Cell, variables};

pub const PLANE_SIZE: usize = 256;
/// A block has at most this many bytes, and each has a plane.
pub const LARGEST_BLOCK: u8 = 8;
/// Each block's security byte.
pub const LOCK_PLANE: u8 = 8;
pub const SYSTEM_PLANE: u8 = 9;

// The values of a security byte, and of the two other locks.
pub const UNLOCKED: u8 = 0x00;
pub const LOCKED: u8 = 0x01;

// The system plane.
pub const OWN_UID: Cell = Cell(0);
pub const MAKER_IN_UID: Cell = OWN_UID.at(6);
pub const DSFID: Cell = Cell(8);
pub const AFI: Cell = Cell(9);
pub const DSFID_LOCK: Cell = Cell(10);
pub const AFI_LOCK: Cell = Cell(11);
/// The block count and the block size, each less one.
pub const LAST_BLOCK: Cell = Cell(12);
pub const LAST_BYTE: Cell = Cell(13);
pub const IC_REFERENCE: Cell = Cell(14);

pub const MEMORY_SIZE: usize = PLANE_SIZE * SYSTEM_PLANE as usize + IC_REFERENCE.0 as usize + 1;

variables! {
    pub BLOCK_SIZE;
    /// Which byte of the block is next, and so which plane.
    pub BYTE;
    /// Two bytes: the length of the data that a multiple write announces.
    pub ANNOUNCED[2];
}
