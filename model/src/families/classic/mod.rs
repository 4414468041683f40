//! MIFARE Mini, Classic 1K and Classic 4K, after NXP's MF1S50 and MF1S70.

mod access;
mod commands;
pub mod crypto1;
mod identity;
mod layout;
mod words;

pub use access::has_sound_access_bits;
pub use layout::{parse_value, trailer_of, value_block};

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol, set_or_shipped};
use crate::layers::type_a::Identity;
use crate::layers::type_a::identity::{Chosen, DOUBLE_SIZE, SINGLE_SIZE};
use crate::layers::type_a::picc::Picc;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Layout, Memory, Region};
use layout::{BLOCK_SIZE, KEYS};
use std::ops::Range;

/// What sets one MIFARE Classic apart from another.
pub(crate) struct Classic {
    pub blocks: usize,
    pub identity: Identity,
}

impl Behaviour for Classic {
    fn family(&self) -> Family {
        Family::Classic
    }

    fn geometry(&self) -> Geometry {
        Geometry { layout: Layout::Classic, blocks: self.blocks, block_size: BLOCK_SIZE, user_blocks: 1..self.blocks }
    }

    fn identity(&self) -> Option<Identity> {
        Some(self.identity)
    }

    fn ship(&self, blocks: &mut [u8]) -> Box<dyn Registers> {
        let chosen = Chosen { uid_length: SINGLE_SIZE, identity: self.identity };
        identity::ship(&chosen, blocks);
        layout::ship(blocks);
        Box::new(identity::Registers(chosen))
    }

    fn regions(&self) -> &'static [Region] {
        identity::REGIONS
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        match u8::try_from(block).ok()? {
            0 => Some("UID, BCC, manufacturer data"),
            block => (block == trailer_of(block)).then_some("key A, access bits, key B"),
        }
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        layout::trailers(self.blocks).flat_map(|at| KEYS.map(|key| at + key.start..at + key.end)).collect()
    }

    fn is_locked(&self, _: &Memory, block: usize) -> bool {
        block == 0
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Picc::power_up(commands::Session::new())
    }

    fn namer(&self) -> Box<dyn Namer> {
        Box::new(words::ClassicNamer::default())
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        let mut facts = identity::chosen(memory).facts();
        facts.push(("Keys", set_or_shipped(memory).into()));
        facts
    }

    fn uid_lengths(&self) -> Option<&'static [usize]> {
        Some(&[SINGLE_SIZE, DOUBLE_SIZE])
    }

    fn nonce_length(&self) -> Option<usize> {
        Some(commands::FIRST_NONCE.len())
    }

    fn why_no_ndef(&self) -> Option<&'static str> {
        Some("is no NFC Forum tag; choose a Type 2 chip")
    }
}
