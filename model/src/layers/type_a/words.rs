//! The frames of activation in words, and what every Type A family says of a faulty frame.

use super::activation::{Activation, SAK_INCOMPLETE};
use super::reply::ack;
use crate::Frame;
use crate::words::Words;

pub const HALT: &str = "HLTA: halt";

/// The words for a frame of activation, if this is one.
pub fn activation(request: &Frame, answer: Option<&Frame>) -> Option<Words> {
    let activation = Activation::recognise(request)?;
    let name = match activation {
        Activation::Reqa => "REQA: wake idle tags".into(),
        Activation::Wupa => "WUPA: wake all tags".into(),
        Activation::Anticollision { level, known: 0 } => format!("ANTICOLLISION level {level}"),
        Activation::Anticollision { level, known } => format!("ANTICOLLISION level {level}, from bit {known}"),
        Activation::Select { level, .. } => format!("SELECT level {level}"),
    };
    let name_answer = |answer: &Frame| match (activation, answer.bytes()) {
        _ if is_nak(answer) => "NAK",
        (Activation::Reqa | Activation::Wupa, _) => "ATQA",
        (Activation::Anticollision { .. }, _) => "UID and BCC",
        (Activation::Select { .. }, [sak, ..]) if sak & SAK_INCOMPLETE != 0 => "SAK: the UID goes on",
        (Activation::Select { .. }, _) => "SAK: selected",
    };
    Some(Words::known(name + fault(request, activation.has_crc()), answer.map(name_answer).map(String::from)))
}

/// What is wrong with a request, as the end of a sentence. It is empty if nothing is.
pub fn fault(request: &Frame, has_crc: bool) -> &'static str {
    if request.has_coding_error() {
        ", with a coding error"
    } else if request.is_damaged() {
        ", with the wrong parity"
    } else if has_crc && request.crc_a_payload().is_none() {
        ", with a wrong CRC"
    } else {
        ""
    }
}

pub fn is_nak(answer: &Frame) -> bool {
    answer.last_bits().is_some() && *answer != ack()
}

/// ACK, NAK, or else what the command answers with.
pub fn ack_nak_or(answer: Option<&Frame>, data: &str) -> Option<String> {
    answer.map(|answer| match answer.last_bits() {
        None => data.into(),
        Some(_) if is_nak(answer) => "NAK".into(),
        Some(_) => "ACK".into(),
    })
}

/// The words for a request that is none of a card's commands.
pub fn no_command(request: &Frame, answer: Option<&Frame>) -> Words {
    let name = if request.crc_a_payload().is_some() { "another command" } else { "no frame with a CRC" };
    Words::unknown(name, ack_nak_or(answer, "data"))
}
