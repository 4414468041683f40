//! The frames of ISO/IEC 14443-4 in words.

use super::blocks::{HAS_CID, RATS};
use crate::Frame;
use crate::layers::type_a::activation::HLTA;
use crate::layers::type_a::words;
use crate::words::{Namer, Words};

/// The high four bits of a PCB.
const LAST_OF_CHAIN: u8 = 0x0;
const MORE_OF_CHAIN: u8 = 0x1;
const DESELECT: u8 = 0xC;

/// Names RATS, and the blocks after it.
#[derive(Debug)]
pub struct BlockNamer {
    /// The family's name for the command that starts with these bytes.
    command: fn(&[u8]) -> Option<String>,
    has_ats: bool,
    /// The reader's next I-block goes on with a command.
    is_chaining: bool,
}

impl BlockNamer {
    pub fn with(command: fn(&[u8]) -> Option<String>) -> Box<dyn Namer> {
        Box::new(BlockNamer { command, has_ats: false, is_chaining: false })
    }

    fn block(&mut self, pcb: u8, rest: &[u8], answer: Option<&Frame>) -> Words {
        let mut name = block_name(pcb).to_owned();
        if matches!(pcb >> 4, LAST_OF_CHAIN | MORE_OF_CHAIN) {
            let command = (self.command)(information(pcb, rest)).filter(|_| !self.is_chaining);
            name.extend(command.map(|command| format!(": {command}")));
            self.is_chaining = if answer.is_some() { pcb >> 4 == MORE_OF_CHAIN } else { self.is_chaining };
        }
        self.has_ats &= pcb >> 4 != DESELECT || answer.is_none();
        Words::known(name, answer.map(answer_name))
    }
}

impl Namer for BlockNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        self.has_ats &= request.last_bits().is_none() || answer.is_none();
        match request.crc_a_payload() {
            Some(&[pcb, ref rest @ ..]) if self.has_ats => self.block(pcb, rest, answer),
            Some([HLTA, 0x00]) => Words::known(words::HALT, words::ack_nak_or(answer, "data")),
            Some([RATS, _]) => {
                (self.has_ats, self.is_chaining) = (answer.is_some_and(|answer| !words::is_nak(answer)), false);
                Words::known("RATS", words::ack_nak_or(answer, "ATS"))
            }
            _ => words::activation(request, answer).unwrap_or_else(|| words::no_command(request, answer)),
        }
    }
}

/// What follows a PCB, without any CID.
fn information(pcb: u8, rest: &[u8]) -> &[u8] {
    rest.get(usize::from(pcb & HAS_CID != 0)..).unwrap_or_default()
}

/// The last block of a response ends in the status word.
fn answer_name(answer: &Frame) -> String {
    let Some((&pcb, rest)) = answer.crc_a_payload().and_then(<[u8]>::split_first) else { return "no block".into() };
    match information(pcb, rest) {
        [.., high, low] if pcb >> 4 == LAST_OF_CHAIN => format!("I-block: status {high:02X} {low:02X}"),
        _ => block_name(pcb).into(),
    }
}

fn block_name(pcb: u8) -> &'static str {
    match pcb >> 4 {
        LAST_OF_CHAIN => "I-block",
        MORE_OF_CHAIN => "I-block, chained",
        0xA => "R(ACK)",
        0xB => "R(NAK)",
        DESELECT => "S(DESELECT)",
        0xD => "PPS",
        0xF => "S(WTX)",
        _ => "no block of ISO 14443-4",
    }
}
