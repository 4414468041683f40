//! The my-d chips' requests and answers in words.

use tagcore_model::session::Response;
use tagcore_model::{Frame, myd::Command};

#[derive(Debug, Default)]
pub(super) struct Describer {
    /// The block of a CPTWR whose first frame has just been acknowledged.
    awaiting_data: Option<u8>,
}

impl Describer {
    /// The words for a request, and those for its answer.
    pub(super) fn exchange(&mut self, request: &Frame, response: &Response) -> (String, String) {
        let data_for = self.awaiting_data.take().filter(|_| request.bytes().len() == 18);
        let command = Command::recognise(request).filter(|_| data_for.is_none());
        let mut asked = match (data_for, command) {
            (Some(block), _) => format!("CPTWR: data for block {block:02X}h"),
            (None, Some(command)) => name(command),
            (None, None) => "no my-d command".into(),
        };
        if request.has_coding_error() {
            asked += ", with a coding error";
        } else if request.is_damaged() {
            asked += ", with the wrong parity";
        } else if (data_for.is_some() || command.is_some_and(Command::has_crc)) && request.crc_a_payload().is_none() {
            asked += ", with a wrong CRC";
        }
        let answered = match response {
            Response::Frame(frame) => answer(command, frame),
            _ => super::no_frame(response),
        };
        if let Some(Command::Cptwr { block, data: None }) = command
            && response.frame() == Some(&Frame::partial(&[0xA], 4))
        {
            self.awaiting_data = Some(block);
        }
        (asked, answered)
    }
}

fn name(command: Command) -> String {
    match command {
        Command::Reqa => "REQA: wake idle tags".into(),
        Command::Wupa => "WUPA: wake all tags".into(),
        Command::Anticollision { level, known: 0 } => format!("ANTICOLLISION level {level}"),
        Command::Anticollision { level, known } => format!("ANTICOLLISION level {level}, from bit {known}"),
        Command::Select { level, .. } => format!("SELECT level {level}"),
        Command::Rd4b { block } => format!("RD4B: read 4 blocks from {block:02X}h"),
        Command::Rd2b { block } => format!("RD2B: read 2 blocks from {block:02X}h"),
        Command::Wr1b { block, .. } => format!("WR1B: write block {block:02X}h"),
        Command::Wr2b { block, .. } => format!("WR2B: write 2 blocks from {block:02X}h"),
        Command::Cptwr { block, .. } => format!("CPTWR: write block {block:02X}h"),
        Command::Hlta { .. } => "HLTA: halt".into(),
        Command::Spwd { .. } => "SPWD: set the password".into(),
        Command::Acs { .. } => "ACS: verify the password".into(),
        Command::Dcr16 { amount } => format!("DCR16: lower the counter by {amount}"),
        other => format!("{other:?}"),
    }
}

fn answer(command: Option<Command>, frame: &Frame) -> String {
    match (command, frame.bytes(), frame.last_bits()) {
        (_, [0xA], Some(4)) => "ACK".into(),
        (_, [0x0], Some(4)) => "NACK0: refused".into(),
        (_, [0x1], Some(4)) => "NACK1: damaged frame".into(),
        (Some(Command::Reqa | Command::Wupa), ..) => "ATQA".into(),
        (Some(Command::Anticollision { .. }), ..) => "UID and BCC".into(),
        (Some(Command::Select { .. }), [sak, ..], _) if sak & 0x04 != 0 => "SAK: the UID goes on".into(),
        (Some(Command::Select { .. }), ..) => "SAK: selected".into(),
        (Some(Command::Spwd { .. }), ..) => "the new password".into(),
        (Some(Command::Dcr16 { .. }), &[low, high, ..], _) => {
            format!("the counter is {}", u16::from_le_bytes([low, high]))
        }
        _ => "data".into(),
    }
}
