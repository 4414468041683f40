//! The routines at which a command ends: its error, its write, and its answer.

use super::codes::*;
use super::layout::*;
use crate::microcode::*;

pub fn answers(p: &mut Program) {
    for (routine, code) in ERRORS {
        p.routine(routine);
        p.load(code).goto("conclude");
    }

    p.routine("write_anti_tearing");
    p.call("keep_time");
    p.write(WRITE_ANTI_TEARING);
    p.goto("done");

    p.routine("write");
    p.call("keep_time");
    p.write(WRITE);

    p.routine("done");
    p.load(NO_ERROR);

    // Takes the error code, or NO_ERROR, from the accumulator.
    p.routine("conclude");
    p.store(RESULT);
    p.when(differs(AFTER_EOF, 0), |p| p.set(AWAITED_EOFS, 1).goto("listen"));
    p.call("keep_time");

    // The answer is the error flag and the code, or only flags of zero.
    p.routine("send_result");
    p.when(differs(RESULT, NO_ERROR), |p| p.send(ERROR_FLAG));
    p.send(RESULT);

    p.routine("send_crc");
    p.send_crc();
    p.goto("listen");

    // A slow command may need more than t1. Whatever it has needed, its answer or its write starts at slot 2.
    p.timing_depends_on(SLOW);
    p.subroutine("keep_time", |p| p.when(differs(SLOW, 0), |p| p.wait(LATE)));
}
