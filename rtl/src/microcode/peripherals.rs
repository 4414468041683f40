//! The framer and the EEPROM, as a microprogram sees them. `air::framer` and `common::controller` wire these bits.

use super::{Operand, Port, Program, event};

// Events.
pub const BYTE_READY: u8 = 1 << 0;
pub const FRAME_ENDED: u8 = 1 << 1;
pub const DAMAGED: u8 = 1 << 2;
pub const CRC_GOOD: u8 = 1 << 3;
pub const CAN_SEND: u8 = 1 << 4;
/// No answer is queued or on the air, and no write is running.
pub const FINISHED: u8 = 1 << 5;
/// ISO/IEC 15693 only: slots 0 and 1 have passed.
pub const LATE: u8 = 1 << 6;
pub const EEPROM_READY: u8 = 1 << 7;

// Strobes.
pub const LISTEN: u8 = 1 << 0;
pub const TAKE: u8 = 1 << 1;
pub const SEND: u8 = 1 << 2;
const SEND_CRC: u8 = SEND | 1 << 3;
/// Type A only.
pub const SEND_NIBBLE: u8 = SEND | 1 << 4;
pub const SEND_SPLIT: u8 = SEND | 1 << 5;
/// ISO/IEC 15693 only: answers use the subcarriers and the rate that the request flags in the accumulator ask for.
pub const SET_MODULATION: u8 = 1 << 4;
pub const WRITE: u8 = 1 << 6;
pub const WRITE_ANTI_TEARING: u8 = WRITE | 1 << 7;

pub const RECEIVED: Port = Port(0);
pub const RECEIVED_BITS: Port = Port(1);
/// Shows the host a byte of the request. The last one of each request is its partial byte, which may have no bits.
pub const HEARD_BYTE: Port = Port(1 << 4);
const HEARD_END: Port = Port(1 << 5);

impl Program {
    /// Shows the host how the request ended: the bits in its last byte, and 10h more if it was damaged.
    pub fn report_end(&mut self) -> &mut Self {
        self.load(RECEIVED_BITS).when(event(DAMAGED), |p| p.or(0x10)).put(HEARD_END)
    }

    pub fn send(&mut self, byte: impl Into<Operand>) -> &mut Self {
        self.load(byte).wait(CAN_SEND).signal(SEND)
    }

    pub fn send_all<T: Into<Operand>>(&mut self, bytes: impl IntoIterator<Item = T>) -> &mut Self {
        bytes.into_iter().fold(self, Program::send)
    }

    pub fn send_crc(&mut self) -> &mut Self {
        self.wait(CAN_SEND).signal(SEND_CRC).wait(CAN_SEND).signal(SEND_CRC)
    }

    /// Writes what is latched. An answer may be queued straight after: the hardware holds it until the write ends.
    pub fn write(&mut self, strobe: u8) -> &mut Self {
        self.signal(strobe).wait(EEPROM_READY)
    }
}
