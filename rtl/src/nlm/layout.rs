//! Where the NLM001x keeps things: the datasheet's figures 4 and 5, each block low byte first.

use crate::microcode::{Cell, variables};

pub const BLOCK_SHIFT: u8 = 2;
pub const BLOCK_SIZE: u8 = 1 << BLOCK_SHIFT;

pub const fn block(number: u8) -> Cell {
    Cell(BLOCK_SIZE * number)
}

pub const CODE_2_BLOCK: u8 = 0x03;
pub const CODE_1_BLOCK: u8 = 0x0C;
/// The first block of the service area.
pub const UID_BLOCK: u8 = 0x0D;
pub const AFI_BLOCK: u8 = 0x0F;
pub const SERVICE_BLOCK: u8 = 0x10;
pub const LOCK_BLOCK: u8 = 0x11;
pub const MEMORY_SIZE: usize = BLOCK_SIZE as usize * (LOCK_BLOCK as usize + 1);

pub const CLO_HIGH_BITS: Cell = block(0x00);
pub const T_ON: Cell = block(0x00).at(2);
pub const CLO_POINTS_5_TO_8: Cell = block(0x01);
pub const CLO_POINTS_1_TO_4: Cell = block(0x02);
pub const SWITCH_OFF_TIME: Cell = block(0x09);
pub const ON_OFF_COUNT: Cell = block(0x09).at(2);
pub const OPERATING_TIME: Cell = block(0x0A);
pub const ASSIGNMENT: Cell = block(0x0B);
pub const ASSIGNMENT_BITS: u8 = 0x0F;
pub const PERIOD: Cell = block(0x0B).at(2);
/// The bit above the period.
pub const FR: u8 = 0x80;
pub const AFI: Cell = block(AFI_BLOCK).at(3);
/// AFILOCK in bits 7:6, and the spare byte's lock in bits 5:4.
pub const SERVICE_LOCKS: Cell = block(SERVICE_BLOCK).at(2);
pub const SPARE_BYTE: Cell = SERVICE_LOCKS.at(1);
pub const AFI_LOCK_BITS: u8 = 0xC0;
pub const SPARE_LOCK_BITS: u8 = 0x30;

// The bits of PRESENTED.
pub const CODE_1: u8 = 1;
pub const CODE_2: u8 = 2;

variables! {
    /// Which access codes the reader has shown.
    pub PRESENTED;
    // The rest are lighting mode's. Wider ones are low byte first.
    /// What the EEPROM held at switch-on: two bytes of four-hour units, and the minutes beyond them.
    pub BASE_UNITS[2];
    pub BASE_MINUTES;
    /// The same, with this spell added.
    pub NOW_UNITS[2];
    pub NOW_MINUTES;
    /// The units that the PWM and block 0Ah stand for.
    pub SHOWN_UNITS[2];
    pub SWITCHING_OFF;
    /// A byte on its way to or from its ECC.
    pub PLAIN_BYTE;
}
