//! A card's side of ISO/IEC 14443-4: RATS, PPS, and the block protocol with chaining both ways.

use super::type_a::activation::HLTA;
use super::type_a::reply::{Reply, sound_payload};
use super::type_a::store::Store;
use super::type_a::words;
use crate::Frame;
use crate::words::{Namer, Words};

const RATS: u8 = 0xE0;
const PPS: u8 = 0xD0;
/// The low bits of RATS's parameter, and of a CID byte. The highest CID is reserved.
const CID: u8 = 0x0F;
/// The PCB and the CRC.
const FRAMING_BYTES: usize = 3;

const I_BLOCK: u8 = 0x02;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const DESELECT: u8 = 0xC2;
const NUMBER: u8 = 0x01;
const HAS_CID: u8 = 0x08;
const CHAINING: u8 = 0x10;
const LAST_OF_CHAIN: u8 = I_BLOCK;
const MORE_OF_CHAIN: u8 = I_BLOCK | CHAINING;
/// One byte more than the longest short APDU, so that a longer command is still refused for its length.
const MOST_KEPT: usize = 262;

/// The bytes in a frame, CRC included, that the low four bits of `code` stand for as an FSDI or an FSCI.
pub fn frame_size(code: u8) -> usize {
    [16, 24, 32, 40, 48, 64, 96, 128].get(usize::from(code & 0x0F)).copied().unwrap_or(256)
}

/// What a family does with the commands that the blocks carry.
pub trait Commands {
    /// The answer to RATS, from its length byte on.
    const ATS: &[u8];

    /// The response to a command APDU, status word included.
    fn execute(&mut self, apdu: &[u8], store: &mut Store) -> Vec<u8>;
}

/// The block protocol, from the moment at which the card is selected.
#[derive(Clone, Debug, Default)]
pub struct BlockProtocol<C> {
    /// The parameter of RATS, once it has come: FSDI and CID.
    parameter: Option<u8>,
    may_pps: bool,
    number: u8,
    command: Vec<u8>,
    /// What is still to be sent of the response.
    response: Vec<u8>,
    latest: Option<Frame>,
    commands: C,
}

impl<C: Commands> BlockProtocol<C> {
    pub fn receive(&mut self, request: &Frame, store: &mut Store) -> Reply {
        match (self.parameter, sound_payload(request)) {
            (None, Some([HLTA, 0x00])) => Reply::Halt(None),
            (None, Some(&[RATS, parameter])) if parameter & CID != CID => {
                (self.parameter, self.may_pps, self.number) = (Some(parameter), true, 1);
                Reply::data(C::ATS)
            }
            (None, _) => Reply::SILENT_ERROR,
            (Some(parameter), Some(block)) if request.bytes().len() <= frame_size(C::ATS[1]) => {
                self.block(parameter, block, store).unwrap_or(Reply::Stay(None))
            }
            _ => Reply::Stay(None),
        }
    }

    /// `None` if the block is not for this card, or breaks the protocol. It is then ignored.
    fn block(&mut self, parameter: u8, block: &[u8], store: &mut Store) -> Option<Reply> {
        let (cid, (&pcb, rest)) = (parameter & CID, block.split_first()?);
        if std::mem::take(&mut self.may_pps) && pcb == PPS | cid && matches!(rest, [0x01] | [0x11, 0x00]) {
            return Some(Reply::data(&[pcb]));
        }
        let (address, information) = rest.split_at_checked(usize::from(pcb & HAS_CID != 0))?;
        (address.first().map_or(0, |byte| byte & CID) == cid).then_some(())?;
        let frame = |kind: u8, data: &[u8]| Frame::with_crc_a(&[&[kind | pcb & HAS_CID], address, data].concat());
        let is_current = pcb & NUMBER == self.number;
        match (pcb & !(HAS_CID | NUMBER), information) {
            (DESELECT, []) if pcb & NUMBER == 0 => return Some(Reply::Halt(Some(frame(DESELECT, &[])))),
            (R_ACK | R_NAK, []) if is_current => return Some(Reply::Stay(self.latest.clone())),
            (R_NAK, []) => return Some(Reply::Stay(Some(frame(R_ACK | self.number, &[])))),
            (R_ACK, []) if !self.response.is_empty() => {}
            (kind @ (LAST_OF_CHAIN | MORE_OF_CHAIN), _) => self.collect(information, kind == LAST_OF_CHAIN, store),
            _ => return None,
        }
        self.number ^= NUMBER;
        let room = frame_size(parameter >> 4) - FRAMING_BYTES - address.len();
        let part = Vec::from_iter(self.response.drain(..room.min(self.response.len())));
        let kind = match (part.is_empty(), self.response.is_empty()) {
            (true, _) => R_ACK,
            (false, true) => LAST_OF_CHAIN,
            (false, false) => MORE_OF_CHAIN,
        };
        self.latest = Some(frame(kind | self.number, &part));
        Some(Reply::Stay(self.latest.clone()))
    }

    fn collect(&mut self, part: &[u8], is_last: bool, store: &mut Store) {
        self.command.extend(part);
        self.command.truncate(MOST_KEPT);
        self.response = if is_last { self.commands.execute(&std::mem::take(&mut self.command), store) } else { vec![] };
    }
}

/// Names RATS, and the blocks after it.
#[derive(Debug, Default)]
pub struct BlockNamer {
    has_ats: bool,
}

impl Namer for BlockNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        self.has_ats &= request.last_bits().is_none();
        match request.crc_a_payload() {
            Some(&[pcb, ..]) if self.has_ats => {
                let pcb_of_answer = answer.and_then(|answer| answer.bytes().first());
                Words::known(block_name(pcb), pcb_of_answer.map(|pcb| block_name(*pcb).into()))
            }
            Some([HLTA, 0x00]) => Words::known(words::HALT, words::ack_nak_or(answer, "data")),
            Some([RATS, _]) => {
                self.has_ats = answer.is_some_and(|answer| !words::is_nak(answer));
                Words::known("RATS", words::ack_nak_or(answer, "ATS"))
            }
            _ => words::activation(request, answer).unwrap_or_else(|| words::no_command(request, answer)),
        }
    }
}

fn block_name(pcb: u8) -> &'static str {
    match pcb >> 4 {
        0x0 => "I-block",
        0x1 => "I-block, chained",
        0xA => "R(ACK)",
        0xB => "R(NAK)",
        0xC => "S(DESELECT)",
        0xD => "PPS",
        0xF => "S(WTX)",
        _ => "no block of ISO 14443-4",
    }
}
