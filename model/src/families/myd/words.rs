//! A my-d's frames and its state in words.

use super::command::Command;
use super::layout::{config, counter};
use crate::behaviour::{Fact, set_or_shipped};
use crate::layers::type_2::{COMPATIBILITY_BYTES, NAK_DAMAGED, NAK_REFUSED};
use crate::layers::type_a::reply::{ack, nibble};
use crate::layers::type_a::words;
use crate::words::{Namer, Words};
use crate::{Frame, Memory};

#[derive(Debug, Default)]
pub(super) struct MyDNamer {
    /// The block of a CPTWR whose first frame has just been acknowledged.
    awaiting_data: Option<u8>,
}

impl Namer for MyDNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        let is_data = request.bytes().len() == COMPATIBILITY_BYTES + 2;
        if let Some(block) = self.awaiting_data.take().filter(|_| is_data) {
            let name = format!("CPTWR: data for block {block:02X}h{}", words::fault(request, true));
            return Words::known(name, answer.map(|answer| name_answer(None, answer)));
        }
        if let Some(mut activation) = words::activation(request, answer) {
            activation.answer = answer.and_then(name_nibble).or(activation.answer);
            return activation;
        }
        let command = Command::recognise(request);
        if let Some(Command::Cptwr { block, data: None }) = command
            && answer == Some(&ack())
        {
            self.awaiting_data = Some(block);
        }
        let answer = answer.map(|answer| name_answer(command, answer));
        match command.and_then(name_command) {
            Some(name) => Words::known(name + words::fault(request, true), answer),
            None => Words::unknown(format!("no my-d command{}", words::fault(request, false)), answer),
        }
    }
}

fn name_command(command: Command) -> Option<String> {
    Some(match command {
        Command::Rd4b { block } => format!("RD4B: read 4 blocks from {block:02X}h"),
        Command::Rd2b { block } => format!("RD2B: read 2 blocks from {block:02X}h"),
        Command::Wr1b { block, .. } => format!("WR1B: write block {block:02X}h"),
        Command::Wr2b { block, .. } => format!("WR2B: write 2 blocks from {block:02X}h"),
        Command::Cptwr { block, .. } => format!("CPTWR: write block {block:02X}h"),
        Command::Hlta { .. } => words::HALT.into(),
        Command::Spwd { .. } => "SPWD: set the password".into(),
        Command::Acs { .. } => "ACS: verify the password".into(),
        Command::Dcr16 { amount } => format!("DCR16: lower the counter by {amount}"),
        Command::Reqa | Command::Wupa | Command::Anticollision { .. } | Command::Select { .. } => return None,
    })
}

fn name_nibble(answer: &Frame) -> Option<String> {
    let names =
        [(ack(), "ACK"), (nibble(NAK_REFUSED), "NACK0: refused"), (nibble(NAK_DAMAGED), "NACK1: damaged frame")];
    names.into_iter().find(|(frame, _)| frame == answer).map(|(_, name)| name.into())
}

fn name_answer(command: Option<Command>, answer: &Frame) -> String {
    name_nibble(answer).unwrap_or_else(|| match (command, answer.bytes()) {
        (Some(Command::Spwd { .. }), _) => "the new password".into(),
        (Some(Command::Dcr16 { .. }), &[low, high, ..]) => {
            format!("the counter is {}", u16::from_le_bytes([low, high]))
        }
        _ => "data".into(),
    })
}

pub(super) fn facts(memory: &Memory) -> Vec<Fact> {
    let Some(config) = config(memory) else { return Vec::new() };
    let guards = match (config.protects_reads(), config.protects_writes()) {
        (true, _) => "guards reads and writes above block 0Fh",
        (false, true) => "guards writes above block 0Fh",
        (false, false) => "guards nothing",
    };
    let retries = match config.retry_limit() {
        0 => "no limit".into(),
        limit => format!("{} of {limit} used", memory.retry_count().unwrap_or(0)),
    };
    let counter = match counter(memory) {
        _ if !config.counter_on() => "off".into(),
        Some(value) => value.to_string(),
        None => "on, with no valid value".into(),
    };
    let frozen = if config.is_frozen() { "frozen" } else { "not frozen" };
    vec![
        ("Password", format!("{}; {guards}", set_or_shipped(memory))),
        ("Retries", retries),
        ("Counter", counter),
        ("CONFIG", frozen.into()),
    ]
}
