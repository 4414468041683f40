//! The Hamming (7,4) code on the operating time and the switch-off time: a nibble to a byte, check bits above the data.

use super::layout::PLAIN_BYTE;
use crate::iso15693::layout::{ADDRESS, SCRATCH};
use crate::microcode::*;

const DATA_BITS: u8 = 0x0F;
const CHECK_BITS: u8 = 0x70;
/// The check bits that each data bit feeds, which are also the syndrome of an error in it.
const CHECKS: [u8; 4] = [0x30, 0x50, 0x60, 0x70];

fn encode(nibble: u8) -> u8 {
    (0..4).filter(|bit| nibble >> bit & 1 == 1).fold(nibble, |word, bit| word ^ CHECKS[bit])
}

pub fn ecc(p: &mut Program) {
    let words = p.table((0..=DATA_BITS).map(encode));

    // Returns the corrected nibble at ADDRESS, and moves that on.
    p.subroutine("read_nibble", |p| {
        let (nibble, syndrome) = (SCRATCH, SCRATCH.at(1));
        p.load(ADDRESS.cell()).and(DATA_BITS).store(nibble);
        p.look_up(words, nibble).xor(ADDRESS.cell()).and(CHECK_BITS).store(syndrome);
        for (bit, checks) in CHECKS.into_iter().enumerate() {
            p.when(is(syndrome, checks), |p| p.load(nibble).xor(1 << bit).store(nibble));
        }
        p.increment(ADDRESS);
        p.load(nibble)
    });

    // Returns the byte that the two words from ADDRESS on hold, low nibble first, and moves that on.
    p.subroutine("read_with_ecc", |p| {
        p.call("read_nibble").store(PLAIN_BYTE);
        p.call("read_nibble");
        p.set_shifted(SCRATCH, SCRATCH, 4).or(PLAIN_BYTE)
    });

    // Latches PLAIN_BYTE as two words from ADDRESS on, and moves that on.
    p.subroutine("latch_with_ecc", |p| {
        p.load(PLAIN_BYTE).and(DATA_BITS);
        p.translate(words).latch(ADDRESS.cell());
        p.increment(ADDRESS);
        p.top_bits(SCRATCH, PLAIN_BYTE, 4);
        p.translate(words).latch(ADDRESS.cell());
        p.increment(ADDRESS)
    });
}
