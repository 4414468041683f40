//! The chips, and the facts about each that do not depend on its content.

use crate::Error;
use crc::{CRC_16_IBM_SDLC, CRC_16_ISO_IEC_14443_3_A, Crc};
use std::{fmt, str::FromStr};

/// A chip that tagcore models.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Chip {
    /// Infineon my-d move lean.
    Sle66r01l,
    /// Infineon my-d move lean NFC.
    Sle66r01ln,
    /// Infineon my-d move.
    Sle66r01p,
    /// Infineon my-d move NFC.
    Sle66r01pn,
    /// A plain ISO/IEC 15693 tag, of any size.
    Iso15693,
    /// Infineon's LED driver configuration chip, with constant lumen output.
    Nlm0011,
    /// The same without constant lumen output.
    Nlm0010,
    /// Maxim's secure memory with SHA-1.
    Max66140,
    /// NXP MIFARE Classic 1K. It and those after it are [model-only](Chip::is_model_only).
    Mifare1k,
    /// NXP MIFARE Classic 4K.
    Mifare4k,
    /// NXP MIFARE Ultralight.
    Ultralight,
    /// NXP MIFARE Ultralight C.
    UltralightC,
    /// NXP NTAG203.
    Ntag203,
    /// A plain ISO/IEC 14443-4 card, with the files of an NFC Forum Type 4 tag.
    Iso14443_4,
}

/// Chips that share a command set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// SLE 66R01L and SLE 66R01LN.
    MoveLean,
    /// SLE 66R01P and SLE 66R01PN, which add memory, a password and a value counter.
    Move,
    /// The plain ISO/IEC 15693 tag.
    Iso15693,
    /// NLM0011 and NLM0010.
    Nlm,
    /// MAX66140.
    Max66140,
    /// MIFARE Classic 1K and 4K.
    Classic,
    /// MIFARE Ultralight, and Ultralight C and NTAG203, which add to it.
    Ultralight,
    /// The plain ISO/IEC 14443-4 card.
    Iso14443_4,
}

/// An air interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Air {
    /// ISO/IEC 14443 Type A at 106 kbit/s.
    TypeA,
    /// ISO/IEC 15693.
    Iso15693,
}

impl Air {
    /// The CRC of `bytes`, in the order in which it is sent.
    pub fn crc(self, bytes: &[u8]) -> [u8; 2] {
        static CRC_A: Crc<u16> = Crc::<u16>::new(&CRC_16_ISO_IEC_14443_3_A);
        static CRC_15693: Crc<u16> = Crc::<u16>::new(&CRC_16_IBM_SDLC);
        match self {
            Air::TypeA => CRC_A.checksum(bytes).to_le_bytes(),
            Air::Iso15693 => CRC_15693.checksum(bytes).to_le_bytes(),
        }
    }
}

impl Chip {
    /// Every chip.
    pub const ALL: &[Chip] = &[
        Chip::Sle66r01l,
        Chip::Sle66r01ln,
        Chip::Sle66r01p,
        Chip::Sle66r01pn,
        Chip::Iso15693,
        Chip::Nlm0011,
        Chip::Nlm0010,
        Chip::Max66140,
        Chip::Mifare1k,
        Chip::Mifare4k,
        Chip::Ultralight,
        Chip::UltralightC,
        Chip::Ntag203,
        Chip::Iso14443_4,
    ];

    /// Whether the chip has no RTL core, so that only the model can play it.
    pub fn is_model_only(self) -> bool {
        matches!(self.family(), Family::Classic | Family::Ultralight | Family::Iso14443_4)
    }

    /// The name that scripts, images and options use.
    pub fn name(self) -> &'static str {
        match self {
            Chip::Sle66r01l => "sle66r01l",
            Chip::Sle66r01ln => "sle66r01ln",
            Chip::Sle66r01p => "sle66r01p",
            Chip::Sle66r01pn => "sle66r01pn",
            Chip::Iso15693 => "iso15693",
            Chip::Nlm0011 => "nlm0011",
            Chip::Nlm0010 => "nlm0010",
            Chip::Max66140 => "max66140",
            Chip::Mifare1k => "mifare1k",
            Chip::Mifare4k => "mifare4k",
            Chip::Ultralight => "ultralight",
            Chip::UltralightC => "ultralight-c",
            Chip::Ntag203 => "ntag203",
            Chip::Iso14443_4 => "iso14443-4",
        }
    }

    /// The maker's name for the product.
    pub fn product(self) -> &'static str {
        match self {
            Chip::Sle66r01l => "Infineon my-d move lean",
            Chip::Sle66r01ln => "Infineon my-d move lean NFC",
            Chip::Sle66r01p => "Infineon my-d move",
            Chip::Sle66r01pn => "Infineon my-d move NFC",
            Chip::Iso15693 => "plain ISO 15693 tag",
            Chip::Nlm0011 => "Infineon NLM0011",
            Chip::Nlm0010 => "Infineon NLM0010",
            Chip::Max66140 => "Maxim MAX66140",
            Chip::Mifare1k => "NXP MIFARE Classic 1K",
            Chip::Mifare4k => "NXP MIFARE Classic 4K",
            Chip::Ultralight => "NXP MIFARE Ultralight",
            Chip::UltralightC => "NXP MIFARE Ultralight C",
            Chip::Ntag203 => "NXP NTAG203",
            Chip::Iso14443_4 => "plain ISO 14443-4 card",
        }
    }

    /// The chip's family.
    pub fn family(self) -> Family {
        match self {
            Chip::Sle66r01l | Chip::Sle66r01ln => Family::MoveLean,
            Chip::Sle66r01p | Chip::Sle66r01pn => Family::Move,
            Chip::Iso15693 => Family::Iso15693,
            Chip::Nlm0011 | Chip::Nlm0010 => Family::Nlm,
            Chip::Max66140 => Family::Max66140,
            Chip::Mifare1k | Chip::Mifare4k => Family::Classic,
            Chip::Ultralight | Chip::UltralightC | Chip::Ntag203 => Family::Ultralight,
            Chip::Iso14443_4 => Family::Iso14443_4,
        }
    }

    /// The air interface that the chip speaks.
    pub fn air(self) -> Air {
        match self.family() {
            Family::MoveLean | Family::Move | Family::Classic | Family::Ultralight | Family::Iso14443_4 => Air::TypeA,
            Family::Iso15693 | Family::Nlm | Family::Max66140 => Air::Iso15693,
        }
    }

    /// The number of blocks that a reader can address. For the plain tag this is only the default.
    pub fn blocks(self) -> usize {
        match self.family() {
            Family::MoveLean => 0x10,
            Family::Move => 0x26,
            Family::Iso15693 => 28,
            Family::Nlm | Family::Max66140 => 0x12,
            Family::Classic if self == Chip::Mifare1k => 0x40,
            Family::Classic => 0x100,
            Family::Ultralight if self == Chip::UltralightC => 0x30,
            Family::Ultralight if self == Chip::Ntag203 => 0x2A,
            Family::Ultralight => 0x10,
            Family::Iso14443_4 => 0x21,
        }
    }

    /// The bytes in a block. For the plain tag this is only the default.
    pub fn block_size(self) -> usize {
        match self.family() {
            Family::Classic | Family::Iso14443_4 => 16,
            Family::Max66140 => 8,
            _ => 4,
        }
    }

    /// The blocks that hold the user's data. A MIFARE Classic's sector trailers lie among them.
    pub fn user_blocks(self) -> std::ops::Range<usize> {
        match self.family() {
            Family::MoveLean => 0x04..0x10,
            Family::Move => 0x04..0x24,
            Family::Iso15693 => 0..self.blocks(),
            Family::Nlm => 0x04..0x09,
            Family::Max66140 => 0x00..0x10,
            Family::Classic | Family::Iso14443_4 => 0x01..self.blocks(),
            Family::Ultralight => 0x04..self.blocks().min(0x28),
        }
    }

    /// Whether a block holds the user's data, and nothing else.
    pub fn is_user_block(self, block: usize) -> bool {
        let is_trailer =
            self.family() == Family::Classic && crate::card::classic::trailer_of(block as u8) == block as u8;
        self.user_blocks().contains(&block) && !is_trailer
    }

    /// The bytes in a UID.
    pub fn uid_len(self) -> usize {
        self.default_uid().len()
    }

    /// A UID of the chip's own family, as it is printed on a tag.
    pub fn default_uid(self) -> &'static [u8] {
        match self {
            Chip::Sle66r01l | Chip::Sle66r01ln => &[0x05, 0x71, 0x22, 0x33, 0x44, 0x55, 0x66],
            Chip::Sle66r01p | Chip::Sle66r01pn => &[0x05, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66],
            Chip::Iso15693 => &[0xE0, 0x04, 0x01, 0x10, 0x20, 0x30, 0x40, 0x50],
            Chip::Nlm0011 => &[0xE0, 0x05, 0xB9, 0x01, 0x02, 0x03, 0x04, 0x05],
            Chip::Nlm0010 => &[0xE0, 0x05, 0xB1, 0x01, 0x02, 0x03, 0x04, 0x05],
            Chip::Max66140 => &[0xE0, 0x2B, 0x00, 0x30, 0x12, 0x34, 0x56, 0x78],
            Chip::Mifare1k => &[0x9C, 0x59, 0x9B, 0x32],
            Chip::Mifare4k => &[0x4C, 0x11, 0x22, 0x33],
            Chip::Ultralight => &[0x04, 0x11, 0x22, 0x33, 0x44, 0x55, 0x66],
            Chip::UltralightC => &[0x04, 0x21, 0x22, 0x33, 0x44, 0x55, 0x66],
            Chip::Ntag203 => &[0x04, 0x31, 0x22, 0x33, 0x44, 0x55, 0x66],
            Chip::Iso14443_4 => &[0x04, 0x41, 0x22, 0x33, 0x44, 0x55, 0x66],
        }
    }

    pub(crate) fn names() -> String {
        Chip::ALL.iter().map(|chip| chip.name()).collect::<Vec<_>>().join(", ")
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Chip {
    type Err = Error;

    /// Reads a chip's name, in either case.
    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Chip::ALL.iter().find(|chip| chip.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| Error::UnknownChip(name.to_owned()))
    }
}

impl fmt::Display for Air {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Air::TypeA => "ISO 14443 A",
            Air::Iso15693 => "ISO 15693",
        })
    }
}
