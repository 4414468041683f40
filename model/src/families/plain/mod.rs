//! The plain ISO/IEC 15693 tag: every memory command of the standard, and nothing else.

mod commands;
pub mod registers;

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol};
use crate::layers::iso15693::regions;
use crate::layers::iso15693::vicc::Vicc;
use crate::layers::iso15693::words::{Custom, VicinityNamer};
use crate::layers::type_a::Identity;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Layout, Memory, Region};
use std::ops::Range;

const DEFAULT_BLOCKS: usize = 28;

pub(crate) struct Plain;

impl Behaviour for Plain {
    fn family(&self) -> Family {
        Family::Iso15693
    }

    fn geometry(&self) -> Geometry {
        Geometry { layout: Layout::Vicinity, blocks: DEFAULT_BLOCKS, block_size: 4, user_blocks: 0..DEFAULT_BLOCKS }
    }

    fn identity(&self) -> Option<Identity> {
        None
    }

    fn ship(&self, _: &mut [u8]) -> Box<dyn Registers> {
        Box::new(registers::State::default())
    }

    fn regions(&self) -> &'static [Region] {
        registers::REGIONS
    }

    fn role(&self, _: usize) -> Option<&'static str> {
        None
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        Vec::new()
    }

    fn is_locked(&self, memory: &Memory, block: usize) -> bool {
        registers::get(memory).locked[block]
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Vicc::power_up(commands::Session)
    }

    fn namer(&self) -> Box<dyn Namer> {
        VicinityNamer::with(Custom::NONE)
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        let mut facts = vec![("Blocks", format!("{} of {} bytes", memory.blocks(), memory.block_size()))];
        facts.extend(regions::facts(memory));
        facts
    }
}
