//! ICODE SLIX, SLIX-L and SLIX2, after NXP's SL2S2002.

mod alarm;
mod blocks;
mod code;
mod commands;
mod passwords;
mod registers;
pub(crate) mod variant;
mod words;

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol};
use crate::layers::iso15693::vicc::Vicc;
use crate::layers::iso15693::words::VicinityNamer;
use crate::layers::type_a::Identity;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Layout, Memory, Region};
use std::ops::Range;
use variant::{BLOCK_SIZE, Icode};

impl Behaviour for Icode {
    fn family(&self) -> Family {
        Family::Icode
    }

    fn geometry(&self) -> Geometry {
        let user_blocks = 0..self.counter().unwrap_or(self.blocks);
        Geometry { layout: Layout::Vicinity, blocks: self.blocks, block_size: BLOCK_SIZE, user_blocks }
    }

    fn identity(&self) -> Option<Identity> {
        None
    }

    fn ship(&self, _: &mut [u8]) -> Box<dyn Registers> {
        Box::new(registers::Registers::shipped(self))
    }

    fn regions(&self) -> &'static [Region] {
        registers::regions(self.features)
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        (Some(block) == self.counter()).then_some("counter, its protection")
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        Vec::new()
    }

    fn is_locked(&self, memory: &Memory, block: usize) -> bool {
        registers::get(memory).locked[block]
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Vicc::power_up(commands::Session::new(*self))
    }

    fn namer(&self) -> Box<dyn Namer> {
        VicinityNamer::with(words::CUSTOM)
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        words::facts(self, memory)
    }

    fn nonce_length(&self) -> Option<usize> {
        Some(passwords::FIRST_RANDOM.len())
    }

    fn warnings(&self, memory: &Memory) -> Vec<String> {
        let stored = registers::get(memory);
        let warnings = [
            (stored.destroyed, "the tag is destroyed, and answers nothing"),
            (stored.privacy, "the tag is in privacy, and no inventory finds it until it is given its privacy password"),
        ];
        Vec::from_iter(warnings.into_iter().find_map(|(holds, warning)| holds.then(|| warning.into())))
    }
}
