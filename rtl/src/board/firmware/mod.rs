//! The supervisor's microprogram. `docs/board-protocol.md` specifies its messages and its records.

mod commands;
mod flash;
pub mod identity;
mod layout;
mod loops;
mod messages;
pub mod ports;
mod random_numbers;
mod self_test;
mod storage;

use crate::microcode::{Assembled, Program, differs, event, is, none};
use identity::Identity;
use layout::*;
use loops::{delay, each_byte};
use ports::*;

pub fn program(identity: &Identity) -> Assembled {
    let mut p = Program::with_names(NAMES);
    main_loop(&mut p);
    messages::receive(&mut p);
    messages::reply(&mut p);
    commands::commands(&mut p, identity);
    self_test::commands(&mut p);
    storage::storage(&mut p, identity);
    flash::subroutines(&mut p);
    snapshot(&mut p);
    install(&mut p);
    p.assemble()
}

fn main_loop(p: &mut Program) {
    p.routine("power_up");
    p.load(0).put(CONTROL);
    flash::wake(p);
    p.call("restore");

    // Saving and the host take turns, so that neither a busy reader nor a noisy line can shut the other out.
    p.routine("idle");
    p.when(event(CHANGED), |p| p.set(UNSAVED, 1));
    p.when(none(MODE, TESTING), |p| p.goto_if(differs(UNSAVED, 0), "save"));
    // With nothing to save the supervisor sleeps. A self-test saves nothing, so then only the host wakes it.
    p.either(is(UNSAVED, 0), |p| p.wait(BYTE_ARRIVED | CHANGED), |p| p.wait(BYTE_ARRIVED));

    p.routine("serve");
    p.goto_if(!event(BYTE_ARRIVED), "idle");
}

/// Copies the core's memory. It returns zero if no write touched that meanwhile.
fn snapshot(p: &mut Program) {
    p.subroutine("snapshot", |p| {
        p.when(event(CHANGED), |p| p.set(UNSAVED, 1));
        p.signal(FORGET_CHANGE);
        each_byte(p, |p| {
            p.goto_if(event(CHANGED), "snapshot_over");
            p.signal(FETCH).wait(IDLE)
        });
        p.routine("snapshot_over");
        p.load(0);
        p.when(event(CHANGED), |p| p.load(1))
    });
}

/// Gives the core the copy. It is held in reset meanwhile, so no reader sees a part of it. That takes the tag off the
/// air as a gap in the field would.
fn install(p: &mut Program) {
    p.subroutine("install", |p| {
        p.load(MODE).and(!RELEASE_CORE).put(CONTROL);
        // This lets a running write come to its end.
        delay(p);
        each_byte(p, |p| p.signal(STORE).wait(IDLE));
        p.signal(FORGET_CHANGE);
        p.load(MODE).put(CONTROL)
    });
}
