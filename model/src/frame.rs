//! Frames as ISO/IEC 14443-3 and 15693-3 send them, faults included, and their script notation.

use crate::{Air, Error};
use bitvec::prelude::*;
use std::{fmt, str::FromStr};

const BITS_IN_BYTE: usize = 8;
const BITS_WITH_PARITY: usize = 9;

/// CRC_A of `bytes`, in the order in which it is sent.
pub fn crc_a(bytes: &[u8]) -> [u8; 2] {
    Air::TypeA.crc(bytes)
}

/// A request or an answer.
///
/// It prints and parses in script notation: `30 04 crc`, `26/7` for a last byte of seven bits, `04!` for a byte with
/// the wrong parity. `04/8` is a whole last byte without its parity bit. ISO/IEC 15693 has no parity, and its lone
/// end of frame is `eof`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Frame {
    bytes: Vec<u8>,
    first_bit: u8,
    last_bits: Option<u8>,
    /// Indices into `bytes`, ascending.
    wrong_parity: Vec<usize>,
    coding_error: bool,
    eof: bool,
}

impl Frame {
    /// Whole bytes, each with the right parity.
    pub fn new(bytes: &[u8]) -> Self {
        Frame { bytes: bytes.to_vec(), ..Frame::default() }
    }

    /// `bytes`, then their CRC_A.
    pub fn with_crc_a(bytes: &[u8]) -> Self {
        Frame::with_crc(Air::TypeA, bytes)
    }

    /// `bytes`, then the CRC of this air interface.
    pub fn with_crc(air: Air, bytes: &[u8]) -> Self {
        Frame::new(&[bytes, &air.crc(bytes)].concat())
    }

    /// The lone end of frame of ISO/IEC 15693. It has no bytes.
    pub fn eof() -> Self {
        Frame { eof: true, ..Frame::default() }
    }

    /// Whether this is a lone end of frame.
    pub fn is_eof(&self) -> bool {
        self.eof
    }

    /// A frame whose last byte has only its low `bits` bits, and no parity. Eight or more leave the byte whole, still
    /// without parity; zero drops it.
    pub fn partial(bytes: &[u8], bits: u8) -> Self {
        let mut frame = Frame::new(bytes);
        if bits == 0 {
            frame.bytes.pop();
        } else if let Some(last) = frame.bytes.last_mut() {
            let bits = bits.min(8);
            *last &= 0xFF >> (8 - bits);
            frame.last_bits = Some(bits);
        }
        frame
    }

    /// REQA, `26/7`.
    pub fn reqa() -> Self {
        Frame::partial(&[0x26], 7)
    }

    /// WUPA, `52/7`.
    pub fn wupa() -> Self {
        Frame::partial(&[0x52], 7)
    }

    /// The frame that a reader's bits make, parity bits included, with neither start nor end of frame.
    pub fn from_bits(bits: &BitSlice<u8, Lsb0>) -> Self {
        let mut frame = Frame::default();
        for (index, group) in bits.chunks(BITS_WITH_PARITY).enumerate() {
            let (data, parity) = group.split_at(group.len().min(BITS_IN_BYTE));
            let byte: u8 = data.load_le();
            frame.bytes.push(byte);
            match parity.first() {
                None => frame.last_bits = Some(data.len() as u8),
                Some(parity) if *parity != odd_parity(byte) => frame.wrong_parity.push(index),
                Some(_) => {}
            }
        }
        frame
    }

    /// [`from_bits`](Frame::from_bits), for bits that are not packed.
    pub fn from_air_bits(bits: &[bool]) -> Self {
        Frame::from_bits(&bits.iter().collect::<BitVec<u8, Lsb0>>())
    }

    /// Inverts the parity bit of byte `index`, if that byte has one.
    #[must_use]
    pub fn with_wrong_parity(mut self, index: usize) -> Self {
        if let Err(place) = self.wrong_parity.binary_search(&index)
            && index < self.whole_bytes()
        {
            self.wrong_parity.insert(place, index);
        }
        self
    }

    /// Marks the frame as having broken the rules of its bit coding.
    #[must_use]
    pub fn with_coding_error(mut self) -> Self {
        self.coding_error = true;
        self
    }

    /// Makes this the answer to a split anticollision frame: the low `bit % 8` bits of the first byte are the reader's,
    /// and are not sent.
    #[must_use]
    pub fn starting_at_bit(mut self, bit: u8) -> Self {
        self.first_bit = bit % 8;
        self
    }

    /// The bytes, any CRC included.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The first bit of the first byte that is sent: zero, except in the answer to a split anticollision frame.
    pub fn first_bit(&self) -> u8 {
        self.first_bit
    }

    /// The bits of the last byte, 1 to 8, if it ends without a parity bit.
    pub fn last_bits(&self) -> Option<u8> {
        self.last_bits
    }

    /// The indices of the bytes that have the wrong parity, ascending.
    pub fn wrong_parity(&self) -> &[usize] {
        &self.wrong_parity
    }

    /// Whether the frame broke the rules of its bit coding.
    pub fn has_coding_error(&self) -> bool {
        self.coding_error
    }

    /// Whether the frame has a parity or coding error.
    pub fn is_damaged(&self) -> bool {
        self.coding_error || !self.wrong_parity.is_empty()
    }

    /// The bytes before the CRC, if the frame is whole bytes and ends in their CRC_A.
    pub fn crc_a_payload(&self) -> Option<&[u8]> {
        self.payload(Air::TypeA)
    }

    /// The bytes before the CRC, if the frame is whole bytes and ends in the CRC of this air interface.
    pub fn payload(&self, air: Air) -> Option<&[u8]> {
        let (payload, crc) = self.bytes.split_last_chunk()?;
        (self.last_bits.is_none() && !payload.is_empty() && *crc == air.crc(payload)).then_some(payload)
    }

    /// The bits in the order in which they are sent, parity bits included, with neither start nor end of frame.
    pub fn bits(&self) -> BitVec<u8, Lsb0> {
        let mut bits = BitVec::with_capacity(BITS_WITH_PARITY * self.bytes.len());
        let mut unsent = usize::from(self.first_bit);
        for index in 0..self.bytes.len() {
            let (group, count) = self.group(index);
            bits.extend_from_bitslice(&group.view_bits::<Lsb0>()[unsent.min(count)..count]);
            unsent = 0;
        }
        bits
    }

    /// [`bits`](Frame::bits), not packed.
    pub fn air_bits(&self) -> Vec<bool> {
        self.bits().into_iter().collect()
    }

    /// The last bit sent, which decides the frame delay.
    pub fn final_bit(&self) -> Option<bool> {
        let (group, count) = self.group(self.bytes.len().checked_sub(1)?);
        Some(group.view_bits::<Lsb0>()[count - 1])
    }

    /// The number of [`bits`](Frame::bits).
    pub(crate) fn bit_count(&self) -> usize {
        let sent = BITS_WITH_PARITY * self.whole_bytes() + usize::from(self.last_bits.unwrap_or(0));
        sent.saturating_sub(self.first_bit.into())
    }

    /// The number of bytes that are followed by a parity bit.
    pub(crate) fn whole_bytes(&self) -> usize {
        self.bytes.len() - usize::from(self.last_bits.is_some())
    }

    /// A byte with its parity bit after it, and how many of those nine bits are sent.
    fn group(&self, index: usize) -> ([u8; 2], usize) {
        let byte = self.bytes[index];
        let parity = odd_parity(byte) != self.wrong_parity.binary_search(&index).is_ok();
        let count = self.last_bits.filter(|_| index == self.whole_bytes()).map_or(BITS_WITH_PARITY, usize::from);
        ([byte, parity.into()], count)
    }
}

fn odd_parity(byte: u8) -> bool {
    byte.count_ones().is_multiple_of(2)
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |(index, byte): (usize, &u8)| match self.last_bits {
            Some(4) if self.bytes.len() == 1 => format!("{byte:X}/4"),
            Some(bits) if index == self.whole_bytes() => format!("{byte:02X}/{bits}"),
            _ if self.wrong_parity.binary_search(&index).is_ok() => format!("{byte:02X}!"),
            _ => format!("{byte:02X}"),
        };
        let mut words: Vec<String> = self.bytes.iter().enumerate().map(word).collect();
        if self.eof {
            words.push("eof".into());
        }
        if self.coding_error {
            words.push("miscoded".into());
        }
        f.pad(&words.join(" "))
    }
}

impl FromStr for Frame {
    type Err = Error;

    /// Reads a Type A frame.
    fn from_str(text: &str) -> Result<Self, Error> {
        Frame::parse(Air::TypeA, text)
    }
}

impl Frame {
    /// Reads script notation, one byte a word. The air interface decides what `crc` stands for, and which words exist.
    pub fn parse(air: Air, text: &str) -> Result<Self, Error> {
        if air == Air::Iso15693 && text.trim().eq_ignore_ascii_case("eof") {
            return Ok(Frame::eof());
        }
        let refuse = |cause: String| Err(Error::Notation(cause));
        let mut frame = Frame::default();
        for word in text.split_whitespace() {
            if word.eq_ignore_ascii_case("miscoded") {
                frame.coding_error = true;
            } else if frame.last_bits.is_some() {
                return refuse(format!("only the last byte may have a bit count, but {word:?} follows it"));
            } else if word.eq_ignore_ascii_case("crc") {
                if frame.bytes.is_empty() {
                    return refuse("crc needs bytes before it".into());
                }
                frame.bytes.extend(air.crc(&frame.bytes));
            } else if air == Air::Iso15693 && word.contains(['/', '!']) {
                return refuse(format!("{word:?} is for Type A; an ISO 15693 frame is whole bytes without parity"));
            } else if let Some((digits, count)) = word.split_once('/') {
                let Some(byte) = hex_byte(digits, 1) else { return refuse(format!("{digits:?} is not a hex byte")) };
                let &[count @ b'1'..=b'8'] = count.as_bytes() else {
                    return refuse(format!("the bit count in {word:?} must be 1 to 8"));
                };
                let bits = count - b'0';
                let low = byte & 0xFF >> (8 - bits);
                if low != byte {
                    return refuse(format!("{digits} does not fit in {bits} bits; its low bits are {low:02X}/{bits}"));
                }
                frame.bytes.push(byte);
                frame.last_bits = Some(bits);
            } else {
                let digits = word.strip_suffix('!').unwrap_or(word);
                let Some(byte) = hex_byte(digits, 2) else { return refuse(format!("{word:?} is not a hex byte")) };
                if digits != word {
                    frame.wrong_parity.push(frame.bytes.len());
                }
                frame.bytes.push(byte);
            }
        }
        if frame.bytes.is_empty() { refuse("a frame needs at least one byte".into()) } else { Ok(frame) }
    }
}

fn hex_byte(digits: &str, fewest: usize) -> Option<u8> {
    let well_formed = (fewest..=2).contains(&digits.len()) && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    u8::from_str_radix(digits, 16).ok().filter(|_| well_formed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crc_matches_the_standards_examples() {
        assert_eq!(crc_a(&[0x00, 0x00]), [0xA0, 0x1E]);
        assert_eq!(crc_a(&[0x12, 0x34]), [0x26, 0xCF]);
        assert_eq!("50 00 crc".parse::<Frame>().unwrap().to_string(), "50 00 57 CD");
        assert_eq!(Frame::parse(Air::Iso15693, "01 02 03 04 crc").unwrap().to_string(), "01 02 03 04 91 39");
    }

    #[test]
    fn notation_and_air_bits_round_trip() {
        for text in ["26/7", "A/4", "93 24 08/4", "30 04! 26 EE", "30 04/8", "01/1"] {
            let frame: Frame = text.parse().unwrap();
            assert_eq!(frame.to_string(), text);
            assert_eq!(Frame::from_air_bits(&frame.air_bits()), frame);
        }
    }

    #[test]
    fn words_are_read_in_either_letter_case() {
        assert_eq!("50 00 CRC MISCODED".parse::<Frame>().unwrap().to_string(), "50 00 57 CD miscoded");
    }

    #[test]
    fn a_split_answer_sends_the_rest_of_its_byte_and_the_parity_of_all_of_it() {
        assert_eq!(Frame::new(&[0x88]).starting_at_bit(5).air_bits(), [false, false, true, true]);
    }

    #[test]
    fn faulty_notation_is_refused() {
        for text in ["", "3G", "3", "+3", "26/0", "26/9", "A6/7", "26/7 00", "26/7 crc", "crc", "26!/7", "é"] {
            assert!(text.parse::<Frame>().is_err(), "{text}");
        }
    }
}
