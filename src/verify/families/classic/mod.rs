//! Traffic for MIFARE Classic, which `docs/classic.md` specifies, from a reader that knows the card's keys.

mod memory;
mod possible;
mod requests;

use tagcore_model::card::classic::trailer_of;
use tagcore_model::card::crypto1::Crypto1;
use tagcore_model::{Frame, Memory, Tag};

use super::type_a::{self, HLTA};
use crate::verify::dice::Dice;
use crate::verify::family::{FamilyTraffic, Protocol};
use crate::verify::label::{Label, nak_name};
use memory::{BLOCK_BYTES, FIRST_LARGE};
use possible::{DATA_CONDITIONS, TRAILER_CONDITIONS};
use requests::*;

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory: memory::random, protocol: |_| Box::new(Classic::default()), possible: possible::rows };

const NONCE_BYTES: usize = 4;
const TOKEN_BYTES: usize = 8;

/// The frame that the card waits for.
#[derive(Default)]
enum Due {
    #[default]
    Command,
    /// The reader's token for this answer to AUTH.
    Token {
        challenge: Frame,
        is_nested: bool,
    },
    Data {
        block: u8,
    },
    Operand {
        opcode: u8,
        value: i32,
    },
}

#[derive(Default)]
struct Classic {
    /// In step with the card's, while it is authenticated.
    cipher: Option<Crypto1>,
    /// What the latest AUTH named.
    block: u8,
    has_key_b: bool,
    due: Due,
    /// The right token, once it has been made, and the cipher after it.
    token: Option<(Frame, Crypto1)>,
    has_buffer: bool,
    outcome: Option<&'static str>,
}

impl Classic {
    /// Enciphers or deciphers the next request, and leaves the cipher where it is.
    fn crypt(&self, frame: &Frame) -> Frame {
        self.cipher.clone().map_or_else(|| frame.clone(), |mut cipher| cipher.apply(frame))
    }

    /// Enciphers or deciphers a frame that has been sent.
    fn pass(&mut self, frame: &Frame) -> Frame {
        self.cipher.as_mut().map_or_else(|| frame.clone(), |cipher| cipher.apply(frame))
    }

    /// The reader's token. Some are for a key that is one bit off, or have one wrong bit or one wrong parity bit.
    fn token(&mut self, dice: &mut Dice, memory: &Memory, challenge: &Frame, is_nested: bool) -> Option<Frame> {
        let (uid, nonce) = (*memory.uid().last_chunk()?, dice.array());
        let mut key = memory::key(memory, self.block, self.has_key_b);
        let (cipher, token, _) = Crypto1::answer(key, uid, challenge, is_nested, nonce)?;
        let (mut bits, byte) = (token.air_bits(), dice.below(TOKEN_BYTES));
        self.token = Some((token, cipher));
        let (data_bit, parity_bit) = (9 * byte + dice.below(8), 9 * byte + 8);
        match dice.below(40) {
            0 => {
                dice.spoil(&mut key, 1);
                return Some(Crypto1::answer(key, uid, challenge, is_nested, nonce)?.1);
            }
            1 => [data_bit, parity_bit].into_iter().for_each(|at| bits[at] ^= true),
            2..4 => bits[parity_bit] ^= true,
            4 => return Some(authenticate(dice, memory)),
            _ => {}
        }
        Some(Frame::from_air_bits(&bits))
    }

    fn state(&self, tag: &Tag) -> &'static str {
        match self.due {
            Due::Token { .. } => "AWAITING-TOKEN",
            Due::Data { .. } => "AWAITING-DATA",
            Due::Operand { .. } => "AWAITING-OPERAND",
            Due::Command if self.cipher.is_some() => "AUTHENTICATED",
            Due::Command => tag.state_name(),
        }
    }

    fn name(&self, tag: &Tag, request: &Frame) -> &'static str {
        let (plain, is_selected) = (self.crypt(request), type_a::is_selected(tag));
        if request.has_coding_error() {
            return "bad-coding";
        }
        if is_selected && request.last_bits().is_some() {
            return "partial-byte";
        }
        if let Due::Token { .. } = self.due {
            return match &self.token {
                Some((token, _)) if token == request => "token",
                Some((token, _)) if token.bytes() == request.bytes() => "bad-parity",
                _ if request.bytes().len() == TOKEN_BYTES => "wrong-token",
                _ => "unknown",
            };
        }
        let activation = type_a::activation_name(request).filter(|_| !is_selected);
        if let Some(name) = type_a::damage_of(&plain).or(activation) {
            return name;
        }
        match (&self.due, plain.crc_a_payload().filter(|bytes| !bytes.is_empty())) {
            (_, None) if is_selected || type_a::is_standard(request) => "bad-CRC",
            (Due::Data { .. }, Some(data)) if data.len() == BLOCK_BYTES => "data",
            (Due::Operand { .. }, Some([_, _, _, _])) => "operand",
            (Due::Data { .. } | Due::Operand { .. }, _) => "unknown",
            (_, Some([AUTH_A | AUTH_B, _])) => "AUTH",
            (_, Some([READ, _])) => "READ",
            (_, Some([WRITE, _])) => "WRITE",
            (_, Some([DECREMENT, _])) => "DECREMENT",
            (_, Some([INCREMENT, _])) => "INCREMENT",
            (_, Some([RESTORE, _])) => "RESTORE",
            (_, Some([TRANSFER, _])) => "TRANSFER",
            (_, Some([HLTA, 0x00])) => "HLTA",
            _ => "unknown",
        }
    }

    /// The conditions of a command on a block.
    fn note_block(&self, label: &mut Label, memory: &Memory, block: u8) {
        if trailer_of(block) != trailer_of(self.block) {
            return label.note("another-sector", true);
        }
        let is_trailer = block == trailer_of(block);
        let names = if is_trailer { TRAILER_CONDITIONS } else { DATA_CONDITIONS };
        label.note(memory::condition(memory, block).map_or("unsound-access-bits", |bits| names[bits]), true);
        let shows_key_b = matches!(memory::condition(memory, trailer_of(block)), Some(0b000..=0b010));
        label.note(if shows_key_b { "readable-key-B" } else { "key-B" }, self.has_key_b);
        label.note("trailer", is_trailer);
        label.note("block-0", block == 0);
        label.note("large-sector", block >= FIRST_LARGE);
        label.note("no-value", !is_trailer && memory::value(memory, block).is_none());
    }

    /// Takes note of a deciphered request that has left the card selected.
    fn advance(&mut self, memory: &Memory, due: Due, request: &Frame) {
        match (due, request.crc_a_payload()) {
            (Due::Operand { .. }, _) => self.has_buffer = true,
            (Due::Command, Some(&[WRITE, block])) => self.due = Due::Data { block },
            (Due::Command, Some(&[opcode @ DECREMENT..=RESTORE, block])) => {
                self.due = Due::Operand { opcode, value: memory::value(memory, block).unwrap_or(0) };
            }
            _ => {}
        }
    }
}

impl Protocol for Classic {
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame {
        let memory = tag.memory();
        let command = |dice: &mut Dice| self.crypt(&command(dice, memory, self.block, self.has_buffer));
        match self.due {
            _ if type_a::is_selected(tag) && dice.one_in(50) => type_a::stray_activation(dice),
            Due::Token { ref challenge, is_nested } => {
                self.token(dice, memory, &challenge.clone(), is_nested).expect("a challenge has four bytes")
            }
            Due::Data { .. } | Due::Operand { .. } if dice.one_in(30) => command(dice),
            Due::Data { block } => self.crypt(&data(dice, block)),
            Due::Operand { opcode, value } => self.crypt(&operand(dice, opcode, value)),
            Due::Command if self.cipher.is_some() => type_a::mostly_accepted(dice, tag, command),
            Due::Command => match type_a::state_to_suit(dice, tag) {
                "IDLE" | "HALT" => type_a::wake_up(dice),
                state @ ("READY1" | "READY2") => type_a::single_out(dice, &memory::levels(memory), state),
                _ if !type_a::is_selected(tag) || dice.one_in(5) => command(dice),
                // Every state has a twin for a card that has been halted.
                _ if tag.state_name() == "ACTIVE" && dice.one_in(10) => Frame::with_crc_a(&[HLTA, 0x00]),
                _ => authenticate(dice, memory),
            },
        }
    }

    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame {
        type_a::damage(dice, request)
    }

    fn label(&self, tag: &Tag, request: &Frame) -> Label {
        let memory = tag.memory();
        let mut label = Label::new(self.state(tag), self.name(tag, request));
        label.note("long-UID", memory::levels(memory).len() > 1);
        label.note("was-halted", self.cipher.is_some() && tag.state_name().ends_with('*'));
        label.note("buffer-valid", self.has_buffer);
        match (&self.due, self.crypt(request).crc_a_payload()) {
            (Due::Token { is_nested, .. }, _) => {
                label.note("nested", *is_nested);
                label.note("key-B", self.has_key_b);
            }
            (Due::Data { block }, _) => self.note_block(&mut label, memory, *block),
            (&Due::Operand { opcode, value }, Some(&[a, b, c, d])) if opcode != RESTORE => {
                let operand = i32::from_le_bytes([a, b, c, d]);
                let (amount, room) = ((operand & i32::MAX).unsigned_abs(), room(opcode, value));
                label.note("highest-bit", operand < 0);
                label.note("to-the-end", amount > 0 && amount == room);
                label.note("one-too-many", amount.checked_sub(1) == Some(room));
            }
            (Due::Command, Some(&[_, block])) if self.cipher.is_some() => self.note_block(&mut label, memory, block),
            _ => {}
        }
        label
    }

    fn follow(&mut self, tag: &Tag, request: &Frame, answer: Option<&Frame>) {
        let (plain, due, token) = (self.pass(request), std::mem::take(&mut self.due), self.token.take());
        self.outcome = None;
        match (&due, plain.crc_a_payload(), answer) {
            _ if !type_a::is_selected(tag) => {
                let outcome = answer.and_then(|answer| nak_name(&self.pass(answer)));
                *self = Classic { outcome, ..Classic::default() };
            }
            (Due::Command, Some(&[opcode @ (AUTH_A | AUTH_B), block]), Some(challenge)) => {
                let due = Due::Token { challenge: challenge.clone(), is_nested: self.cipher.is_some() };
                *self = Classic { block, has_key_b: opcode == AUTH_B, due, ..Classic::default() };
            }
            _ => {
                if let Some((_, cipher)) = token {
                    self.cipher = Some(cipher);
                }
                if let Some(answer) = answer {
                    self.pass(answer);
                    // An enciphered ACK may look like any NAK.
                    self.outcome = Some(if tag.busy_until() > 0 { "written" } else { "answer" });
                }
                self.advance(tag.memory(), due, &plain);
            }
        }
    }

    fn outcome(&self) -> Option<&'static str> {
        self.outcome
    }

    fn nonce_length(&self) -> usize {
        NONCE_BYTES
    }
}
