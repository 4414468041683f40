//! Which wire carries each of a core's events, strobes and ports. `peripherals` says what they mean to a program.

// The bit of each event.
pub const BYTE_READY_BIT: u64 = 0;
pub const FRAME_ENDED_BIT: u64 = 1;
pub const DAMAGED_BIT: u64 = 2;
pub const CRC_GOOD_BIT: u64 = 3;
pub const CAN_SEND_BIT: u64 = 4;
pub const FINISHED_BIT: u64 = 5;
pub const LATE_BIT: u64 = 6;
pub const EEPROM_READY_BIT: u64 = 7;
pub const ACCELERATOR_READY_BIT: u64 = 8;

// The strobes that go with SEND, and the one that goes with WRITE.
pub const AS_CRC: u64 = 1 << 3;
pub const AS_NIBBLE: u64 = 1 << 4;
pub const AS_SPLIT: u64 = 1 << 5;
pub const WITH_ANTI_TEARING: u64 = 1 << 7;
/// The strobe that goes with SET_MODULATION. ISO/IEC 15693 has no split bytes, so it has the wire of AS_SPLIT.
pub const AT_DOUBLE_RATE: u64 = 1 << 5;

/// The air interface has the first two ports to read, and an accelerator may have any others.
pub const READ_RECEIVED_BITS: u64 = 1;

// Each port to put is one bit. Bits 0 to 3 and 7 are the accelerator's.
pub const PUT_HEARD_BYTE: u64 = 1 << 4;
pub const PUT_HEARD_END: u64 = 1 << 5;
pub const PUT_PLANE: u64 = 1 << 6;

// The bits of the framer's tap, through which an accelerator's stream cipher follows the frames.
pub const TAP_STEP_BIT: u64 = 0;
pub const TAP_PLAIN_BIT: u64 = 1;
pub const TAP_MISCODED_BIT: u64 = 2;
