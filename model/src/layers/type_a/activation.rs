//! The frames of activation: ISO/IEC 14443-3, initialization and anticollision.

use crate::Frame;

/// The bit of a SAK that says that its level is not the last.
pub const SAK_INCOMPLETE: u8 = 0x04;
/// HLTA's opcode.
pub const HLTA: u8 = 0x50;

const REQA: u8 = 0x26;
const WUPA: u8 = 0x52;
const SHORT_FRAME_BITS: u8 = 7;
/// SEL, for cascade levels 1 to 3.
const SELECT_CODES: [u8; 3] = [0x93, 0x95, 0x97];
const NVB_SELECT: u8 = 0x70;
/// SEL and NVB come before the bytes of the UID.
pub const HEADER_BYTES: usize = 2;

/// A Type A chip's ATQA and SAK.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identity {
    /// As it is sent.
    pub atqa: [u8; 2],
    /// That of the last cascade level.
    pub sak: u8,
}

/// A request that wakes a tag or singles it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activation {
    Reqa,
    Wupa,
    /// At cascade `level` 1 to 3, with `known` bits of the UID.
    Anticollision {
        level: u8,
        known: u8,
    },
    /// At cascade `level` 1 to 3, with four bytes and their BCC.
    Select {
        level: u8,
        uid: [u8; 5],
    },
}

impl Activation {
    /// The request that a frame has the opcode and length of. Parity and CRC are not looked at.
    pub fn recognise(frame: &Frame) -> Option<Self> {
        let (select_code, nvb, rest) = match (frame.bytes(), frame.last_bits()) {
            ([REQA], Some(SHORT_FRAME_BITS)) => return Some(Activation::Reqa),
            ([WUPA], Some(SHORT_FRAME_BITS)) => return Some(Activation::Wupa),
            ([select_code, nvb, rest @ ..], _) => (select_code, *nvb, rest),
            _ => return None,
        };
        let level = SELECT_CODES.iter().position(|code| code == select_code)? as u8 + 1;
        if nvb == NVB_SELECT {
            let (uid, _crc) = rest.split_last_chunk::<2>().filter(|_| frame.last_bits().is_none())?;
            return Some(Activation::Select { level, uid: uid.try_into().ok()? });
        }
        // NVB's high nibble counts the frame's whole bytes, and its low nibble the bits after them.
        let (bytes, bits) = (nvb >> 4, nvb & 0x0F);
        let known_bytes = bytes.checked_sub(HEADER_BYTES as u8).filter(|_| nvb < NVB_SELECT && bits < 8)?;
        let is_as_announced = frame.whole_bytes() == usize::from(bytes) && frame.last_bits().unwrap_or(0) == bits;
        is_as_announced.then_some(Activation::Anticollision { level, known: 8 * known_bytes + bits })
    }

    /// The same, if the frame has no fault of any kind.
    pub fn of_sound(frame: &Frame) -> Option<Self> {
        let activation = Activation::recognise(frame).filter(|_| !frame.is_damaged())?;
        (!activation.has_crc() || frame.crc_a_payload().is_some()).then_some(activation)
    }

    pub fn has_crc(self) -> bool {
        matches!(self, Activation::Select { .. })
    }
}
