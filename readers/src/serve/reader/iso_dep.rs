//! A reader's side of ISO/IEC 14443-4, without a CID. The simulated air loses no block, so none is repeated.

use tagcore_model::card::frame_size;

use super::fault::Fault;
use super::{BlockSession, Reader};

/// RATS for frames of up to 64 bytes, which is what a reader chip's FIFO holds.
const RATS: [u8; 2] = [0xE0, 0x50];
/// The FSCI of a card whose ATS does not say.
const DEFAULT_FSCI: u8 = 2;
const I_BLOCK: u8 = 0x02;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const S_WTX: u8 = 0xF2;
const CHAINING: u8 = 0x10;

impl Reader<'_> {
    /// Sends RATS, and returns the ATS.
    pub(in crate::serve) fn rats(&mut self) -> Result<Vec<u8>, Fault> {
        let ats = self.ask(&RATS)?;
        self.blocks =
            Some(BlockSession { room: frame_size(ats.get(1).copied().unwrap_or(DEFAULT_FSCI)) - 3, number: 0 });
        Ok(ats)
    }

    /// Sends a command, and returns the response, each in as many blocks as it takes.
    pub(in crate::serve) fn apdu(&mut self, mut command: &[u8]) -> Result<Vec<u8>, Fault> {
        let room = self.blocks.ok_or(Fault::Refusal)?.room;
        while command.len() > room {
            let (part, rest) = command.split_at(room);
            let (R_ACK, _) = self.block(I_BLOCK | CHAINING, part)? else { return Err(Fault::Refusal) };
            command = rest;
        }
        let (mut kind, mut response) = self.block(I_BLOCK, command)?;
        while kind == I_BLOCK | CHAINING {
            let part;
            (kind, part) = self.block(R_ACK, &[])?;
            response.extend(part);
        }
        if kind == I_BLOCK { Ok(response) } else { Err(Fault::Refusal) }
    }

    /// Sends a block with the current number. Returns the answer's PCB without its number, and its data.
    fn block(&mut self, kind: u8, data: &[u8]) -> Result<(u8, Vec<u8>), Fault> {
        let session = self.blocks.ok_or(Fault::Refusal)?;
        let mut answer = self.ask(&[&[kind | session.number], data].concat())?;
        // A card asks for more time at most once a command.
        if let [S_WTX, multiplier] = answer[..] {
            answer = self.ask(&[S_WTX, multiplier])?;
        }
        let (pcb, data) = answer.split_first().filter(|(pcb, _)| *pcb & 1 == session.number).ok_or(Fault::Refusal)?;
        self.blocks = Some(BlockSession { number: session.number ^ 1, ..session });
        Ok((pcb & !1, data.to_vec()))
    }

    /// Checks that the card is still there, with an R(NAK) that changes nothing.
    pub(in crate::serve) fn ping(&mut self) -> Result<(), Fault> {
        self.ask(&[R_NAK | self.blocks.ok_or(Fault::Refusal)?.number]).map(drop)
    }
}
