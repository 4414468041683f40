//! An Ultralight's frames in words.

use super::commands::{AUTHENTICATE, MORE};
use crate::Frame;
use crate::layers::type_2::{COMPATIBILITY_WRITE, READ, WRITE};
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::reply::ack;
use crate::layers::type_a::words;
use crate::words::{Namer, Words};

#[derive(Debug, Default)]
pub(super) struct UltralightNamer {
    /// The first frame of a write has just been acknowledged.
    awaiting_data: bool,
}

impl Namer for UltralightNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        let is_data = std::mem::take(&mut self.awaiting_data);
        let (name, data) = match request.crc_a_payload() {
            Some(_) if is_data => ("the data to write".into(), "data"),
            Some([READ, page]) => (format!("READ from block {page:02X}h"), "data"),
            Some([WRITE, page, ..]) => (format!("WRITE block {page:02X}h"), "data"),
            Some([COMPATIBILITY_WRITE, page]) => {
                self.awaiting_data = answer == Some(&ack());
                (format!("WRITE block {page:02X}h in two frames"), "data")
            }
            Some([HLTA, 0x00]) => (words::HALT.into(), "data"),
            Some([AUTHENTICATE, 0x00]) => ("AUTHENTICATE with 3DES".into(), "ek(RndB)"),
            Some([MORE, ..]) => ("ek(RndA, RndB')".into(), "ek(RndA')"),
            _ => return words::activation(request, answer).unwrap_or_else(|| words::no_command(request, answer)),
        };
        Words::known(name, words::ack_nak_or(answer, data))
    }
}
