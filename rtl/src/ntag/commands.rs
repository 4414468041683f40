//! ACTIVE and AUTHENTICATED: the error table, the table of commands, and the commands that read.

use super::counters;
use super::guard::LAST_PAGE;
use super::layout::*;
use super::memory::Memory;
use crate::microcode::*;
use crate::type_a::variables::*;
use crate::type2::layout::*;
use crate::type2::{self, SHORTEST, command};

const PWD_AUTH: u8 = 0x1B;
const READ_CNT: u8 = 0x39;
const FAST_READ: u8 = 0x3A;
const READ_SIG: u8 = 0x3C;
const CHECK_TEARING_EVENT: u8 = 0x3E;
const VCSL: u8 = 0x4B;
const GET_VERSION: u8 = 0x60;
const INCR_CNT: u8 = 0xA5;

/// VCSL: its opcode, an installation identifier of 16 bytes, 4 bytes of capabilities and the CRC.
pub const LONGEST: u8 = 23;
/// The limit of wrong passwords is reached, or a counter would overflow.
const NAK_OVERFLOW: u8 = 0x4;

pub fn dispatch(p: &mut Program) {
    type2::check_frame(p);
    p.goto_if(is(STATE, AWAITING_DATA), "compatibility_data");

    p.set(PAGE, ARGUMENT);
    let commands = [
        (READ, "read"),
        (FAST_READ, "fast_read"),
        (WRITE_PAGE, "write"),
        (COMPATIBILITY_WRITE, "compatibility_write"),
        (GET_VERSION, "get_version"),
        (READ_SIG, "read_sig"),
        (READ_CNT, "read_cnt"),
        (PWD_AUTH, "pwd_auth"),
        (HLTA, "hlta"),
    ];
    p.switch(REQUEST, &commands);
    p.when(any(FEATURES, HAS_ONE_WAY_COUNTERS), |p| {
        p.switch(REQUEST, &[(INCR_CNT, "incr_cnt"), (CHECK_TEARING_EVENT, "check_tearing_event")])
    });
    p.when(any(FEATURES, HAS_VCSL), |p| p.switch(REQUEST, &[(VCSL, "vcsl")]));
    p.goto("fall_back");

    type2::refusal(p, "nak4", NAK_OVERFLOW);

    // HLTA is 50h 00h, and gets no answer.
    command(p, "hlta", 4);
    p.goto_if(differs(ARGUMENT, 0), "fall_back");
    p.set(STATE, HALT);
    p.goto("listen");
}

pub fn read(p: &mut Program) {
    // FAST_READ includes its last page.
    command(p, "fast_read", 5);
    p.call("may_fast_read");
    p.subtract(COUNT, &[LAST_PAGE.into()], &[PAGE.into()]);
    p.increment(COUNT);
    p.goto("read_pages");

    // A good READ also selects the tag.
    command(p, "read", READ_LENGTH);
    p.call("may_read");
    p.set(STATE, ACTIVE);
    p.set(COUNT, PAGES_IN_A_READ);

    p.routine("read_pages");
    counters::count_read(p);
    type2::send_pages(p, &Memory);
}

/// The commands that say what the chip is.
pub fn identify(p: &mut Program) {
    command(p, "vcsl", LONGEST);
    p.call("may_select_virtual_card");
    p.send(VCTID);
    p.goto("send_crc");

    command(p, "get_version", SHORTEST);
    p.set(ADDRESS, VERSION.0);
    p.set(COUNT, VERSION_LENGTH);
    p.goto("send_system_bytes");

    // The argument is reserved, and must be zero.
    command(p, "read_sig", 4);
    p.goto_if(differs(ARGUMENT, 0), "nak0");
    p.set(ADDRESS, SIGNATURE.0);
    p.set(COUNT, SIGNATURE_LENGTH);

    p.routine("send_system_bytes");
    p.load(SYSTEM_PLANE).put(PLANE);
    p.count_down(COUNT, |p| {
        p.send(ADDRESS.cell());
        p.increment(ADDRESS)
    });
    p.goto("send_crc");
}
