//! The selected card: the error table, the table of commands, READ and WRITE.

use super::accelerator::MISCODED;
use super::guard::{OPEN_PARTS, load_part};
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;

const READ: u8 = 0x30;
const HLTA: u8 = 0x50;
const AUTH_A: u8 = 0x60;
const AUTH_B: u8 = 0x61;
const WRITE_BLOCK: u8 = 0xA0;
const TRANSFER: u8 = 0xB0;
pub const DECREMENT: u8 = 0xC0;
pub const INCREMENT: u8 = 0xC1;
const RESTORE: u8 = 0xC2;

pub const CRC_LENGTH: u8 = 2;
/// Every command is an opcode, an argument and a CRC.
const COMMAND_LENGTH: u8 = 2 + CRC_LENGTH;
/// WRITE's second frame.
pub const LONGEST: u8 = BLOCK_SIZE + CRC_LENGTH;

const ACK: u8 = 0xA;
const NAK_INVALID_OPERATION: u8 = 0x0;
const NAK_TRANSMISSION: u8 = 0x1;
/// What a NAK has more while the transfer buffer is not valid.
const NAK_NO_BUFFER: u8 = 0x4;

pub fn dispatch(p: &mut Program) {
    // The rows of the error table, in their order.
    p.routine("active");
    p.goto_if(event(MISCODED), "fall_back");
    p.goto_if(differs(BITS, 0), "fall_back");
    p.goto_if(is(STATE, AWAITING_TOKEN), "reader_token");
    p.goto_if(event(DAMAGED), "damaged");
    p.goto_if(!event(CRC_GOOD), "damaged");
    p.goto_if(below(LENGTH, CRC_LENGTH + 1), "damaged");
    p.switch(STATE, &[(AWAITING_DATA, "write_data"), (AWAITING_OPERAND, "operand")]);

    p.goto_if(differs(LENGTH, COMMAND_LENGTH), "fall_back");
    p.set(BLOCK, ARGUMENT);
    let commands = [
        (READ, "read"),
        (AUTH_A, "authenticate_a"),
        (AUTH_B, "authenticate_b"),
        (WRITE_BLOCK, "write"),
        (TRANSFER, "transfer"),
        (DECREMENT, "decrement"),
        (RESTORE, "decrement"),
        (INCREMENT, "increment"),
    ];
    p.switch(REQUEST, &commands);

    // HLTA is 50h 00h, and gets no answer.
    p.load(REQUEST).xor(HLTA).or(ARGUMENT).goto_if(!Test::ZERO, "fall_back");
    p.set(STATE, HALT);
    p.goto("listen");
}

/// The routines `ack`, `damaged` and `refuse`. The transmitter sends the high half of the accumulator.
pub fn answers(p: &mut Program) {
    p.routine("ack");
    p.load(ACK << 4).signal(SEND_NIBBLE);
    p.goto("listen");

    for (name, code) in [("damaged", NAK_TRANSMISSION), ("refuse", NAK_INVALID_OPERATION)] {
        p.routine(name);
        p.either(is(BUFFER_VALID, 0), |p| p.load((code | NAK_NO_BUFFER) << 4), |p| p.load(code << 4));
        p.signal(SEND_NIBBLE);
        p.goto("fall_back");
    }
}

/// Runs `body` for each byte of the block at ADDRESS. POINTER is its place in the block, and so in REQUEST. The
/// accumulator is zero if its part is not open.
fn each_byte(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) {
    p.set(POINTER, 0);
    p.repeat(
        |p| body(load_part(p, POINTER).and(OPEN_PARTS)).increment(ADDRESS).increment(POINTER),
        differs(POINTER, BLOCK_SIZE),
    );
}

pub fn read(p: &mut Program) {
    p.routine("read");
    p.call("may_read");
    each_byte(p, |p| p.when(!Test::ZERO, |p| p.load(ADDRESS.cell())).send_accumulator());
    p.goto("send_crc");
}

pub fn write(p: &mut Program) {
    p.routine("write");
    p.call("may_write");
    p.set(STATE, AWAITING_DATA);
    p.goto("ack");

    // All 16 bytes are written, those of a closed part with what they held.
    p.routine("write_data");
    p.goto_if(differs(LENGTH, LONGEST), "refuse");
    p.set(STATE, AUTHENTICATED);
    each_byte(p, |p| p.either(Test::ZERO, |p| p.load(ADDRESS.cell()), |p| p.load(POINTER.var())).latch(ADDRESS.cell()));
    p.write(WRITE);
    p.goto("ack");
}
