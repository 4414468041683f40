//! A tag as other tools' dumps describe it: what a reader can learn of it, whatever its chip.

use std::collections::BTreeSet;
use std::ops::Range;

use tagcore_model::card::classic::{has_sound_access_bits, trailer_of};
use tagcore_model::iso15693::{self, Registers};
use tagcore_model::{Chip, Family, Memory, max66140, nlm};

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

/// A Type 2 product: its name on a Flipper, its pages, and the page at which its user memory ends.
pub(super) const TYPE_2: [(&str, usize, usize); 8] = [
    ("Mifare Ultralight", 16, 16),
    ("Mifare Ultralight 11", 20, 16),
    ("Mifare Ultralight 21", 41, 36),
    ("NTAG203", 42, 40),
    ("NTAG213", 45, 40),
    ("Mifare Ultralight C", 48, 40),
    ("NTAG215", 135, 130),
    ("NTAG216", 231, 226),
];
/// An Ultralight C without the four pages of its key, which no command reads.
const KEYLESS_PAGES: usize = 44;
pub(super) const CLASSIC_SIZES: [usize; 4] = [320, 1024, 2048, 4096];
pub(super) const VERSION: &str = "Mifare version";
pub(super) const SIGNATURE: &str = "Signature";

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
        Card { kind, label: None, uid, block_size, bytes, unread: BTreeSet::new(), registers, extras: Vec::new() }
    }

    /// Blocks with nothing around them. Their check bytes and their size tell what they are.
    pub fn bare(bytes: &[u8], block_size: Option<usize>) -> Self {
        let may_be = |size| block_size.is_none_or(|given| given == size);
        let lamp = Memory::from_bytes(Chip::Nlm0011, bytes).ok().filter(|lamp| lamp.uid().starts_with(&[0xE0, 0x05]));
        match lamp {
            _ if may_be(4) && is_type_2(bytes) && !(may_be(16) && is_classic(bytes)) => {
                Card::new(Kind::Type2, 4, bytes)
            }
            Some(lamp) if may_be(4) => Card::of(&lamp),
            _ if may_be(16) && (is_classic(bytes) || block_size.is_some() && CLASSIC_SIZES.contains(&bytes.len())) => {
                Card::new(Kind::Classic, 16, bytes)
            }
            _ => Card::new(Kind::Unknown, block_size.unwrap_or(0), bytes),
        }
    }

    pub fn of(memory: &Memory) -> Self {
        let family = memory.chip().family();
        let kind = match family {
            Family::MoveLean | Family::Move | Family::Ultralight => Kind::Type2,
            Family::Classic => Kind::Classic,
            Family::Iso15693 | Family::Nlm | Family::Max66140 => Kind::Vicinity,
            _ => Kind::Unknown,
        };
        let mut card = Card { uid: memory.uid(), ..Card::new(kind, memory.block_size(), memory.bytes()) };
        let registers = &mut card.registers;
        if let Some(plain) = memory.plain() {
            *registers = plain.clone();
        } else if kind == Kind::Vicinity {
            (registers.afi, registers.dsfid) = iso15693::identifiers(memory);
            let max = memory.max66140();
            let is_locked = if max.is_some() { max66140::is_locked } else { nlm::is_locked };
            (0..memory.blocks()).for_each(|block| registers.locked[block] = is_locked(memory, block));
            registers.ic_reference = max.map_or(registers.ic_reference, |max| max.ic_reference);
            registers.afi_locked =
                if max.is_some() { max66140::is_afi_locked(memory) } else { nlm::is_afi_locked(memory) };
            registers.dsfid_locked = max.is_some() && max66140::is_dsfid_locked(memory);
        }
        card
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

    /// The chip of ours that it is, by its UID and its size.
    pub fn own_chip(&self) -> Option<Chip> {
        let is_nfc = self.bytes.get(12) == Some(&0xE1);
        Some(match (self.kind, &self.uid[..], self.blocks(), self.block_size) {
            (Kind::Type2, [0x05, ..], 0x10, _) => [Chip::Sle66r01l, Chip::Sle66r01ln][usize::from(is_nfc)],
            (Kind::Type2, _, 0x26, _) => [Chip::Sle66r01p, Chip::Sle66r01pn][usize::from(is_nfc)],
            (Kind::Type2, _, 0x10, _) => Chip::Ultralight,
            (Kind::Type2, _, 0x2A, _) => Chip::Ntag203,
            (Kind::Type2, _, KEYLESS_PAGES | 0x30, _) => Chip::UltralightC,
            (Kind::Classic, [_, _, _, _], 0x40, _) => Chip::Mifare1k,
            (Kind::Classic, [_, _, _, _], 0x100, _) => Chip::Mifare4k,
            (Kind::Vicinity, [0xE0, 0x05, 0xB9, ..], 0x12, 4) => Chip::Nlm0011,
            (Kind::Vicinity, [0xE0, 0x05, 0xB1, ..], 0x12, 4) => Chip::Nlm0010,
            (Kind::Vicinity, [0xE0, 0x2B, ..], 0x12, 8) => Chip::Max66140,
            _ => return None,
        })
    }

    /// The Type 2 product that has so many pages.
    pub fn type_2(&self) -> Option<(&'static str, usize, usize)> {
        let pages = if self.blocks() == KEYLESS_PAGES { 0x30 } else { self.blocks() };
        TYPE_2.into_iter().find(|(_, count, _)| self.kind == Kind::Type2 && *count == pages)
    }

    /// The pages of a Type 2 tag that are the user's.
    pub fn user_pages(&self) -> Range<usize> {
        let own = self.own_chip().map(|chip| chip.user_blocks().end);
        4..own.or(self.type_2().map(|(.., end)| end)).unwrap_or(self.blocks())
    }

    pub fn product(&self) -> String {
        let is_ntag = self.extra(VERSION).is_some_and(|version| version.starts_with("00 04 04"));
        match (self.own_chip(), &self.label, self.type_2()) {
            (Some(chip), ..) => chip.product().into(),
            (_, Some(label), _) => label.clone(),
            (_, _, Some((_, 20, _))) if is_ntag => "NTAG210".into(),
            (_, _, Some((_, 41, _))) if is_ntag => "NTAG212".into(),
            (_, _, Some((name, ..))) => name.into(),
            _ => match self.kind {
                Kind::Type2 => "a Type 2 tag".into(),
                Kind::Classic => "a MIFARE Classic".into(),
                Kind::Vicinity => "an ISO 15693 tag".into(),
                Kind::Unknown => "an unknown tag".into(),
            },
        }
    }

    /// The blocks that hold passwords or keys.
    pub fn secret_blocks(&self) -> Vec<usize> {
        let blocks = self.blocks();
        match (self.own_chip(), self.type_2()) {
            (Some(Chip::UltralightC), _) => (KEYLESS_PAGES..blocks).collect(),
            (Some(Chip::Nlm0011 | Chip::Nlm0010), _) => nlm::CODE_BLOCKS.into(),
            (None, Some(_)) => vec![blocks - 2, blocks - 1],
            _ if self.kind == Kind::Classic => (0..blocks).filter(|&at| trailer_of(at as u8) == at as u8).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether it has a password or a key that is not blank.
    pub fn holds_secret(&self) -> bool {
        let is_set = |block: &usize| {
            let bytes = self.rows().nth(*block).unwrap_or_default();
            let keys = bytes.iter().enumerate().filter(|(at, _)| !(6..10).contains(at));
            keys.map(|(_, byte)| byte).any(|byte| !matches!(byte, 0x00 | 0xFF))
        };
        self.secret_blocks().iter().any(is_set) || self.telling_extras().any(|(key, _)| is_secret(key))
    }

    /// What it has beside its blocks that `other` lacks.
    pub fn lacking_in(&self, other: &Card) -> Vec<String> {
        let (ours, theirs, is_vicinity) = (&self.registers, &other.registers, self.kind == Kind::Vicinity);
        let locks = |card: &Card| card.registers.locked[..self.blocks().min(iso15693::MOST_BLOCKS)].to_vec();
        let parts = [
            (self.kind != Kind::Unknown && other.kind != Kind::Unknown || is_vicinity) && self.uid != other.uid,
            self.kind != Kind::Classic && other.block_size == 0 && ![0, 4].contains(&self.block_size),
            is_vicinity && (ours.afi, ours.afi_locked) != (theirs.afi, theirs.afi_locked),
            is_vicinity && (ours.dsfid, ours.dsfid_locked) != (theirs.dsfid, theirs.dsfid_locked),
            is_vicinity && ours.ic_reference != theirs.ic_reference,
            is_vicinity && locks(self) != locks(other),
        ];
        let names = ["the UID", "the block size", "the AFI", "the DSFID", "the IC reference", "the blocks' locks"];
        let parts = names.into_iter().zip(parts).filter(|(_, lost)| *lost).map(|(name, _)| name.to_owned());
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

/// Whether these are a MIFARE Classic's blocks, by their number and the first sector's access bits.
fn is_classic(bytes: &[u8]) -> bool {
    CLASSIC_SIZES.contains(&bytes.len()) && bytes[48..64].try_into().is_ok_and(has_sound_access_bits)
}

/// Whether these are whole pages that start with a UID and both its BCCs.
pub(super) fn is_type_2(bytes: &[u8]) -> bool {
    let sum = |range: Range<usize>| bytes[range].iter().fold(0, |sum, byte| sum ^ byte);
    (16..=4096).contains(&bytes.len()) && bytes.len().is_multiple_of(4) && sum(0..4) == 0x88 && sum(4..9) == 0
}

/// Whether a Type A tag's check bytes contradict its UID.
pub(super) fn has_wrong_bcc(memory: &Memory) -> bool {
    let mut sound = memory.clone();
    sound.set_uid(&memory.uid()).is_ok() && sound != *memory
}
