//! The work RAM of an ISO/IEC 15693 chip, and the standard's flags.

use crate::microcode::{Var, variables};

// The request.
pub const REQUEST: Var = Var::buffer("REQUEST", TOO_LONG + 1);
pub const FLAGS: Var = REQUEST;
pub const COMMAND: Var = REQUEST.at(1);
pub const MAKER: Var = REQUEST.at(2);
pub const UID: Var = REQUEST.at(3);
pub const PARAMETERS: Var = REQUEST.at(11);
/// The most bytes that one request can write.
pub const LONGEST_DATA: u8 = 128;
/// One past the end of a request with two parameters, that much data, and its CRC.
pub const TOO_LONG: u8 = 11 + 2 + LONGEST_DATA + 2 + 1;

variables! {
    /// Where the request ends, up to TOO_LONG, and in two bytes how far it went on beyond that.
    pub END;
    pub EXCESS[2];
    pub PARAMETER_COUNT;
    pub STATE;
    /// The answer is an error code, zero for none, or INVENTORY_MATCHED.
    pub RESULT;
    /// How many lone ends of frame must come before RESULT is sent. Zero if nothing waits.
    pub AWAITED_EOFS;
    /// A command sets these, to anything but zero, to be answered after a lone end of frame, or from slot 2 on.
    pub AFTER_EOF;
    pub SLOW;
    /// A pointer into the EEPROM, one into the work RAM, a loop counter, and two bytes that any routine may use.
    pub ADDRESS;
    pub POINTER;
    pub COUNT;
    pub SCRATCH[2];
    /// The first block of a command, and how many more it takes.
    pub BLOCK;
    pub MORE_BLOCKS;
}

pub const INVENTORY_MATCHED: u8 = 0xFF;

// The values of STATE.
pub const READY: u8 = 0;
pub const QUIET: u8 = 1;
pub const SELECTED: u8 = 2;

pub const INVENTORY_FLAG: u8 = 0x04;
pub const SELECT_FLAG: u8 = 0x10;
pub const ADDRESS_FLAG: u8 = 0x20;
pub const OPTION_FLAG: u8 = 0x40;
/// What the select and address flags mean beside the inventory flag.
pub const AFI_FLAG: u8 = 0x10;
pub const ONE_SLOT_FLAG: u8 = 0x20;
/// In an answer.
pub const ERROR_FLAG: u8 = 0x01;
