//! The UID in block 0, and the ATQA, SAKs and ATS that are stored beside the blocks.

use crate::behaviour::Fact;
use crate::layers::iso14443_4::ats::{self, Ats};
use crate::layers::type_a::Identity;
use crate::layers::type_a::activation::SAK_INCOMPLETE;
use crate::layers::type_a::identity::{
    Chosen, DOUBLE_SIZE, HasChosen, Introduction, store_levels, stored_levels, uid_of,
};
use crate::words::hex;
use crate::{Form, Memory, Region};

pub(super) const SHIPPED: Identity = Identity { atqa: [0x44, 0x03], sak: 0x20 };
/// Frames of up to 32 bytes, 106 kbit/s only, a frame waiting time of 77 ms, a CID and no NAD.
const SHIPPED_ATS: [u8; 5] = [0x05, 0x72, 0x80, 0x80, 0x02];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Registers {
    chosen: Chosen,
    cascade_sak: u8,
    ats: [u8; ats::LONGEST],
}

impl Default for Registers {
    fn default() -> Self {
        let ats = std::array::from_fn(|at| SHIPPED_ATS.get(at).copied().unwrap_or(0));
        Registers { chosen: Chosen { uid_length: DOUBLE_SIZE, identity: SHIPPED }, cascade_sak: SAK_INCOMPLETE, ats }
    }
}

impl HasChosen for Registers {
    fn chosen(&self) -> &Chosen {
        &self.chosen
    }

    fn chosen_mut(&mut self) -> &mut Chosen {
        &mut self.chosen
    }
}

pub(super) const REGIONS: &[Region] = &[
    Region::view(Region::UID, "the UID", |memory| uid_of(&introduction(memory).levels)).set_by(set_uid),
    Registers::UID_LENGTH,
    Registers::ATQA,
    Registers::SAK,
    Region::view("cascade-sak", "the SAK of the earlier levels", |memory| vec![get(memory).cascade_sak])
        .set_by(|memory, bytes| get_mut(memory).cascade_sak = bytes[0])
        .optional(Form::Bytes, "a SAK"),
    Region::view("ats", "the ATS", |memory| get(memory).ats.to_vec())
        .set_by(|memory, bytes| get_mut(memory).ats.copy_from_slice(bytes))
        .checked_by(|_, bytes| Ats::parse(bytes).map(drop))
        .optional(Form::Sized, "an ATS"),
];

fn get(memory: &Memory) -> &Registers {
    memory.registers()
}

fn get_mut(memory: &mut Memory) -> &mut Registers {
    memory.registers_mut()
}

pub(super) fn introduction(memory: &Memory) -> Introduction {
    let Registers { chosen, cascade_sak, .. } = get(memory);
    let levels = stored_levels(memory, chosen.uid_length);
    Introduction { identity: chosen.identity, levels, cascade_sak: *cascade_sak }
}

pub(super) fn ats(memory: &Memory) -> Ats<'_> {
    Ats::parse(&get(memory).ats).expect("its region takes no other")
}

pub(super) fn facts(memory: &Memory) -> Vec<Fact> {
    let mut facts = get(memory).chosen.facts();
    facts.push(("ATS", hex(ats(memory).bytes())));
    facts
}

fn set_uid(memory: &mut Memory, uid: &[u8]) {
    if get_mut(memory).chosen.resize(uid.len()) {
        let first_block = memory.cells(0..1);
        memory.bytes_mut()[first_block].fill(0);
    }
    store_levels(memory, uid);
}
