//! The command set: tables 11 and 12 of the lean chip's book, and 13 and 14 of the move's.

use crate::{Family, Frame};

pub(super) const RD4B: u8 = 0x30;
pub(super) const RD2B: u8 = 0x31;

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

/// What is wrong with a frame, in the order in which the tag looks.
pub(super) enum Fault {
    /// Parity or Miller coding.
    Damaged,
    /// The opcode or the length.
    Unknown,
    Crc,
}

impl Command {
    /// The command that a frame has the opcode and length of, on any my-d chip. Parity and CRC are not looked at.
    pub fn recognise(frame: &Frame) -> Option<Command> {
        use Command::*;
        let level = |sel: u8| if sel == 0x93 { 1 } else { 2 };
        Some(match (frame.bytes(), frame.last_bits()) {
            ([0x26], Some(7)) => Reqa,
            ([0x52], Some(7)) => Wupa,
            (&[sel @ (0x93 | 0x95), nvb @ 0x20..=0x67, ..], last_bits) => {
                let (bytes, bits) = (nvb >> 4, nvb & 0x0F);
                let as_announced = frame.whole_bytes() == bytes.into() && last_bits.unwrap_or(0) == bits;
                (as_announced && bits < 8)
                    .then_some(Anticollision { level: level(sel), known: (bytes - 2) * 8 + bits })?
            }
            (_, Some(_)) => return None,
            (&[sel @ (0x93 | 0x95), 0x70, ref uid @ .., _, _], _) => {
                Select { level: level(sel), uid: uid.try_into().ok()? }
            }
            (&[RD4B, block, _, _], _) => Rd4b { block },
            (&[RD2B, block, _, _], _) => Rd2b { block },
            (&[0xA2, block, ref data @ .., _, _], _) => Wr1b { block, data: data.try_into().ok()? },
            (&[0xA1, block, ref data @ .., _, _], _) => Wr2b { block, data: data.try_into().ok()? },
            (&[0xA0, block, _, _], _) => Cptwr { block, data: None },
            (&[0xA0, block, ref data @ .., _, _], _) if data.len() == 16 => {
                Cptwr { block, data: data.first_chunk().copied() }
            }
            (&[0x50, block, _, _], _) => Hlta { block },
            (&[0xB1, ref password @ .., _, _], _) => Spwd { password: password.try_into().ok()? },
            (&[0xB2, ref password @ .., _, _], _) => Acs { password: password.try_into().ok()? },
            (&[0xD0, low, high, _, _], _) => Dcr16 { amount: u16::from_le_bytes([low, high]) },
            _ => return None,
        })
    }

    /// Whether the command ends in a CRC.
    pub fn has_crc(self) -> bool {
        !matches!(self, Command::Reqa | Command::Wupa | Command::Anticollision { .. })
    }

    /// The command in a frame, if a chip of this family knows it and the frame is sound.
    pub(super) fn check(frame: &Frame, family: Family) -> Result<Command, Fault> {
        if frame.is_damaged() {
            return Err(Fault::Damaged);
        }
        let command = Command::recognise(frame).ok_or(Fault::Unknown)?;
        match command {
            Command::Spwd { .. } | Command::Acs { .. } | Command::Dcr16 { .. } if family != Family::Move => {
                Err(Fault::Unknown)
            }
            _ if !command.has_crc() || frame.crc_a_payload().is_some() => Ok(command),
            // SELECT is no opcode in ACTIVE, the one state in which a wrong CRC would be reported.
            Command::Select { .. } => Err(Fault::Unknown),
            _ => Err(Fault::Crc),
        }
    }
}

/// The four bytes that count in CPTWR's second frame.
pub(super) fn compatibility_data(frame: &Frame) -> Result<[u8; 4], Fault> {
    if frame.is_damaged() {
        return Err(Fault::Damaged);
    }
    if frame.bytes().len() != 18 || frame.last_bits().is_some() {
        return Err(Fault::Unknown);
    }
    frame.crc_a_payload().and_then(|data| data.first_chunk().copied()).ok_or(Fault::Crc)
}
