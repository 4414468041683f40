//! What the jobs need to know of a family of cards.

use tagcore_formats::Error;
use tagcore_model::{Chip, Family, Memory};

use super::case::{Case, WriteTrial};
use super::content::Content;
use super::session::Session;

/// What a selected tag shows of itself, without a key and without a write.
pub(super) enum Sighting {
    /// It has a UID of four bytes, and this SAK.
    Sak(u8),
    /// It speaks ISO/IEC 14443-4.
    Ats,
    /// It answers a request for 3DES authentication.
    TripleDes,
    /// It lets `count` pages be read, of which these are the first four.
    Pages { uid: Vec<u8>, first: [u8; 16], count: usize },
}

/// Why a tag is taken for a chip, from the weakest reason to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    /// It has no more than every Type 2 tag has.
    NothingMore,
    /// It has the capability container that the chip ships with.
    CapabilityContainer,
    /// It has the chip's number of pages.
    Size,
    /// It shows something that only this chip does.
    Mark,
}

/// The chips of a family of the model.
pub(super) fn chips_of(family: Family) -> impl Iterator<Item = Chip> {
    Chip::ALL.iter().copied().filter(move |chip| chip.family() == family)
}

pub(super) trait CardFamily: Sync {
    /// The chip of this family that a tag seems to be.
    fn recognise(&self, sighting: &Sighting) -> Option<(Evidence, Chip)>;

    /// Reads the selected tag. The keys tried are the user's, those of a `hint` of the same chip, and the factory's.
    fn read(&self, session: &mut Session, content: &mut Content, hint: Option<&Memory>) -> Result<(), Error>;

    /// What a dump cannot have of this tag, beyond unread blocks and keys.
    fn dump_warnings(&self, tag: &Content) -> Vec<String>;

    /// The blocks that a reader can write and that are not the user's, in an order in which none locks out a later one.
    fn service_blocks(&self, chip: Chip) -> Vec<u8>;

    /// Whether `block` must be written for the tag to hold what is `wanted`.
    fn differs(&self, tag: &Content, wanted: &Memory, block: u8) -> bool;

    /// Why a block cannot be made what is `wanted`, as far as that shows before any write.
    fn obstacle(&self, tag: &Content, wanted: &Memory, block: u8) -> Option<&'static str>;

    /// What no write can give a tag of this image.
    fn write_warnings(&self, wanted: &Memory) -> Vec<String>;

    /// Takes the selected tag to where it accepts writes.
    fn open(&self, session: &mut Session, tag: &Content) -> Result<(), Error>;

    fn write(&self, session: &mut Session, tag: &Content, block: u8, data: &[u8]) -> Result<(), Error>;

    /// Cases that read all of the tag. They use the keys that it is `expected` to have, or else those that it accepted.
    fn read_cases(&self, tag: &Content, expected: Option<&Memory>) -> Vec<Case>;

    /// How to give a user block the content `other`, and then its own again.
    fn write_trial(&self, tag: &Content, block: u8, other: &[u8]) -> WriteTrial;
}
