//! The frames and the state in words.

use super::command::{Command, Command::*, NAK_OVERFLOW};
use super::config::Config;
use super::registers::{self, NFC_COUNTER, NOT_TORN, Registers};
use super::variant::{Line, Ntag};
use super::view;
use crate::behaviour::{Fact, set_or_shipped};
use crate::layers::type_2::{COMPATIBILITY_BYTES, NAK_DAMAGED, NAK_REFUSED};
use crate::layers::type_a::reply::ack;
use crate::layers::type_a::words;
use crate::words::{Namer, Words, hex};
use crate::{Frame, Memory};

#[derive(Debug, Default)]
pub(super) struct NtagNamer {
    /// The page of a COMPATIBILITY_WRITE whose first frame has just been acknowledged.
    awaiting_data: Option<u8>,
}

impl Namer for NtagNamer {
    fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        let whole_frame = request.bytes().split_last_chunk::<2>().filter(|_| request.last_bits().is_none());
        let payload = whole_frame.map_or(&[][..], |(payload, _crc)| payload);
        if let Some(page) = self.awaiting_data.take().filter(|_| payload.len() == COMPATIBILITY_BYTES) {
            let name = format!("COMPATIBILITY_WRITE: data for page {page:02X}h{}", words::fault(request, true));
            return Words::known(name, answer.map(|answer| name_answer(None, answer)));
        }
        if let Some(activation) = words::activation(request, answer) {
            return activation;
        }
        let command = Command::parse(payload);
        if let Some(CompatibilityWrite { page }) = command
            && answer == Some(&ack())
        {
            self.awaiting_data = Some(page);
        }
        let answer = answer.map(|answer| name_answer(command, answer));
        match command {
            Some(command) => Words::known(name_command(command) + words::fault(request, true), answer),
            None => Words::unknown(format!("no NTAG or EV1 command{}", words::fault(request, false)), answer),
        }
    }
}

fn name_command(command: Command) -> String {
    match command {
        GetVersion => "GET_VERSION".into(),
        Read { page } => format!("READ: 4 pages from {page:02X}h"),
        FastRead { first, last } => format!("FAST_READ: pages {first:02X}h-{last:02X}h"),
        Write { page, .. } => format!("WRITE: page {page:02X}h"),
        CompatibilityWrite { page } => format!("COMPATIBILITY_WRITE: page {page:02X}h"),
        ReadCnt { counter } => format!("READ_CNT: counter {counter}"),
        IncrCnt { counter, amount } => format!("INCR_CNT: raise counter {counter} by {amount}"),
        PwdAuth { .. } => "PWD_AUTH: verify the password".into(),
        ReadSig { .. } => "READ_SIG: read the signature".into(),
        CheckTearingEvent { counter } => format!("CHECK_TEARING_EVENT: counter {counter}"),
        Vcsl => "VCSL: ask for the virtual card type".into(),
        Hlta => words::HALT.into(),
    }
}

fn name_answer(command: Option<Command>, answer: &Frame) -> String {
    match (command, answer.bytes(), answer.last_bits()) {
        _ if *answer == ack() => "ACK".into(),
        (Some(PwdAuth { .. }), [NAK_REFUSED], Some(_)) => "NAK 0: wrong password".into(),
        (Some(PwdAuth { .. }), [NAK_OVERFLOW], Some(_)) => "NAK 4: too many wrong passwords".into(),
        (_, [NAK_REFUSED], Some(_)) => "NAK 0: refused".into(),
        (_, [NAK_DAMAGED], Some(_)) => "NAK 1: damaged frame".into(),
        (_, [NAK_OVERFLOW], Some(_)) => "NAK 4: the counter would overflow".into(),
        (_, _, Some(_)) => "NAK".into(),
        (Some(GetVersion), ..) => "the version".into(),
        (Some(ReadCnt { .. }), &[low, middle, high, ..], _) => {
            format!("the counter is {}", u32::from_le_bytes([low, middle, high, 0]))
        }
        (Some(PwdAuth { .. }), ..) => "PACK".into(),
        (Some(ReadSig { .. }), ..) => "the signature".into(),
        (Some(CheckTearingEvent { .. }), [NOT_TORN, ..], _) => "not torn".into(),
        (Some(CheckTearingEvent { .. }), ..) => "an increment was torn".into(),
        (Some(Vcsl), ..) => "VCTID".into(),
        _ => "data".into(),
    }
}

pub(super) fn facts(chip: &Ntag, memory: &Memory) -> Vec<Fact> {
    let (config, stored) = (Config::of(chip, memory), registers::get(memory));
    let guards = match (config.auth0 < chip.pages(), config.protects_reads) {
        (false, _) => "guards nothing".into(),
        (true, true) => format!("guards reads and writes from block {:02X}h on", config.auth0),
        (true, false) => format!("guards writes from block {:02X}h on", config.auth0),
    };
    let retries = match config.authlim {
        0 => "no limit".into(),
        limit if stored.failed_attempts >= limit => format!("all {limit} used, so no password is accepted"),
        limit => format!("{} of {limit} used", stored.failed_attempts),
    };
    let signature = if stored.signature == [0; 32] { "none: it is zero".into() } else { hex(&stored.signature) };
    let mut facts = vec![
        ("Version", hex(&stored.version)),
        ("Signature", signature),
        ("Password", format!("{}; {guards}", set_or_shipped(memory))),
        ("Retries", retries),
        ("Config", if config.is_locked { "locked by CFGLCK" } else { "not locked" }.into()),
    ];
    match chip.line {
        Line::Ntag21x => {
            facts.extend([("Counter", nfc_counter(&config, stored)), ("Mirror", mirror(chip, memory, &config))]);
        }
        Line::UltralightEv1 => facts.push(("Counters", one_way_counters(stored))),
    }
    facts
}

fn nfc_counter(config: &Config, stored: &Registers) -> String {
    let state = if config.counts_reads { "on" } else { "off" };
    let guard = if config.protects_counter { "; needs the password" } else { "" };
    format!("{}; {state}{guard}", stored.count(NFC_COUNTER))
}

fn mirror(chip: &Ntag, memory: &Memory, config: &Config) -> String {
    let what = match (config.mirrors_uid, config.mirrors_counter) {
        (false, false) => return "off".into(),
        (true, false) => "the UID",
        (false, true) => "the counter",
        (true, true) => "the UID and the counter",
    };
    let outside = if view::mirror_fits(chip, memory, config) { "" } else { "; not shown, since it leaves user memory" };
    format!("{what}, from byte {} of block {:02X}h on{outside}", config.mirror_byte, config.mirror_page)
}

fn one_way_counters(stored: &Registers) -> String {
    let counter = |(index, flag): (usize, &u8)| {
        format!("{}{}", stored.count(index), if *flag == NOT_TORN { "" } else { " (torn)" })
    };
    Vec::from_iter(stored.tearing_flags.iter().enumerate().map(counter)).join(", ")
}
