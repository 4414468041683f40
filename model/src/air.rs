//! The air interfaces, and their CRCs.

use crc::{CRC_16_IBM_SDLC, CRC_16_ISO_IEC_14443_3_A, Crc};
use std::fmt;

/// Carrier periods in a Type A bit.
pub(crate) const BIT: u64 = 128;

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

impl fmt::Display for Air {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Air::TypeA => "ISO 14443 A",
            Air::Iso15693 => "ISO 15693",
        })
    }
}
