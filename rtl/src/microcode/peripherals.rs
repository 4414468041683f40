//! The framer, the EEPROM and the accelerator, as a core's microprogram sees them.

use super::control::event;
use super::instruction::SignalNames;
use super::operand::{Operand, Port};
use super::program::Program;
use super::wiring::*;

// Events.
/// A whole byte of the request is in RECEIVED.
pub const BYTE_READY: u64 = 1 << BYTE_READY_BIT;
/// The request is over. This and the next two hold until LISTEN.
pub const FRAME_ENDED: u64 = 1 << FRAME_ENDED_BIT;
/// The request had a parity or a coding error.
pub const DAMAGED: u64 = 1 << DAMAGED_BIT;
/// The request ends in its CRC.
pub const CRC_GOOD: u64 = 1 << CRC_GOOD_BIT;
/// The transmitter can take the next byte.
pub const CAN_SEND: u64 = 1 << CAN_SEND_BIT;
/// No answer is queued or on the air, and no write is running.
pub const FINISHED: u64 = 1 << FINISHED_BIT;
/// The next slot is that of a slow command, or a later one. In ISO/IEC 15693 that is slot 2.
pub const LATE: u64 = 1 << LATE_BIT;
/// The cells may be read and the latches filled.
pub const EEPROM_READY: u64 = 1 << EEPROM_READY_BIT;
/// What this means is up to the core's accelerator.
pub const ACCELERATOR_READY: u64 = 1 << ACCELERATOR_READY_BIT;

// Strobes.
/// Forgets the last request, and receives the next.
pub const LISTEN: u64 = 1 << 0;
/// Makes room for the request's next byte.
pub const TAKE: u64 = 1 << 1;
/// Queues the accumulator as the answer's next byte.
pub const SEND: u64 = 1 << 2;
/// Queues the next byte of the answer's CRC.
pub const SEND_CRC: u64 = SEND | AS_CRC;
/// Type A only: the answer is the accumulator's high nibble.
pub const SEND_NIBBLE: u64 = SEND | AS_NIBBLE;
/// Type A only: the answer's first byte lacks the bits that the request's last had.
pub const SEND_SPLIT: u64 = SEND | AS_SPLIT;
/// ISO/IEC 15693 only: answers use the subcarriers and the rate that the request flags in the accumulator ask for.
pub const SET_MODULATION: u64 = 1 << 4;
/// The same at twice the rate, in a core that has that.
pub const SET_FAST_MODULATION: u64 = SET_MODULATION | AT_DOUBLE_RATE;
/// Writes what is latched, from the next slot on.
pub const WRITE: u64 = 1 << 6;
pub const WRITE_ANTI_TEARING: u64 = WRITE | WITH_ANTI_TEARING;

/// The request's latest byte, and after its end the number of bits in that.
pub const RECEIVED: Port = Port::new("RECEIVED", 0);
pub const RECEIVED_BITS: Port = Port::new("RECEIVED_BITS", READ_RECEIVED_BITS);
/// Shows the host a byte of the request. The last one of each request is its partial byte, which may have no bits.
pub const HEARD_BYTE: Port = Port::new("HEARD_BYTE", PUT_HEARD_BYTE);
const HEARD_END: Port = Port::new("HEARD_END", PUT_HEARD_END);
const HEARD_DAMAGE: u8 = 0x10;
/// Chooses the 256 bytes of the EEPROM that are read and latched: it is the address's high byte, and zero at power-up.
pub const PLANE: Port = Port::new("PLANE", PUT_PLANE);

const NAMES: SignalNames = SignalNames {
    events: &[
        (BYTE_READY, "BYTE_READY"),
        (FRAME_ENDED, "FRAME_ENDED"),
        (DAMAGED, "DAMAGED"),
        (CRC_GOOD, "CRC_GOOD"),
        (CAN_SEND, "CAN_SEND"),
        (FINISHED, "FINISHED"),
        (LATE, "LATE"),
        (EEPROM_READY, "EEPROM_READY"),
        (ACCELERATOR_READY, "ACCELERATOR_READY"),
    ],
    strobes: &[
        (LISTEN, "LISTEN"),
        (TAKE, "TAKE"),
        (SEND_CRC, "SEND_CRC"),
        (SEND_NIBBLE, "SEND_NIBBLE"),
        (SEND_SPLIT, "SEND_SPLIT"),
        (SEND, "SEND"),
        (SET_FAST_MODULATION, "SET_FAST_MODULATION"),
        (SET_MODULATION, "SET_MODULATION"),
        (WRITE_ANTI_TEARING, "WRITE_ANTI_TEARING"),
        (WRITE, "WRITE"),
    ],
};

impl Program {
    /// An empty program for a core.
    pub fn new() -> Program {
        Program::with_names(NAMES)
    }

    /// Shows the host how the request ended: the bits in its last byte, and 10h more if it was damaged.
    pub fn report_end(&mut self) -> &mut Self {
        self.load(RECEIVED_BITS);
        self.when(event(DAMAGED), |p| p.or(HEARD_DAMAGE));
        self.put(HEARD_END)
    }

    /// Queues `byte` as the answer's next.
    pub fn send(&mut self, byte: impl Into<Operand>) -> &mut Self {
        self.load(byte).send_accumulator()
    }

    /// Queues the accumulator as the answer's next byte.
    pub fn send_accumulator(&mut self) -> &mut Self {
        self.wait(CAN_SEND).signal(SEND)
    }

    pub fn send_all<T: Into<Operand>>(&mut self, bytes: impl IntoIterator<Item = T>) -> &mut Self {
        bytes.into_iter().fold(self, Program::send)
    }

    /// Ends the answer with the two bytes of its CRC.
    pub fn send_crc(&mut self) -> &mut Self {
        self.wait(CAN_SEND).signal(SEND_CRC);
        self.wait(CAN_SEND).signal(SEND_CRC)
    }

    /// Writes what is latched. An answer may be queued straight after: the hardware holds it until the write ends.
    pub fn write(&mut self, strobe: u64) -> &mut Self {
        self.signal(strobe).wait(EEPROM_READY)
    }
}
