//! The my-d move's SPWD and ACS, with the password retry counter.

use super::frames::command;
use super::layout::*;
use crate::microcode::*;

const GIVEN: Var = REQUEST.at(1);

pub fn commands(p: &mut Program) {
    command(p, "spwd", 7).call("may_set_password");
    for byte in 0..4 {
        p.load(GIVEN.at(byte)).latch(PASSWORD.at(byte));
    }
    p.write(WRITE_ANTI_TEARING).send_all(GIVEN.bytes::<4>()).goto("send_crc");

    let (wrong_bits, limit) = (SCRATCH, SCRATCH.at(1));
    command(p, "acs", 7).set(wrong_bits, 0);
    for byte in 0..4 {
        p.load(GIVEN.at(byte)).xor(PASSWORD.at(byte)).or(wrong_bits).store(wrong_bits);
    }
    p.when(any(CONFIG, RETRY_LIMIT), |p| {
        // The limit stands in CONFIG's high nibble, so the count is brought there. No limit is above 7.
        p.store(limit).goto_if(at_least(RETRY_COUNT, 7), "nack0");
        p.set_shifted(COUNT, RETRY_COUNT, 4).goto_if(at_least(COUNT, limit), "nack0");
        // Right or wrong, the count is written before anything shows on the air.
        p.either(is(wrong_bits, 0), |p| p.load(0), |p| p.load(RETRY_COUNT).plus(1)).latch(RETRY_COUNT);
        p.write(WRITE_ANTI_TEARING)
    });
    p.goto_if(differs(wrong_bits, 0), "nack0");
    p.load(IN_FORCE).and(!(SP_W | SP_WR)).store(IN_FORCE).goto("ack");
}
