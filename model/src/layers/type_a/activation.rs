//! The frames of activation, and the UID's cascade levels: ISO/IEC 14443-3, initialization and anticollision.

use crate::{Frame, Memory, Region};

/// Stands before the first three bytes of a UID that goes on at the next level.
pub const CASCADE_TAG: u8 = 0x88;
/// The SAK of a level that is not the last.
pub const SAK_INCOMPLETE: u8 = 0x04;
/// HLTA's opcode.
pub const HLTA: u8 = 0x50;

const REQA: u8 = 0x26;
const WUPA: u8 = 0x52;
const SHORT_FRAME_BITS: u8 = 7;
/// SEL, for cascade levels 1 and 2.
const SELECT_CODES: [u8; 2] = [0x93, 0x95];
const NVB_SELECT: u8 = 0x70;
/// SEL and NVB come before the bytes of the UID.
pub const HEADER_BYTES: usize = 2;

/// What a Type A chip says of itself in activation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    /// At cascade `level` 1 or 2, with `known` bits of the UID.
    Anticollision {
        level: u8,
        known: u8,
    },
    /// At cascade `level` 1 or 2, with four bytes and their BCC.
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

fn bcc(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |bcc, byte| bcc ^ byte)
}

/// A UID of four bytes at the start of the memory, and its BCC.
pub const SINGLE_SIZE_UID: Region =
    Region::view(Region::UID, "the UID", |memory| memory.bytes()[..4].to_vec()).set_by(|memory, uid| {
        memory.bytes_mut()[..5].copy_from_slice(&[uid, &[bcc(uid)]].concat());
    });

/// A UID of seven bytes at the start of the memory: UID 0-2, BCC0, UID 3-6 and BCC1.
pub const DOUBLE_SIZE_UID: Region =
    Region::view(Region::UID, "the UID", |memory| [&memory.bytes()[0..3], &memory.bytes()[4..8]].concat()).set_by(
        |memory, uid| {
            let (first, second) = uid.split_at(3);
            let stored = [first, &[CASCADE_TAG ^ bcc(first)], second, &[bcc(second)]].concat();
            memory.bytes_mut()[..stored.len()].copy_from_slice(&stored);
        },
    );

/// The cascade levels of the chip's UID.
pub fn levels(memory: &Memory) -> u8 {
    if memory.chip().uid_len() == 4 { 1 } else { 2 }
}

/// The four bytes of a cascade level, and their BCC as it is stored.
pub fn cascade(memory: &Memory, level: u8) -> [u8; 5] {
    let stored = memory.bytes();
    let from = |first: usize| std::array::from_fn(|at| stored[first + at]);
    match (level, levels(memory)) {
        (1, 1) => from(0),
        (1, _) => [CASCADE_TAG, stored[0], stored[1], stored[2], stored[3]],
        _ => from(4),
    }
}
