//! The UID in block 0, and the ATQA and SAK that are stored beside the blocks.

use crate::layers::type_a::identity::{
    Chosen, HasChosen, Introduction, SINGLE_SIZE, levels_of, store_levels, stored_levels,
};
use crate::{Memory, Region};

/// The bytes of block 0 that the longer UID, the SAK and the ATQA take on a new card.
const HEADER_BYTES: usize = 10;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Registers(pub Chosen);

impl HasChosen for Registers {
    fn chosen(&self) -> &Chosen {
        &self.0
    }

    fn chosen_mut(&mut self) -> &mut Chosen {
        &mut self.0
    }
}

pub(super) const REGIONS: &[Region] = &[
    Region::view(Region::UID, "the UID", |memory| uid(memory).to_vec()).set_by(set_uid),
    Registers::UID_LENGTH,
    Registers::ATQA,
    Registers::SAK,
];

pub(super) fn chosen(memory: &Memory) -> &Chosen {
    memory.registers::<Registers>().chosen()
}

fn uid(memory: &Memory) -> &[u8] {
    &memory.bytes()[..chosen(memory).uid_length]
}

/// The bytes of the UID that the cipher takes in.
pub(super) fn cipher_uid(memory: &Memory) -> [u8; SINGLE_SIZE] {
    *uid(memory).last_chunk().expect("no UID is shorter")
}

pub(super) fn introduction(memory: &Memory) -> Introduction {
    let uid = uid(memory);
    let levels = if uid.len() == SINGLE_SIZE { stored_levels(memory, SINGLE_SIZE) } else { levels_of(uid) };
    Introduction::new(chosen(memory).identity, levels)
}

/// Lays out the start of block 0 as on a new card, all but the UID: the SAK and the ATQA follow it, and its BCC.
pub(super) fn ship(Chosen { uid_length, identity }: &Chosen, bytes: &mut [u8]) {
    let after = uid_length + usize::from(*uid_length == SINGLE_SIZE);
    let rest = [identity.sak, identity.atqa[0], identity.atqa[1]];
    bytes[..HEADER_BYTES].fill(0);
    bytes[after..after + rest.len()].copy_from_slice(&rest);
}

fn set_uid(memory: &mut Memory, uid: &[u8]) {
    if memory.registers_mut::<Registers>().chosen_mut().resize(uid.len()) {
        ship(&chosen(memory).clone(), memory.bytes_mut());
    }
    if uid.len() == SINGLE_SIZE {
        store_levels(memory, uid);
    } else {
        memory.bytes_mut()[..uid.len()].copy_from_slice(uid);
    }
}
