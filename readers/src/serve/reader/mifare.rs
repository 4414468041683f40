//! The MIFARE commands that a reader chip carries out by itself, some of them in several frames.

use tagcore_model::Frame;
use tagcore_model::card::crypto1::Crypto1;

use super::Reader;
use super::fault::{Fault, one_frame, payload};

const ACK: u8 = 0xA;

/// The opcodes of MIFARE cards and Type 2 tags.
pub(in crate::serve) mod opcode {
    pub const READ: u8 = 0x30;
    pub const AUTHENTICATE_A: u8 = 0x60;
    pub const AUTHENTICATE_B: u8 = 0x61;
    pub const WRITE: u8 = 0xA0;
    pub const WRITE_PAGE: u8 = 0xA2;
    pub const TRANSFER: u8 = 0xB0;
    pub const DECREMENT: u8 = 0xC0;
    pub const INCREMENT: u8 = 0xC1;
    pub const RESTORE: u8 = 0xC2;
}

impl Reader<'_> {
    /// Sends bytes with a CRC. Returns the answer's data, which for an ACK is empty.
    pub(in crate::serve) fn command(&mut self, bytes: &[u8]) -> Result<Vec<u8>, Fault> {
        let answer = self.send(&Frame::with_crc_a(bytes))?;
        if answer == Frame::partial(&[ACK], 4) { Ok(Vec::new()) } else { payload(&answer) }
    }

    /// Sends bytes that must get an ACK.
    pub(in crate::serve) fn order(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        if self.command(bytes)?.is_empty() { Ok(()) } else { Err(Fault::Refusal) }
    }

    pub(in crate::serve) fn write_block(&mut self, block: u8, data: &[u8]) -> Result<(), Fault> {
        self.order(&[opcode::WRITE, block])?;
        self.order(data)
    }

    /// DECREMENT, INCREMENT or RESTORE.
    pub(in crate::serve) fn calculate(&mut self, opcode: u8, block: u8, operand: &[u8]) -> Result<(), Fault> {
        self.order(&[opcode, block])?;
        self.expect_silence(operand)
    }

    /// Starts Crypto1, or starts it anew. `uid` is the UID's last four bytes.
    pub(in crate::serve) fn authenticate(&mut self, request: [u8; 2], key: [u8; 6], uid: [u8; 4]) -> Result<(), Fault> {
        let request = self.crypt(&Frame::with_crc_a(&request));
        let nested = self.cipher.take().is_some();
        let challenge = one_frame(self.send_plain(&request)?)?;
        let nonce = self.nonce.to_be_bytes();
        self.nonce = self.nonce.wrapping_add(1);
        let (mut cipher, proof, due) = Crypto1::answer(key, uid, &challenge, nested, nonce).ok_or(Fault::Refusal)?;
        if cipher.apply(&one_frame(self.send_plain(&proof)?)?) != due {
            return Err(Fault::Refusal);
        }
        self.cipher = Some(cipher);
        Ok(())
    }

    pub(in crate::serve) fn is_enciphered(&self) -> bool {
        self.cipher.is_some()
    }

    pub(in crate::serve) fn stop_cipher(&mut self) {
        self.cipher = None;
    }
}
