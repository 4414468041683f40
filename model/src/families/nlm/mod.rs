//! Infineon's NLM0011 and NLM0010, from their datasheet.

mod commands;
mod curve;
mod ecc;
mod layout;
pub(crate) mod lighting;
mod words;

pub use commands::{MAKER, WRITE_BYTE};
pub use curve::why_unsupported;
pub use layout::{CODE_BLOCKS, area_2, is_afi_locked, is_locked};
pub use lighting::{CLOCK_HZ, Counters, Point, Pwm, Settings};

use crate::behaviour::{Behaviour, Fact, Geometry, Protocol};
use crate::layers::iso15693::regions;
use crate::layers::iso15693::vicc::Vicc;
use crate::layers::iso15693::words::VicinityNamer;
use crate::layers::type_a::Identity;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Family, Layout, Memory, Region};
use layout::{AFI, LOCKS, UID};
use std::ops::Range;

const BLOCK_SIZE: usize = 4;

/// Everything lies in the blocks. The UID is stored low byte first.
const REGIONS: &[Region] = &[
    Region::view(Region::UID, "the UID", |memory| memory.bytes()[UID].iter().rev().copied().collect()).set_by(
        |memory, uid| {
            memory.bytes_mut()[UID].copy_from_slice(uid);
            memory.bytes_mut()[UID].reverse();
        },
    ),
    Region::view(regions::AFI, "the AFI", |memory| vec![memory.bytes()[AFI]])
        .set_by(|memory, bytes| memory.bytes_mut()[AFI] = bytes[0]),
    Region::view(regions::AFI_LOCKED, "the AFI's lock", |memory| vec![is_afi_locked(memory).into()]),
];

/// What sets the two chips apart on the air.
pub(crate) struct Nlm {
    /// The lock block as it ships.
    pub shipped_locks: u32,
}

impl Behaviour for Nlm {
    fn family(&self) -> Family {
        Family::Nlm
    }

    fn geometry(&self) -> Geometry {
        Geometry { layout: Layout::Vicinity, blocks: LOCKS + 1, block_size: BLOCK_SIZE, user_blocks: 0x04..0x09 }
    }

    fn identity(&self) -> Option<Identity> {
        None
    }

    fn ship(&self, blocks: &mut [u8]) -> Box<dyn Registers> {
        for (index, block) in blocks.chunks_mut(BLOCK_SIZE).enumerate() {
            block.copy_from_slice(&layout::shipped_block(index, self.shipped_locks).to_le_bytes());
        }
        Box::new(())
    }

    fn regions(&self) -> &'static [Region] {
        REGIONS
    }

    fn role(&self, block: usize) -> Option<&'static str> {
        layout::role(block)
    }

    fn secret_bytes(&self) -> Vec<Range<usize>> {
        CODE_BLOCKS.map(|block| BLOCK_SIZE * block..BLOCK_SIZE * (block + 1)).into()
    }

    fn is_locked(&self, memory: &Memory, block: usize) -> bool {
        is_locked(memory, block)
    }

    fn power_up(&self, _: &Memory) -> Box<dyn Protocol> {
        Vicc::power_up(commands::Access::default())
    }

    fn namer(&self) -> Box<dyn Namer> {
        VicinityNamer::with(words::CUSTOM)
    }

    fn facts(&self, memory: &Memory) -> Vec<Fact> {
        [regions::facts(memory), words::facts(memory)].concat()
    }

    fn why_no_ndef(&self) -> Option<&'static str> {
        Some("keeps its PWM where NDEF's capability container would be")
    }
}
