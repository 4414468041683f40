//! The numbers of ISO/IEC 15693-3: commands, flags and errors.

pub const INVENTORY: u8 = 0x01;
pub const STAY_QUIET: u8 = 0x02;
pub const READ_SINGLE_BLOCK: u8 = 0x20;
pub const WRITE_SINGLE_BLOCK: u8 = 0x21;
pub const LOCK_SINGLE_BLOCK: u8 = 0x22;
pub const READ_MULTIPLE_BLOCKS: u8 = 0x23;
pub const WRITE_MULTIPLE_BLOCKS: u8 = 0x24;
pub const SELECT: u8 = 0x25;
pub const RESET_TO_READY: u8 = 0x26;
pub const WRITE_AFI: u8 = 0x27;
pub const LOCK_AFI: u8 = 0x28;
pub const WRITE_DSFID: u8 = 0x29;
pub const LOCK_DSFID: u8 = 0x2A;
pub const GET_SYSTEM_INFORMATION: u8 = 0x2B;
pub const GET_SECURITY_STATUS: u8 = 0x2C;
/// The custom commands are this many, from this one on. They carry a maker's code.
pub const CUSTOM_COMMANDS: u8 = 0x40;
pub const FIRST_CUSTOM_COMMAND: u8 = 0xA0;

// A request's flags.
pub const INVENTORY_FLAG: u8 = 0x04;
pub const SELECT_FLAG: u8 = 0x10;
pub const ADDRESS_FLAG: u8 = 0x20;
pub const OPTION_FLAG: u8 = 0x40;
/// What the select and address flags mean beside the inventory flag.
pub const AFI_FLAG: u8 = 0x10;
pub const ONE_SLOT_FLAG: u8 = 0x20;

// An answer's flags.
pub const NO_ERROR: u8 = 0x00;
pub const ERROR_FLAG: u8 = 0x01;

/// The routine that sends each error code.
pub const ERRORS: [(&str, u8); 5] =
    [("not_supported", 0x01), ("refused", 0x0F), ("no_such_block", 0x10), ("already_locked", 0x11), ("locked", 0x12)];
