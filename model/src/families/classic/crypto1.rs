//! MIFARE Classic's stream cipher, as Garcia and others published it in "Dismantling MIFARE Classic" (2008) and
//! "Wirelessly Pickpocketing a Mifare Classic Card" (2009). It is broken, and protects nothing.

use crate::Frame;
use bitvec::prelude::*;

/// The cells whose sum is shifted in.
const TAPS: [u32; 18] = [0, 5, 9, 10, 12, 14, 15, 17, 19, 24, 25, 27, 29, 35, 39, 41, 42, 43];

/// The steps from the card's nonce to the reader's answer, and to the card's.
const READER_STEPS: u32 = 64;
pub(super) const CARD_STEPS: u32 = 96;

/// The cipher's state, which reader and card keep in step.
#[derive(Clone, Debug)]
pub struct Crypto1 {
    /// 48 cells. Bit 0 is the oldest.
    cells: u64,
}

/// A nonce at the start of a frame, which is shifted into the cipher as it passes.
#[derive(Clone, Copy)]
pub(super) enum Nonce {
    /// The frame is plain. The nonce is added to these bytes first.
    Plain([u8; 4]),
    /// The same for a frame that is enciphered.
    Enciphered([u8; 4]),
}

impl Crypto1 {
    pub(super) fn new(key: [u8; 6]) -> Self {
        Crypto1 { cells: key.iter().rev().fold(0, |cells, &byte| cells << 8 | u64::from(byte)) }
    }

    /// The reader's half of an authentication. `challenge` is the card's answer to AUTH, which is enciphered if the
    /// authentication is `nested` in another. `uid` is the UID's last four bytes.
    ///
    /// Returns the cipher, the frame to send, and what the card's answer to that must decipher to. `None` if the
    /// challenge is not four bytes.
    pub fn answer(
        key: [u8; 6],
        uid: [u8; 4],
        challenge: &Frame,
        nested: bool,
        reader_nonce: [u8; 4],
    ) -> Option<(Self, Frame, Frame)> {
        let (mut cipher, nonce) = Crypto1::after_challenge(key, uid, challenge, nested)?;
        let plain = Frame::new(&[reader_nonce, successor(nonce, READER_STEPS)].concat());
        let answer = cipher.pass(&plain, Some(Nonce::Plain([0; 4])));
        Some((cipher, answer, Frame::new(&successor(nonce, CARD_STEPS))))
    }

    /// The cipher once the card's `challenge` has passed, and the nonce in that.
    pub(super) fn after_challenge(
        key: [u8; 6],
        uid: [u8; 4],
        challenge: &Frame,
        nested: bool,
    ) -> Option<(Self, [u8; 4])> {
        let mut cipher = Crypto1::new(key);
        let other = cipher.pass(challenge, Some(if nested { Nonce::Enciphered(uid) } else { Nonce::Plain(uid) }));
        Some((cipher, if nested { other.bytes() } else { challenge.bytes() }.try_into().ok()?))
    }

    /// Takes in the reader's token, and says whether it is the right answer to `nonce`.
    pub(super) fn accepts(&mut self, token: &Frame, nonce: [u8; 4]) -> bool {
        let plain = self.pass(token, Some(Nonce::Enciphered([0; 4])));
        !plain.is_damaged() && plain.bytes().get(nonce.len()..) == Some(&successor(nonce, READER_STEPS))
    }

    /// Enciphers or deciphers a frame, parity bits included.
    pub fn apply(&mut self, frame: &Frame) -> Frame {
        self.pass(frame, None)
    }

    pub(super) fn pass(&mut self, frame: &Frame, nonce: Option<Nonce>) -> Frame {
        let step = |(index, bit): (usize, bool)| {
            let (byte, place, other) = (index / 9, index % 9, bit != self.output());
            // A parity bit shares its key bit with the data bit that follows it.
            if place < 8 {
                self.shift(match nonce.filter(|_| byte < 4) {
                    Some(Nonce::Plain(added)) => bit != (added[byte] >> place & 1 == 1),
                    Some(Nonce::Enciphered(added)) => other != (added[byte] >> place & 1 == 1),
                    None => false,
                });
            }
            other
        };
        Frame::from_bits(&frame.bits().into_iter().enumerate().map(step).collect::<BitVec<u8, Lsb0>>())
    }

    fn shift(&mut self, input: bool) {
        let sum = TAPS.iter().fold(u64::from(input), |sum, tap| sum ^ self.cells >> tap) & 1;
        self.cells = self.cells >> 1 | sum << 47;
    }

    /// The filter: two layers over the odd cells from 9 on.
    fn output(&self) -> bool {
        let four = |first: u32| [0, 2, 4, 6].map(|offset| self.cells >> (first + offset) & 1 == 1);
        let fa = |[a, b, c, d]: [bool; 4]| (a | b) ^ (a & d) ^ (c & ((a ^ b) | d));
        let fb = |[a, b, c, d]: [bool; 4]| ((a & b) | c) ^ ((a ^ b) & (c | d));
        let [a, b, c, d, e] = [fa(four(9)), fb(four(17)), fb(four(25)), fa(four(33)), fb(four(41))];
        (a | ((b | e) & (d ^ e))) ^ ((a ^ (b & d)) & ((c ^ d) | (b & e)))
    }
}

/// What the card's nonce generator holds `steps` after `nonce`.
pub(super) fn successor(nonce: [u8; 4], steps: u32) -> [u8; 4] {
    let step = |x: u32, _| x >> 1 | (x >> 16 ^ x >> 18 ^ x >> 19 ^ x >> 21) << 31;
    (0..steps).fold(u32::from_le_bytes(nonce), step).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The second authentication in the trace of Proxmark3's `mf_nonce_brute` example.
    #[test]
    fn a_real_cards_nested_authentication_deciphers() {
        let frame = |text: &str| text.parse::<Frame>().unwrap();
        let (uid, challenge) = ([0x9C, 0x59, 0x9B, 0x32], frame("5A! 92 0D! 85!"));
        let proof = frame("98! D7 6B! 77 D6 C6 E8 70");
        let mut card = Crypto1::new([0xFF; 6]);
        assert!(!card.pass(&challenge, Some(Nonce::Enciphered(uid))).is_damaged());
        let nonce = *card.pass(&proof, Some(Nonce::Enciphered([0; 4]))).bytes().first_chunk().unwrap();

        let (mut reader, ours, due) = Crypto1::answer([0xFF; 6], uid, &challenge, true, nonce).unwrap();
        assert_eq!(ours, proof);
        assert_eq!(reader.apply(&frame("CA 7E! 0B! 63!")), due);
    }
}
