//! Where the NLM001x keeps things: the datasheet's figures 4 and 5, each block low byte first.

use crate::iso15693::layout::CHIP_VARIABLES;
use crate::microcode::{Cell, Var};

pub const fn block(number: u8) -> Cell {
    Cell(4 * number)
}

pub const CODE_2_BLOCK: u8 = 0x03;
pub const CODE_1_BLOCK: u8 = 0x0C;
/// The first block of the service area.
pub const UID_BLOCK: u8 = 0x0D;
pub const AFI_BLOCK: u8 = 0x0F;
pub const SERVICE_BLOCK: u8 = 0x10;
pub const LOCK_BLOCK: u8 = 0x11;
pub const MEMORY_SIZE: usize = 4 * (LOCK_BLOCK as usize + 1);

pub const CLO_HIGH_BITS: Cell = block(0x00);
pub const T_ON: Cell = block(0x00).at(2);
pub const CLO_POINTS_5_TO_8: Cell = block(0x01);
pub const CLO_POINTS_1_TO_4: Cell = block(0x02);
pub const SWITCH_OFF_TIME: Cell = block(0x09);
pub const ON_OFF_COUNT: Cell = block(0x09).at(2);
pub const OPERATING_TIME: Cell = block(0x0A);
pub const ASSIGNMENT: Cell = block(0x0B);
pub const PERIOD: Cell = block(0x0B).at(2);
/// The bit above the period.
pub const FR: u8 = 0x80;
pub const AFI: Cell = block(AFI_BLOCK).at(3);
/// AFILOCK in bits 7:6, and the spare byte's lock in bits 5:4.
pub const SERVICE_LOCKS: Cell = block(SERVICE_BLOCK).at(2);
pub const AFI_LOCK_BITS: u8 = 0xC0;
pub const SPARE_LOCK_BITS: u8 = 0x30;

/// Which access codes the reader has shown.
pub const PRESENTED: Var = CHIP_VARIABLES;
pub const CODE_1: u8 = 1;
pub const CODE_2: u8 = 2;

// Lighting mode hears no requests, so its variables lie where one would. Wider ones are low byte first.
/// What the EEPROM held at switch-on: two bytes of four-hour units, and the minutes beyond them.
pub const BASE_UNITS: Var = Var(0);
pub const BASE_MINUTES: Var = Var(2);
/// The same, with this spell added.
pub const NOW_UNITS: Var = Var(3);
pub const NOW_MINUTES: Var = Var(5);
/// The units that the PWM and block 0Ah stand for.
pub const SHOWN_UNITS: Var = Var(6);
pub const SWITCHING_OFF: Var = Var(8);
/// A byte on its way to or from its ECC.
pub const PLAIN_BYTE: Var = Var(9);
/// Where the variables of constant lumen output start.
pub const CLO_VARIABLES: Var = Var(10);
pub const VARIABLES_END: Var = CHIP_VARIABLES.at(1);
