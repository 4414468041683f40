//! Random choices that are the same on every machine.

use std::ops::RangeInclusive;

/// FNV-1a, which unlike the standard library's hash is the same in every release.
pub(super) fn hash(text: &str) -> u64 {
    text.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3))
}

pub(super) struct Dice(fastrand::Rng);

impl Dice {
    pub fn new(name: &str) -> Self {
        Dice(fastrand::Rng::with_seed(hash(name)))
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.0.u64(..end as u64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<u64>) -> u64 {
        self.0.u64(range)
    }

    /// A value in `range`, and one of its ends half of the time.
    pub fn often_an_end(&mut self, range: RangeInclusive<u64>) -> u64 {
        if self.one_in(2) { self.pick(&[*range.start(), *range.end()]) } else { self.within(range) }
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn byte(&mut self) -> u8 {
        self.0.u8(..)
    }

    /// Mostly one of `choices`, and otherwise any byte.
    pub fn mostly(&mut self, choices: &[u8]) -> u8 {
        if self.one_in(8) { self.byte() } else { self.pick(choices) }
    }

    /// `bits` once in `count` times, and otherwise zero.
    pub fn flag(&mut self, bits: u8, count: usize) -> u8 {
        if self.one_in(count) { bits } else { 0 }
    }

    pub fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.byte()).collect()
    }

    pub fn array<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.byte())
    }

    /// Inverts one bit of `bytes` once in `count` times. A near miss tests a comparison better than a random value.
    pub fn spoil(&mut self, bytes: &mut [u8], count: usize) {
        if !bytes.is_empty() && self.one_in(count) {
            bytes[self.below(bytes.len())] ^= 1 << self.below(8);
        }
    }

    /// Mostly one of a memory's `blocks`, often one around its end, and now and then any number.
    pub fn block(&mut self, blocks: usize) -> u8 {
        match self.below(16) {
            0 => self.byte() | self.flag(0xFF, 4),
            1..=2 => (blocks - self.below(2)) as u8,
            _ => self.below(blocks) as u8,
        }
    }
}
