//! Every decision on whether the NLM001x allows an access: ranges, access codes, areas and locks.
//!
//! A `may_` subroutine returns if the access is allowed, and otherwise sends the error.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// A pair of lock bits allows a write when it is 10b, in whichever place of its byte.
const WRITABLE: u8 = 0xAA;

fn refuse_if_locked(p: &mut Program, locks: impl Into<Operand>, pair: impl Into<Operand>) -> &mut Program {
    p.load(locks).xor(WRITABLE).and(pair).goto_if(!Test::ZERO, "locked")
}

pub fn guard(p: &mut Program) {
    // Takes BLOCK and MORE_BLOCKS.
    p.subroutine("may_read", |p| {
        p.load(BLOCK).plus(MORE_BLOCKS).store(SCRATCH).goto_if(Test::CARRY, "no_such_block");
        p.goto_if(below(LOCK_BLOCK, SCRATCH), "no_such_block");
        p.when(at_least(SCRATCH, AFI_BLOCK), |p| p.goto_if(at_least(AFI_BLOCK, BLOCK), "refused"))
    });

    // Returns FFh if BLOCK shows its content, and 00h if it reads as zero.
    p.subroutine("visible_bits", |p| {
        p.when(below(BLOCK, UID_BLOCK), |p| {
            p.when(is(PRESENTED, 0), Program::back);
            p.when(is(BLOCK, CODE_1_BLOCK), Program::back).when(is(BLOCK, CODE_2_BLOCK), Program::back)
        });
        p.load(0xFF)
    });

    // Returns if a Write single to BLOCK is a write. If it presents a code, this answers it.
    p.subroutine("may_be_code", |p| {
        for (number, code, outranked_by) in [(CODE_1_BLOCK, CODE_1, CODE_1), (CODE_2_BLOCK, CODE_2, CODE_1 | CODE_2)] {
            p.load(PRESENTED).and(outranked_by).when(Test::ZERO, |p| {
                p.when(is(BLOCK, number), |p| {
                    for (byte, bits) in (0..).zip([0xFF, 0xFF, 0x0F]) {
                        p.load(PARAMETERS.at(1 + byte)).xor(block(number).at(byte)).and(bits);
                        p.goto_if(!Test::ZERO, "refused");
                    }
                    p.load(PRESENTED).or(code).store(PRESENTED).goto("done")
                })
            });
        }
        p
    });

    // Takes a BLOCK up to 11h, and for block 10h the ADDRESS of the byte.
    let lock_cells = p.table((0..UID_BLOCK).map(|number| block(LOCK_BLOCK).0 + number / 4));
    let lock_pairs = p.table([0x03, 0x0C, 0x30, 0xC0]);
    p.subroutine("may_write", |p| {
        p.when(is(BLOCK, LOCK_BLOCK), Program::back).when(is(ADDRESS, SERVICE_LOCKS.0), Program::back);
        p.when(is(ADDRESS, SERVICE_LOCKS.at(1).0), |p| refuse_if_locked(p, SERVICE_LOCKS, SPARE_LOCK_BITS).back());
        p.goto_if(at_least(BLOCK, UID_BLOCK), "locked");
        p.when(none(PRESENTED, CODE_1), |p| {
            // Area 2 ends below block 4, or below an assignment of 5 to 9.
            let area_2_end = SCRATCH;
            p.goto_if(none(PRESENTED, CODE_2), "refused").load(ASSIGNMENT).and(0x0F).store(area_2_end);
            p.when(below(area_2_end, 4), |p| p.set(area_2_end, 4)).when(below(9, area_2_end), |p| p.set(area_2_end, 4));
            p.goto_if(at_least(BLOCK, area_2_end), "refused")
        });
        p.look_up(lock_cells, BLOCK).store(SCRATCH).load(BLOCK).and(3).translate(lock_pairs).store(SCRATCH.at(1));
        refuse_if_locked(p, SCRATCH.cell(), SCRATCH.at(1))
    });
    p.subroutine("may_change_afi", |p| refuse_if_locked(p, SERVICE_LOCKS, AFI_LOCK_BITS));

    // Returns what the cell at ADDRESS becomes when the byte at POINTER is written to it. Lock bits can only be cleared.
    p.subroutine("allowed_value", |p| {
        p.when(is(BLOCK, LOCK_BLOCK), |p| p.load(POINTER.var()).and(ADDRESS.cell()).back());
        p.when(is(ADDRESS, SERVICE_LOCKS.0), |p| p.load(POINTER.var()).or(0x0F).and(ADDRESS.cell()).back());
        p.load(POINTER.var())
    });
}
