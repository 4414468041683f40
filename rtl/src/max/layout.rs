//! Where the MAX66140 keeps things.

use crate::iso15693::layout::REQUEST;
use crate::microcode::{Cell, Var, variables};

pub const BLOCK_SHIFT: u8 = 3;
pub const BLOCK_SIZE: u8 = 1 << BLOCK_SHIFT;
pub const PAGE_SHIFT: u8 = 2;
pub const BLOCKS_IN_PAGE: u8 = 1 << PAGE_SHIFT;

pub const fn block(number: u8) -> Cell {
    Cell(BLOCK_SIZE * number)
}

pub const USER_BLOCK: u8 = 0x10;
pub const CONTROL_BLOCK: u8 = 0x11;
pub const SECRET_BLOCK: u8 = 0x12;
/// Blocks 10h and 11h.
pub const LAST_PAGE: u8 = 4;

pub const AFI: Cell = block(USER_BLOCK).at(4);
pub const DSFID: Cell = block(USER_BLOCK).at(5);
/// One byte for each of pages 0 to 3.
pub const PROTECTION: Cell = block(CONTROL_BLOCK);
pub const USER_LOCK: Cell = PROTECTION.at(4);
pub const AFI_LOCK: Cell = PROTECTION.at(5);
pub const DSFID_LOCK: Cell = PROTECTION.at(6);
pub const CONTROL_LOCK: Cell = PROTECTION.at(7);
pub const SECRET: Cell = block(SECRET_BLOCK);
/// A byte for each block.
pub const CRCS: Cell = block(SECRET_BLOCK + 1);
pub const OWN_UID: Cell = Cell(0xB0);
pub const IC_REFERENCE: Cell = Cell(0xB8);
pub const SECRET_PROTECTION: Cell = Cell(0xB9);
/// Two bytes for each block but the secret. They alone have both high address bits, which gives them steady cells.
pub const COUNTERS: Cell = Cell(0xC0);
pub const MEMORY_SIZE: usize = COUNTERS.0 as usize + 2 * SECRET_BLOCK as usize;

pub const LOCKED: u8 = 0xAA;
/// EPROM mode for a page. For the secret: it can be computed but not loaded.
pub const EPROM: u8 = 0x0A;

/// The 64 bytes for SHA-1, and afterwards its 20. No request that is acted on reaches this far.
pub const MESSAGE: Var = REQUEST.at(64);
pub const MAC_LENGTH: u8 = 20;

/// What BUFFER_BLOCK holds while the buffer is meant for no block.
pub const EMPTY: u8 = 0xFF;

// The values of STATUS.
pub const INTACT: u8 = 0x00;
pub const NOT_INTACT: u8 = 0xFF;

variables! {
    /// What Write Buffer has left for Copy Buffer, and the block that it is meant for.
    pub BUFFER[BLOCK_SIZE];
    pub BUFFER_BLOCK;
    /// What BLOCK is about to hold.
    pub NEW[BLOCK_SIZE];
    /// What the secret's protection is about to be.
    pub NEW_PROTECTION;
    /// The page that a message is made of, and how many of its blocks have yet to be checked.
    pub PAGE;
    pub BLOCKS_LEFT;
    /// Whether all of them match their CRC-8.
    pub STATUS;
    pub CRC_8;
    /// A second pointer.
    pub SOURCE;
}
