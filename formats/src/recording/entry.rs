//! A frame or a change of the field, as a sniffer logged it.

use tagcore_model::Frame;

/// The most bytes in a logged frame.
pub(super) const LONGEST_FRAME: usize = 4096;

/// A line of a log. Times are in carrier periods, from any start.
pub struct Entry {
    /// When it starts.
    pub start: u64,
    /// When it ends, or its start if the log does not say.
    pub end: u64,
    /// What happened.
    pub what: Heard,
}

/// What a sniffer heard.
pub enum Heard {
    /// A request.
    Reader(Frame),
    /// An answer.
    Tag(Frame),
    /// The field came or went.
    Field(bool),
}

/// A Type A request from its bytes alone. A lone byte is a short frame, and an anticollision frame counts its own bits.
pub(super) fn type_a_request(bytes: &[u8]) -> Frame {
    match *bytes {
        [0x00..=0x7F] => Frame::partial(bytes, 7),
        [0x93 | 0x95 | 0x97, count, ..]
            if (1..8).contains(&(count & 0x0F)) && bytes.len() == usize::from(count >> 4) + 1 =>
        {
            Frame::partial(bytes, count & 0x0F)
        }
        _ => Frame::new(bytes),
    }
}
