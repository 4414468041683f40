//! The supervisor's blocks, as its microprogram sees them. `supervisor.rs` wires the numbers that are named here.

use crate::microcode::{Cell, Port, SignalNames};

// The bit of each event.
pub const BYTE_ARRIVED_BIT: u64 = 0;
pub const UART_READY_BIT: u64 = 1;
pub const IDLE_BIT: u64 = 2;
pub const CRC_MATCHES_BIT: u64 = 3;
pub const AT_END_BIT: u64 = 4;
pub const CHANGED_BIT: u64 = 5;
pub const LOG_READY_BIT: u64 = 6;
pub const TEST_STOPPED_BIT: u64 = 7;
pub const NONCES_FULL_BIT: u64 = 8;

// Events.
pub const BYTE_ARRIVED: u64 = 1 << BYTE_ARRIVED_BIT;
pub const UART_READY: u64 = 1 << UART_READY_BIT;
/// The SPI master, the CRC and the bridge have all finished.
pub const IDLE: u64 = 1 << IDLE_BIT;
pub const CRC_MATCHES: u64 = 1 << CRC_MATCHES_BIT;
/// The bridge is past the memory's last byte.
pub const AT_END: u64 = 1 << AT_END_BIT;
/// The core has been writing since FORGET_CHANGE.
pub const CHANGED: u64 = 1 << CHANGED_BIT;
pub const LOG_READY: u64 = 1 << LOG_READY_BIT;
pub const TEST_STOPPED: u64 = 1 << TEST_STOPPED_BIT;
/// The core's queue of random numbers takes no more bytes.
pub const NONCES_FULL: u64 = 1 << NONCES_FULL_BIT;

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
        (NONCES_FULL, "NONCES_FULL"),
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

// The low three bits of a port to read. The two above them choose a byte of the PWM's times.
pub const READ_UART: u64 = 0;
pub const READ_SPI: u64 = 1;
pub const READ_CRC: u64 = 2;
pub const READ_LOG: u64 = 3;
pub const READ_TICKS_LOW: u64 = 4;
pub const READ_TICKS_HIGH: u64 = 5;
pub const READ_LEVELS: u64 = 6;
const READ_PWM_TIMES: u64 = 7;

pub const UART_IN: Port = Port::new("UART_IN", READ_UART);
pub const SPI_IN: Port = Port::new("SPI_IN", READ_SPI);
pub const CRC_LOWEST: Port = Port::new("CRC_LOWEST", READ_CRC);
pub const LOG_BYTE: Port = Port::new("LOG_BYTE", READ_LOG);
pub const TICKS_LEFT: [Port; 2] =
    [Port::new("TICKS_LEFT_LOW", READ_TICKS_LOW), Port::new("TICKS_LEFT_HIGH", READ_TICKS_HIGH)];
pub const LEVELS: Port = Port::new("LEVELS", READ_LEVELS);
pub const PWM_TIMES: [Port; 4] = [
    Port::new("PERIOD_LOW", READ_PWM_TIMES),
    Port::new("PERIOD_HIGH", READ_PWM_TIMES | 1 << 3),
    Port::new("HIGH_TIME_LOW", READ_PWM_TIMES | 2 << 3),
    Port::new("HIGH_TIME_HIGH", READ_PWM_TIMES | 3 << 3),
];

// The bits of LEVELS.
pub const LOAD_LEVEL_BIT: u64 = 4;
pub const LOG_MARKS_BIT: u64 = 6;
pub const PIN_LEVELS: u8 = 0x0F;
pub const LOAD_LEVEL: u8 = 1 << LOAD_LEVEL_BIT;
pub const LOG_MARKS: u8 = 0b11 << LOG_MARKS_BIT;

// Each port to put is one bit.
pub const PUT_UART: u64 = 1 << 0;
pub const PUT_SPI: u64 = 1 << 1;
pub const PUT_FLASH_SELECT: u64 = 1 << 2;
pub const PUT_CRC: u64 = 1 << 3;
pub const PUT_CONTROL: u64 = 1 << 4;
pub const PUT_TICKS: u64 = 1 << 5;
pub const PUT_NONCE: u64 = 1 << 6;
pub const PUT_REPEATABLE: u64 = 1 << 7;

pub const UART_OUT: Port = Port::new("UART_OUT", PUT_UART);
pub const SPI_OUT: Port = Port::new("SPI_OUT", PUT_SPI);
pub const FLASH_SELECT: Port = Port::new("FLASH_SELECT", PUT_FLASH_SELECT);
pub const CRC_ADD: Port = Port::new("CRC_ADD", PUT_CRC);
pub const CONTROL: Port = Port::new("CONTROL", PUT_CONTROL);
pub const TICK_COUNT: Port = Port::new("TICK_COUNT", PUT_TICKS);
pub const NONCE_BYTE: Port = Port::new("NONCE_BYTE", PUT_NONCE);
/// Keeps the core's `entropy` low until the board loses power, whatever the byte.
pub const REPEATABLE: Port = Port::new("REPEATABLE", PUT_REPEATABLE);

// The bits of CONTROL, which also has LOAD_LEVEL for the level last reported.
pub const RUN_BIT: u64 = 5;
pub const TESTING_BIT: u64 = 6;
pub const RELEASE_CORE_BIT: u64 = 7;
pub const TEST_INPUTS: u8 = 0x07;
pub const AGE: u8 = 0x08;
pub const RUN: u8 = 1 << RUN_BIT;
pub const TESTING: u8 = 1 << TESTING_BIT;
pub const RELEASE_CORE: u8 = 1 << RELEASE_CORE_BIT;

/// The bridge's byte of the copy, whatever the address.
pub const COPY: Cell = Cell(0);
