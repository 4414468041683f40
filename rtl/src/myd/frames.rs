//! The microprogram's main loop: take in a request, and send the answers that many commands share.

use super::layout::*;
use crate::microcode::*;

// The transmitter sends the high nibble.
const ACK: u8 = 0xA0;
const NACK0: u8 = 0x00;
const NACK1: u8 = 0x10;

pub fn receive(p: &mut Program) {
    p.routine("power_up").wait(EEPROM_READY).set(HOME, IDLE);
    p.routine("fall_back").set(STATE, HOME);
    p.routine("listen").wait(FINISHED).signal(LISTEN).set(LENGTH, 0);

    // A last, partial byte is stored like the others, and not counted.
    p.routine("receive").wait(BYTE_READY | FRAME_ENDED).set(LENGTH.var(), RECEIVED).put(HEARD_BYTE);
    p.when(event(BYTE_READY), |p| {
        p.signal(TAKE).when(differs(LENGTH, TOO_LONG), |p| p.increment(LENGTH)).goto("receive")
    });
    p.report_end().set(BITS, RECEIVED_BITS).or(LENGTH).goto_if(Test::ZERO, "listen");
    p.switch(STATE, &[(ACTIVE, "active"), (CPTWR_DATA, "active"), (READY1, "ready1"), (READY2, "ready2")]);
    p.goto("asleep");
}

pub fn answer(p: &mut Program) {
    p.routine("ack").load(ACK).signal(SEND_NIBBLE).goto("listen");
    p.routine("nack0").load(NACK0).signal(SEND_NIBBLE).goto("fall_back");
    p.routine("nack1").load(NACK1).signal(SEND_NIBBLE).goto("fall_back");
    p.routine("send_crc").send_crc().goto("listen");
}

/// Starts the routine for a command of `length` bytes, CRC included, with the error table's rows for length and CRC.
pub fn command<'p>(p: &'p mut Program, name: &str, length: u8) -> &'p mut Program {
    p.routine(name).goto_if(differs(LENGTH, length), "fall_back").goto_if(!event(CRC_GOOD), "nack1")
}
