//! The checks that NXP's Type 2 tags make of a frame before they look at its command.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::*;

/// An opcode and a CRC.
pub const SHORTEST: u8 = 3;

/// In READY1 and READY2, a sound READ of page 00h is treated as in ACTIVE.
pub fn skip_selection(p: &mut Program) -> &mut Program {
    p.when(is(REQUEST, READ), |p| {
        p.goto_if(event(DAMAGED), "fall_back");
        p.load(LENGTH).xor(READ_LENGTH).or(BITS).or(ARGUMENT).goto_if(!Test::ZERO, "fall_back");
        p.goto_if(!event(CRC_GOOD), "fall_back");
        p.goto("active")
    })
}

/// Starts the routine `active` with the first rows of the error table. The CRC comes before the opcode and the length.
pub fn check_frame(p: &mut Program) {
    p.routine("active");
    p.goto_if(event(DAMAGED), "nak1");
    p.goto_if(differs(BITS, 0), "fall_back");
    p.goto_if(below(LENGTH, SHORTEST), "fall_back");
    p.goto_if(!event(CRC_GOOD), "nak1");
}
