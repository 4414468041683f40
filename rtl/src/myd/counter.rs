//! The my-d move's 16-bit value counter, and DCR16.
//!
//! A valid counter block is the low byte, its inverse, the high byte and 00h. The new value goes to the other block
//! before the old one is erased. An erased or half written block ends in FFh or F0h, so it is never valid, and of two
//! valid blocks the higher holds. At every moment the counter therefore reads as its old value or its new one.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::{COUNT, REQUEST};
use crate::type2::command;
use crate::type2::layout::{PAGE_SIZE, page};

const FIRST: Cell = page(COUNTER_BLOCK);
const SECOND: Cell = page(COUNTER_BLOCK + 1);
/// Two bytes, low first.
const AMOUNT: Var = REQUEST.at(1);
const ERASED: u8 = 0xFF;

variables! {
    /// The counter's new value, low byte first.
    VALUE[2];
    /// Pointers to the block that holds the counter, and to the one that is to.
    OLD_BLOCK;
    NEW_BLOCK;
}

fn value(block: Cell) -> [Operand; 2] {
    [block.into(), block.at(2).into()]
}

/// Leaves zero in the accumulator if `block` is valid.
fn check(p: &mut Program, block: Cell) {
    p.load(block).xor(block.at(1)).xor(0xFF).or(block.at(3));
}

pub fn decrement(p: &mut Program) {
    command(p, "dcr16", 5);
    p.call("may_decrement");
    choose_block(p);

    // The amount may be at most the counter's value, and a decrement by zero writes nothing.
    p.routine("decrement");
    p.goto_if(Test::CARRY, "nak0");
    p.load(AMOUNT).or(AMOUNT.at(1));
    p.when(!Test::ZERO, |p| {
        write_new_block(p);
        erase_old_block(p)
    });
    p.send_all(VALUE.bytes::<2>());
    p.goto("send_crc");
}

/// Finds the block that holds the counter, and goes to `decrement` with the amount taken from its value.
fn choose_block(p: &mut Program) {
    // With neither block valid there is no counter.
    check(p, FIRST);
    p.when(!Test::ZERO, |p| {
        check(p, SECOND);
        p.goto_if(Test::ZERO, "second_holds");
        p.goto("nak0")
    });
    check(p, SECOND);
    p.goto_if(!Test::ZERO, "first_holds");

    // With both valid the higher value holds, and the first if they are equal.
    p.subtract(VALUE, &value(FIRST), &value(SECOND));
    p.goto_if(Test::CARRY, "second_holds");

    for (routine, holding, other) in [("first_holds", FIRST, SECOND), ("second_holds", SECOND, FIRST)] {
        p.routine(routine);
        p.set(OLD_BLOCK, holding.0);
        p.set(NEW_BLOCK, other.0);
        p.subtract(VALUE, &value(holding), &AMOUNT.bytes::<2>());
        p.goto("decrement");
    }
}

fn write_new_block(p: &mut Program) {
    p.load(VALUE).latch(NEW_BLOCK.cell());
    p.increment(NEW_BLOCK);
    p.load(VALUE).xor(0xFF).latch(NEW_BLOCK.cell());
    p.increment(NEW_BLOCK);
    p.load(VALUE.at(1)).latch(NEW_BLOCK.cell());
    p.increment(NEW_BLOCK);
    p.load(0).latch(NEW_BLOCK.cell());
    p.write(WRITE);
}

fn erase_old_block(p: &mut Program) -> &mut Program {
    p.set(COUNT, PAGE_SIZE);
    p.count_down(COUNT, |p| {
        p.load(ERASED).latch(OLD_BLOCK.cell());
        p.increment(OLD_BLOCK)
    });
    p.write(WRITE)
}
