//! The model-only cards' requests and answers in words.

use tagcore_model::session::Response;
use tagcore_model::{Frame, myd::Command};

/// What the frames so far make of the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Plain,
    /// The second frame of a write.
    Data,
    /// Crypto1 is running.
    Enciphered,
    /// ISO/IEC 14443-4 blocks.
    Blocks,
}

#[derive(Debug, Default)]
pub(super) struct Describer {
    phase: Phase,
}

impl Describer {
    /// The words for a request, and those for its answer. `None` for activation, which is the same on every chip.
    pub(super) fn exchange(&mut self, request: &Frame, response: &Response) -> Option<(String, String)> {
        if request.last_bits().is_some() {
            self.phase = Phase::Plain;
        }
        let activates = matches!(
            Command::recognise(request),
            Some(Command::Reqa | Command::Wupa | Command::Anticollision { .. } | Command::Select { .. })
        );
        let (asked, answer, next) = match (self.phase, request.crc_a_payload().unwrap_or_default()) {
            (Phase::Plain, _) if activates => return None,
            (Phase::Enciphered, _) => ("enciphered".into(), "enciphered", Phase::Enciphered),
            (Phase::Blocks, [pcb, ..]) => (block(*pcb).into(), "", Phase::Blocks),
            (Phase::Data, [_, ..]) => ("the data to write".into(), "data", Phase::Plain),
            (phase, []) => ("no frame with a CRC".into(), "data", phase),
            (_, payload) => command(payload),
        };
        let answered = match response.frame().map(|frame| (frame.bytes(), frame.last_bits())) {
            None => super::no_frame(response),
            Some(_) if self.phase == Phase::Enciphered => answer.into(),
            Some(([0xA], Some(4))) => "ACK".into(),
            Some((_, Some(_))) => "NAK".into(),
            Some(([pcb, ..], _)) if self.phase == Phase::Blocks => block(*pcb).into(),
            Some(_) => answer.into(),
        };
        if !matches!(self.phase, Phase::Enciphered | Phase::Blocks) {
            self.phase = if response.frame().is_some() && answered != "NAK" { next } else { Phase::Plain };
        }
        Some((asked, answered))
    }
}

/// A command's name, that of its answer, and what follows if it is accepted.
fn command(payload: &[u8]) -> (String, &'static str, Phase) {
    match *payload {
        [0x30, block] => (format!("READ from block {block:02X}h"), "data", Phase::Plain),
        [0xA2, block, ..] => (format!("WRITE block {block:02X}h"), "data", Phase::Plain),
        [0xA0, block] => (format!("WRITE block {block:02X}h in two frames"), "data", Phase::Data),
        [0x50, 0x00] => ("HLTA: halt".into(), "data", Phase::Plain),
        [key @ (0x60 | 0x61), block] => {
            let key = if key == 0x60 { 'A' } else { 'B' };
            (format!("AUTH: key {key} for block {block:02X}h"), "the card's nonce", Phase::Enciphered)
        }
        [0x1A, 0x00] => ("AUTHENTICATE with 3DES".into(), "ek(RndB)", Phase::Plain),
        [0xAF, ..] => ("ek(RndA, RndB')".into(), "ek(RndA')", Phase::Plain),
        [0xE0, _] => ("RATS".into(), "ATS", Phase::Blocks),
        _ => ("another command".into(), "data", Phase::Plain),
    }
}

fn block(pcb: u8) -> &'static str {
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
