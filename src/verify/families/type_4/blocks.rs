//! A reader's side of ISO/IEC 14443-4 after RATS, which also breaks its rules.

use tagcore_model::Frame;

use super::apdus::{self, SUCCESS, Selection};
use super::memory::limits;
use crate::verify::dice::Dice;
use crate::verify::families::type_a::{self, HLTA};
use crate::verify::label::Label;

pub const RATS: u8 = 0xE0;
/// The bits of RATS's parameter, and of a CID byte, that are the CID.
pub const CID: u8 = 0x0F;
const PPS: u8 = 0xD0;
/// The PCBs, without their CID bit and their block number.
const I_BLOCK: u8 = 0x02;
const CHAINED: u8 = 0x12;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const DESELECT: u8 = 0xC2;
const WTX: u8 = 0xF2;
const NUMBER: u8 = 0x01;
const HAS_NAD: u8 = 0x04;
const HAS_CID: u8 = 0x08;
const WTX_MULTIPLIER: u8 = 0x10;
const CRC_BYTES: usize = 2;

/// Where the exchange of a command and its response has got to.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The card has sent no block.
    Fresh,
    Between,
    Receiving,
    AwaitingWtx,
    Sending,
}

/// A block without its CRC.
struct Block<'a> {
    kind: u8,
    number: u8,
    cid: Option<u8>,
    information: &'a [u8],
}

impl<'a> Block<'a> {
    fn parse(frame: &'a Frame) -> Option<Self> {
        let (&pcb, mut information) = frame.crc_a_payload()?.split_first()?;
        let cid = if pcb & HAS_CID != 0 { Some(information.split_off_first()? & CID) } else { None };
        Some(Block { kind: pcb & !(HAS_CID | NUMBER), number: pcb & NUMBER, cid, information })
    }
}

pub struct Session {
    /// The longest frame that the card takes.
    longest: usize,
    /// `None` if the card takes none.
    cid: Option<u8>,
    /// The card's block number.
    number: u8,
    phase: Phase,
    /// What the card has got of the latest command, and what is still to be sent of it.
    sent: Vec<u8>,
    unsent: Vec<u8>,
    selection: Selection,
}

impl Session {
    /// The session that RATS with this parameter has opened.
    pub fn new(parameter: u8, ats: &[u8]) -> Self {
        let (longest, takes_cid) = limits(ats);
        let (cid, selection) = (takes_cid.then_some(parameter & CID), Selection::default());
        Session { longest, cid, number: 1, phase: Phase::Fresh, sent: Vec::new(), unsent: Vec::new(), selection }
    }

    /// The CID byte of a block, if it is to have one. Now and then it is for another card.
    fn address(&self, dice: &mut Dice) -> Option<u8> {
        let ours = self.cid.unwrap_or(0);
        match self.cid {
            _ if dice.one_in(24) => dice.pick(&[None, Some(ours), Some(ours ^ 1), Some(ours ^ 8)]),
            Some(cid) if cid != 0 || dice.one_in(3) => Some(cid | dice.byte() & dice.flag(!CID, 4)),
            _ => None,
        }
    }

    /// The next part of a command: mostly as long as the card takes, and now and then shorter or one byte too long.
    fn part(&mut self, dice: &mut Dice, room: usize) -> (u8, Vec<u8>) {
        if self.phase != Phase::Receiving {
            self.unsent = apdus::command(dice, self.selection);
        }
        let length = match dice.below(24) {
            0..3 => dice.below(room.min(self.unsent.len()) + 1),
            3..5 => room + 1,
            _ => room,
        };
        let length = length.min(self.unsent.len());
        let is_last = length == self.unsent.len() && !dice.one_in(30);
        // The card does not look at an I-block's number.
        let number = self.number ^ NUMBER ^ dice.flag(NUMBER, 10);
        (if is_last { I_BLOCK } else { CHAINED } | number, self.unsent[..length].to_vec())
    }

    /// A block that recovers from an error, ends the session, or breaks the protocol.
    fn interruption(dice: &mut Dice) -> (u8, Vec<u8>) {
        let number = dice.byte() & NUMBER;
        match dice.below(16) {
            0..4 => (R_ACK | number, vec![]),
            4..9 => (R_NAK | number, vec![]),
            9..11 => (DESELECT | dice.flag(NUMBER, 6), vec![]),
            11..13 => (WTX | dice.flag(NUMBER, 6), vec![dice.mostly(&[WTX_MULTIPLIER, WTX_MULTIPLIER, 0x01])]),
            _ => {
                let length = dice.below(3);
                let pcb = dice.mostly(&[I_BLOCK | HAS_NAD, R_ACK, R_NAK, DESELECT, WTX, RATS, HLTA]);
                (pcb & !HAS_CID, dice.bytes(length))
            }
        }
    }

    pub fn request(&mut self, dice: &mut Dice) -> Frame {
        if dice.one_in(if self.phase == Phase::Fresh { 3 } else { 80 }) {
            let parameters = dice.pick(&[&[0x01][..], &[0x11, 0x00], &[0x11, 0x00], &[0x11, 0x05]]);
            let mut pps = [&[PPS | self.cid.unwrap_or(0)], parameters].concat();
            dice.spoil(&mut pps, 5);
            return Frame::with_crc_a(&pps);
        }
        if dice.one_in(50) {
            return type_a::stray_activation(dice);
        }
        let cid = self.address(dice);
        let (pcb, information) = match self.phase {
            _ if dice.one_in(if self.phase == Phase::Between { 8 } else { 4 }) => Session::interruption(dice),
            Phase::AwaitingWtx if !dice.one_in(8) => (WTX, vec![WTX_MULTIPLIER]),
            Phase::Sending if !dice.one_in(10) => (R_ACK | self.number ^ NUMBER, vec![]),
            _ => self.part(dice, self.longest - CRC_BYTES - 1 - usize::from(cid.is_some())),
        };
        let prologue = cid.map_or(vec![pcb], |cid| vec![pcb | HAS_CID, cid]);
        Frame::with_crc_a(&[prologue, information].concat())
    }

    /// The whole command that this last part makes.
    fn apdu(&self, part: &[u8]) -> Vec<u8> {
        [if self.phase == Phase::Receiving { &self.sent[..] } else { &[] }, part].concat()
    }

    fn name(&self, request: &Frame) -> &'static str {
        let is_ours = |block: &Block| block.cid.map_or(self.cid.unwrap_or(0) == 0, |_| block.cid == self.cid);
        match (request.crc_a_payload(), Block::parse(request)) {
            (None, _) if type_a::is_standard(request) => "bad-CRC",
            _ if request.bytes().len() > self.longest => "too-long",
            (Some([first, ..]), _) if first & !CID == PPS => "PPS",
            (_, Some(block)) if !is_ours(&block) => "other-CID",
            (_, Some(Block { kind, number, information, .. })) => match (kind, information) {
                (I_BLOCK, part) => apdus::name(&self.apdu(part)),
                (CHAINED, _) => "chained-block",
                (R_ACK | R_NAK, []) if number == self.number => "repeat",
                (R_ACK, []) => "R(ACK)",
                (R_NAK, []) => "R(NAK)",
                (DESELECT, []) if number == 0 => "DESELECT",
                (WTX, [WTX_MULTIPLIER]) if number == 0 => "S(WTX)",
                _ => "unknown",
            },
            _ => "unknown",
        }
    }

    pub fn label(&self, request: &Frame) -> Label {
        let mut label = Label::new("PROTOCOL", type_a::damage_of(request).unwrap_or_else(|| self.name(request)));
        label.note("after-RATS", self.phase == Phase::Fresh);
        label.note("receiving", self.phase == Phase::Receiving);
        label.note("awaiting-WTX", self.phase == Phase::AwaitingWtx);
        label.note("sending", self.phase == Phase::Sending);
        label.note("takes-no-CID", self.cid.is_none());
        label.note("longest-frame", request.bytes().len() == self.longest);
        if let Some(block) = Block::parse(request) {
            label.note("with-CID", block.cid.is_some());
            if block.kind == I_BLOCK {
                apdus::note(&mut label, &self.apdu(block.information), self.selection);
            }
        }
        label
    }

    /// Takes note of a request that was answered. Returns the outcome, if the answer is a new part of a response or asks
    /// for time.
    pub fn follow(&mut self, request: &Frame, answer: &Frame) -> Option<&'static str> {
        let (asked, answered) = Block::parse(request).zip(Block::parse(answer))?;
        match asked.kind {
            I_BLOCK | CHAINED => {
                self.sent = self.apdu(asked.information);
                self.unsent.drain(..asked.information.len().min(self.unsent.len()));
                self.number ^= NUMBER;
            }
            R_ACK if asked.number != self.number => self.number ^= NUMBER,
            WTX => {}
            _ => return None,
        }
        let (phase, outcome) = match answered.kind {
            R_ACK => (Phase::Receiving, "answer"),
            WTX => (Phase::AwaitingWtx, "more-time"),
            CHAINED => (Phase::Sending, "chained"),
            _ if asked.kind == R_ACK => (Phase::Between, "last-part"),
            _ => (Phase::Between, apdus::status(answered.information)),
        };
        if answered.kind == I_BLOCK && answered.information == SUCCESS {
            self.selection = self.selection.after(&self.sent);
        }
        self.phase = phase;
        Some(outcome)
    }
}
