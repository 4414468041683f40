//! RATS, PPS, and the block protocol with chaining both ways.

use super::ats::{Ats, frame_size};
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::reply::{Reply, sound_payload};
use crate::layers::type_a::store::Store;
use crate::{Frame, Memory};

pub const RATS: u8 = 0xE0;
const PPS: u8 = 0xD0;
/// The low bits of RATS's parameter, and of a CID byte. The highest CID is reserved.
const CID: u8 = 0x0F;
/// The PCB and the CRC.
const FRAMING_BYTES: usize = 3;

const LAST_OF_CHAIN: u8 = 0x02;
const MORE_OF_CHAIN: u8 = 0x12;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const DESELECT: u8 = 0xC2;
const WTX: u8 = 0xF2;
const NUMBER: u8 = 0x01;
pub const HAS_CID: u8 = 0x08;
/// The waiting times that S(WTX) asks for. So many of the shortest outlast a write.
const WTX_MULTIPLIER: u8 = 16;
/// One byte more than the longest short APDU, so that a longer command is still refused for its length.
const MOST_KEPT: usize = 262;

/// What a family does with the commands that the blocks carry.
pub trait Commands {
    /// Carrier periods in a programming cycle.
    const WRITE_TIME: u64;

    fn ats(memory: &Memory) -> Ats<'_>;

    /// Whether a command APDU would write.
    fn writes(&self, apdu: &[u8], memory: &Memory) -> bool;

    /// The response to a command APDU, status word included.
    fn execute(&mut self, apdu: &[u8], store: &mut Store) -> Vec<u8>;
}

/// What RATS has settled.
#[derive(Clone, Copy, Debug)]
struct Agreement {
    /// The longest frame that the reader takes, and the longest that the card does.
    reader_frame: usize,
    card_frame: usize,
    /// `None` if the card takes no CID.
    cid: Option<u8>,
    /// Whether a write outlasts the frame waiting time.
    needs_more_time: bool,
}

/// How the answer to a block is framed.
#[derive(Clone, Copy)]
struct Envelope {
    cid: Option<u8>,
    longest: usize,
}

impl Envelope {
    fn frame(self, pcb: u8, information: &[u8]) -> Frame {
        let prologue = self.cid.map_or(vec![pcb], |cid| vec![pcb | HAS_CID, cid]);
        Frame::with_crc_a(&[&prologue, information].concat())
    }

    /// The most bytes of information in a block.
    fn room(self) -> usize {
        self.longest - FRAMING_BYTES - usize::from(self.cid.is_some())
    }
}

/// The block protocol, from the moment at which the card is selected.
#[derive(Clone, Debug, Default)]
pub struct BlockProtocol<C> {
    agreement: Option<Agreement>,
    may_pps: bool,
    number: u8,
    /// The parts of a chained command so far.
    command: Vec<u8>,
    /// A whole command that waits for the reader's S(WTX).
    postponed: Option<Vec<u8>>,
    /// What is still to be sent of the response.
    response: Vec<u8>,
    /// The block to repeat.
    latest: Option<Frame>,
    commands: C,
}

impl<C: Commands> BlockProtocol<C> {
    pub fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        match (self.agreement, sound_payload(request)) {
            (None, Some([HLTA, 0x00])) => Reply::Halt(None),
            (None, Some(&[RATS, parameter])) if parameter & CID != CID => self.start(parameter, C::ats(store.memory())),
            (None, _) => Reply::SILENT_ERROR,
            (Some(agreement), Some(block)) if request.bytes().len() <= agreement.card_frame => {
                self.block(agreement, block, store).unwrap_or(Reply::Stay(None))
            }
            _ => Reply::Stay(None),
        }
    }

    fn start(&mut self, parameter: u8, ats: Ats) -> Reply {
        self.agreement = Some(Agreement {
            reader_frame: frame_size(parameter >> 4),
            card_frame: ats.frame_size(),
            cid: ats.takes_cid().then_some(parameter & CID),
            needs_more_time: ats.waiting_time() < C::WRITE_TIME,
        });
        (self.may_pps, self.number) = (true, 1);
        Reply::data(ats.bytes())
    }

    /// `None` if the block is not for this card, or breaks the protocol. It is then ignored.
    fn block(&mut self, agreement: Agreement, block: &[u8], store: &mut Store) -> Option<Reply> {
        let (ours, (&pcb, mut information)) = (agreement.cid.unwrap_or(0), block.split_first()?);
        if std::mem::take(&mut self.may_pps) && pcb == PPS | ours && matches!(information, [0x01] | [0x11, 0x00]) {
            return Some(Reply::data(&[pcb]));
        }
        let cid = if pcb & HAS_CID != 0 { Some(information.split_off_first()? & CID) } else { None };
        let is_ours = if cid.is_some() { cid == agreement.cid } else { ours == 0 };
        if !is_ours {
            return None;
        }
        let envelope = Envelope { cid, longest: agreement.reader_frame };
        let (kind, number) = (pcb & !(HAS_CID | NUMBER), pcb & NUMBER);
        let answer = match (kind, information) {
            (DESELECT, []) if number == 0 => return Some(Reply::Halt(Some(envelope.frame(DESELECT, &[])))),
            (R_ACK | R_NAK, []) if number == self.number => self.latest.clone()?,
            (R_NAK, []) => return Some(Reply::Stay(Some(envelope.frame(R_ACK | self.number, &[])))),
            (R_ACK, []) if !self.response.is_empty() => {
                self.number ^= NUMBER;
                self.next_part(envelope)
            }
            (WTX, [WTX_MULTIPLIER]) if number == 0 => {
                let command = self.postponed.take()?;
                self.respond(&command, envelope, store)
            }
            (MORE_OF_CHAIN, _) => {
                self.collect(information);
                envelope.frame(R_ACK | self.number, &[])
            }
            (LAST_OF_CHAIN, _) => {
                self.collect(information);
                self.conclude(agreement, envelope, store)
            }
            _ => return None,
        };
        Some(Reply::Stay(Some(self.latest.insert(answer).clone())))
    }

    /// Takes in an I-block.
    fn collect(&mut self, part: &[u8]) {
        self.number ^= NUMBER;
        (self.postponed, self.response) = (None, Vec::new());
        self.command.extend(part);
        self.command.truncate(MOST_KEPT);
    }

    /// Answers a command that is now whole.
    fn conclude(&mut self, agreement: Agreement, envelope: Envelope, store: &mut Store) -> Frame {
        let command = std::mem::take(&mut self.command);
        if agreement.needs_more_time && self.commands.writes(&command, store.memory()) {
            self.postponed = Some(command);
            return envelope.frame(WTX, &[WTX_MULTIPLIER]);
        }
        self.respond(&command, envelope, store)
    }

    fn respond(&mut self, command: &[u8], envelope: Envelope, store: &mut Store) -> Frame {
        self.response = self.commands.execute(command, store);
        self.next_part(envelope)
    }

    fn next_part(&mut self, envelope: Envelope) -> Frame {
        let part = Vec::from_iter(self.response.drain(..envelope.room().min(self.response.len())));
        let kind = if self.response.is_empty() { LAST_OF_CHAIN } else { MORE_OF_CHAIN };
        envelope.frame(kind | self.number, &part)
    }
}
