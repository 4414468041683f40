//! Which regions of a chip's state other tools' dumps have a place for, and under which names.

use tagcore_model::{Form, Layout, Memory, Region};

use super::card::{ATTEMPTS, Card, Kind, VERSION, counter_key, tearing_key};
use super::{icode, identity};
use crate::fields::{self, number};
use crate::text::{hex, parse_hex};

/// The bytes in a Type 2 tag's counter.
const COUNTER_BYTES: usize = 3;
/// The NFC counter is the third in a dump.
const NFC_COUNTER: usize = 2;
/// A tearing flag that says that nothing was torn.
const NOT_TORN: &str = "BD";
/// What a dump of an ISO 15693 tag has beside its blocks.
const VICINITY: [&str; 7] = ["uid", "ic-reference", "afi", "afi-locked", "dsfid", "dsfid-locked", "locked-blocks"];

/// The extras that hold a region, each an equal part of it. There are none for any other region.
fn keys(region: &Region) -> Vec<String> {
    match region.name {
        "version" => vec![VERSION.into()],
        "failed-attempts" => vec![ATTEMPTS.into()],
        "nfc-counter" => vec![counter_key(NFC_COUNTER)],
        "counters" if region.form == (Form::Counters { width: COUNTER_BYTES }) => (0..3).map(counter_key).collect(),
        "tearing-flags" => (0..3).map(tearing_key).collect(),
        name => icode::LINES.iter().filter(|(_, held)| *held == name).map(|(key, _)| (*key).into()).collect(),
    }
}

/// How an extra spells its part of a region.
enum Spelling {
    Hex,
    /// Hex, last byte first.
    Reversed,
    Decimal,
    Truth,
}

fn spelling(region: &Region) -> Spelling {
    match region.form {
        Form::Flag => Spelling::Truth,
        _ if region.name.ends_with("-password") => Spelling::Reversed,
        Form::Count { .. } | Form::Counters { .. } => Spelling::Decimal,
        _ => Spelling::Hex,
    }
}

fn spell_part(region: &Region, part: &[u8]) -> String {
    match spelling(region) {
        Spelling::Hex => hex(part),
        Spelling::Reversed => hex(&Vec::from_iter(part.iter().rev().copied())),
        Spelling::Decimal => number(part).to_string(),
        Spelling::Truth => (part != [0]).to_string(),
    }
}

/// Whether the chip counts, but keeps no tearing flag. Tools still read one from it.
fn has_nfc_counter(memory: &Memory) -> bool {
    memory.region("nfc-counter").is_some()
}

impl Card {
    /// What a dump of this tag holds.
    pub fn of(memory: &Memory) -> Self {
        let kind = Kind::of(memory.chip());
        let mut card = Card { uid: memory.uid(), doubt: None, ..Card::new(kind, memory.block_size(), memory.bytes()) };
        if kind == Kind::Vicinity {
            card.take_registers(memory);
            card.is_plain = memory.chip().is_resizable();
            card.label = icode::is_icode(memory.chip()).then(|| icode::DEVICE.into());
        }
        card.take_identity(memory);
        for region in memory.chip().regions() {
            let (keys, bytes) = (keys(region), memory.region(region.name).unwrap_or_default());
            let parts = bytes.chunks(bytes.len() / keys.len().max(1));
            let values = parts.map(|part| spell_part(region, part));
            card.extras.extend(keys.into_iter().zip(values));
        }
        if has_nfc_counter(memory) {
            card.extras.push((tearing_key(NFC_COUNTER), NOT_TORN.into()));
        }
        card
    }

    fn take_registers(&mut self, memory: &Memory) {
        let byte = |name: &str| memory.region(name).map(|bytes| bytes[0]);
        let registers = &mut self.registers;
        (registers.afi, registers.afi_locked) = (byte("afi").unwrap_or(0), byte("afi-locked") == Some(1));
        (registers.dsfid, registers.dsfid_locked) = (byte("dsfid").unwrap_or(0), byte("dsfid-locked") == Some(1));
        registers.ic_reference = byte("ic-reference").unwrap_or(registers.ic_reference);
        for block in 0..memory.blocks() {
            registers.locked[block] = memory.is_locked(block);
        }
    }

    /// Gives an ISO 15693 tag those of the dump's registers that it stores, and that its blocks have not already set.
    pub fn give_registers(&self, memory: &mut Memory) {
        let (registers, shipped) = (&self.registers, Memory::factory(memory.chip()));
        let values = [
            ("ic-reference", vec![registers.ic_reference]),
            ("afi", vec![registers.afi]),
            ("afi-locked", vec![registers.afi_locked.into()]),
            ("dsfid", vec![registers.dsfid]),
            ("dsfid-locked", vec![registers.dsfid_locked.into()]),
        ];
        for (name, bytes) in values {
            if memory.region(name) == shipped.region(name) {
                // What the chip cannot take is found by comparison afterwards, and gets a note.
                let _ = memory.set_region(name, &bytes);
            }
        }
        let _ = memory.set_region("locked-blocks", &registers.locked.map(u8::from)[..memory.blocks()]);
    }

    /// Gives a tag its version, signature, counters and passwords. Tools write zeros for what they did not ask a Type 2
    /// tag for, so there zeros count only in a dump that has a version.
    pub fn give_extras(&self, memory: &mut Memory) {
        let was_asked = self.kind != Kind::Type2 || self.version().is_some();
        for region in memory.chip().regions() {
            let (keys, mut bytes) = (keys(region), memory.region(region.name).unwrap_or_default());
            let Some(width) = bytes.len().checked_div(keys.len()) else { continue };
            for (key, part) in keys.iter().zip(bytes.chunks_mut(width)) {
                let given = self.extra(key).and_then(|value| parse_part(region, value, width));
                if let Some(given) = given.filter(|given| was_asked || given.iter().any(|&byte| byte != 0)) {
                    part.copy_from_slice(&given);
                }
            }
            let _ = memory.set_region(region.name, &bytes);
        }
    }

    /// Gives the dump of an ICODE tag the factory's value for each of its chip's lines that the file lacks.
    pub fn complete_icode(&mut self) {
        let Some(chip) = icode::chip_of(self) else { return };
        let shipped = Card::of(&Memory::factory(chip));
        let telling = Vec::from_iter(self.telling_extras().cloned());
        self.extras.retain(|extra| telling.contains(extra) || shipped.extra(&extra.0).is_some());
        let lacking = Vec::from_iter(shipped.extras.into_iter().filter(|(key, _)| self.extra(key).is_none()));
        if !lacking.is_empty() {
            let keys = Vec::from_iter(lacking.iter().map(|(key, _)| key.as_str())).join(", ");
            self.notes.push(format!("the file lacks these, so they are the factory's: {keys}"));
        }
        self.extras.extend(lacking);
    }

    /// What it has beside its blocks that `memory` does not hold.
    pub fn left_out_of(&self, memory: &Memory) -> Vec<String> {
        let mut held = Card::of(memory);
        if has_nfc_counter(memory) {
            held.extras.extend((0..NFC_COUNTER).map(|counter| (tearing_key(counter), NOT_TORN.into())));
        }
        if let Some(pack) = self.old_pack(memory) {
            held.extras.push(("PACK".into(), hex(&memory.bytes()[pack])));
        }
        self.lacking_in(&held)
    }

    /// Where `memory` keeps PACK, if this dump has it in its header, as a Proxmark3's older ones do.
    pub fn old_pack(&self, memory: &Memory) -> Option<std::ops::Range<usize>> {
        let (chip, length) = (memory.chip(), parse_hex(self.extra("PACK")?).ok()?.len());
        let page = (0..memory.blocks()).find(|&page| chip.role(page) == Some("PACK"))?;
        let start = page * memory.block_size();
        (length <= memory.block_size()).then_some(start..start + length)
    }
}

/// An extra as `width` bytes of `region`, if it fits.
fn parse_part(region: &Region, value: &str, width: usize) -> Option<Vec<u8>> {
    let bytes = match spelling(region) {
        Spelling::Hex => parse_hex(value).ok()?,
        Spelling::Reversed => parse_hex(value).ok()?.into_iter().rev().collect(),
        Spelling::Truth => vec![value.parse::<bool>().ok()?.into()],
        Spelling::Decimal => {
            let count: u64 = value.parse().ok()?;
            Some(count.to_le_bytes()[..width].to_vec()).filter(|bytes| number(bytes) == count)?
        }
    };
    (bytes.len() == width).then_some(bytes)
}

/// The state that no other tool's dump has a place for, where it is not the factory's.
pub(super) fn hidden(memory: &Memory) -> Vec<String> {
    let is_vicinity = memory.chip().layout() == Layout::Vicinity;
    let has_place = |region: &Region| {
        let name = &region.name;
        !keys(region).is_empty() || identity::REGIONS.contains(name) || is_vicinity && VICINITY.contains(name)
    };
    let changed = fields::differing(memory, &Memory::factory(memory.chip()));
    changed.into_iter().filter(|region| !has_place(region)).map(|region| region.title.into()).collect()
}
