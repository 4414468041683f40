//! Value blocks: DECREMENT, INCREMENT, RESTORE and TRANSFER.
//!
//! The transfer buffer takes the value at a command's first frame. That loses nothing, since any failure after it ends the
//! selection, and the buffer with it.

use super::commands::{CRC_LENGTH, DECREMENT, INCREMENT};
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;

const VALUE_LENGTH: u8 = 4;
const SIGN: u8 = 0x80;

variables! {
    /// The transfer buffer: a value, and the address byte of its block.
    VALUE[VALUE_LENGTH];
    BLOCK_ADDRESS;
    /// The opcode of the command that waits for its operand.
    OPERATION;
}

const VALUE_TOP: Var = VALUE.at(VALUE_LENGTH - 1);
const OPERAND_TOP: Var = REQUEST.at(VALUE_LENGTH - 1);

/// The byte of VALUE or BLOCK_ADDRESS that a value block has at `place`, and whether it has it inverted.
fn format(place: u8) -> (Var, bool) {
    match place / VALUE_LENGTH {
        3 => (BLOCK_ADDRESS, place % 2 == 1),
        copy => (VALUE.at(place % VALUE_LENGTH), copy == 1),
    }
}

/// Loads the byte that the value block has at `place`.
fn load_formatted(p: &mut Program, place: u8) -> &mut Program {
    match format(place) {
        (source, true) => p.load(source).xor(0xFF),
        (source, false) => p.load(source),
    }
}

/// An earlier place of a value block has the same byte, or its inverse.
fn is_copy(place: u8) -> bool {
    (0..place).any(|earlier| format(earlier).0 == format(place).0)
}

pub fn commands(p: &mut Program) {
    p.routine("increment");
    p.call("may_increment");
    p.goto("read_value");

    // RESTORE starts as DECREMENT does.
    p.routine("decrement");
    p.call("may_decrement");

    p.routine("read_value");
    p.set(OPERATION, REQUEST);
    for place in 0..BLOCK_SIZE {
        if place > 0 {
            p.increment(ADDRESS);
        }
        if is_copy(place) {
            load_formatted(p, place).xor(ADDRESS.cell()).goto_if(!Test::ZERO, "refuse");
        } else {
            p.set(format(place).0, ADDRESS.cell());
        }
    }
    p.set(STATE, AWAITING_OPERAND);
    p.goto("ack");

    operand(p);
    transfer(p);
}

/// The second frame, which gets no answer unless it is refused.
fn operand(p: &mut Program) {
    p.routine("operand");
    p.goto_if(differs(LENGTH, VALUE_LENGTH + CRC_LENGTH), "refuse");
    // The operand is never negative, so a sum can only overflow upwards, and a difference downwards.
    let old_top = SCRATCH;
    p.load(OPERAND_TOP).and(!SIGN).store(OPERAND_TOP);
    p.set(old_top, VALUE_TOP);
    p.when(is(OPERATION, INCREMENT), |p| {
        p.add_to(VALUE, &REQUEST.bytes::<4>());
        p.load(old_top).xor(SIGN).and(VALUE_TOP).and(SIGN).goto_if(!Test::ZERO, "refuse")
    });
    p.when(is(OPERATION, DECREMENT), |p| {
        p.subtract(VALUE, &VALUE.bytes::<4>(), &REQUEST.bytes::<4>());
        p.load(VALUE_TOP).xor(SIGN).and(old_top).and(SIGN).goto_if(!Test::ZERO, "refuse")
    });

    p.set(BUFFER_VALID, 1);
    p.set(STATE, AUTHENTICATED);
    p.goto("listen");
}

fn next_quarter(p: &mut Program) {
    p.add_to(ADDRESS, &[VALUE_LENGTH.into()]);
}

fn transfer(p: &mut Program) {
    p.routine("transfer");
    p.goto_if(is(BUFFER_VALID, 0), "refuse");
    p.call("may_decrement");

    // A turn latches a byte in each quarter of the block. Four turns leave BLOCK_ADDRESS as it was.
    p.set(POINTER, VALUE.address());
    let turn = |p: &mut Program| {
        next_quarter(p.load(POINTER.var()).latch(ADDRESS.cell()));
        next_quarter(p.load(POINTER.var()).xor(0xFF).latch(ADDRESS.cell()));
        next_quarter(p.load(POINTER.var()).latch(ADDRESS.cell()));
        p.load(BLOCK_ADDRESS).latch(ADDRESS.cell()).xor(0xFF).store(BLOCK_ADDRESS);
        p.load(ADDRESS).minus(3 * VALUE_LENGTH - 1).store(ADDRESS);
        p.increment(POINTER);
    };
    p.repeat_until(turn, is(POINTER, VALUE.address_after(VALUE_LENGTH)));
    p.write(WRITE);
    p.goto("ack");
}
