//! Moving the MAX66140's blocks about, with their CRC-8 and their write counter.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// What a byte does to a CRC-8 of zero: X^8 + X^5 + X^4 + 1, low bit first.
fn crc_8(byte: u8) -> u8 {
    (0..8).fold(byte, |crc, _| if crc & 1 == 1 { crc >> 1 ^ 0x8C } else { crc >> 1 })
}

/// Copies `count` variables.
pub fn copy(p: &mut Program, to: Var, from: Var, count: u8) -> &mut Program {
    p.set(POINTER, to.address()).set(SOURCE, from.address()).set(COUNT, count).call("copy")
}

/// Points ADDRESS at the write counter of BLOCK.
pub fn find_counter(p: &mut Program) -> &mut Program {
    p.load(BLOCK).plus(BLOCK).plus(COUNTERS.0).store(ADDRESS)
}

pub fn subroutines(p: &mut Program) {
    p.subroutine("copy", |p| {
        p.count_down(COUNT, |p| p.set(POINTER.var(), SOURCE.var()).increment(POINTER).increment(SOURCE))
    });
    // Copies COUNT cells from ADDRESS to POINTER.
    p.subroutine("fetch", |p| {
        p.count_down(COUNT, |p| p.set(POINTER.var(), ADDRESS.cell()).increment(POINTER).increment(ADDRESS))
    });
    p.subroutine("fetch_block", |p| {
        p.set_shifted(ADDRESS, BLOCK, 3).set(POINTER, NEW.address()).set(COUNT, 8).call("fetch")
    });
    p.subroutine("find_page", |p| p.set_shifted(SCRATCH, BLOCK, 3).top_bits(PAGE, SCRATCH, 3));

    // Returns the CRC-8 of the 8 variables at POINTER, and moves that on. The CRC is linear, so each bit's share can
    // be added by itself: the low nibble's from a table, and the high nibble's, which cannot be shifted down, one by one.
    let low_shares = p.table((0..16).map(crc_8));
    p.subroutine("crc_8", |p| {
        p.set(CRC_8, 0).set(COUNT, 8).count_down(COUNT, |p| {
            p.load(CRC_8).xor(POINTER.var()).store(SCRATCH).and(0x0F).translate(low_shares).store(CRC_8);
            for bit in [0x10, 0x20, 0x40, 0x80] {
                p.when(any(SCRATCH, bit), |p| p.load(CRC_8).xor(crc_8(bit)).store(CRC_8));
            }
            p.increment(POINTER)
        });
        p.load(CRC_8)
    });

    // Latches NEW for BLOCK, with its CRC-8 and, unless it is the secret, its counter's next value.
    p.subroutine("latch_block", |p| {
        p.set_shifted(ADDRESS, BLOCK, 3);
        for byte in NEW.bytes::<8>() {
            p.load(byte).latch(ADDRESS.cell()).increment(ADDRESS);
        }
        p.load(BLOCK).plus(CRCS.0).store(ADDRESS).set(POINTER, NEW.address()).call("crc_8").latch(ADDRESS.cell());
        p.when(is(BLOCK, SECRET_BLOCK), Program::back);
        find_counter(p).plus(1).store(SOURCE);
        p.load(ADDRESS.cell()).plus(1).store(SCRATCH).load(SOURCE.cell()).plus_with_carry(0);
        p.when(!Test::CARRY, |p| p.latch(SOURCE.cell()).load(SCRATCH).latch(ADDRESS.cell()))
    });
}
