//! What every family of chips provides.

use crate::eeprom::Eeprom;
use crate::layers::type_a::Identity;
use crate::nonces::Nonces;
use crate::registers::Registers;
use crate::words::Namer;
use crate::{Answer, Family, Frame, Memory, Region};
use dyn_clone::DynClone;
use std::fmt::Debug;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// How a chip's memory is organised. It decides the form of its dumps, and where an NDEF message lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// An NFC Forum Type 2 tag: pages of four bytes, the first three with the UID.
    Type2,
    /// MIFARE Classic's sectors.
    Classic,
    /// An NFC Forum Type 4 tag: a block with the UID, and then the NDEF file.
    Type4,
    /// The blocks of ISO/IEC 15693.
    Vicinity,
}

/// The blocks of a chip.
pub(crate) struct Geometry {
    pub layout: Layout,
    pub blocks: usize,
    pub block_size: usize,
    pub user_blocks: Range<usize>,
}

/// A heading, and one line on a chip's state.
pub type Fact = (&'static str, String);

/// Whose dump a memory was filled from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// That of a chip like this one.
    SameChip,
    /// That of another chip, whose service bytes mean something else.
    OtherChip,
}

/// A family. Each chip's row holds one value of its family's type, with that chip's sizes and features.
pub(crate) trait Behaviour: Sync {
    fn family(&self) -> Family;

    fn geometry(&self) -> Geometry;

    /// A Type A chip's ATQA and SAK, as it ships. `None` in ISO/IEC 15693.
    fn identity(&self) -> Option<Identity>;

    /// Fills in the factory's content of the `blocks`, which are zero, and returns that of what lies outside them. The
    /// UID is stored afterwards.
    fn ship(&self, blocks: &mut [u8]) -> Box<dyn Registers>;

    /// The named regions of state. One of them is `uid`. Images list them in this order.
    fn regions(&self) -> &'static [Region];

    /// What a block is for, unless it is the user's.
    fn role(&self, block: usize) -> Option<&'static str>;

    /// The bytes of the blocks that hold passwords, access codes or keys.
    fn secret_bytes(&self) -> Vec<Range<usize>>;

    /// Whether a block that the chip has refuses every write.
    fn is_locked(&self, memory: &Memory, block: usize) -> bool;

    /// The protocol state machine, as the field comes.
    fn power_up(&self, memory: &Memory) -> Box<dyn Protocol>;

    /// What names the frames of one conversation.
    fn namer(&self) -> Box<dyn Namer>;

    /// The state in words, for `image show`. They give away no secret.
    fn facts(&self, memory: &Memory) -> Vec<Fact>;

    /// What the chip keeps about a block beside its bytes, in words.
    fn block_fact(&self, _memory: &Memory, _block: usize) -> Option<String> {
        None
    }

    /// Renews whatever the chip works out from its blocks and stores with them.
    fn renew_checks(&self, _memory: &mut Memory) {}

    /// Finishes a memory that was filled from a dump. Returns what its user should know, a sentence each.
    fn adopt(&self, _memory: &mut Memory, _origin: Origin) -> Vec<String> {
        Vec::new()
    }

    /// The lengths that its UID may have, if there is a choice.
    fn uid_lengths(&self) -> Option<&'static [usize]> {
        None
    }

    /// The bytes in one of its random numbers, if it draws any.
    fn nonce_length(&self) -> Option<usize> {
        None
    }

    /// What in this state may trouble a real reader, a sentence each.
    fn warnings(&self, _memory: &Memory) -> Vec<String> {
        Vec::new()
    }

    /// Why the chip can hold no NDEF message, if it cannot: the rest of a sentence that starts with its name.
    fn why_no_ndef(&self) -> Option<&'static str> {
        None
    }
}

/// All that a chip forgets with the field.
pub(crate) trait Protocol: DynClone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Carries out a request. `None` is silence.
    fn receive(&mut self, request: &Frame, eeprom: &mut Eeprom, nonces: &mut Nonces) -> Option<Answer>;

    /// The datasheet's name for the state.
    fn state_name(&self) -> &'static str;

    /// For how many carrier periods without a field the tag would remember that it is quiet.
    fn persistence(&self) -> u64 {
        0
    }

    /// Follows power-up if the field is back within a [`persistence`](Protocol::persistence) of this length.
    fn persist(&mut self, _persistence: u64) {}
}

dyn_clone::clone_trait_object!(Protocol);

/// Whether the chip's secrets are the factory's, in words.
pub(crate) fn set_or_shipped(memory: &Memory) -> &'static str {
    if memory.holds_secret() { "set" } else { "as shipped" }
}
