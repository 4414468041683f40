//! Frames and states in words, from the families that know them.

use crate::behaviour::{Fact, Origin};
use crate::words::{Namer, Words};
use crate::{Air, Chip, Frame, Memory};

/// Names the frames between a reader and the tags in its field.
#[derive(Debug)]
pub struct Conversation {
    /// Until this is known, a request's CRC decides.
    air: Option<Air>,
    /// One for each family. The first that knows a request names it.
    namers: Vec<(Air, Box<dyn Namer>)>,
}

impl Conversation {
    /// With no `chips`, the tags may be of any chip.
    pub fn with(chips: &[Chip]) -> Self {
        // A custom command of ISO/IEC 15693 carries its maker's code, so its name holds whatever is in the field.
        let others = Chip::ALL.iter().filter(|chip| chips.is_empty() || chip.air() == Air::Iso15693);
        let mut families = Vec::new();
        let mut namers = Vec::new();
        for chip in chips.iter().chain(others) {
            if !families.contains(&chip.family()) {
                families.push(chip.family());
                namers.push((chip.air(), chip.record().behaviour.namer()));
            }
        }
        Conversation { air: chips.first().map(|chip| chip.air()), namers }
    }

    /// With these tags, whose keys then decipher their own frames.
    pub fn of(tags: &[Memory]) -> Self {
        let mut conversation = Conversation::with(&Vec::from_iter(tags.iter().map(Memory::chip)));
        for (_, namer) in &mut conversation.namers {
            tags.iter().for_each(|tag| namer.meet(tag));
        }
        conversation
    }

    /// Names the next request, and its answer if exactly one came.
    pub fn name(&mut self, request: &Frame, answer: Option<&Frame>) -> Words {
        if self.air.is_none() && (request.is_eof() || request.payload(Air::Iso15693).is_some()) {
            self.air = Some(Air::Iso15693);
        }
        let air = self.air.unwrap_or(Air::TypeA);
        let namers = self.namers.iter_mut().filter(|(theirs, _)| *theirs == air);
        let mut named = Vec::from_iter(namers.map(|(_, namer)| namer.name(request, answer)));
        named.swap_remove(named.iter().position(|words| words.is_known).unwrap_or(0))
    }
}

/// What tagcore's other crates ask. It may change in any release.
#[doc(hidden)]
impl Memory {
    /// The state in words. They give away no secret.
    pub fn facts(&self) -> Vec<Fact> {
        self.chip().record().behaviour.facts(self)
    }

    /// What in this state may trouble a real reader, a sentence each.
    pub fn warnings(&self) -> Vec<String> {
        self.chip().record().behaviour.warnings(self)
    }

    /// What the chip keeps about a block beside its bytes, in words.
    pub fn block_fact(&self, block: usize) -> Option<String> {
        self.chip().record().behaviour.block_fact(self, block)
    }

    /// Finishes a memory that was filled from a dump. Returns what its user should know, a sentence each.
    pub fn adopt(&mut self, origin: Origin) -> Vec<String> {
        self.chip().record().behaviour.adopt(self, origin)
    }
}
