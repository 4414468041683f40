//! The host link's commands, but for those of a self-test.

use super::identity::Identity;
use super::layout::*;
use super::loops::{each_byte, each_constant, each_variable};
use super::messages::{LOAD, command, send};
use super::ports::*;
use super::random_numbers;
use crate::microcode::{Program, Test, differs, event};

/// Each command's code and routine.
const COMMANDS: [(u8, &str); 8] = [
    (1, "status"),
    (2, "dump"),
    (LOAD, "load"),
    (4, "log"),
    (5, "begin_test"),
    (6, "end_test"),
    (7, "run"),
    (8, "age"),
];
/// The status flag for a memory that the flash does not hold yet.
const UNSAVED_FLAG: u8 = 0x80;

pub fn commands(p: &mut Program, identity: &Identity) {
    p.routine("dispatch");
    p.switch(COMMAND, &COMMANDS);
    if identity.draws_numbers {
        random_numbers::commands(p);
    }
    p.goto("bad_request");

    status(p, identity);

    command(p, "dump", 0);
    p.call("snapshot");
    p.goto_if(!Test::ZERO, "try_again");
    p.call("begin_reply");
    each_byte(p, |p| send(p, COPY));
    p.goto("end_reply");

    // The memory has gone to the copy, and does not count as a payload.
    command(p, "load", 0);
    p.call("install");
    p.set(UNSAVED, 1);
    p.goto("acknowledge");

    log(p);
}

fn status(p: &mut Program, identity: &Identity) {
    command(p, "status", 0);

    // The changing fields are gathered in one go, before the UART can make them wait.
    let (flags, pwm_times) = (PAYLOAD, PAYLOAD.at(1));
    p.load(MODE).and(TESTING).store(flags);
    p.load(LEVELS).and(PIN_LEVELS).or(flags);
    p.when(event(CHANGED), |p| p.or(UNSAVED_FLAG));
    p.store(flags);
    p.when(differs(UNSAVED, 0), |p| p.load(flags).or(UNSAVED_FLAG).store(flags));
    p.set_all(pwm_times, PWM_TIMES);

    let design = [identity.chip, identity.board, identity.front_end_delay];
    let constants = [&design[..], &identity.origin.to_le_bytes(), &(identity.size as u16).to_le_bytes()].concat();
    p.call("begin_reply");
    each_constant(p, &constants, |p| p.call("send_byte"));
    each_variable(p, flags, 1 + PWM_TIMES.len() as u8, |p| p.call("send_byte"));
    p.goto("end_reply");
}

/// Sends at most 256 entries, so that a busy reader cannot make the reply endless. Each is its marks and its byte.
fn log(p: &mut Program) {
    command(p, "log", 0);
    p.call("begin_reply");
    p.set(COUNT, 0);
    p.count_down(COUNT, |p| {
        p.goto_if(!event(LOG_READY), "end_reply");
        p.load(LEVELS).and(LOG_MARKS).store(BYTE);
        p.call("send_byte");
        send(p, LOG_BYTE);
        p.signal(TAKE_LOG)
    });
    p.goto("end_reply");
}
