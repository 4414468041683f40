//! The supervisor's variables.

use crate::microcode::{Var, variables};

pub const CRC_LENGTH: u8 = 4;
const HEADER_LENGTH: u8 = 3;
/// A step of a self-test has three bytes, and the longest payload has 60 of them.
pub const STEP_LENGTH: u8 = 3;
const LONGEST_PAYLOAD: u8 = 60 * STEP_LENGTH;
/// A request without its payload.
pub const SHORTEST: u8 = HEADER_LENGTH + CRC_LENGTH;
pub const TOO_LONG: u8 = SHORTEST + LONGEST_PAYLOAD + 1;

/// The host's request. Its CRC follows its payload.
pub const REQUEST: Var = Var::buffer("REQUEST", TOO_LONG);
pub const REQUEST_VERSION: Var = REQUEST;
pub const SERIAL_NUMBER: Var = REQUEST.at(1);
pub const COMMAND: Var = REQUEST.at(2);
pub const PAYLOAD: Var = REQUEST.at(HEADER_LENGTH);

variables! {
    /// The bytes in REQUEST.
    pub LENGTH;
    /// What a subroutine is to send, or has received.
    pub BYTE;
    /// What CONTROL holds.
    pub MODE;
    /// A pointer into the work RAM, or the number of a table's entry.
    pub POINTER;
    /// A loop's counter.
    pub COUNT;
    /// For any routine to use.
    pub SCRATCH[2];
    /// Not zero if the core's memory has changed since the last record was taken from it.
    pub UNSAVED;
    /// Not zero once the flash holds a record of this design's.
    pub HAS_RECORD;
    /// The flash page that the next record starts at.
    pub SLOT;
    /// How far that page's sector is from being ready.
    pub SECTOR;
    /// The flash page being read or programmed, and the byte within it.
    pub PAGE;
    pub OFFSET;
    /// The number of the newest record, low byte first.
    pub NEWEST[4];
    /// The number of a record being read.
    pub CANDIDATE[4];
    /// The CRC of a reply or a record, while it is appended.
    pub CRC[CRC_LENGTH];
}
