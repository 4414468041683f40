//! Where the core keeps things, in its EEPROM and in its work RAM.
//!
//! The EEPROM is four planes of 256 bytes. The pages start at address zero, and all else lies at the end of the last plane,
//! beyond the pages of the largest chip.

use crate::microcode::{Cell, Var, variables};

pub const FIRST_PLANE: u8 = 0;
pub const SYSTEM_PLANE: u8 = 3;
pub const PAGES_IN_A_PLANE: u8 = 64;

// The system plane.
pub const SIGNATURE: Cell = Cell(0xA0);
pub const SIGNATURE_LENGTH: u8 = 32;
pub const VERSION: Cell = Cell(0xC0);
pub const VERSION_LENGTH: u8 = 8;
pub const FAILED_ATTEMPTS: Cell = Cell(0xC8);
pub const TEARING_FLAGS: Cell = Cell(0xC9);
/// The bytes that make the core one chip or another, in the order of the variables in `CONSTANTS`.
pub const STORED_CONSTANTS: Cell = Cell(0xD0);
pub const CONSTANTS_LENGTH: u8 = 8;
/// The counters alone lie in steady cells, which go from the old value to the new in one step.
pub const COUNTERS: Cell = Cell(0xF0);
pub const COUNTER_COUNT: u8 = 3;
pub const COUNTER_LENGTH: u8 = 3;
/// The NFC counter has the number and the place of an Ultralight's last counter.
pub const NFC_COUNTER_NUMBER: u8 = 2;
pub const NFC_COUNTER: Cell = COUNTERS.at(NFC_COUNTER_NUMBER * COUNTER_LENGTH);

/// The host port's address of a cell in the system plane.
pub const fn system_address(cell: Cell) -> usize {
    cell.in_plane(SYSTEM_PLANE)
}

pub const MEMORY_SIZE: usize = system_address(COUNTERS.at(COUNTER_COUNT * COUNTER_LENGTH));

/// The last four pages are CFG0, CFG1, PWD and PACK.
pub const CONFIGURATION_PAGES: u8 = 4;
/// An intact tearing flag, and byte 3 of the dynamic locks.
pub const INTACT: u8 = 0xBD;

variables! {
    /// Copies of the chip's constants, which are named below.
    pub CONSTANTS[8];
    /// Copies of CFG0 and of the first two bytes of CFG1, which are named below. Each wake-up and each write renews them.
    pub CONFIGURATION[6];
    /// The numbers of the pages CFG0 and PWD.
    pub CFG0_PAGE;
    pub PWD_PAGE;
    /// The plane that holds PAGE.
    pub PAGE_PLANE;
    /// Not zero from a right password to the next wake-up.
    pub AUTHENTICATED;
}

pub const PAGE_COUNT: Var = CONSTANTS.at(0);
/// The first page after the user pages.
pub const USER_END: Var = CONSTANTS.at(1);
/// The page of the dynamic locks, or `NO_PAGE`.
pub const DYNAMIC_LOCK_PAGE: Var = CONSTANTS.at(2);
pub const NO_PAGE: u8 = 0xFF;
/// The pages that each dynamic lock bit locks: `FINE_LOCKS` or `COARSE_LOCKS`.
pub const LOCK_GRANULARITY: Var = CONSTANTS.at(3);
pub const FINE_LOCKS: u8 = 2;
pub const COARSE_LOCKS: u8 = 16;
/// Three bytes: the bits of the dynamic lock bytes that are not reserved.
pub const DYNAMIC_LOCK_BITS: Var = CONSTANTS.at(4);
pub const FEATURES: Var = CONSTANTS.at(7);

// The bits of FEATURES.
/// The NFC counter and the ASCII mirrors.
pub const HAS_NFC_COUNTER: u8 = 0x01;
/// Three counters, with INCR_CNT and CHECK_TEARING_EVENT.
pub const HAS_ONE_WAY_COUNTERS: u8 = 0x02;
pub const HAS_VCSL: u8 = 0x04;

pub const MIRROR: Var = CONFIGURATION.at(0);
pub const MIRROR_PAGE: Var = CONFIGURATION.at(2);
pub const AUTH0: Var = CONFIGURATION.at(3);
pub const ACCESS: Var = CONFIGURATION.at(4);
pub const VCTID: Var = CONFIGURATION.at(5);

// The bits of MIRROR. Bits 5 and 4 are MIRROR_BYTE.
pub const MIRROR_COUNTER: u8 = 0x80;
pub const MIRROR_UID: u8 = 0x40;

// The bits of ACCESS.
pub const PROT: u8 = 0x80;
pub const CFGLCK: u8 = 0x40;
pub const NFC_CNT_EN: u8 = 0x10;
pub const NFC_CNT_PWD_PROT: u8 = 0x08;
pub const AUTHLIM: u8 = 0x07;
