//! The answer to select: what a card tells the reader of its frames, its rates and its times.

use crate::words::hex;

/// The most bytes in an ATS that a card of ours can hold.
pub const LONGEST: usize = 64;

/// T0 follows the length byte, and its bits announce the interface bytes after it.
const FORMAT: usize = 1;
const HAS_TA: u8 = 0x10;
const HAS_TB: u8 = 0x20;
const HAS_TC: u8 = 0x40;
/// The bits of TA that offer 212, 424 and 848 kbit/s, each way.
const HIGHER_RATES: u8 = 0x77;
/// The bit of TC that offers a CID.
const TAKES_CID: u8 = 0x02;
/// What holds without T0, and without TB.
const DEFAULT_FSCI: u8 = 2;
const DEFAULT_FWI: u8 = 4;
/// The frame waiting time at an FWI of zero, in carrier periods.
const SHORTEST_WAIT: u64 = 4096;

/// The bytes in a frame, CRC included, that the low four bits of `code` stand for as an FSDI or an FSCI.
pub fn frame_size(code: u8) -> usize {
    [16, 24, 32, 40, 48, 64, 96, 128].get(usize::from(code & 0x0F)).copied().unwrap_or(256)
}

/// An ATS from its length byte on, without its CRC.
#[derive(Clone, Copy)]
pub struct Ats<'a>(&'a [u8]);

impl<'a> Ats<'a> {
    /// The ATS at the start of `stored`, which has zeros after it. The error is the cause, in words.
    pub fn parse(stored: &'a [u8]) -> Result<Self, String> {
        let length = stored.first().map_or(0, |&length| usize::from(length));
        let Some((bytes, padding)) = stored.split_at_checked(length).filter(|_| length > 0) else {
            return Err(format!("an ATS has 1 to {LONGEST} bytes, and the first byte of this one says {length}"));
        };
        if padding.iter().any(|&byte| byte != 0) {
            return Err(format!("this ATS goes on past the {length} bytes that its first byte says"));
        }
        let ats = Ats(bytes);
        if [HAS_TA, HAS_TB, HAS_TC].into_iter().filter_map(|bit| ats.place(bit)).any(|place| place >= length) {
            return Err("this ATS ends before the interface bytes that its second byte announces".into());
        }
        Ok(ats)
    }

    pub fn bytes(self) -> &'a [u8] {
        self.0
    }

    /// The longest frame that the card takes.
    pub fn frame_size(self) -> usize {
        frame_size(self.0.get(FORMAT).copied().unwrap_or(DEFAULT_FSCI))
    }

    /// The carrier periods that a reader waits for an answer.
    pub fn waiting_time(self) -> u64 {
        SHORTEST_WAIT << self.place(HAS_TB).map_or(DEFAULT_FWI, |place| self.0[place] >> 4)
    }

    pub fn takes_cid(self) -> bool {
        self.place(HAS_TC).is_none_or(|place| self.0[place] & TAKES_CID != 0)
    }

    /// A warning, if it offers more than 106 kbit/s.
    pub fn warning(self) -> Option<String> {
        let place = self.place(HAS_TA).filter(|&place| self.0[place] & HIGHER_RATES != 0)?;
        let mut slower = self.0.to_vec();
        slower[place] &= !HIGHER_RATES;
        Some(format!(
            "the ATS offers rates above 106 kbit/s, which a phone may ask for and this card cannot play; \
             --ats {} avoids that",
            hex(&slower).replace(' ', "")
        ))
    }

    /// Where the interface byte stands that this bit of T0 announces, if it does.
    fn place(self, bit: u8) -> Option<usize> {
        let format = self.0.get(FORMAT).filter(|&format| format & bit != 0)?;
        let before = format & (HAS_TA | HAS_TB) & (bit - 1);
        Some(FORMAT + 1 + before.count_ones() as usize)
    }
}
