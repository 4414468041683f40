//! What a selected tag sends, and the state that it goes on in.

use crate::Frame;

const ACK: u8 = 0xA;
/// An opcode and a CRC.
const SHORTEST_COMMAND: usize = 3;

/// An answer or silence, by the state that follows it.
pub enum Reply {
    /// The tag stays selected.
    Stay(Option<Frame>),
    /// It returns to IDLE, or to HALT if it was woken from there.
    FallBack(Option<Frame>),
    Halt(Option<Frame>),
}

impl Reply {
    pub const SILENT_ERROR: Reply = Reply::FallBack(None);

    pub fn ack() -> Self {
        Reply::Stay(Some(ack()))
    }

    pub fn nak(code: u8) -> Self {
        Reply::FallBack(Some(nibble(code)))
    }

    /// `bytes` and their CRC.
    pub fn data(bytes: &[u8]) -> Self {
        Reply::Stay(Some(Frame::with_crc_a(bytes)))
    }
}

pub fn ack() -> Frame {
    nibble(ACK)
}

/// An ACK or a NAK.
pub fn nibble(code: u8) -> Frame {
    Frame::partial(&[code], 4)
}

/// The bytes before the CRC of a frame that arrived whole.
pub fn sound_payload(frame: &Frame) -> Option<&[u8]> {
    frame.crc_a_payload().filter(|_| !frame.is_damaged())
}

/// Whether a frame is whole bytes, and enough of them for a command.
pub fn is_standard_frame(frame: &Frame) -> bool {
    frame.last_bits().is_none() && frame.bytes().len() >= SHORTEST_COMMAND
}
