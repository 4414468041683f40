//! The Hamming (7,4) code on the operating time and the switch-off time: a nibble to a byte, check bits above the data.

use super::layout::PLAIN_BYTE;
use crate::iso15693::layout::{ADDRESS, SCRATCH};
use crate::microcode::*;

/// The check bits that each data bit feeds, which are also the syndrome of an error in it.
const CHECKS: [u8; 4] = [0x30, 0x50, 0x60, 0x70];

fn encode(nibble: u8) -> u8 {
    (0..4).filter(|bit| nibble >> bit & 1 == 1).fold(nibble, |word, bit| word ^ CHECKS[bit])
}

pub fn ecc(p: &mut Program) {
    let words = p.table((0..16).map(encode));

    // Returns the corrected nibble at ADDRESS, and moves that on.
    p.subroutine("read_nibble", |p| {
        let (nibble, syndrome) = (SCRATCH, SCRATCH.at(1));
        p.load(ADDRESS.cell()).and(0x0F).store(nibble).translate(words);
        p.xor(ADDRESS.cell()).and(0x70).store(syndrome);
        for (bit, checks) in CHECKS.into_iter().enumerate() {
            p.when(is(syndrome, checks), |p| p.load(nibble).xor(1 << bit).store(nibble));
        }
        p.increment(ADDRESS).load(nibble)
    });
    p.subroutine("read_with_ecc", |p| {
        p.call("read_nibble").store(PLAIN_BYTE).call("read_nibble").set_shifted(SCRATCH, SCRATCH, 4).or(PLAIN_BYTE)
    });

    // Latches PLAIN_BYTE as two words from ADDRESS on.
    p.subroutine("latch_with_ecc", |p| {
        fn latch_nibble(p: &mut Program, words: Table) -> &mut Program {
            p.translate(words).latch(ADDRESS.cell()).increment(ADDRESS)
        }
        latch_nibble(p.load(PLAIN_BYTE).and(0x0F), words);
        latch_nibble(p.top_bits(SCRATCH, PLAIN_BYTE, 4), words)
    });
}
