//! Puts the entries of a board's log together into the reader's requests.

use tagcore_model::{Air, Frame};

const ENDS_FRAME: u8 = 0x40;
const AFTER_LOSS: u8 = 0x80;
/// In the byte of an entry that ends a frame, above the number of bits in the frame's last byte.
const DAMAGED: u8 = 0x10;
/// No tag keeps more of a request, and noise can be endless.
const LONGEST: usize = 4096;

/// An entry of a board's log.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Heard {
    /// A request. A parity error shows as a coding error: the board does not note which byte had it.
    Request(Frame),
    /// Requests came faster than they were fetched, and some are missing here.
    Gap,
}

/// The request that is not yet whole.
#[derive(Default)]
pub(super) struct Assembly {
    bytes: Vec<u8>,
    headless: bool,
}

impl Assembly {
    pub fn push(&mut self, air: Air, [marks, byte]: [u8; 2], heard: &mut Vec<Heard>) {
        if marks & AFTER_LOSS != 0 {
            heard.push(Heard::Gap);
            self.headless = true;
        }
        if marks & ENDS_FRAME == 0 {
            self.bytes.extend((self.bytes.len() < LONGEST).then_some(byte));
            return;
        }
        let Assembly { mut bytes, headless } = std::mem::take(self);
        // The last byte is the partial one, which may have no bits.
        let frame = match byte & 0x0F {
            0 => {
                bytes.pop();
                if bytes.is_empty() && air != Air::TypeA { Frame::eof() } else { Frame::new(&bytes) }
            }
            bits => Frame::partial(&bytes, bits.min(8)),
        };
        if !headless && (frame.is_eof() && air != Air::TypeA || !bytes.is_empty()) {
            heard.push(Heard::Request(if byte & DAMAGED == 0 { frame } else { frame.with_coding_error() }));
        }
    }
}
