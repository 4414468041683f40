//! The host link's commands.

use super::messages::SHORTEST;
use super::ports::*;
use super::{Identity, each_byte, each_entry};
use crate::microcode::{Operand, Program, Test, any, below, differs, event, is, none};

pub const LOAD: u8 = 3;
/// Each command's code, routine and bytes of payload. LOAD's are not counted, and RUN's vary.
const COMMANDS: [(u8, &str, Option<u8>); 8] = [
    (1, "status", Some(0)),
    (2, "dump", Some(0)),
    (LOAD, "load", Some(0)),
    (4, "log", Some(0)),
    (5, "begin_test", Some(0)),
    (6, "end_test", Some(0)),
    (7, "run", None),
    (8, "age", Some(2)),
];

fn send(p: &mut Program, byte: impl Into<Operand>) -> &mut Program {
    p.set(BYTE, byte).call("send_byte")
}

fn command<'p>(p: &'p mut Program, name: &str) -> &'p mut Program {
    p.routine(name);
    match COMMANDS.into_iter().find(|command| command.1 == name) {
        Some((_, _, Some(payload))) => p.goto_if(differs(LENGTH, SHORTEST + payload), "bad_request"),
        _ => p.goto_if(below(LENGTH, SHORTEST), "bad_request"),
    }
}

pub fn commands(p: &mut Program, identity: &Identity) {
    p.routine("dispatch").switch(REQUEST.at(2), &COMMANDS.map(|(code, name, _)| (code, name))).goto("bad_request");

    let size = (identity.size as u16).to_le_bytes();
    let design = [identity.chip, identity.board, identity.front_end_delay];
    let about = p.table(design.into_iter().chain(identity.origin.to_le_bytes()).chain(size));
    // The changing fields are gathered in one go, before the UART can make them wait.
    command(p, "status").load(MODE).and(TESTING).store(PAYLOAD).load(LEVELS).and(PIN_LEVELS).or(PAYLOAD);
    p.when(event(CHANGED), |p| p.or(0x80)).store(PAYLOAD);
    p.when(differs(UNSAVED, 0), |p| p.load(PAYLOAD).or(0x80).store(PAYLOAD)).set_all(PAYLOAD.at(1), PWM_TIMES);
    p.call("begin_reply");
    each_entry(p, about, 9, |p| p.store(BYTE).call("send_byte"));
    p.set(POINTER, PAYLOAD.index()).set(COUNT, 5).call("send_variables").goto("end_reply");

    command(p, "dump").call("snapshot").goto_if(!Test::ZERO, "try_again").call("begin_reply");
    each_byte(p, |p| send(p, COPY)).goto("end_reply");

    command(p, "load").call("install").set(UNSAVED, 1).goto("acknowledge");

    // At most 256 entries, so that a busy reader cannot make the reply endless.
    command(p, "log").call("begin_reply").set(COUNT, 0).count_down(COUNT, |p| {
        p.goto_if(!event(LOG_READY), "end_reply").load(LEVELS).and(LOG_MARKS).store(BYTE).call("send_byte");
        send(p, LOG_BYTE).signal(TAKE_LOG)
    });
    p.goto("end_reply");

    self_test(p);
}

/// A self-test starts only once the flash holds the present state, saves nothing, and ends by restoring that state.
fn self_test(p: &mut Program) {
    command(p, "begin_test").when(none(MODE, TESTING), |p| {
        p.when(is(HAS_RECORD, 0), |p| p.set(UNSAVED, 1));
        p.goto_if(differs(UNSAVED, 0), "try_again").goto_if(event(CHANGED), "try_again")
    });
    p.set(MODE, RELEASE_CORE | TESTING).put(CONTROL).goto("acknowledge");
    command(p, "end_test").when(any(MODE, TESTING), |p| p.call("restore")).goto("acknowledge");

    // Each step is the inputs and a number of ticks. Every stop is reported: `load`, and the ticks that are left.
    let (step, steps_end) = (OFFSET, LENGTH);
    command(p, "run").goto_if(none(MODE, TESTING), "not_testing").call("begin_reply");
    p.set(step, PAYLOAD.index()).load(LENGTH).plus(6u8.wrapping_neg()).store(steps_end);
    p.as_long_as(below(step, steps_end), |p| {
        p.load(step.var())
            .and(TEST_INPUTS)
            .store(SCRATCH)
            .load(MODE)
            .and(!TEST_INPUTS)
            .or(SCRATCH)
            .store(MODE)
            .put(CONTROL);
        p.increment(step).set(SCRATCH, step.var()).increment(step);
        p.load(step.var()).put(TICK_COUNT).load(SCRATCH).put(TICK_COUNT).increment(step);
        p.repeat(
            |p| {
                p.load(MODE).or(RUN).put(CONTROL).wait(TEST_STOPPED).load(MODE).put(CONTROL);
                p.and(!LOAD_LEVEL).store(MODE).load(LEVELS).and(LOAD_LEVEL).store(BYTE).or(MODE).store(MODE);
                send(send(p.call("send_byte"), TICKS_LEFT[0]), TICKS_LEFT[1]).load(TICKS_LEFT[0]).or(TICKS_LEFT[1])
            },
            !Test::ZERO,
        )
    });
    p.goto("end_reply");

    command(p, "age");
    p.routine("add_minute").add_to(PAYLOAD, &[0xFF.into(), 0xFF.into()]).goto_if(!Test::CARRY, "acknowledge");
    p.load(MODE).or(AGE).put(CONTROL).load(MODE).put(CONTROL).goto("add_minute");
}
