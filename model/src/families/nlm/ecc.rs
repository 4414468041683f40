//! The error correction of the operating time: a Hamming code on each nibble.

/// A nibble's Hamming (7,4) word.
fn code_word(nibble: u8) -> u8 {
    let check = |bits: u8| (nibble & bits).count_ones() as u8 & 1;
    nibble | check(0b1011) << 4 | check(0b1101) << 5 | check(0b1110) << 6
}

pub(super) fn encode(value: u16) -> u32 {
    u32::from_le_bytes([0, 4, 8, 12].map(|shift| code_word((value >> shift) as u8 & 0x0F)))
}

/// The code is perfect: any seven bits are at most one bit from exactly one word.
pub(super) fn decode(word: u32) -> u16 {
    let nearest = |byte: u8| (0..16).find(|&nibble| ((code_word(nibble) ^ byte) & 0x7F).count_ones() <= 1);
    word.to_be_bytes().into_iter().fold(0, |value, byte| value << 4 | u16::from(nearest(byte).unwrap_or(0)))
}
