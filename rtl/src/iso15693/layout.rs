//! The variables of the ISO/IEC 15693 library, which its families use too.

use crate::microcode::{Var, variables};

pub const UID_LENGTH: u8 = 8;
pub const CRC_LENGTH: u8 = 2;
/// The flags, the command, the maker's code and the UID.
const HEADER_LENGTH: u8 = 3 + UID_LENGTH;
/// The most bytes that one request can write.
pub const LONGEST_DATA: u8 = 128;
/// One past the end of a request with two parameters, that much data, and its CRC.
pub const TOO_LONG: u8 = HEADER_LENGTH + 2 + LONGEST_DATA + CRC_LENGTH + 1;

/// The request, and a place for all that comes beyond TOO_LONG. Each field has its place even if it was not sent.
pub const REQUEST: Var = Var::buffer("REQUEST", TOO_LONG + 1);
pub const FLAGS: Var = REQUEST;
pub const COMMAND: Var = REQUEST.at(1);
pub const MAKER: Var = REQUEST.at(2);
pub const UID: Var = REQUEST.at(3);
pub const PARAMETERS: Var = REQUEST.at(HEADER_LENGTH);

variables! {
    /// Where the request ends, up to TOO_LONG.
    pub END;
    /// How far it went on beyond that, low byte first.
    pub EXCESS[2];
    /// The bytes between the request's header and its CRC.
    pub PARAMETER_COUNT;
    pub STATE;
    /// The answer: an error code, NO_ERROR, or INVENTORY_MATCHED.
    pub RESULT;
    /// How many lone ends of frame must come before RESULT is sent. Zero if nothing waits.
    pub AWAITED_EOFS;
    /// A command sets this, to anything but zero, to be answered after a lone end of frame.
    pub AFTER_EOF;
    /// A command sets this, to anything but zero, to be answered from slot 2 on.
    pub SLOW;
    /// A pointer into the EEPROM.
    pub ADDRESS;
    /// A pointer into the work RAM.
    pub POINTER;
    /// A loop's counter.
    pub COUNT;
    /// For any routine to use.
    pub SCRATCH[2];
    /// The first block of a command.
    pub BLOCK;
    /// How many blocks it takes after that.
    pub MORE_BLOCKS;
}

/// The RESULT of an Inventory whose slot has yet to come.
pub const INVENTORY_MATCHED: u8 = 0xFF;

// The values of STATE.
pub const READY: u8 = 0;
pub const QUIET: u8 = 1;
pub const SELECTED: u8 = 2;
pub const STATE_NAMES: [&str; 3] = ["READY", "QUIET", "SELECTED"];
