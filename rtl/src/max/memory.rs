//! Moving the MAX66140's blocks about, with their CRC-8 and their write counter.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// X^8 + X^5 + X^4 + 1, low bit first.
const POLYNOMIAL: u8 = 0x8C;

/// What a byte does to a CRC-8 of zero.
fn crc_of(byte: u8) -> u8 {
    (0..8).fold(byte, |crc, _| if crc & 1 == 1 { crc >> 1 ^ POLYNOMIAL } else { crc >> 1 })
}

/// Copies `count` variables.
pub fn copy(p: &mut Program, to: Var, from: Var, count: u8) -> &mut Program {
    p.set(POINTER, to.address());
    p.set(SOURCE, from.address());
    p.set(COUNT, count);
    p.call("copy")
}

/// Points ADDRESS at the write counter of BLOCK.
pub fn find_counter(p: &mut Program) -> &mut Program {
    p.load(BLOCK).plus(BLOCK).plus(COUNTERS.0).store(ADDRESS)
}

pub fn subroutines(p: &mut Program) {
    // Copies COUNT variables from SOURCE to POINTER.
    p.subroutine("copy", |p| {
        p.count_down(COUNT, |p| {
            p.set(POINTER.var(), SOURCE.var());
            p.increment(POINTER);
            p.increment(SOURCE)
        })
    });

    // Copies COUNT cells from ADDRESS to POINTER.
    p.subroutine("fetch", |p| {
        p.count_down(COUNT, |p| {
            p.set(POINTER.var(), ADDRESS.cell());
            p.increment(POINTER);
            p.increment(ADDRESS)
        })
    });

    // Copies BLOCK to NEW.
    p.subroutine("fetch_block", |p| {
        p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
        p.set(POINTER, NEW.address());
        p.set(COUNT, BLOCK_SIZE);
        p.call("fetch")
    });

    // Sets PAGE, and the accumulator, to the page of BLOCK. That is the top three bits of the block's address.
    p.subroutine("find_page", |p| {
        p.set_shifted(SCRATCH, BLOCK, BLOCK_SHIFT);
        p.top_bits(PAGE, SCRATCH, 8 - PAGE_SHIFT - BLOCK_SHIFT)
    });
    crc_8(p);
    latch_block(p);
}

/// Returns the CRC-8 of the 8 variables at POINTER, and moves that on.
///
/// The CRC is linear, so each bit's share can be added by itself: the low nibble's from a table, and the high nibble's,
/// which cannot be shifted down, one by one.
fn crc_8(p: &mut Program) {
    let low_shares = p.table((0..16).map(crc_of));
    p.subroutine("crc_8", |p| {
        p.set(CRC_8, 0);
        p.set(COUNT, BLOCK_SIZE);
        p.count_down(COUNT, |p| {
            let mixed = SCRATCH;
            p.load(CRC_8).xor(POINTER.var()).store(mixed);
            p.load(mixed).and(0x0F).translate(low_shares).store(CRC_8);
            for bit in [0x10, 0x20, 0x40, 0x80] {
                p.when(any(mixed, bit), |p| p.load(CRC_8).xor(crc_of(bit)).store(CRC_8));
            }
            p.increment(POINTER)
        });
        p.load(CRC_8)
    });
}

/// Latches NEW for BLOCK, with its CRC-8 and, unless it is the secret, its counter's next value.
fn latch_block(p: &mut Program) {
    p.subroutine("latch_block", |p| {
        p.set_shifted(ADDRESS, BLOCK, BLOCK_SHIFT);
        for offset in 0..BLOCK_SIZE {
            p.load(NEW.at(offset)).latch(ADDRESS.cell());
            p.increment(ADDRESS);
        }
        p.load(BLOCK).plus(CRCS.0).store(ADDRESS);
        p.set(POINTER, NEW.address());
        p.call("crc_8").latch(ADDRESS.cell());
        p.when(is(BLOCK, SECRET_BLOCK), Program::back);

        // The counter stops at FFFFh.
        let (low_cell, high_cell, low_byte) = (ADDRESS, SOURCE, SCRATCH);
        find_counter(p);
        p.load(low_cell).plus(1).store(high_cell);
        p.load(low_cell.cell()).plus(1).store(low_byte);
        p.load(high_cell.cell()).plus_with_carry(0);
        p.when(!Test::CARRY, |p| {
            p.latch(high_cell.cell());
            p.load(low_byte).latch(low_cell.cell())
        })
    });
}
