//! Maxim's MAX66140. `docs/max66140.md` says what each of its commands rests on, since the datasheet is abridged.

mod commands;
mod mac;
mod protection;
mod registers;
mod words;

pub use commands::{MAKER, NO_BUFFER, code};
pub use mac::{Mac, Page, Secret, computed_secret, copy_mac, page_mac};
pub use protection::{Protection, is_afi_locked, is_dsfid_locked, is_locked};
pub use registers::{Registers, crc8, is_damaged};

use crate::behaviour::{Behaviour, Fact, Geometry, Origin, Protocol};
use crate::layers::iso15693::regions;
use crate::layers::iso15693::vicc::Vicc;
use crate::layers::iso15693::words::VicinityNamer;
use crate::layers::type_a::Identity;
use crate::words::Namer;
use crate::{Family, Layout, Memory, Region};
use protection::{PROTECTION_BLOCK, REGISTER_BLOCK};
use registers::{BLOCK_SIZE, BLOCKS};
use std::ops::Range;

pub(crate) struct Max66140;

impl Behaviour for Max66140 {
    fn family(&self) -> Family {
        Family::Max66140
    }

    fn geometry(&self) -> Geometry {
        Geometry { layout: Layout::Vicinity, blocks: BLOCKS, block_size: BLOCK_SIZE, user_blocks: 0..REGISTER_BLOCK }
    }

    fn identity(&self) -> Option<Identity> {
        None
    }

    fn ship(&self, _: &mut [u8]) -> Box<dyn crate::registers::Registers> {
        Box::new(registers::State::default())
    }

    fn regions(&self) -> &'static [Region] {
        registers::REGIONS
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        match block {
            REGISTER_BLOCK => Some("user bytes, AFI, DSFID"),
            PROTECTION_BLOCK => Some("page protection, locks"),
            _ => None,
        }
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        Vec::new()
    }

    fn is_locked(&self, memory: &Memory, block: usize) -> bool {
        is_locked(memory, block)
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Vicc::power_up(commands::Buffer::default())
    }

    fn namer(&self) -> Box<dyn Namer> {
        VicinityNamer::with(words::CUSTOM)
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        [regions::facts(memory), words::facts(memory)].concat()
    }

    fn block_fact(&self, memory: &Memory, block: usize) -> Option<String> {
        let damage = if is_damaged(memory, block) { ", fails its CRC-8" } else { "" };
        Some(format!("counter {}{damage}", registers::get(memory).counters.get(block)?))
    }

    fn renew_checks(&self, memory: &mut Memory) {
        let crcs = Vec::from_iter(memory.bytes().chunks(BLOCK_SIZE).map(crc8));
        registers::get_mut(memory).crcs.copy_from_slice(&crcs);
    }

    fn adopt(&self, _: &mut Memory, origin: Origin) -> Vec<String> {
        let note = "no dump holds the secret or the write counters; the tag has the factory's";
        Vec::from_iter((origin == Origin::SameChip).then(|| note.into()))
    }
}
