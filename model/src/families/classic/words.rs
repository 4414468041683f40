//! A MIFARE Classic's frames in words. Enciphered ones are named too, if the keys of a card in the field fit them.

use super::commands::{AUTH_A, AUTH_B, DECREMENT, INCREMENT, NAK_DAMAGED, READ, RESTORE, TRANSFER, WRITE, key_of};
use super::crypto1::Crypto1;
use super::identity::cipher_uid;
use super::layout::{self, BLOCK_SIZE, trailer_of};
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::reply::ack;
use crate::layers::type_a::words;
use crate::words::{Namer, Words};
use crate::{Family, Frame, Memory};
use std::collections::BTreeMap;

#[derive(Debug, Default)]
enum Phase {
    #[default]
    Plain,
    /// The card has sent its nonce.
    Challenged { opcode: u8, trailer: u8, challenge: Frame, nested: bool },
    /// Crypto1 is running, with a key that we know or not.
    Enciphered(Option<Crypto1>),
}

#[derive(Debug, Default)]
pub(super) struct ClassicNamer {
    /// The cards in the field, as they came.
    cards: Vec<Memory>,
    /// What the reader has last written to each trailer since.
    written: BTreeMap<u8, [u8; BLOCK_SIZE]>,
    phase: Phase,
    /// The opcode and the block of a command whose second frame is due.
    awaiting: Option<(u8, u8)>,
}

impl Namer for ClassicNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        if request.last_bits().is_some() {
            (self.phase, self.awaiting) = (Phase::Plain, None);
        }
        match std::mem::take(&mut self.phase) {
            Phase::Plain => self.command(request, answer, answer, false),
            Phase::Challenged { opcode, trailer, challenge, nested } => {
                if let Some(token) = answer {
                    let mut cipher = self.cipher_for(opcode, trailer, &challenge, nested, request);
                    if let Some(cipher) = &mut cipher {
                        cipher.apply(token);
                    }
                    self.phase = Phase::Enciphered(cipher);
                }
                Words::known("the reader's token", answer.map(|_| "the card's token".into()))
            }
            Phase::Enciphered(Some(mut cipher)) => {
                let plain = cipher.apply(request);
                let plain_answer = answer.map(|answer| cipher.apply(answer));
                self.phase = Phase::Enciphered(Some(cipher));
                let words = self.command(&plain, plain_answer.as_ref(), answer, true);
                Words::known(format!("enciphered: {}", words.request), words.answer)
            }
            Phase::Enciphered(None) => {
                self.phase = Phase::Enciphered(None);
                Words::known("enciphered", answer.map(|_| "enciphered".into()))
            }
        }
    }

    fn meet(&mut self, tag: &Memory) {
        if tag.chip().family() == Family::Classic {
            self.cards.push(tag.clone());
        }
    }
}

impl ClassicNamer {
    /// Names a plain or deciphered exchange. `sent` is the answer as it was on the air.
    fn command(&mut self, request: &Frame, answer: Option<&Frame>, sent: Option<&Frame>, nested: bool) -> Words {
        let (name, data) = match (self.awaiting.take(), request.crc_a_payload()) {
            (Some((WRITE, block)), Some(data)) => {
                if let Some(data) = data.try_into().ok().filter(|_| block == trailer_of(block)) {
                    self.written.insert(block, data);
                }
                ("the data to write".into(), "data")
            }
            (Some(_), Some(_)) => ("the operand".into(), "data"),
            (_, Some([READ, block])) => (format!("READ from block {block:02X}h"), "data"),
            (_, Some([TRANSFER, block])) => (format!("TRANSFER to block {block:02X}h"), "data"),
            (_, Some([HLTA, 0x00])) => (words::HALT.into(), "data"),
            (_, Some(&[opcode @ (WRITE | DECREMENT | INCREMENT | RESTORE), block])) => {
                self.awaiting = (answer == Some(&ack())).then_some((opcode, block));
                let name = match opcode {
                    WRITE => "WRITE",
                    DECREMENT => "DECREMENT",
                    INCREMENT => "INCREMENT",
                    _ => "RESTORE",
                };
                (format!("{name} block {block:02X}h in two frames"), "data")
            }
            (_, Some(&[opcode @ (AUTH_A | AUTH_B), block])) => {
                if let Some(challenge) = sent.filter(|sent| sent.last_bits().is_none()).cloned() {
                    self.phase = Phase::Challenged { opcode, trailer: trailer_of(block), challenge, nested };
                }
                (format!("AUTH: key {:?} for block {block:02X}h", key_of(opcode)), "the card's nonce")
            }
            _ => return words::activation(request, answer).unwrap_or_else(|| words::no_command(request, answer)),
        };
        let answer = match answer {
            Some(nak) if words::is_nak(nak) && nak.bytes()[0] & NAK_DAMAGED != 0 => Some("NAK: damaged frame".into()),
            _ => words::ack_nak_or(answer, data),
        };
        Words::known(name + words::fault(request, true), answer)
    }

    /// The cipher after the reader's `token`, if that was made with a key that one of the cards is known to have.
    fn cipher_for(&self, opcode: u8, trailer: u8, challenge: &Frame, nested: bool, token: &Frame) -> Option<Crypto1> {
        let cards = self.cards.iter().filter(|card| usize::from(trailer) < card.blocks());
        let trailers = |card| [layout::block(card, trailer)].into_iter().chain(self.written.get(&trailer).copied());
        let mut known = cards.flat_map(|card| trailers(card).map(|bytes| (bytes, cipher_uid(card))));
        known.find_map(|(bytes, uid)| {
            let (mut cipher, nonce) = Crypto1::after_challenge(key_of(opcode).within(&bytes), uid, challenge, nested)?;
            cipher.accepts(token, nonce).then_some(cipher)
        })
    }
}
