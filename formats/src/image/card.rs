//! A tag as other tools' dumps describe it: what a reader can learn of it, whatever its chip.

use std::collections::BTreeSet;
use std::ops::Range;

use tagcore_model::iso15693::{self, Registers};
use tagcore_model::{Chip, Layout, Memory};

use crate::text::{block_list, hex, packed_hex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Pages of four bytes, the first three with the UID.
    Type2,
    Classic,
    Vicinity,
    /// An ISO 14443-4 card: its identity, and the blocks of ours.
    Type4,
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
            Layout::Type4 => Kind::Type4,
            // No tool has a form for any other memory, so it is written as bare blocks.
            _ => Kind::Unknown,
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Kind::Type2 => "a Type 2 tag",
            Kind::Classic => "a MIFARE Classic",
            Kind::Vicinity => "an ISO 15693 tag",
            Kind::Type4 => "an ISO 14443-4 card",
            Kind::Unknown => "an unknown tag",
        }
    }
}

/// The bytes in a Type 2 tag's page.
pub(super) const PAGE: usize = 4;
pub(super) const FEWEST_PAGES: usize = 4;
pub(super) const MOST_PAGES: usize = 1024;
/// Before a Type 2 tag's pages in a Proxmark3's dump: version, three spare bytes, the last page's number, signature, and
/// three counters with their tearing flags.
pub(super) const HEADER: usize = 56;
/// The older header: version, two spare bytes, three tearing flags, PACK, a spare byte, and signature.
pub(super) const OLD_HEADER: usize = 48;
/// The bytes in a UID.
pub(super) const SINGLE_UID: usize = 4;
pub(super) const DOUBLE_UID: usize = 7;
pub(super) const VICINITY_UID: usize = 8;
pub(super) const SIGNATURE_BYTES: usize = 32;
pub(super) const CLASSIC_BLOCK: usize = 16;
pub(super) const CLASSIC_SIZES: [usize; 4] = [320, 1024, 2048, 4096];
/// The most extras that a note names.
const MOST_NAMED: usize = 12;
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
    /// Whether a UID from the user mends it.
    pub is_in_uid: bool,
}

impl Damage {
    pub fn advice(&self) -> String {
        let mend = if self.is_in_uid { "give --uid to mend it" } else { "mend the file" };
        format!("{}; {mend}, or give --chip to load it as it is", self.cause)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Card {
    pub kind: Kind,
    /// What the file calls the product.
    pub label: Option<String>,
    /// Whether the file says that the tag has ISO 15693's commands and no others.
    pub is_plain: bool,
    /// As it is printed on a tag. Empty if the file does not tell.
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
    /// What was guessed of the UID.
    pub doubt: Option<String>,
    /// What else was guessed or left out in reading the file.
    pub notes: Vec<String>,
}

impl Card {
    /// The most bytes in any tag's block.
    pub const LARGEST_BLOCK: usize = 32;

    /// The UID of a Type A tag is taken from its blocks.
    pub fn new(kind: Kind, block_size: usize, bytes: &[u8]) -> Self {
        let uid = match (kind, bytes) {
            (Kind::Type2, [a, b, c, _, d, e, f, g, ..]) => vec![*a, *b, *c, *d, *e, *f, *g],
            (Kind::Classic, _) => classic_uid(bytes).unwrap_or_default().to_vec(),
            _ => Vec::new(),
        };
        let doubt = (kind == Kind::Classic && uid.len() == DOUBLE_UID).then(|| {
            format!("its UID is taken to be {}, since a SAK and an ATQA follow that; --uid gives another", hex(&uid))
        });
        let (bytes, registers) = (bytes.to_vec(), Registers::default());
        Card {
            kind,
            label: None,
            is_plain: false,
            uid,
            block_size,
            bytes,
            unread: BTreeSet::new(),
            registers,
            extras: Vec::new(),
            damage: None,
            doubt,
            notes: Vec::new(),
        }
    }

    /// The same for bytes of which the tool could not read some.
    pub fn with_gaps(kind: Kind, block_size: usize, cells: &[Option<u8>]) -> Self {
        let mut card = Card::new(kind, block_size, &Vec::from_iter(cells.iter().map(|cell| cell.unwrap_or(0))));
        card.mark_unread((0..cells.len()).filter(|&at| cells[at].is_none()));
        card
    }

    pub fn mark_unread(&mut self, places: impl IntoIterator<Item = usize>) {
        self.unread.extend(places);
        // Zeros would pass for a UID and its BCC.
        if self.kind == Kind::Classic && self.unread.range(..self.uid.len()).next().is_some() {
            (self.uid, self.doubt) = (Vec::new(), None);
        }
    }

    /// The byte of a MIFARE Classic's block 0 that is its SAK on most cards.
    pub fn stored_sak(&self) -> Option<u8> {
        let after = self.uid.len() + usize::from(self.uid.len() == SINGLE_UID);
        self.bytes.get(after).copied().filter(|_| !self.uid.is_empty())
    }

    /// Its UID, for a format or a chip that needs one.
    pub fn known_uid(&self) -> Result<&[u8], String> {
        match self.kind {
            Kind::Unknown => Err("it holds no UID, which this format needs; give --chip and --uid".into()),
            _ if !self.uid.is_empty() => Ok(&self.uid),
            _ if self.unread.range(..DOUBLE_UID).next().is_some() => {
                Err("its UID in block 00h was not read; give --uid".into())
            }
            _ => {
                let [single, double] = [SINGLE_UID, DOUBLE_UID].map(|length| packed_hex(&self.bytes[..length]));
                Err(format!(
                    "its block 00h does not tell whether the UID has {SINGLE_UID} bytes or {DOUBLE_UID}; \
                     give --uid, such as {single} or {double}"
                ))
            }
        }
    }

    /// All that was guessed or left out in reading the file.
    pub fn guesses(&self) -> impl Iterator<Item = String> {
        self.doubt.iter().chain(&self.notes).cloned()
    }

    /// Refuses a size that no tag of its kind has.
    pub fn checked(self) -> Result<Self, String> {
        let (blocks, size) = (self.blocks(), self.block_size);
        match self.kind {
            Kind::Type2 if !(FEWEST_PAGES..=MOST_PAGES).contains(&blocks) => {
                return Err(format!("a Type 2 tag has {FEWEST_PAGES} to {MOST_PAGES} pages, not {blocks}"));
            }
            Kind::Classic if !CLASSIC_SIZES.contains(&self.bytes.len()) => {
                return Err(format!("a MIFARE Classic has 20, 64, 128 or 256 blocks, not {blocks}"));
            }
            Kind::Vicinity if !(1..=256).contains(&blocks) || size > Card::LARGEST_BLOCK => {
                return Err(format!("an ISO 15693 tag has 1 to 256 blocks of 1 to 32 bytes, not {blocks} of {size}"));
            }
            _ => {}
        }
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
        // A SAK is among them only if it is unusual.
        self.extras.iter().filter(move |(key, value)| !is_blank(value) || key == "SAK")
    }

    /// What it has beside its blocks that `other` lacks.
    pub fn lacking_in(&self, other: &Card) -> Vec<String> {
        let (ours, theirs, is_vicinity) = (&self.registers, &other.registers, self.kind == Kind::Vicinity);
        let locks = |card: &Card| card.registers.locked[..self.blocks().min(iso15693::MOST_BLOCKS)].to_vec();
        let has_uids = is_vicinity || self.kind != Kind::Unknown && other.kind != Kind::Unknown;
        let has_odd_blocks =
            ![Kind::Classic, Kind::Type4].contains(&self.kind) && ![0, PAGE].contains(&self.block_size);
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
        let mut extras = Vec::from_iter(extras.map(|(key, _)| key.escape_debug().to_string()));
        // A DESFire's applications and files take hundreds of lines.
        if extras.len() > MOST_NAMED {
            let more = extras.split_off(MOST_NAMED - 1).len();
            extras.push(format!("and {more} more lines"));
        }
        parts.chain(extras).collect()
    }

    pub fn unread_note(&self) -> Option<String> {
        let blocks = BTreeSet::from_iter(self.unread.iter().map(|at| at / self.block_size));
        (!blocks.is_empty()).then(|| format!("what was not read of {} is taken as zero", block_list(blocks)))
    }
}

/// The note on the lines with these numbers, which stand before a text dump's first block.
pub(super) fn heading_note(lines: &[usize]) -> Option<String> {
    let place = match lines {
        [] => return None,
        [only] => format!("line {only}"),
        [first, .., last] => format!("lines {first} to {last}"),
    };
    Some(format!("left out: the text before its first block, in {place}"))
}

/// The UID at the start of a MIFARE Classic's block 0: four bytes before their BCC, or seven before a SAK and an ATQA.
pub(super) fn classic_uid(bytes: &[u8]) -> Option<&[u8]> {
    const CLASSIC_BIT: u8 = 0x08;
    const SINGLE_ATQAS: [[u8; 2]; 2] = [[0x04, 0x00], [0x02, 0x00]];
    const DOUBLE_ATQAS: [[u8; 2]; 2] = [[0x44, 0x00], [0x42, 0x00]];
    let is_followed = |at: usize, atqas: [[u8; 2]; 2]| match bytes.get(at..) {
        Some(&[sak, low, high, ..]) => sak & CLASSIC_BIT != 0 && atqas.contains(&[low, high]),
        _ => false,
    };
    let has_bcc = bytes.get(..=SINGLE_UID)?.iter().fold(0, |sum, byte| sum ^ byte) == 0;
    // One UID of seven bytes in 256 starts with what looks like a BCC.
    let is_double = is_followed(DOUBLE_UID, DOUBLE_ATQAS) && !(has_bcc && is_followed(SINGLE_UID + 1, SINGLE_ATQAS));
    if is_double { Some(&bytes[..DOUBLE_UID]) } else { has_bcc.then(|| &bytes[..SINGLE_UID]) }
}

pub(super) fn is_secret(key: &str) -> bool {
    ["password", "key", "pack"].iter().any(|word| key.to_lowercase().contains(word))
}

/// Whether these are whole pages that start with a UID and both its BCCs.
pub(super) fn is_type_2(bytes: &[u8]) -> bool {
    (FEWEST_PAGES..=MOST_PAGES).contains(&(bytes.len() / PAGE))
        && bytes.len().is_multiple_of(PAGE)
        && first_wrong_bcc(bytes).is_none()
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
