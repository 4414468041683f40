//! The commands, pages and variables that all Type 2 tags share.

use crate::microcode::{Cell, Var, variables};
use crate::type_a::DoubleUid;
use crate::type_a::variables::{self as type_a, ACTIVE, REQUEST};

pub const READ: u8 = 0x30;
pub const HLTA: u8 = 0x50;
pub const COMPATIBILITY_WRITE: u8 = 0xA0;
pub const WRITE_PAGE: u8 = 0xA2;

/// The length of READ, with its CRC.
pub const READ_LENGTH: u8 = 4;

pub const PAGE_SIZE: u8 = 4;
/// The pages that READ returns.
pub const PAGES_IN_A_READ: u8 = 4;
pub const STATIC_LOCK_PAGE: u8 = 0x02;
/// The capability container, whose bits can only be set.
pub const OTP_PAGE: u8 = 0x03;
pub const FIRST_USER_PAGE: u8 = 0x04;
/// The static lock bits cover the pages below this one.
pub const FIRST_DYNAMIC_PAGE: u8 = 0x10;

/// The first byte of one of the pages in the EEPROM's first plane.
pub const fn page(number: u8) -> Cell {
    Cell(PAGE_SIZE * number)
}

/// The UID, with its two check bytes.
pub const UID: Cell = page(0);
/// The identity of a tag that falls back when an anticollision frame is for another.
pub const IDENTITY: DoubleUid = DoubleUid { uid: UID, stays_ready: false };
/// The first of the two static lock bytes.
pub const LOCK0: Cell = page(STATIC_LOCK_PAGE).at(2);

/// The byte after the opcode.
pub const ARGUMENT: Var = REQUEST.at(1);
/// A write's new bytes, within the request.
pub const DATA: Var = REQUEST.at(2);

variables! {
    /// The page that the command is at.
    pub PAGE;
    /// A pointer into the EEPROM.
    pub ADDRESS;
    /// A read rolls over to page 00h when it comes to this page.
    pub READ_END;
}

/// A value of STATE: ACTIVE, between the two frames of COMPATIBILITY_WRITE.
pub const AWAITING_DATA: u8 = ACTIVE + 1;

/// The names of the values of STATE.
pub fn state_names() -> impl Iterator<Item = &'static str> {
    type_a::STATE_NAMES.into_iter().chain(["CPTWR_DATA"])
}
