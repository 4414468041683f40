//! Where the my-d keeps things, in its EEPROM and in its work RAM.

use crate::microcode::{Cell, Var, variables};

#[derive(Clone, Copy, PartialEq)]
pub enum Variant {
    Lean,
    Move,
}

impl Variant {
    pub const fn blocks(self) -> u8 {
        match self {
            Variant::Lean => 0x10,
            Variant::Move => 0x26,
        }
    }

    pub const fn memory_size(self) -> usize {
        match self {
            Variant::Lean => 4 * self.blocks() as usize,
            Variant::Move => RETRY_COUNT.0 as usize + 1,
        }
    }
}

pub const fn block(number: u8) -> Cell {
    Cell(4 * number)
}

/// The blocks below this one are all of the lean chip, and no password covers them.
pub const UPPER_BLOCKS: u8 = 0x10;
pub const STATIC_LOCK_BLOCK: u8 = 0x02;
pub const OTP_BLOCK: u8 = 0x03;
pub const COUNTER_BLOCK: u8 = 0x22;
pub const DYNAMIC_LOCK_BLOCK: u8 = 0x24;

pub const CONFIG: Cell = block(STATIC_LOCK_BLOCK).at(1);
pub const LOCK0: Cell = block(STATIC_LOCK_BLOCK).at(2);
pub const LOCK2: Cell = block(DYNAMIC_LOCK_BLOCK);
pub const LOCK5: Cell = LOCK2.at(3);
pub const PASSWORD: Cell = block(0x26);
pub const RETRY_COUNT: Cell = block(0x27);

// The bits of CONFIG.
pub const CONFIG_FROZEN: u8 = 0x01;
pub const SP_W: u8 = 0x02;
pub const SP_WR: u8 = 0x04;
pub const RETRY_LIMIT: u8 = 0x70;
pub const COUNTER_ON: u8 = 0x80;

/// The request, without parity bits. It lies at zero, so that a length is also a pointer.
pub const REQUEST: Var = Var::buffer("REQUEST", 32);
/// Lengths stop at one more than the longest command's.
pub const TOO_LONG: u8 = 21;
/// A write's new bytes, within the request.
pub const DATA: Var = REQUEST.at(2);
/// The five bytes of this cascade level lie this far beyond their places in the request.
pub const UID_OFFSET: u8 = 24;
variables! {
    /// The request's whole bytes, and the bits after them.
    pub LENGTH;
    pub BITS;
    pub STATE;
    /// IDLE or HALT: where the tag was woken from, and where an error sends it.
    pub HOME;
    /// CONFIG as it stood at wake-up, less SP-W and SP-WR once the password is verified.
    pub IN_FORCE;
    pub BLOCK;
    /// A pointer into the EEPROM, and one into the work RAM.
    pub ADDRESS;
    pub POINTER;
    pub COUNT;
    /// Two bytes that any routine may use.
    pub SCRATCH[2];
    /// The value counter, low byte first.
    pub VALUE[2];
}

// The values of STATE.
pub const IDLE: u8 = 0;
pub const HALT: u8 = 1;
pub const READY1: u8 = 2;
pub const READY2: u8 = 3;
pub const ACTIVE: u8 = 4;
/// ACTIVE, between the two frames of CPTWR.
pub const CPTWR_DATA: u8 = 5;
pub const STATE_NAMES: [&str; 6] = ["IDLE", "HALT", "READY1", "READY2", "ACTIVE", "CPTWR_DATA"];
