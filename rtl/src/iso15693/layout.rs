//! The work RAM of an ISO/IEC 15693 chip, and the standard's flags.

use crate::microcode::Var;

// The request.
pub const FLAGS: Var = Var(0);
pub const COMMAND: Var = Var(1);
pub const MAKER: Var = Var(2);
pub const UID: Var = Var(3);
pub const PARAMETERS: Var = Var(11);
/// The most bytes that one request can write.
pub const LONGEST_DATA: u8 = 128;
/// One past the end of a request with two parameters, that much data, and its CRC.
pub const TOO_LONG: u8 = PARAMETERS.0 + 2 + LONGEST_DATA + 2 + 1;

/// Where the request ends, up to TOO_LONG, and in two bytes how far it went on beyond that.
pub const END: Var = Var(TOO_LONG + 1);
pub const EXCESS: Var = END.at(1);
pub const PARAMETER_COUNT: Var = END.at(3);
pub const STATE: Var = END.at(4);
/// The answer is an error code, zero for none, or INVENTORY_MATCHED.
pub const RESULT: Var = END.at(5);
pub const INVENTORY_MATCHED: u8 = 0xFF;
/// How many lone ends of frame must come before RESULT is sent. Zero if nothing waits.
pub const AWAITED_EOFS: Var = END.at(6);
/// A command sets these, to anything but zero, to be answered after a lone end of frame, or from slot 2 on.
pub const AFTER_EOF: Var = END.at(7);
pub const SLOW: Var = END.at(8);
/// A pointer into the EEPROM, one into the work RAM, a loop counter, and two bytes that any routine may use.
pub const ADDRESS: Var = END.at(9);
pub const POINTER: Var = END.at(10);
pub const COUNT: Var = END.at(11);
pub const SCRATCH: Var = END.at(12);
/// The first block of a command, and how many more it takes.
pub const BLOCK: Var = END.at(14);
pub const MORE_BLOCKS: Var = END.at(15);
/// Where a chip's own variables start.
pub const CHIP_VARIABLES: Var = END.at(16);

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
