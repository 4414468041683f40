//! The host link's framing: SLIP (RFC 1055) around a version, a serial number, a command or status, and a CRC-32.

use super::layout::*;
use super::loops::append_crc;
use super::ports::*;
use crate::microcode::{Operand, Program, Test, below, differs, event, is};

const VERSION: u8 = 1;
/// The command whose payload is a whole memory.
pub const LOAD: u8 = 3;

// SLIP's special bytes.
const END: u8 = 0xC0;
const ESCAPE: u8 = 0xDB;
const ESCAPED_END: u8 = 0xDC;
const ESCAPED_ESCAPE: u8 = 0xDD;

const DONE: u8 = 0;
/// The routine that sends each status, without a payload.
const STATUSES: [(&str, u8); 5] =
    [("wrong_version", 1), ("bad_request", 2), ("try_again", 3), ("not_testing", 4), ("acknowledge", DONE)];

/// Starts the routine for a command with a `payload` of so many bytes.
pub fn command<'p>(p: &'p mut Program, name: &str, payload: u8) -> &'p mut Program {
    p.routine(name);
    p.goto_if(differs(LENGTH, SHORTEST + payload), "bad_request")
}

/// Sends the reply's next byte.
pub fn send(p: &mut Program, byte: impl Into<Operand>) -> &mut Program {
    p.set(BYTE, byte).call("send_byte")
}

/// Sends a byte that is neither escaped nor added to the CRC.
fn transmit(p: &mut Program, byte: impl Into<Operand>) -> &mut Program {
    p.load(byte).wait(UART_READY).put(UART_OUT)
}

pub fn receive(p: &mut Program) {
    p.routine("receive");
    p.signal(CLEAR_CRC | REWIND);
    p.set(LENGTH, 0);

    p.routine("next_byte");
    p.call("await_byte");
    p.goto_if(is(BYTE, END), "request_ended");
    p.when(is(BYTE, ESCAPE), unescape);

    p.routine("keep_byte");
    p.load(BYTE).put(CRC_ADD);
    // A memory goes to the bridge's copy and is not counted, so that a whole LOAD looks like a request without payload.
    p.when(is(LENGTH, PAYLOAD.index()), |p| p.when(is(COMMAND, LOAD), |p| p.when(!event(AT_END), keep_in_copy)));
    p.set(LENGTH.var(), BYTE);
    p.increment(LENGTH);
    p.goto_if(differs(LENGTH, TOO_LONG), "next_byte");
    p.goto("idle");

    // A request without a header or with a wrong CRC gets no reply.
    p.routine("request_ended");
    p.goto_if(below(LENGTH, PAYLOAD.index()), "idle");
    p.goto_if(!event(CRC_MATCHES), "idle");
    p.goto_if(differs(REQUEST_VERSION, VERSION), "wrong_version");
    p.goto("dispatch");
    await_byte(p);
}

/// Sets BYTE to what the byte after an ESCAPE stands for. Any other byte there drops the request.
fn unescape(p: &mut Program) -> &mut Program {
    p.call("await_byte");
    p.switch(BYTE, &[(ESCAPED_END, "was_end"), (ESCAPED_ESCAPE, "was_escape")]);
    p.goto("idle");

    p.routine("was_end");
    p.set(BYTE, END);
    p.goto("keep_byte");

    p.routine("was_escape");
    p.set(BYTE, ESCAPE)
}

fn keep_in_copy(p: &mut Program) -> &mut Program {
    p.load(BYTE).latch(COPY);
    p.signal(ADVANCE);
    p.goto("next_byte")
}

/// Sets BYTE to the host's next. It gives up on the request after 65,536 turns of 16 clocks, or 39 ms, so that a host
/// that dies cannot hold up a save.
fn await_byte(p: &mut Program) {
    p.subroutine("await_byte", |p| {
        let turns = SCRATCH;
        p.set_all(turns, [0, 0]);
        p.as_long_as(!event(BYTE_ARRIVED), |p| {
            p.increment(turns);
            p.when(Test::ZERO, |p| p.increment(turns.at(1)).goto_if(Test::ZERO, "idle"))
        });
        p.set(BYTE, UART_IN);
        p.signal(TAKE_BYTE)
    });
}

pub fn reply(p: &mut Program) {
    let status = SCRATCH;
    for (routine, code) in STATUSES {
        p.routine(routine);
        p.load(code).goto("bare_reply");
    }
    p.routine("bare_reply");
    p.store(status).call("begin_reply_with_status");

    p.routine("end_reply");
    append_crc(p, "send_byte");
    transmit(p, END);
    p.goto("idle");

    p.subroutine("begin_reply", |p| p.set(status, DONE).call("begin_reply_with_status"));
    p.subroutine("begin_reply_with_status", |p| {
        p.signal(CLEAR_CRC);
        transmit(p, END);
        send(p, VERSION);
        send(p, SERIAL_NUMBER);
        send(p, status)
    });

    // Sends BYTE, escaped if need be, and adds it to the CRC.
    p.subroutine("send_byte", |p| {
        p.load(BYTE).put(CRC_ADD);
        for (special, stand_in) in [(END, ESCAPED_END), (ESCAPE, ESCAPED_ESCAPE)] {
            p.when(is(BYTE, special), |p| transmit(p, ESCAPE).set(BYTE, stand_in));
        }
        transmit(p, BYTE)
    });
}
