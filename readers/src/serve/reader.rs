//! What a reader chip does on the air: ISO/IEC 14443-3 for Type A, with every frame in the transcript.

pub(super) mod fault;
mod iso_dep;
pub(super) mod mifare;

use std::fmt::Display;
use std::io::Write;
use std::sync::mpsc::SyncSender;

use tagcore_formats::script::Step;
use tagcore_formats::{Error, Transcript};
use tagcore_model::Frame;
use tagcore_model::card::crypto1::Crypto1;
use tagcore_sim::{Engine, Response};

use super::follower::Taken;
use crate::activate::{CASCADE_BIT, NVB_ALL, SELECT_CODES, resolve};
use fault::{Fault, one_frame, payload, tolerate};

const HLTA: [u8; 2] = [0x50, 0x00];
const DESELECT: u8 = 0xC2;
/// The reader's first nonce for Crypto1, which is that of a published exchange. Each later one is one higher.
const FIRST_NONCE: u32 = 0xEFEA_1CDA;

/// A conversation in the blocks of ISO/IEC 14443-4.
#[derive(Clone, Copy, Debug)]
struct BlockSession {
    /// The data that fits in a block for the card.
    room: usize,
    number: u8,
}

/// A reader at an engine's field, which is on to begin with.
pub struct Reader<'a> {
    engine: &'a mut Engine,
    transcript: Transcript<Box<dyn Write>>,
    follower: Option<SyncSender<Taken>>,
    field: bool,
    /// The UID as far as it has been selected, without cascade tags.
    uid: Vec<u8>,
    /// The cascade level that is still to be selected, from 0.
    level: usize,
    cipher: Option<Crypto1>,
    nonce: u32,
    blocks: Option<BlockSession>,
}

impl<'a> Reader<'a> {
    /// A reader that has selected no card.
    pub fn new(engine: &'a mut Engine, transcript: Transcript<Box<dyn Write>>) -> Self {
        let (uid, nonce) = (Vec::new(), FIRST_NONCE);
        Reader { engine, transcript, follower: None, field: true, uid, level: 0, cipher: None, nonce, blocks: None }
    }

    /// Also sends every step to another engine, which [follows](super::follower::follow).
    #[must_use]
    pub fn followed_by(self, follower: SyncSender<Taken>) -> Self {
        Reader { follower: Some(follower), ..self }
    }

    pub(super) fn note(&mut self, text: impl Display) -> Result<(), Error> {
        Ok(self.transcript.note(None, text.to_string().trim_end())?)
    }

    pub(super) fn flush(&mut self) -> Result<(), Error> {
        Ok(self.transcript.flush()?)
    }

    pub(super) fn has_field(&self) -> bool {
        self.field
    }

    pub(super) fn uid(&self) -> &[u8] {
        &self.uid
    }

    pub(super) fn set_field(&mut self, on: bool) -> Result<(), Error> {
        if std::mem::replace(&mut self.field, on) == on {
            return Ok(());
        }
        self.forget_card();
        let time = self.engine.now();
        if on { self.engine.field_on() } else { self.engine.field_off() }?;
        self.lead((Step::Field(on), None))?;
        Ok(self.transcript.note(Some(time), if on { "field on" } else { "field off" })?)
    }

    fn lead(&self, step: Taken) -> Result<(), Error> {
        let Some(follower) = &self.follower else { return Ok(()) };
        follower.send(step).map_err(|_| Error::Refused("the RTL has stopped".into()))
    }

    fn forget_card(&mut self) {
        (self.uid, self.level, self.cipher, self.blocks) = (Vec::new(), 0, None, None);
    }

    /// Sends a frame as it is. Without a field nothing is sent.
    fn send_plain(&mut self, frame: &Frame) -> Result<Response, Error> {
        if !self.field || frame.final_bit().is_none() {
            return Ok(Response::Silence);
        }
        let exchange = self.engine.exchange(frame)?;
        self.lead((Step::Send(frame.clone(), None), Some(exchange.clone())))?;
        self.transcript.exchange(&exchange)?;
        Ok(exchange.response)
    }

    /// Sends a frame, through the cipher if one is running. A short frame starts afresh.
    pub(super) fn send(&mut self, frame: &Frame) -> Result<Frame, Fault> {
        if frame.bytes().len() == 1 && frame.last_bits() == Some(7) {
            self.forget_card();
        }
        let frame = self.crypt(frame);
        let answer = one_frame(self.send_plain(&frame)?)?;
        Ok(self.crypt(&answer))
    }

    fn crypt(&mut self, frame: &Frame) -> Frame {
        self.cipher.as_mut().map_or_else(|| frame.clone(), |cipher| cipher.apply(frame))
    }

    /// Sends bytes with a CRC, and returns the answer without its own.
    pub(super) fn ask(&mut self, bytes: &[u8]) -> Result<Vec<u8>, Fault> {
        payload(&self.send(&Frame::with_crc_a(bytes))?)
    }

    /// Sends REQA or WUPA, and returns the ATQA. Where cards differ, it has a 1 and then zeros.
    pub(super) fn request(&mut self, code: u8) -> Result<[u8; 2], Fault> {
        tolerate(self.deselect())?;
        self.forget_card();
        match self.send_plain(&Frame::partial(&[code], 7))? {
            Response::Collision(agreed) => {
                Ok(agreed.iter().rev().fold(1_u16, |atqa, bit| atqa << 1 | u16::from(*bit)).to_le_bytes())
            }
            other => one_frame(other)?.bytes().try_into().map_err(|_| Fault::Refusal),
        }
    }

    /// One card's four UID bytes and BCC at the cascade level with this select code.
    pub(super) fn resolve(&mut self, code: u8) -> Result<[u8; 5], Fault> {
        resolve(code, &mut |frame| Ok(self.send_plain(frame)?), |_| Fault::Refusal)
    }

    /// One card's four UID bytes at the cascade level that is next.
    pub(super) fn anticollision(&mut self) -> Result<[u8; 4], Fault> {
        let [part @ .., _] = self.resolve(self.select_code()?)?;
        Ok(part)
    }

    /// Selects at the cascade level that is next, and returns the SAK.
    pub(super) fn select(&mut self, part: [u8; 4]) -> Result<u8, Fault> {
        let bcc = part.iter().fold(0, |bcc, byte| bcc ^ byte);
        let request = [&[self.select_code()?, NVB_ALL], &part[..], &[bcc]].concat();
        let [sak] = self.ask(&request)?[..] else { return Err(Fault::Refusal) };
        let goes_on = sak & CASCADE_BIT != 0;
        self.uid.truncate(3 * self.level);
        self.uid.extend(&part[usize::from(goes_on)..]);
        self.level += usize::from(goes_on);
        Ok(sak)
    }

    /// Goes through the remaining cascade levels, and returns the last SAK. A level's four bytes come from `known` while
    /// that lasts, and then from anticollision.
    pub(super) fn select_card(&mut self, mut known: &[u8]) -> Result<u8, Fault> {
        loop {
            let part = match known.split_off(..4) {
                Some(&[a, b, c, d]) => [a, b, c, d],
                _ => self.anticollision()?,
            };
            let sak = self.select(part)?;
            if sak & CASCADE_BIT == 0 {
                return Ok(sak);
            }
        }
    }

    fn select_code(&self) -> Result<u8, Fault> {
        SELECT_CODES.get(self.level).copied().ok_or(Fault::Refusal)
    }

    /// Halts the card, with DESELECT if it speaks in blocks. To HLTA, silence is consent.
    pub(super) fn halt(&mut self) -> Result<(), Fault> {
        let outcome = if self.speaks_blocks() { self.deselect() } else { self.expect_silence(&HLTA) };
        self.forget_card();
        outcome
    }

    pub(super) fn speaks_blocks(&self) -> bool {
        self.blocks.is_some()
    }

    /// Ends the conversation in blocks, if there is one.
    fn deselect(&mut self) -> Result<(), Fault> {
        self.blocks.take().map_or(Ok(()), |_| self.ask(&[DESELECT]).map(drop))
    }

    fn expect_silence(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        match self.send(&Frame::with_crc_a(bytes)) {
            Err(Fault::Silence) if self.field => Ok(()),
            other => other.and(Err(Fault::Refusal)),
        }
    }
}
