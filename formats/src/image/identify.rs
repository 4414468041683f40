//! Which chip a dump is of: one of ours, by its record, or another product that the tools have a name for.

use std::ops::Range;

use tagcore_model::card::classic::{has_sound_access_bits, trailer_of};
use tagcore_model::{Chip, Form, Memory, Region};

use super::card::{CLASSIC_SIZES, Card, Damage, Kind, PAGE, SIGNATURE, SIGNATURE_BYTES, VERSION, is_secret, is_type_2};
use super::icode;
use super::message::is_formatted_type_2;
use crate::text::{hex, hex_array};

/// A Type 2 product that a Flipper knows.
#[derive(Clone, Copy)]
pub(super) struct Product {
    pub name: &'static str,
    pub pages: usize,
    /// The page at which its user memory ends.
    user_end: usize,
}

pub(super) const PRODUCTS: [Product; 8] = [
    Product { name: "Mifare Ultralight", pages: 16, user_end: 16 },
    Product { name: "Mifare Ultralight 11", pages: 20, user_end: 16 },
    Product { name: "Mifare Ultralight 21", pages: 41, user_end: 36 },
    Product { name: "NTAG203", pages: 42, user_end: 40 },
    Product { name: "NTAG213", pages: 45, user_end: 40 },
    Product { name: "Mifare Ultralight C", pages: 48, user_end: 40 },
    Product { name: "NTAG215", pages: 135, user_end: 130 },
    Product { name: "NTAG216", pages: 231, user_end: 226 },
];

/// The answer to GET_VERSION.
pub(super) type Version = [u8; 8];
/// Its first bytes on NXP's chips, and on those of them that are NTAGs.
const NXP: [u8; 2] = [0x00, 0x04];
const NTAG: [u8; 3] = [0x00, 0x04, 0x04];

/// The version that a chip ships with, if it answers GET_VERSION.
fn shipped_version(chip: Chip) -> Option<Version> {
    Memory::factory(chip).region("version")?.try_into().ok()
}

/// The chip of ours that a version names. The subtype and the minor version differ within one product.
pub(super) fn chip_of_version(version: Version) -> Option<Chip> {
    let product =
        |[header, vendor, kind, _, major, _, size, protocol]: Version| [header, vendor, kind, major, size, protocol];
    Chip::ALL.iter().copied().find(|chip| shipped_version(*chip).map(product) == Some(product(version)))
}

/// The chip of ours that a Flipper's name stands for, among those that a version tells apart.
pub(super) fn chip_of_name(name: &str) -> Option<Chip> {
    let product = PRODUCTS.iter().find(|product| product.name.eq_ignore_ascii_case(name))?;
    Chip::ALL.iter().copied().find(|chip| chip.blocks() == product.pages && shipped_version(*chip).is_some())
}

/// Whether a chip has so many blocks. Tools may leave out a key or a password at the end, which no command reads.
pub(super) fn has_blocks(chip: Chip, blocks: usize) -> bool {
    let secrets = chip.secret_bytes();
    let is_secret = |block: &usize| secrets.iter().any(|cells| cells.contains(&(block * chip.block_size())));
    let trailing = || (0..chip.blocks()).rev().take_while(is_secret).count();
    blocks == chip.blocks() || Kind::of(chip) == Kind::Type2 && blocks + trailing() == chip.blocks()
}

impl Card {
    /// Blocks with nothing around them. Their check bytes, their UID and their size tell what they are.
    pub fn bare(bytes: &[u8], block_size: Option<usize>) -> Self {
        let may_be = |size| block_size.is_none_or(|given| given == size);
        let is_classic = may_be(16) && is_classic(bytes);
        if may_be(4) && is_type_2(bytes) && !is_classic {
            with_signature(bytes).unwrap_or_else(|| Card::new(Kind::Type2, PAGE, bytes))
        } else if let Some(memory) = with_uid_in_blocks(bytes).filter(|memory| may_be(memory.block_size())) {
            Card::of(&memory)
        } else if is_classic || block_size == Some(16) && CLASSIC_SIZES.contains(&bytes.len()) {
            Card::new(Kind::Classic, 16, bytes)
        } else {
            Card::new(Kind::Unknown, block_size.unwrap_or(0), bytes)
        }
    }

    /// What the tag answered to GET_VERSION, if the tool asked.
    pub fn version(&self) -> Option<Version> {
        hex_array("", self.extra(VERSION)?).ok().filter(|version| *version != Version::default())
    }

    /// The chip of ours that it is. Of two that fit, the one with the longer prefix of the UID wins, and then the one
    /// that ships as formatted as this is.
    pub fn own_chip(&self) -> Option<Chip> {
        let is_formatted = is_formatted_type_2(&self.bytes);
        let likeness = |chip: &Chip| {
            (chip.uid_prefix().len(), is_formatted_type_2(Memory::factory(*chip).bytes()) == is_formatted)
        };
        icode::chip_of(self)
            .or_else(|| Chip::ALL.iter().copied().filter(|chip| self.may_be(*chip)).max_by_key(likeness))
    }

    fn may_be(&self, chip: Chip) -> bool {
        self.kind != Kind::Unknown
            && (self.kind, self.block_size) == (Kind::of(chip), chip.block_size())
            && !chip.is_resizable()
            && !icode::is_icode(chip)
            && has_blocks(chip, self.blocks())
            && self.uid.starts_with(chip.uid_prefix())
            && (shipped_version(chip).is_none() || !self.names_another_than(chip))
    }

    /// Whether its version, or failing that its label, is that of another product of the same size.
    fn names_another_than(&self, chip: Chip) -> bool {
        match self.version().filter(|version| version.starts_with(&NXP)) {
            Some(version) => chip_of_version(version) != Some(chip),
            None => self.label.is_some(),
        }
    }

    /// Marks it as damaged if it has not the pages of the chip that its version names. That stands in `line`.
    pub fn with_version_checked(mut self, line: Option<usize>) -> Self {
        let named = self.version().and_then(|version| Some((version, chip_of_version(version)?)));
        if let Some((version, chip)) = named.filter(|(_, chip)| !has_blocks(*chip, self.blocks())) {
            let (version, pages, found) = (hex(&version), chip.blocks(), self.blocks());
            let cause =
                format!("its version {version} is that of {chip}, which has {pages} pages, and it holds {found}");
            self.damage.get_or_insert(Damage { chip, line, cause, is_in_uid: false });
        }
        self
    }

    /// The Type 2 product that has so many pages.
    pub fn type_2(&self) -> Option<Product> {
        let pages = self.own_chip().map_or(self.blocks(), Chip::blocks);
        PRODUCTS.into_iter().find(|product| self.kind == Kind::Type2 && product.pages == pages)
    }

    /// The pages of a Type 2 tag that are the user's.
    pub fn user_pages(&self) -> Range<usize> {
        let own = self.own_chip().map(|chip| chip.user_blocks().end);
        4..own.or(self.type_2().map(|product| product.user_end)).unwrap_or(self.blocks())
    }

    pub fn product(&self) -> String {
        let is_ntag = self.version().is_some_and(|version| version.starts_with(&NTAG));
        match (self.own_chip(), &self.label, self.type_2()) {
            (_, Some(label), _) if self.kind == Kind::Type4 => label.clone(),
            (Some(chip), ..) => chip.product().into(),
            (_, Some(label), _) => label.clone(),
            (_, _, Some(Product { pages: 20, .. })) if is_ntag => "NTAG210".into(),
            (_, _, Some(Product { pages: 41, .. })) if is_ntag => "NTAG212".into(),
            (_, _, Some(product)) => product.name.into(),
            (None, None, None) => self.kind.in_words().into(),
        }
    }

    /// The blocks that hold passwords or keys.
    pub fn secret_blocks(&self) -> Vec<usize> {
        let blocks = self.blocks();
        if let Some(chip) = self.own_chip() {
            let secret = chip.secret_bytes().into_iter().flat_map(|cells| cells.step_by(self.block_size));
            secret.map(|at| at / self.block_size).filter(|block| *block < blocks).collect()
        } else if self.type_2().is_some() {
            // PWD and PACK.
            vec![blocks - 2, blocks - 1]
        } else if self.kind == Kind::Classic {
            (0..blocks).filter(|&block| trailer_of(block as u8) == block as u8).collect()
        } else {
            Vec::new()
        }
    }

    /// Whether it has a password or a key that is not blank.
    pub fn holds_secret(&self) -> bool {
        const ACCESS_BITS: Range<usize> = 6..10;
        let is_set = |block: &usize| {
            let mut bytes = self.rows().nth(*block).unwrap_or_default().iter().enumerate();
            bytes.any(|(at, byte)| !ACCESS_BITS.contains(&at) && !matches!(byte, 0x00 | 0xFF))
        };
        self.secret_blocks().iter().any(is_set) || self.telling_extras().any(|(key, _)| is_secret(key))
    }
}

/// Whether these are a MIFARE Classic's blocks, by their number and the first sector's access bits.
fn is_classic(bytes: &[u8]) -> bool {
    CLASSIC_SIZES.contains(&bytes.len()) && starts_as_classic(bytes)
}

pub(super) fn starts_as_classic(bytes: &[u8]) -> bool {
    const FIRST_TRAILER: Range<usize> = 48..64;
    bytes.get(FIRST_TRAILER).is_some_and(|trailer| trailer.try_into().is_ok_and(has_sound_access_bits))
}

/// A Type 2 tag that has a signature, if these are all its pages and then that, as the tools for amiibo write them.
fn with_signature(bytes: &[u8]) -> Option<Card> {
    let (pages, signature) = bytes.split_last_chunk::<SIGNATURE_BYTES>()?;
    Chip::ALL.iter().find(|chip| PAGE * chip.blocks() == pages.len() && shipped_version(**chip).is_some())?;
    let note = format!("its last {SIGNATURE_BYTES} bytes are taken for the signature");
    let extras = vec![(SIGNATURE.into(), hex(signature))];
    Some(Card { extras, notes: vec![note], ..Card::new(Kind::Type2, PAGE, pages) })
}

/// An ISO 15693 tag with these blocks, if a chip of that size keeps its UID in them and this one is of its maker.
fn with_uid_in_blocks(bytes: &[u8]) -> Option<Memory> {
    /// E0h, and the maker's code.
    const MAKER: usize = 2;
    let is_implied = |region: &Region| region.name == Region::UID && region.form == Form::Implied;
    let chips =
        Chip::ALL.iter().filter(|chip| Kind::of(**chip) == Kind::Vicinity && chip.regions().iter().any(is_implied));
    let mut memories = chips.filter_map(|chip| Memory::from_bytes(*chip, bytes).ok());
    memories.find(|memory| memory.uid()[..MAKER] == memory.chip().default_uid()[..MAKER])
}
