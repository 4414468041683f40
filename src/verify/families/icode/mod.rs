//! The commands of the ICODE labels, which `docs/icode.md` specifies, from a reader that knows their passwords.

mod code;
mod memory;
mod possible;

use tagcore_model::iso15693::Request;
use tagcore_model::{Air, Frame, Memory, Tag};

use super::vicinity::{self, ADDRESSED, Commands, ONE_SLOT, OPTION, SELECTED, TWO_SUBCARRIERS, Vicinity, afi, span};
use crate::verify::dice::Dice;
use crate::verify::family::FamilyTraffic;
use crate::verify::label::Label;
use code::*;
use memory::*;

pub(super) const TRAFFIC: FamilyTraffic =
    FamilyTraffic { memory: random, protocol: |_| Box::new(Vicinity::<Labels>::default()), possible: possible::rows };

/// An answer of so many blocks has more than the 64 bytes that a reader chip's FIFO holds.
const LONG_READ: usize = 16;

#[derive(Default)]
struct Labels {
    /// The tag's latest random number.
    random: Option<[u8; 2]>,
    /// The identifiers of the passwords that the tag has accepted.
    given: u8,
    /// It has had a wrong one.
    is_mute: bool,
}

/// Often the counter, or a block beside the pointer.
fn block(dice: &mut Dice, memory: &Memory) -> u8 {
    match dice.below(8) {
        0..2 if has_pages(memory) => COUNTER,
        2 if has_pages(memory) => byte(memory, POINTER).wrapping_sub(dice.below(2) as u8),
        _ => dice.block(memory.blocks()),
    }
}

/// The parameters of EAS alarm: none, or a mask of the EAS ID that may be one bit off.
fn alarm_mask(dice: &mut Dice, memory: &Memory) -> Vec<u8> {
    let Some(mut id) = memory.region("eas-id").filter(|_| !dice.one_in(3)) else { return Vec::new() };
    let length = dice.mostly(&[0, 8, 8, 16, 16, 24]);
    id.resize(usize::from(length / 8).min(3), 0);
    dice.spoil(&mut id, 4);
    [vec![length], id].concat()
}

impl Labels {
    /// A password as it is sent. Few are a bit off, since that silences the tag.
    fn xored(&self, dice: &mut Dice, memory: &Memory, identifier: u8) -> Vec<u8> {
        let mut bytes = password(memory, identifier).unwrap_or_else(|| dice.bytes(4));
        bytes.iter_mut().zip(self.random.unwrap_or_default().iter().cycle()).for_each(|(byte, mask)| *byte ^= mask);
        dice.spoil(&mut bytes, 16);
        bytes
    }

    /// The next step towards giving a password.
    fn give(&self, dice: &mut Dice, memory: &Memory, identifier: u8) -> (u8, Vec<u8>) {
        if self.random.is_none() && !dice.one_in(8) {
            return (GET_RANDOM_NUMBER, vec![]);
        }
        (SET_PASSWORD, [vec![identifier], self.xored(dice, memory, identifier)].concat())
    }

    /// A command that every chip has.
    fn common(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        let (block, identifier) = (block(dice, memory), dice.mostly(&identifiers(memory)));
        match dice.below(50) {
            0..4 => (READ_SINGLE_BLOCK, vec![block]),
            4..6 => (READ_MULTIPLE_BLOCKS, span(dice, memory).into()),
            6..8 => (READ_MULTIPLE_BLOCKS, vec![block.wrapping_sub(1), dice.below(3) as u8]),
            8..15 => {
                let any = if block == COUNTER { counter(dice) } else { dice.array() };
                let mut data = if block == COUNTER && !dice.one_in(3) { INCREMENT } else { any };
                dice.spoil(&mut data, 8);
                (WRITE_SINGLE_BLOCK, [&[block], &data[..]].concat())
            }
            15..18 => (LOCK_BLOCK, vec![block]),
            18..21 => (WRITE_AFI, vec![afi(dice)]),
            21..23 => (LOCK_AFI, vec![]),
            23..26 => (WRITE_DSFID, vec![dice.byte()]),
            26..28 => (LOCK_DSFID, vec![]),
            28 => (GET_SYSTEM_INFORMATION, vec![]),
            29..32 => (GET_SECURITY_STATUS, span(dice, memory).into()),
            32..37 => (dice.pick(&[SET_EAS, SET_EAS, RESET_EAS, RESET_EAS, LOCK_EAS]), vec![]),
            37..40 => (EAS_ALARM, alarm_mask(dice, memory)),
            40..42 => (PROTECT_EAS_OR_AFI, vec![]),
            42 => (GET_RANDOM_NUMBER, vec![]),
            43 => self.give(dice, memory, identifier),
            44..47 => (WRITE_PASSWORD, [vec![identifier], dice.bytes(4)].concat()),
            47..49 => (LOCK_PASSWORD, vec![identifier]),
            _ => (WRITE_MULTIPLE_BLOCKS, [vec![block, 0], dice.bytes(4)].concat()),
        }
    }

    /// A command that comes with privacy. Destroy is rare, since it leaves nothing to do in the rest of a case.
    fn of_privacy(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        let (code, identifier) = match dice.below(8) {
            0..3 => return (WRITE_EAS_ID, dice.bytes(2)),
            3 => (DESTROY, DESTROY_PASSWORD),
            _ => (ENABLE_PRIVACY, PRIVACY_PASSWORD),
        };
        (code, if dice.one_in(2) { self.xored(dice, memory, identifier) } else { vec![] })
    }

    /// A command that comes with page protection.
    fn of_pages(dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        match dice.below(12) {
            0..4 => (PROTECT_PAGE, vec![pointer(dice), dice.byte()]),
            4..6 => (LOCK_PAGE_PROTECTION, vec![byte(memory, POINTER) ^ dice.flag(0x01, 4)]),
            6..8 => (PROTECT_64_BIT, vec![]),
            _ => (dice.pick(&[GET_NXP_INFORMATION, STAY_QUIET_PERSISTENTLY, READ_SIGNATURE]), vec![]),
        }
    }

    fn note_block(&self, label: &mut Label, memory: &Memory, request: &Request, block: u8) {
        let is_write = matches!(request.code, WRITE_SINGLE_BLOCK | LOCK_BLOCK);
        let needed = guards(memory, block) & if is_write { u8::MAX } else { READ_PASSWORD };
        let has_needed = self.given & needed == needed;
        let has_both = !self.given & (READ_PASSWORD | WRITE_ACCESS_PASSWORD) == 0;
        label.note(if has_needed { "password-given" } else { "password-missing" }, needed != 0);
        label.note("half-of-64-bits", needed != 0 && has_needed && !has_both && is_set(memory, "protection-64-bit"));
        label.note("locked-block", memory.block(block.into()).is_some() && memory.is_locked(block.into()));
        if let Some(count) = memory.block(block.into()).filter(|_| block == COUNTER) {
            let adds = request.parameters[1..] == INCREMENT;
            label.note(if adds { "counter-up" } else { "counter" }, true);
            label.note("counter-full", adds && count.starts_with(&u16::MAX.to_le_bytes()));
        }
        if let &[_, more] = request.parameters {
            label.note("cut-off", usize::from(block) + usize::from(more) >= memory.blocks());
            label.note("long-read", usize::from(more).min(memory.blocks()) >= LONG_READ);
        }
    }
}

impl Commands for Labels {
    const NAMES: &[(u8, &str)] = NAMES;
    const INVENTORY_ODDS: usize = 9;
    const INVENTORY_READS: &[u8] = &[INVENTORY_READ, FAST_INVENTORY_READ];
    const NONCE_LENGTH: usize = 2;

    fn maker(_: &Memory) -> u8 {
        NXP
    }

    fn command(&self, dice: &mut Dice, memory: &Memory) -> (u8, Vec<u8>) {
        if is_set(memory, "privacy") && !dice.one_in(5) {
            return self.give(dice, memory, PRIVACY_PASSWORD);
        }
        let missing = Vec::from_iter(identifiers(memory).into_iter().filter(|identifier| self.given & identifier == 0));
        if dice.below(16) < missing.len() + usize::from(self.given == 0) {
            let identifier = missing[dice.below(missing.len()).min(dice.below(missing.len()))];
            return self.give(dice, memory, identifier);
        }
        // Now and then a chip gets a command of its larger sisters'.
        match dice.below(16) {
            0..2 if has_privacy(memory) || dice.one_in(8) => self.of_privacy(dice, memory),
            2..5 if has_pages(memory) || dice.one_in(8) => Labels::of_pages(dice, memory),
            _ => self.common(dice, memory),
        }
    }

    fn flags(dice: &mut Dice, code: u8, parameters: &[u8], mut flags: u8) -> u8 {
        // Only a request for one tag is told of an error, and some commands take no other.
        let needs_address = matches!(code, SET_PASSWORD | WRITE_PASSWORD | DESTROY | STAY_QUIET_PERSISTENTLY);
        if flags & SELECTED == 0 && dice.below(8) < if needs_address { 7 } else { 3 } {
            flags |= ADDRESSED;
        }
        match code {
            EAS_ALARM if !parameters.is_empty() => flags | OPTION ^ dice.flag(OPTION, 10),
            PROTECT_EAS_OR_AFI => flags | dice.flag(OPTION, 3),
            _ => flags,
        }
    }

    fn note(&self, label: &mut Label, memory: &Memory, request: &Request) {
        let (code, is_hidden) = (request.code, is_set(memory, "privacy"));
        let silenced = [
            ("DESTROYED", is_set(memory, "destroyed")),
            ("MUTE", self.is_mute),
            ("PRIVACY", is_hidden && !matches!(code, GET_RANDOM_NUMBER | SET_PASSWORD)),
        ];
        if let Some((state, _)) = silenced.into_iter().find(|(_, holds)| *holds) {
            *label = Label::new(state, "request");
            return;
        }
        if OF_PRIVACY.contains(&code) && !has_privacy(memory) || OF_PAGES.contains(&code) && !has_pages(memory) {
            label.command = "unknown";
        } else if request.maker.is_some() && label.command != "unknown" {
            // The three states treat all custom commands alike, so those count as one state.
            label.note("custom-when-quiet", label.state == "QUIET");
            label.note("custom-when-selected", label.state == "SELECTED");
            label.state = if is_hidden { "PRIVACY" } else { "ANY" };
        }
        let eas_password = if self.given & EAS_PASSWORD != 0 { "password-given" } else { "password-missing" };
        match (code, request.parameters) {
            (READ_SINGLE_BLOCK..=READ_MULTIPLE_BLOCKS | GET_SECURITY_STATUS, &[block, ..]) => {
                self.note_block(label, memory, request, block);
            }
            (WRITE_AFI | LOCK_AFI, _) => label.note(eas_password, is_set(memory, "afi-protected")),
            (SET_EAS..=LOCK_EAS | WRITE_EAS_ID, _) => {
                label.note(eas_password, is_set(memory, "eas-protected"));
                label.note("EAS-locked", is_set(memory, "eas-locked"));
            }
            (EAS_ALARM, mask) => label.note("with-mask", mask.len() > 1),
            (SET_PASSWORD, _) => label.note("no-random-number", self.random.is_none()),
            (WRITE_PASSWORD | LOCK_PASSWORD, [identifier, ..]) => {
                label.note("password-locked", byte(memory, "password-locks") & identifier & self.given != 0);
            }
            (DESTROY | ENABLE_PRIVACY, password) => label.note("with-password", !password.is_empty()),
            (INVENTORY_READ | FAST_INVENTORY_READ, _) => {
                label.note("16-slots", request.flags & ONE_SLOT == 0);
                label.note("two-subcarriers", request.flags & TWO_SUBCARRIERS != 0);
            }
            _ => {}
        }
    }

    fn defers(request: &Request) -> bool {
        request.option() && is_write(request.code)
    }

    fn observe(&mut self, tag: &Tag, request: &Request, answer: Option<&Frame>) {
        match (request.code, request.parameters, answer.and_then(|answer| answer.payload(Air::Iso15693))) {
            (GET_RANDOM_NUMBER, _, Some(&[0x00, low, high])) => self.random = Some([low, high]),
            (SET_PASSWORD, [identifier, ..], Some([0x00])) => self.given |= identifier,
            (WRITE_PASSWORD, [identifier, ..], _) if tag.busy_until() > 0 => self.given &= !identifier,
            // A wrong password may get silence, as so much else does. A copy of the tag shows whether it still answers.
            (SET_PASSWORD | DESTROY | ENABLE_PRIVACY, ..) if self.random.is_some() => {
                let probe = [&[ADDRESSED, GET_RANDOM_NUMBER, NXP], &vicinity::uid(tag.memory())[..]].concat();
                self.is_mute = tag.clone().receive(&Frame::with_crc(Air::Iso15693, &probe)).is_none();
            }
            _ => {}
        }
    }

    fn is_mute(&self) -> bool {
        self.is_mute
    }
}
