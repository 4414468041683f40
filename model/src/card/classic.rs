//! MIFARE Classic 1K and 4K with a four-byte UID, after NXP's MF1S50 and MF1S70.

mod access;
mod layout;

use super::crypto1::{Crypto1, Nonce, successor};
use super::{ACK, Reply, Store, nibble, payload};
use crate::{Frame, Memory};
use access::{Key, Operation, Rights};
pub use layout::{parse_value, trailer_of, value_block};
pub(crate) use layout::{ship, trailers};

const AUTH_A: u8 = 0x60;
const AUTH_B: u8 = 0x61;
const READ: u8 = 0x30;
const WRITE: u8 = 0xA0;
const DECREMENT: u8 = 0xC0;
const INCREMENT: u8 = 0xC1;
const RESTORE: u8 = 0xC2;
const TRANSFER: u8 = 0xB0;
const HALT: u8 = 0x50;
const NAK_REFUSED: u8 = 0x4;
const NAK_DAMAGED: u8 = 0x5;

/// The first nonce after power-up, which is that of a published exchange. A model has no chance to draw on.
const FIRST_NONCE: [u8; 4] = [0x82, 0xA4, 0x16, 0x6C];
/// Steps of the generator from one nonce to the next: past both answers to the earlier one.
const NONCE_STEPS: u32 = 160;

/// What the next frame must be.
#[derive(Clone, Copy, Debug, Default)]
enum Awaiting {
    #[default]
    Command,
    /// The reader's nonce, and its answer to this one.
    Proof([u8; 4]),
    Data {
        block: u8,
    },
    Operand {
        opcode: u8,
        value: i32,
        address: u8,
    },
}

#[derive(Clone, Debug)]
struct Session {
    cipher: Crypto1,
    trailer: u8,
    key: Key,
}

#[derive(Clone, Debug)]
pub(super) struct Classic {
    nonce: [u8; 4],
    session: Option<Session>,
    awaiting: Awaiting,
    /// The value block that TRANSFER writes.
    buffer: Option<[u8; 16]>,
}

/// Whether a sector trailer's access bits agree with their inverses. If not, the sector is lost for good.
pub fn has_sound_access_bits(trailer: &[u8; 16]) -> bool {
    access::conditions(trailer).is_some()
}

impl Classic {
    pub(super) fn new() -> Self {
        Classic { nonce: FIRST_NONCE, session: None, awaiting: Awaiting::Command, buffer: None }
    }

    pub(super) fn wake(&mut self) {
        *self = Classic { nonce: self.nonce, ..Classic::new() };
    }

    pub(super) fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        if request.last_bits().is_some() || request.has_coding_error() {
            return Reply::FallBack(None);
        }
        let awaiting = std::mem::take(&mut self.awaiting);
        if let Awaiting::Proof(nonce) = awaiting {
            return self.check_proof(request, nonce);
        }
        let request = self.crypt(request);
        let Some(bytes) = payload(&request) else { return Reply::FallBack(Some(self.crypt(&nibble(NAK_DAMAGED)))) };
        let outcome = match (awaiting, bytes) {
            (Awaiting::Data { block }, data) => self.write(block, data, store),
            (Awaiting::Operand { opcode, value, address }, operand) => self.calculate(opcode, value, address, operand),
            (_, [HALT, 0x00]) => return Reply::Halt(None),
            (_, &[opcode @ (AUTH_A | AUTH_B), block]) if store.memory().block(block.into()).is_some() => {
                return Reply::Stay(Some(self.challenge(opcode, block, store.memory())));
            }
            (_, &[opcode @ (AUTH_A | AUTH_B | READ | WRITE | DECREMENT..=RESTORE | TRANSFER), block]) => {
                self.command(opcode, block, store).map(Some)
            }
            _ => return Reply::FallBack(None),
        };
        match outcome {
            Some(answer) => Reply::Stay(answer.map(|frame| self.crypt(&frame))),
            None => Reply::FallBack(Some(self.crypt(&nibble(NAK_REFUSED)))),
        }
    }

    fn crypt(&mut self, frame: &Frame) -> Frame {
        self.session.as_mut().map_or_else(|| frame.clone(), |session| session.cipher.apply(frame))
    }

    fn challenge(&mut self, opcode: u8, block: u8, memory: &Memory) -> Frame {
        let (key, trailer, nonce) = (if opcode == AUTH_A { Key::A } else { Key::B }, trailer_of(block), self.nonce);
        let mut cipher = Crypto1::new(key.within(&layout::block(memory, trailer)));
        let [u0, u1, u2, u3, ..] = layout::block(memory, 0);
        let enciphered = cipher.pass(&Frame::new(&nonce), Some(Nonce::Plain([u0, u1, u2, u3])));
        let nested = self.session.replace(Session { cipher, trailer, key }).is_some();
        (self.awaiting, self.buffer, self.nonce) = (Awaiting::Proof(nonce), None, successor(nonce, NONCE_STEPS));
        if nested { enciphered } else { Frame::new(&nonce) }
    }

    fn check_proof(&mut self, request: &Frame, nonce: [u8; 4]) -> Reply {
        let proof = self.session.as_mut().map(|session| session.cipher.pass(request, Some(Nonce::Enciphered([0; 4]))));
        if proof.is_some_and(|proof| !proof.is_damaged() && proof.bytes().get(4..) == Some(&successor(nonce, 64))) {
            Reply::Stay(Some(self.crypt(&Frame::new(&successor(nonce, 96)))))
        } else {
            Reply::FallBack(None)
        }
    }

    /// What the session's key may do, if `block` is in its sector.
    fn rights(&self, block: u8, memory: &Memory) -> Option<Rights> {
        let session = self.session.as_ref().filter(|session| session.trailer == trailer_of(block))?;
        Rights::new(&layout::block(memory, session.trailer), session.key)
    }

    /// `None` is a refusal, here and below.
    fn command(&mut self, opcode: u8, block: u8, store: &mut Store) -> Option<Frame> {
        let operation = match opcode {
            READ => Operation::Read,
            WRITE => Operation::Write,
            INCREMENT => Operation::Increment,
            _ => Operation::Decrement,
        };
        let rights = self.rights(block, store.memory()).filter(|rights| rights.allow(operation, block))?;
        let content = layout::block(store.memory(), block);
        match opcode {
            READ => return Some(Frame::with_crc_a(&rights.merge(operation, block, [0; 16], content))),
            WRITE => self.awaiting = Awaiting::Data { block },
            TRANSFER => store.write(16 * usize::from(block), &self.buffer?, false),
            _ => self.awaiting = Awaiting::Operand { opcode, value: parse_value(&content)?, address: content[12] },
        }
        Some(nibble(ACK))
    }

    fn write(&self, block: u8, data: &[u8], store: &mut Store) -> Option<Option<Frame>> {
        let old = layout::block(store.memory(), block);
        let new = self.rights(block, store.memory())?.merge(Operation::Write, block, old, data.try_into().ok()?);
        store.write(16 * usize::from(block), &new, false);
        Some(Some(nibble(ACK)))
    }

    /// The second frame of DECREMENT, INCREMENT and RESTORE, whose success is silent.
    fn calculate(&mut self, opcode: u8, value: i32, address: u8, operand: &[u8]) -> Option<Option<Frame>> {
        let operand = i32::from_le_bytes(operand.try_into().ok()?) & i32::MAX;
        let result = match opcode {
            DECREMENT => value.checked_sub(operand)?,
            INCREMENT => value.checked_add(operand)?,
            _ => value,
        };
        self.buffer = Some(value_block(result, address));
        Some(None)
    }
}
