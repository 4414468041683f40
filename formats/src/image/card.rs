//! A tag as other tools' dumps describe it: what a reader can learn of it, whatever its chip.

use std::collections::BTreeSet;
use std::ops::Range;

use tagcore_model::iso15693::{self, Registers};
use tagcore_model::{Chip, Layout, Memory};

use crate::text::{block_list, hex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Pages of four bytes, the first three with the UID.
    Type2,
    Classic,
    Vicinity,
    /// Bytes in which no UID can be found.
    Unknown,
}

impl Kind {
    /// The kind of a chip's dumps.
    pub fn of(chip: Chip) -> Self {
        match chip.layout() {
            Layout::Type2 => Kind::Type2,
            Layout::Classic => Kind::Classic,
            Layout::Vicinity => Kind::Vicinity,
            // No tool has a form for any other memory, so it is written as bare blocks.
            _ => Kind::Unknown,
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Kind::Type2 => "a Type 2 tag",
            Kind::Classic => "a MIFARE Classic",
            Kind::Vicinity => "an ISO 15693 tag",
            Kind::Unknown => "an unknown tag",
        }
    }
}

/// The bytes in a Type 2 tag's page.
pub(super) const PAGE: usize = 4;
pub(super) const CLASSIC_SIZES: [usize; 4] = [320, 1024, 2048, 4096];
pub(super) const VERSION: &str = "Mifare version";
pub(super) const SIGNATURE: &str = "Signature";
pub(super) const ATTEMPTS: &str = "Failed authentication attempts";

pub(super) fn counter_key(index: usize) -> String {
    format!("Counter {index}")
}

pub(super) fn tearing_key(index: usize) -> String {
    format!("Tearing {index}")
}

/// Why a file cannot be the whole of the chip that it names. It is loaded only into a chip that the user chooses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Damage {
    pub chip: Chip,
    /// The line of a text file.
    pub line: Option<usize>,
    pub cause: String,
}

impl Damage {
    pub fn advice(&self) -> String {
        format!("{}; mend the file, or give --chip to load it as it is", self.cause)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Card {
    pub kind: Kind,
    /// What the file calls the product.
    pub label: Option<String>,
    /// As it is printed on a tag.
    pub uid: Vec<u8>,
    /// Zero if the file does not tell.
    pub block_size: usize,
    pub bytes: Vec<u8>,
    /// The bytes that the tool could not read. They are zero.
    pub unread: BTreeSet<usize>,
    pub registers: Registers,
    /// What else the file says, under a Flipper's names and in its spelling.
    pub extras: Vec<(String, String)>,
    pub damage: Option<Damage>,
}

impl Card {
    /// The UID of a Type A tag is taken from its blocks.
    pub fn new(kind: Kind, block_size: usize, bytes: &[u8]) -> Self {
        let uid = match (kind, bytes) {
            (Kind::Type2, [a, b, c, _, d, e, f, g, ..]) => vec![*a, *b, *c, *d, *e, *f, *g],
            (Kind::Classic, [a, b, c, d, bcc, ..]) if a ^ b ^ c ^ d == *bcc => bytes[..4].to_vec(),
            (Kind::Classic, [_, _, _, _, _, _, _, ..]) => bytes[..7].to_vec(),
            _ => Vec::new(),
        };
        let (bytes, registers) = (bytes.to_vec(), Registers::default());
        Card {
            kind,
            label: None,
            uid,
            block_size,
            bytes,
            unread: BTreeSet::new(),
            registers,
            extras: Vec::new(),
            damage: None,
        }
    }

    /// Refuses a size that no tag of its kind has, and a UID that contradicts the blocks.
    pub fn checked(mut self, uid: Option<Vec<u8>>) -> Result<Self, String> {
        let (blocks, size) = (self.blocks(), self.block_size);
        match self.kind {
            Kind::Type2 if !(4..=1024).contains(&blocks) => {
                return Err(format!("a Type 2 tag has 4 to 1024 pages, not {blocks}"));
            }
            Kind::Classic if !CLASSIC_SIZES.contains(&self.bytes.len()) => {
                return Err(format!("a MIFARE Classic has 20, 64, 128 or 256 blocks, not {blocks}"));
            }
            Kind::Vicinity if !(1..=256).contains(&blocks) || size > 32 => {
                return Err(format!("an ISO 15693 tag has 1 to 256 blocks of 1 to 32 bytes, not {blocks} of {size}"));
            }
            _ => {}
        }
        let Some(uid) = uid else { return Ok(self) };
        let in_blocks = match self.kind {
            Kind::Vicinity if uid.len() != 8 => return Err(format!("its UID needs 8 bytes, not {}", uid.len())),
            Kind::Classic if matches!(uid.len(), 4 | 7) && self.unread.contains(&0) => true,
            Kind::Classic => matches!(uid.len(), 4 | 7) && self.bytes.starts_with(&uid),
            Kind::Type2 => uid == self.uid || uid.len() == 7 && self.unread.contains(&0),
            _ => true,
        };
        if !in_blocks {
            return Err(format!(
                "its UID is {}, and its blocks hold {}; make the two agree",
                hex(&uid),
                hex(&self.uid)
            ));
        }
        self.uid = uid;
        Ok(self)
    }

    pub fn blocks(&self) -> usize {
        self.bytes.len().checked_div(self.block_size).unwrap_or(0)
    }

    pub fn rows(&self) -> std::slice::Chunks<'_, u8> {
        self.bytes.chunks(if self.block_size == 0 { 4 } else { self.block_size })
    }

    pub fn extra(&self, key: &str) -> Option<&str> {
        self.extras.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }

    /// The extras that say something.
    pub fn telling_extras(&self) -> impl Iterator<Item = &(String, String)> {
        let is_blank =
            |value: &str| matches!(value, "false" | "Default") || value.chars().all(|c| c == '0' || c == ' ');
        self.extras.iter().filter(move |(_, value)| !is_blank(value))
    }

    /// What it has beside its blocks that `other` lacks.
    pub fn lacking_in(&self, other: &Card) -> Vec<String> {
        let (ours, theirs, is_vicinity) = (&self.registers, &other.registers, self.kind == Kind::Vicinity);
        let locks = |card: &Card| card.registers.locked[..self.blocks().min(iso15693::MOST_BLOCKS)].to_vec();
        let has_uids = is_vicinity || self.kind != Kind::Unknown && other.kind != Kind::Unknown;
        let has_odd_blocks = self.kind != Kind::Classic && ![0, PAGE].contains(&self.block_size);
        let parts = [
            ("the UID", has_uids && self.uid != other.uid),
            ("the block size", has_odd_blocks && other.block_size == 0),
            ("the AFI", is_vicinity && (ours.afi, ours.afi_locked) != (theirs.afi, theirs.afi_locked)),
            ("the DSFID", is_vicinity && (ours.dsfid, ours.dsfid_locked) != (theirs.dsfid, theirs.dsfid_locked)),
            ("the IC reference", is_vicinity && ours.ic_reference != theirs.ic_reference),
            ("the blocks' locks", is_vicinity && locks(self) != locks(other)),
        ];
        let parts = parts.into_iter().filter(|(_, is_lost)| *is_lost).map(|(name, _)| name.to_owned());
        let extras = self.telling_extras().filter(|extra| !other.extras.contains(extra));
        parts.chain(extras.map(|(key, _)| key.escape_debug().to_string())).collect()
    }

    pub fn unread_note(&self) -> Option<String> {
        let blocks = BTreeSet::from_iter(self.unread.iter().map(|at| at / self.block_size));
        (!blocks.is_empty()).then(|| format!("what was not read of {} is taken as zero", block_list(blocks)))
    }
}

pub(super) fn is_secret(key: &str) -> bool {
    ["password", "key", "pack"].iter().any(|word| key.to_lowercase().contains(word))
}

/// Whether these are whole pages that start with a UID and both its BCCs.
pub(super) fn is_type_2(bytes: &[u8]) -> bool {
    (16..=4096).contains(&bytes.len()) && bytes.len().is_multiple_of(PAGE) && first_wrong_bcc(bytes).is_none()
}

/// The place of the first BCC in a Type 2 tag's first three pages that contradicts the UID, and its right value.
pub(super) fn first_wrong_bcc(pages: &[u8]) -> Option<(usize, u8)> {
    const CASCADE_TAG: u8 = 0x88;
    let bcc = |start: u8, range: Range<usize>| (range.end, pages[range].iter().fold(start, |sum, byte| sum ^ byte));
    [bcc(CASCADE_TAG, 0..3), bcc(0, 4..8)].into_iter().find(|(at, due)| pages[*at] != *due)
}

/// Where a Type A tag's check bytes contradict its UID, in words.
pub(super) fn wrong_bcc(memory: &Memory) -> Option<String> {
    let mut sound = memory.clone();
    sound.set_uid(&memory.uid()).ok()?;
    let at = sound.bytes().iter().zip(memory.bytes()).position(|(due, found)| due != found)?;
    let (block, byte) = (at / memory.block_size(), at % memory.block_size());
    Some(format!("byte {byte} of block {block:02X}h is {:02X}h and not {:02X}h", memory.bytes()[at], sound.bytes()[at]))
}
