//! Where the my-d keeps things, in its EEPROM and in its work RAM. What other Type 2 tags call a page, its data
//! books call a block.

use crate::microcode::{Cell, variables};
use crate::type2::layout::{STATIC_LOCK_PAGE, page};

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

pub const COUNTER_BLOCK: u8 = 0x22;
pub const DYNAMIC_LOCK_BLOCK: u8 = 0x24;

pub const CONFIG: Cell = page(STATIC_LOCK_PAGE).at(1);
pub const LOCK2: Cell = page(DYNAMIC_LOCK_BLOCK);
pub const LOCK5: Cell = LOCK2.at(3);
pub const PASSWORD: Cell = page(0x26);
pub const RETRY_COUNT: Cell = page(0x27);

// The bits of CONFIG.
pub const CONFIG_FROZEN: u8 = 0x01;
pub const SP_W: u8 = 0x02;
pub const SP_WR: u8 = 0x04;
pub const RETRY_LIMIT: u8 = 0x70;
pub const COUNTER_ON: u8 = 0x80;

variables! {
    /// CONFIG as it stood at wake-up, less SP-W and SP-WR once the password is verified.
    pub IN_FORCE;
}
