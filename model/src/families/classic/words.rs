//! A MIFARE Classic's frames in words.

use super::commands::{AUTH_A, AUTH_B, READ, WRITE};
use crate::Frame;
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::words;
use crate::words::{Namer, Words};

#[derive(Debug, Default)]
pub(super) struct ClassicNamer {
    /// Crypto1 is running. It stops with the next REQA or WUPA.
    is_enciphered: bool,
}

impl Namer for ClassicNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        self.is_enciphered &= request.last_bits().is_none();
        if self.is_enciphered {
            return Words::known("enciphered", answer.map(|_| "enciphered".into()));
        }
        let (name, data) = match request.crc_a_payload() {
            Some([READ, block]) => (format!("READ from block {block:02X}h"), "data"),
            Some([WRITE, block]) => (format!("WRITE block {block:02X}h in two frames"), "data"),
            Some([HLTA, 0x00]) => (words::HALT.into(), "data"),
            Some(&[opcode @ (AUTH_A | AUTH_B), block]) => {
                self.is_enciphered = answer.is_some_and(|answer| !words::is_nak(answer));
                let key = if opcode == AUTH_A { 'A' } else { 'B' };
                (format!("AUTH: key {key} for block {block:02X}h"), "the card's nonce")
            }
            _ => return words::activation(request, answer).unwrap_or_else(|| words::no_command(request, answer)),
        };
        Words::known(name, words::ack_nak_or(answer, data))
    }
}
