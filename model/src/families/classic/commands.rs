//! What a selected MIFARE Classic does.

use super::access::{Key, Operation, Rights};
use super::crypto1::{CARD_STEPS, Crypto1, Nonce, successor};
use super::identity;
use super::layout::{self, parse_value, trailer_of, value_block};
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::identity::Introduction;
use crate::layers::type_a::picc::Application;
use crate::layers::type_a::reply::{Reply, ack, nibble, sound_payload};
use crate::layers::type_a::store::{Store, Tearing};
use crate::{Frame, Memory};

pub(super) const AUTH_A: u8 = 0x60;
pub(super) const AUTH_B: u8 = 0x61;
pub(super) const READ: u8 = 0x30;
pub(super) const WRITE: u8 = 0xA0;
pub(super) const DECREMENT: u8 = 0xC0;
pub(super) const INCREMENT: u8 = 0xC1;
pub(super) const RESTORE: u8 = 0xC2;
pub(super) const TRANSFER: u8 = 0xB0;
const NAK_REFUSED: u8 = 0x0;
pub(super) const NAK_DAMAGED: u8 = 0x1;
/// The bit that either NAK has while the transfer buffer is not valid.
const NAK_WITHOUT_BUFFER: u8 = 0x4;

/// The first nonce after power-up, which is that of a published exchange. A model has no chance to draw on.
pub(super) const FIRST_NONCE: [u8; 4] = [0x82, 0xA4, 0x16, 0x6C];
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
struct Authentication {
    cipher: Crypto1,
    trailer: u8,
    key: Key,
}

#[derive(Clone, Debug)]
pub(super) struct Session {
    nonce: [u8; 4],
    authentication: Option<Authentication>,
    awaiting: Awaiting,
    /// The value block that TRANSFER writes.
    buffer: Option<[u8; 16]>,
}

impl Application for Session {
    /// 3.8 ms.
    const WRITE_TIME: u64 = 51_528;
    const OUTLASTS_OTHER_UIDS: bool = true;

    fn introduction(memory: &Memory) -> Introduction {
        identity::introduction(memory)
    }

    fn wake(&mut self, _: &Memory) {
        *self = Session { nonce: self.nonce, ..Session::new() };
    }

    fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        if request.last_bits().is_some() || request.has_coding_error() {
            return Reply::SILENT_ERROR;
        }
        let awaiting = std::mem::take(&mut self.awaiting);
        if let Awaiting::Proof(nonce) = awaiting {
            return self.check_proof(request, nonce);
        }
        let request = self.crypt(request);
        let Some(bytes) = sound_payload(&request) else { return self.nak(NAK_DAMAGED) };
        let outcome = match (awaiting, bytes) {
            (Awaiting::Data { block }, data) => self.write(block, data, store),
            (Awaiting::Operand { opcode, value, address }, operand) => self.calculate(opcode, value, address, operand),
            (_, [HLTA, 0x00]) => return Reply::Halt(None),
            (_, &[opcode @ (AUTH_A | AUTH_B), block]) if store.memory().block(block.into()).is_some() => {
                return Reply::Stay(Some(self.challenge(opcode, block, store)));
            }
            (_, &[opcode @ (AUTH_A | AUTH_B | READ | WRITE | DECREMENT..=RESTORE | TRANSFER), block]) => {
                self.command(opcode, block, store).map(Some)
            }
            _ => return Reply::SILENT_ERROR,
        };
        match outcome {
            Some(answer) => Reply::Stay(answer.map(|frame| self.crypt(&frame))),
            None => self.nak(NAK_REFUSED),
        }
    }
}

/// The key that an AUTH command names.
pub(super) fn key_of(opcode: u8) -> Key {
    if opcode == AUTH_A { Key::A } else { Key::B }
}

impl Session {
    pub(super) fn new() -> Self {
        Session { nonce: FIRST_NONCE, authentication: None, awaiting: Awaiting::Command, buffer: None }
    }

    fn crypt(&mut self, frame: &Frame) -> Frame {
        self.authentication.as_mut().map_or_else(|| frame.clone(), |authentication| authentication.cipher.apply(frame))
    }

    fn nak(&mut self, code: u8) -> Reply {
        let code = if self.buffer.is_some() { code } else { code | NAK_WITHOUT_BUFFER };
        Reply::FallBack(Some(self.crypt(&nibble(code))))
    }

    fn challenge(&mut self, opcode: u8, block: u8, store: &mut Store) -> Frame {
        let nonce = store.nonces.draw(self.nonce);
        let (key, trailer, memory) = (key_of(opcode), trailer_of(block), store.memory());
        let mut cipher = Crypto1::new(key.within(&layout::block(memory, trailer)));
        let enciphered = cipher.pass(&Frame::new(&nonce), Some(Nonce::Plain(identity::cipher_uid(memory))));
        let nested = self.authentication.replace(Authentication { cipher, trailer, key }).is_some();
        (self.awaiting, self.buffer, self.nonce) = (Awaiting::Proof(nonce), None, successor(nonce, NONCE_STEPS));
        if nested { enciphered } else { Frame::new(&nonce) }
    }

    fn check_proof(&mut self, request: &Frame, nonce: [u8; 4]) -> Reply {
        if self.authentication.as_mut().is_some_and(|authentication| authentication.cipher.accepts(request, nonce)) {
            Reply::Stay(Some(self.crypt(&Frame::new(&successor(nonce, CARD_STEPS)))))
        } else {
            Reply::SILENT_ERROR
        }
    }

    /// What the authenticated key may do, if `block` is in its sector.
    fn rights(&self, block: u8, memory: &Memory) -> Option<Rights> {
        let authentication =
            self.authentication.as_ref().filter(|authentication| authentication.trailer == trailer_of(block))?;
        Rights::new(&layout::block(memory, authentication.trailer), authentication.key)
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
            TRANSFER => store.write_block(block, &self.buffer?, Tearing::Exposed),
            _ => self.awaiting = Awaiting::Operand { opcode, value: parse_value(&content)?, address: content[12] },
        }
        Some(ack())
    }

    fn write(&self, block: u8, data: &[u8], store: &mut Store) -> Option<Option<Frame>> {
        let old = layout::block(store.memory(), block);
        let new = self.rights(block, store.memory())?.merge(Operation::Write, block, old, data.try_into().ok()?);
        store.write_block(block, &new, Tearing::Exposed);
        Some(Some(ack()))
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
