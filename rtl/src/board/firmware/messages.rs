//! The host link's framing: SLIP (RFC 1055) around a version, a serial number, a command or status, and a CRC-32.

use super::append_crc;
use super::commands::LOAD;
use super::ports::*;
use crate::microcode::{Program, Test, below, differs, event, is};

const VERSION: u8 = 1;
const END: u8 = 0xC0;
const ESCAPE: u8 = 0xDB;
const ESCAPED_END: u8 = 0xDC;
const ESCAPED_ESCAPE: u8 = 0xDD;
/// A request without its payload.
pub const SHORTEST: u8 = PAYLOAD.index() + 4;

pub fn receive(p: &mut Program) {
    p.routine("receive").signal(CLEAR_CRC | REWIND).set(LENGTH, 0);
    p.routine("next_byte").call("await_byte").goto_if(is(BYTE, END), "request_ended");
    p.when(is(BYTE, ESCAPE), |p| {
        p.call("await_byte").switch(BYTE, &[(ESCAPED_END, "was_end"), (ESCAPED_ESCAPE, "was_escape")]).goto("idle");
        p.routine("was_end").set(BYTE, END).goto("keep_byte").routine("was_escape").set(BYTE, ESCAPE)
    });
    // A memory goes to the bridge's copy and is not counted, so that a whole LOAD looks like a request without payload.
    p.routine("keep_byte").load(BYTE).put(CRC_ADD).load(REQUEST.at(2)).xor(LOAD).store(SCRATCH);
    p.load(LENGTH)
        .xor(PAYLOAD.index())
        .or(SCRATCH)
        .when(Test::ZERO, |p| p.when(!event(AT_END), |p| p.load(BYTE).latch(COPY).signal(ADVANCE).goto("next_byte")));
    p.set(LENGTH.var(), BYTE).increment(LENGTH).goto_if(differs(LENGTH, TOO_LONG), "next_byte").goto("idle");

    p.routine("request_ended").goto_if(below(LENGTH, PAYLOAD.index()), "idle").goto_if(!event(CRC_MATCHES), "idle");
    p.goto_if(differs(REQUEST, VERSION), "wrong_version").goto("dispatch");

    // Gives up on the request after 65,536 turns of 16 clocks, or 39 ms, so that a host that dies cannot hold up a save.
    p.subroutine("await_byte", |p| {
        p.set(SCRATCH, 0).store(SCRATCH.at(1)).as_long_as(!event(BYTE_ARRIVED), |p| {
            p.increment(SCRATCH).when(Test::ZERO, |p| p.increment(SCRATCH.at(1)).goto_if(Test::ZERO, "idle"))
        });
        p.set(BYTE, UART_IN).signal(TAKE_BYTE)
    });
}

pub fn reply(p: &mut Program) {
    let statuses = [("wrong_version", 1), ("bad_request", 2), ("try_again", 3), ("not_testing", 4), ("acknowledge", 0)];
    for (routine, status) in statuses {
        p.routine(routine).load(status).goto("bare_reply");
    }
    p.routine("bare_reply").store(SCRATCH).call("begin_reply_with_status");
    append_crc(p.routine("end_reply"), "send_byte").load(END).wait(UART_READY).put(UART_OUT).goto("idle");

    p.subroutine("begin_reply", |p| p.set(SCRATCH, 0).call("begin_reply_with_status"));
    p.subroutine("begin_reply_with_status", |p| {
        p.signal(CLEAR_CRC).load(END).wait(UART_READY).put(UART_OUT);
        p.set(BYTE, VERSION).call("send_byte").set(BYTE, REQUEST.at(1)).call("send_byte");
        p.set(BYTE, SCRATCH).call("send_byte")
    });
    p.subroutine("send_byte", |p| {
        p.load(BYTE).put(CRC_ADD);
        for (special, stand_in) in [(END, ESCAPED_END), (ESCAPE, ESCAPED_ESCAPE)] {
            p.when(is(BYTE, special), |p| p.load(ESCAPE).wait(UART_READY).put(UART_OUT).set(BYTE, stand_in));
        }
        p.load(BYTE).wait(UART_READY).put(UART_OUT)
    });
    // Sends COUNT variables from POINTER on.
    p.subroutine("send_variables", |p| {
        p.count_down(COUNT, |p| p.set(BYTE, POINTER.var()).call("send_byte").increment(POINTER))
    });
}
