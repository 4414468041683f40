//! The 4-bit answers, and the start of a command's routine.

use crate::microcode::*;
use crate::type_a::variables::LENGTH;

const ACK: u8 = 0xA;
const NAK_INVALID_ARGUMENT: u8 = 0x0;
const NAK_TRANSMISSION: u8 = 0x1;

/// The routines `ack`, `nak0` and `nak1`.
pub fn answers(p: &mut Program) {
    p.routine("ack");
    send_nibble(p, ACK);
    p.goto("listen");

    refusal(p, "nak0", NAK_INVALID_ARGUMENT);
    refusal(p, "nak1", NAK_TRANSMISSION);
}

/// A routine that sends a NAK. Like every error, that ends the tag's selection.
pub fn refusal(p: &mut Program, name: &str, code: u8) {
    p.routine(name);
    send_nibble(p, code);
    p.goto("fall_back");
}

fn send_nibble(p: &mut Program, nibble: u8) {
    // The transmitter sends the high half of the byte.
    p.load(nibble << 4).signal(SEND_NIBBLE);
}

/// Starts the routine for a command of `length` bytes, CRC included. Another length gets silence, and a wrong CRC NAK 1.
pub fn command(p: &mut Program, name: &str, length: u8) {
    p.routine(name);
    p.goto_if(differs(LENGTH, length), "fall_back");
    p.goto_if(!event(CRC_GOOD), "nak1");
}
