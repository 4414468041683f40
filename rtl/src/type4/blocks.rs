//! ISO/IEC 14443-4, clause 7: the card's rules for I-, R- and S-blocks.
//!
//! A block is never stored. LAST_PCB, and the response's place and length, are enough to send it again.

use super::accelerator::{FULL, SECOND_BANK};
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;

// The kinds of PCB, and the bits that any of them may have beside.
const I_BLOCK: u8 = 0x02;
const CHAINED_I_BLOCK: u8 = 0x12;
const R_ACK: u8 = 0xA2;
const R_NAK: u8 = 0xB2;
const S_DESELECT: u8 = 0xC2;
const S_WTX: u8 = 0xF2;
pub const WITH_CID: u8 = 0x08;
const BLOCK_NUMBER: u8 = 0x01;
const KIND: u8 = !(WITH_CID | BLOCK_NUMBER);
/// Only an I-block has neither of these bits.
const NOT_I_BLOCK: u8 = 0xC0;

/// The card asks for 16 times its waiting time.
const WTXM: u8 = 0x10;
const CID_BITS: u8 = 0x0F;
/// A value of LAST_PCB: the card has sent no block.
const NONE: u8 = 0;
/// A status word ends each response.
pub const STATUS_LENGTH: u8 = 2;

const PCB: Var = REQUEST;

variables! {
    /// The card's block number.
    pub NUMBER;
    /// The request's bit WITH_CID, and the length of its information field.
    HAS_CID;
    INF_LENGTH;
    /// The PCB that is being sent, and that of the card's last block.
    SENT_PCB;
    pub LAST_PCB;
    /// The bytes of the response that are in the card's last I-block.
    SENT_LENGTH;
    /// While that is sent: the bytes of the response that have yet to come.
    LEFT[2];
}

pub fn begin_session(p: &mut Program) {
    p.set(NUMBER, 1);
    p.set(LAST_PCB, NONE);
    p.set_all(COLLECTED, wide(0));
}

pub fn blocks(p: &mut Program) {
    // A block is for this card if it has its CID, or has none and the card's is zero.
    p.routine("block");
    p.set(INF_LENGTH, BODY);
    p.load(PCB).and(WITH_CID).store(HAS_CID);
    p.when(!Test::ZERO, |p| {
        p.goto_if(is(CID_SUPPORTED, 0), "listen");
        p.decrement(INF_LENGTH).goto_if(!Test::CARRY, "listen");
        p.load(REQUEST.at(1)).and(CID_BITS)
    });
    p.xor(CID).goto_if(!Test::ZERO, "listen");

    p.load(PCB).and(KIND).store(SCRATCH);
    p.switch(SCRATCH, &[(I_BLOCK, "i_block"), (CHAINED_I_BLOCK, "i_block"), (R_ACK, "r_block"), (R_NAK, "r_block")]);
    p.load(PCB).and(!WITH_CID).store(SCRATCH);
    p.switch(SCRATCH, &[(S_DESELECT, "deselect"), (S_WTX, "time_granted")]);
    p.goto("listen");

    i_block(p);
    r_block(p);
    s_blocks(p);
    respond(p);
    send_block(p);
}

fn toggle_number(p: &mut Program) {
    p.load(NUMBER).xor(BLOCK_NUMBER).store(NUMBER);
}

/// Leaves zero in the accumulator if the card's last block was of this kind.
fn compare_last_block(p: &mut Program, kind: u8) -> &mut Program {
    p.load(LAST_PCB).and(KIND).xor(kind)
}

fn i_block(p: &mut Program) {
    p.routine("i_block");
    toggle_number(p);
    p.add_to(COLLECTED, &[INF_LENGTH.into(), 0.into()]);
    let full = wide(FULL as i16);
    p.subtract(LEFT, &full, &COLLECTED.bytes::<2>());
    p.when(Test::CARRY, |p| p.set_all(COLLECTED, full));
    p.when(any(PCB, CHAINED_I_BLOCK ^ I_BLOCK), |p| p.load(R_ACK).goto("send_numbered"));

    // The command is whole. The next one goes to the other bank.
    copy(p, COMMAND_LENGTH, COLLECTED);
    p.set_all(COLLECTED, wide(0));
    p.set(COMMAND_BANK, BANK).xor(SECOND_BANK).store(BANK);
    p.goto("command");
}

fn r_block(p: &mut Program) {
    p.routine("r_block");
    p.goto_if(differs(INF_LENGTH, 0), "listen");
    // The card's own number asks for its last block again.
    p.load(PCB).and(BLOCK_NUMBER).xor(NUMBER);
    p.when(Test::ZERO, |p| p.goto_if(is(LAST_PCB, NONE), "listen").goto("send_last_block"));
    p.when(any(PCB, R_NAK ^ R_ACK), |p| p.load(R_ACK).or(NUMBER).or(HAS_CID).goto("send_block"));

    // R(ACK) with the other number asks for more of the response.
    compare_last_block(p, CHAINED_I_BLOCK).goto_if(!Test::ZERO, "listen");
    toggle_number(p);
    let sent = [SENT_LENGTH.into(), 0.into()];
    p.add_to(OFFSET, &sent);
    p.subtract(RESPONSE_LENGTH, &RESPONSE_LENGTH.bytes::<2>(), &sent);
    p.goto("respond");
}

fn s_blocks(p: &mut Program) {
    p.routine("deselect");
    p.goto_if(differs(INF_LENGTH, 0), "listen");
    p.set(STATE, HALT);
    p.load(PCB).goto("send_block");

    p.routine("ask_for_time");
    p.load(S_WTX).goto("send_new_block");

    p.routine("time_granted");
    compare_last_block(p, S_WTX).goto_if(!Test::ZERO, "listen");
    p.goto_if(differs(INF_LENGTH, 1), "listen");
    // The one byte of information is the body's last.
    p.goto_if(differs(BODY.var(), WTXM), "listen");
    p.goto("write_file");
}

/// The routine that sends as much of the response as the reader takes in a frame.
fn respond(p: &mut Program) {
    p.routine("respond");
    p.set(SENT_LENGTH, READER_BODY);
    p.when(differs(HAS_CID, 0), |p| p.decrement(SENT_LENGTH));
    p.subtract(LEFT, &[SENT_LENGTH.into(), 0.into()], &RESPONSE_LENGTH.bytes::<2>());
    p.either(Test::CARRY, |p| p.load(CHAINED_I_BLOCK), |p| p.set(SENT_LENGTH, RESPONSE_LENGTH).load(I_BLOCK));

    // These two take the block's kind from the accumulator.
    p.routine("send_numbered");
    p.or(NUMBER);
    p.routine("send_new_block");
    p.or(HAS_CID).store(LAST_PCB);
}

fn send_block(p: &mut Program) {
    p.routine("send_last_block");
    p.load(LAST_PCB);

    // Takes the PCB from the accumulator.
    p.routine("send_block");
    p.store(SENT_PCB).signal(SEND);
    p.when(any(SENT_PCB, WITH_CID), |p| p.send(CID));
    p.load(SENT_PCB).and(KIND).xor(S_WTX).when(Test::ZERO, |p| p.send(WTXM));
    p.goto_if(any(SENT_PCB, NOT_I_BLOCK), "send_crc");

    copy(p, CURSOR, OFFSET);
    copy(p, LEFT, RESPONSE_LENGTH);
    p.set(COUNT, SENT_LENGTH);
    p.count_down(COUNT, |p| {
        p.add_to(LEFT, &wide(-1));
        p.load(LEFT).and(!(STATUS_LENGTH - 1)).or(LEFT.at(1));
        p.either(
            !Test::ZERO,
            |p| p.call("read_file"),
            |p| p.either(differs(LEFT, 0), |p| p.load(STATUS), |p| p.load(STATUS.at(1))),
        );
        p.send_accumulator()
    });
    p.goto("send_crc");
}
