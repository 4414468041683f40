//! The host link's commands for a core that draws random numbers.

use super::layout::*;
use super::ports::*;
use crate::microcode::{Program, below, differs, event, is};

const NONCE: u8 = 9;
const REPEATABLE_NUMBERS: u8 = 10;
/// The status for a number that does not fit in the core's queue.
const NO_ROOM: u8 = 5;

/// Runs on if the request is neither of the two.
pub fn commands(p: &mut Program) {
    p.when(is(COMMAND, NONCE), |p| {
        p.goto_if(below(LENGTH, SHORTEST), "bad_request");
        let payload_end = LENGTH;
        p.load(LENGTH).minus(CRC_LENGTH).store(payload_end);
        p.set(POINTER, PAYLOAD.address());
        p.as_long_as(differs(POINTER, payload_end), |p| {
            p.when(event(NONCES_FULL), |p| p.load(NO_ROOM).goto("bare_reply"));
            p.load(POINTER.var()).put(NONCE_BYTE).increment(POINTER)
        });
        p.goto("acknowledge")
    });

    // The reset empties the pool that the core's numbers vary from.
    p.when(is(COMMAND, REPEATABLE_NUMBERS), |p| {
        p.goto_if(differs(LENGTH, SHORTEST), "bad_request");
        p.put(REPEATABLE);
        p.load(MODE).and(!RELEASE_CORE).put(CONTROL);
        p.load(MODE).put(CONTROL);
        p.goto("acknowledge")
    });
}
