//! The command set: tables 11 and 12 of the lean chip's book, and 13 and 14 of the move's.

use crate::Frame;
use crate::layers::type_2::{self, COMPATIBILITY_BYTES};
use crate::layers::type_a::activation::{Activation, HLTA};

pub(super) const RD4B: u8 = type_2::READ;
pub(super) const RD2B: u8 = 0x31;
const WR1B: u8 = type_2::WRITE;
const WR2B: u8 = 0xA1;
const CPTWR: u8 = type_2::COMPATIBILITY_WRITE;
const SPWD: u8 = 0xB1;
const ACS: u8 = 0xB2;
const DCR16: u8 = 0xD0;

/// A request, by its opcode and length. Each variant has the data books' abbreviation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Command {
    /// Wakes an idle tag.
    Reqa,
    /// Wakes an idle or halted tag.
    Wupa,
    /// Asks for the UID at cascade `level` 1 or 2, of which the frame carries `known` bits.
    Anticollision { level: u8, known: u8 },
    /// Selects the tag with these four UID bytes and BCC at cascade `level` 1 or 2.
    Select { level: u8, uid: [u8; 5] },
    /// Reads four blocks.
    Rd4b { block: u8 },
    /// Reads two blocks.
    Rd2b { block: u8 },
    /// Writes one block.
    Wr1b { block: u8, data: [u8; 4] },
    /// Writes two blocks.
    Wr2b { block: u8, data: [u8; 8] },
    /// Writes one block. Without `data`, the next frame carries it.
    Cptwr { block: u8, data: Option<[u8; 4]> },
    /// Halts the tag.
    Hlta { block: u8 },
    /// Sets the password.
    Spwd { password: [u8; 4] },
    /// Verifies the password.
    Acs { password: [u8; 4] },
    /// Lowers the value counter.
    Dcr16 { amount: u16 },
}

impl Command {
    /// The command that a frame has the opcode and length of, on any my-d chip. Parity and CRC are not looked at.
    pub fn recognise(frame: &Frame) -> Option<Command> {
        use Command::*;
        if let Some(activation) = Activation::recognise(frame) {
            return Some(match activation {
                Activation::Reqa => Reqa,
                Activation::Wupa => Wupa,
                Activation::Anticollision { level, known } => Anticollision { level, known },
                Activation::Select { level, uid } => Select { level, uid },
            });
        }
        let (payload, _crc) = frame.bytes().split_last_chunk::<2>().filter(|_| frame.last_bits().is_none())?;
        Some(match *payload {
            [RD4B, block] => Rd4b { block },
            [RD2B, block] => Rd2b { block },
            [WR1B, block, ref data @ ..] => Wr1b { block, data: data.try_into().ok()? },
            [WR2B, block, ref data @ ..] => Wr2b { block, data: data.try_into().ok()? },
            [CPTWR, block] => Cptwr { block, data: None },
            [CPTWR, block, ref data @ ..] if data.len() == COMPATIBILITY_BYTES => {
                Cptwr { block, data: data.first_chunk().copied() }
            }
            [HLTA, block] => Hlta { block },
            [SPWD, ref password @ ..] => Spwd { password: password.try_into().ok()? },
            [ACS, ref password @ ..] => Acs { password: password.try_into().ok()? },
            [DCR16, low, high] => Dcr16 { amount: u16::from_le_bytes([low, high]) },
            _ => return None,
        })
    }

    /// Whether the command ends in a CRC.
    pub fn has_crc(self) -> bool {
        !matches!(self, Command::Reqa | Command::Wupa | Command::Anticollision { .. })
    }
}
