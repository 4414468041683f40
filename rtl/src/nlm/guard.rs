//! Every decision on whether the NLM001x allows an access: ranges, access codes, areas and locks.
//!
//! A `may_` subroutine returns if the access is allowed, and otherwise sends the error.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// A pair of lock bits allows a write when it is 10b, in whichever place of its byte.
const WRITABLE: u8 = 0xAA;
/// The four pairs of a lock byte.
const LOCK_PAIRS: [u8; 4] = [0x03, 0x0C, 0x30, 0xC0];
/// An access code has 20 bits.
const CODE_BITS: [u8; 3] = [0xFF, 0xFF, 0x0F];
/// Area 2 ends below this block, unless the assignment names a later one up to the next.
const SMALLEST_AREA_2: u8 = 4;
const LARGEST_AREA_2: u8 = 9;

pub fn guard(p: &mut Program) {
    may_read(p);
    visible_bits(p);
    may_be_code(p);
    may_write(p);
    p.subroutine("may_change_afi", |p| refuse_if_locked(p, SERVICE_LOCKS, AFI_LOCK_BITS));
    allowed_value(p);
}

fn refuse_if_locked(p: &mut Program, locks: impl Into<Operand>, pair: impl Into<Operand>) -> &mut Program {
    p.load(locks).xor(WRITABLE).and(pair);
    p.goto_if(!Test::ZERO, "locked")
}

/// Takes BLOCK and MORE_BLOCKS.
fn may_read(p: &mut Program) {
    p.subroutine("may_read", |p| {
        // The last block must exist.
        let last = SCRATCH;
        p.load(BLOCK).plus(MORE_BLOCKS).store(last);
        p.goto_if(Test::CARRY, "no_such_block");
        p.goto_if(above(last, LOCK_BLOCK), "no_such_block");
        // No read may include the AFI's block.
        p.when(at_least(last, AFI_BLOCK), |p| p.goto_if(at_least(AFI_BLOCK, BLOCK), "refused"))
    });
}

/// Returns FFh if BLOCK shows its content, and 00h if it reads as zero. A test that holds leaves that zero.
fn visible_bits(p: &mut Program) {
    p.subroutine("visible_bits", |p| {
        // Below the service area a block needs an access code, and the codes themselves never show.
        p.when(below(BLOCK, UID_BLOCK), |p| {
            p.when(is(PRESENTED, 0), Program::back);
            p.when(is(BLOCK, CODE_1_BLOCK), Program::back);
            p.when(is(BLOCK, CODE_2_BLOCK), Program::back)
        });
        p.load(0xFF)
    });
}

/// Returns if a Write single block to BLOCK is a write. If it presents a code, this answers it.
fn may_be_code(p: &mut Program) {
    p.subroutine("may_be_code", |p| {
        // A write to a code's block presents the code, unless that or a higher one has been presented already.
        for (number, code, outranked_by) in [(CODE_1_BLOCK, CODE_1, CODE_1), (CODE_2_BLOCK, CODE_2, CODE_1 | CODE_2)] {
            p.when(none(PRESENTED, outranked_by), |p| p.when(is(BLOCK, number), |p| present(p, number, code)));
        }
        p
    });
}

fn present(p: &mut Program, number: u8, code: u8) -> &mut Program {
    for (byte, bits) in (0..).zip(CODE_BITS) {
        p.load(PARAMETERS.at(1 + byte)).xor(block(number).at(byte)).and(bits);
        p.goto_if(!Test::ZERO, "refused");
    }
    p.load(PRESENTED).or(code).store(PRESENTED);
    p.goto("done")
}

/// Takes a BLOCK up to 11h, and for block 10h the ADDRESS of the byte.
fn may_write(p: &mut Program) {
    let lock_cells = p.table((0..UID_BLOCK).map(|number| block(LOCK_BLOCK).0 + number / 4));
    let lock_pairs = p.table(LOCK_PAIRS);
    p.subroutine("may_write", |p| {
        // Locks may always be written. The spare byte has a lock of its own, and the rest of the service area is fixed.
        p.when(is(BLOCK, LOCK_BLOCK), Program::back);
        p.when(is(ADDRESS, SERVICE_LOCKS.0), Program::back);
        p.when(is(ADDRESS, SPARE_BYTE.0), |p| refuse_if_locked(p, SERVICE_LOCKS, SPARE_LOCK_BITS).back());
        p.goto_if(at_least(BLOCK, UID_BLOCK), "locked");

        // Code 1 opens all other blocks, and code 2 those of area 2.
        p.when(none(PRESENTED, CODE_1), |p| {
            let area_2_end = SCRATCH;
            p.goto_if(none(PRESENTED, CODE_2), "refused");
            p.load(ASSIGNMENT).and(ASSIGNMENT_BITS).store(area_2_end);
            p.when(below(area_2_end, SMALLEST_AREA_2), |p| p.set(area_2_end, SMALLEST_AREA_2));
            p.when(above(area_2_end, LARGEST_AREA_2), |p| p.set(area_2_end, SMALLEST_AREA_2));
            p.goto_if(at_least(BLOCK, area_2_end), "refused")
        });

        // Each has a pair of bits in the lock block.
        let (lock_cell, pair) = (SCRATCH, SCRATCH.at(1));
        p.look_up(lock_cells, BLOCK).store(lock_cell);
        p.load(BLOCK).and(3).translate(lock_pairs).store(pair);
        refuse_if_locked(p, lock_cell.cell(), pair)
    });
}

/// Returns what the cell at ADDRESS becomes when the byte at POINTER is written to it.
fn allowed_value(p: &mut Program) {
    p.subroutine("allowed_value", |p| {
        // Lock bits can only be cleared, and the other bits beside the service locks never change.
        p.when(is(BLOCK, LOCK_BLOCK), |p| p.load(POINTER.var()).and(ADDRESS.cell()).back());
        p.when(is(ADDRESS, SERVICE_LOCKS.0), |p| {
            p.load(POINTER.var()).or(!(AFI_LOCK_BITS | SPARE_LOCK_BITS)).and(ADDRESS.cell());
            p.back()
        });
        p.load(POINTER.var())
    });
}
