//! The my-d move's SPWD and ACS, with the password retry counter.

use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::{COUNT, REQUEST};
use crate::type2::command;

const GIVEN: Var = REQUEST.at(1);
const PASSWORD_LENGTH: u8 = 4;
const HIGHEST_LIMIT: u8 = 7;

variables! {
    /// The bits in which any byte of the given password differs from the stored one.
    WRONG_BITS;
    /// The retry limit, in the high nibble as in CONFIG.
    LIMIT;
}

pub fn commands(p: &mut Program) {
    // SPWD answers with the new password.
    command(p, "spwd", 7);
    p.call("may_set_password");
    for byte in 0..PASSWORD_LENGTH {
        p.load(GIVEN.at(byte)).latch(PASSWORD.at(byte));
    }
    p.write(WRITE_ANTI_TEARING);
    p.send_all(GIVEN.bytes::<4>());
    p.goto("send_crc");

    command(p, "acs", 7);
    p.set(WRONG_BITS, 0);
    for byte in 0..PASSWORD_LENGTH {
        p.load(GIVEN.at(byte)).xor(PASSWORD.at(byte)).or(WRONG_BITS).store(WRONG_BITS);
    }
    // With a retry limit of zero, ACS only compares.
    p.load(CONFIG).and(RETRY_LIMIT).store(LIMIT);
    p.when(!Test::ZERO, |p| {
        // A count that has reached the limit refuses every password. It is brought into the high nibble to compare.
        p.goto_if(at_least(RETRY_COUNT, HIGHEST_LIMIT), "nak0");
        p.set_shifted(COUNT, RETRY_COUNT, 4);
        p.goto_if(at_least(COUNT, LIMIT), "nak0");
        // Right or wrong, the count is written before anything shows on the air.
        p.either(is(WRONG_BITS, 0), |p| p.load(0), |p| p.load(RETRY_COUNT).plus(1));
        p.latch(RETRY_COUNT);
        p.write(WRITE_ANTI_TEARING)
    });
    p.goto_if(differs(WRONG_BITS, 0), "nak0");

    // The protection is lifted until the next wake-up.
    p.load(IN_FORCE).and(!(SP_W | SP_WR)).store(IN_FORCE);
    p.goto("ack");
}
