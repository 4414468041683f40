//! The command set: table 22 of the NTAG21x's sheet, and table 9 of the EV1's.

use crate::layers::type_a::activation::HLTA;
use code::*;

/// The opcodes.
#[allow(missing_docs, reason = "each has the data sheets' name")]
pub mod code {
    use crate::layers::type_2;

    pub const GET_VERSION: u8 = 0x60;
    pub const READ: u8 = type_2::READ;
    pub const FAST_READ: u8 = 0x3A;
    pub const WRITE: u8 = type_2::WRITE;
    pub const COMPATIBILITY_WRITE: u8 = type_2::COMPATIBILITY_WRITE;
    pub const READ_CNT: u8 = 0x39;
    pub const INCR_CNT: u8 = 0xA5;
    pub const PWD_AUTH: u8 = 0x1B;
    pub const READ_SIG: u8 = 0x3C;
    pub const CHECK_TEARING_EVENT: u8 = 0x3E;
    pub const VCSL: u8 = 0x4B;
}

/// The NAK for a counter that would overflow, or for the limit of wrong passwords.
pub(super) const NAK_OVERFLOW: u8 = 0x4;
/// VCSL's installation identifier and PCD capabilities.
const VCSL_BYTES: usize = 20;

/// A request, by its opcode and length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    GetVersion,
    Read { page: u8 },
    FastRead { first: u8, last: u8 },
    Write { page: u8, data: [u8; 4] },
    CompatibilityWrite { page: u8 },
    ReadCnt { counter: u8 },
    IncrCnt { counter: u8, amount: u32 },
    PwdAuth { password: [u8; 4] },
    ReadSig { address: u8 },
    CheckTearingEvent { counter: u8 },
    Vcsl,
    Hlta,
}

impl Command {
    /// The command in the bytes before a CRC, on any chip of the family.
    pub fn parse(payload: &[u8]) -> Option<Self> {
        use Command::*;
        Some(match *payload {
            [GET_VERSION] => GetVersion,
            [READ, page] => Read { page },
            [FAST_READ, first, last] => FastRead { first, last },
            [WRITE, page, a, b, c, d] => Write { page, data: [a, b, c, d] },
            [COMPATIBILITY_WRITE, page] => CompatibilityWrite { page },
            [READ_CNT, counter] => ReadCnt { counter },
            [INCR_CNT, counter, low, middle, high, _] => {
                IncrCnt { counter, amount: u32::from_le_bytes([low, middle, high, 0]) }
            }
            [PWD_AUTH, a, b, c, d] => PwdAuth { password: [a, b, c, d] },
            [READ_SIG, address] => ReadSig { address },
            [CHECK_TEARING_EVENT, counter] => CheckTearingEvent { counter },
            [VCSL, ref parameters @ ..] if parameters.len() == VCSL_BYTES => Vcsl,
            [HLTA, 0x00] => Hlta,
            _ => return None,
        })
    }
}
