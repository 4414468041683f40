//! The supervisor's blocks and variables, as its microprogram sees them.

use crate::microcode::{Cell, Port, Var};

// Events.
pub const BYTE_ARRIVED: u8 = 1 << 0;
pub const UART_READY: u8 = 1 << 1;
/// The SPI master, the CRC and the bridge have all finished.
pub const IDLE: u8 = 1 << 2;
pub const CRC_MATCHES: u8 = 1 << 3;
pub const AT_END: u8 = 1 << 4;
pub const CHANGED: u8 = 1 << 5;
pub const LOG_READY: u8 = 1 << 6;
pub const TEST_STOPPED: u8 = 1 << 7;

// Strobes.
pub const TAKE_BYTE: u8 = 1 << 0;
pub const CLEAR_CRC: u8 = 1 << 1;
pub const REWIND: u8 = 1 << 2;
pub const ADVANCE: u8 = 1 << 3;
pub const FETCH: u8 = 1 << 4;
pub const STORE: u8 = 1 << 5;
pub const FORGET_CHANGE: u8 = 1 << 6;
pub const TAKE_LOG: u8 = 1 << 7;

// The ports to read.
pub const UART_IN: Port = Port(0);
pub const SPI_IN: Port = Port(1);
pub const CRC_LOWEST: Port = Port(2);
pub const LOG_BYTE: Port = Port(3);
pub const TICKS_LEFT: [Port; 2] = [Port(4), Port(5)];
pub const LEVELS: Port = Port(6);
pub const PIN_LEVELS: u8 = 0x0F;
pub const LOAD_LEVEL: u8 = 0x10;
pub const LOG_MARKS: u8 = 0xC0;
pub const PWM_TIMES: [Port; 4] = [Port(7), Port(7 | 1 << 3), Port(7 | 2 << 3), Port(7 | 3 << 3)];

// The ports to put.
pub const UART_OUT: Port = Port(1 << 0);
pub const SPI_OUT: Port = Port(1 << 1);
pub const FLASH_SELECT: Port = Port(1 << 2);
pub const CRC_ADD: Port = Port(1 << 3);
pub const CONTROL: Port = Port(1 << 4);
pub const TICK_COUNT: Port = Port(1 << 5);

// The bits of CONTROL, which also has LOAD_LEVEL for the level last reported.
pub const TEST_INPUTS: u8 = 0x07;
pub const AGE: u8 = 0x08;
pub const RUN: u8 = 0x20;
pub const TESTING: u8 = 0x40;
pub const RELEASE_CORE: u8 = 0x80;

/// The bridge's byte of the copy, whatever the address.
pub const COPY: Cell = Cell(0);

/// The request: version, serial number, command, up to 60 steps of a self-test, and the CRC.
pub const REQUEST: Var = Var(0);
pub const PAYLOAD: Var = Var(3);
pub const TOO_LONG: u8 = 3 + 180 + 4 + 1;
pub const LENGTH: Var = Var(TOO_LONG + 1);
/// What a subroutine is to send, or has received.
pub const BYTE: Var = LENGTH.at(1);
/// What CONTROL holds.
pub const MODE: Var = LENGTH.at(2);
pub const POINTER: Var = LENGTH.at(3);
pub const COUNT: Var = LENGTH.at(4);
/// Two bytes that any routine may use.
pub const SCRATCH: Var = LENGTH.at(5);
/// Not zero if the core's memory has changed since the last record was taken from it.
pub const UNSAVED: Var = LENGTH.at(7);
/// Not zero once the flash holds a record of this design's.
pub const HAS_RECORD: Var = LENGTH.at(8);
/// The flash page that the next record starts at, and how far its sector is from being ready.
pub const SLOT: Var = LENGTH.at(9);
pub const SECTOR: Var = LENGTH.at(10);
/// The flash page being read or programmed, and the byte within it.
pub const PAGE: Var = LENGTH.at(11);
pub const OFFSET: Var = LENGTH.at(12);
/// Four bytes each, low first: the number of the newest record, and of one being read.
pub const NEWEST: Var = LENGTH.at(13);
pub const CANDIDATE: Var = LENGTH.at(17);
pub const VARIABLES_END: Var = LENGTH.at(21);
