//! Traffic for every ISO/IEC 15693 chip: flags, address modes, states and inventories.

use tagcore_model::iso15693::code::*;
use tagcore_model::iso15693::{Request, identifiers};
use tagcore_model::{Air, Frame, Memory, Tag};

use crate::verify::dice::Dice;
use crate::verify::family::{Protocol, Rows};
use crate::verify::label::Label;

pub(super) const TWO_SUBCARRIERS: u8 = 0x01;
const HIGH_RATE: u8 = 0x02;
const INVENTORY_FLAG: u8 = 0x04;
const EXTENSION: u8 = 0x08;
pub(super) const SELECTED: u8 = 0x10;
pub(super) const ADDRESSED: u8 = 0x20;
pub(super) const OPTION: u8 = 0x40;
const RESERVED: u8 = 0x80;
/// These two stand in the place of the select and address flags in an inventory.
const WITH_AFI: u8 = 0x10;
pub(super) const ONE_SLOT: u8 = 0x20;

/// A quiet tag still takes every command that is addressed to it.
pub(super) const STATES: &str = "READY QUIET SELECTED";

pub(super) const VICINITY: Rows = &[
    ["NO-FIELD", "request", "silence"],
    [STATES, "Inventory eof Stay-quiet unknown too-short bad-CRC bad-coding field-loss", "silence"],
    ["READY SELECTED", "Inventory eof", "answer"],
    [STATES, "Select Reset-to-ready", "silence"],
    [STATES, "Select", "answer"],
    ["QUIET SELECTED", "Reset-to-ready", "answer"],
    [STATES, "Read-single Read-multiple", "answer silence"],
    [STATES, "Write-AFI Lock-AFI", "written torn silence"],
    ["low-rate low-rate-two-subcarriers high-rate high-rate-two-subcarriers 1-of-256", "any", "answer written"],
    ["own-UID select-flag", "any", "answer written silence"],
    ["other-UID", "any Select", "silence"],
    ["with-AFI longest-mask", "Inventory", "answer silence"],
    ["last-slot", "eof", "answer silence"],
];

/// What a chip has that tells its errors apart.
pub(super) const ERROR_CODES: Rows =
    &[[STATES, "Read-single Read-multiple", "error-10"], [STATES, "Write-AFI", "error-12"]];

/// What a chip has that follows the standard in full.
pub(super) const STANDARD: Rows = &[
    ["READY", "Reset-to-ready", "answer"],
    [STATES, "Write-DSFID Lock-DSFID", "written torn silence"],
    [STATES, "Write-DSFID", "error-12"],
    [STATES, "Lock-AFI Lock-DSFID", "error-11"],
    [STATES, "System-information", "answer silence"],
    ["option-flag", "Read-single Read-multiple", "answer"],
];

/// What a reader knows of a chip's own commands.
pub(super) trait Commands: Default {
    /// The code and the name of each.
    const NAMES: &[(u8, &str)];

    /// One request in so many is an inventory.
    const INVENTORY_ODDS: usize = 5;
    /// The custom commands that are inventories, with a first block and a count after the mask.
    const INVENTORY_READS: &[u8] = &[];
    /// The bytes in a random number of the tag's.
    const NONCE_LENGTH: usize = 0;

    /// The code that a custom command must carry.
    fn maker(memory: &Memory) -> u8;

    /// A command's code and parameters.
    fn command(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>);

    /// The flags for a command, in place of those that suit any.
    fn flags(_dice: &mut Dice, _code: u8, _parameters: &[u8], flags: u8) -> u8 {
        flags
    }

    /// Adds the states that matter to this request.
    fn note(&self, label: &mut Label, memory: &Memory, request: &Request);

    /// Whether the answer to this request waits for a lone end of frame.
    fn defers(_request: &Request) -> bool {
        false
    }

    /// Takes note of a request that has got a good answer.
    fn follow(&mut self, _request: &Request, _wrote: bool) {}

    /// Takes note of any request, whatever came of it.
    fn observe(&mut self, _tag: &Tag, _request: &Request, _answer: Option<&Frame>) {}

    /// Whether the tag will answer nothing until the field has gone.
    fn is_mute(&self) -> bool {
        false
    }
}

#[derive(Default)]
pub(super) struct Vicinity<C> {
    commands: C,
    /// The lone ends of frame that the latest request calls for.
    eofs_due: u8,
}

pub(super) fn with_random_uid(dice: &mut Dice, mut memory: Memory) -> Memory {
    memory.set_uid(&dice.bytes(memory.chip().uid_len())).expect("the UID has the chip's length");
    memory
}

/// An AFI, often with a nibble of zero, which in a request stands for any.
pub(super) fn afi(dice: &mut Dice) -> u8 {
    dice.byte() & dice.pick(&[0xFF, 0xFF, 0xF0, 0x0F])
}

/// The first block and the count less one of a command for several blocks. Few are long, since those take air time.
pub(super) fn span(dice: &mut Dice, memory: &Memory) -> [u8; 2] {
    let (blocks, first) = (memory.blocks(), dice.block(memory.blocks()));
    match dice.below(120) {
        0 => [0, (blocks - 1) as u8],
        1..4 => [first, dice.byte()],
        4..12 => [first, (blocks + dice.below(2)).saturating_sub(usize::from(first) + 1).min(8) as u8],
        _ => [first, dice.pick(&[0, 0, 1, 1, 1, 2, 2, 3])],
    }
}

/// The UID in the order in which it is sent.
pub(super) fn uid(memory: &Memory) -> Vec<u8> {
    memory.uid().into_iter().rev().collect()
}

/// An inventory's flags and parameters.
fn inventory(dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
    let flags = INVENTORY_FLAG | dice.flag(WITH_AFI, 3) | dice.flag(ONE_SLOT, 4);
    let mut parameters = Vec::new();
    if flags & WITH_AFI != 0 {
        let (afi, _) = identifiers(memory);
        parameters.push(dice.pick(&[0, afi, afi, afi & 0xF0, afi & 0xF0, afi & 0x0F]));
        dice.spoil(&mut parameters, 5);
    }
    let length = match dice.below(16) {
        0..2 => dice.mostly(&[59, 60, 61, 63, 64, 65]),
        2..6 => dice.below(65) as u8,
        _ => dice.below(13) as u8,
    };
    // The padding above the mask is the UID's own bits, or one of them inverted.
    let mut mask = uid(memory);
    mask.resize(length.div_ceil(8).min(10).into(), 0);
    dice.spoil(&mut mask, 4);
    (flags, [parameters, vec![length], mask].concat())
}

impl<C: Commands> Vicinity<C> {
    /// Any other request's flags, code and parameters.
    fn command(&self, dice: &mut Dice, tag: &Tag) -> (u8, u8, Vec<u8>) {
        let state = tag.state_name();
        let (code, parameters) = match dice.below(60) {
            0..2 => (STAY_QUIET, vec![]),
            2..5 => (SELECT, vec![]),
            5..8 => (RESET_TO_READY, vec![]),
            8..14 if state == "QUIET" => (dice.pick(&[SELECT, RESET_TO_READY]), vec![]),
            14..17 => {
                let near = dice.pick(&[0x00, 0x20, 0x20, 0xA0]) + dice.below(16) as u8;
                let length = dice.below(3);
                (dice.mostly(&[near, near, near, near, 0x9F, 0xDF, 0xE0]), dice.bytes(length))
            }
            _ => self.commands.command(dice, tag.memory()),
        };
        // An address takes as long as a whole short exchange, so it is mostly left out where it may be.
        let mode = match state {
            _ if dice.one_in(8) => dice.pick(&[0, SELECTED, ADDRESSED, ADDRESSED, SELECTED | ADDRESSED]),
            _ if matches!(code, STAY_QUIET | SELECT) => ADDRESSED,
            "QUIET" => ADDRESSED,
            "SELECTED" => dice.flag(SELECTED, 2),
            _ => 0,
        };
        let flags = mode | dice.flag(OPTION, 6);
        (C::flags(dice, code, &parameters, flags), code, parameters)
    }

    /// The same of an inventory, which may be one that reads blocks.
    fn inventory(dice: &mut Dice, memory: &Memory) -> (u8, u8, Vec<u8>) {
        let (flags, parameters) = inventory(dice, memory);
        if C::INVENTORY_READS.is_empty() || dice.one_in(3) {
            return (flags | dice.flag(OPTION, 12), INVENTORY, parameters);
        }
        let flags = flags | dice.flag(OPTION, 2) | dice.flag(ONE_SLOT, 2);
        (flags, dice.pick(C::INVENTORY_READS), [&parameters[..], &span(dice, memory)].concat())
    }

    fn opens_16_slots(request: &Request) -> bool {
        let reads = C::INVENTORY_READS.contains(&request.code);
        request.inventory().is_some_and(|inventory| !inventory.one_slot)
            || reads && request.flags & (INVENTORY_FLAG | ONE_SLOT) == INVENTORY_FLAG
    }
}

impl<C: Commands> Protocol for Vicinity<C> {
    fn request(&mut self, dice: &mut Dice, tag: &Tag) -> Frame {
        let sends_eof = if self.eofs_due > 0 { !dice.one_in(60) } else { dice.one_in(25) };
        if sends_eof {
            return Frame::eof();
        }
        let (mut flags, code, mut parameters) =
            if dice.one_in(C::INVENTORY_ODDS) { Self::inventory(dice, tag.memory()) } else { self.command(dice, tag) };
        match dice.below(40) {
            0 => drop(parameters.pop()),
            1 => parameters.push(dice.byte()),
            _ => {}
        }
        let mut address = Vec::from_iter((0xA0..=0xDF).contains(&code).then(|| C::maker(tag.memory())));
        dice.spoil(&mut address, 30);
        if flags & (INVENTORY_FLAG | ADDRESSED) == ADDRESSED {
            address.extend(uid(tag.memory()));
            dice.spoil(&mut address, if code == SELECT { 4 } else { 10 });
        }
        flags |= HIGH_RATE | dice.flag(TWO_SUBCARRIERS, 3) | dice.flag(EXTENSION, 20) | dice.flag(RESERVED, 20);
        flags ^= dice.flag(HIGH_RATE, 60) | dice.flag(INVENTORY_FLAG, 80);
        let mut bytes = [vec![flags, code], address, parameters].concat();
        if dice.one_in(60) {
            bytes.truncate(1 + dice.below(bytes.len()));
        }
        Frame::with_crc(Air::Iso15693, &bytes)
    }

    fn damage(&self, dice: &mut Dice, request: Frame) -> Frame {
        let mut bytes = request.bytes().to_vec();
        match dice.below(5) {
            _ if request.is_eof() => return request,
            0 => bytes.truncate(1 + dice.below(bytes.len())),
            1 => bytes.push(dice.byte()),
            2 => return request.with_coding_error(),
            _ => dice.spoil(&mut bytes, 1),
        }
        Frame::new(&bytes)
    }

    fn label(&self, tag: &Tag, frame: &Frame) -> Label {
        let network = [
            (INVENTORY, "Inventory"),
            (STAY_QUIET, "Stay-quiet"),
            (SELECT, "Select"),
            (RESET_TO_READY, "Reset-to-ready"),
        ];
        let request = frame.payload(Air::Iso15693).map(Request::parse);
        let name = match request {
            _ if frame.is_eof() => "eof",
            _ if frame.has_coding_error() => "bad-coding",
            None => "bad-CRC",
            Some(None) => "too-short",
            Some(Some(request)) => network
                .iter()
                .chain(C::NAMES)
                .find(|(code, _)| *code == request.code)
                .map_or("unknown", |(_, name)| name),
        };
        let mut label = Label::new(tag.state_name(), name);
        if let Some(request) = request.flatten() {
            let modulations = ["low-rate", "low-rate-two-subcarriers", "high-rate", "high-rate-two-subcarriers"];
            label.note(modulations[usize::from(request.flags & (HIGH_RATE | TWO_SUBCARRIERS))], true);
            let ours = request.uid.map(|theirs| theirs.to_le_bytes()[..] == uid(tag.memory()));
            label.note("own-UID", ours == Some(true));
            label.note("other-UID", ours == Some(false));
            label.note("select-flag", request.selects());
            label.note("option-flag", request.option());
            if let Some(inventory) = request.inventory() {
                label.note("with-AFI", inventory.afi.is_some());
                label.note("longest-mask", inventory.mask_length == if inventory.one_slot { 64 } else { 60 });
            }
            self.commands.note(&mut label, tag.memory(), &request);
        }
        label.note("last-slot", frame.is_eof() && self.eofs_due == 1);
        label
    }

    fn follow(&mut self, tag: &Tag, frame: &Frame, answer: Option<&Frame>) {
        let request = frame.payload(Air::Iso15693).and_then(Request::parse);
        self.eofs_due = match request {
            _ if frame.is_eof() => self.eofs_due.saturating_sub(1),
            Some(request) if Self::opens_16_slots(&request) => 15,
            Some(request) => C::defers(&request).into(),
            None => 0,
        };
        if let Some((request, [0x00, ..])) = request.zip(answer.map(Frame::bytes)) {
            self.commands.follow(&request, tag.busy_until() > 0);
        }
        if let Some(request) = request {
            self.commands.observe(tag, &request, answer);
        }
    }

    fn nonce_length(&self) -> usize {
        C::NONCE_LENGTH
    }

    fn gains_from_a_new_field(&self) -> bool {
        self.commands.is_mute()
    }
}
