//! The supervisor's blocks and variables, as its microprogram sees them.

use crate::microcode::{Cell, Port, SignalNames, Var, variables};

// Events.
pub const BYTE_ARRIVED: u64 = 1 << 0;
pub const UART_READY: u64 = 1 << 1;
/// The SPI master, the CRC and the bridge have all finished.
pub const IDLE: u64 = 1 << 2;
pub const CRC_MATCHES: u64 = 1 << 3;
pub const AT_END: u64 = 1 << 4;
pub const CHANGED: u64 = 1 << 5;
pub const LOG_READY: u64 = 1 << 6;
pub const TEST_STOPPED: u64 = 1 << 7;

// Strobes.
pub const TAKE_BYTE: u64 = 1 << 0;
pub const CLEAR_CRC: u64 = 1 << 1;
pub const REWIND: u64 = 1 << 2;
pub const ADVANCE: u64 = 1 << 3;
pub const FETCH: u64 = 1 << 4;
pub const STORE: u64 = 1 << 5;
pub const FORGET_CHANGE: u64 = 1 << 6;
pub const TAKE_LOG: u64 = 1 << 7;

pub const NAMES: SignalNames = SignalNames {
    events: &[
        (BYTE_ARRIVED, "BYTE_ARRIVED"),
        (UART_READY, "UART_READY"),
        (IDLE, "IDLE"),
        (CRC_MATCHES, "CRC_MATCHES"),
        (AT_END, "AT_END"),
        (CHANGED, "CHANGED"),
        (LOG_READY, "LOG_READY"),
        (TEST_STOPPED, "TEST_STOPPED"),
    ],
    strobes: &[
        (TAKE_BYTE, "TAKE_BYTE"),
        (CLEAR_CRC, "CLEAR_CRC"),
        (REWIND, "REWIND"),
        (ADVANCE, "ADVANCE"),
        (FETCH, "FETCH"),
        (STORE, "STORE"),
        (FORGET_CHANGE, "FORGET_CHANGE"),
        (TAKE_LOG, "TAKE_LOG"),
    ],
};

// The ports to read.
pub const UART_IN: Port = Port::new("UART_IN", 0);
pub const SPI_IN: Port = Port::new("SPI_IN", 1);
pub const CRC_LOWEST: Port = Port::new("CRC_LOWEST", 2);
pub const LOG_BYTE: Port = Port::new("LOG_BYTE", 3);
pub const TICKS_LEFT: [Port; 2] = [Port::new("TICKS_LEFT_LOW", 4), Port::new("TICKS_LEFT_HIGH", 5)];
pub const LEVELS: Port = Port::new("LEVELS", 6);
pub const PIN_LEVELS: u8 = 0x0F;
pub const LOAD_LEVEL: u8 = 0x10;
pub const LOG_MARKS: u8 = 0xC0;
pub const PWM_TIMES: [Port; 4] = [
    Port::new("PWM_TIMES_0", 7),
    Port::new("PWM_TIMES_1", 7 | 1 << 3),
    Port::new("PWM_TIMES_2", 7 | 2 << 3),
    Port::new("PWM_TIMES_3", 7 | 3 << 3),
];

// The ports to put.
pub const UART_OUT: Port = Port::new("UART_OUT", 1 << 0);
pub const SPI_OUT: Port = Port::new("SPI_OUT", 1 << 1);
pub const FLASH_SELECT: Port = Port::new("FLASH_SELECT", 1 << 2);
pub const CRC_ADD: Port = Port::new("CRC_ADD", 1 << 3);
pub const CONTROL: Port = Port::new("CONTROL", 1 << 4);
pub const TICK_COUNT: Port = Port::new("TICK_COUNT", 1 << 5);

// The bits of CONTROL, which also has LOAD_LEVEL for the level last reported.
pub const TEST_INPUTS: u8 = 0x07;
pub const AGE: u8 = 0x08;
pub const RUN: u8 = 0x20;
pub const TESTING: u8 = 0x40;
pub const RELEASE_CORE: u8 = 0x80;

/// The bridge's byte of the copy, whatever the address.
pub const COPY: Cell = Cell(0);

/// The request: version, serial number, command, up to 60 steps of a self-test, and the CRC.
pub const REQUEST: Var = Var::buffer("REQUEST", TOO_LONG);
pub const PAYLOAD: Var = REQUEST.at(3);
pub const TOO_LONG: u8 = 3 + 180 + 4 + 1;
variables! {
    pub LENGTH;
    /// What a subroutine is to send, or has received.
    pub BYTE;
    /// What CONTROL holds.
    pub MODE;
    pub POINTER;
    pub COUNT;
    /// Two bytes that any routine may use.
    pub SCRATCH[2];
    /// Not zero if the core's memory has changed since the last record was taken from it.
    pub UNSAVED;
    /// Not zero once the flash holds a record of this design's.
    pub HAS_RECORD;
    /// The flash page that the next record starts at, and how far its sector is from being ready.
    pub SLOT;
    pub SECTOR;
    /// The flash page being read or programmed, and the byte within it.
    pub PAGE;
    pub OFFSET;
    /// Four bytes each, low first: the number of the newest record, and of one being read.
    pub NEWEST[4];
    pub CANDIDATE[4];
}
