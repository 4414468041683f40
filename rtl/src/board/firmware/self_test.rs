//! The host link's commands for a self-test, in which the host plays the reader.
//!
//! A self-test starts only once the flash holds the present state, saves nothing, and ends by restoring that state.

use super::layout::*;
use super::messages::{command, send};
use super::ports::*;
use crate::microcode::{Program, Test, any, below, differs, event, is, none, wide};

pub fn commands(p: &mut Program) {
    command(p, "begin_test", 0);
    p.when(none(MODE, TESTING), |p| {
        p.when(is(HAS_RECORD, 0), |p| p.set(UNSAVED, 1));
        p.goto_if(differs(UNSAVED, 0), "try_again");
        p.goto_if(event(CHANGED), "try_again")
    });
    p.set(MODE, RELEASE_CORE | TESTING).put(CONTROL);
    p.goto("acknowledge");

    command(p, "end_test", 0);
    p.when(any(MODE, TESTING), |p| p.call("restore"));
    p.goto("acknowledge");

    run(p);

    // The payload is a number of minutes, each of which is a pulse on the core's pin `age`.
    command(p, "age", 2);
    p.routine("add_minute");
    p.add_to(PAYLOAD, &wide(-1));
    p.goto_if(!Test::CARRY, "acknowledge");
    p.load(MODE).or(AGE).put(CONTROL);
    p.load(MODE).put(CONTROL);
    p.goto("add_minute");
}

/// The payload is any number of steps. Each is the core's inputs, and a number of ticks with its low byte first.
fn run(p: &mut Program) {
    p.routine("run");
    p.goto_if(below(LENGTH, SHORTEST), "bad_request");
    p.goto_if(none(MODE, TESTING), "not_testing");
    p.call("begin_reply");

    // A step that starts before this has all its bytes before the CRC.
    let (step, steps_end) = (POINTER, LENGTH);
    p.set(step, PAYLOAD.address());
    p.load(LENGTH).minus(CRC_LENGTH + STEP_LENGTH - 1).store(steps_end);
    p.as_long_as(below(step, steps_end), |p| {
        p.load(step.var()).and(TEST_INPUTS).store(SCRATCH);
        p.load(MODE).and(!TEST_INPUTS).or(SCRATCH).store(MODE);
        p.put(CONTROL);
        p.increment(step);

        // The hardware takes the high byte first.
        p.set(SCRATCH, step.var());
        p.increment(step);
        p.load(step.var()).put(TICK_COUNT);
        p.load(SCRATCH).put(TICK_COUNT);
        p.increment(step);
        p.repeat_until(run_to_next_stop, Test::ZERO)
    });
    p.goto("end_reply");
}

/// Runs until `load` moves or the ticks are used up, and reports both. It leaves zero if no ticks are left.
fn run_to_next_stop(p: &mut Program) {
    p.load(MODE).or(RUN).put(CONTROL);
    p.wait(TEST_STOPPED);
    p.load(MODE).put(CONTROL);

    // MODE keeps the level that was last reported.
    p.load(MODE).and(!LOAD_LEVEL).store(MODE);
    p.load(LEVELS).and(LOAD_LEVEL).store(BYTE);
    p.load(BYTE).or(MODE).store(MODE);
    p.call("send_byte");
    send(p, TICKS_LEFT[0]);
    send(p, TICKS_LEFT[1]);
    p.load(TICKS_LEFT[0]).or(TICKS_LEFT[1]);
}
