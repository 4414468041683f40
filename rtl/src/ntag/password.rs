//! PWD_AUTH, with its count of wrong passwords.

use super::guard;
use super::layout::*;
use crate::microcode::*;
use crate::type_a::variables::REQUEST;
use crate::type2::command;
use crate::type2::layout::*;

const GIVEN: Var = REQUEST.at(1);

variables! {
    /// The bits in which any byte of the given password differs from the stored one.
    WRONG_BITS;
}

pub fn authenticate(p: &mut Program) {
    command(p, "pwd_auth", 7);
    p.call("may_try_password");
    p.set(PAGE, PWD_PAGE);
    p.call("seek");
    p.set(WRONG_BITS, 0);
    for byte in 0..PAGE_SIZE {
        p.load(GIVEN.at(byte)).xor(ADDRESS.cell()).or(WRONG_BITS).store(WRONG_BITS);
        p.increment(ADDRESS);
    }

    // Under a limit the count is written, right or wrong, before anything shows on the air.
    p.when(any(ACCESS, AUTHLIM), |p| {
        p.load(SYSTEM_PLANE).put(PLANE);
        p.either(is(WRONG_BITS, 0), |p| p.load(0), |p| p.load(FAILED_ATTEMPTS).plus(1));
        p.latch(FAILED_ATTEMPTS);
        p.write(WRITE_ANTI_TEARING);
        p.load(PAGE_PLANE).put(PLANE)
    });
    p.goto_if(differs(WRONG_BITS, 0), "nak0");

    // The answer is PACK, the two bytes after the password.
    guard::authenticate(p);
    p.send(ADDRESS.cell());
    p.increment(ADDRESS);
    p.send(ADDRESS.cell());
    p.goto("send_crc");
}
