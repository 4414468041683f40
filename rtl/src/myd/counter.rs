//! The my-d move's 16-bit value counter, and DCR16.
//!
//! A valid counter block is the low byte, its inverse, the high byte and 00h. The new value goes to the other block
//! before the old one is erased. An erased or half written block ends in FFh or F0h, so it is never valid, and of two
//! valid blocks the higher holds. At every moment the counter therefore reads as its old value or its new one.

use super::frames::command;
use super::layout::*;
use crate::microcode::*;

const FIRST: Cell = block(COUNTER_BLOCK);
const SECOND: Cell = block(COUNTER_BLOCK + 1);

fn value(block: Cell) -> [Operand; 2] {
    [block.into(), block.at(2).into()]
}

/// Leaves zero in the accumulator if `block` is valid.
fn check(p: &mut Program, block: Cell) -> &mut Program {
    p.load(block).xor(block.at(1)).xor(0xFF).or(block.at(3))
}

pub fn decrement(p: &mut Program) {
    command(p, "dcr16", 5).call("may_decrement");
    check(p, FIRST).when(!Test::ZERO, |p| check(p, SECOND).goto_if(Test::ZERO, "second_holds").goto("nack0"));
    check(p, SECOND).goto_if(!Test::ZERO, "first_holds");
    p.subtract(VALUE, &value(FIRST), &value(SECOND)).goto_if(Test::CARRY, "second_holds");

    let (amount, old, new) = (REQUEST.at(1), ADDRESS, POINTER);
    for (routine, holding, other) in [("first_holds", FIRST, SECOND), ("second_holds", SECOND, FIRST)] {
        p.routine(routine).set(old, holding.0).set(new, other.0);
        p.subtract(VALUE, &value(holding), &amount.bytes::<2>()).goto("decrement");
    }

    p.routine("decrement").goto_if(Test::CARRY, "nack0");
    p.load(amount).or(amount.at(1)).when(!Test::ZERO, |p| {
        p.load(VALUE).latch(new.cell()).increment(new);
        p.load(VALUE).xor(0xFF).latch(new.cell()).increment(new);
        p.load(VALUE.at(1)).latch(new.cell()).increment(new);
        p.load(0).latch(new.cell()).write(WRITE);
        p.set(COUNT, 4).count_down(COUNT, |p| p.load(0xFF).latch(old.cell()).increment(old));
        p.write(WRITE)
    });
    p.send_all(VALUE.bytes::<2>()).goto("send_crc");
}
